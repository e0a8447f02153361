"""Forms and tables for any study, built from its declared fields."""
