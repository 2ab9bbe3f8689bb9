"""The table of events, as CSV, XLSX or rows pasted from a spreadsheet."""
