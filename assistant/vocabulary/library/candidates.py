"""Finds the few stored names that may be near a typed one, without scanning them all.

Each typed word stands for the stored words that it may be a slip for. A name is a candidate if it has one of each.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from string import ascii_lowercase, digits
from typing import Any

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.vocabulary.library.rows import spelling_words

Select = Callable[[str, Sequence[object]], list[Any]]
Shelved = dict[str, list[str]]  # words by shelf

_MOST_NAMES = 120
_MOST_WORDS = 8  # of a long name, the longest are enough to find it
_MOST_COMPLETIONS = 40
_MOST_SCANNED = 3000
_LONGEST_WORD = 30
_SHORT_WORD = 2
_CHUNK = 900  # older versions of SQLite take 999 parameters


class Candidates:
    def __init__(self, select: Select) -> None:
        self._select = select
        self._slips = lru_cache(256)(self._find_slips)
        self._starting = lru_cache(256)(self._find_starting)

    def near(self, shelf: str, words: list[str]) -> list[str]:
        names = self._having(shelf, [[word] for word in words])
        names += self._having(shelf, [*([word] for word in words[:-1]), self._completions(shelf, words[-1])])
        if any(len(word) == _SHORT_WORD for word in words):
            names += self._having(shelf, [self._meant(shelf, word) for word in words[:_MOST_WORDS]])
        for reading in self._readings(shelf, words):
            names += self._having(shelf, [self._meant(shelf, word) for word in _telling(reading)])
        return list(dict.fromkeys(names))

    def _readings(self, shelf: str, words: list[str]) -> Iterable[list[str]]:
        """As typed; with a space put in or taken out; and without a word that may be a misspelt particle."""
        yield words
        for at, word in enumerate(words[:_MOST_WORDS]):
            before, after = words[:at], words[at + 1 :]
            if after and self._is_known(shelf, word + after[0]):
                yield [*before, word + after[0], *after[1:]]
            if not self._is_known(shelf, word):
                yield from ([*before, *halves, *after] for halves in self._halves(shelf, word))
                if len(words) > 2:
                    yield before + after

    def _halves(self, shelf: str, word: str) -> Iterable[tuple[str, str]]:
        """A space left out, or a letter typed in its place."""
        known = self._slips(word).get(shelf, [])
        for first in known:
            if word.startswith(first):
                rest = word[len(first) :]
                yield from ((first, second) for second in (rest, rest[1:]) if second in known)

    def _is_known(self, shelf: str, word: str) -> bool:
        return bool(self._select("SELECT 1 FROM words WHERE word = ? AND shelf = ?", (word, shelf)))

    def _meant(self, shelf: str, word: str) -> list[str]:
        near = [found for found in self._slips(word).get(shelf, []) if OSA.distance(word, found) <= 1]
        if word in near or len(word) < 5:
            return near
        alike = self._starting(word[:3]).get(shelf, [])
        return near + [found for found, _, _ in process.extract(word, alike, scorer=OSA.distance, score_cutoff=2)]

    def _completions(self, shelf: str, start: str) -> list[str]:
        longer = [word for word in self._starting(start).get(shelf, []) if word != start]
        return sorted(longer, key=len)[:_MOST_COMPLETIONS]

    def _having(self, shelf: str, choices: list[list[str]]) -> list[str]:
        if not all(choices):
            return []
        query = " AND ".join("(" + " OR ".join(f'"{shelf}{word}"' for word in words) + ")" for words in choices)
        rows = self._select("SELECT text FROM spellings WHERE spellings MATCH ? LIMIT ?", (query, _MOST_NAMES))
        return [spelling_words(text) for (text,) in rows]

    def _find_slips(self, word: str) -> Shelved:
        """The stored words one edit away, and those that the word starts or ends with."""
        word = word[:_LONGEST_WORD]
        parts = {part for at in range(1, len(word)) for part in (word[:at], word[at:])}
        tried = sorted(_one_edit(word) | parts)
        chunks = (tried[at : at + _CHUNK] for at in range(0, len(tried), _CHUNK))
        query = "SELECT word, shelf FROM words WHERE word IN ({})"
        return _by_shelf(
            row for chunk in chunks for row in self._select(query.format(",".join("?" * len(chunk))), chunk)
        )

    def _find_starting(self, start: str) -> Shelved:
        query = "SELECT word, shelf FROM words WHERE word >= ? AND word < ? LIMIT ?"
        return _by_shelf(self._select(query, (start, start + "~", _MOST_SCANNED)))


def _telling(words: list[str]) -> list[str]:
    """Anything is one edit from a very short word, so it narrows nothing down."""
    return sorted([word for word in words if len(word) > _SHORT_WORD] or words, key=len)[-_MOST_WORDS:]


def _one_edit(word: str) -> set[str]:
    signs = ascii_lowercase if word.isalpha() else digits if word.isdigit() else ascii_lowercase + digits
    edits = {word}
    for start, rest in ((word[:at], word[at:]) for at in range(len(word) + 1)):
        edits |= {start + rest[1:], start + rest[1:2] + rest[:1] + rest[2:]}
        edits.update(start + sign + end for sign in signs for end in (rest, rest[1:]))
    return edits


def _by_shelf(rows: Iterable[tuple[str, str]]) -> Shelved:
    shelved: Shelved = {}
    for word, shelf in rows:
        shelved.setdefault(shelf, []).append(word)
    return shelved
