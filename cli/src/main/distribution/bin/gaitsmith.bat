@echo off
rem Runs the gaitsmith command. It may be called from any folder.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

rem These commands end before the optimising compiler or a collection would pay off.
set "TUNING=-XX:+UseSerialGC"
for %%c in (check format generate eval init) do if "%~1"=="%%c" set "TUNING=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:InitialRAMPercentage=10"

"%JAVA%" %TUNING% --enable-native-access=ALL-UNNAMED -cp "%~dp0..\lib\*" org.gaitsmith.internal.cli.Main %*
set "STATUS=%ERRORLEVEL%"
if "%STATUS%"=="9009" echo gaitsmith: error: Java not found; install a JDK, 17 or later, or set JAVA_HOME 1>&2
exit /b %STATUS%
