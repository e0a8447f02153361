"""Views of any result."""
