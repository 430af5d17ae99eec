"""MARC 21 fields and records, and the ways they are written."""
