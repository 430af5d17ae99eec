"""What the matcher needs from a store of forms: the starter tables, or the library's file."""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.keys import NameKey, Role


class Named(NamedTuple):
    """An entry, found under one of its names."""

    entry: Entry
    role: Role
    generic: str  # the generic part that this name was recorded with


class FormIndex(Protocol):
    def named(self, kind: Kind, key: str) -> list[Named]:
        """The entries that have a name with this `NameKey.key`."""

    def candidates(self, kind: Kind, query: NameKey) -> Iterable[str]:
        """`NameKey.words` of the names that may be near the query, contain it or start with it."""
