"""The line at the top of a workbook that says what it needs. It is plain text, so that it shows when nothing works."""

NOTICE_NAME = "workbook_needs"
ADD_IN = (
    "This live workbook needs the xlfloodrisk add-in (Excel for Windows, or LibreOffice). Without it, Enable Editing "
    "turns the results into errors. To send it, make a values-only copy or a PDF: xlfloodrisk calc FILE --values --pdf."
)
PORTABLE = (
    "This live workbook needs Excel 365 or 2024, and no add-in. In any other program the results turn into errors, so "
    "send a PDF, or a values-only copy: xlfloodrisk calc FILE --values --pdf."
)
VALUES_ONLY = "This copy holds values only. It opens anywhere, and changing a cell recalculates nothing."
