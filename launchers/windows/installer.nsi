; Installs for one user, with no administrator. The data folder lies elsewhere, and is never touched.
Target amd64-unicode
!define MUI_ICON tidybatch.ico
!define MUI_UNICON tidybatch.ico
!include MUI2.nsh
!include LogicLib.nsh
!include WinVer.nsh

Name Tidybatch
OutFile "${OUTPUT}"
RequestExecutionLevel user
SetCompressor /SOLID ${COMPRESSOR}
ManifestDPIAware true
BrandingText "Tidybatch ${VERSION}"
!include version.nsh

!define HOME "$LOCALAPPDATA\Programs\Tidybatch"
!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Tidybatch"

!define MUI_WELCOMEPAGE_TITLE "Install Tidybatch"
!define MUI_WELCOMEPAGE_TEXT "Tidybatch is installed for you alone, and needs no administrator and no internet.$\n$\nIf it is running, it is stopped first. Your recipes and History are kept."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!define MUI_FINISHPAGE_TITLE "Tidybatch is ready"
!define MUI_FINISHPAGE_TEXT "You will find it in the Start menu. It opens in your web browser.$\n$\nYou can also right-click files or a folder, and choose Send to, then Tidybatch."
!define MUI_FINISHPAGE_RUN "${HOME}\Tidybatch.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Open Tidybatch now"
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Tidybatch is stopped and removed. Your files, your recipes and your History with its backups are kept."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A program that is running cannot be opened for writing. Counts the waits in $1.
!macro AwaitEnd program
  ${Do}
    ${IfNot} ${FileExists} "${program}"
      ${Break}
    ${EndIf}
    ClearErrors
    FileOpen $0 "${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    Sleep 250
    IntOp $1 $1 + 1
    ${If} $1 > 60
      StrCpy $1 0
      ${IfNot} ${Cmd} 'MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Tidybatch is still at work. Choose Quit on its page, or wait until its scheduled job has finished." /SD IDCANCEL IDRETRY'
        Abort "Nothing was changed."
      ${EndIf}
    ${EndIf}
  ${Loop}
!macroend

; Never by force: the app first takes back whatever is under way.
!macro StopAndRemove
  SetOutPath $TEMP
  ${If} ${FileExists} "$INSTDIR\app\node.exe"
    DetailPrint "Stopping Tidybatch"
    nsExec::Exec '"$INSTDIR\app\node.exe" "$INSTDIR\app\dist\server\main.js" quit'
    Pop $0
  ${EndIf}
  StrCpy $1 0
  !insertmacro AwaitEnd "$INSTDIR\app\node.exe"
  !insertmacro AwaitEnd "$INSTDIR\Tidybatch.exe"
  SetDetailsPrint textonly
  RMDir /r "$INSTDIR\app"
!macroend

Function .onInit
  StrCpy $INSTDIR "${HOME}"
  ${IfNot} ${AtLeastWin10}
    MessageBox MB_OK|MB_ICONSTOP "Tidybatch needs Windows 10 or later." /SD IDOK
    Abort
  ${EndIf}
FunctionEnd

Section
  !insertmacro StopAndRemove
  SetOutPath $INSTDIR
  File /r "${STAGE}/*"
  WriteUninstaller "$INSTDIR\Uninstall.exe"
  SetOutPath $PROFILE
  CreateShortcut "$SMPROGRAMS\Tidybatch.lnk" "$INSTDIR\Tidybatch.exe"
  CreateShortcut "$SENDTO\Tidybatch.lnk" "$INSTDIR\Tidybatch.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName Tidybatch
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\Tidybatch.exe"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\Uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
SectionEnd

; A copy of the uninstaller that lies elsewhere must not clear the folder around it.
Function un.onInit
  StrCpy $INSTDIR "${HOME}"
FunctionEnd

Section Uninstall
  !insertmacro StopAndRemove
  Delete "$SMPROGRAMS\Tidybatch.lnk"
  Delete "$SENDTO\Tidybatch.lnk"
  Delete "$INSTDIR\Tidybatch.exe"
  Delete "$INSTDIR\NOTICES.txt"
  Delete "$INSTDIR\Uninstall.exe"
  RMDir $INSTDIR
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
