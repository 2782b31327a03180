"""Reads XLSX, XLS and ODS workbooks, and shows each cell as a spreadsheet program would. Internal."""
