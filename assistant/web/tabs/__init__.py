"""One module for each tab: ``view`` gathers what its template shows, and its actions follow."""
