@echo off
rem Runs gnap with Java 17 or later. GNAP_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem Java's own warnings go to standard output unless told otherwise, where they would spoil JSON.
rem OR-Tools loads native code, and its protobuf uses Unsafe. Java before 23 does not know the last option.
set "NATIVE=-XX:+IgnoreUnrecognizedVMOptions --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow"
"%JAVA%" %NATIVE% -XX:MaxRAMPercentage=60 -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% %GNAP_JAVA_OPTS% -cp "%~dp0..\lib\*" org.gnap.cli.Main %*
exit /b %ERRORLEVEL%
