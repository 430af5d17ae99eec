"""A question as the concepts found in it, and the conditions that the cue files put to them."""

import re
from collections.abc import Callable, Iterable, Iterator
from copy import copy

from assistant.asking.parsing.cues import concept_phrases, listed, merged
from assistant.asking.parsing.marks import Mark, precedes
from assistant.asking.parsing.spelling import mended
from assistant.language.words import Word, tokenise

_LINK = re.compile(r"(>>|[><])")
_SMALL = "small"


class Query:
    def __init__(self, text: str, mend: Callable[[str], str] = mended) -> None:
        self.text, words = tokenise(text)
        self.words = [_spelt_in_full(word) for word in words]
        self.spelt = [mend(word.folded) for word in self.words]
        self.english = _is_english(self.words)
        self.marks: list[Mark] = [*self._phrase_marks(), *self._punctuation_marks()]
        self._found: dict[str, list[Mark]] = {}

    def add(self, concept: str, span: Mark) -> None:
        self.marks.append(span._replace(concept=concept))
        self._found = {}

    def forget(self, marks: Iterable[Mark]) -> None:
        forgotten = set(marks)
        self.marks, self._found = [mark for mark in self.marks if mark not in forgotten], {}

    def without(self, marks: Iterable[Mark]) -> "Query":
        other = copy(self)
        other.forget(marks)
        return other

    def typed(self, span: Mark) -> str:
        return self.text[self.words[span.start].offset : self.words[span.end - 1].end]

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
        """The marks of one term of a condition. `knowledge/cues/questions/grammar.toml` gives the notation."""
        first, *rest = _LINK.split(term)
        marks = self._either(first)
        for link, names in zip(rest[::2], rest[1::2], strict=True):
            marks = self._linked(marks, link, self._either(names)) if marks else []
        return marks

    def at(self, term: str, number: int) -> bool:
        return any(mark.start <= number < mark.end for mark in self.find(term))

    def is_all(self, term: str) -> bool:
        """Whether every word is one of the term's."""
        return all(self.at(term, number) for number in range(len(self.words)))

    def concepts_at(self, number: int) -> set[str]:
        """What the word means, whatever its place and punctuation."""
        return {mark.concept for mark in self.marks if mark.start <= number < mark.end} - listed("layout")

    def only_small(self, start: int, end: int) -> bool:
        """Whether the words from `start` to `end` say nothing of their own."""
        return all(any(mark.start <= n < mark.end for mark in self._of(_SMALL)) for n in range(start, end))

    def leads_to(self, start: int, end: int) -> bool:
        """Whether `end` is reached from `start` over small words only, within a clause."""
        is_broken = any(word.opens_clause for word in self.words[start : end + 1])
        return start <= end and not is_broken and self.only_small(start, end)

    def is_mended(self, number: int) -> bool:
        return self.spelt[number] != self.words[number].folded

    def unknown_words(self) -> list[int]:
        return [number for number in range(len(self.words)) if not self.concepts_at(number)]

    def _linked(self, ones: list[Mark], link: str, others: list[Mark]) -> list[Mark]:
        if link == "<":
            return ones if precedes(ones, others, self.find) else []
        pairs = ((one, next((other for other in others if self._follows(one, other, link)), None)) for one in ones)
        return [one._replace(end=other.end) for one, other in pairs if other]

    def _follows(self, one: Mark, other: Mark, link: str) -> bool:
        return other.start >= one.end if link == ">>" else self.leads_to(one.end, other.start)

    def _either(self, names: str) -> list[Mark]:
        marks, *others = ({mark for name in part.split("|") for mark in self._of(name)} for part in names.split("="))
        return sorted(mark for mark in marks if all(any(map(mark.overlaps, other)) for other in others))

    def _of(self, concept: str) -> list[Mark]:
        if concept not in self._found:
            marks = self._found[concept] = [mark for mark in self.marks if mark.concept == concept]
            for condition in merged("derived").get(concept, ()):
                marks += self.where(condition) or ()
        return self._found[concept]

    def _phrase_marks(self) -> Iterator[Mark]:
        """Where one phrase holds another, the longer wins, unless its concept is see-through."""
        spelt = self.spelt
        foreign = listed("not-in-english" if self.english else "only-in-english")
        found = {
            Mark(start, end, concept)
            for start in range(len(spelt))
            for concept, end in concept_phrases().at(spelt, start)
            if not any(word.dashed or set(word.gap) & set(",?;:") for word in self.words[start + 1 : end])
            and (concept == _SMALL or " ".join(spelt[start:end]) not in foreign)
        }
        opaque = [mark for mark in found if mark.concept not in listed("see-through")]
        for mark in sorted(found):
            if mark.concept == _SMALL or not any(other.covers(mark) and other[:2] != mark[:2] for other in opaque):
                yield mark

    def _punctuation_marks(self) -> Iterator[Mark]:
        for number, word in enumerate(self.words):
            is_last = number + 1 == len(self.words)
            signs = {
                "dashed": word.dashed,
                "bracketed": "(" in word.gap,
                "quoted": word.quoted,
                "starting": number == 0,
                "opening": word.opens_clause,
                "closing": is_last or "?" in self.words[number + 1].gap,
                "english": self.english,
                "capital": word.capital and not word.opens_sentence,
            }
            yield from (Mark(number, number + 1, concept) for concept, is_there in signs.items() if is_there)


def _spelt_in_full(word: Word) -> Word:
    full = merged("shorthand").get(word.text) or merged("shorthand").get(word.folded)
    return word._replace(folded=full[0]) if full else word


def _is_english(words: list[Word]) -> bool:
    english, romance = (sum(word.folded in listed(name) for word in words) for name in ("english", "romance"))
    # An English question quotes Catalan headings far more often than the other way round.
    return 2 * english > romance + 1 or english > romance or (bool(words) and words[0].folded in listed("english"))
