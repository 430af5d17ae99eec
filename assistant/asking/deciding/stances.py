"""How one rule sees what is asked, by the rows of its cues and by the checker."""

import re
from enum import StrEnum

from assistant.asking.evidence import Evidence
from assistant.asking.parsing.cues import Row, concepts_in, listed, rule_cues
from assistant.asking.parsing.marks import Mark
from assistant.asking.parsing.mood import Mood
from assistant.asking.parsing.query import Query


class Stance(StrEnum):
    REQUIRED = "required"
    RIGHT = "right"  # what is done as a rule
    OPTIONAL = "optional"
    WRONG = "wrong"
    OPEN = "open"  # it depends, or the sheet does not say


_TELLING_SIGN = 2
OPPOSITE = {Stance.REQUIRED: Stance.WRONG, Stance.RIGHT: Stance.WRONG, Stance.WRONG: Stance.REQUIRED}


def stance_of(evidence: Evidence, rule: str, mood: Mood) -> tuple[Stance, str]:
    """With the sample question of the row that decides, if a row does and not the checker."""
    query = evidence.query.without([*_turned_down(evidence.query), *_only_describing(evidence.query)])
    headings = [typed for typed in evidence.headings if query.at("typed-heading", typed.span.start)]
    if any(typed.faults for typed in headings) and not query.has("change"):
        return Stance.WRONG if all(typed.faults for typed in headings) else Stance.OPEN, ""
    is_noted = any(finding.rule == rule for typed in headings for finding in typed.findings)
    if headings and query.is_all("frame") and not is_noted:
        return Stance.RIGHT, ""
    rows = rows_of(rule)
    conditions = " ".join(row.condition for row in rows.values())
    has_strange_tag = any(tag.concept not in conditions for tag in query.find("tag=asked"))
    for sample, (stance, condition) in rows.items():
        if (stance == Stance.WRONG or not has_strange_tag) and (done := query.where(condition)) is not None:
            return _qualified(Stance(stance), query, condition, done), sample
    is_proposed = query.has("typed-heading=asked !if !change !stray=typed-heading") and not mood.omits
    return Stance.RIGHT if is_proposed else Stance.OPEN, ""


def proposal_in(evidence: Evidence) -> Query:
    return evidence.query.without(_turned_down(evidence.query))


def rows_of(rule: str) -> dict[str, Row]:
    return {sample: Row.of(text) for sample, text in rule_cues(rule).get("verdicts", {}).items()}


def heeded_by(rule: str) -> frozenset[str]:
    """The concepts that the rule's rows and telling signs know of."""
    signs = [sign for sign in map(Row.of, rule_cues(rule)["signs"]) if int(sign.outcome) >= _TELLING_SIGN]
    return concepts_in(" ".join(row.condition for row in (*rows_of(rule).values(), *signs)))


def _turned_down(query: Query) -> list[Mark]:
    """What follows "instead of" is not what the question proposes."""
    for instead in query.find("instead"):
        inside = {n for mark in query.find("typed-heading|named") for n in range(mark.start + 1, mark.end)}
        later = range(instead.end + 1, len(query.words))
        ends = (n for n in later if n not in inside and (query.words[n].opens_clause or query.at("setting", n)))
        span = Mark(instead.end, next(ends, len(query.words)))
        return [mark for mark in query.marks if span.covers(mark) and mark.concept not in listed("never-turned-down")]
    return []


def _only_describing(query: Query) -> list[Mark]:
    """Nor is the "només" of "va només dels fills, hi poso la casa?"."""
    if all(query.at("frame", mark.start) and not query.at("typed-heading", mark.start) for mark in query.find("asked")):
        return []
    return [mark for mark in query.marks if mark.concept in listed("manner") and not query.at("asked", mark.start)]


def _qualified(stance: Stance, query: Query, condition: str, done: list[Mark]) -> Stance:
    """A row answers only for what it names: a "without" or an "only" that it ignores may change everything."""
    named = set(re.findall(r"(?<![!\w-])[\w-]+", condition))
    for lack in query.find("without") if "without" not in named else ():
        lacked = (mark for mark in done + query.find("assign|write") if mark.start >= lack.end)
        if query.at("asked", lack.start) and any(query.only_small(lack.end, mark.start) for mark in lacked):
            stance = OPPOSITE.get(stance, stance)
        elif stance is not Stance.WRONG:
            return Stance.OPEN
    is_unheeded = any(query.has(f"{concept}=asked") for concept in listed("decisive") - named)
    return Stance.OPEN if is_unheeded and stance in (Stance.RIGHT, Stance.OPTIONAL) else stance
