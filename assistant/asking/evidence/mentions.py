"""The known names, places and subdivisions that a question mentions."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant.asking.parsing.cues import listed
from assistant.asking.parsing.marks import Mark
from assistant.asking.parsing.query import Query
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.keys import generic_of, name_key
from assistant.vocabulary.matcher import Match, Vocabulary
from assistant.vocabulary.nearness import Nearness

# Of two kinds with the same name, the earlier is meant, unless the question speaks of the other.
_KINDS = (
    *(Kind.SUBDIVISION, Kind.NATIONALITY, Kind.PLACE, Kind.DYNASTY, Kind.CHARACTER),
    *(Kind.ADVOCATION, Kind.RULER, Kind.PERSON, Kind.CLASS),
)
_SPOKEN_OF = {Kind.DYNASTY: "lineage", Kind.ADVOCATION: "marian-setting", Kind.CHARACTER: "character"}
_MISSPELT_KINDS = (Kind.SUBDIVISION, Kind.NATIONALITY, Kind.DYNASTY, Kind.CHARACTER, Kind.PLACE)
_LONGEST, _SHORTEST_MISSPELT, _MOST_MISSPELT = 7, 6, 5


class Mention(NamedTuple):
    span: Mark
    entry: Entry


def find_mentions(query: Query, vocabulary: Vocabulary) -> list[Mention]:
    """In the question's order. The longest names are taken first."""
    mentions: list[Mention] = []
    for span in _spans(query):
        if not any(span.overlaps(mention.span) for mention in mentions):
            mentions += _meant(query, span, vocabulary.exact(query.typed(span), _KINDS), mentions)
    for number in _doubtful_words(query, mentions):
        for found in _misspelt(query, number, vocabulary, mentions):
            mentions = [mention for mention in mentions if not found.span.covers(mention.span)] + [found]
    return sorted([*mentions, *_repeated(query, mentions)], key=lambda mention: mention.span)


def _repeated(query: Query, mentions: list[Mention]) -> Iterator[Mention]:
    """The second "windsor" of "la casa de windsor, poso windsor?", which alone could be anything."""
    for number in query.unknown_words():
        word, span = query.words[number].folded, Mark(number, number + 1)
        same = (one for one in mentions if word in (other.folded for other in query.words[slice(*one.span[:2])]))
        if not any(span.overlaps(one.span) for one in mentions) and (first := next(same, None)):
            yield Mention(span, first.entry)


def _doubtful_words(query: Query, mentions: list[Mention]) -> list[int]:
    """Those that are in no known name, and either mean nothing to us or are written as a name is."""
    numbers = [
        number
        for number, word in enumerate(query.words)
        if len(word.folded) >= _SHORTEST_MISSPELT - query.at("capital|dashed", number)
        and (query.at("capital|dashed", number) or not query.concepts_at(number))
        and not any(mention.span.overlaps(Mark(number, number + 1)) for mention in mentions)
    ]
    # "Germana" is no slip for Germània.
    return [
        n for n in numbers[:_MOST_MISSPELT] if query.at("capital|dashed", n) or not is_common_word(query.words[n].text)
    ]


def _misspelt(query: Query, number: int, vocabulary: Vocabulary, others: list[Mention]) -> list[Mention]:
    """The longest name that this word, with a slip, is a part of."""
    for span in _spans(query):
        is_name = span.end - span.start == 1 or (query.words[span.start].capital and span.end - span.start <= 4)
        is_free = all(span.covers(other.span) and span != other.span for other in others if span.overlaps(other.span))
        if span.start <= number < span.end and is_name and is_free:
            near = vocabulary.find(query.typed(span), _MISSPELT_KINDS, limit=4)
            near = [match for match in near if _is_near(query, span, match)]
            if found := _meant(query, span, near, others):
                if sum(match.entry.kind is found[0].entry.kind for match in near) > 1:
                    query.add("namesake", span)  # it tells the kind of name, but not which: Holmes
                return found
    return []


def _is_near(query: Query, span: Mark, match: Match) -> bool:
    """A slip in a name, or a character's surname."""
    is_surname = match.entry.kind is Kind.CHARACTER and match.entry.name.startswith(f"{query.typed(span).title()},")
    return match.nearness is Nearness.SLIP or (is_surname and not query.has("letters|lineage"))


def _spans(query: Query) -> Iterator[Mark]:
    words = query.words
    for length in range(_LONGEST, 0, -1):
        for start in range(len(words) - length + 1):
            end = start + length
            is_broken = any(word.dashed or set(word.gap) & set('?;"«»“”') for word in words[start + 1 : end])
            has_code = any(word.folded[0] in "$#" for word in words[start:end])
            starts = (
                words[start].capital
                or words[start].dashed
                or not query.only_small(start, start + 1)
                or query.at("virgin", start)
            )
            ends = not query.only_small(end - 1, end) or (length > 1 and words[end - 1].text == "I")
            if (
                starts
                and ends
                and (length == 1 or listed("ends-no-name").isdisjoint((words[start].text, words[end - 1].text)))
                and not is_broken
                and not has_code
            ):
                yield Mark(start, end)


