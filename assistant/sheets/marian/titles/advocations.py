"""Advocations that a line names in full: "Mare de Déu del Far", "Ntra. Sra. de Gràcia"."""

from typing import NamedTuple

from assistant.interview.titles.line import Line
from assistant.interview.titles.names import is_common, is_proper, known_at, may_be_proper, name_at
from assistant.interview.titles.places import named_places, place_at
from assistant.language.dictionary import is_proper_noun
from assistant.language.folding import fold
from assistant.language.words import Span
from assistant.sheets.marian.names import VIRGIN
from assistant.sheets.marian.titles.look_alikes import is_look_alike, is_the_venue
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.gazetteer import towns_named
from assistant.vocabulary.keys import name_key

_GENERICS = {"spanish": "Nuestra Señora", "french": "Notre-Dame", "italian": "Madonna", "portuguese": "Nossa Senhora"}


class Named(NamedTuple):
    span: Span
    answer: str


def after_generics(line: Line, told: bool) -> list[Named]:
    names: list[Named] = []
    for generic in line.find("marian.virgin"):
        if names and generic.start < names[-1].span.end:
            continue
        name = _advocation(line, generic, told)
        if name and not is_the_venue(line, name.span, is_first=not names):
            names += [name, *_coordinated(line, name)] if told or not is_look_alike(line, name.span) else []
    return names


def _advocation(line: Line, generic: Span, told: bool) -> Named | None:
    if line.at("marian.saints-called-mary", generic.start):
        return None
    particle = line.skip("marian.honorific", generic.end)
    start = found.end if (found := line.at("common.particle", particle)) else particle
    if line[start].opens_part or (start == particle and not line[start].joined):
        return None
    is_devout = told or line.has("marian.devotion")
    if line.at("marian.needs-devotion", generic.start) == generic and particle == generic.end and not is_devout:
        return None
    if start > particle and (again := line.at("marian.mother", start)) and line.at("common.particle", again.end):
        return _advocation(line, Span(generic.start, again.end), told)  # "bajo el título de Madre del Amor Hermoso"
    if line.at("common.article", start) and line[start + 1].joined and start > particle:  # "Our Lady of La Vang"
        start += 1
    name = distinctive_part(line, start)
    if not name and start > particle and line[start].capital and not line.in_one_case:  # an everyday word
        rest = name_at(line, start + 1, 1) if line[start + 1].joined and line[start + 1].capital else None
        name = Span(start, rest.end if rest else start + 1)
    if name and (matches := line.vocabulary.exact(f"{VIRGIN} {line.name(name, Kind.ADVOCATION)}", [Kind.ADVOCATION])):
        if not is_devout and _may_be_a_novel(line, generic, name) and _is_a_ladys_noun(line, generic, name):
            return None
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
    is_doubtful = is_doubtful and not _is_an_italian_shrine(line, generic, name)
    if (is_doubtful and not is_devout) or (may_be_a_saint and line[generic.start].folded == "maria"):
        return False
    if line.at("marian.whose", name.start):
        return False  # "la Mare de Déu del meu poble"
    if any(place.entry.fact("kind") == "country" for place in line.exact(name, Kind.PLACE)) and particle > generic.end:
        return False  # "la Virgen morena de México" describes one
    before = [line[at].folded for at in range(max(0, generic.start - 2), generic.start)]
    if line.exact(name, Kind.PLACE) and any(word in ("un", "una", "an") for word in before):
        return False  # and so does "una marededéu del Berguedà"
    if line.has("marian.other-works") and not is_devout:
        return False
    if particle == name.start:  # "Mare de Déu Trobada"
        return is_proper(line, name.start) and generic.end - generic.start > 1 and not may_be_a_saint
    if is_devout:
        return True
    is_spelt_out = generic.end - generic.start > 1 and line.language != "english"
    return (is_spelt_out or may_be_proper(line, name.start)) and not _may_be_a_novel(line, generic, name)


def _may_be_a_novel(line: Line, generic: Span, name: Span) -> bool:
    """The whole title, with a thing, a people or a river where a shrine would be: "Our Lady of the Danube"."""
    if generic.start > 1 or name.end < len(line) or line.is_informal or line.at("marian.plainly-her", generic.start):
        return False
    has_article = fold(line.text(Span(generic.end, name.start))) not in ("de", "d", "of", "di")
    is_a_town = not has_article and (towns_named(line.text(name)) or line.exact(name, Kind.PLACE))
    if is_a_town or any(place.span.start > name.start for place in named_places(line)):
        return False
    is_ladys = generic.end - generic.start > 1
    is_a_thing = has_article and is_ladys and (line.language == "english" or is_proper_noun(line[name.start].text))
    return is_a_thing or is_common(line, name.start)


def _is_a_ladys_noun(line: Line, generic: Span, name: Span) -> bool:
    """Novelists borrow the listed advocations that mean something: "Our Lady of Sorrows"."""
    is_a_shrine = line.text(Span(generic.end, name.start)).lower() in ("de", "d")
    return generic.end - generic.start > 1 and not is_a_shrine and is_common(line, name.start)


def _is_an_italian_shrine(line: Line, generic: Span, name: Span) -> bool:
    """ "La Madonna del Sasso". Without its article it is as often a village."""
    is_worded = line.before("common.small", generic.start) and line.at("marian.foreign-particle", generic.end)
    return bool(is_worded) and line[generic.start].folded == "madonna" and not line.at("marian.any-saint", name.start)


def _generic_words(line: Line, generic: Span) -> str:
    """As typed if the interview knows them; else the usual words of their language."""
    typed = line.text(generic)
    if name_key(Kind.ADVOCATION, f"{typed} x").words == "x" and fold(typed) not in ("ntra sra", "nra sra", "n sra"):
        return typed
    return _GENERICS.get(line.language, VIRGIN)


def distinctive_part(line: Line, start: int) -> Span | None:
    listed, name = known_at(line, start, Kind.ADVOCATION), name_at(line, start, 3)
    goes_on = listed and is_proper(line, listed.span.end) and not line.at("marian.building", listed.span.end)
    goes_on = goes_on or (listed and line[listed.span.end].gap == "-")  # Mont-goi is not Mont
    if listed and (not name or listed.span.end >= name.end or not goes_on):
        name = listed.span
    return name and _with_complement(line, name, is_listed=bool(listed))


def _with_complement(line: Line, name: Span, *, is_listed: bool) -> Span:
    """Coll de Panissars and Bellpuig de les Avellanes are one name; "Salut de Terrassa" is a name and a town."""
    particle = line.after("common.particle", name.end)
    rest = name_at(line, particle.end, 2) if particle else None
    if not particle or not rest or not may_be_proper(line, rest.start):
        return name
    place = place_at(line, particle.end, unknown=False)
    is_town = place and place.entry and place.entry.fact("kind") != "country"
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
