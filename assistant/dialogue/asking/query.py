"""A question as the concepts found in it, and the conditions that the cue files put to them."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.dialogue.asking.cues import listed, merged, phrases
from assistant.dialogue.asking.words import Word, is_english, mended, words_of

_LINK = re.compile(r"(>>|>)")


class Mark(NamedTuple):
    """A concept and its words, numbered as in a slice."""

    concept: str
    start: int
    end: int

    def covers(self, other: "Mark") -> bool:
        return self.start <= other.start and other.end <= self.end

    def overlaps(self, other: "Mark") -> bool:
        return self.start < other.end and other.start < self.end


class Query:
    def __init__(self, text: str) -> None:
        self.text = text
        self.words: list[Word] = words_of(text)
        self.english = is_english(self.words)
        self._marks: dict[str, list[Mark]] = {}
        self._derived: dict[str, list[Mark]] = {}
        for mark in self._phrase_marks():
            self.add(*mark)

    def add(self, concept: str, start: int, end: int) -> None:
        self._marks.setdefault(concept, []).append(Mark(concept, start, end))
        self._derived.clear()

    def forget(self, marks: Iterable[Mark]) -> None:
        for mark in list(marks):
            self._marks[mark.concept].remove(mark)
        self._derived.clear()

    @property
    def marks(self) -> list[Mark]:
        return [mark for marks in self._marks.values() for mark in marks]

    def typed(self, start: int, end: int) -> str:
        return self.text[self.words[start].offset : self.words[end - 1].end]

    def has(self, *conditions: str) -> bool:
        """Whether any of the conditions holds."""
        return any(self.where(condition) is not None for condition in conditions)

    def where(self, condition: str) -> list[Mark] | None:
        """The marks of a condition's first term, or None if the condition fails."""
        first: list[Mark] | None = None
        for term in condition.split():
            marks = self.find(term.removeprefix("!"))
            if bool(marks) == term.startswith("!"):
                return None
            first = marks if first is None else first
        return first

    def find(self, term: str) -> list[Mark]:
        """`a|b` is either; `a>b` is a and then b, with only small words between; `a>>b` is b anywhere later."""
        first, *rest = _LINK.split(term)
        marks = self._either(first)
        for link, names in zip(rest[::2], rest[1::2], strict=True):
            later = self._either(names)
            marks = [
                Mark(one.concept, one.start, other.end)
                for one in marks
                for other in [other for other in later if self._follows(one, other, link)][:1]
            ]
        return marks

    def only_small(self, start: int, end: int) -> bool:
        """Whether the words from `start` to `end` say nothing of their own."""
        small = {number for mark in self._marks.get("small", ()) for number in range(mark.start, mark.end)}
        return small.issuperset(range(start, end))

    def in_one_clause(self, start: int, end: int) -> bool:
        return not any(word.opens_clause for word in self.words[start + 1 : end])

    def _follows(self, one: Mark, other: Mark, link: str) -> bool:
        if other.start < one.end or link == ">>":
            return other.start >= one.end
        return self.only_small(one.end, other.start) and self.in_one_clause(one.end - 1, other.start + 1)

    def _either(self, names: str) -> list[Mark]:
        return sorted({mark for name in names.split("|") for mark in self._of(name)}, key=lambda mark: mark[1:] + mark)

    def _of(self, concept: str) -> list[Mark]:
        if concept not in self._derived:
            marks = self._derived[concept] = list(self._marks.get(concept, ()))
            for condition in merged("derived").get(concept, ()):
                marks += self.where(condition) or ()
        return self._derived[concept]

    def _phrase_marks(self) -> Iterator[Mark]:
        """Where one phrase holds another, the longer wins, unless its concept is see-through."""
        spelt = [mended(word.folded) for word in self.words]
        foreign = listed("not-in-english" if self.english else "only-in-english")
        found = {
            Mark(concept, start, end)
            for start in range(len(spelt))
            for concept, end in phrases().at(spelt, start)
            if self.in_one_phrase(start, end) and (concept == "small" or " ".join(spelt[start:end]) not in foreign)
        }
        opaque = [mark for mark in found if mark.end - mark.start > 1 and mark.concept not in listed("see-through")]
        for mark in sorted(found):
            if mark.concept == "small" or not any(other.covers(mark) and other[1:] != mark[1:] for other in opaque):
                yield mark

    def in_one_phrase(self, start: int, end: int) -> bool:
        return not any(word.dashed or set(word.gap) & set(",?;:") for word in self.words[start + 1 : end])
