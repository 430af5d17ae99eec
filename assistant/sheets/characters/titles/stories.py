"""Whether a title may be that of a story in which the character appears, and not of a work about it."""

from assistant.interview.titles.line import Line
from assistant.interview.titles.name_bounds import listed_person
from assistant.interview.titles.names import is_name_word
from assistant.interview.titles.works import CHARACTERS_OWN, known_works
from assistant.language.words import Span
from assistant.sheets.characters.titles.announced import SERIES, WORK, Named
from assistant.sheets.characters.titles.studies import (
    is_discussed,
    is_scholarly,
    is_scholars_word,
    is_wordy,
    names_a_creator,
)

_IN_BOOKS = ("literature", "legend")
_AFTER_A_SUBJECT = ("characters.studied", "characters.group", "characters.one", "common.in")
_PLOT_REACH = 4  # words before the name


def may_be_a_story(line: Line, cast: list[Named]) -> bool:
    """For a line that does not say what kind of work it is. A cataloguer's own words are no story's title."""
    if not cast or not cast[0].entry or line.is_informal or line.has("characters.one", line.appendix):
        return False
    names = [name.span for name in cast]
    if is_a_works_title(line, names[0]) or _is_in_second_title(line, names[0]):
        return True
    if line.is_fiction or line.has("characters.retold") or _is_one_of_a_kind(line, names[0]):
        return True
    first, last = _with_article(line, names[0]), _last_of_company(line, names)
    if _outweighs_scholarship(line, first, last.end):
        return True
    if is_scholarly(line, names):
        return False
    if first.start == 0 and last.end == len(line):
        return not _are_strangers(cast)
    if _is_an_edition(line) or _follows_a_plot(line, first) or _is_an_epithet(line, first):
        return True
    if first.start == 0:
        return not names_a_creator(line, cast) and _leads_to_an_episode(line, cast[0], last.end)
    return not is_discussed(line, cast, first)


def _outweighs_scholarship(line: Line, name: Span, end: int) -> bool:
    """A volume's number, "Les aventures de…" or a second title."""
    link = line.before("common.of", name.start)
    is_an_adventure = link and line.before("characters.adventures", link.start)
    is_a_volume = line.has("characters.numbered") or line.has("characters.and-others")
    is_a_sign = is_an_adventure or is_a_volume or (name.start == 0 and line.at("characters.or", end))
    return bool(is_a_sign) and not line.has("characters.as-a-figure")


def is_a_metaphor(line: Line, cast: list[Named]) -> bool:
    """The title opens with the name to speak of something else: "Frankenstein foods", "El Hamlet de los fogones"."""
    if len(cast) != 1 or not cast[0].entry or line.is_informal or names_a_creator(line, cast):
        return False
    start, end = cast[0].span
    if _with_article(line, cast[0].span).start or line.has("characters.as-a-figure"):
        return False
    if link := line.after("common.of", end):
        return bool(line.before("common.article", start)) and not listed_person(line, link.end)
    if line.is_possessive(end):
        return _has_subtitle(line) and is_wordy(line, [cast[0].span])
    is_attribute = line.language == "english" and line[end].joined and is_name_word(line, end)
    return is_attribute and not any((is_scholars_word(line, end), *(line.at(name, end) for name in _AFTER_A_SUBJECT)))


def _is_one_of_a_kind(line: Line, name: Span) -> bool:
    """ "A modern Cinderella", whatever the adjective."""
    is_opened = name.start == 2 and line.language in ("english", "") and line[0].folded in ("a", "an")
    return is_opened and line[name.start].joined and not line[name.end].joined


def is_a_works_title(line: Line, name: Span) -> bool:
    """The name stands in a known title, or in quotation marks."""
    is_second = line[name.start].joined and line.at("characters.paired", name.start - 1)  # "Tristany i Isolda"
    starts = (_with_article(line, name).start, name.start - 2 if is_second else name.start)
    is_quoted = any(line[start].quoted for start in starts) and not line.is_informal
    return is_quoted or any(name.overlaps(title) for title in known_works(line, CHARACTERS_OWN))


