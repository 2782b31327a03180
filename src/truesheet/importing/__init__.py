"""Imports spreadsheets into tables, and takes exported workbooks back. Internal."""
