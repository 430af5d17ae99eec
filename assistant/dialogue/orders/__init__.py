"""Reads what each command of a spoken line applies to. `commands/spoken.py` finds their verbs."""
