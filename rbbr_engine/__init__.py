"""Deterministic bank soundness rating: a Statement in, an Assessment out."""
