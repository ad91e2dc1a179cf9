@echo off
rem Builds the server jar when it is missing or older than its sources, then runs it.
setlocal
set "DMF_ROOT=%~dp0"
set "DMF_JAR=%DMF_ROOT%lemminx-dmf-extension\target\dmf-server.jar"
set "DMF_JAVA=java"
if defined JAVA_HOME set "DMF_JAVA=%JAVA_HOME%\bin\java"

if not exist "%DMF_JAR%" goto build
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:DMF_ROOT; $built = (Get-Item -LiteralPath $env:DMF_JAR).LastWriteTime; exit [int][bool](@(Get-Item pom.xml, lemminx-dmf-extension\pom.xml) + @(Get-ChildItem -Recurse snippets, rules\src, lemminx-dmf-extension\src\main) | Where-Object LastWriteTime -gt $built)" <nul
if not errorlevel 1 goto run

:build
echo dmf: building the server jar 1>&2
call mvn -B -q -f "%DMF_ROOT%pom.xml" -Dquick -Dmaven.test.skip -pl lemminx-dmf-extension -am package <nul 1>&2
if not errorlevel 1 goto run
echo dmf: the build failed; it needs Java 17, Maven and a network, see docs\building.md 1>&2
exit /b 2

:run
set DMF_OPTIONS="@%DMF_ROOT%build\short-run.options" "-XX:CompilerDirectivesFile=%DMF_ROOT%build\short-run.directives"
if "%~1"=="lsp" set "DMF_OPTIONS="
rem Java reads a variable as it was typed, but loses letters and quotes in its arguments.
set DMF_ARGUMENTS=%*
"%DMF_JAVA%" %DMF_OPTIONS% -jar "%DMF_JAR%" %*
exit /b %errorlevel%
