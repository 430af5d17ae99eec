"""A question as words, with the punctuation around them."""

import re
from typing import NamedTuple

from assistant.dialogue.asking.parsing.cues import listed, merged
from assistant.vocabulary.folding import fold

MOST_WORDS = 120
_WORD = re.compile(r"(?:\$\$?|[‡ǂ])[a-z0-9]|\$[A-Z]\b|#|[^\W_]+(?:·[^\W_]+)*")
_DASHES = re.compile(r"--|[—–]")


class Word(NamedTuple):
    text: str
    folded: str
    offset: int
    gap: str  # what stands between it and the word before
    follows_stop: bool  # a full stop, not that of an abbreviation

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
        return self.offset == len(self.gap) or any(mark in self.gap for mark in "?!¿:;") or self.follows_stop

    @property
    def opens_clause(self) -> bool:
        return self.opens_sentence or "," in self.gap

    @property
    def capital(self) -> bool:
        """Written as a name is, which "OK" is not."""
        return self.text[:1].isupper() and self.text != "OK"


def words_of(text: str) -> list[Word]:
    words: list[Word] = []
    shorthand = merged("shorthand")
    for found in list(_WORD.finditer(text))[:MOST_WORDS]:
        typed = found[0]
        folded = f"${typed[-1].lower()}" if typed[0] in "$‡ǂ" else fold(typed).replace(" ", "") or typed
        folded = (shorthand.get(typed) or shorthand.get(folded) or [folded])[0]
        gap = text[words[-1].end if words else 0 : found.start()]
        is_shortened = bool(words) and (len(words[-1].text) == 1 or words[-1].folded in listed("abbreviations"))
        words.append(Word(typed, folded, found.start(), gap, "." in gap and not is_shortened))
    return words


def is_english(words: list[Word]) -> bool:
    english, romance = (sum(word.folded in listed(name) for word in words) for name in ("english", "romance"))
    # An English question quotes Catalan headings far more often than the other way round.
    return 2 * english > romance + 1 or english > romance or (bool(words) and words[0].folded in listed("english"))
