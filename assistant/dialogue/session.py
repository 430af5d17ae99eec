"""The state of one conversation, and the moves that change the work in hand."""

from collections.abc import Callable, Hashable
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple, TypeVar, cast

from assistant.dialogue import outcome
from assistant.drafting import history, presentation
from assistant.drafting.work import Work
from assistant.errors import LemacError
from assistant.interview.draft import Draft, Proposal
from assistant.interview.question import NONE, SHEETS, SUGGESTED, Question
from assistant.language.moves import Move
from assistant.messages import say
from assistant.reply import Message, Reply, Style
from assistant.settings import Settings
from assistant.vocabulary.matcher import Vocabulary

if TYPE_CHECKING:
    from assistant.asking.answering import RuleAnswer
    from assistant.checking.review import Review
    from assistant.dialogue.replies.sentence import Sentence
    from assistant.drafting.queue import RecordQueue
    from assistant.drafting.suggestion import Suggestion
    from assistant.lookup.catalogue import CatalogueAnswer
    from assistant.tutor.session import TutorSession

_T = TypeVar("_T")


class Doubt(NamedTuple):
    """A line that was put back to the cataloguer. It is the open question for one turn."""

    question: Question
    actions: dict[str, Callable[[], None]]  # by option
    text: str = ""  # the typed words that it offers, if a part of them may be what was meant
    take_part: Callable[[str], None] | None = None


