"""Tells by pattern whether a field names a dynasty, a house, a title or a family, however wrongly."""

import re
from functools import lru_cache
from typing import NamedTuple

from assistant.sheets.checking.cues import any_of, folded_words, right_forms
from assistant.sheets.checking.field import Field
from assistant.sheets.checking.lexicon import folded
from assistant.sheets.checking.particles import PARTICLE, PARTICLE_BEFORE_NAME, is_proper_name
from assistant.sheets.core.typed_name import split_dates
from assistant.vocabulary.entry import Kind

HOUSE, DYNASTY, FAMILY = "Casa", "Dinastia", "Família"

_RANKS, _DYNASTIES = any_of("dynasties", "ranks"), any_of("dynasties", "dynasty")
_RANK, _DYNASTY = f"(?P<generic>{_RANKS})", f"(?P<generic>{_DYNASTIES})"
_GENERIC_WORDS = frozenset(f"{_RANKS}|{_DYNASTIES}|família".lower().split("|"))
_WORD = re.compile(r"\w+")
_QUALIFIED = re.compile(rf"(?i)(?P<name>[^(]+?) ?\((?P<generic>{_DYNASTIES}|família)(?P<more> ?:.*)?\)")
_INVERTED = re.compile(rf"(?i)(?P<name>[^,(]+(?:\(.*\))?), ?{_RANK} {PARTICLE}(?P<more> \(.*\))?")
_DIRECT = (
    re.compile(rf"(?i){_RANK} {PARTICLE_BEFORE_NAME}(?P<name>[^,(]+(?:\(.*\))?)"),
    re.compile(rf"(?i){_DYNASTY} (?:{PARTICLE_BEFORE_NAME})?(?P<name>[^,(]+)"),
    re.compile(rf"(?i)(?P<name>[^,(]+),? {_DYNASTY}(?: {PARTICLE})?"),
)


class Lineage(NamedTuple):
    kind: str  # the Catalan generic part: Casa, Ducs, Dinastia…
    name: str
    generic: str  # as written
    particle: str
    dates: str
    is_direct: bool
    more: str  # a further qualifier

    @property
    def reigns(self) -> bool:
        return self.kind in (HOUSE, DYNASTY)

    @property
    def is_title(self) -> bool:
        return self.kind not in (HOUSE, DYNASTY, FAMILY)


@lru_cache(64)
def lineage_of(field: Field) -> Lineage | None:
    if _GENERIC_WORDS.isdisjoint(_WORD.findall(field.name.lower())):
        return None
    if any(code not in "acdg" for code, _ in field.head):
        return None
    lineage = _parse(field)
    return lineage if lineage and _is_meant(lineage, field) else None


def _parse(field: Field) -> Lineage | None:
    if field.head[-1].code == "d" and not field.name.endswith(")"):
        text, dates = " ".join(value for _, value in field.head[:-1]).rstrip(", "), field.head[-1].value
    else:
        text, dates = (field.name, "") if field.name.endswith(")") else split_dates(field.name)
    for pattern in (_QUALIFIED, _INVERTED, *_DIRECT):
        if found := pattern.fullmatch(text):
            parts = found.groupdict("")
            generic, particle = parts["generic"], parts.get("particle", "").lower()
            name = parts["name"].strip()
            return Lineage(_kind(generic), name, generic, particle, dates, pattern in _DIRECT, parts.get("more", ""))
    return None


def _kind(generic: str) -> str:
    key = folded(generic)
    return right_forms("dynasties", "ranks").get(key, FAMILY if key == "familia" else DYNASTY)


def _is_meant(lineage: Lineage, field: Field) -> bool:
    """Outside 600 the same words name buildings, institutions, titles and things (ruling 8)."""
    if field.tag == "600":
        return not (lineage.is_direct and lineage.kind == DYNASTY and field.heading.indicators[0] == "1")
    if lineage.is_direct:
        return field.tag == "650" and _is_direct_name(lineage, field)
    if lineage.more and lineage.kind not in (DYNASTY, FAMILY):
        return False
    if lineage.kind == HOUSE:
        is_building = folded(lineage.name) in folded_words("dynasties", "buildings")
        return _is_known(lineage, field) or (
            lineage.particle in ("de", "d'") and not is_building and field.tag != "630"
        )
    return field.tag != "630" and (lineage.kind != FAMILY or field.tag == "650")


def _is_direct_name(lineage: Lineage, field: Field) -> bool:
    if "(" in lineage.name:
        return False
    is_catalan_title = lineage.is_title and lineage.generic.capitalize() == lineage.kind
    is_telling = is_catalan_title or lineage.kind == DYNASTY or (lineage.is_title and lineage.particle in ("de", "of"))
    return (is_telling and is_proper_name(lineage.name)) or _is_known(lineage, field)


def _is_known(lineage: Lineage, field: Field) -> bool:
    return bool(field.lexicon.entries(f"{lineage.kind} {lineage.name}", Kind.DYNASTY))
