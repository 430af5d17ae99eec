"""The word lists of `knowledge/cues/reading/`. A cue is named by its file and key: `letters.look-alikes`."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any, NamedTuple

from assistant.knowledge import read_toml

_CHOICE = re.compile(r"\(([^()]*)\)")
_OTHER_LIST = re.compile(r"\{([\w.-]+)\}")


class Cue(NamedTuple):
    phrases: frozenset[str]
    openings: frozenset[str]  # the phrases' first words, first two words and so on
    stems: tuple[str, ...]


@cache
def cue(name: str) -> Cue:
    phrases = _phrases(name)
    whole = frozenset(phrase for phrase in phrases if not phrase.endswith("*"))
    openings = frozenset(phrase[:end] for phrase in whole for end, letter in enumerate(phrase) if letter == " ")
    return Cue(whole, openings, tuple(phrase[:-1] for phrase in phrases if phrase.endswith("*")))


def cue_keys(table: str) -> list[str]:
    """The keys of a table of cues, each of which stands for an answer."""
    return list(_entry(table))


def _entry(name: str) -> Any:
    file, *keys = name.split(".")
    entry: Any = read_toml(f"cues/reading/{file}")
    for key in keys:
        entry = entry[key]
    return entry


@cache
def _phrases(name: str) -> list[str]:
    text = _OTHER_LIST.sub(lambda other: f"({'|'.join(_phrases(other[1]))})", _entry(name))
    return list(dict.fromkeys(phrase for pattern in text.split(",") for phrase in _spelt_out(pattern) if phrase))


def _spelt_out(pattern: str) -> Iterator[str]:
    if found := _CHOICE.search(pattern):
        for choice in found[1].split("|"):
            yield from _spelt_out(pattern[: found.start()] + choice + pattern[found.end() :])
    else:
        yield " ".join(pattern.split())
