@echo off
rem Runs gnap with Java 17 or later. GNAP_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java's own warnings go to standard output unless told otherwise, where they would spoil JSON.
"%JAVA%" -XX:MaxRAMPercentage=60 -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% %GNAP_JAVA_OPTS% -cp "%~dp0..\lib\*" org.gnap.cli.Main %*
exit /b %ERRORLEVEL%
