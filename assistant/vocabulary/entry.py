"""A known form, its kind and where we know it from."""

from collections.abc import Mapping
from enum import StrEnum
from typing import NamedTuple

from assistant.marc.heading import Heading

# A subdivision's subfield code, by the tag of its authority record.
SUBDIVISION_CODES = {"180": "x", "181": "z", "182": "y", "185": "v"}


class Source(StrEnum):
    """Strongest first."""

    LIBRARY = "library"
    MANUAL = "manual"
    CATALOGUE = "catalogue"
    STARTER = "starter"
    BUILT = "built"

    @property
    def weakness(self) -> int:
        return WEAKNESS[self]


WEAKNESS = {source: rank for rank, source in enumerate(Source)}


def weakest(*sources: Source) -> Source:
    return max(sources, key=WEAKNESS.__getitem__)


class Kind(StrEnum):
    """Each value names a table of `knowledge/forms/`. Between equal matches, the earlier kind comes first."""

    NATIONALITY = "nationalities"
    PLACE = "places"
    DYNASTY = "dynasties"
    ADVOCATION = "advocations"
    CHARACTER = "characters"
    RULER = "rulers"
    PERSON = "persons"
    CLASS = "classes"
    TOPIC = "topics"
    SUBDIVISION = "subdivisions"


PROPER_NAMES = (Kind.ADVOCATION, Kind.DYNASTY, Kind.CHARACTER, Kind.PERSON, Kind.RULER, Kind.PLACE)
SUBJECT_NOUNS = (Kind.CLASS, Kind.TOPIC, Kind.SUBDIVISION)


class Entry(NamedTuple):
    kind: Kind
    heading: Heading  # coded for a bibliographic record, without `$2`; a subdivision is tagged 18X
    source: Source
    variants: tuple[str, ...] = ()  # other names that lead here
    references: tuple[str, ...] = ()  # see-from forms that the manual or the library records
    facts: Mapping[str, str] = {}  # the table's further columns
    identifier: str = ""  # the library's authority identifier, for `$0`

    @property
    def name(self) -> str:
        return self.heading.name

    def fact(self, column: str) -> str:
        return self.facts.get(column, "")

    def values(self, column: str) -> list[str]:
        return [value for value in self.fact(column).split("|") if value]

    @property
    def links(self) -> list[tuple[str, str]]:
        """What other vocabularies call it, by the library's record: each one's code, which may be empty, and term."""
        return [(code, term) for code, _, term in (link.partition(" ") for link in self.values("links"))]

    def has(self, column: str) -> bool:
        return self.fact(column) == "yes"
