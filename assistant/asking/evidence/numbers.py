"""The numbers in a question: indicators, and how many write or receive the letters."""

import re

from assistant.asking.parsing.cues import listed
from assistant.asking.parsing.marks import Mark
from assistant.asking.parsing.query import Query
from assistant.sheets.letters.limits import MOST_ADDRESSEES, MOST_IN_FOCUS, MOST_WRITERS

LIMITS = {"writers": MOST_WRITERS, "addressees": MOST_ADDRESSEES, "focus": MOST_IN_FOCUS}
MANY = 999
_PAIR = re.compile(r"(?:[16]\d\d|indica\w+(?: [a-z]+){0,9}) ([0-9#]) ?(?:(?:i|y|and) )?([0-9#])\b")
_REACH = 3


def mark_numbers(query: Query, sizes: dict[str, int]) -> dict[str, int]:
    """Returns the counts, by the keys of `LIMITS`. `sizes` are those of the parties that no number gives."""
    _mark_indicators(query)
    counts: dict[str, int] = {}
    for span, value in _numbers(query):
        for concept in ("number", {1: "just-one", 2: "just-two"}.get(value, "three-or-more")):
            query.add(concept, span)
        if role := _counted(query, span):
            if counts.get(role, value) != value and MANY not in (counts[role], value):
                query.add("recounted", span)
            counts[role] = max(value, counts.get(role, 0)) if counts.get(role) != MANY else value
            query.add(f"{role}-counted", span)
    for role, size in sizes.items():
        if role not in counts and (size > 1 or query.has(f"{role}-again")):
            counts[role] = size
            query.add(f"{role}-counted", query.find(f"among-{role}")[0])
    for role, count in counts.items():
        span = query.find(f"{role}-counted")[0]
        query.add(f"{role}-fit" if count <= LIMITS[role] else f"{role}-too-many", span)
        if count in (1, LIMITS[role]):
            query.add(f"{role}-single" if count == 1 else f"{role}-at-limit", span)
    return counts


def _mark_indicators(query: Query) -> None:
    folded = " ".join(word.folded for word in query.words)
    digits = [Mark(n, n + 1) for n, word in enumerate(query.words) if re.fullmatch("[0-9#]{1,2}", word.folded)]
    if found := _PAIR.search(folded):
        span = Mark(folded[: found.start(1)].count(" "), folded[: found.end()].count(" ") + 1)
        _add_indicator(query, "first", found[1], span)
        _add_indicator(query, "second", found[2], span)
        return
    for span in digits if not query.has("letters|indicator") else ():
        if (pair := query.words[span.start].folded) in listed("indicator-pairs"):
            _add_indicator(query, "first", pair[0], span)
            _add_indicator(query, "second", pair[1], span)
    for span in (*digits, *query.find("blank")):
        named = sorted(query.find("indicator"), key=lambda mark: (mark.start > span.start, span.distance(mark)))
        value = "#" if span.concept else query.words[span.start].folded
        if query.at("tag", span.start - 1) and query.at("closing", span.start) and len(value) == 1:
            _add_indicator(query, "first", value, span)
        elif named and len(value) == 1:
            position = named[0].concept.removesuffix("-indicator")
            likeliest = "second" if value in "47" else "first"
            _add_indicator(query, position if position in ("first", "second") else likeliest, value, span)


def _add_indicator(query: Query, position: str, value: str, span: Mark) -> None:
    known = "0123" if position == "first" else "7"
    query.add(f"{position}-{'blank' if value == '#' else value if value in known else 'other'}", span)
    query.add("indicator-value", span)


def _numbers(query: Query) -> list[tuple[Mark, int]]:
    """In words, the concepts `n1`, `n2`…; in digits, those that are no tag or the like."""
    found = [(mark, int(mark.concept[1:])) for mark in query.marks if re.fullmatch("n[0-9]+", mark.concept)]
    found += [(mark, MANY) for mark in query.find("many")]
    for number, word in enumerate(query.words):
        is_a_year = number and query.words[number - 1].folded in listed("before-a-year")
        if re.fullmatch("[0-9]{1,3}", word.folded) and not (query.at("no-count", number) or is_a_year):
            found.append((Mark(number, number + 1), int(word.folded)))
    above = {mark.end for mark in query.find("more-than")}
    below = {mark.end for mark in query.find("fewer-than")}
    return sorted((span, value + (span.start in above) - (span.start in below)) for span, value in found)


def _counted(query: Query, span: Mark) -> str:
    """Whom a number counts: by the noun after it, else by the last role before it."""
    nouns = [mark for mark in query.find("role|countable") if span.start < mark.end and mark.start - span.end < _REACH]
    nouns = [mark for mark in nouns if not any(word.opens_clause for word in query.words[span.end : mark.start + 1])]
    noun = nouns[0].concept if nouns else ""
    before = [mark for mark in query.find("role|focus") if mark.start <= span.start]
    is_pronoun = query.at("both", span.start) and not query.at("party", span.start) and not query.at("role", span.end)
    if is_pronoun or (noun and not query.at("role|person|people|name", nouns[0].end - 1)):
        return ""
    is_first = not query.has("writers-counted|addressees-counted|several")
    if before and before[-1].concept == "focus" and span.distance(before[-1]) <= 2 * _REACH:
        return "focus"
    if query.has("focus") and not is_first and noun != "addressee":
        return "focus"
    for role in ("writers", "addressees"):
        if query.at(f"among-{role}", span.start):
            return role
    if query.at("from", span.start - 1) and query.has("among-addressees !among-writers"):
        return "writers"
    if not query.at("role", span.end) and query.has("letters") and _follows_towards(query, span):
        return "addressees"
    roles = [mark for mark in nouns[:1] if query.at("role", mark.end - 1)] or before[-1:] or query.find("role")[:1]
    if not roles:
        return "writers" if query.has("letters|exchange") else ""
    return "addressees" if roles[0].concept in ("addressee", "sent-to") else "writers"


def _follows_towards(query: Query, span: Mark) -> bool:
    """As in "cartes als seus tres fills", but not "fins a tres" or "pongo a los tres"."""
    marks = [mark for mark in query.find("towards>number") if mark.end == span.end]
    return any(not query.at("limit|at-most|assign|name|only", mark.start - 1) for mark in marks)
