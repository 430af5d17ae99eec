"""The one notation of phrases, in which `knowledge/cues/` is written.

Phrases are folded and parted by commas. `(a|b|)` is a choice, a word that ends in `*` takes any ending, and
`{file.key}` stands for each phrase of another list in the same folder. A list is a string, or an array of strings
so that its groups can have comments.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import Any

from assistant.knowledge import read_toml

_CHOICE = re.compile(r"\(([^()]*)\)")
_OTHER_LIST = re.compile(r"\{([\w./-]+)\}")


class Phrases:
    """A tree of phrases, one word to each level. Each phrase ends in the labels that it was added under."""

    __slots__ = ("_following", "_stems", "labels")

    def __init__(self) -> None:
        self.labels: tuple[str, ...] = ()
        self._following: dict[str, Phrases] = {}
        self._stems: tuple[str, ...] = ()

    def __contains__(self, folded: str) -> bool:
        words = folded.split()
        return any(end == len(words) for _, end in self.at(words, 0))

    def add(self, phrase: str, label: str = "") -> None:
        node = self
        for word in phrase.split():
            if word not in node._following:
                node._following[word] = Phrases()
                node._stems += (word[:-1],) if word.endswith("*") else ()
            node = node._following[word]
        node.labels += () if label in node.labels else (label,)

    def at(self, words: Sequence[str], start: int) -> list[tuple[str, int]]:
        """The label of each phrase that starts at this word, and where the phrase ends."""
        found = [(label, start) for label in self.labels] if self.labels else []
        if 0 <= start < len(words):
            word = words[start]
            if word in self._following:
                found += self._following[word].at(words, start + 1)
            if self._stems and word.startswith(self._stems):
                for stem in filter(word.startswith, self._stems):
                    found += self._following[f"{stem}*"].at(words, start + 1)
        return found

    def words(self) -> Iterator[str]:
        for word, node in self._following.items():
            yield word
            yield from node.words()


@cache
def phrases(name: str) -> Phrases:
    """A list by its folder, file and key: `titles/letters.look-alikes`. A table's phrases have its keys as labels."""
    entry, tree = _entry(name), Phrases()
    for label, key in ({key: f"{name}.{key}" for key in entry} if isinstance(entry, dict) else {"": name}).items():
        for phrase in listed_phrases(key):
            tree.add(phrase, label)
    return tree


def table_keys(name: str) -> list[str]:
    return list(_entry(name))


@cache
def listed_phrases(name: str) -> list[str]:
    return spelt_out(_entry(name), name[: name.rfind("/") + 1])


def spelt_out(entry: str | Sequence[str], folder: str = "") -> list[str]:
    """Each phrase of `(cal|toca) posar, must`."""
    text = entry if isinstance(entry, str) else ",".join(entry)
    text = _OTHER_LIST.sub(lambda other: f"({'|'.join(listed_phrases(folder + other[1]))})", text)
    return list(dict.fromkeys(phrase for pattern in text.split(",") for phrase in _choices(pattern) if phrase))


def _choices(pattern: str) -> Iterator[str]:
    if found := _CHOICE.search(pattern):
        for choice in found[1].split("|"):
            yield from _choices(pattern[: found.start()] + choice + pattern[found.end() :])
    else:
        yield " ".join(pattern.split())


def _entry(name: str) -> Any:
    file, *keys = name.split(".")
    entry: Any = read_toml(f"cues/{file}")
    for key in keys:
        entry = entry[key]
    return entry
