"""Adds, replaces and removes records in the library's file."""

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from datetime import date
from enum import StrEnum
from typing import NamedTuple

from assistant.vocabulary.entry import Entry, Source
from assistant.vocabulary.library.database import transaction
from assistant.vocabulary.library.joining import Joiner
from assistant.vocabulary.library.location import library_path
from assistant.vocabulary.library.naming import Namer, digest
from assistant.vocabulary.library.rows import entry_text


class Change(StrEnum):
    ADDED = "added"
    UPDATED = "updated"
    DELETED = "deleted"
    JOINED = "joined"  # a further row for a form of the same import
    NONE = "none"


class Identity(NamedTuple):
    """What makes a record the same one when it is imported again."""

    series: str  # authority and bibliographic records are numbered apart
    number: str
    agency: str = ""


class Writer:
    def __init__(self, connection: sqlite3.Connection) -> None:
        self._run = connection.execute
        self._namer = Namer(connection)
        self._joiner = Joiner(connection)
        self._has_removed = False

    def source(self, name: str) -> int:
        self._run("INSERT OR IGNORE INTO sources (name, imported) VALUES (?, '')", (name,))
        self._run("UPDATE sources SET imported = ? WHERE name = ?", (date.today().isoformat(), name))
        return int(self._run("SELECT id FROM sources WHERE name = ?", (name,)).fetchone()[0])

    def put(self, source: int, identity: Identity, entries: Sequence[Entry], *, counted: bool = False) -> Change:
        """Makes these the record's forms; with none, the record goes. `counted` if it is one use of each."""
        number = f"{identity.series}:{identity.number}"
        record, old_digest = self._stored(number, identity.agency)
        if not entries:
            return self._delete(record) if record else Change.NONE
        texts = [entry_text(entry) for entry in entries]
        values = (source, digest("".join(texts)))
        if record:
            self._run("UPDATE records SET source = ?, digest = ? WHERE id = ?", (*values, record))
        if values[1] != old_digest:
            if record:
                self._drop_uses(record)
            added = record or self._insert("records VALUES (NULL, ?, ?, ?, ?)", number, identity.agency, *values)
            for entry, text in zip(entries, texts, strict=True):
                self._run("INSERT OR IGNORE INTO uses VALUES (?, ?, ?)", (added, self._form(entry, text), counted))
        return Change.UPDATED if record else Change.ADDED

    def put_row(self, source: int, identity: Identity, entry: Entry) -> Change:
        number, whole, is_first = self._joiner.joined(identity.number, entry)
        change = self.put(source, identity._replace(number=number), [whole])
        return change if is_first else Change.JOINED

    def remove_source(self, name: str) -> int:
        """How many records went with it."""
        chosen = "FROM records WHERE source IN (SELECT id FROM sources WHERE name = ?)"
        self._run(f"DELETE FROM uses WHERE record IN (SELECT id {chosen})", (name,))
        self._has_removed = True
        return self._run(f"DELETE {chosen}", (name,)).rowcount

    def finish(self) -> None:
        if self._has_removed:
            self._run("DELETE FROM forms WHERE id NOT IN (SELECT form FROM uses)")
        self._run("DELETE FROM sources WHERE NOT EXISTS (SELECT 1 FROM records WHERE source = sources.id)")
        self._namer.finish(sweep=self._has_removed)

    def _stored(self, number: str, agency: str) -> tuple[int, int | None]:
        """An update may come without the agency that the full file had, or the other way round."""
        found = self._run(
            "SELECT id, digest FROM records WHERE number = :number AND (agency IN (:agency, '') OR :agency = '')"
            " ORDER BY agency <> :agency",
            {"number": number, "agency": agency},
        ).fetchone()
        return found or (0, None)

    def _delete(self, record: int) -> Change:
        self._drop_uses(record)
        self._run("DELETE FROM records WHERE id = ?", (record,))
        return Change.DELETED

    def _drop_uses(self, record: int) -> None:
        self._run("DELETE FROM uses WHERE record = ?", (record,))
        self._has_removed = True

    def _form(self, entry: Entry, text: str) -> int:
        shared = str(entry.heading) if entry.source is Source.CATALOGUE else None
        if shared and (found := self._run("SELECT id FROM forms WHERE shared = ?", (shared,)).fetchone()):
            return int(found[0])
        form = self._insert("forms VALUES (NULL, ?, ?)", shared, text)
        self._namer.add(form, entry)
        return form

    def _insert(self, statement: str, *values: object) -> int:
        return self._run(f"INSERT INTO {statement}", values).lastrowid or 0


@contextmanager
def writing(*, verified: bool = True) -> Iterator[Writer]:
    """Nothing is stored unless the block ends well. `verified` first reads the whole file for damage."""
    with transaction(library_path(), verified=verified) as connection:
        writer = Writer(connection)
        yield writer
        writer.finish()
