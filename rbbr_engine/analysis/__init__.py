"""What an analyst adds to the studies' composite: limits, a verdict, derived figures, the industry and a stress test.

Nothing here changes a rank or the composite.
"""
