"""What is learnt from a table of forms and variants."""

import re
from collections.abc import Iterator
from typing import BinaryIO

from assistant.dialogue.importing.items import Item
from assistant.knowledge import read_toml
from assistant.marc.heading import Heading, Subfield
from assistant.marc.notation import read_field, read_subfields
from assistant.messages import say
from assistant.sheets.core.personal_names import personal_name
from assistant.sheets.core.typed_heading import code_heading
from assistant.vocabulary.entry import Entry, Source
from assistant.vocabulary.folding import fold
from assistant.vocabulary.library.headings import entry_for, subject_heading
from assistant.vocabulary.library.tables import Row, read_rows
from assistant.vocabulary.library.writer import Identity
from assistant.vocabulary.matcher import Vocabulary

_TAG = re.compile(r"([16]\d\d)(?:\.0+|,0+)?\s*([0-3#_]?).*")
_SUBFIELD = re.compile(r"\$[a-z]|[‡ǂ]")


def table_items(stream: BinaryIO) -> Iterator[Item]:
    """A form may have several rows, a variant in each, so the whole table is read before any is given."""
    vocabulary = Vocabulary()
    forms: dict[Heading, tuple[Row, list[str]]] = {}
    for row in read_rows(stream):
        if heading := _heading(row, vocabulary):
            forms.setdefault(heading, (row, []))[1].extend(map(_display, row.variants))
        else:
            yield Item(None, reason="damaged", problem=say("library.bad-row", line=row.line))
    for heading, (row, variants) in forms.items():
        entry = _entry(heading, row, variants)
        yield Item(Identity("table", str(heading)), [entry])


def _heading(row: Row, vocabulary: Vocabulary) -> Heading | None:
    if field := read_field(row.form):
        is_ours = field.first("2").lower().rstrip(". ") in ("", "lemac") and field.tag[0] in "16"
        return subject_heading(field) if is_ours else None
    if not fold(row.form) or "\ufffd" in row.form:
        return None
    heading = code_heading(_display(row.form), vocabulary).heading
    if stated := row.cells.get("tag"):
        if not (found := _TAG.fullmatch(stated)):
            return None
        heading = _retagged(heading, found[1], found[2])
    if _SUBFIELD.search(row.form):
        heading = heading._replace(subfields=read_subfields(row.form))
    return subject_heading(heading)


def _retagged(guess: Heading, tag: str, indicator: str) -> Heading:
    if tag[1:] != guess.tag[1:]:
        main = (
            personal_name(guess.name).heading if tag[1:] == "00" else Heading(tag, "  ", (Subfield("a", guess.name),))
        )
        guess = main.plus(*guess.subdivisions)
    return guess._replace(indicators=f"{indicator}7") if indicator.isdigit() else guess


def _display(text: str) -> str:
    field = read_field(text) or (Heading("", "", read_subfields(text)) if _SUBFIELD.search(text) else None)
    return field.display if field else text


def _entry(heading: Heading, row: Row, variants: list[str]) -> Entry:
    entry = entry_for(heading, Source.LIBRARY, variants)
    cues, answer = read_toml("cues/library"), fold(row.cells.get("takes_place", ""))
    stated = {
        "takes_place": next((value for value in ("yes", "no") if answer in cues[value]), ""),
        "country": row.cells.get("country", ""),
    }
    facts = {**entry.facts, **{name: fact for name, fact in stated.items() if fact}}
    return entry._replace(facts=facts, identifier=row.cells.get("identifier", ""))
