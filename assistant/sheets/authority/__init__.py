"""Drafts of authority records for forms that have to be proposed."""
