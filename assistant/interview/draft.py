"""What one run of an interview gives."""

from dataclasses import dataclass, field
from typing import NamedTuple

from assistant.interview.question import Question
from assistant.marc.heading import Heading
from assistant.vocabulary.entry import Source


class Proposal(NamedTuple):
    heading: Heading
    rule: str
    source: Source
    edited_from: str = ""  # the proposed heading, in display form, that the cataloguer changed into this one
    converted_from: str = ""  # the other vocabulary's field that it came from

    @property
    def as_proposed(self) -> str:
        """In display form and before any edit: what stored edits and orders know it by."""
        return self.edited_from or self.heading.display


class Unconverted(NamedTuple):
    """Another vocabulary's field that gave no heading."""

    field: str
    reason: str
    part: str = ""  # the words that stopped it, when giving their LEMAC form would let it through
    in_subdivision: bool = False  # where those words stand


class Note(NamedTuple):
    """What was left out and why, or what the cataloguer should know."""

    text: str
    rule: str
    ruling: int = 0  # set when the text is one of our rulings


class Step(NamedTuple):
    question: Question
    value: str | None  # None when there is neither an answer nor a suggestion
    answered: bool  # by the cataloguer, if only with "I don't know"


@dataclass
class Draft:
    sheets: list[str] = field(default_factory=list)
    proposals: list[Proposal] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    unconverted: list[Unconverted] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)  # the title's names and telling words from which nothing was read
    needs_review: bool = False  # a foreign part was given a broader form, or the check faults a heading

    @property
    def headings(self) -> list[Heading]:
        return [proposal.heading for proposal in self.proposals]

    def has_heading_beyond(self, other: "Draft") -> bool:
        return not set(self.headings) <= set(other.headings)

    @property
    def pending(self) -> Question | None:
        """The next question to put."""
        return next((step.question for step in self.steps if not (step.answered or step.question.optional)), None)

    @property
    def open(self) -> list[Question]:
        """The questions for want of whose answer a part of the set is missing."""
        return [step.question for step in self.steps if step.value is None]

    @property
    def assumed(self) -> list[Step]:
        return [step for step in self.steps if step.value is not None and not step.answered]

    @property
    def ready(self) -> bool:
        """Whether the set may enter a record unseen. A name copied from a field is built, but is no guess."""
        is_guessed = self.needs_review or any(
            item.source is Source.BUILT and not item.converted_from for item in self.proposals
        )
        return bool(self.proposals) and not (self.pending or self.open or self.unconverted or is_guessed)
