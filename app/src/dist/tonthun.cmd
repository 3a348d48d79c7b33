@echo off
rem Starts Tonthun, or runs one of its commands. JAVA_OPTS goes to the JVM. See docs\operation.md.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -version >nul 2>&1
if errorlevel 1 (
  echo Tonthun cannot start. Install Java 17 or newer, and put it on the PATH or in JAVA_HOME. 1>&2
  exit /b 1
)
"%JAVA%" %JAVA_OPTS% -jar "%~dp0program\quarkus-run.jar" %*
exit /b %errorlevel%
