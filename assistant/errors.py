"""The one exception that front ends catch."""


class LemacError(Exception):
    """A fault that the user can act on. Its text names the cause, in the user's language."""