def is_own_history(line: Line, cast: list[Named]) -> bool:
    """ "The history of Tom Thumb" is how a novel was titled, where "history" is otherwise a study's word."""
    if line.has("characters.adapted") and not line.is_informal and not line.which("characters.media"):
        return True
    if not cast or not cast[0].entry or cast[0].entry.fact("medium") not in _IN_BOOKS or line.is_informal:
        return False
    studies = [span for span in line.find("characters.about") if not line.at("characters.history", span.start)]
    name = _with_article(line, cast[0].span)
    lead = line.before("characters.history-of", name.start)
    is_qualifier = line[name.end].joined and is_name_word(line, name.end)  # "A history of the Tarzan films"
    is_titled = lead and not is_qualifier and not is_scholars_word(line, lead.start - 1)
    is_told = line.has("characters.retold") or any(
        line.before("characters.history-of-deeds", deeds.start) for deeds in line.find("characters.adventures")
    )
    is_labelled = line.at("characters.a-study", name.end) == (name.end, len(line)) and cast[0].title_of == WORK
    return is_labelled or (not studies and bool(is_titled or is_told or _is_an_edition(line)))


def _with_article(line: Line, name: Span) -> Span:
    return Span(line.skip_back("common.article", line.skip_back("characters.role", name.start)), name.end)


def _last_of_company(line: Line, names: list[Span]) -> Span:
    """The last name of "Astèrix i Obèlix"."""
    last = names[0]
    for name in names[1:]:
        if _with_article(line, name).start == line.skip("common.and", last.end):
            last = name
    return last


def _are_strangers(cast: list[Named]) -> bool:
    """Characters of different authors meet in a study: "Hamlet y Don Quijote"."""
    return len({name.entry.fact("creator") for name in cast if name.entry}) > 1


def _is_an_edition(line: Line) -> bool:
    """A volume, extracts, a translation, or a second title after "or"."""
    return _is_in_second_title(line, Span(len(line), len(line))) or line.has("characters.edition")


def _is_in_second_title(line: Line, name: Span) -> bool:
    return any(0 < span.start < name.start and not line[span.start].joined for span in line.find("characters.or"))


def _follows_a_plot(line: Line, name: Span) -> bool:
    """ "El retorn de Tarzan", "Alice's adventures"."""
    is_owner = line.is_possessive(name.end) or line[name.end].gap == "' "
    is_led = line[name.start].joined and not line.before("common.about", name.start)
    words = range(max(name.start - _PLOT_REACH, 0), name.start) if is_led else ()
    return is_owner or any(line.at("characters.plot", number) for number in words)


def _is_an_epithet(line: Line, name: Span) -> bool:
    """The name stands for somebody who is like the character: "A modern Cinderella", "Gulliver of Mars"."""
    if _has_an_attribute(line, name):
        return True
    if line.language != "english" and not line.at("characters.indefinite", 0):
        return False
    is_one_of_a_kind = any(line.before("characters.indefinite", name.start - back) for back in (0, 1))
    is_placed = line.after("common.of", name.end) and is_name_word(line, line.skip("common.small", name.end))
    return bool(is_one_of_a_kind or is_placed)


def _has_an_attribute(line: Line, name: Span) -> bool:
    """ "Frau Bovary", "The Dog Crusoe"; but a verb opens a study: "Reading Rumpole", "Relire Tintin"."""
    word = line[name.start - 1]
    is_verb = word.folded.endswith(("ing", "ir", "ire", "ar", "er", "ndo", "nt")) and word.opens_part
    is_attribute = word.capital and line[name.start].joined and is_name_word(line, name.start - 1)
    return is_attribute and not is_verb and line[name.start].capital and not line.at("common.article", name.start)


def _leads_to_an_episode(line: Line, name: Named, end: int) -> bool:
    """ "Harry Potter i la pedra filosofal", "Tintín al Tibet", "Maigret se defiende", "Batman: año uno"."""
    if line.at("characters.against", end) or line[end].folded.isdecimal():
        return True
    if line.after("characters.studied", end):
        return False
    if line[end].opens_part:
        return bool(name.title_of) or line.has("characters.plot")
    if _has_subtitle(line):
        return name.title_of == SERIES
    if not line[end].joined:  # a study describes the character, and a story gives its calling: "Tom Sawyer, detective"
        # "Tarzan, the jungle lord", against a list of themes.
        is_an_epithet = name.title_of and line.at("common.article", end) and not line.has("common.and")
        return bool(is_an_epithet) or not (line.at("common.article", end) or line.at("common.indefinite", end))
    if conjunction := line.at("common.and", end):
        return name.title_of == SERIES or bool(name.title_of and line.at("common.small", conjunction.end))
    return True


def _has_subtitle(line: Line) -> bool:
    return any(":" in line[number].gap for number in range(1, len(line)))