class Session:
    def __init__(self, vocabulary: Vocabulary, settings: Settings) -> None:
        self.vocabulary = vocabulary
        self.settings = settings
        self.reply = Reply()
        self.work: Work | None = None
        self.draft = Draft()
        self.last_work: Work | None = None  # the latest heading set, for "like the last one" and for leaving
        self.displaced: Work | None = None  # the work that "back" returns to from the start of this one
        self.doubt: Doubt | None = None
        self.typed = ""  # the line being routed; empty for what a key, a number or a yes has chosen
        self.declined = ""  # what the last turn put back, which is not put back twice running
        self.was_offered = False  # the last turn put something back, so a no is to that
        self.begun: frozenset[Move] = frozenset()  # a correction that the last line began and did not finish
        self.named: Work | None = None  # about the bare name of the last line, which may have been a title
        self.suggestions: list[Suggestion] = []  # from precedents, as last listed
        self.offer: Callable[[], None] | None = None  # what Enter does next, when no question is open
        self.confirmation: Callable[[], None] | None = None  # what only a "yes" does next
        self.choices: list[Callable[[], None]] = []  # what each number does next, when no question is open
        self.opened_files: list[Path] = []
        self.interrupted: history.StoredWork | None = None
        self.listed_works: list[history.StoredWork] = []
        self.catalogue_answer: CatalogueAnswer | None = None
        self.rule_answer: RuleAnswer | None = None
        self.tutor: TutorSession | None = None
        self.review: Review | None = None  # of the file just checked
        self.queue: RecordQueue | None = None
        self.finished = False
        self.on_screen = False
        self._remembered: dict[Hashable, object] = {}
        self._said: set[str] = set()
        self._said_of_work: set[str] = set()

    @property
    def question(self) -> Question | None:
        """The open question. One that was gone back to suggests the answer that it has."""
        if self.doubt:
            return self.doubt.question
        for step in self.draft.steps:
            if self.work and step.question.id == self.work.reopened:
                return replace(step.question, suggested=step.value)
        return self.draft.pending

    @property
    def is_queued_work(self) -> bool:
        """Whether the work in hand is that of the queue's current record."""
        return self.queue is not None and self.queue.holds(self.work)

    def suggested_answer(self, question: Question) -> str | None:
        """What taking the suggestion stores."""
        return question.suggested and (question.suggested if self.require_work().reopened else SUGGESTED)

    def tell(self, text: str, style: Style = Style.PLAIN) -> None:
        if text:
            self.reply.messages.append(Message(text, style))

    def tell_once(self, text: str, style: Style = Style.ASIDE) -> None:
        """For hints and standing problems, which would be noise the second time."""
        if self.is_new(text):
            self.tell(text, style)

    def is_new(self, text: str, *, for_work: bool = False) -> bool:
        """True the first time that it is asked of this text in the sitting, or since the work was taken up."""
        said = self._said_of_work if for_work else self._said
        is_new = text not in said
        said.add(text)
        return is_new

    def sentence(self, text: str) -> "Sentence":
        """A line, to be read with the people that the work has named so far."""
        from assistant.dialogue.replies.people import sentence_among

        return sentence_among(self.draft.steps, text, self.vocabulary)

    def draft_with(self, answers: dict[str, str]) -> Draft:
        """What the work would come to with these answers, which it is not given."""
        work = self.require_work()
        if not answers:
            return self.draft
        changed = replace(work, answers=work.answers | answers)
        return self.remembered(tuple(answers.items()), lambda: changed.draft(self.vocabulary, self.settings))

    def work_of(self, line: str) -> Work:
        """The work that a line would start."""
        from assistant.drafting.from_line import work_of_line

        return self.remembered(line, lambda: work_of_line(line, self.vocabulary))

    def remembered(self, key: Hashable, compute: Callable[[], _T]) -> _T:
        """What several steps of routing ask about one line is worked out once, until the turn or the work moves on."""
        if key not in self._remembered:
            self._remembered[key] = compute()
        return cast(_T, self._remembered[key])

    def begin_turn(self) -> Reply:
        self.declined = self.doubt.question.text if self.doubt else ""
        self.was_offered = bool(self.doubt or self.confirmation)
        self.reply, self.doubt, self.typed = Reply(), None, ""
        self._remembered.clear()
        return self.reply

    def offer_choices(self, choices: list[Callable[[], None]], hint: str) -> None:
        """Lets a number pick from the list just shown. While a question is open, numbers are its answers."""
        if choices and not self.question:
            self.choices = choices
            self.tell(hint, Style.ASIDE)

    def require_work(self) -> Work:
        if self.work is None:
            raise LemacError(say("chat.no-work"))
        return self.work

    def proposal(self, number: str) -> Proposal:
        """A heading by its number, which may be left out when there is only one."""
        numbered = {str(position): proposal for position, proposal in enumerate(self.draft.proposals, 1)}
        if proposal := numbered.get(number or ("1" if len(numbered) == 1 else "")):
            return proposal
        raise LemacError(say("chat.which-heading", count=len(numbered)) if numbered else say("chat.no-heading-yet"))

    def start(self, work: Work) -> None:
        # Leaving these may have been a slip: an unfinished work, or any work for a line that was not understood.
        may_return = self.draft.pending or work.answers.get(SHEETS, NONE) == NONE or work.is_authority
        has_result = self.draft.sheets or self.draft.proposals or self.draft.unconverted
        displaced = (self.work if has_result else self.displaced) if may_return else None
        self.put_away()
        self.work, self.displaced, self.review = work, displaced, None
        self.draft = work.draft(self.vocabulary, self.settings)
        self._said_of_work.clear()
        work.tie_follow_ups(self.draft)
        outcome.tell_understood(self)
        self.advance()

    def put_away(self) -> None:
        """Files the work in hand, finished or not, with the earlier ones."""
        if self.work and self.draft.pending:
            self._store(self.work, in_progress=False)
        if self.interrupted:
            history.stop_offering(self.interrupted)
        self.work, self.draft, self.interrupted, self.choices = None, Draft(), None, []

    def set_aside(self) -> None:
        """Drops a line that was not understood, and brings back the work that it displaced if that was finished."""
        displaced = self.displaced
        self.put_away()
        if displaced and not (draft := displaced.draft(self.vocabulary, self.settings)).pending:
            self.work, self.draft = displaced, draft

    def answer(self, answers: dict[str, str], changes: str = "") -> None:
        """Every answer comes through here. Typed words that have no evidence are put back instead."""
        if self.typed:
            from assistant.dialogue.doubts import put_back_unfounded

            if put_back_unfounded(self, answers, changes):
                return
        self.tell(changes)
        self.require_work().answer(answers)
        self.review = None
        self.advance()

    def reopen(self, question: Question) -> None:
        self.require_work().reopened = question.id
        self.ask()

    def advance(self) -> None:
        """Runs the interview again, and puts its next question or shows its result."""
        work = self.require_work()
        self.rule_answer, self.suggestions = None, []
        self._remembered.clear()
        before, self.draft = self.draft, work.draft(self.vocabulary, self.settings)
        if self.draft.proposals and not work.is_authority:
            self.last_work = work
        self._store(work, in_progress=self.draft.pending is not None)
        if self.question:
            # An edit leaves the same question open, and would otherwise seem to have done nothing.
            if self.question == before.pending and self.draft.headings != before.headings and not self.reply.messages:
                self.tell(presentation.set_text(self.draft, self.settings.notation), Style.SET)
            self.ask()
        else:
            outcome.tell_result(self, work)

    def refresh(self) -> None:
        """Runs the interview again in silence, after a change of the settings or the known forms."""
        if self.queue:
            self.queue.redraft(self.vocabulary, self.settings)
        self._remembered.clear()
        if self.work:
            self.draft = self.work.draft(self.vocabulary, self.settings)

    def ask(self) -> None:
        if self.question and not self.tutor:
            self.tell_once(say("chat.question-hint"), Style.SET)
            self.tell(presentation.question_text(self.question), Style.QUESTION)

    def _store(self, work: Work, *, in_progress: bool) -> None:
        if not (self.draft.sheets or work.foreign or self.draft.proposals or history.work_with_id(work.id)):
            return
        try:
            headings, fields = [one.display for one in self.draft.headings], list(map(str, self.draft.headings))
            history.store(work, headings, in_progress=in_progress, finished=not self.draft.pending, fields=fields)
        except LemacError as error:
            if self.is_new("storage"):
                self.tell(say("chat.not-stored", cause=error), Style.PROBLEM)
