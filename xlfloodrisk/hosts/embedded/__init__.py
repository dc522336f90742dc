"""Calculating workbooks without a spreadsheet program, on the formualizer engine."""
