"""What the rules themselves give for the case in a question: a heading's faults, a count, a form, a whole set."""

from collections.abc import Iterator

from assistant.asking.casework import Case
from assistant.asking.evidence import Evidence
from assistant.asking.evidence.headings import TypedHeading
from assistant.asking.evidence.numbers import LIMITS, MANY
from assistant.asking.parsing.cues import listed, rule_cues
from assistant.asking.parsing.marks import Mark
from assistant.asking.wording import further_example_lines, stock_example_lines
from assistant.drafting.running import run_interview
from assistant.drafting.understanding import understand
from assistant.interview.draft import Draft
from assistant.interview.question import SHEETS, join_answer
from assistant.language.folding import fold
from assistant.marc.heading import Heading
from assistant.messages import say
from assistant.vocabulary.entry import Kind, Source
from assistant.vocabulary.matcher import Vocabulary

_NAMED_KINDS = {"dynasties": Kind.DYNASTY, "characters": Kind.CHARACTER, "marian": Kind.ADVOCATION}


def found_lines(evidence: Evidence, rule: str) -> list[str]:
    if evidence.headings:
        return [line for typed in evidence.headings for line in _checked(typed, is_alone=len(evidence.headings) == 1)]
    return list(dict.fromkeys([*_counted(evidence, rule), *_subdivisions(evidence, rule), *_forms(evidence, rule)]))


def example_lines(evidence: Evidence, rule: str, case: Case | None, vocabulary: Vocabulary) -> list[str]:
    """The asker's own headings, unless there are none or the answer has shown them already; else the rule's."""
    is_mended = any(map(_fixes, evidence.headings))
    if is_mended or (not evidence.headings and _forms(evidence, rule)):
        return []
    if not case and evidence.query.has(rule_cues(rule).get("further", "")):
        return further_example_lines(rule)
    if not case:
        own = _forms_named(evidence, rule) if rule in listed("about-a-name") else _party(evidence, rule, vocabulary)
        return own or stock_example_lines(rule, has_own_work=evidence.query.has("particulars"))
    fields = [_sourced(proposal.heading, proposal.source) for proposal in case.draft.proposals]
    assumed = "; ".join(f"{step.question.label}: {step.question.shown(step.value or '')}" for step in case.assumed)
    lines = [say("ask.draft"), *fields] if fields else [say("ask.no-heading")]
    return [*lines, say("ask.assumed", answers=assumed)] if assumed else lines


def draft_asked(evidence: Evidence, vocabulary: Vocabulary) -> Draft | None:
    """For "what headings do I give to…", when the work is named well enough to have some."""
    query = evidence.query
    asking = query.where("asks-for-a-set")
    if not asking:
        return None
    before, after = Mark(0, asking[0].start), Mark(asking[-1].end, len(query.words))
    while after.start < after.end and query.at("leads-to-work", after.start):
        after = Mark(after.start + 1, after.end)
    for span in (after, before):
        answers = understand(query.typed(span), vocabulary) if span.start < span.end else {}
        if answers and (draft := run_interview(answers, vocabulary)).proposals:
            return draft
    return None


def draft_lines(draft: Draft) -> list[str]:
    fields = [_sourced(proposal.heading, proposal.source) for proposal in draft.proposals]
    return [say("ask.draft"), *fields, say("ask.draft-hint")]


def _checked(typed: TypedHeading, *, is_alone: bool) -> list[str]:
    if not typed.faults and is_alone:
        return [say("ask.lacks-source")] if typed.lacks_source else []
    if not typed.faults:
        return [say("ask.passes", heading=typed.heading.display)]
    message = " ".join(fault.message for fault in typed.faults)
    lines = [message if is_alone else say("ask.fault", heading=typed.heading.display, message=message)]
    return lines + [say("ask.mended", field=fix) for fix in _fixes(typed)[:1]]


def _fixes(typed: TypedHeading) -> list[Heading]:
    """None if an error would remain: the field could not be used, however it were written."""
    is_beyond_mending = any(fault.severity == "error" and not fault.fix for fault in typed.faults)
    return [] if is_beyond_mending else [fault.fix for fault in typed.faults if fault.fix]


def _counted(evidence: Evidence, rule: str) -> list[str]:
    if rule not in listed("about-counts") or evidence.query.has("more-than|at-most|limit"):
        return []
    roles = ("addressees",) if rule == "letters.addressees" else ("writers", "focus")
    counts = [(role, count) for role, count in evidence.counts.items() if count < MANY and role in roles]
    return [say(f"ask.{role}.{'fit' if count <= LIMITS[role] else 'too-many'}", count=count) for role, count in counts]


def _subdivisions(evidence: Evidence, rule: str) -> Iterator[str]:
    for span, entry in evidence.mentions if rule in listed("about-subdivisions") else ():
        if entry.kind is not Kind.SUBDIVISION or not entry.fact("under"):
            continue
        if fold(evidence.query.typed(span)) != fold(entry.name):
            yield say("ask.subdivision-form", name=entry.name)
        if rule == "dynasties.subdivisions" and "family" not in entry.values("under"):
            yield say("ask.unlisted", name=entry.name)
        elif evidence.query.has("somewhere") and rule != "marian.subdivisions":
            yield say("ask.takes-place" if entry.has("takes_place") else "ask.takes-no-place", name=entry.name)


def _forms(evidence: Evidence, rule: str) -> list[str]:
    return _forms_named(evidence, rule) if rule in listed("about-forms") else []


def _forms_named(evidence: Evidence, rule: str) -> list[str]:
    kind = _NAMED_KINDS[rule.partition(".")[0]]
    sure = (entry for span, entry in evidence.mentions if not evidence.query.at("namesake", span.start))
    entries = {entry.heading: entry for entry in sure if entry.kind is kind}
    forms = [_sourced(heading.as_lemac(), entry.source) for heading, entry in entries.items()]
    return [say("ask.form", count=len(forms)), *forms] if forms else []


def _party(evidence: Evidence, rule: str, vocabulary: Vocabulary) -> list[str]:
    """The writers or addressees asked about, when they are known and named though the other side is not."""
    role, query = rule.removeprefix("letters."), evidence.query
    if rule not in listed("about-counts") or not query.has(f"{role}-known {role}-fit !faulty-heading"):
        return []
    names = [entry.name for span, entry in evidence.mentions if query.at(f"{role}-known", span.start)]
    answers = {SHEETS: "letters", "letters.writers": "many", "letters.addressees": "many", rule: join_answer(names)}
    proposals = [one for one in run_interview(answers, vocabulary).proposals if one.rule == rule]
    forms = [_sourced(one.heading, one.source) for one in proposals]
    return [say("ask.form", count=len(forms)), *forms] if forms else []


def _sourced(heading: Heading, source: Source) -> str:
    return say("ask.sourced", field=heading, source=say(f"app.source.{source}"))
