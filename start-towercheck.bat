@echo off
rem Double-click to open towercheck in the browser. Drop a folder on this file to work in that folder.
rem This file is kept to ASCII, which cmd reads alike in every code page.
setlocal
title towercheck
chcp 65001 >nul

rem Each is asked for its version, since Windows has a "python" that only opens its store.
set "FOUND=py -3"
call %FOUND% -c "import sys; sys.exit(sys.version_info < (3, 15))" >nul 2>nul
if %errorlevel% equ 0 goto start
set "FOUND=python"
call %FOUND% -c "import sys; sys.exit(sys.version_info < (3, 15))" >nul 2>nul
if %errorlevel% equ 0 goto start

type "%~dp0scripts\no-python.txt"
pause
exit /b 1

:start
call %FOUND% "%~dp0scripts\launch.py" %*
if %errorlevel% neq 0 pause
