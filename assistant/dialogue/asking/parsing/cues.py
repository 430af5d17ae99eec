"""Reads `knowledge/cues/questions/`: the concepts that questions are made of, and each rule's signs."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from assistant.knowledge import read_toml
from assistant.rules import COMMON
from assistant.sheets import SHEET_KEYS

RULE_FILES = (*SHEET_KEYS, COMMON)
_FILES = ("grammar", "words", "concepts", "elsewhere", *RULE_FILES)
_CHOICE = re.compile(r"\(([^()]*)\)")
_SHORTEST_STEM = 3


@dataclass
class Phrases:
    """A tree of phrases, one word to each level. A key that ends in `*` is a stem."""

    concepts: set[str] = field(default_factory=set)
    following: dict[str, "Phrases"] = field(default_factory=dict)

    def add(self, words: Sequence[str], concept: str) -> None:
        node = self
        for word in words:
            node = node.following.get(word) or node.following.setdefault(word, Phrases())
        node.concepts.add(concept)

    def at(self, words: Sequence[str], start: int) -> Iterator[tuple[str, int]]:
        """Each concept that has a phrase starting at this word, and where the phrase ends."""
        yield from ((concept, start) for concept in self.concepts)
        for key in spellings(words[start]) if start < len(words) else ():
            if key in self.following:
                yield from self.following[key].at(words, start + 1)

    def words(self) -> Iterator[str]:
        for word, node in self.following.items():
            yield word
            yield from node.words()


def spellings(word: str) -> list[str]:
    """The word, and every stem that would match it."""
    return [word, *(f"{word[:length]}*" for length in range(_SHORTEST_STEM, len(word) + 1))]


def cue_file(name: str) -> dict[str, Any]:
    return read_toml(f"cues/questions/{name}")


@cache
def merged(table: str) -> dict[str, list[str]]:
    """One table of every file. Several files may add to the same key."""
    entries: dict[str, list[str]] = {}
    for name in _FILES:
        for key, value in cue_file(name).get(table, {}).items():
            entries.setdefault(key, []).extend([value] if isinstance(value, str) else value)
    return entries


@cache
def listed(name: str) -> frozenset[str]:
    return frozenset(word for text in merged("lists")[name] for word in text.split())


@cache
def phrases() -> Phrases:
    tree = Phrases()
    for concept, texts in merged("concepts").items():
        for words in expanded(",".join(texts)):
            tree.add(words, concept)
    return tree


def expanded(text: str) -> Iterator[list[str]]:
    """The phrases of `(cal|toca) posar, must`, as words."""
    for phrase in text.split(","):
        yield from filter(None, map(str.split, dict.fromkeys(_choices(phrase))))


def _choices(phrase: str) -> Iterator[str]:
    if found := _CHOICE.search(phrase):
        for choice in found[1].split("|"):
            yield from _choices(phrase[: found.start()] + choice + phrase[found.end() :])
    else:
        yield phrase
