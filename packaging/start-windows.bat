@echo off
rem Double-click this to start SRAP from its source on Windows.
where py >nul 2>nul && (set "python=py -3") || (set "python=python")
%python% "%~dp0start.py" %*
if errorlevel 1 pause
