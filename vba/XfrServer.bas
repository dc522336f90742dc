Attribute VB_Name = "XfrServer"
' One Python process for the whole Excel session, restarted once if it dies.
Option Explicit
Option Private Module

' A failed start can block for two minutes, so it must not be tried again for every cell.
Private Const SECONDS_BETWEEN_STARTS As Double = 60

Private server As Object
Private failedAt As Date
Private lastFailure As String

' Calls an xlwings function. False means that Python did not answer, and XfrFailure says why.
Public Function XfrSend(ByVal moduleName As String, ByVal functionName As String, ByVal sent As Variant, ByRef result As Variant) As Boolean
    Dim attempt As Long
    For attempt = 1 To 2
        If Not Running() Then Exit Function
        If Answered(moduleName, functionName, sent, result) Then
            XfrSend = True
            Exit Function
        End If
        XfrStopServer
    Next attempt
End Function

Public Function XfrFailure() As String
    XfrFailure = "Python did not answer; run xlfloodrisk doctor. " & lastFailure
End Function

Public Sub XfrStopServer()
    If server Is Nothing Then Exit Sub
    Set server = Nothing
    On Error Resume Next
    XfrKill
End Sub

Private Function Running() As Boolean
    If server Is Nothing Then
        If (Now - failedAt) * 86400 < SECONDS_BETWEEN_STARTS Then Exit Function
        On Error GoTo failed
        Set server = XfrLaunch()
    End If
    Running = True
    Exit Function
failed:
    lastFailure = Err.Description
    failedAt = Now
End Function

Private Function Answered(ByVal moduleName As String, ByVal functionName As String, ByVal sent As Variant, ByRef result As Variant) As Boolean
    On Error GoTo failed
    ' No workbook is passed, so nothing in one can choose what Python loads.
    result = server.CallUDF(moduleName, functionName, sent)
    Answered = True
    Exit Function
failed:
    lastFailure = Err.Description
End Function
