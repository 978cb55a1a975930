@echo off
rem Starts Pentaglot on Windows: as the Lama driver when this file is named lamac.cmd.
setlocal
set "penta_build=%~dp0..\lib\pentaglot"
set "penta_main=penta.cli.Main"
if /i "%~n0"=="lamac" set "penta_main=penta.lamac.Main"

set "penta_java=%JAVA_HOME%\bin\java.exe"
if not exist "%penta_java%" for %%j in (java.exe) do set "penta_java=%%~$PATH:j"
if not defined penta_java goto no_java

rem The JVM makes this archive of classes at the end of a run, and renews it when it is stale.
set "penta_caches=%LOCALAPPDATA%\pentaglot"
if not exist "%penta_caches%" mkdir "%penta_caches%" 2>nul
"%penta_java%" "@%penta_build%\jvm.options" -XX:+AutoCreateSharedArchive ^
  "-XX:SharedArchiveFile=%penta_caches%\%~n0.jsa" -cp "%penta_build%\penta.jar" %penta_main% %*
exit /b %ERRORLEVEL%

:no_java
echo error: Pentaglot needs Java 25, and none was found 1>&2
echo   = help: install it from https://adoptium.net; if it is in an unusual place, set JAVA_HOME 1>&2
exit /b 2
