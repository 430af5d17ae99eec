"""The characters that a line names."""

from collections.abc import Iterator
from typing import NamedTuple

from assistant.sheets.core.personal_names import is_given_name
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.names import Mention, is_name_word, is_proper, known, may_be_proper, misspelt, name_at
from assistant.sheets.reading.people import person_at
from assistant.vocabulary.entry import Entry, Kind


class Named(NamedTuple):
    span: Span
    entry: Entry | None = None
    kind: str = ""  # `one` or `group`, when the line says which


def named_characters(line: Line, told: bool) -> list[Named]:
    announced = list(_announced(line))
    listed = [
        Named(mention.span, mention.entry)
        for mention in known(line, Kind.CHARACTER, 5)
        if _is_the_character(line, mention, told)
    ]
    new = [name for name in announced if not any(name.span.overlaps(other.span) for other in listed)]
    names = sorted(listed + new, key=lambda name: name.span) or list(_guessed(line, told))[:1]
    return [name for name in names if not _is_the_source(line, name, names[0])]


def _is_the_source(line: Line, name: Named, first: Named) -> bool:
    """The Hamlet of "Ofèlia a Hamlet" is the play."""
    return (
        name != first
        and bool(line.before("characters.within", name.span.start))
        and not line.before("common.and", line.skip_back("characters.within", name.span.start))
    )


def _is_the_character(line: Line, mention: Mention, told: bool) -> bool:
    start, end = mention.span
    if any(mention.span.overlaps(span) for span in line.find("characters.real-people")) or _is_in_longer_name(
        line, mention.span
    ):
        return False
    if told:
        return True
    if line.before("characters.look-alikes", start) or line.after("characters.look-alikes-after", end):
        return False
    is_group = mention.entry.heading.tag == "650"
    if mention.entry.has("ambiguous"):
        is_introduced = (
            is_group
            and line[start].capital
            and (line.before("common.plural-article", start) or line.has("characters.about"))
        )
        has_sign = is_introduced or line.has("characters.context") or _is_in_a_text(line, mention.span)
        return may_be_proper(line, start) and bool(has_sign or _has_company(line, mention))

    if (
        is_group
        and end - start == 1
        and not line[start].folded.endswith("s")
        and line[start].folded not in mention.entry.name.lower().split()
    ):
        return bool(line.before("common.plural-article", start)) or line.has("characters.context")
    return may_be_proper(line, start) or end - start > 1 or line.has("characters.context")


def _is_in_a_text(line: Line, name: Span) -> bool:
    """ "Poemes sobre Don Joan". A lone first name could still be anybody's."""
    is_literary = line.which("characters.works") or line.which("characters.genres")
    is_taken_up = line.before("characters.taken-up", line.skip_back("common.article", name.start))
    if name.end - name.start > 1:
        return bool(is_literary or (is_taken_up and line.has("characters.about")))
    is_other = is_given_name(line[name.start].text) or line.exact(name, Kind.PLACE)
    return bool(is_taken_up and (is_literary or is_proper(line, name.start))) and not is_other


def _has_company(line: Line, mention: Mention) -> bool:
    """Its creator, a fellow character or a medium shows that an everyday name is the character's."""
    words = {line[number].text.lower() for number in range(len(line))}
    creators = mention.entry.values("creator")
    fellows = [other for other in known(line, Kind.CHARACTER, 5) if other.entry != mention.entry]
    if any(creator.split()[-1].lower() in words for creator in creators):
        return True
    return any(set(creators) & set(other.entry.values("creator")) for other in fellows) or bool(
        any(line.after(f"characters.media.{medium}", mention.span.end) for medium in line.which("characters.media"))
    )


def _is_in_longer_name(line: Line, span: Span) -> bool:
    start, end = span
    if line[start].joined and not line.before("characters.role", start):
        is_initial = len(line[start - 1].text) == 1 and line[start].gap.startswith(".")
        if is_initial or (is_given_name(line[start - 1].text) and is_name_word(line, start - 1)):
            return True
    goes_on = line[end].joined and is_name_word(line, end) and not line[end].hyphenated
    return goes_on and (
        is_proper(line, end) or (end - start == 1 and is_given_name(line[start].text) and line[end].capital)
    )


def _announced(line: Line) -> Iterator[Named]:
    """ "El personatge X", "X, personatge de ficció", "protagonitzada per X"."""
    for kind in ("one", "group", "starring"):
        for cue in line.find(f"characters.{kind}"):
            if line.at("characters.real", cue.end) or line.before("characters.real", cue.start):
                continue
            name = _name_after(line, cue, kind) or (_name_before(line, cue) if kind != "starring" else None)
            if name:
                yield from _with_partner(line, Named(name, None, "" if kind == "starring" else kind))


def _name_after(line: Line, cue: Span, kind: str) -> Span | None:
    linked = line.skip("characters.before-name", cue.end)
    start = line.skip("common.article", linked)
    if line[cue.end].opens_clause and line[cue.end].gap.strip() != ":":
        return None
    if kind == "starring" and not (line.which("characters.works") or line.which("characters.genres")):
        return None
    if kind == "group" and line.at("common.of", cue.end):  # "els personatges de Rodoreda"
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


def _with_partner(line: Line, first: Named) -> Iterator[Named]:
    conjunction = line.after("common.and", first.span.end)
    second = _name_at(line, conjunction.end) if conjunction and first.kind != "one" else None
    if second:
        yield from (Named(first.span, kind="one"), Named(second, kind="one"))
    else:
        yield first


def _guessed(line: Line, told: bool) -> Iterator[Named]:
    """A slip in a known name, or any name once the sheet is settled."""
    has_cue = told or line.has("characters.context") or line.which("characters.media")

    for start in range(len(line)):
        name = name_at(line, start) if not is_name_word(line, start - 1) or not line[start].joined else None
        is_subject = name and (has_cue or (name.end - start > 1 and line.before("common.about", start)))
        if name and is_subject and may_be_proper(line, start) and not any(line.exact(name, kind) for kind in Kind):
            is_slip = (entry := misspelt(line, name, Kind.CHARACTER)) and not entry.has("ambiguous")
            if is_slip or (told and _is_replied(line, name)):
                yield Named(name)


def _is_replied(line: Line, name: Span) -> bool:
    is_placed = line.before("common.in", name.start) and line[name.start - 1].folded != "en"
    return name == (0, len(line)) or (is_proper(line, name.end - 1) and not is_placed)
