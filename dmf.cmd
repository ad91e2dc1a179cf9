@echo off
rem Builds the server jar when it is missing or older than its sources, then runs it.
setlocal DisableDelayedExpansion
set "DMF_ROOT=%~dp0"
set "DMF_JAR=%DMF_ROOT%lemminx-dmf-extension\target\dmf-server.jar"
for %%J in (java.exe) do set "DMF_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "DMF_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%DMF_JAVA%" goto no_java

if not exist "%DMF_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:DMF_ROOT; $built = (Get-Item -LiteralPath $env:DMF_JAR).LastWriteTime; exit [int][bool](@(Get-Item pom.xml, lemminx-dmf-extension\pom.xml) + @(Get-ChildItem -Recurse snippets, rules\src, lemminx-dmf-extension\src\main) | Where-Object LastWriteTime -gt $built)" <nul
if not errorlevel 1 goto run

:build
echo dmf: building the server jar 1>&2
call mvn -B -q -f "%DMF_ROOT%pom.xml" -Dquick -Dmaven.test.skip -pl lemminx-dmf-extension -am package <nul 1>&2
if not errorlevel 1 goto run
echo dmf: the build failed; it needs Java 17, Maven and a network, see docs\building.md 1>&2
exit /b 2

:no_java
echo dmf: found no Java in JAVA_HOME or on PATH; it needs Java 17, see docs\building.md 1>&2
exit /b 2

:run
rem Java reads its own paths in the code page of the system. Short names fit every code page.
set "DMF_ROOT=%~sdp0"
for %%F in ("%DMF_JAVA%") do set "DMF_JAVA=%%~sF"
set "DMF_TARGET=%DMF_ROOT%lemminx-dmf-extension\target"
set "DMF_JAR=%DMF_TARGET%\dmf-server.jar"
set "DMF_ARGUMENTS="
set "DMF_KIND=check"
set "DMF_OPTIONS_FILE=%DMF_ROOT%build\short-run.options"
set DMF_OPTIONS="-XX:CompilerDirectivesFile=%DMF_ROOT%build\compiler.directives"
if not "%~1"=="lsp" goto classes
set "DMF_KIND=lsp"
set "DMF_OPTIONS_FILE=%DMF_ROOT%build\server.options"

rem An archive of the classes that such a run loads shortens every start. It fits only one Java
rem and one jar, so it is named after their sizes and times.
:classes
for %%F in ("%DMF_JAR%") do set "DMF_KEY=%%~zF-%%~tF"
for %%F in ("%DMF_JAVA%") do set "DMF_KEY=%DMF_KEY%-%%~zF-%%~tF"
set "DMF_KEY=%DMF_KEY::=%"
set "DMF_KEY=%DMF_KEY:/=%"
set "DMF_KEY=%DMF_KEY: =%"
set "DMF_CLASSES=%DMF_TARGET%\dmf-windows-%DMF_KIND%-%DMF_KEY%.jsa"
if exist "%DMF_CLASSES%" goto start
del /f /q "%DMF_TARGET%\dmf-windows-%DMF_KIND%-*.jsa" >nul 2>&1
"%DMF_JAVA%" -XX:TieredStopAtLevel=1 -cp "%DMF_JAR%" org.dmftools.startup.ClassArchive %DMF_KIND% "%DMF_OPTIONS_FILE%" "%DMF_ROOT%test-workspace" "%DMF_CLASSES%" <nul >nul 2>&1

:start
rem Java would misread the arguments, so the program splits this itself.
set DMF_ARGUMENTS=%*
"%DMF_JAVA%" "@%DMF_OPTIONS_FILE%" %DMF_OPTIONS% "-XX:SharedArchiveFile=%DMF_CLASSES%" %DMF_JAVA_OPTIONS% -jar "%DMF_JAR%" %*
exit /b %errorlevel%
