"""From a question to its answer."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from assistant.asking import wording
from assistant.asking.browsing import browse
from assistant.asking.casework import Case, case_of
from assistant.asking.deciding.accounting import Account, twists
from assistant.asking.deciding.ranking import CLEAR_SIGNS, Candidate, likely_rules
from assistant.asking.deciding.verdicts import Verdict, objecting_rule, verdict_on
from assistant.asking.evidence import Evidence, read_question
from assistant.asking.following import completed, is_fragment, with_subject
from assistant.asking.glossary import all_terms, term_asked
from assistant.asking.parsing.cues import RULE_FILES, cue_file
from assistant.asking.parsing.query import Query
from assistant.asking.recognising import asks_only
from assistant.asking.working_out import draft_asked, draft_lines, example_lines, found_lines
from assistant.language.folding import tidy
from assistant.messages import say
from assistant.rules import COMMON, rules_of, sheet_title
from assistant.vocabulary.matcher import Vocabulary

LONGEST_QUESTION = 1000
# With signs this faint, a question about "the rules" is about the whole sheet.
_FAINT_SIGNS = 3
# With signs this strong, a question needs no work in hand to tell its rule: "quants $z puc posar?".
_SELF_SUFFICIENT = 8
_TIE = 0.5


class RuleAnswer(NamedTuple):
    text: str
    verdict: str | None = None  # "yes" or "no"
    rules: tuple[str, ...] = ()  # best first
    question: str = ""  # in full, for a follow-up to build on; empty when declined
    is_guess: bool = False  # the question showed its sheet, but hardly which rule

    @property
    def answer(self) -> str | None:
        return self.text if self.question else None


def answer_question(
    text: str, vocabulary: Vocabulary, previous: RuleAnswer | None = None, *, sheets: Sequence[str] = ()
) -> RuleAnswer:
    """`sheets` are those of the work in hand, which a question that names no subject is about."""
    if len(text) > LONGEST_QUESTION:
        return RuleAnswer(say("ask.too-long", limit=LONGEST_QUESTION))
    evidence = read_question(tidy(text), vocabulary)
    followed = _follow_up(evidence, previous, vocabulary) if previous and previous.rules else None
    return (
        followed
        or _definition(evidence.query)
        or _on_the_work_in_hand(evidence, sheets, vocabulary)
        or _on_its_own(evidence, vocabulary)
        or _declined(evidence.query)
    )


def _on_its_own(evidence: Evidence, vocabulary: Vocabulary) -> RuleAnswer | None:
    """A bare word is taken for a name only when the question shows no sheet without it."""
    answer = _by_the_rules(evidence, vocabulary)
    if answer and (answer.verdict or not answer.rules[0].startswith(COMMON) or not evidence.query.has("stray")):
        return answer
    return _by_the_rules(read_question(evidence.query.text, vocabulary, loosely=True), vocabulary) or answer


def _on_the_work_in_hand(evidence: Evidence, sheets: Sequence[str], vocabulary: Vocabulary) -> RuleAnswer | None:
    """The rule alone: a yes or a no would be read as said of that work, of which we are told nothing."""
    query = evidence.query
    if not sheets or query.has("subject|typed-heading|elsewhere|other-subject"):
        return None
    strong = [candidate for candidate in likely_rules(evidence) if candidate.signs >= _SELF_SUFFICIENT]
    if not all(candidate.rule.startswith(COMMON) for candidate in strong):
        return None
    for sheet in (key for key in sheets if key in RULE_FILES):
        candidates = likely_rules(read_question(f"{sheet_title(sheet)}. {query.text}", vocabulary))
        if candidates and candidates[0].signs >= _FAINT_SIGNS and candidates[0].rule.startswith(sheet):
            return _answer(query, [wording.rule_line(candidates[0].rule)], [candidates[0].rule])
    return None


def _follow_up(evidence: Evidence, previous: RuleAnswer, vocabulary: Vocabulary) -> RuleAnswer | None:
    query = evidence.query
    for concept, lines in (("example", wording.further_example_lines), ("why|citation", wording.reason_lines)):
        if asks_only(query, concept):
            return previous._replace(text="\n".join(lines(previous.rules[0])), verdict=None)
    if query.unknown_words()[1:] or query.has("elsewhere|other-subject") or _definition(query):
        return None
    earlier = read_question(previous.question, vocabulary).query
    if is_fragment(query):
        whole = read_question(completed(query, earlier)[:LONGEST_QUESTION], vocabulary)
        return _definition(whole.query) or _by_the_rules(whole, vocabulary)
    if query.has("subject"):
        return None
    return _by_the_rules(read_question(with_subject(query, earlier), vocabulary), vocabulary)


def _definition(query: Query) -> RuleAnswer | None:
    if asks_only(query, "glossary"):
        return _answer(query, [say("ask.glossary", terms=", ".join(term.name for term in all_terms()))], ())
    term = term_asked(query)
    return _answer(query, wording.term_lines(term), term.rules) if term else None


def _by_the_rules(evidence: Evidence, vocabulary: Vocabulary) -> RuleAnswer | None:
    query, candidates = evidence.query, likely_rules(evidence)
    if (draft := draft_asked(evidence, vocabulary)) and not twists(query, "", is_approval=False):
        rules = [candidate.rule for candidate in candidates[:1] if candidate.signs >= CLEAR_SIGNS]
        rules += [proposal.rule for proposal in draft.proposals]
        return _answer(query, [*draft_lines(draft), wording.rule_line(rules[0])], rules)
    if candidates and candidates[0].signs < _FAINT_SIGNS and query.has("overview"):
        sheet = candidates[0].rule.partition(".")[0]
        return _answer(query, [browse(sheet)], (listed.id for listed in rules_of(sheet)))
    return _from_rule(evidence, candidates, vocabulary) if candidates else None


def _from_rule(evidence: Evidence, candidates: list[Candidate], vocabulary: Vocabulary) -> RuleAnswer:
    case_for = cache(lambda rule: case_of(evidence, rule, vocabulary))
    candidates = _objector_first(evidence, candidates, case_for)
    best, *others = (candidate.rule for candidate in candidates)
    broken = [fault.rule for typed in evidence.headings for fault in typed.faults]
    query, case = evidence.query, case_for(best)
    verdict, account = _agreed_verdict(evidence, candidates, case), Account(query, best, case)
    unweighed = account.against(refusal=verdict.refuses) if verdict else account.shifting() if case else []
    grounds = verdict.grounds if verdict else ""
    twisted = twists(query, grounds, is_approval=bool(verdict and not verdict.refuses))
    # A count, or the heading for a work that may be another, would be a verdict by another name.
    is_sure = not set(unweighed) & set(account.shifting()) and not (twisted and (verdict or case or evidence.counts))
    found = found_lines(evidence, best) if is_sure and not (unweighed and evidence.counts) else []
    examples = example_lines(evidence, best, case, vocabulary) if is_sure else []
    lines = [*found, wording.rule_line(best), *examples]
    lines += [wording.other_rule_line(other) for other in others if other not in broken]
    if unknown := [query.words[number].text for number in unweighed if number not in twisted]:
        verdict, lines = None, [wording.unweighed_line(unknown), *lines]
    elif verdict and twisted:
        verdict, lines = None, [say("ask.twisted"), *lines]
    elif verdict:
        lines[0] = f"{wording.verdict_line(verdict)} {lines[0]}"
    answer = _answer(query, lines, [best, *others, *broken])
    return answer._replace(verdict=verdict.word if verdict else None, is_guess=candidates[0].signs < _FAINT_SIGNS)


def _objector_first(
    evidence: Evidence, candidates: list[Candidate], case_for: Callable[[str], Case | None]
) -> list[Candidate]:
    """When the likeliest rule allows what another refuses, that other is the answer."""
    best = candidates[0]
    case = case_for(best.rule)
    verdict = verdict_on(evidence, best.rule, case)
    if verdict:
        objector = objecting_rule(verdict, evidence, best.rule, case)
        return [best._replace(rule=objector)] if objector else candidates
    # Or when it has nothing to say, and one as likely refuses.
    other = candidates[-1].rule
    verdict = verdict_on(evidence, other, case_for(other))
    objects = verdict and verdict.refuses and not Account(evidence.query, other, case_for(other)).left
    return candidates[::-1] if objects else candidates


def _agreed_verdict(evidence: Evidence, candidates: list[Candidate], case: Case | None) -> Verdict | None:
    """None when an equally likely rule refuses what this one allows."""
    best = verdict_on(evidence, candidates[0].rule, case)
    others = (verdict_on(evidence, tied.rule) for tied in candidates[1:] if tied.score > candidates[0].score - _TIE)
    return best if best and (best.refuses or not any(other and other.refuses for other in others)) else None


def _answer(query: Query, lines: list[str], rules: Iterable[str]) -> RuleAnswer:
    return RuleAnswer("\n".join(lines), None, tuple(dict.fromkeys(rules)), query.text)


def _declined(query: Query) -> RuleAnswer:
    """Names the manual's sheet for the matter, if ours mention one."""
    for number, conditions in cue_file("elsewhere")["other-sheets"].items():
        if query.has(*conditions):
            return RuleAnswer(say("ask.other-sheet", number=number, subject=say(f"ask.sheets.{number}")))
    return RuleAnswer(say("ask.not-understood" if query.has("subject doing !elsewhere") else "ask.outside"))
