"""How many people the sheet lets a record name."""

MOST_WRITERS = 3
MOST_ADDRESSEES = 2
MOST_IN_FOCUS = 2
