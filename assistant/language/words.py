"""The one tokeniser: a typed line as words, with the punctuation around them."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from assistant.language.folding import fold, tidy
from assistant.language.phrases import phrases

MOST_WORDS = 120
# A subfield code, a blank indicator, or letters and digits.
_WORD = re.compile(r"(?:\$\$?|[‡ǂ])[a-z0-9]|\$[A-Z]\b|#|[^\W_]+(?:·[^\W_]+)*")
_RAISED_A = re.compile(r"(?i)\b(n|s|sr|st|nr|ntr)\.?ª\.?")  # N.ª S.ª
_PART_END = re.compile(r"[:;()\[\]!?¿¡=|—…]| [-–]|[-–] |--")
_WITHIN_NAME = re.compile(r"\.? ?|' ?|\.?[-–]")
_DASHES = re.compile(r"--|[—–]")


class Span(NamedTuple):
    """Word numbers, as in a slice."""

    start: int
    end: int

    def overlaps(self, other: "Span") -> bool:
        return self.start < other.end and other.start < self.end


def positions(spans: Iterable[Span]) -> set[int]:
    return {at for span in spans for at in range(*span)}


class Word(NamedTuple):
    text: str = ""
    folded: str = ""
    offset: int = 0
    gap: str = ""  # what stands between it and the word before
    follows_stop: bool = False  # a full stop, not that of an abbreviation
    opens_part: bool = True  # of a title: after a stop, colon, dash or bracket, but not after a comma
    joined: bool = False  # no punctuation keeps it from being one name with the word before

    @property
    def end(self) -> int:
        return self.offset + len(self.text)

    @property
    def capital(self) -> bool:
        """Written as a name is, which "OK" is not."""
        return self.text[:1].isupper() and self.text != "OK"

    @property
    def hyphenated(self) -> bool:
        return self.gap in ("-", "–")

    @property
    def dashed(self) -> bool:
        return bool(_DASHES.search(self.gap)) or self.gap == " -"

    @property
    def quoted(self) -> bool:
        return self.gap.endswith(('"', "«", "“", " '")) or (self.gap == "'" and self.offset == 1)

    @property
    def opens_sentence(self) -> bool:
        return self.offset == len(self.gap) or any(mark in self.gap for mark in "?!¿:;") or self.follows_stop

    @property
    def opens_clause(self) -> bool:
        return self.opens_sentence or "," in self.gap


class Tokens(NamedTuple):
    text: str  # tidied; the words' offsets are into this
    words: tuple[Word, ...]

    @property
    def folded(self) -> list[str]:
        return [word.folded for word in self.words]


@lru_cache(256)
def tokenise(line: str) -> Tokens:
    """Remembered, so that all who read a line share one pass over it."""
    text = _RAISED_A.sub(r"\1a.", tidy(line))
    abbreviations = phrases("words.abbreviations")
    words: list[Word] = []
    for found in list(_WORD.finditer(text))[:MOST_WORDS]:
        last = words[-1] if words else Word()
        gap = text[last.end : found.start()]
        follows_stop = "." in gap and len(last.text) != 1 and last.folded not in abbreviations
        opens_part = not words or follows_stop or bool(_PART_END.search(gap))
        joined = not opens_part and bool(_WITHIN_NAME.fullmatch(gap))
        words.append(Word(found[0], _folded(found[0]), found.start(), gap, follows_stop, opens_part, joined))
    return Tokens(text, tuple(words))


def _folded(typed: str) -> str:
    return f"${typed[-1].lower()}" if typed[0] in "$‡ǂ" else fold(typed).replace(" ", "") or typed
