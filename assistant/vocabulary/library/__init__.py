"""The library's own forms: how they are read from records, stored and searched."""
