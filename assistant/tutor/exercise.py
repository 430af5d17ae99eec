"""What the three kinds of exercise share."""

import re
from abc import ABC, abstractmethod
from copy import copy
from typing import NamedTuple

from rapidfuzz import fuzz

from assistant.checking.checker import Checker
from assistant.language.folding import fold
from assistant.language.words import tokenise
from assistant.messages import say
from assistant.settings import Settings
from assistant.tutor.cases import Case
from assistant.tutor.marking import Marker, Mistake
from assistant.tutor.scenarios import Task
from assistant.tutor.showing import mistakes_listed, paragraphs, shown
from assistant.tutor.speech import found_in, is_all, labels_in, without
from assistant.tutor.written import Written, read_written

_MOST_HEADINGS = 20
_LONGEST_HEADING = 400
_CENTURY = "S. "
_NEAR = 80
_TALK = ("answers.lead-in", "answers.it-does", "answers.filler", "answers.idle")
# Between two headings that each have a subdivision: "Pla, Josep--Epistolaris i Poetes--Epistolaris".
_AND = re.compile(r"(?:--|\$2).*?(?P<joined>\w+(?P<and>,? (?:i|y|and) )(?=[A-ZÀ-Ü1-6])\w+).*(?:--|\$a)")


class Outcome(NamedTuple):
    text: str = ""  # empty, with no `right`, when the line was not understood
    right: bool | None = None  # None when the line was not, or not yet, an answer
    rules: tuple[str, ...] = ()  # those that a wrong answer broke

    @classmethod
    def of(cls, mistakes: list[Mistake]) -> "Outcome":
        return cls(mistakes_listed(mistakes), not mistakes, tuple(mistake.rule for mistake in mistakes if mistake.rule))


class Exercise(ABC):
    def __init__(self, task: Task, case: Case, checker: Checker, settings: Settings) -> None:
        self.task = task
        self.case = case
        self.settings = settings
        self.marker = Marker(case, checker, task.rule)

    @abstractmethod
    def statement(self) -> str: ...

    @abstractmethod
    def instruction(self) -> str:
        """What to answer, and how."""

    @abstractmethod
    def attempt(self, line: str) -> Outcome: ...

    def is_right(self, line: str) -> bool:
        """Without taking the line as an attempt."""
        return bool(copy(self).attempt(line).right)

    @property
    def is_unmarked(self) -> bool:
        """Whether part of an answer is waiting for its end."""
        return False

    @property
    def rules_shown(self) -> list[str]:
        """The rules that a right answer shows the learner to know."""
        return [self.task.rule]

    def retry(self) -> str:
        return say("tutor.try-again")

    def clue(self) -> str:
        """Where to look. A hint is this and a rule."""
        return ""

    def solution(self) -> str:
        fields = [shown(heading, self.settings) for heading in self.case.draft.headings]
        return "\n".join(fields) or say("tutor.no-heading")

    def work_with_terms(self) -> str:
        """The description, and the established words that neither it nor the lesson gives."""
        case = self.case
        offered = map(case.fill, case.scenario.table.get("terms", ()))
        terms = [term for term in offered if _spelt(term) not in _spelt(case.description)]
        known = "|".join(map(_spelt, [case.description, *terms, *case.scenario.listed("taught")]))
        for heading in case.draft.headings:
            if not set(_spelt(heading.name).split()) <= set(known.split()):
                terms.append(heading.name)
            terms += [
                value
                for code, value in heading.subdivisions
                if _spelt(value) not in known or (code == "y" and not value.startswith(_CENTURY))
            ]
        listed = "; ".join(sorted(set(terms), key=lambda term: (fold(term), term)))
        return paragraphs(case.description, listed and say("tutor.terms", terms=listed))

    def headings_in(self, line: str) -> list[Written]:
        """Those of a line that may hold several. None for talk, which must not be marked as a wrong heading."""
        parts = [part[:_LONGEST_HEADING] for part in re.split(r"[;\r\n]", line) if part.strip()]
        parts = [self._without_talk(heading) for part in parts for heading in self._parted_at_and(part)]
        answer = [written for part in parts[:_MOST_HEADINGS] if (written := read_written(part))]
        return answer if any(map(self._is_heading, answer)) else []

    def _parted_at_and(self, text: str) -> list[str]:
        joint = _AND.search(text)
        if not joint or joint["joined"] in self.solution():
            return [text]
        return [text[: joint.start("and")], *self._parted_at_and(text[joint.end("and") :])]

    def _without_talk(self, text: str) -> str:
        """Such as "crec que seria…" before it and "…, gràcies" after it, but not the surname of "Mira, Joan"."""
        (text, words), start = tokenise(text), 0
        folded = [word.folded for word in words]
        names = {fold(heading.name).partition(" ")[0] for heading in self.case.draft.headings}
        for _, span in found_in("answers.lead-in", folded[:-1]):
            start = span.end if span.start == start and folded[start] not in names else start
        opening = next((n for n, word in enumerate(words) if n and (word.capital or word.text.isdecimal())), 0)
        is_apart = not any(word.dashed or "$" in word.text for word in words[: opening + 1])
        if opening > start and is_apart and folded[0] not in names and (start or _has_verb(folded[:opening])):
            start = opening if not without(folded[start:opening], *_TALK) else start
        ends = (span.start for _, span in found_in("answers.tail", folded) if span.end == len(words))
        end = next((words[n].offset for n in ends if n > start and words[n].text[0] in "I" + folded[n][0]), len(text))
        return text[words[start].offset if start else 0 : end].rstrip(" ,")

    def _is_heading(self, written: Written) -> bool:
        """It is coded or subdivided, a known form, near to a right name, or made of the exercise's own names."""
        text = written.display
        uncapitalised = [word.folded for word in tokenise(written.parts[0]).words if not word.capital]
        # "S'han oblidat el $2" has a code, but no name before it.
        is_cut_short = "," not in written.parts[0] and is_all(fold(written.parts[0]).rpartition(" ")[2], "article")
        is_talk = is_cut_short or _has_verb(uncapitalised) or labels_in("edits", uncapitalised) & {"remove", "add"}
        is_marked = not is_talk and (written.coding or written.subfields or written.parts[1:])
        if is_marked or (written.coding.strip() and len(written.subfields) > 1) or self.case.vocabulary.exact(text):
            return True
        if is_talk or "sound" in labels_in("answers", tokenise(text).folded[:1]):
            return False
        if any(fuzz.ratio(fold(text), fold(heading.name)) >= _NEAR for heading in self.case.draft.headings):
            return True
        names = {word.folded for word in tokenise(f"{self.solution()} {self.case.description}").words if word.capital}
        words = [word for word in tokenise(text).words if not is_all(word.folded, "filler")]
        others = [word for word in words if word.folded not in names]
        return others != words and all(word.capital for word in others)


def _has_verb(words: list[str]) -> bool:
    return bool(labels_in("answers", words) & {"it-does", "is", "sound"})


def _spelt(text: str) -> str:
    """Its words between spaces. Accents stay, since "Paris" does not tell how to write París."""
    return " {} ".format(" ".join(re.findall(r"\w+", text.lower())))
