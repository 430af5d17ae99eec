"""Decide: which type, how many names, yes or no. The right answer is read off the interview's set."""

import re
from abc import abstractmethod
from itertools import groupby
from typing import NamedTuple

from assistant.language.clauses import asserted
from assistant.language.folding import fold
from assistant.language.moves import Move, read_moves
from assistant.language.numbers import number_of
from assistant.language.phrases import table_keys
from assistant.language.words import tokenise
from assistant.language.yes_no import NO, YES, is_negation
from assistant.messages import say
from assistant.tutor.edits import as_headed
from assistant.tutor.exercise import Exercise, Outcome
from assistant.tutor.phrasing import Table
from assistant.tutor.showing import numbered, paragraphs
from assistant.tutor.speech import (
    found_in,
    gist,
    is_all,
    is_for_none,
    is_negative,
    labels_in,
    picked_number,
    without,
)
from assistant.vocabulary.entry import Kind

_TAG = re.compile(r"6\d\ds?")
_CUES_OF_NAMES = {Kind.CLASS: "class", Kind.NATIONALITY: "ethnic"}
_PLAIN_WORDS = ("answers.filler", "answers.it-does", "answers.none", "answers.both", "answers.rather-than")


class _Reply(NamedTuple):
    """What one clause answers."""

    answer: str
    is_outright: bool = False  # "no" and "la segona" are; "no és una adaptació" only implies an answer


class _Decision(Exercise):
    @property
    def question(self) -> Table:
        return self.case.scenario.named("questions", self.task.item)

    def statement(self) -> str:
        return paragraphs(self.case.description, self.instruction())

    def instruction(self) -> str:
        return f"{self.case.fill(self.question)}{self._choices()}"

    def attempt(self, line: str) -> Outcome:
        chosen = self._chosen(line)
        if chosen is None:
            return Outcome()
        if chosen == self._right():
            return Outcome(right=True)
        return Outcome(say("tutor.decide.wrong", answer=chosen), False, (self.task.rule,))

    def solution(self) -> str:
        return f"{say('tutor.decide.answer', answer=self._right())}\n{super().solution()}"

    def _chosen(self, line: str) -> str | None:
        """The clauses that weigh most have to agree: an outright one, and then one that follows a "but"."""
        weighed = [
            ((reply.is_outright, is_all(tokenise(clause).folded[0], "but")), reply.answer)
            for clause in asserted(line)
            if (reply := self._read(clause))
        ]
        answers = {answer for weight, answer in weighed if weight == max(weighed)[0]}
        return answers.pop() if len(answers) == 1 else None

    def _holds(self, table: Table) -> bool:
        """Whether the set, or a note on it, has all that the table `shows`."""
        evidence = "\n".join([*map(str, self.case.draft.headings), *(note.text for note in self.case.draft.notes)])
        return all(part in evidence for part in self._shown(table))

    def _shown(self, table: Table) -> list[str]:
        shows = table.get("shows", [])
        return [self.case.fill(part) for part in ([shows] if isinstance(shows, str) else shows)]

    def _is_to_the_point(self, words: list[str], text: str, *tables: str) -> bool:
        """Whether they only echo the text. "No m'agrada" and "després ho miro" are no answers."""
        rest = without(words, *_PLAIN_WORDS, "answers.idle", "answers.except", *tables)
        return {word for word in rest if not is_negation(word)} <= set(tokenise(text).folded)

    @abstractmethod
    def _choices(self) -> str: ...

    @abstractmethod
    def _right(self) -> str: ...

    @abstractmethod
    def _read(self, clause: str) -> _Reply | None: ...


class YesOrNo(_Decision):
    def _choices(self) -> str:
        return " " + say("tutor.decide.yes-or-no")

    def _right(self) -> str:
        return say(f"common.options.{YES if self._holds(self.question) else NO}")

    def _read(self, clause: str) -> _Reply | None:
        said, words, rest = read_moves(clause), tokenise(clause).folded, gist(clause)
        yes, no = (_Reply(say(f"common.options.{key}"), is_outright=True) for key in (YES, NO))
        is_stressed = clause.lower().rstrip(".!").endswith(" sí") or (" sí que " in clause and not is_negative(words))
        if is_all(" ".join(words), "of-course") or is_stressed:
            return yes
        if any(not span.start or span.end == len(words) for _, span in found_in("answers.declining", words)):
            return no._replace(is_outright=False)
        is_plain = self._is_to_the_point(rest, self.statement())
        # "Clar que no", "si és tan ampli no".
        if is_negation(words[-1]) and (is_plain or said.has(Move.YES, Move.REFUSAL)):
            return None if is_all(" ".join(words[-2:-1]), "and") else no  # "sí i no"
        if said.has(Move.YES) and not (said.content and said.has(Move.AGREEMENT)):  # "això és correspondència oficial"
            # Not the "sí que és difícil" of a remark, nor the "si" that means "if".
            may_be_other = words[:2] == ["si", "que"] or clause.lower().startswith("si ")
            return yes if not is_negative(words) and (is_plain or not may_be_other) else None
        return no if said.has(Move.REFUSAL) and (is_plain or is_negative(words)) else self._implied(clause)

    def _implied(self, clause: str) -> _Reply | None:
        """A bare "hi va" is a yes, but any more may tell what goes instead, unless it is the heading asked about."""
        rest = gist(clause)
        if not rest and not is_for_none(clause):  # the moves have made something else of it
            return None
        if is_negative(tokenise(clause).folded) or (is_for_none(clause) and number_of("".join(rest)) is None):
            return _Reply(say(f"common.options.{NO}")) if self._is_to_the_point(rest, self.instruction()) else None
        parts = self._shown(self.question)
        asked = " ".join(field for field in map(str, self.case.draft.headings) if all(part in field for part in parts))
        is_yes = "it-does" in labels_in("answers", rest) and self._is_to_the_point(rest, asked)
        return _Reply(say(f"common.options.{YES}")) if is_yes else None


