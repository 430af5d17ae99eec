"""The command line: one module a command, with no rule in it."""
