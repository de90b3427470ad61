"""The layout reader: from a report's tables and sentences to statements, with no model."""