class HowMany(_Decision):
    def _choices(self) -> str:
        return " " + say("tutor.decide.number")

    def _right(self) -> str:
        return str(sum(proposal.rule == self.question["counts"] for proposal in self.case.draft.proposals))

    def _read(self, clause: str) -> _Reply | None:
        """Of "cap, són quatre" and "són quatre, cap", the "són" clause is a reason."""
        number = 0 if is_for_none(clause) else self._number_in(clause)
        return None if number is None else _Reply(str(number), not found_in("answers.there-are", gist(clause)))

    def _number_in(self, clause: str) -> int | None:
        words = [word for word in gist(clause) if not _TAG.fullmatch(word)]
        meanings = labels_in("answers", words)
        numbers = {2} if "both" in meanings else {0} if "none" in meanings else set(map(number_of, words)) - {None}
        is_plain = self._is_to_the_point([word for word in words if number_of(word) is None], self.statement(), "parts")
        is_exact = len(numbers) == 1 and "more-than" not in meanings
        return numbers.pop() if is_exact and is_plain and not is_negative(words) else None


class Which(_Decision):
    @property
    def _labels(self) -> list[str]:
        return [self.case.fill(option) for option in self.question["options"]]

    def _choices(self) -> str:
        return "\n" + numbered(self._labels)

    def _right(self) -> str:
        return next(self.case.fill(option) for option in self.question["options"] if self._holds(option))

    def _read(self, clause: str) -> _Reply | None:
        """The option that it names, or leaves by denying the rest."""
        present = set(tokenise(self.solution()).folded)
        words = as_headed(gist(clause) or tokenise(clause).folded, present, self.case.vocabulary)
        if is_negative(words):
            parts = (self._named(without(list(part), "answers.except")) for _, part in groupby(words, is_negation))
            left = set(self._labels) - {named[0] for named in parts if len(named) == 1}
            return _Reply(left.pop()) if len(left) == 1 else None
        named = self._named(words) or self._named(tokenise(clause).folded)
        return _Reply(named[0], bool(picked_number(" ".join(words), len(self._labels)))) if len(named) == 1 else None

    def _named(self, words: list[str]) -> list[str]:
        preferring = [span for _, span in found_in("answers.rather-than", words) if span.start]
        words, labels = words[: preferring[0].start] if preferring else words, self._labels
        cues = self._cues_in(words)
        if "both" not in cues and (number := picked_number(" ".join(words), len(labels))):
            return [labels[number - 1]]
        wording = ("options", "parts", "answers.lead-in", "answers.dictating")
        if not self._is_to_the_point(words, self.statement() + self.solution(), *wording):
            return []
        named = [label for label in labels if fold(label) == " ".join(words)]
        telling = set(without(words, *_PLAIN_WORDS, "answers.idle", "answers.dictating"))
        worded = [label for label in labels if telling and telling <= set(tokenise(label).folded)]
        return named or self._by_cues(cues) or worded

    def _cues_in(self, words: list[str]) -> set[str]:
        spoken = labels_in("spoken-in", tokenise(self.case.description).folded)
        cues = labels_in("options", words) - (set(table_keys("tutor.spoken-in")) - spoken)
        kinds = {match.entry.kind for word in words for match in self.case.vocabulary.exact(word)}
        cues |= {cue for kind, cue in _CUES_OF_NAMES.items() if kind in kinds}
        positions = found_in("positions", words)
        if not positions or not self.case.draft.headings:
            return cues
        # The options say where the place goes, so "la subdivisió va darrere del lloc" means before.
        parts = {code: set(tokenise(value).folded) for code, value in self.case.draft.headings[0].subfields}
        moved, anchor = words[: positions[0][1].start], without(words[positions[0][1].end :], "answers.filler")
        if parts["a"] & set(anchor) or "nationality" in cues:
            return cues | {"nationality"}
        is_of_aspect = parts.get("x", set()) & set(without(moved, "answers.filler"))
        is_turned = is_of_aspect or parts.get("z", set()) & set(anchor) or "place" in labels_in("options", anchor)
        return cues ^ {"earlier", "later"} if is_turned else cues

    def _by_cues(self, cues: set[str]) -> list[str]:
        """A cue is a name, or several that must all be there. The fullest match wins."""
        matches = [
            (len(cue.split()), self.case.fill(option))
            for option in self.question["options"]
            for cue in option.get("cues", ())
            if set(cue.split()) <= cues
        ]
        return list({label for size, label in matches if size == max(matches)[0]})


def decision_for(question: Table) -> type[Exercise]:
    return Which if "options" in question else HowMany if "counts" in question else YesOrNo
