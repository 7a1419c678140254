; WindowsApps is on every user's PATH already, so the installer need not edit it.
!define COMMAND "$LOCALAPPDATA\Microsoft\WindowsApps\loanlens.cmd"

!macro customInstall
  FileOpen $0 "${COMMAND}" w
  FileWrite $0 '@"$INSTDIR\resources\command\loanlens.cmd" %*$\r$\n'
  FileClose $0
!macroend

!macro customUnInstall
  Delete "${COMMAND}"
!macroend
