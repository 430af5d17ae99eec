"""A table may give one form in several rows, a variant in each. They become one record, however far apart they are."""

import sqlite3

from assistant.vocabulary.entry import Entry
from assistant.vocabulary.library.rows import entry_from, entry_text


class Joiner:
    """Keeps the forms met in this import in a temporary table, so that a long table takes no more memory."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._run = connection.execute
        self._run("CREATE TEMP TABLE met (heading TEXT PRIMARY KEY, number TEXT UNIQUE, entry TEXT)")

    def joined(self, number: str, entry: Entry) -> tuple[str, Entry, bool]:
        """The record's number, all that its rows have said so far, and whether this row is the first.

        A form with no number of its own is known by its heading.
        """
        heading = str(entry.heading)
        if earlier := self._run("SELECT number, entry FROM met WHERE heading = ?", (heading,)).fetchone():
            number, entry = earlier[0], _merged(entry_from(earlier[1]), entry)
        elif not number or self._run("SELECT 1 FROM met WHERE number = ?", (number,)).fetchone():
            number = heading
        self._run("INSERT OR REPLACE INTO met VALUES (?, ?, ?)", (heading, number, entry_text(entry)))
        return number, entry, not earlier


def _merged(first: Entry, later: Entry) -> Entry:
    return first._replace(
        references=tuple(dict.fromkeys(first.references + later.references)),
        facts={**later.facts, **first.facts},
        identifier=first.identifier or later.identifier,
    )
