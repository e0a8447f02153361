"""Planning a run: which states to draw how often, and what errors to expect."""
