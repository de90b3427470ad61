"""Finding things in a report that the rating does not use: rows of its tables, people in its lists, and passages."""
