@"%~dp0node.exe" "%~dp0launcher.cjs" %*
