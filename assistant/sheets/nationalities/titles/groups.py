"""Where a line names people by their nationality, and not a language or a cuisine."""

from collections.abc import Iterator
from itertools import pairwise

from assistant.interview.places import UNITED_STATES
from assistant.interview.titles.cues import cue
from assistant.interview.titles.line import Line
from assistant.interview.titles.names import Mention, known
from assistant.interview.titles.places import place_at
from assistant.language.words import Span
from assistant.sheets.nationalities.names import american_origin
from assistant.sheets.nationalities.titles.demonyms import Head, head_of, is_accident, is_noun, is_plural, shares_a_head
from assistant.sheets.nationalities.titles.group import Group
from assistant.sheets.nationalities.titles.hints import hinted_groups
from assistant.sheets.nationalities.titles.homelands import americans_by_homeland
from assistant.sheets.nationalities.titles.whereabouts import is_home
from assistant.vocabulary.entry import Entry, Kind


def named_groups(line: Line, told: bool) -> list[Group]:
    mentions = [mention for mention in known(line, Kind.NATIONALITY, 4) if not is_accident(line, mention)]
    groups: list[Group] = []
    for group in (*_of_descent(line, mentions), *filter(None, (_group(line, m, told) for m in mentions))):
        if not any(group.span.overlaps(other.span) for other in groups):
            groups.append(group)
    return americans_by_homeland(line) or sorted(groups, key=lambda g: g.span) or hinted_groups(line, mentions, told)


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
            settled = list(_settled(line, span, origin.entry, host.entry.fact("country"), host.span))
            yield from _as_two(line, settled[0], host) if settled and line[host.span.start].hyphenated else settled
    for lead in line.find("nationalities.americans-of"):
        mention = next((mention for mention in mentions if mention.span.start == lead.end), None)
        if mention and (line[lead.end - 1].folded in ("origen", "ascendencia") or line.has("nationalities.descent")):
            yield Group(Span(lead.start, mention.span.end), mention.entry, None, UNITED_STATES, migrants=True)
    for number in range(len(line)):
        word = line[number].folded
        yield from _run_together(line, number)
        if "americ" in word[3:] and not line.exact(Span(number, number + 1), Kind.NATIONALITY):
            matches = line.vocabulary.exact(american_origin(line.vocabulary, word), [Kind.NATIONALITY])
            if matches:
                span = Span(number, number + 1)
                yield from _settled(line, span, matches[0].entry, UNITED_STATES, span)


def _as_two(line: Line, group: Group, second: Mention) -> list[Group]:
    """In a third country, "la colectividad sirio-libanesa" is of two peoples."""
    link = line.after("common.in", group.span.end) if line.language != "english" else None
    place = place_at(line, link.end, unknown=False) if link else None
    first = group._replace(span=Span(group.span.start, second.span.start), settled_in="")
    both = [first, first._replace(span=Span(second.span.start, group.span.end), people=second.entry)]
    is_third = place and group.settled_in != UNITED_STATES and not any(is_home(each, place) for each in both)
    return both if is_third else [group]


def _run_together(line: Line, number: int) -> Iterator[Group]:
    """ "Los italoargentinos"."""
    word, span = line[number].folded, Span(number, number + 1)
    if not (prefix := line.at("nationalities.prefixed", number)) or "americ" in word or line.is_listed(prefix):
        return
    cut = next(len(stem) for stem in cue("nationalities.prefixed").stems if word.startswith(stem))
    origins, hosts = (line.vocabulary.exact(half, [Kind.NATIONALITY]) for half in (word[:cut], word[cut:]))
    if origins and hosts and hosts[0].entry.fact("kind") == "nationality":
        yield from _settled(line, span, origins[0].entry, hosts[0].entry.fact("country"), span)


def _is_english_or_prefix(line: Line, first: Mention) -> bool:
    return line.language in ("english", "") or (line[first.span.end].hyphenated and line.language != "german")


def _settled(line: Line, span: Span, origin: Entry, country: str, noun: Span) -> Iterator[Group]:
    head = head_of(line, span)
    is_named = line[noun.end - 1].folded.endswith("s") and is_noun(line, span)
    is_last = line[span.end].opens_part and not line.at("nationalities.also-a-land", span.start)
    stands_alone = is_last or line.after("nationalities.of-a-group", span.end)
    # In English the compound is the group's, whatever it qualifies, but for a few things.
    is_theirs = line.language == "english" and line[span.end].joined and not _is_not_theirs(line, span)
    if head or is_named or is_theirs or (country == UNITED_STATES and stands_alone):
        yield Group(_joined(span, head), origin, head.persons if head else None, country, migrants=True)


def _is_not_theirs(line: Line, span: Span) -> bool:
    """ "Japanese American relations", "Italian American cooking"; and "Spanish American" is of a continent."""
    is_prefixed = line[span.start].folded.endswith("o") or bool(line.at("nationalities.also-a-land", span.start))
    is_immigrant = line[span.end - 1].folded in ("american", "canadian", "australian")
    is_a_thing = line.at("nationalities.things", span.end) or line.at("nationalities.cookery", span.end)
    return is_prefixed or not is_immigrant or bool(is_a_thing) or line.has("nationalities.between-states")


def _group(line: Line, mention: Mention, told: bool) -> Group | None:
    span = mention.span
    if head := head_of(line, span):
        migrants = any(line.at("nationalities.migration", number) for number in range(*_joined(span, head)))
        return Group(
            _joined(span, head), mention.entry, head.persons, migrants=migrants, unlisted_class=head.unlisted_class
        )
    if shares_a_head(line, span):
        return Group(span, mention.entry)
    is_reply = told and (is_noun(line, span) or len(line) < 5)
    if not is_reply and not (is_plural(line, span) and is_noun(line, span)):
        return None
    is_no_place = line.foreign or (line[span.start].text.islower() and not line.in_one_case)
    have_gone = bool(line.after("nationalities.taking-part", span.end))
    return Group(span, mention.entry, migrants=have_gone) if is_no_place or not line.exact(span, Kind.PLACE) else None


def _joined(span: Span, head: Head | None) -> Span:
    return Span(min(span.start, head.span.start), max(span.end, head.span.end)) if head else span
