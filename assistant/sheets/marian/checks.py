"""The checks of the sheet on advocations of the Virgin."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.marc.heading import Heading, Subfield
from assistant.sheets.authority.fields import direct_form
from assistant.sheets.checking.cues import any_of, folded_words, right_forms
from assistant.sheets.checking.field import Field
from assistant.sheets.checking.finding import Finding
from assistant.sheets.checking.lexicon import folded, is_attested
from assistant.sheets.checking.order import check_place_after_form, with_place_at
from assistant.sheets.checking.particles import PARTICLE, PARTICLE_BEFORE_NAME, in_catalan, is_proper_name
from assistant.sheets.checking.places import check_place_code
from assistant.sheets.checking.tracings import broader_terms, missing_see_from
from assistant.sheets.checking.variants import is_established, other_name, recorded_under, see_from
from assistant.sheets.marian.names import VIRGIN
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.folding import capitalised

_CODING, _FORM, _CULT_IN_PLACE, _AUTHORITY = "marian.coding", "marian.form", "marian.cult-in-place", "marian.authority"
_CULT, _CULT_KEY, _PRAYER_BOOKS_KEY = "Culte", "culte", "devocionaris"
_GENERIC = rf"(?P<generic>{any_of('marian', 'generics')})"
_GENERIC_WORDS = re.compile(any_of("marian", "generics").lower())
_INVERTED = re.compile(rf"(?i)(?P<name>[^,]+), ?{_GENERIC}(?: {PARTICLE})?")
_DIRECT = re.compile(rf"(?i){_GENERIC},? {PARTICLE_BEFORE_NAME}(?P<name>[^,(]+)")
_MISPUNCTUATED = re.compile(rf"(?i)(?P<name>[^,(]+?) (?P<bracket>\()?{_GENERIC}(?: {PARTICLE})?(?(bracket)\))")
_HERSELF = re.compile(r"(?i)mare de d[ée]u")
_IMAGE = " (Imatge)"


class _Advocation(NamedTuple):
    name: str
    generic: str
    particle: str
    is_direct: bool


def check_field(field: Field) -> Iterator[Finding]:
    if advocation := _advocation(field):
        if field.tag != "650":
            yield field.error(_CODING, "coding", field.rewritten("650", field.name))
        yield from _check_form(field, advocation)
        yield from _check_place(field)
    elif _HERSELF.fullmatch(field.name):
        yield from _check_herself(field)
    elif field.tag in ("600", "650") and (entries := _known_without_generic(field)):
        if recorded := recorded_under(field.name, entries):
            yield see_from(field, _FORM, recorded)
        elif field.tag == "650" and is_established(field.name, entries):
            yield from _check_place(field)


def check_authority(established: Field, tracings: Sequence[Field]) -> Iterator[Finding]:
    advocation = _advocation(established)
    if not (
        advocation
        or (established.tag == "650" and is_established(established.name, _known_without_generic(established)))
    ):
        return
    if advocation and not advocation.is_direct:
        yield from missing_see_from(established, tracings, _AUTHORITY, [direct_form(established.name)])
    cults = [term for term in broader_terms(tracings, "500") if term.name == VIRGIN and term.first_key == _CULT_KEY]
    if not cults:
        yield established.warning(_AUTHORITY, "no-cult")
    for cult in cults:
        places = cult.lexicon.places(cult.levels[0]) if cult.levels else ()
        if len(cult.levels) > 1 or (places and all(place.kind in ("state", "region", "town") for place in places)):
            yield cult.warning(_AUTHORITY, "cult-country")


def _advocation(field: Field) -> _Advocation | None:
    """In direct order only under 600 and 650: churches and places bear these names too (ruling 8)."""
    if not _GENERIC_WORDS.search(field.name.lower()):
        return None
    found = _INVERTED.fullmatch(field.name) or _DIRECT.fullmatch(field.name) or _MISPUNCTUATED.fullmatch(field.name)
    if not found or any(code not in "ac" for code, _ in field.head):
        return None
    generic = right_forms("marian", "generics")[folded(found["generic"])]
    particle = (found["particle"] or "").lower()
    advocation = _Advocation(found["name"].strip(), generic, particle, found.re is not _INVERTED)
    if found.re is _MISPUNCTUATED:
        is_meant = field.tag == "650" and (particle or (found["bracket"] and generic == VIRGIN))
        return advocation if is_meant else None
    if advocation.is_direct:
        if field.tag not in ("600", "650") or folded(field.name) in folded_words("marian", "not-advocations"):
            return None
        is_named = is_proper_name(advocation.name)
    else:
        # An adjective needs no particle: Trobada, Mare de Déu.
        is_named = bool(particle) or (field.tag == "650" and generic == VIRGIN and advocation.name[-1:] != "a")
    return advocation if is_named or field.lexicon.entries(field.name, Kind.ADVOCATION) else None


def _known_without_generic(field: Field) -> Sequence[Entry]:
    if field.name.endswith(_IMAGE):
        return field.lexicon.entries(field.name, Kind.ADVOCATION)
    return field.known_bare(Kind.ADVOCATION) if field.tag == "650" else ()


def _check_form(field: Field, advocation: _Advocation) -> Iterator[Finding]:
    entries = field.lexicon.entries(field.name, Kind.ADVOCATION)
    if is_established(field.name, entries):
        return
    start = folded(f"{advocation.name}, {advocation.generic}")
    same = [entry for entry in entries if f"{folded(entry.name)} ".startswith(f"{start} ")]
    attested = next((entry for entry in same if is_attested(entry)), None)
    particle = _particle(advocation)
    catalan = None if same else _catalan_shrine(entries)
    known = attested or (catalan if advocation.is_direct else None)
    fix = field.as_entry(known) if known else _inverted(field, advocation, particle)
    if advocation.is_direct:
        yield field.error(_FORM, "not-inverted", fix)
    elif recorded := recorded_under(field.name, entries):
        yield see_from(field, "marian.language", recorded)
    elif attested or particle != advocation.particle:
        yield field.error(_FORM, "particle", fix)
    elif not particle and not entries:
        yield field.warning(_FORM, "no-particle")
    elif entries and (catalan or _is_another_name(advocation, entries[0])):
        yield from other_name(field, "marian.language" if ", " in entries[0].name else _FORM, entries)


def _catalan_shrine(entries: Sequence[Entry]) -> Entry | None:
    """A general advocation may have a namesake abroad, in its own language; one of a single place does not."""
    return entries[0] if len(entries) == 1 and VIRGIN in entries[0].name and entries[0].fact("country") else None


def _is_another_name(advocation: _Advocation, entry: Entry) -> bool:
    """Our lists are no judge of which language a name is established in."""
    return is_attested(entry) or not folded(entry.name).startswith(folded(advocation.name))


def _particle(advocation: _Advocation) -> str:
    """A vernacular form keeps its own."""
    if folded(advocation.generic) not in folded_words("marian", "catalan-generics"):
        return advocation.particle
    return in_catalan(advocation.particle, advocation.name)


def _inverted(field: Field, advocation: _Advocation, particle: str) -> Heading | None:
    return (
        field.rewritten(head=f"{capitalised(advocation.name)}, {advocation.generic} {particle}") if particle else None
    )


def _check_place(field: Field) -> Iterator[Finding]:
    """The fix is the one-field form of §5, as it keeps the place (ruling 3)."""
    if field.shape[:1] == "z":
        yield field.error(_CULT_IN_PLACE, "place", _with_cult_first(field), place="--".join(field.levels))
    elif field.first_key == _CULT_KEY:
        yield from check_place_code(field, _CULT_IN_PLACE)
    elif field.keys[1:2] == [_PRAYER_BOOKS_KEY] and field.first_key in folded_words("marian", "languages"):
        fix = field.replacing(slice(0, 2), field.parts[1], field.parts[0])
        yield field.warning("common.order", "language-too-early", fix, subdivision=field.parts[1].value)
    yield from check_place_after_form(field)


def _with_cult_first(field: Field) -> Heading:
    rest = [part for part, key in zip(field.parts, field.keys, strict=True) if key != _CULT_KEY]
    return field.rewritten(parts=[Subfield("x", _CULT), *rest])


def _check_herself(field: Field) -> Iterator[Finding]:
    if field.tag not in ("600", "650") and _CULT_KEY not in field.keys:
        return
    if field.tag != "600" or field.heading.indicators[0] != "0":
        yield field.error(_CODING, "herself", field.rewritten("6000"))
    if field.first_key == _CULT_KEY:
        yield from check_place_code(field, _CULT_IN_PLACE)
    elif field.shape[:1] == "z" and field.keys[field.place_span().stop :][:1] == [_CULT_KEY]:
        yield field.warning(_CULT_IN_PLACE, "cult-first", with_place_at(field, 1))
