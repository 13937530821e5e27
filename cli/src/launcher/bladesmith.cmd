@echo off
rem Runs Bladesmith from an unpacked archive.
setlocal

set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME (if not exist "%JAVA%" goto missing) else (where java >nul 2>nul || goto missing)

"%JAVA%" -XX:-UsePerfData -XX:MaxRAMPercentage=75 %BLADESMITH_OPTS% -jar "%~dp0..\lib\bladesmith.jar" %*
exit /b %ERRORLEVEL%

:missing
echo bladesmith: no Java found; install Java 17 or later, or set JAVA_HOME to it 1>&2
exit /b 1
