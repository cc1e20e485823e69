; Stands in for other programs. With HOLD_FILE set, it holds that file as Excel does, until HOLD_FLAG is removed.
; Otherwise it is the browser, and notes the address that it was given.
Target amd64-unicode
!include LogicLib.nsh
OutFile "${OUTPUT}"
RequestExecutionLevel user
SilentInstall silent

Section
  ReadEnvStr $0 HOLD_FILE
  ReadEnvStr $1 HOLD_FLAG
  ${If} $0 == ""
    FileOpen $2 "C:\opened.new" w
    FileWrite $2 $CMDLINE
    FileClose $2
    Rename "C:\opened.new" "C:\opened.txt"
  ${Else}
    ; For reading and writing, and others may only read.
    FileOpen $2 $0 a
    FileOpen $3 $1 w
    FileClose $3
    ${DoWhile} ${FileExists} $1
      Sleep 10
    ${Loop}
  ${EndIf}
SectionEnd
