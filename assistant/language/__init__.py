"""How Indonesian and English reports write numbers, dates, units, scopes, banks and the names of figures.

Each is stated here once, for the PDF, filing, spreadsheet and model readers and for the chat.
"""
