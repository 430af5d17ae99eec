"""Reads a line for an advocation of the Virgin, the kind of work and the place of the cult."""

from typing import NamedTuple

from assistant.sheets.marian.interview import ASPECTS, CULT
from assistant.sheets.marian.names import VIRGIN
from assistant.sheets.reading.aspects import subdivisions
from assistant.sheets.reading.line import Line, Span
from assistant.sheets.reading.names import is_proper, known, known_at, may_be_proper, misspelt, name_at
from assistant.sheets.reading.places import place_at, places_after
from assistant.sheets.reading.result import Reading, answered
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.folding import fold
from assistant.vocabulary.keys import name_key
from assistant.vocabulary.starter import starter_entries

_TITLE_LANGUAGES = {"catalan": "Català", "spanish": "Castellà"}
_HISTORY, _ART = "Història", "Art"


class Named(NamedTuple):
    span: Span
    answer: str


def read(line: Line, told: bool) -> Reading | None:
    names = _after_generics(line, told) or _without_generic(line, told) or _virgin_herself(line)
    if not names and not told:
        return None
    spans = [name.span for name in names]
    aspects = _aspects(line, spans)
    places = _places_of_cult(line, spans, aspects, told)
    if places and names and not aspects:
        aspects = [CULT]
    answers = {
        "marian.name": [name.answer for name in names],
        "marian.aspect": aspects,
        "marian.place": places,
        "marian.prayer-language": _prayer_language(line, is_title=bool(names) and "prayers" in aspects),
    }
    return Reading(answered(answers), spans[0] if spans else None, tuple(spans))


def _after_generics(line: Line, told: bool) -> list[Named]:
    names: list[Named] = []
    for generic in line.find("marian.virgin"):
        if names and generic.start < names[-1].span.end:
            continue
        if (name := _advocation(line, generic, told)) and (told or not _is_look_alike(line, name.span)):
            names += [name, *_coordinated(line, name)]
    return names


def _advocation(line: Line, generic: Span, told: bool) -> Named | None:
    particle = line.skip("marian.honorific", generic.end)
    start = found.end if (found := line.at("common.particle", particle)) else particle
    if line[start].opens_clause or (start == particle and not line[start].joined):
        return None
    is_devout = told or line.has("marian.devotion")
    if line.at("marian.needs-devotion", generic.start) == generic and particle == generic.end and not is_devout:
        return None
    name = _distinctive_part(line, start)
    if not name and start > particle and line[start].capital and not line.in_one_case:  # an everyday word
        name = Span(start, start + 1)
    if name and (matches := line.vocabulary.exact(f"{VIRGIN} {line.text(name)}", [Kind.ADVOCATION])):
        typed = line.text(Span(generic.start, name.end))
        is_exact = line.exact(Span(generic.start, name.end), Kind.ADVOCATION)
        return Named(Span(generic.start, name.end), typed if is_exact and matches[1:] else matches[0].entry.name)
    if not name or not _is_new_advocation(line, generic, particle, name, is_devout):
        return None
    return Named(
        Span(generic.start, name.end), f"{_generic_words(line, generic)} {line.text(Span(particle, name.end))}"
    )


def _is_new_advocation(line: Line, generic: Span, particle: int, name: Span, is_devout: bool) -> bool:
    is_doubtful = line.at("marian.doubtful", generic.start) == generic and particle == generic.end
    may_be_a_saint = line.at("marian.needs-devotion", generic.start) == generic and particle == generic.end
    if (is_doubtful and not is_devout) or (may_be_a_saint and line[generic.start].folded == "maria"):
        return False
    if particle == name.start:  # "Mare de Déu Trobada"
        return is_proper(line, name.start) and generic.end - generic.start > 1 and not may_be_a_saint
    return is_devout or generic.end - generic.start > 1 or may_be_proper(line, name.start)


def _generic_words(line: Line, generic: Span) -> str:
    """As typed if the interview knows them; else the usual words of their language."""
    typed = line.text(generic)
    if name_key(Kind.ADVOCATION, f"{typed} x").words == "x" and fold(typed) not in ("ntra sra", "nra sra", "n sra"):
        return typed
    return "Nuestra Señora" if line.language == "spanish" else VIRGIN


def _distinctive_part(line: Line, start: int) -> Span | None:
    listed, name = known_at(line, start, Kind.ADVOCATION), name_at(line, start, 3)
    if listed and (not name or listed.span.end >= name.end or not is_proper(line, listed.span.end)):
        name = listed.span
    return name and _with_complement(line, name, is_listed=bool(listed))


