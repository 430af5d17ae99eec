"""Characters that no list knows, and that a line announces as such."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant.interview.titles.line import Line
from assistant.interview.titles.name_words import is_ordinary
from assistant.interview.titles.names import may_be_proper, name_at, name_before
from assistant.interview.titles.people import next_in_list, person_at
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.vocabulary.entry import Entry, Kind

WORK, SERIES = "work", "series"
_LONGEST_NOUN = 3  # words


class Named(NamedTuple):
    span: Span
    entry: Entry | None = None
    kind: str = ""  # `one` or `group`, when the line says which
    answer: str = ""  # when the words alone would not tell the interview who it is

    @property
    def title_of(self) -> str:
        """`work` for a Hamlet, `series` for a Maigret; empty for an Iago, after whom few stories are called."""
        return self.entry.fact("title_of") if self.entry else ""


def announced_characters(line: Line) -> Iterator[Named]:
    """ "El personatge X", "X, personatge de ficció", "protagonitzada per X"."""
    yield from _made_up(line)
    for kind in ("one", "group", "starring"):
        for cue in line.find(f"characters.{kind}"):
            if line.at("characters.real", cue.end) or line.before("characters.real", cue.start):
                continue
            if any(cue.overlaps(temper) for temper in line.find("characters.temper")):
                continue
            name = _name_after(line, cue, kind) or (_name_before(line, cue) if kind != "starring" else None)
            if name:
                yield from _with_partners(line, Named(name, None, "" if kind == "starring" else kind))


def _made_up(line: Line) -> Iterator[Named]:
    """Whatever is said to be made up, and is named next to that: "una bruixa inventada, la Tecla Fumera"."""
    cues = line.find("characters.made-up") + (line.find("characters.lead") if line.has("characters.in-a-text") else [])
    for cue in cues:
        end = cue.end + (line.language == "english" and line[cue.end].joined and line[cue.end].text.islower())
        called = line.after("common.called", end)
        start = line.skip("characters.articles", called.end if called else end)
        is_apposed = line[start].capital and not line.in_one_case and line[end].gap.strip() in ("", ",", ":")
        name = _name_at(line, start) if called or is_apposed else _name_described(line, cue)
        is_a_thing = any(line.at("characters.no-being", number) for number in range(cue.start - 1, end))
        kin = [n for n in line.find("characters.family") if name_before(line, n.start, 2) == (cue.end, n.start)]
        if kin and line[cue.end].capital:  # "the fictional Baudelaire family"
            yield Named(Span(cue.end, kin[0].end), kind="group")
        elif name and line[cue.start].text.islower() and not is_a_thing:
            yield from _with_partners(line, Named(name))


def _name_described(line: Line, cue: Span) -> Span | None:
    """ "About the Mudlark Gang, a group of fictional children"."""
    ends = [span.start for span in line.find("characters.who-is") if 0 <= cue.start - span.end <= _LONGEST_NOUN]
    name = _name_ending(line, ends[-1]) if ends else None
    return name if name and line.before("characters.on-whom", name.start) else None


def _name_after(line: Line, cue: Span, kind: str) -> Span | None:
    linked = line.skip("characters.before-name", cue.end)
    start = line.skip("characters.articles", linked)
    if line[cue.end].opens_part and line[cue.end].gap.strip() != ":":
        return None
    if kind == "starring" and not (line.which("characters.works") or line.which("characters.genres")):
        return None
    # What follows "els personatges de" or "the heroine of" is the author or the work.
    if (kind == "group" and line.at("common.of", cue.end)) or line.at("common.of", cue.end - 1):
        return None
    name = _name_at(line, start)
    is_weak = (
        line[cue.start].folded == "character" and line.at("common.of", cue.end) and not line.has("characters.fiction")
    )
    return name if name and not (is_weak and not line.has("characters.in-a-text")) else None


def _name_before(line: Line, cue: Span) -> Span | None:
    end = cue.start
    while line.at("common.small", end - 1) and line[end].joined:
        end -= 1
    if line[end].joined and not line.at("characters.as", end):
        return None
    if not line.has("characters.fiction") and not line.has("characters.in-a-text"):
        return None
    name = _name_ending(line, end)
    conjunction = name and line.before("common.and", name.start)
    is_pair = conjunction and line.at("characters.group", cue.start) == cue  # "Tom and Jerry, cartoon characters"
    return (_name_ending(line, conjunction.start) if conjunction and is_pair else None) or name


def _name_ending(line: Line, end: int) -> Span | None:
    spans = (_name_at(line, start) for start in range(max(end - 4, 0), end))
    return next((span for span in spans if span and span.end == end), None)


def _name_at(line: Line, start: int) -> Span | None:
    person = person_at(line, start, expected=True)
    if person and person.entry:  # a real one
        return None
    name = person.span if person else name_at(line, start)
    if line.at("characters.role", start) and (rest := name_at(line, start + 1)) and may_be_proper(line, start + 1):
        name = Span(start, rest.end) if line[start].capital and not line.in_one_case else rest
    if not name or not may_be_proper(line, name.start) or line.at("characters.adjectives", name.start):
        return None
    name = _without_source(line, name)
    if not line.capitals_tell and not line.is_informal and all(is_ordinary(line, number) for number in range(*name)):
        return None
    return (
        None if any(line.exact(name, kind) for kind in (Kind.PLACE, Kind.NATIONALITY, Kind.CLASS, Kind.TOPIC)) else name
    )


def _without_source(line: Line, name: Span) -> Span:
    """Without the author in "Natàlia de Mercè Rodoreda"."""
    for number in range(name.start + 1, name.end):
        person = person_at(line, number + 1) if line.at("common.of", number) else None
        if person and (person.entry or is_given_name(line[number + 1].text)):
            return Span(name.start, number)
    return name


def _with_partners(line: Line, first: Named) -> list[Named]:
    """A list of names ends in an "and"."""
    names = [first.span]
    while first.kind != "one" and (start := next_in_list(line, names[-1].end)) is not None:
        if not (name := _name_at(line, line.skip("characters.articles", start))):
            break
        names.append(name)
        if start > names[-2].end:
            return [Named(name, kind="one") for name in names]
    return [first]
