"""Where the digressions of a line start and end. No cut goes through a name."""

from itertools import groupby
from typing import NamedTuple

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.language.digressions import chances_of_digression
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind

_FAIR, _LOW = 0.25, 0.45


class Stretch(NamedTuple):
    span: Span
    chance: float


def stretches(sentence: Sentence, least: float) -> list[Stretch]:
    """Those of two words or more that digress with at least this chance."""
    chances = [0.0, *chances_of_digression(sentence.text), 0.0]
    found = []
    for is_off, words in groupby(range(len(sentence)), lambda at: chances[at + 1] >= least):
        if is_off and len(run := list(words)) > 1:
            start = _edge(sentence, {at: chances[at + 1] - chances[at] for at in run})
            end = _edge(sentence, {at + 1: chances[at + 1] - chances[at + 2] for at in reversed(run) if at >= start})
            found.append(Stretch(Span(start, end), max(chances[start + 1 : end + 1])))
    return [one for one in found if _is_apart(sentence, one, chances)]


def _edge(sentence: Sentence, rises: dict[int, float]) -> int:
    """The outermost of these places if punctuation marks it; else the one where the chance rises most."""
    outermost = next(iter(rises))
    if _ease_of_cut(sentence, outermost) == 1:
        return outermost
    return max(rises, key=lambda at: rises[at] * _ease_of_cut(sentence, at))


def _is_apart(sentence: Sentence, stretch: Stretch, chances: list[float]) -> bool:
    """Where no punctuation marks an edge, the chance must be fair on one side of it and low on the other."""
    start, end = stretch.span
    edges = [(_ease_of_cut(sentence, start), chances[start]), (_ease_of_cut(sentence, end), chances[end + 1])]
    is_clear = all(ease == 1 or (ease and stretch.chance >= _FAIR and outside < _LOW) for ease, outside in edges)
    return is_clear and 1 < end - start < len(sentence)


def _ease_of_cut(sentence: Sentence, position: int) -> float:
    """Before this word. A new clause mostly opens with punctuation, or else with a small word."""
    if position in (0, len(sentence)):
        return 1
    word = sentence.words[position]
    if not word.joined:
        return 1
    is_in_name = sentence.is_capital(position) and sentence.is_capital(position - 1)
    if (
        is_in_name
        or word.gap != " "
        or any(start < position < end for start, end in known_spans(sentence, tuple(Kind)))
    ):
        return 0
    if any(sentence.is_in(position - 1, key) for key in ("articles", "indefinite", "prepositions")):
        return 0.05
    return 0.15 if sentence.is_telling(position) else 0.5