def _with_complement(line: Line, name: Span, *, is_listed: bool) -> Span:
    """Coll de Panissars and Bellpuig de les Avellanes are one name; "Salut de Terrassa" is a name and a town."""
    particle = line.after("common.particle", name.end)
    rest = name_at(line, particle.end, 2) if particle else None
    if not particle or not rest or not may_be_proper(line, rest.start):
        return name
    is_town = place_at(line, particle.end, unknown=False)
    if line.at("marian.landscape", name.end - 1):
        return name if is_listed and is_town else Span(name.start, rest.end)
    has_article = line.text(particle).lower() not in ("de", "d")
    return Span(name.start, rest.end) if has_article and not is_listed and not is_town else name


def _coordinated(line: Line, first: Named) -> list[Named]:
    """ "La Mare de Déu de Núria i la de Queralt"."""
    conjunction = line.after("common.and", first.span.end)
    particle = conjunction and line.at("common.particle", line.skip("common.article", conjunction.end))
    if not particle or line.at("marian.virgin", particle.end):
        return []
    second = known_at(line, particle.end, Kind.ADVOCATION)
    return [Named(second.span, second.answer)] if second and not line[second.span.end].joined else []


def _is_look_alike(line: Line, span: Span) -> bool:
    """A building, an institution or a novel that bears the name."""
    is_prayer = any(line.has(f"marian.aspects.{key}") for key in ("goigs", "prayers", CULT))
    if any(span.overlaps(other) for other in line.find("marian.look-alikes")):
        return not is_prayer
    start = line.skip_back("marian.before-virgin", line.skip_back("marian.honorific", span.start))
    if line.before("marian.shrine", start):
        return line.has("marian.architecture") and not is_prayer
    return bool(line.before("marian.building", start) or line.after("marian.building", span.end)) and not is_prayer


def _without_generic(line: Line, told: bool) -> list[Named]:
    for span in line.find("marian.nicknames"):
        if (mention := known_at(line, span.start, Kind.ADVOCATION)) and (told or not _is_look_alike(line, span)):
            return [Named(span, mention.answer)]
    if by_adjective := _by_adjective(line):
        return by_adjective
    if not told and not line.has("marian.devotion") and not line.has("marian.the-virgin"):
        return []
    for mention in known(line, Kind.ADVOCATION, 5):
        lead = line.skip_back("common.small", mention.span.start)
        is_announced = line.before("marian.devotion", lead) and may_be_proper(line, mention.span.start)
        is_heading = (
            line[line.skip_back("common.article", mention.span.start)].opens_clause
            and line[mention.span.end].opens_clause
        )
        is_announced = is_announced or (is_heading and line.has("marian.the-virgin"))
        is_reply = (
            told
            and may_be_proper(line, mention.span.start)
            and not line.before("common.in", mention.span.start)
            and not line.has("marian.aspects.cult")
        )
        if (is_announced or is_reply) and name_at(line, mention.span.start) in (mention.span, None):
            return [Named(mention.span, mention.answer)]
    return _replied_name(line) if told else []


def _by_adjective(line: Line) -> list[Named]:
    words = {line[number].folded: number for number in range(len(line))}
    return [
        Named(Span(words[word], words[word] + 1), entry.name)
        for entry in starter_entries(Kind.ADVOCATION)
        for word in map(fold, entry.values("adjectives"))
        if word in words
    ][:1]


def _replied_name(line: Line) -> list[Named]:
    """ "És la del Bosc Negre"."""
    for lead in (*line.find("marian.reply"), *line.find("marian.devotion")):
        particle = line.at("common.particle", lead.end)
        if particle and (name := _distinctive_part(line, particle.end)):
            span = Span(particle.start, name.end)
            if may_be_proper(line, name.start) or misspelt(line, name, Kind.ADVOCATION):
                return [Named(span, f"{VIRGIN} {line.text(span)}")]
    return []


def _virgin_herself(line: Line) -> list[Named]:
    spans = [span for span in line.find("marian.herself") if not _is_look_alike(line, span)]
    return [Named(spans[0], VIRGIN)] if spans and line.has("marian.aspects.cult") else []


def _aspects(line: Line, names: list[Span]) -> list[str]:
    named = line.which("marian.aspects", *names)
    if "goigs" in named:  # their titles go on about music, prayers and devotion
        return ["goigs"]
    forms = [aspect for aspect in named if aspect != CULT]
    others = subdivisions(line, "advocation", "marian.no-subdivision", *names)
    others = [name for name in others if name not in ASPECTS.values()]
    if line.has("marian.art"):
        others = [_ART]
    return forms[:1] or [name for name in others if name != _HISTORY] or named or others


def _places_of_cult(line: Line, names: list[Span], aspects: list[str], told: bool) -> list[str]:
    if set(aspects) - {CULT, _HISTORY} or (CULT not in aspects and line.has("marian.standing")):
        return []
    places = places_after(line, "common.in", *names, unknown=CULT in aspects or told)
    return [place.answer for place in places]


def _prayer_language(line: Line, *, is_title: bool) -> str:
    said = line.which("marian.prayer-languages")
    return said[0] if said else _TITLE_LANGUAGES.get(line.language, "") if is_title else ""
