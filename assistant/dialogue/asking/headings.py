"""The headings that are typed inside a question, and what the checker finds in them."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from assistant.dialogue.asking.cues import listed
from assistant.dialogue.asking.marks import Mark
from assistant.dialogue.asking.query import Query
from assistant.marc.heading import Heading
from assistant.marc.notation import read_field, read_subfields
from assistant.sheets.checking.checker import Checker
from assistant.sheets.checking.finding import Finding, Severity
from assistant.vocabulary.folding import capitalised
from assistant.vocabulary.matcher import Vocabulary

_CODED = re.compile(r"(=?\b[16]\d\d[ 0-9#_\\]{1,6})?(?:\$\$?|[‡ǂ|])a ?[^\W\d].*?[$‡ǂ|]2 ?lemac")
_CODING = re.compile(r"=?\b[16]\d\d ?[0-9#_\\ ] ?[0-9#_\\] *(?:(?:\$\$?|[‡ǂ|])a ?)?$")
_WITHIN = re.compile(r"[\s,.:()'\-–—]*")
_MOST_HEADINGS = 4


class TypedHeading(NamedTuple):
    span: Mark
    heading: Heading
    findings: tuple[Finding, ...]

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity is not Severity.NOTE]


def typed_headings(query: Query, vocabulary: Vocabulary) -> list[TypedHeading]:
    """Only those that the question asks about, not the names that it merely uses."""
    coded = list(_coded(query))
    runs = [run for run in _runs(query) if not any(run.overlaps(span) for span, _ in coded) and _is_asked(query, run)]
    if not coded and not runs:
        return []
    checker = Checker(vocabulary)
    headings = [(span, _read(text, "", checker)) for span, text in coded]
    headings += [(run, _read(_text(query, run), _coding_before(query, run), checker)) for run in runs]
    return [
        TypedHeading(span, heading, tuple(checker.check_record([heading])))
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


def _coding_before(query: Query, run: Mark) -> str:
    found = _CODING.search(query.text[: query.words[run.start].offset])
    return found[0] if found else ""


def _text(query: Query, run: Mark) -> str:
    text = query.typed(run)
    closing = query.text[query.words[run.end - 1].end :][:1]
    return (
        text + closing
        if closing in ")'"
        and (text.count("(") > text.count(")") or (closing == "'" and query.words[run.end - 1].folded in ("d", "l")))
        else text
    )


def _runs(query: Query) -> Iterator[Mark]:
    """Stretches of names and subdivisions, with the particles and dashes that join them."""
    start = 0
    while start < len(query.words):
        end = start + 1
        if _is_name(query, start) and not query.words[start].dashed:
            end = _run_end(query, start)
            yield Mark(start, end)
        start = end


def _run_end(query: Query, start: int) -> int:
    end = start + 1
    for number in range(start + 1, len(query.words)):
        word = query.words[number]
        is_loose_dash = (
            word.dashed and word.gap[0] == " " and word.gap[-1] != " " and not query.at("inverted-tail", number - 1)
        )
        if not _WITHIN.fullmatch(word.gap) or is_loose_dash or word.follows_stop:
            break
        is_subfield = query.at("code", number) or query.at("code", number - 1)
        if word.dashed or is_subfield or _is_name(query, number) or _is_dates(query, number):
            end = number + 1
        elif word.folded not in listed("joining") or "," in word.gap:
            break
        elif word.folded in listed("particles") and end == number and _is_inverted(query, Mark(start, end)):
            end = number + 1
    return end - query.at("code", end - 1)


def _is_inverted(query: Query, span: Mark) -> bool:
    """Then a last particle is the heading's own: "Romanov, Casa de"."""
    last_part = re.split(r"--|[—–$]", query.typed(span))[-1]
    return "," in last_part and "(" not in last_part.rpartition(",")[2]


def _is_name(query: Query, number: int) -> bool:
    word = query.words[number]
    is_capital = word.capital and not word.opens_sentence and word.text != "I" and not query.text.isupper()
    return (is_capital and not query.at("rule|field", number)) or query.at("heading-word", number)


def _is_dates(query: Query, number: int) -> bool:
    return (query.words[number].folded.isdecimal() or query.at("era", number)) and not query.at("tag", number)


def _is_asked(query: Query, run: Mark) -> bool:
    inside = [mark for mark in query.marks if run.covers(mark)]
    rest, text = query.without(inside), query.typed(run)
    if rest.has("tracing") or "[" in query.words[run.start].gap or not query.at("main-heading", run.start):
        return False
    if _coding_before(query, run) or any(run.covers(mark) for mark in query.find("dashed|code")):
        return True
    if rest.has("about-its-use") or ("," not in text and "(" not in text and not query.at("patterned", run.start)):
        return False
    before, after = Mark(run.start - 1, run.start), Mark(run.end, run.end + 2)
    is_offered = any(before.overlaps(mark) for mark in rest.find("offering"))
    return (
        query.words[run.start].quoted
        or is_offered
        or any(after.overlaps(mark) for mark in rest.find("correct|faulty|or"))
    )
