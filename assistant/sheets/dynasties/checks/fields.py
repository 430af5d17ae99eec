"""What can be seen in one field: its coding, its subdivisions, and the headings for royalty."""

import re
from collections.abc import Iterator

from assistant.marc.heading import Subfield
from assistant.sheets.checking.cues import folded_words
from assistant.sheets.checking.field import Field, as_places
from assistant.sheets.checking.finding import Finding
from assistant.sheets.checking.lexicon import folded
from assistant.sheets.dynasties.checks.forms import check_bare_name, check_form
from assistant.sheets.dynasties.checks.lineage import Lineage, lineage_of
from assistant.vocabulary.entry import Entry

RULERS, RULERS_KEY = "Reis i sobirans", "reis i sobirans"
_SUBDIVISIONS = "dynasties.subdivisions"
_HOUSEHOLD_KEY = "llars reials"
_DIRECT_HOUSE = re.compile(r"Casa (?:de |d')([A-ZÀ-Ú]\S+)")


def check_field(field: Field) -> Iterator[Finding]:
    is_family = field.tag == "600" and field.heading.indicators[0] == "3"
    if lineage := lineage_of(field):
        if not is_family:
            yield field.error("dynasties.coding", "coding", field.rewritten("6003"))
        yield from check_form(field, lineage)
        yield from _check_first_subdivision(field, lineage)
        yield from _check_places(field)
    elif is_family or field.tag == "650":
        yield from check_bare_name(field)
        if field.parts:
            yield from _check_rulers_as_topic(field)
        if field.name.startswith("Casa d") and _may_be_house(field):
            yield field.note("dynasties.house-form", "house-or-building")
    elif field.tag == "651" and field.first_key in folded_words("dynasties", "royalty"):
        yield _royalty_under_place(field)


def _may_be_house(field: Field) -> bool:
    """An unknown "Casa de" of one proper name. That of a place is mostly a club of its emigrants."""
    found = _DIRECT_HOUSE.fullmatch(field.name)
    if not found or folded(found[1]) in folded_words("dynasties", "buildings"):
        return False
    return not field.lexicon.places(found[1])


def _check_first_subdivision(field: Field, lineage: Lineage) -> Iterator[Finding]:
    """What follows another subdivision depends on that one, not on the family's list."""
    if not field.first_key:
        return
    subdivision = field.parts[0].value
    if field.first_key not in folded_words("dynasties", "no-history"):
        if not _listed(field, subdivision):
            yield field.warning(_SUBDIVISIONS, "unlisted", subdivision=subdivision)
    elif lineage.reigns:
        # A period or a place would be left with nothing to follow.
        fix = None if field.shape[1:2] in ("y", "z") else field.rewritten(parts=field.parts[1:])
        yield field.error("dynasties.no-history", "no-history", fix, subdivision=subdivision)
    else:
        yield field.warning("dynasties.no-history", "no-history-unsaid", subdivision=subdivision)


def _check_places(field: Field) -> Iterator[Finding]:
    start = field.shape.find("z")
    if start == 0:
        yield field.warning(_SUBDIVISIONS, "place-after-name")
    elif start > 0 and (listed := _listed(field, field.parts[start - 1].value)) and not listed.has("takes_place"):
        yield field.error(_SUBDIVISIONS, "takes-no-place", subdivision=listed.name)


def _listed(field: Field, subdivision: str) -> Entry | None:
    entry = field.lexicon.subdivision(subdivision)
    return entry if entry and "family" in entry.values("under") else None


def _check_rulers_as_topic(field: Field) -> Iterator[Finding]:
    if field.first_key == RULERS_KEY and field.lexicon.places(field.name):
        yield field.warning("dynasties.several-houses", "place-tag", field.rewritten("651"))
    elif field.shape[:1] == "z" and field.name.lower() == RULERS_KEY:
        parts = [Subfield("x", RULERS), *field.parts[1:]]
        is_country = len(field.levels) == 1 and field.keys[0] != "paisos estrangers"
        fix = field.rewritten("651", field.levels[0], parts) if is_country else None
        yield field.warning("dynasties.royalty", "rulers-as-topic", fix)


def _royalty_under_place(field: Field) -> Finding:
    royalty = field.parts[0].value
    places = [place for place in field.lexicon.places(field.name) if place.name == field.name]
    parts = [*as_places(places[0].levels), *field.parts[1:]] if places else None
    rule = "dynasties.household" if field.first_key == _HOUSEHOLD_KEY else "dynasties.royalty"
    return field.warning(rule, "royalty", field.rewritten("650", royalty, parts) if parts else None, royalty=royalty)
