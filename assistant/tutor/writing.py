"""Write the whole set for a described work, in one go or one heading a line."""

from assistant.checking.checker import Checker
from assistant.language.folding import fold
from assistant.messages import say
from assistant.settings import Settings
from assistant.tutor.cases import Case
from assistant.tutor.dictating import dictates
from assistant.tutor.exercise import Exercise, Outcome
from assistant.tutor.marking import is_written_as
from assistant.tutor.scenarios import Task
from assistant.tutor.showing import paragraphs
from assistant.tutor.speech import gist, is_all, is_for_none
from assistant.tutor.written import Written

_MOST_LINES = 20


class Writing(Exercise):
    def __init__(self, task: Task, case: Case, checker: Checker, settings: Settings) -> None:
        super().__init__(task, case, checker, settings)
        self._typed: list[Written] = []
        self._kept: list[Written] = []  # what was right in the last attempt

    @property
    def is_unmarked(self) -> bool:
        return bool(self._typed)

    @property
    def rules_shown(self) -> list[str]:
        return list(self.case.scenario.table["write"])

    def statement(self) -> str:
        return paragraphs(self.work_with_terms(), self.instruction())

    def attempt(self, line: str) -> Outcome:
        words = " ".join(gist(line)) or fold(line)
        is_none = is_for_none(line)
        if is_all(words, "undo"):
            dropped, self._typed = self._typed[-1].display if self._typed else "", self._typed[:-1]
            return Outcome(say("tutor.write.undone", heading=dropped) if dropped else self.instruction())
        if is_none and not self._typed:
            self._kept = []
            return self._marked()
        if not line.strip("; \t\r\n") or is_all(words, "done") or is_none:
            return self._marked() if self._typed or self._kept else Outcome(self.instruction())
        if not self._typed and dictates(line, self.case.draft.headings, self.case.vocabulary):
            return Outcome(right=True)
        answer = self.headings_in(line)
        if not answer:
            return Outcome()
        self._typed = [*self._typed, *answer]
        is_whole = ";" in line or len(answer) > 1 or len(self._typed) >= _MOST_LINES
        return self._marked() if is_whole else Outcome(say("tutor.write.noted", count=len(self._typed)))

    def retry(self) -> str:
        return say("tutor.write.kept", count=len(self._kept)) if self._kept else super().retry()

    def clue(self) -> str:
        tags = [heading.tag for heading in self.case.draft.headings]
        return say("tutor.write.size", count=len(tags), tags=", ".join(tags)) if tags else ""

    def instruction(self) -> str:
        return say("tutor.write.ask-authority" if self.case.is_authority else "tutor.write.ask")

    def _marked(self) -> Outcome:
        typed, self._typed = self._typed, []
        marking = self.marker.mark(typed)
        still_kept = [kept for kept in self._kept if not self._is_retyped(kept, typed)]
        if marking.mistakes and still_kept:
            marking = self.marker.mark([*still_kept, *typed], in_order=False)
        self._kept = marking.right
        return Outcome.of(marking.mistakes)

    def _is_retyped(self, kept: Written, typed: list[Written]) -> bool:
        return any(
            is_written_as(kept, expected) and is_written_as(written, expected)
            for right_set in self.case.right_sets
            for expected in right_set
            for written in typed
        )
