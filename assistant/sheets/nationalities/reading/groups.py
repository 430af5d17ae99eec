"""Where a line names people by their nationality, and not a language or a cuisine."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from assistant.marc.heading import Heading
from assistant.sheets.core.places import UNITED_STATES
from assistant.sheets.nationalities.names import american_origin
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.names import Mention, is_name_word, known, known_at, known_before, misspelt
from assistant.sheets.reading.places import place_at
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.starter import starter_entries

_DEMONYMS = ("esos", "encs", "enys", "eses", "eños", "íes")


class Group(NamedTuple):
    span: Span
    people: Entry
    persons: Entry | None = None  # the class that the nationality qualifies
    settled_in: str = ""  # the country of "Japanese Brazilians"
    migrants: bool = False
    typed: str = ""  # when it is a slip or unknown, for the interview to settle


def named_groups(line: Line, told: bool) -> list[Group]:
    mentions = known(line, Kind.NATIONALITY, 4)
    groups: list[Group] = []
    for group in (*_of_descent(line, mentions), *filter(None, (_group(line, m, told) for m in mentions))):
        if not any(group.span.overlaps(other.span) for other in groups):
            groups.append(group)
    return (
        sorted(groups, key=lambda group: group.span)
        or [*_by_homeland(line), *_misspelt(line), *_unlisted(line, told)][:1]
    )


def _of_descent(line: Line, mentions: list[Mention]) -> Iterator[Group]:
    """ "Italian Americans", "brasilers d'origen alemany", "italoamericans"."""
    for first, second in pairwise(mentions):
        span = Span(first.span.start, second.span.end)
        if line.before("nationalities.origin", second.span.start) == (first.span.end, second.span.start):
            is_descent = line[first.span.end].folded != "of" or line.at("nationalities.descent", span.end)
            origin, host = (second, first) if is_descent else (None, None)
        else:
            is_compound = first.span.end == second.span.start and line[second.span.start].joined
            origin, host = (first, second) if is_compound and _is_english_or_prefix(line, first) else (None, None)
        if origin and host and host.entry.fact("kind") == "nationality":
            yield from _settled(line, span, origin.entry, host.entry.fact("country"), host.span)
    for number in range(len(line)):
        word = line[number].folded
        if "americ" in word[3:] and not line.exact(Span(number, number + 1), Kind.NATIONALITY):
            matches = line.vocabulary.exact(american_origin(line.vocabulary, word), [Kind.NATIONALITY])
            if matches:
                span = Span(number, number + 1)
                yield from _settled(line, span, matches[0].entry, UNITED_STATES, span)


def _is_english_or_prefix(line: Line, first: Mention) -> bool:
    return line.language not in ("catalan", "spanish") or line[first.span.end].hyphenated


def _settled(line: Line, span: Span, origin: Entry, country: str, noun: Span) -> Iterator[Group]:
    head, persons = _head(line, span)
    is_noun = line[noun.end - 1].folded.endswith("s") and _is_noun(line, span)
    if (
        head
        or is_noun
        or (
            country == UNITED_STATES
            and (line[span.end].opens_clause or line.after("nationalities.of-a-group", span.end))
        )
    ):
        yield Group(_joined(span, head), origin, persons, country, migrants=True)


def _group(line: Line, mention: Mention, told: bool) -> Group | None:
    span = mention.span
    head, persons = _head(line, span)
    if head:
        migrants = any(line.at("nationalities.migration", number) for number in range(*_joined(span, head)))
        return Group(_joined(span, head), mention.entry, persons, migrants=migrants)
    if line.exact(span, Kind.PLACE) and not (line[span.start].text.islower() and not line.in_one_case):
        return None
    is_reply = told and (_is_noun(line, span) or len(line) < 5)
    return Group(span, mention.entry) if is_reply or (_is_plural(line, span) and _is_noun(line, span)) else None


def _head(line: Line, span: Span) -> tuple[Span | None, Entry | None]:
    """The noun for people that the nationality qualifies, and its class if it is one."""
    if line.language != "english":
        for end in dict.fromkeys((line.skip_back("nationalities.between", span.start), span.start)):
            persons = known_before(line, end, Kind.CLASS)
            if noun := line.before("nationalities.migration", end) or line.before("nationalities.community", end):
                return noun, None
            if persons:
                return persons.span, persons.entry
    for start in dict.fromkeys((span.end, line.skip("nationalities.between", span.end))):
        persons = known_at(line, start, Kind.CLASS, 3) if line[start].joined else None
        if noun := line.after("nationalities.migration", start) or line.after("nationalities.community", start):
            return noun, None
        if persons and line.language not in ("catalan", "spanish"):
            return persons.span, persons.entry
    return None, None


def _joined(span: Span, other: Span | None) -> Span:
    return Span(min(span.start, other.start), max(span.end, other.end)) if other else span


def _is_plural(line: Line, span: Span) -> bool:
    word = line[span.start].folded
    if line.at("nationalities.english-only", span.start):
        return line.language == "english"
    if line.at("nationalities.needs-article", span.start) == span:
        is_last = not line[span.end].joined or line.at("common.small", span.end)
        return line[span.start - 1].folded == "the" and bool(is_last)
    is_singular = line[span.start].text.lower().endswith(("ès", "és", "rus", "suís")) or line.before(
        "nationalities.singular", span.start
    )
    return (word.endswith("s") or line[span.end - 1].folded.endswith("s")) and not is_singular


def _is_noun(line: Line, span: Span) -> bool:
    if line.language == "english" or not line[span.start].joined:
        return True
    if conjunction := line.before("common.and", span.start):  # "vins francesos i italians"
        other = known_before(line, conjunction.start, Kind.NATIONALITY)
        return not other or _is_noun(line, other.span) or bool(_head(line, other.span)[0])
    return bool(line.before("nationalities.before-noun", span.start)) or line[span.start - 1].folded.isdecimal()


def _by_homeland(line: Line) -> Iterator[Group]:
    """ "Immigrants del Marroc", "emigration from Ireland"."""
    residents = line.find("nationalities.community") if line.has("nationalities.living") else []
    for noun in (*line.find("nationalities.migration"), *residents):
        link = line.after("common.from", noun.end)
        place = place_at(line, link.end, unknown=False) if link else None
        is_origin = link and (line[link.start].folded == "from" or line.has("common.in") or link.end - link.start > 1)
        if place and is_origin:
            for people in starter_entries(Kind.NATIONALITY):
                if place.entry and people.fact("country") == place.entry.name and people.fact("kind") != "ethnic":
                    yield Group(Span(noun.start, place.span.end), people, migrants=True)


def _misspelt(line: Line) -> Iterator[Group]:
    for lead in (*line.find("nationalities.migration"), *line.find("common.plural-article")):
        span = Span(lead.end, lead.end + 1)
        if line.after("common.in", span.end) and not any(line.exact(span, kind) for kind in Kind):
            people = misspelt(line, span, Kind.NATIONALITY)
            if people and line[span.start].folded[:3] == people.name[:3].lower():
                yield Group(span, people, typed=line.text(span))


def _unlisted(line: Line, told: bool) -> Iterator[Group]:
    """A plural that no list knows, of people who are said to live somewhere."""
    for number in range(len(line)):
        span, link = Span(number, number + 1), line.after("common.in", line.skip("nationalities.living", number + 1))
        is_migrant = line.before("nationalities.migration", number) and line[number].text.lower().endswith(_DEMONYMS)
        is_new = is_name_word(line, number) and not any(line.exact(span, kind) for kind in Kind)
        is_plural = line[number].folded.endswith("s") and not line.at("nationalities.living", number)
        if link and is_new and (is_migrant or (told and is_plural)) and place_at(line, link.end, unknown=False):
            people = Entry(Kind.NATIONALITY, Heading.of("650", " 7", ""), Source.BUILT)
            yield Group(span, people, migrants=True, typed=line.text(span))
