; Tidybatch.exe: starts the app without a console window, and shows why if it fails.
Target amd64-unicode
!include LogicLib.nsh

Name Tidybatch
OutFile "${STAGE}/Tidybatch.exe"
Icon tidybatch.ico
RequestExecutionLevel user
SilentInstall silent
ManifestDPIAware true
!include version.nsh

!define LOG "$LOCALAPPDATA\tidybatch\tidybatch.log"
!define CREATE_NO_WINDOW 0x08000000
; A command line has at most 32,767 characters, and ours adds a few to the one that we were given.
!define COMMAND_BYTES 80000

Function GiveUp
  Pop $0
  MessageBox MB_OK|MB_ICONSTOP $0
  SetErrorLevel 1
  Quit
FunctionEnd

Section
  ${IfNot} ${FileExists} "$EXEDIR\app\node.exe"
    Push "Tidybatch works only inside its own folder. If that is still a ZIP file, choose Extract All first."
    Call GiveUp
  ${EndIf}
  InitPluginsDir
  StrCpy $0 "$PLUGINSDIR\message.txt"
  System::Call 'kernel32::SetEnvironmentVariableW(t "TIDYBATCH_MESSAGE_FILE", t r0)'
  ; Settings that are meant for another Node.js on this computer.
  System::Call 'kernel32::SetEnvironmentVariableW(t "NODE_OPTIONS", p 0)'

  ; NSIS cuts texts at 1,024 characters, so the paths from "Send to" are passed on by their address.
  StrCpy $0 '"$EXEDIR\app\node.exe" "$EXEDIR\app\dist\server\main.js" --quit-after 15 --log "${LOG}" '
  System::Call 'kernel32::GetCommandLineW() p .r1'
  System::Call 'shlwapi::PathGetArgsW(p r1) p .r1'
  System::Alloc ${COMMAND_BYTES}
  Pop $2
  System::Call 'kernel32::lstrcpyW(p r2, t r0)'
  System::Call 'kernel32::lstrcatW(p r2, p r1)'

  System::Alloc 104
  Pop $3
  System::Call '*$3(i 104)'
  System::Alloc 24
  Pop $4
  System::Call 'kernel32::CreateProcessW(p 0, p r2, p 0, p 0, i 0, i ${CREATE_NO_WINDOW}, p 0, p 0, p r3, p r4) i .r0 ?e'
  Pop $1
  ${If} $0 = 0
    Push "Windows did not let Tidybatch start (error $1). Ask whoever looks after this computer to allow $EXEDIR\app\node.exe."
    Call GiveUp
  ${EndIf}

  ; "Send to" may start us in the person's folder, which could then not be renamed.
  SetOutPath $TEMP
  System::Call '*$4(p .r5)'
  System::Call 'kernel32::WaitForSingleObject(p r5, i -1)'
  System::Call 'kernel32::GetExitCodeProcess(p r5, *i .r6)'
  ; 0x40010004 is Windows shutting down.
  ${If} $6 <> 0
  ${AndIf} $6 <> 0x40010004
    StrCpy $0 "Tidybatch has stopped unexpectedly (code $6). Start it again: it puts right any job that was cut off."
    ${If} ${FileExists} "$PLUGINSDIR\message.txt"
      FileOpen $1 "$PLUGINSDIR\message.txt" r
      FileReadUTF16LE $1 $0
      FileClose $1
    ${EndIf}
    Push "$0$\n$\nAny details are in ${LOG}."
    Call GiveUp
  ${EndIf}
SectionEnd
