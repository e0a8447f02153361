"""The SRAP window and command line."""
