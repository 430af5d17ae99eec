"""What a sheet's interview works with: it asks for facts, and adds headings and notes.

An interview is run from the start after every answer. A question that has no answer yet takes its suggestion, so
the draft is always as full as it can be; one with no suggestion stops the run.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Protocol, TypedDict, Unpack

from assistant.interview.checks.finding import Finding
from assistant.interview.draft import Draft, Note, Proposal, Step
from assistant.interview.question import DONT_KNOW, NONE, SUGGESTED, Option, Question, id_about, split_answer
from assistant.interview.terms import Subdivision, Term
from assistant.language.folding import tidy
from assistant.language.yes_no import NO, YES
from assistant.marc.heading import Heading, Subfield
from assistant.messages import in_both_languages, language, message_table, say
from assistant.rules import ruling
from assistant.settings import Settings
from assistant.vocabulary.entry import Kind, Source
from assistant.vocabulary.matcher import Vocabulary

FORM_CODE_RULING = 1


class Unanswered(Exception):
    """Stops the run at a question that has neither an answer nor a suggestion."""


class Asking(TypedDict, total=False):
    options: Iterable[str | Option]  # a string names an option in the question's messages
    suggested: str | None
    optional: bool
    about: str  # the name that a follow-up is about; it ends the id, so the answer never serves another name
    pattern: str
    if_unknown: str  # what "I don't know" stands for, when that is not the suggestion


class Checks(Protocol):
    """The checks of all the sheets, for headings that no rule made. Whoever runs the interview brings them."""

    def check_record(self, fields: list[Heading], /) -> list[Finding]: ...

    def prepare(self, fields: Iterable[Heading], /) -> None: ...

    def mended(self, field: Heading, /) -> Heading: ...


class Interview:
    def __init__(
        self, answers: Mapping[str, str], vocabulary: Vocabulary, settings: Settings, new_checker: Callable[[], Checks]
    ) -> None:
        self.answers = answers
        self.vocabulary = vocabulary
        self.settings = settings
        self._new_checker = new_checker
        self.draft = Draft()
        # How a sheet bears on those that run after it: the form that headings for groups of people take, as in
        # letters of a royal house, and the sheets whose headings it rules out.
        self.group_form: Subdivision | None = None
        self.overruled_sheets: set[str] = set()

    @cached_property
    def checker(self) -> Checks:
        """Made on demand: most runs need none, and it loads every sheet's checks."""
        return self._new_checker()

    def choose(self, question_id: str, rule: str, **asking: Unpack[Asking]) -> str:
        return self._answer(_question(question_id, rule, asking), asking)

    def choose_many(self, question_id: str, rule: str, **asking: Unpack[Asking]) -> list[str]:
        return _listed(self._answer(replace(_question(question_id, rule, asking), multiple=True), asking))

    def confirm(self, question_id: str, rule: str, **asking: Unpack[Asking]) -> bool:
        asking["options"] = [YES, NO]
        return self.choose(question_id, rule, **asking) == YES

    def text(self, question_id: str, rule: str, *kinds: Kind, **asking: Unpack[Asking]) -> str:
        return self._answer(replace(_question(question_id, rule, asking), free=True, kinds=kinds), asking)

    def texts(self, question_id: str, rule: str, *kinds: Kind, **asking: Unpack[Asking]) -> list[str]:
        question = replace(_question(question_id, rule, asking), free=True, kinds=kinds, multiple=True)
        return _listed(self._answer(question, asking))

    def detail(self, question_id: str, rule: str, *kinds: Kind, **asking: Unpack[Asking]) -> str:
        """A refinement that is left empty unless the cataloguer gives it."""
        asking.update({"options": [NONE], "suggested": NONE, "optional": True})
        answer = self.text(question_id, rule, *kinds, **asking)
        return "" if answer == NONE else answer

    def add(self, term: Term, rule: str, edited_from: str = "") -> None:
        self.add_as_it_is(self.proposal(term, rule, edited_from))

    def proposal(self, term: Term, rule: str, edited_from: str = "") -> Proposal:
        """Coded as the settings ask, and not yet in the draft."""
        heading = term.heading
        # The library may have the very heading that a pattern built, without our knowing it for one of its kind.
        if known := self.vocabulary.established(heading):
            source = min(term.source, known.source, key=lambda source: source.weakness)
            term = Term(heading, source, known.identifier or term.identifier)
        if any(code == "v" for code, _ in heading.subfields):
            self.note_ruling(FORM_CODE_RULING, "common.form-code")
            codes = {"v": self.settings.form_code}
            heading = heading._replace(subfields=tuple(Subfield(codes.get(c, c), v) for c, v in heading.subfields))
        if term.identifier and self.settings.identifiers == YES:
            heading = heading.plus(Subfield("0", term.identifier))
        return Proposal(heading.as_lemac(), rule, term.source, edited_from)

    def add_as_it_is(self, proposal: Proposal) -> None:
        if proposal.heading not in self.draft.headings:
            self.draft.proposals.append(proposal)

    def note(self, rule: str, message: str, **values: object) -> None:
        self.remark(Note(say(message, **values), rule))

    def note_ruling(self, number: int, rule: str) -> None:
        self.remark(Note(ruling(number), rule, number))

    def remark(self, note: Note) -> None:
        if note not in self.draft.notes:
            self.draft.notes.append(note)

    def topic(self, form: str) -> Term:
        """A main heading that a rule names or builds, in the library's form if it has one."""
        known = self.vocabulary.get(Kind.CLASS, form) or self.vocabulary.get(Kind.TOPIC, form)
        if known and (known.name == form or known.source is Source.LIBRARY):
            return Term.of(known)
        return Term.built("650", " 7", form)

    def subdivision(self, form: str) -> Subdivision:
        known = self.vocabulary.get(Kind.SUBDIVISION, form)
        return Subdivision.of(known) if known else Subdivision.built("x", form)

    def _answer(self, question: Question, asking: Asking) -> str:
        stored = self.answers.get(question.id, self.answers.get(question.topic))
        step = next((step for step in self.draft.steps if step.question.id == question.id), None)
        if step is None:
            step = _step(question, stored, asking.get("if_unknown", question.suggested))
            self.draft.steps.append(step)
        if stored == DONT_KNOW:
            outcome = "common.unknown-stops" if step.value is None else "common.unknown-assumed"
            self.note(question.rule, outcome, label=question.label, value=question.shown(step.value or ""))
        if step.value is None:
            raise Unanswered
        return step.value