def _meant(query: Query, span: Mark, matches: list[Match], others: list[Mention]) -> list[Mention]:
    named = {mention.entry.kind for mention in others}

    def is_line(kind: Kind) -> bool:
        return kind is Kind.DYNASTY and query.at("the-several", span.start - 1)  # "els saboia"

    def is_spoken_of(kind: Kind) -> bool:
        if kind is Kind.DYNASTY and Kind.RULER in named:
            return True
        return is_line(kind) or (kind in _SPOKEN_OF and kind not in named and query.has(_SPOKEN_OF[kind]))

    def order(entry: Entry) -> tuple[bool, bool, int]:
        is_advocation = entry.kind is Kind.ADVOCATION and is_spoken_of(entry.kind)
        is_people = entry.fact("kind") == "ethnic" and not query.words[span.start].dashed
        # Without its accent, "Cuba" is the country and the adjective.
        last = query.words[span.end - 1].folded
        is_adjective = entry.kind is Kind.NATIONALITY and (
            not last.endswith("s") or last == fold(entry.fact("masculine"))
        )
        return (
            not (is_advocation or is_people or is_line(entry.kind)),
            is_adjective != query.at("origin", span.start - 1),
            _KINDS.index(entry.kind),
        )

    entries = [match.entry for match in matches if _is_meant(query, span, match.entry, is_spoken_of(match.entry.kind))]
    if any(entry.kind is Kind.PLACE for entry in entries):
        # Itàlia is not the language Italià, nor "en filipinas" a people.
        is_where = query.at("in-a-place", span.start - 1) and not query.at("assign>in-a-place", span.start - 1)
        is_again = any(one.entry.kind is Kind.PLACE and query.typed(one.span) == query.typed(span) for one in others)
        is_where = is_where or (is_again and not query.at("origin", span.start - 1))
        entries = [entry for entry in entries if entry.kind is not Kind.NATIONALITY or not is_where]
        entries = [entry for entry in entries if entry.kind is not Kind.SUBDIVISION or entry.name == query.typed(span)]
    entries.sort(key=order)
    return [Mention(span, entry) for entry in entries[:1]]


def _is_meant(query: Query, span: Mark, entry: Entry, is_spoken_of: bool) -> bool:
    """An everyday word, or one that has a sense in a question, is a name only if it is written as one."""
    first, typed = query.words[span.start], query.typed(span)
    is_capital = first.capital and not query.text.isupper()
    is_loose = query.has("loose")
    is_marked = first.dashed or (is_capital and not first.opens_sentence)
    is_plain = all(query.concepts_at(number) for number in range(span.start, span.end))
    if entry.kind is Kind.SUBDIVISION:
        return _is_subdivision(query, span, entry, is_marked, is_plain)
    if entry.kind in (Kind.CLASS, Kind.NATIONALITY):
        return not any(span.overlaps(mark) for mark in query.find("no-group")) or span.end - span.start > 2
    # A name as typed outweighs a cue that it could be a slip for: Paris, pairs.
    is_plain = is_plain and not query.is_mended(span.start)
    if entry.kind is Kind.PLACE:
        is_doubtful = entry.has("ambiguous") and not (query.at("in-a-place", span.start - 1) and query.text.islower())
        return is_marked or not (is_doubtful or (is_plain and not query.at("usa|europe", span.start)))
    if name_key(entry.kind, typed).generic:
        return not is_plain or typed.split()[-1][0].isupper()
    if entry.kind is Kind.DYNASTY and generic_of(entry) != "house":
        return is_spoken_of and is_marked
    if entry.kind is Kind.ADVOCATION:
        if (is_loose or (is_spoken_of and query.text[1:].islower())) and not is_plain:
            return is_marked or entry.source is Source.MANUAL or not is_common_word(typed)
        return not is_plain and is_capital and (is_spoken_of or query.has("or|instead|language-name|coding !subject"))
    is_paired = query.at("and", span.start - 1) or query.at("and", span.end)
    is_likely = is_spoken_of or is_loose if entry.kind is Kind.DYNASTY else is_paired and (is_loose or is_capital)
    return not is_plain and (is_marked or is_likely or not entry.has("ambiguous") or span.end - span.start > 1)


def _is_subdivision(query: Query, span: Mark, entry: Entry, is_marked: bool, is_plain: bool) -> bool:
    if query.words[span.start].dashed or (span.start and query.at("code-v|code-x", span.start - 1)):
        return True
    if query.at("language-name", span.end - 1) or (
        entry.fact("under") == "advocation" and not query.has("marian-setting")
    ):
        return False
    is_announced = span.start > 0 and query.at("subdivision", span.start - 1)
    is_own_name = fold(query.typed(span)) == fold(entry.name) and fold(entry.name) not in listed("everyday")
    return is_marked or is_announced or is_own_name or not is_plain or query.at("names-its-form", span.start)
