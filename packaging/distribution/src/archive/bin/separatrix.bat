@echo off
rem Runs Separatrix from the jars in ..\lib. JAVA_HOME chooses the JDK, and JAVA_OPTS adds JVM options.
rem This launcher has not been tested on Windows.
setlocal DisableDelayedExpansion

set "SEPARATRIX_JAVA="
if defined JAVA_HOME set "SEPARATRIX_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "SEPARATRIX_JAVA=%%~$PATH:j"
if exist "%SEPARATRIX_JAVA%" goto run
>&2 echo separatrix: found no java; install Java 17 or later, or set JAVA_HOME
exit /b 2

:run
"%SEPARATRIX_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -p "%~dp0..\lib" -m io.separatrix.cli/io.separatrix.cli.Main %*
exit /b %ERRORLEVEL%
