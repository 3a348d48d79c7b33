@echo off
rem Starts Tonthun, or runs one of its commands. JAVA_OPTS goes to the JVM. See docs\installing.md.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java knows this option from version 17.
"%JAVA%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if %errorlevel% neq 0 goto noJava
"%JAVA%" "@%~dp0program\jvm.options" %JAVA_OPTS% -jar "%~dp0program\quarkus-run.jar" %*
set "STATUS=%errorlevel%"
goto end

:noJava
echo Tonthun cannot start. Install Java 17 or newer, and put it on the PATH or in JAVA_HOME. 1>&2
set "STATUS=1"

:end
rem A window opened by a double click would close on the reason. With its input redirected, timeout does not wait.
if "%STATUS%"=="1" if "%~1"=="" timeout /t 120 2>nul
exit /b %STATUS%
