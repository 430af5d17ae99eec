"""A question as words, with their typing slips mended."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from assistant.dialogue.asking.cues import listed, merged, phrases, spellings
from assistant.vocabulary.folding import fold

MOST_WORDS = 120
_WORD = re.compile(r"(?:\$\$?|[‡ǂ])[a-z0-9]|\$[A-Z]\b|#|[^\W_]+(?:·[^\W_]+)*")
_DASHES = re.compile(r"--|[—–]")
_SHORTEST_MENDED, _LONG_WORD = 5, 10


class Word(NamedTuple):
    text: str
    folded: str
    offset: int
    gap: str  # what stands between it and the word before

    @property
    def end(self) -> int:
        return self.offset + len(self.text)

    @property
    def dashed(self) -> bool:
        return bool(_DASHES.search(self.gap)) or self.gap == " -"

    @property
    def quoted(self) -> bool:
        return self.gap.endswith(('"', "«", "“", " '")) or (self.gap == "'" and self.offset == 1)

    @property
    def opens_sentence(self) -> bool:
        return self.offset == len(self.gap) or any(mark in self.gap for mark in ".?!¿:;")

    @property
    def opens_clause(self) -> bool:
        return self.opens_sentence or "," in self.gap

    @property
    def capital(self) -> bool:
        return self.text[:1].isupper()


def words_of(text: str) -> list[Word]:
    words: list[Word] = []
    shorthand = merged("shorthand")
    for found in list(_WORD.finditer(text))[:MOST_WORDS]:
        typed = found[0]
        folded = f"${typed[-1].lower()}" if typed[0] in "$‡ǂ" else fold(typed).replace(" ", "") or typed
        folded = (shorthand.get(typed) or shorthand.get(folded) or [folded])[0]
        words.append(Word(typed, folded, found.start(), text[words[-1].end if words else 0 : found.start()]))
    return words


def is_english(words: list[Word]) -> bool:
    english, romance = (sum(word.folded in listed(name) or word.text in listed(name) for word in words) for name in ("english", "romance"))
    return english > romance


@lru_cache(4096)
def mended(word: str) -> str:
    """The cue word that this one is a slip for, or else the word itself."""
    known = _cue_words()
    if len(word) < _SHORTEST_MENDED or not word.isalpha() or word in listed("no-slips"):
        return word
    if any(key in known for key in spellings(word)):
        return word
    near = ((_slips(word, key), -len(key), key) for key in known if key[0] == word[0])
    slips, _, key = min(near, default=(_LONG_WORD, 0, word))
    return key.rstrip("*") if slips <= (2 if min(len(word), len(key)) >= _LONG_WORD else 1) else word


def _slips(word: str, key: str) -> int:
    stem = key.rstrip("*")
    if stem != key and len(stem) > _SHORTEST_MENDED:
        return min(OSA.distance(word[: len(stem) + more], stem) for more in (-1, 0, 1))
    # One letter changed in a short word is most often another word: carta, carga.
    if len(stem) < _SHORTEST_MENDED or (len(word) == len(stem) <= 6 and sorted(word) != sorted(stem)):
        return _LONG_WORD
    return OSA.distance(word, stem)


@cache
def _cue_words() -> frozenset[str]:
    return frozenset(phrases().words())
