"""The headings that are typed inside a question, and what the checker finds in them."""

import re
from collections.abc import Iterator
from itertools import takewhile
from typing import NamedTuple

from assistant.asking.evidence.mentions import Mention
from assistant.asking.evidence.respelling import is_in_one_case, respelt
from assistant.asking.evidence.runs import run_text, runs_of_names
from assistant.asking.parsing.marks import Mark
from assistant.asking.parsing.query import Query
from assistant.checking.checker import Checker
from assistant.interview.checks.finding import Finding, Severity
from assistant.language.folding import capitalised, fold
from assistant.marc.heading import Heading
from assistant.marc.notation import read_field, read_subfields
from assistant.vocabulary.matcher import Vocabulary

_CODED = re.compile(r"(=?\b[16]\d\d[ 0-9#_\\]{1,6})?(?:\$\$?|[‡ǂ|])a ?[^\W\d].*?[$‡ǂ|]2 ?lemac")
_CODING = re.compile(r"=?\b[16]\d\d {0,2}[0-9#_\\ ] ?[0-9#_\\] *(?:(?:\$\$?|[‡ǂ|])a ?)?$")
_MOST_HEADINGS = 4


class TypedHeading(NamedTuple):
    span: Mark
    heading: Heading
    findings: tuple[Finding, ...]
    lacks_source: bool  # it was coded, but for its `$2`

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity is not Severity.NOTE]


def typed_headings(query: Query, mentions: list[Mention], vocabulary: Vocabulary) -> list[TypedHeading]:
    """Only those that the question asks about, not the names that it merely uses."""
    coded = list(_coded(query))
    runs = [run for run in runs_of_names(query) if not any(run.overlaps(span) for span, _ in coded)]
    runs = [run for run in runs if _is_asked(query, run)]
    if not coded and not runs:
        return []
    checker = Checker(vocabulary)
    headings = [(span, _read(text, "", checker)) for span, text in coded]
    for run in runs:
        coding = _coding_before(query, run)
        start = sum(word.offset < query.words[run.start].offset - len(coding) for word in query.words)
        text = respelt(run_text(query, run), run, query, mentions)
        headings.append((Mark(start, run.end), _read(text, coding, checker)))
    if is_in_one_case(query.text):
        headings = [(span, _with_capitals(heading, checker)) for span, heading in headings]
    return [
        TypedHeading(span, heading, tuple(checker.check_record([heading])), _lacks_source(query.typed(span)))
        for span, heading in sorted(headings)[:_MOST_HEADINGS]
    ]


def _coded(query: Query) -> Iterator[tuple[Mark, str]]:
    for found in _CODED.finditer(query.text):
        numbers = [n for n, word in enumerate(query.words) if found.start() <= word.offset < found.end()]
        if numbers:
            yield Mark(numbers[0], numbers[-1] + 1), found[0]


def _read(text: str, coding: str, checker: Checker) -> Heading:
    """Whoever quotes a field without its `$2` is not asking about that."""
    subfields = read_subfields(text)
    if field := read_field(f"{coding}{text}") if "--" not in text else None:
        return field if field.first("2") or field.tag[0] == "1" else field.plus(*read_subfields("$2lemac"))
    parts = (capitalised(value) for code, value in subfields if code in "avxyz")
    heading = checker.code_typed("--".join(parts) if len(subfields) > 1 else capitalised(text.removeprefix("$a")))
    tagged = read_field(f"{coding.partition('$')[0]} $a-") if coding else None
    return heading._replace(tag=tagged.tag, indicators=tagged.indicators) if tagged else heading


def _lacks_source(text: str) -> bool:
    field = read_field(text)
    return bool(field and field.tag[0] == "6" and not field.first("2"))


def _with_capitals(heading: Heading, checker: Checker) -> Heading:
    mended = checker.mended(heading)
    return mended if fold(str(mended)) == fold(str(heading)) else heading


def _coding_before(query: Query, run: Mark) -> str:
    found = _CODING.search(query.text[: query.words[run.start].offset])
    return found[0] if found else ""


def _is_asked(query: Query, run: Mark) -> bool:
    inside = [mark for mark in query.marks if run.covers(mark)]
    rest, text = query.without(inside), query.typed(run)
    if _coding_before(query, run):
        return True
    if all(query.at("pattern-word", number) for number in range(run.start, run.end)) or _ends_in_a_choice(query, run):
        return False
    if rest.has("tracing") or "[" in query.words[run.start].gap or not query.at("main-heading", run.start):
        return False
    if any(run.covers(mark) for mark in query.find("dashed|code")):
        return True
    if rest.has("about-its-use") or ("," not in text and "(" not in text and not query.at("patterned", run.start)):
        return False
    before = Mark(run.start - 1, run.start)
    is_offered = any(before.overlaps(mark) for mark in rest.find("offering"))
    # "Mare de Déu del Remei: Remei, Mare de Déu del?"
    is_turned = "," in text and query.words[run.start].folded in (word.folded for word in query.words[: run.start])
    return query.words[run.start].quoted or is_offered or is_turned or _is_judged(rest, run)


def _ends_in_a_choice(query: Query, run: Mark) -> bool:
    """ "Els Tudor, dinastia o casa?" names a line and then two patterns."""
    is_set_off = "," in query.words[run.end - 1].gap and query.at("pattern-word", run.end - 1)
    return is_set_off and query.at("or", run.end) and query.at("pattern-word|house", run.end + 1)


def _is_judged(query: Query, run: Mark) -> bool:
    """By the words after it, unless they ask about something else: "… los españoles en México. ¿Vale «…»?"."""
    after = Mark(run.end, run.end + 2)
    judging = [mark for mark in query.find("correct|faulty|or") if after.overlaps(mark)]
    if not judging or judging[0].concept == "or" or not query.words[run.end].opens_clause:
        return bool(judging)
    clause = takewhile(lambda n: not query.words[n].opens_clause, range(judging[0].end, len(query.words)))
    return all(query.at("frame|as-it-is|how", number) for number in clause)
