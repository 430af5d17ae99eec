"""Brings in the library's forms, from files and from its catalogue."""
