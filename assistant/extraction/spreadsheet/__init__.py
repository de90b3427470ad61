"""CSV and Excel tables of ratios or line items, as people keep them."""
