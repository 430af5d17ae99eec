"""The one parser of personal names, as titles, replies and records give them."""

import re
from typing import NamedTuple

from assistant.language.folding import capitalised, fold, tidy
from assistant.language.grammar import ROMAN_NUMERAL, as_proper_name, joined
from assistant.language.name_titles import (
    ADDRESS,
    COURTESY,
    OFFICE,
    PEER,
    RULER,
    SAINT,
    Title,
    catalan_forename,
    family_surname,
    is_post_nominal,
    names_a_body,
    names_an_office,
    particle_opening,
    title_opening,
    without_post_nominals,
    without_titles,
)
from assistant.language.phrases import phrases
from assistant.language.surnames import (
    inversions,
    is_classical,
    is_given_name,
    is_initial,
    is_plain_to_invert,
    opens_with_surname,
)

__all__ = ["PersonalName", "in_heading_order", "inversions", "is_given_name", "read_name"]

_YEAR = r"(?:(?:ca\.|approximately|aproximadament) )?\d{1,4}\??(?: (?:[ad]C|B\.C\.|A\.D\.))?"
_DATES = re.compile(rf"[,\s]+\(?({_YEAR} ?[-–] ?(?:{_YEAR})?|-{_YEAR}|[nm]\. \d{{3,4}})\)?\.?$")
_FULLER = re.compile(r"(?<!Mrs\.) (\([^()\d]+\))(?=,|$)")
_NUMBERED = re.compile(
    rf"(?P<name>[^,]+?) (?P<number>{ROMAN_NUMERAL})\.?(?:,? (?P<rest>(?:(?<=, )|[a-zà-ú]|De |Of ).*))?"
)
_SMALL_WORD = re.compile(r"(?<![\w·'])[a-zà-ú][\w·]+")
_CLOSING_STOP = re.compile(r"(?<=[^\W\d_]{3})\.$")


class PersonalName(NamedTuple):
    entry: str  # $a, in heading order
    number: str = ""  # $b
    title: str = ""  # $c
    fuller: str = ""  # $q
    dates: str = ""  # $d
    has_surname: bool = True
    sure: bool = False  # it can hardly be entered in another way
    realm: str = ""  # a ruler's, as typed: whoever knows the places can put it into Catalan

    @property
    def form(self) -> str:
        name = " ".join(filter(None, (self.entry, self.number, self.fuller)))
        return ", ".join(filter(None, (name, self.title, self.dates)))

    @property
    def direct(self) -> str:
        """The name alone, as it is said."""
        surname, _, forenames = self.entry.partition(", ")
        return joined(forenames, surname, self.number)


def read_name(text: str) -> list[PersonalName]:
    """The ways to enter a name, likeliest first. None for a body, an office or a family."""
    name, dates = _split_dates(tidy(text).strip(" ,;:/"))
    if not any(map(str.isalpha, name)) or names_a_body(name) or names_an_office(name) or family_surname(name):
        return []
    parts = [part.strip() for part in _CLOSING_STOP.sub("", name).split(",") if part.strip()]
    is_inverted = _is_in_heading_order([part.lower() for part in parts] if name.isupper() else parts)
    parts = [_cased(part) for part in parts]
    if is_inverted:
        entered = in_heading_order(", ".join(parts))
        return [entered._replace(dates=dates, sure=not _is_foreign(entered.title))]
    return [form._replace(dates=dates) for form in dict.fromkeys(_direct_forms(parts[0], parts[1:]))]


def in_heading_order(text: str) -> PersonalName:
    """The parts of a name whose order is taken on trust: "Pons, Joan, 1900-1980", "Lluís II, rei de Baviera"."""
    name, dates = _split_dates(text)
    fuller = found[1] if (found := _FULLER.search(name)) and "," in name[: found.start()] else ""
    name = name.replace(f" {fuller}", "", 1) if fuller else name
    if numbered := _NUMBERED.fullmatch(name):
        return PersonalName(numbered["name"], numbered["number"], numbered["rest"] or "", "", dates, has_surname=False)
    first, *rest = name.split(", ")
    if rest and not _is_title(rest[0]):
        return PersonalName(f"{first}, {rest[0]}", "", ", ".join(rest[1:]), fuller, dates)
    is_surname = title_opening(rest[0])[0].kind in (PEER, ADDRESS, COURTESY) if rest else " " not in first
    return PersonalName(first, "", ", ".join(rest), fuller, dates, is_surname and not is_given_name(first))


def _split_dates(text: str) -> tuple[str, str]:
    found = _DATES.search(text)
    return (text[: found.start()], re.sub(r" ?[-–] ?", "-", found[1])) if found else (text, "")


def _cased(part: str) -> str:
    """A title that stands after a comma keeps its small letter, and a post-nominal its capitals."""
    if part.islower() and _is_title(part) and (" " in part or title_opening(part)[0].catalan):
        return part
    if is_post_nominal(part) and not part.islower():
        return part
    if part.islower() or part.isupper():
        return as_proper_name(f"{part} ").strip()
    return _SMALL_WORD.sub(lambda word: capitalised(word[0]) if is_given_name(word[0]) else word[0], part)


def _is_foreign(title: str) -> bool:
    """ "Bishop of Smyrna" and "Saint" have to be put into Catalan; "Sir" and "duque de" stand."""
    kinds = {title_opening(part)[0].kind for part in title.split(", ") if part[:1].isupper()}
    return "of" in title.split() or bool(kinds & {SAINT, RULER, OFFICE})


