"""Scoring the reader against answer keys."""
