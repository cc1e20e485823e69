@echo off
rem Starts Tidybatch, or opens it if it is running.
setlocal
title Tidybatch

rem From release 14 on, Tidybatch itself can say which one it needs.
call node -e "process.exit(parseInt(process.versions.node) < 14 ? 1 : 0)" 2>nul
if errorlevel 1 goto no_node

rem An installed package is already built, and has no set-up scripts.
set "script=%~dp0..\server\setup\start.mjs"
if not exist "%script%" set "script=%~dp0..\dist\server\main.js"
if not exist "%script%" goto not_unpacked
call node "%script%" %*
if errorlevel 1 goto give_up
exit /b 0

:no_node
echo Tidybatch needs a recent Node.js, and this computer has none.
echo Install the LTS version from https://nodejs.org, then start Tidybatch again.
goto give_up

:not_unpacked
echo This file works only inside the Tidybatch folder. If that is still a ZIP file, choose Extract All first.

:give_up
echo.
pause
exit /b 1
