@echo off
rem Runs DMF Tools on the Java in runtime\, into which the program is linked.
setlocal DisableDelayedExpansion
call :find_home
set "DMF_JAVA=%DMF_HOME%runtime\bin\java-utf8.exe"
if not exist "%DMF_HOME%runtime\bin\java.exe" goto not_unpacked
rem The launcher that takes every letter in a path has no signature, so a policy may refuse it.
"%DMF_JAVA%" -fullversion <nul >nul 2>&1
if not "%errorlevel%"=="0" set "DMF_JAVA=%DMF_HOME%runtime\bin\java.exe"

set "DMF_CLASSES=%DMF_HOME%runtime\bin\server\classes.jsa"
if not exist "%DMF_CLASSES%" call :dump_classes <nul >nul 2>&1

set DMF_OPTIONS="@%DMF_HOME%lib\short-run.options"
if "%~1"=="lsp" set DMF_OPTIONS="@%DMF_HOME%lib\server.options"
rem Java would misread a backslash before a quote, so the program splits this itself.
set DMF_ARGUMENTS=%*
"%DMF_JAVA%" %DMF_OPTIONS% "-XX:CompilerDirectivesFile=%DMF_HOME%lib\compiler.directives" %DMF_JAVA_OPTIONS% -cp "%DMF_HOME%lib\marc4j.jar" org.dmftools.cli.Main %*
exit /b %errorlevel%

rem Outside a subroutine, cmd gives the current folder when the script was named in quotes.
:find_home
set "DMF_HOME=%~dp0"
exit /b

rem Built on another system, the runtime lacks its class archive. An empty one marks a failed try.
:dump_classes
setlocal
set "CLASSPATH="
set "DMF_DUMPED=%DMF_CLASSES%.%RANDOM%"
type nul >"%DMF_DUMPED%"
if not exist "%DMF_DUMPED%" exit /b
"%DMF_JAVA%" -Xshare:dump "-XX:SharedArchiveFile=%DMF_DUMPED%"
if "%errorlevel%"=="0" ren "%DMF_DUMPED%" classes.jsa
if exist "%DMF_DUMPED%" del /f "%DMF_DUMPED%"
if not exist "%DMF_CLASSES%" type nul >"%DMF_CLASSES%"
exit /b

:not_unpacked
rem No accents: the console's code page is not known.
echo dmf: Nejprve rozbalte ZIP se vsemi soubory. (Unpack the whole ZIP first.) 1>&2
exit /b 2
