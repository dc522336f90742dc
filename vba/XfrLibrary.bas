Attribute VB_Name = "XfrLibrary"
' The only code that calls xlwings' DLL.
Option Explicit
Option Private Module

Private Declare PtrSafe Function LoadLibraryW Lib "kernel32" (ByVal fileName As LongPtr) As LongPtr
Private Declare PtrSafe Function SetCurrentDirectoryW Lib "kernel32" (ByVal folder As LongPtr) As Long

Public Function XfrLaunch() As Object
    Dim answer As Variant
    Activate answer, 1
    Set XfrLaunch = answer
End Function

Public Sub XfrKill()
    Dim answer As Variant
    Activate answer, -1
End Sub

Private Sub Activate(ByRef answer As Variant, ByVal mode As Long)
    Dim library As String
    Dim home As String
    Dim previous As String
    Dim status As Long

    home = XfrLibraryFolder()
    library = home & "\" & XFR_LIBRARY
    If LoadLibraryW(StrPtr(library)) = 0 Then Err.Raise vbObjectError + 1, "xlfloodrisk", "Cannot load " & library
    ' Python inherits the current folder, which may be a workbook's, and Windows looks there for programs and DLLs.
    previous = CurDir$
    SetCurrentDirectoryW StrPtr(home)
    status = XLPyDLLActivateAuto(answer, XfrCommand(), mode)
    SetCurrentDirectoryW StrPtr(previous)
    If status <> 0 Then Err.Raise vbObjectError + 2, "xlfloodrisk", CStr(answer)
End Sub
