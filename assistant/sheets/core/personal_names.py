"""Builds a personal name that no list knows: surname first, or a ruler's name, number and title (`common.name`)."""

import re
from functools import cache

from assistant.knowledge import read_text
from assistant.marc.heading import Subfield
from assistant.sheets.core.grammar import ROMAN_NUMERAL
from assistant.sheets.core.terms import Term
from assistant.sheets.core.typed_name import split_dates
from assistant.vocabulary.folding import fold

RULER = re.compile(rf"(?P<name>[^,]+?)(?: (?P<number>{ROMAN_NUMERAL}))(?:,? (?P<title>.+))?")
_TITLED = re.compile(r"(?P<name>[^,]+),(?P<number>) (?P<title>[a-zà-ú]+ d.+|sant|santa|papa)")
_ELIDED_PARTICLE = re.compile(r"\bd'(?=\w)")


def is_given_name(word: str) -> bool:
    return fold(word) in _listed_names("given-names")


def personal_name(text: str) -> Term:
    """Codes a name that is already in heading order: "Pons, Joan, 1900-1980", "Lluís II, rei de Baviera"."""
    name, dates = split_dates(text)
    ruler = RULER.fullmatch(name) or _TITLED.fullmatch(name)
    parts = list(zip("abc", ruler.groups(), strict=True)) if ruler else [("a", name)]
    filled = [(code, value) for code, value in [*parts, ("d", dates)] if value]
    subfields = [
        Subfield(code, value + ("," if following not in "b" else ""))
        for (code, value), following in zip(filled, [*(code for code, _ in filled[1:]), ""], strict=True)
    ]
    has_surname = not ruler and ("," in name or (" " not in name and not is_given_name(name)))
    return Term.built("600", "17" if has_surname else "07", subfields[0].value if subfields else text, *subfields[1:])


def inversions(name: str) -> list[str]:
    """The ways to put the surname first, likeliest first."""
    words = _ELIDED_PARTICLE.sub("d' ", name).split()
    if len(words) < 2:
        return []
    starts = [start for start in range(1, len(words)) if _may_start_surname(words, start)]
    likeliest = _likeliest_start(words)
    starts.sort(key=lambda start: (start < likeliest, abs(start - likeliest)))
    return [f"{' '.join(words[start:])}, {' '.join(words[:start])}".replace("d' ", "d'") for start in starts]


def _may_start_surname(words: list[str], start: int) -> bool:
    word, previous = words[start], words[start - 1]
    is_link = word.islower() or previous in ("i", "y")
    return not is_link and not _is_initial(word)


def _likeliest_start(words: list[str]) -> int:
    if fold(words[0]) in _listed_names("one-surname-names") and not {"i", "y"} & set(words):
        return len(words) - 1
    start = 1
    while start < len(words) - 1 and _continues_given_name(words[start], words[start + 1]):
        start += 1
    return start


def _continues_given_name(word: str, following: str) -> bool:
    return following not in ("i", "y") and (is_given_name(word) or _is_initial(word) or word.islower())


def _is_initial(word: str) -> bool:
    return word.endswith((".", "ª")) or len(word) == 1


@cache
def _listed_names(file: str) -> frozenset[str]:
    return frozenset(map(fold, read_text(f"{file}.txt").split()))
