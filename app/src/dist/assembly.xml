<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>dist</id>
  <formats><format>zip</format></formats>
  <baseDirectory>tonthun</baseDirectory>
  <fileSets>
    <fileSet>
      <directory>target/quarkus-app</directory>
      <outputDirectory>program</outputDirectory>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes><include>README.md</include><include>LICENSE</include><include>docs/**</include></includes>
    </fileSet>
  </fileSets>
  <files>
    <file><source>src/dist/jvm.options</source><outputDirectory>program</outputDirectory><fileMode>0644</fileMode></file>
    <file><source>src/dist/tonthun</source><fileMode>0755</fileMode><lineEnding>unix</lineEnding></file>
    <file><source>src/dist/tonthun.cmd</source><lineEnding>windows</lineEnding></file>
  </files>
</assembly>
