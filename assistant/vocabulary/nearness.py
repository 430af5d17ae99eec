"""How near a typed name is to a known one."""

import re
from collections.abc import Iterable, Iterator
from enum import IntEnum
from typing import NamedTuple

from rapidfuzz import process
from rapidfuzz.distance import OSA

_NUMERAL = re.compile(r"\b(?:\d+|(?=[ivx])x{0,2}(?:ix|iv|v?i{0,3}))\b")
_SAME_SOUND = {"ph": "f", "ch": "c", "qu": "c", "k": "c", "x": "cs", "h": "", "y": "i", "z": "s", "w": "v"}
_FINAL_V = re.compile(r"v\b")
_DOUBLED = re.compile(r"([a-z])\1")
# From this length on, one slip is likelier than another real name.
_LONG_NAME = 7
_SHORT_NAME = 5


class Nearness(IntEnum):
    EXACT = 0
    SLIP = 1  # almost surely the same name: worth suggesting
    PART = 2  # the typed words are some of the name's
    NEIGHBOUR = 3  # alike, but quite possibly another name: Far and Mar


class Near(NamedTuple):
    words: str
    nearness: Nearness
    distance: float


def near_names(query: str, candidates: Iterable[str], *, typing: bool, lenient: bool) -> Iterator[Near]:
    """The candidates worth showing. `lenient` lets even three letters be one off; `typing` lets the last word go on."""
    names = candidates if isinstance(candidates, list) else list(candidates)
    words = query.split()
    allowed = _allowed_edits(len(query), lenient)
    for spelling in {query, " ".join(words[1:] + words[:1]), " ".join(words[-1:] + words[:-1])}:
        for name, edits, _ in process.extract(spelling, names, scorer=OSA.distance, score_cutoff=allowed + 1, limit=30):
            if (near := _judge(spelling, name, int(edits), allowed)) and (lenient or _is_telling(spelling, near)):
                yield near
    if len(query) >= 3:
        yield from _containing(words, names, typing)


def _allowed_edits(length: int, lenient: bool) -> int:
    if length <= 3:
        return int(lenient and length == 3)
    return 1 if length <= 7 else 2 if length <= 14 else 3


def _is_telling(query: str, near: Near) -> bool:
    """Almost any short word is one letter away from some name, so it must at least start like it."""
    return len(query) > _SHORT_NAME or near.nearness is Nearness.SLIP or query[0] == near.words[0]


def _judge(query: str, name: str, edits: int, allowed: int) -> Near | None:
    sounds_alike = _sound(query) == _sound(name)
    if edits > allowed and not sounds_alike:
        return None
    if _NUMERAL.findall(query) != _NUMERAL.findall(name):
        return Near(name, Nearness.NEIGHBOUR, edits + 1)
    if sounds_alike and len(query) > 4:
        return Near(name, Nearness.SLIP, edits - 0.5)
    changed = [word for word in query.split() if word not in name.split()]
    is_slip = edits == 1 and len("".join(changed)) >= _LONG_NAME
    # Typists drop and swap letters more often than they get the first one wrong.
    distance = edits + 0.2 * (query[0] != name[0]) - 0.1 * (sorted(query) == sorted(name) or len(query) < len(name))
    return Near(name, Nearness.SLIP if is_slip else Nearness.NEIGHBOUR, distance)


def _containing(words: list[str], names: list[str], typing: bool) -> Iterator[Near]:
    longest = max(words, key=len)
    for name in [name for name in names if longest in name]:
        own = name.split()
        last_fits = words[-1] in own or (typing and any(word.startswith(words[-1]) for word in own))
        if last_fits and all(word in own for word in words[:-1]):
            yield Near(name, Nearness.PART, 0.1 * (len(own) - len(words)) + 0.05 * (not name.startswith(words[0])))


def _sound(text: str) -> str:
    for spelling, sound in _SAME_SOUND.items():
        text = text.replace(spelling, sound)
    return _DOUBLED.sub(r"\1", _FINAL_V.sub("f", text).replace("v", "b").replace(" ", ""))
