"""Yes or no: how a rule sees what is asked, set against how it was asked."""

from typing import NamedTuple

from assistant.asking.casework import Case
from assistant.asking.deciding.accounting import Account
from assistant.asking.deciding.claims import fit_to_set
from assistant.asking.deciding.ranking import rules_in_play
from assistant.asking.deciding.stances import OPPOSITE, Stance, heeded_by, proposal_in, rows_of, stance_of
from assistant.asking.evidence import Evidence
from assistant.asking.parsing.cues import listed
from assistant.asking.parsing.mood import Mode, Mood


class Verdict(NamedTuple):
    mood: Mood
    stance: Stance
    holds: bool  # the answer to the question as if it had been put in the affirmative
    grounds: str  # the condition of the row that decides; empty if the checker or the work's set does

    @property
    def refuses(self) -> bool:
        """Whether the rule is against doing the thing, however that was asked."""
        return (self.stance is Stance.WRONG) != self.mood.omits

    @property
    def word(self) -> str | None:
        return None if self.mood.is_leading else "yes" if self.holds != self.mood.denies else "no"


def verdict_on(evidence: Evidence, rule: str, case: Case | None = None) -> Verdict | None:
    mood = evidence.mood
    if mood is None:
        return None
    stance, sample = stance_of(evidence, rule, mood)
    if case and not any(typed.faults for typed in evidence.headings):
        stance = _for_the_case(stance, rule, sample, evidence, case)
    if stance is not Stance.WRONG and _is_doubted(evidence):
        return None
    if mood.omits:
        stance = OPPOSITE.get(stance, stance)
    holds = _holds(stance, mood.mode)
    return None if holds is None else Verdict(mood, stance, holds, rows_of(rule)[sample].condition if sample else "")


def objecting_rule(verdict: Verdict, evidence: Evidence, rule: str, case: Case | None) -> str | None:
    """One broken rule makes a proposal wrong, so an approval has to pass them all, or be borne out by the set."""
    if verdict.refuses:
        return None
    if case and (fit := fit_to_set(proposal_in(evidence), evidence, case)).holds and fit.is_whole:
        return None
    for other in rules_in_play(evidence, rule):
        stance, sample = stance_of(evidence, other, verdict.mood)
        # The first rule has the last word on what it speaks of itself, as "direct order" in a reference.
        refused = evidence.query.where(rows_of(other)[sample].condition) if stance is Stance.WRONG and sample else None
        is_new = refused and not all(evidence.query.concepts_at(mark.start) & heeded_by(rule) for mark in refused)
        if is_new and not Account(evidence.query, other, None).against(refusal=True):
            return other
    return None


def _for_the_case(stance: Stance, rule: str, sample: str, evidence: Evidence, case: Case) -> Stance:
    """The set for the asker's own work decides what the rule's rows do not, and silences them where they differ."""
    query = proposal_in(evidence)
    fit = fit_to_set(query, evidence, case)
    by_set = Stance.OPEN if fit.holds is None or not fit.is_whole else Stance.RIGHT if fit.holds else Stance.WRONG
    if stance is Stance.OPEN:
        is_left_open = sample and rows_of(rule)[sample].outcome == Stance.OPEN
        return stance if is_left_open else by_set
    if stance is Stance.WRONG:
        return Stance.OPEN if by_set is Stance.RIGHT else stance
    if not sample:
        # The checker passes a heading that is well made, whatever the work.
        return stance if fit.holds or (fit.holds is None and query.is_all("frame")) else by_set
    return Stance.OPEN if fit.holds is False or fit.goes_beyond else stance


def _is_doubted(evidence: Evidence) -> bool:
    """Whether the checker has a note on a typed heading, which it makes when it cannot be sure of a fault."""
    notes = (finding for typed in evidence.headings for finding in typed.findings if finding not in typed.faults)
    return any(note.rule not in listed("notes-on-the-record") for note in notes)


def _holds(stance: Stance, mode: Mode) -> bool | None:
    if stance is Stance.OPEN:
        return None
    if mode is Mode.FAULTY:
        return stance is Stance.WRONG
    if stance is Stance.OPTIONAL and mode in (Mode.OBLIGED, Mode.MUST, Mode.SHOULD):
        return None if mode is Mode.SHOULD else False
    return stance is not Stance.WRONG
