"""Records that change: tests for a trend, fits that follow one, and their uncertainty."""
