Attribute VB_Name = "XfrValuesCopy"
' Saves a copy of a workbook that shows the same values and holds no formulas.
Option Explicit
Option Private Module

' Returns why no copy was saved, or "". Either way, Excel's settings and the original are left as they were.
Public Function XfrSaveValuesCopy(ByVal book As Workbook, ByVal path As String, ByVal askToReplace As Boolean) As String
    Dim mode As Long
    Dim spare As Object
    Dim duplicate As Workbook

    mode = Application.Calculation
    On Error GoTo failed
    ' Nothing may be recalculated in the copy: lifting a filter would change every SUBTOTAL.
    Application.Calculation = xlCalculationManual
    ' Excel refuses to copy several sheets if one holds a Table, unless the workbook has a second window.
    Set spare = book.NewWindow
    book.Sheets.Copy
    Set duplicate = ActiveWorkbook
    spare.Close
    Set spare = Nothing
    duplicate.Activate
    KeepOnlyValues duplicate
    Application.Calculation = mode
    Application.DisplayAlerts = askToReplace
    duplicate.SaveAs path, xlOpenXMLWorkbook
    Application.DisplayAlerts = True
    Exit Function
failed:
    XfrSaveValuesCopy = Err.Description & " (error " & Err.Number & ")"
    Abandon spare, duplicate, mode
End Function

Private Sub Abandon(ByVal spare As Object, ByVal duplicate As Workbook, ByVal mode As Long)
    On Error Resume Next
    Application.DisplayAlerts = True
    Application.CutCopyMode = False
    If Not spare Is Nothing Then spare.Close
    If Not duplicate Is Nothing Then duplicate.Close False
    Application.Calculation = mode
End Sub

Private Sub KeepOnlyValues(ByVal book As Workbook)
    Dim locks As Collection
    Dim sheet As Worksheet
    Dim i As Long

    Set locks = XfrUnlockSheets(book)
    For Each sheet In book.Worksheets
        If sheet.ProtectContents Then Err.Raise 1004, "xlfloodrisk", "Sheet " & sheet.Name & " has a password; unprotect it first."
        ReplaceFormulas sheet
    Next sheet
    For i = book.Names.Count To 1 Step -1
        ' A template's first line says that it needs the add-in, which this copy does not.
        If book.Names(i).Name = "workbook_needs" Then book.Names(i).RefersToRange.Value = ""
        If XfrCallsOurFunction(book.Names(i).RefersTo) Then book.Names(i).Delete
    Next i
    XfrRelockSheets locks
End Sub

Private Sub ReplaceFormulas(ByVal sheet As Worksheet)
    Dim concealed As Collection
    Dim number As Variant

    ' Under a filter, Copy takes only the rows that show, and Paste would put them in other rows.
    Set concealed = HiddenRows(sheet)
    LiftFilters sheet
    ' Pasting keeps text as text; assigning Value would turn "=A1" or "007" into something else.
    sheet.UsedRange.Copy
    sheet.UsedRange.PasteSpecial xlPasteValues
    Application.CutCopyMode = False
    ' A Table keeps the formulas of its columns, for new rows.
    Do While sheet.ListObjects.Count > 0
        sheet.ListObjects(1).Unlist
    Loop
    For Each number In concealed
        sheet.Rows(number).Hidden = True
    Next number
End Sub

Private Function HiddenRows(ByVal sheet As Worksheet) As Collection
    Dim found As New Collection
    Dim number As Long

    If sheet.FilterMode Or sheet.ListObjects.Count > 0 Then
        For number = sheet.UsedRange.Row To sheet.UsedRange.Row + sheet.UsedRange.Rows.Count - 1
            If sheet.Rows(number).Hidden Then found.Add number
        Next number
    End If
    Set HiddenRows = found
End Function

Private Sub LiftFilters(ByVal sheet As Worksheet)
    Dim table As Object

    ' Each Table has a filter of its own, which the sheet reports only while a cell of that Table is active.
    For Each table In sheet.ListObjects
        If table.ShowAutoFilter Then
            If table.AutoFilter.FilterMode Then table.AutoFilter.ShowAllData
        End If
    Next table
    If sheet.FilterMode Then sheet.ShowAllData
End Sub