def _step(question: Question, stored: str | None, if_unknown: str | None) -> Step:
    if stored == DONT_KNOW:
        return Step(question, if_unknown, answered=True)
    if stored is not None and question.accepts(answer := tidy(stored)):
        return Step(question, answer, answered=True)
    return Step(question, question.suggested, answered=stored == SUGGESTED and question.suggested is not None)


def _question(question_id: str, rule: str, asking: Asking) -> Question:
    about = asking.get("about", "")
    options = [
        _option(question_id, item, about, language()) if isinstance(item, str) else item
        for item in asking.get("options", ())
    ]
    suggested = asking.get("suggested")
    return Question(
        id=id_about(question_id, about),
        text=say(question_id, name=about),
        label=say(f"{question_id}.label", name=about),
        rule=rule,
        options=tuple(options),
        suggested=suggested,
        pattern=asking.get("pattern", Question.pattern),
        optional=asking.get("optional", False) and suggested is not None,
        about=about,
    )


@lru_cache(1024)
def _option(question_id: str, value: str, about: str, _language: str) -> Option:
    """The language is an argument so that it is part of the cache's key."""
    question_id = message_table(question_id).get("options-of", question_id)
    is_own = value in message_table(question_id).get("options", {})
    option = option_from(value, f"{question_id if is_own else 'common'}.options.{value}", about)
    if is_own and value in message_table("common.options"):
        return replace(option, words=option.words + option_from(value, f"common.options.{value}").words)
    return option


def option_from(value: str, message: str, about: str = "") -> Option:
    labels = in_both_languages(message_table(message), name=about)
    return Option(value, say(message, name=about), (message.replace(".options", ""),), labels)


def _listed(answer: str) -> list[str]:
    return [value for value in split_answer(answer) if value != NONE]
