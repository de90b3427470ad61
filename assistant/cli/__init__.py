"""The rbbr command."""
