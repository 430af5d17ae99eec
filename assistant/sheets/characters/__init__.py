"""Fictional characters (CM-196)."""
