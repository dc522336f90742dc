Attribute VB_Name = "XfrLocks"
' Lifts, and restores as it was, the protection of sheets that have no password.
Option Explicit
Option Private Module

Public Function XfrUnlockSheets(ByVal book As Workbook) As Collection
    Dim locks As New Collection
    Dim sheet As Worksheet
    Dim saved As Variant

    For Each sheet In book.Worksheets
        If sheet.ProtectContents Then
            With sheet.Protection
                saved = Array(sheet, sheet.ProtectDrawingObjects, sheet.ProtectScenarios, .AllowFormattingCells, _
                    .AllowFormattingColumns, .AllowFormattingRows, .AllowInsertingColumns, .AllowInsertingRows, _
                    .AllowInsertingHyperlinks, .AllowDeletingColumns, .AllowDeletingRows, .AllowSorting, _
                    .AllowFiltering, .AllowUsingPivotTables)
            End With
            On Error Resume Next
            sheet.Unprotect ""
            On Error GoTo 0
            If Not sheet.ProtectContents Then locks.Add saved
        End If
    Next sheet
    Set XfrUnlockSheets = locks
End Function

Public Sub XfrRelockSheets(ByVal locks As Collection)
    Dim saved As Variant
    Dim sheet As Worksheet

    For Each saved In locks
        Set sheet = saved(0)
        sheet.Protect "", saved(1), True, saved(2), False, saved(3), saved(4), saved(5), saved(6), saved(7), _
            saved(8), saved(9), saved(10), saved(11), saved(12), saved(13)
    Next saved
End Sub
