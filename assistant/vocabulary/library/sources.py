"""The files that were imported, and the forms kept one by one."""

from contextlib import closing
from typing import NamedTuple

from assistant.errors import LemacError
from assistant.marc.heading import Heading
from assistant.messages import say
from assistant.vocabulary.entry import Source
from assistant.vocabulary.library.database import connect, explained, has_tables, verify
from assistant.vocabulary.library.headings import entries_in
from assistant.vocabulary.library.location import library_path
from assistant.vocabulary.library.writer import Identity, writing

KEPT, TAKEN = "kept-forms", "catalogue-forms"


class ImportedSource(NamedTuple):
    name: str
    records: int
    imported: str  # the day of the last import, as 2025-01-31


def list_sources() -> list[ImportedSource]:
    """Oldest first. Reads the whole file for damage, so the screen calls it in a thread."""
    path = library_path()
    if not path.exists():
        return []
    with explained(path), closing(connect(path)) as connection:
        if not has_tables(connection, path):
            return []
        verify(connection, path)
        query = "SELECT name, count(*), imported FROM records JOIN sources ON sources.id = source GROUP BY source"
        return [ImportedSource(*row) for row in connection.execute(query)]


def remove_source(name: str) -> ImportedSource:
    """By its name, a path that ends in it, or its number in the list."""
    sources = list_sources()
    wanted = name.replace("\\", "/").rpartition("/")[2].strip()
    found = [source for source in sources if source.name == wanted] or [
        source for number, source in enumerate(sources, 1) if wanted.casefold() in (source.name.casefold(), str(number))
    ]
    if len(found) != 1:
        names = ", ".join(source.name for source in sources)
        raise LemacError(say("library.unknown-source", name=name, names=names) if names else say("library.no-sources"))
    with writing(verified=False) as writer:
        writer.remove_source(found[0].name)
    return found[0]


def describe_sources(sources: list[ImportedSource]) -> list[str]:
    lines = [
        f"{number}. {name} · {say('library.records', count=records)} · {imported}"
        + (f" · {say(f'library.{name}')}" if name in (KEPT, TAKEN) else "")
        for number, (name, records, imported) in enumerate(sources, 1)
    ]
    return lines or [say("library.no-sources")]


def keep_form(heading: Heading) -> None:
    """A form that the cataloguer has verified in LEMAC. From now on it counts as the library's."""
    _store(KEPT, heading, Source.LIBRARY)


def take_form(heading: Heading) -> None:
    """A form seen in the catalogue."""
    _store(TAKEN, heading, Source.CATALOGUE)


def _store(name: str, heading: Heading, source: Source) -> None:
    entries = entries_in(heading, source)
    if not entries:
        raise LemacError(say("library.no-subject", field=heading))
    with writing(verified=False) as writer:
        writer.put(writer.source(name), Identity(name, str(entries[-1].heading)), entries)
