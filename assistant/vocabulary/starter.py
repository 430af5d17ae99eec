"""The forms that ship with the assistant. Each table is read and indexed when it is first needed."""

from functools import cache
from typing import NamedTuple

from assistant.knowledge import read_table
from assistant.marc.heading import Heading
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.folding import fold_lines
from assistant.vocabulary.index import Named
from assistant.vocabulary.keys import NameKey, Role, folded_name_key, names_of

_NAME_COLUMNS = ("variants", "references", "masculine", "feminine", "feminine_plural")
_SUBDIVISION_TAGS = {"topical": "180", "place": "181", "period": "182", "form": "185"}


class _Table(NamedTuple):
    by_key: dict[str, list[tuple[int, Role, str]]]
    words: list[str]


class StarterIndex:
    def named(self, kind: Kind, key: str) -> list[Named]:
        return [Named(_entry(kind, row), role, generic) for row, role, generic in _table(kind).by_key.get(key, ())]

    def candidates(self, kind: Kind, query: NameKey) -> list[str]:
        return _table(kind).words


def starter_entries(kind: Kind) -> list[Entry]:
    return [_entry(kind, row) for row in range(len(_rows(kind)))]


def periods_of(place: str) -> dict[str, Source]:
    """The known periods of a place's history."""
    return {row["form"]: Source(row["source"]) for row in read_table("forms/periods") if row.get("place") == place}


def _rows(kind: Kind) -> list[dict[str, str]]:
    return read_table(f"forms/{kind}")


@cache
def _table(kind: Kind) -> _Table:
    names = [
        (number, name, role)
        for number, row in enumerate(_rows(kind))
        for name, role in names_of(kind, _plain(row["form"]), _cells(row, *_NAME_COLUMNS))
    ]
    folded = fold_lines("\n".join(name for _, name, _ in names)).split("\n")
    by_key: dict[str, list[tuple[int, Role, str]]] = {}
    words = {}
    for (number, _, role), text in zip(names, folded, strict=False):
        name = folded_name_key(kind, text)
        by_key.setdefault(name.key, []).append((number, role, name.generic))
        words[name.words] = True
    return _Table(by_key, list(words))


@cache
def _entry(kind: Kind, number: int) -> Entry:
    row = _rows(kind)[number]
    source = Source.MANUAL if row.get("source") == "manual" else Source.STARTER
    return Entry(kind, _heading(kind, row), source, _cells(row, "variants"), _cells(row, "references"), row)


def _cells(row: dict[str, str], *columns: str) -> tuple[str, ...]:
    return tuple(value for column in columns if (cell := row.get(column)) for value in cell.split("|"))


def _plain(form: str) -> str:
    return Heading.of("", "", form).name if "$" in form else form


def _heading(kind: Kind, row: dict[str, str]) -> Heading:
    form = row["form"]
    tag = row.get("tag") or "650"
    if kind is Kind.SUBDIVISION:
        return Heading.of(_SUBDIVISION_TAGS.get(row.get("kind", ""), "180"), "  ", form)
    if kind is Kind.DYNASTY:
        return Heading.of("600", "37", form)
    if kind in (Kind.RULER, Kind.PERSON) or row.get("group") == "no" or tag == "600":
        has_surname = "," in form.partition("$")[0].rstrip(",")
        return Heading.of("600", "17" if has_surname else "07", form)
    if kind is Kind.PLACE:
        return Heading.of("651", " 7", form)
    return Heading.of(tag, {"610": "27", "611": "27", "630": "07"}.get(tag, " 7"), form)
