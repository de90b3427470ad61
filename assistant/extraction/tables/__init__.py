"""Rebuilds a page's tables: words to cells, cells to columns, then each row's label and each column's heading."""
