"""One exercise in hand, and what has been said of it so far."""

from copy import copy
from dataclasses import dataclass, field

from assistant.messages import say
from assistant.tutor.exercise import Exercise, Outcome
from assistant.tutor.plainness import is_plain_answer
from assistant.tutor.scenarios import WRITE
from assistant.tutor.showing import rule_explained


@dataclass
class Turn:
    exercise: Exercise
    number: int
    wrong_attempts: int = 0
    objection: str = ""  # what was wrong with the last of them
    hinted: str = ""  # the rule that the hint explained
    doubted: str = ""  # the last line, if it may have been a question
    missed: list[str] = field(default_factory=list)

    @property
    def rule_at_stake(self) -> str:
        return self.missed[-1] if self.missed else self.exercise.task.rule

    def attempt(self, line: str) -> Outcome:
        """A line that would cost something, and is not plainly an answer, is put back."""
        trial = copy(self.exercise)
        outcome = trial.attempt(line)
        may_cost = outcome.right is False or (outcome.text and trial.is_unmarked)
        if not may_cost or is_plain_answer(line, self.exercise):
            self.exercise = trial
            return outcome
        if self.exercise.task.kind == WRITE:  # where an empty line ends the set, and so cannot confirm
            return Outcome(f"{say('tutor.doubted')} {self.exercise.instruction()}")
        self.doubted = line
        return Outcome(f"{say('tutor.doubted')} {say('tutor.confirm')}")

    def hint(self) -> str:
        self.hinted = self.rule_at_stake
        return say("tutor.hint", hint=f"{self.exercise.clue()} {rule_explained(self.hinted)}".strip())
