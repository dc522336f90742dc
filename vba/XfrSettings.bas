Attribute VB_Name = "XfrSettings"
' What xlfloodrisk install fixes when it builds the add-in. To import the modules by hand, fill these in yourself.
Option Explicit
Option Private Module

#If Win64 Then
    Public Const XFR_LIBRARY As String = "xlwings64-0.37.8.dll"
    Public Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-0.37.8.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
    Public Const XFR_LIBRARY As String = "xlwings32-0.37.8.dll"
    Public Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-0.37.8.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If

Public Function XfrVersion() As String
    XfrVersion = "0"
End Function

Public Function XfrLibraryFolder() As String
    XfrLibraryFolder = "C:\Python"
End Function

Public Function XfrCommand() As String
    XfrCommand = """C:\Python\pythonw.exe"" -I -m xlfloodrisk.hosts.excel._server $(CLSID)"
End Function
