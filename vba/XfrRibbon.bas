Attribute VB_Name = "XfrRibbon"
' The ribbon's buttons. They reach Python through the server, so no file name passes through a shell.
Option Explicit
Option Private Module

Private Const TITLE As String = "xlfloodrisk"
Private Const WORKBOOK_FILTER As String = "Excel workbook (*.xlsx),*.xlsx"

Public Sub XfrOnNew(ByVal button As Object)
    Dim path As Variant
    Dim answer As Variant

    path = NewFileName(button.Tag & ".xlsx")
    If VarType(path) <> vbString Then Exit Sub
    If Asked("new_template", Array(button.Tag, path), answer) Then Workbooks.Open path
End Sub

Public Sub XfrOnImport(ByVal button As Object)
    Dim path As Variant
    Dim answer As Variant
    Dim flags As String

    path = Application.GetOpenFilename("All files (*.*),*.*")
    If VarType(path) <> vbString Then Exit Sub
    Do Until Asked("import_peaks", Array(path, flags), answer, False)
        ' A file that can be read in two ways is refused with the flag that settles it.
        If InStr(answer, "--") = 0 Then
            MsgBox answer, vbExclamation, TITLE
            Exit Sub
        End If
        flags = InputBox(answer & vbLf & vbLf & "Type the flag here:", TITLE, flags)
        If flags = "" Then Exit Sub
    Loop
    If ActiveWorkbook Is Nothing Then Workbooks.Add
    ShowRows ActiveWorkbook.Worksheets.Add, answer
End Sub

Public Sub XfrOnExplain(ByVal button As Object)
    Dim reasons As String

    If ActiveCell Is Nothing Then Exit Sub
    XfrStartExplaining
    On Error Resume Next
    If ActiveCell.HasArray Then
        ActiveCell.CurrentArray.Calculate
    Else
        ActiveCell.Calculate
    End If
    On Error GoTo 0
    reasons = XfrStopExplaining()
    If reasons = "" Then reasons = "No xlfloodrisk function ran in this cell. If it shows #NAME?, press Repair links; otherwise select the cell that its error comes from."
    MsgBox reasons, vbInformation, TITLE
End Sub

Public Sub XfrOnRepair(ByVal button As Object)
    If ActiveWorkbook Is Nothing Then Exit Sub
    MsgBox "Links and formulas repaired: " & XfrRepair(ActiveWorkbook, ThisWorkbook.FullName), vbInformation, TITLE
End Sub

Public Sub XfrOnValuesCopy(ByVal button As Object)
    Dim path As Variant
    Dim duplicate As Workbook

    If ActiveWorkbook Is Nothing Then Exit Sub
    path = NewFileName("Values only.xlsx")
    If VarType(path) <> vbString Then Exit Sub
    On Error GoTo failed
    ActiveWorkbook.Sheets.Copy
    Set duplicate = ActiveWorkbook
    KeepOnlyValues duplicate
    Application.DisplayAlerts = False
    duplicate.SaveAs path, xlOpenXMLWorkbook
    Application.DisplayAlerts = True
    Exit Sub
failed:
    Application.DisplayAlerts = True
    MsgBox "No copy was saved. A sheet with a password must be unprotected first. " & Err.Description, vbExclamation, TITLE
    If Not duplicate Is Nothing Then duplicate.Close False
End Sub

Public Sub XfrOnHelp(ByVal button As Object)
    Dim answer As Variant
    If Asked("function_list", Array(), answer) Then ShowRows Workbooks.Add.Worksheets(1), answer
End Sub

Private Sub KeepOnlyValues(ByVal book As Workbook)
    Dim locks As Collection
    Dim sheet As Worksheet
    Dim i As Long

    Set locks = XfrUnlockSheets(book)
    For Each sheet In book.Worksheets
        ' Pasting keeps text as text; assigning Value would turn "=A1" or "007" into something else.
        sheet.UsedRange.Copy
        sheet.UsedRange.PasteSpecial xlPasteValues
    Next sheet
    Application.CutCopyMode = False
    For i = book.Names.Count To 1 Step -1
        If XfrCallsOurFunction(book.Names(i).RefersTo) Then book.Names(i).Delete
    Next i
    XfrRelockSheets locks
End Sub

Private Function NewFileName(ByVal suggestion As String) As Variant
    Dim path As Variant

    path = Application.GetSaveAsFilename(suggestion, WORKBOOK_FILTER)
    If VarType(path) = vbString Then
        If FileExists(path) Then
            If MsgBox("Replace " & path & "?", vbYesNo + vbDefaultButton2, TITLE) <> vbYes Then path = False
        End If
    End If
    NewFileName = path
End Function

Private Function FileExists(ByVal path As String) As Boolean
    Dim answer As Variant
    FileExists = True
    If Asked("file_exists", Array(path), answer) Then FileExists = answer
End Function

' Python answers with text only to refuse.
Private Function Asked(ByVal functionName As String, ByVal sent As Variant, ByRef answer As Variant, Optional ByVal showRefusal As Boolean = True) As Boolean
    If Not XfrSend("xlfloodrisk.cli._ribbon", functionName, sent, answer) Then answer = XfrFailure()
    Asked = VarType(answer) <> vbString
    If showRefusal And Not Asked Then MsgBox answer, vbExclamation, TITLE
End Function

Private Sub ShowRows(ByVal sheet As Worksheet, ByRef table As Variant)
    Dim i As Long
    Dim j As Long

    For i = LBound(table, 1) To UBound(table, 1)
        For j = LBound(table, 2) To UBound(table, 2)
            With sheet.Cells(i - LBound(table, 1) + 1, j - LBound(table, 2) + 1)
                ' The apostrophe keeps text as text.
                If VarType(table(i, j)) <> vbString Then
                    .Value2 = table(i, j)
                ElseIf table(i, j) <> "" Then
                    .Value2 = "'" & table(i, j)
                End If
            End With
        Next j
    Next i
    sheet.Rows(1).Font.Bold = True
    sheet.UsedRange.Columns.AutoFit
End Sub