def _is_title(part: str) -> bool:
    """Of what follows a comma: "Earl of Orford" and "de Jesús" are, "Earl Stanley" and "Joan de" are not."""
    title, rest = title_opening(part)
    if title.kind:
        return not rest or rest.split()[0].lower() in phrases("titles/name-words.of")
    return part[:1].islower() and bool(
        particle_opening(part)[0] or part.split()[0] in phrases("titles/name-words.byname")
    )


def _is_in_heading_order(parts: list[str]) -> bool:
    if len(parts) < 2 or (without_titles(parts[0])[0].kind and " " in parts[0] and _is_title(parts[1])):
        return False
    words = parts[0].split()
    opens_with_forename = len(words) > 1 and (is_given_name(words[0]) or is_initial(words[0]))
    if _is_title(parts[1]):
        title, is_english = title_opening(parts[1])[0], " of " in parts[1]
        is_catalan = title.kind not in (RULER, SAINT) or (title.typed.lower() == title.catalan and not is_english)
        return is_catalan and (title.kind in (RULER, SAINT, "") or not opens_with_forename)
    is_styled = opens_with_forename or title_opening(parts[0])[0].kind == COURTESY
    return not (is_styled and (is_post_nominal(parts[1]) or (parts[1].islower() and not parts[0].islower())))


def _direct_forms(text: str, appositions: list[str]) -> list[PersonalName]:
    title, name = without_titles(without_post_nominals(text))
    if title.kind == PEER and title.typed.lower() == "earl" and " " in name and not particle_opening(name)[0]:
        title, name = Title(), text  # a forename as well
    titles = (title_opening(part) for part in appositions)
    later, seat = next((pair for pair in titles if pair[0].kind in (PEER, RULER, SAINT, ADDRESS)), (Title(), ""))
    if _NUMBERED.fullmatch(name) or RULER in (title.kind, later.kind):
        return [_ruler(name, later if later.kind else title, seat)]
    if SAINT in (title.kind, later.kind):
        return _saint(name, title.catalan or later.catalan)
    particle, bare = particle_opening(name)
    if title.kind in (PEER, ADDRESS) and (particle or " " not in name):
        is_address = title.kind == ADDRESS and fold(title.typed) not in phrases("titles/name-words.small-address")
        word = title.typed if is_address or particle.startswith("of") else title.typed.lower()
        return [PersonalName(bare, title=joined(word, particle), has_surname=bool(particle) or not is_given_name(bare))]
    if forms := _forename_and_peerage(name):
        return forms
    forms = _commoner(capitalised(name) if " " not in name else name)
    return [*(form._replace(sure=False) for form in forms), _peer(name, later, seat)] if seat else forms


def _forename_and_peerage(name: str) -> list[PersonalName]:
    """ "Sarah Duchess of Marlow" goes under the seat, and a prince or a medieval lord under the forename."""
    forename, _, style = name.partition(" ")
    title, seat = title_opening(style)
    if title.kind != PEER or not is_given_name(forename) or not particle_opening(seat)[0]:
        return []
    forms = [_peer(forename, title, seat), PersonalName(forename, title=style, has_surname=False)]
    return forms[::-1] if fold(title.typed) in phrases("titles/name-words.prince") else forms


def _commoner(name: str) -> list[PersonalName]:
    as_said = PersonalName(capitalised(name), has_surname=" " not in name and not is_given_name(name))
    inverted = [PersonalName(form, sure=is_plain_to_invert(name)) for form in inversions(name)]
    if opens_with_surname(name):
        return [as_said._replace(has_surname=True), *inverted]
    forename, *rest = name.split()
    if (
        rest[1:]
        and rest[0].lower() in phrases("titles/name-words.byname")
        and (is_given_name(forename) or rest[0] == "the")
    ):
        return [PersonalName(forename, title=" ".join(rest), has_surname=False), *inverted]
    return [as_said, *inverted] if is_classical(name) else [*inverted, as_said]


def _ruler(name: str, title: Title, seat: str) -> PersonalName:
    numbered = _NUMBERED.fullmatch(name)
    if numbered:
        forename, number, rest = numbered["name"], numbered["number"], numbered["rest"] or ""
    else:
        words = name.split()
        end = next((n for n in range(1, len(words)) if particle_opening(" ".join(words[n:]))[0]), len(words))
        forename, number, rest = " ".join(words[:end]), "", " ".join(words[end:])
    own, rest = title_opening(rest)
    title = own if own.kind not in ("", OFFICE) else title
    particle, realm = particle_opening(seat or rest)
    word = title.catalan or title.typed.lower() or (("reina" if forename.endswith("a") else "rei") if particle else "")
    style = joined(word, "de" if particle.startswith("of") else particle, realm) if particle else word
    return PersonalName(catalan_forename(forename), number, style, has_surname=False, realm=realm if particle else "")


def _saint(name: str, word: str) -> list[PersonalName]:
    forename, _, rest = name.partition(" ")
    word = "santa" if forename.endswith("a") and is_given_name(forename) else word
    particle, place = particle_opening(rest)
    byname = joined("de" if particle == "of" else particle, place)
    by_forename = PersonalName(
        catalan_forename(forename), title=f"{byname}, {word}" if rest else word, has_surname=False
    )
    by_surname = [PersonalName(form, title=word) for form in inversions(name)[:1]]
    return [by_forename, *by_surname] if particle or not rest else [*by_surname, PersonalName(name, title=word)]


def _peer(name: str, title: Title, seat: str) -> PersonalName:
    particle, place = particle_opening(seat)
    return PersonalName(f"{place}, {name}", title=joined(title.typed, particle))
