"""The work that a question describes, put through its sheet's interview.

Only known names go in, by the sheet's `[case]` table, so no heading is built from the question's stray words.
"""

from typing import NamedTuple

from assistant.asking.evidence import Evidence
from assistant.asking.evidence.mentions import Mention
from assistant.asking.parsing.cues import Row, cue_file, listed
from assistant.asking.parsing.marks import Mark
from assistant.drafting.authority import run_authority
from assistant.drafting.running import run_interview
from assistant.interview.draft import Draft, Step
from assistant.interview.question import SHEETS, join_answer
from assistant.language.folding import fold
from assistant.marc.heading import Heading
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.matcher import Vocabulary

_KNOWN_NAMES = "*"


class Case(NamedTuple):
    draft: Draft
    given: list[Entry]  # the names that the interview was told
    told: list[Mark]  # the words that gave it an answer

    @property
    def assumed(self) -> list[Step]:
        steps = (step for step in self.draft.assumed if not step.question.optional)
        return [step for step in steps if step.value not in listed("goes-without-saying")]

    def holds(self, entry: Entry) -> bool:
        # A people may be there by its adjective: Nord-americans d'origen grec.
        adjective = entry.kind is Kind.NATIONALITY and f"d'origen {entry.fact('masculine')}"
        return any(is_part_of([entry], one) or (adjective and adjective in one.name) for one in self.draft.headings)


def is_part_of(entries: list[Entry], heading: Heading, *, first: bool = False) -> bool:
    """Whether the heading has them all, in this order. With `first`, it has to start with them."""
    parts = iter(fold(part) for part in heading.display.split("--"))
    names = [{fold(entry.name), fold(entry.name.partition(" (")[0])} for entry in entries]
    if first and fold(heading.name) not in names[0]:
        return False
    return all(any(part in name for part in parts) for name in names)


def case_of(evidence: Evidence, rule: str, vocabulary: Vocabulary) -> Case | None:
    """None unless the question says enough, and nothing that it names is left out of account."""
    sheet, _, name = rule.partition(".")
    table = dict(cue_file(sheet).get("case", {}))
    evidence = evidence._replace(mentions=names_in(evidence))
    if not table or rule in listed("about-no-work") or not evidence.query.has(*table.pop("when")):
        return None
    if evidence.query.has("namesake"):
        return None
    answers, given, told = {SHEETS: sheet}, list[Entry](), list[Mark]()
    for question, rows in table.items():
        answer, entries, marks = _answer(evidence, rows)
        answers |= {question: answer} if answer else {}
        given += entries
        told += [mark for mark in marks if mark.concept != "starting"]  # a default answer takes in no word
    case = Case((run_authority if name == "authority" else run_interview)(answers, vocabulary), given, told)
    is_guess = any(step.question.id.partition(":")[0] in listed("never-assumed") for step in case.draft.assumed)
    left_out = [mention for mention in evidence.mentions if not _is_heeded(mention, case, evidence)]
    return None if case.draft.open or is_guess or (left_out and name != "authority") else case


def names_in(evidence: Evidence) -> list[Mention]:
    """Not those that are only words of a pattern, as "Nord-americans" is before "d'origen"."""
    return [mention for mention in evidence.mentions if not evidence.query.at("americans-word", mention.span.start)]


def _answer(evidence: Evidence, rows: list[str]) -> tuple[str, list[Entry], list[Mark]]:
    for outcome, condition in map(Row.of, rows):
        marks = evidence.query.where(condition)
        if marks is not None and _KNOWN_NAMES not in outcome:
            return outcome, [], marks
        named = [one for one in evidence.mentions if any(mark[:2] == one.span[:2] for mark in marks or ())]
        # What is proposed is on trial, so it answers the interview only where the description says nothing.
        described = [one for one in named if not evidence.query.at("on-trial", one.span.start)]
        if entries := [entry for _, entry in described or named]:
            names = dict.fromkeys(outcome.replace(_KNOWN_NAMES, entry.name) for entry in entries)
            return join_answer(list(names)), entries, marks or []
    return "", [], []


def _is_heeded(mention: Mention, case: Case, evidence: Evidence) -> bool:
    entry = mention.entry
    is_aside = entry.kind is not Kind.PLACE and evidence.query.at("aside-from-the-case", mention.span.start)
    return is_aside or entry in case.given or case.holds(entry) or evidence.query.at("on-trial", mention.span.start)
