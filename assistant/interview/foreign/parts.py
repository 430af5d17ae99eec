"""The LEMAC form of each part of a foreign heading. Its coding is a hint, since a typed one has none."""

from functools import lru_cache

from assistant.interview.foreign import names, topics
from assistant.interview.foreign.divided import divided
from assistant.interview.foreign.fields import ANY_LANGUAGE, UNCODED, language_of
from assistant.interview.foreign.given import GivenForms
from assistant.interview.foreign.periods import period_called, years_in
from assistant.interview.foreign.persons import listed_person, names_an_event, person_called, spans_a_life, split_person
from assistant.interview.foreign.places import place_called, place_within
from assistant.interview.foreign.tables import equivalent, listed
from assistant.language.folding import fold
from assistant.language.personal_names import PersonalName, is_given_name
from assistant.language.phrases import phrases
from assistant.language.surnames import is_initial
from assistant.marc.heading import Heading, Subfield
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.matcher import Vocabulary

# The fact of a subdivision that stands for a narrower one, which it names.
WIDER_THAN = "wider-than"
_CHARACTERS = "Personatges"
_REMEMBERED = 1000


class PartReader:
    """The library's links come first, then the forms that the cataloguer gave, then our tables and patterns.

    Only the coding of `field` is read, so one reader serves all the headings that are coded alike.
    """

    def __init__(self, field: Heading, is_a_work: bool, vocabulary: Vocabulary, given: GivenForms) -> None:
        self._field, self._is_a_work, self._vocabulary, self._given = field, is_a_work, vocabulary, given
        language = language_of(field)
        self._is_read, self._language = language is not None, language or ANY_LANGUAGE
        self._main = lru_cache(_REMEMBERED)(self._read_main)
        self._place = lru_cache(_REMEMBERED)(lambda text: place_called(text, self._language, vocabulary))
        self._period = lru_cache(_REMEMBERED)(lambda text, land: period_called(text, land, vocabulary))
        self.listed = lru_cache(_REMEMBERED)(self._read_subdivision)

    def main(self, name: str, parts: list[Subfield]) -> tuple[Entry | None, list[Subfield]]:
        """The heading proper, which may stand for some of the subdivisions too, and those that are left."""
        for count in range(len(parts), -1, -1) if self._given else ():
            if entry := self._given.main("--".join([name, *(value for _, value in parts[:count])]), self._field):
                return entry, parts[count:]
        entry = (self._of_a_trade(name, parts) or self._main(name)) if self._is_read else None
        if not entry and self._is_read and self._field.tag in ("650", UNCODED):
            return divided(name, parts, self._language, self._vocabulary)
        if not entry or entry.kind is not Kind.PLACE or not parts:
            return entry, parts
        if fold(parts[0].value) in phrases("foreign.civilisation"):
            culture = topics.culture_of(entry, self._vocabulary)
            return (culture, parts[1:]) if culture else (entry, parts)
        if parts[0].code != "z" and self.listed(parts[0].value, entry.kind):
            return entry, parts
        within = place_within(parts[0].value, entry, self._vocabulary, may_build=parts[0].code == "z")
        return (within, parts[1:]) if within else (entry, parts)

    def subdivision(self, part: Subfield, main: Entry, previous: Entry) -> Entry | None:
        text, vocabulary = part.value, self._vocabulary
        if (given := self._given.subdivision(text, part.code, self._field)) or not self._is_read:
            return given
        if previous.name == _CHARACTERS and (character := names.character_subdivision(text, vocabulary)):
            return character
        if part.code == "z":
            return self._place(text) or self.listed(text, main.kind)
        return self.listed(text, main.kind) or self._period(text, _land_of(main, vocabulary)) or self._place(text)

    def locality(self, part: Subfield, outer_text: str, outer: Entry, main: Entry) -> Entry | None:
        """The part as a place within the one before it, which it then stands for."""
        if (given := self._given.subdivision(f"{outer_text}--{part.value}", "z", self._field)) or not self._is_read:
            return given
        if part.code != "z" and self.listed(part.value, main.kind):
            return None
        may_build = part.code == "z" or (self._field.tag == UNCODED and not _is_all_common_words(part.value))
        return place_within(part.value, outer, self._vocabulary, may_build=may_build)

    def _of_a_trade(self, text: str, parts: list[Subfield]) -> Entry | None:
        """`Publishers and publishing` is the persons when it has their letters or their lives."""
        persons, _, trade = text.partition(" and ")
        if not trade.endswith("ing") or not any(fold(part.value) in phrases("foreign.of-persons") for part in parts):
            return None
        return equivalent(Kind.CLASS, persons, self._language, self._vocabulary)

    def _read_main(self, text: str) -> Entry | None:
        tag, language, vocabulary = self._field.tag, self._language, self._vocabulary
        entry = equivalent(Kind.TOPIC, text, language, vocabulary) if tag != "651" else None
        # A magazine may be called Life, and a person Faith. A war is often miscoded as a name.
        if entry and (entry.heading.tag != "650" or tag not in ("600", "630") or years_in(text)):
            return entry
        if tag in ("610", "611", "630") or self._is_a_work:
            return None
        if kind := names.kind_named(text, is_topic=tag == "650") if tag != "651" else None:
            return names.named(kind, text, language, vocabulary)
        place = place_called(text, language, vocabulary) if tag != "600" else None
        # China and Filipinas are adjectives too.
        if tag == "651" or (place and place.fact("kind") in ("country", "state")):
            return place
        person = split_person(text, is_by_forename=tag == "600" and self._field.indicators[0] == "0")
        if tag == "600" and self._field.indicators[0] == "3" and (house := names.house_in_plural(text, vocabulary)):
            return house
        if tag == "600":
            # A listed house or character has no dates after an inverted name.
            named = (
                None
                if person and person.dates and text.count(", ") > 1
                else names.known_unqualified(text, tag, vocabulary)
            )
            return named or (person and person_called(person, vocabulary))
        return (
            topics.common_heading(text, language, vocabulary)
            or names.known_unqualified(text, tag, vocabulary)
            or (person_called(person, vocabulary) if person and _is_plainly_a_person(person, vocabulary) else None)
            or (place if tag == UNCODED or (place and place.fact("kind") != "town") or "(" in text else None)
        )

    def _read_subdivision(self, text: str, under: Kind) -> Entry | None:
        row = listed("stand-ins", text, self._language)
        if row and row["under"] in ("", under) and (entry := self._vocabulary.get(Kind.SUBDIVISION, row["form"])):
            return entry if row["under"] else entry._replace(facts={**entry.facts, WIDER_THAN: text})
        return equivalent(Kind.SUBDIVISION, text, self._language, self._vocabulary) or topics.national_subdivision(
            text, self._language, self._vocabulary
        )


def _is_plainly_a_person(name: PersonalName, vocabulary: Vocabulary) -> bool:
    """With no 600 to say so: `Hastings, Battle of, 1066` and `Gods, Roman` have the same commas."""
    if listed_person(name, vocabulary):
        return True
    if names_an_event(name.form):
        return False
    if spans_a_life(name.dates):
        return True
    surname, _, forenames = name.entry.partition(", ")
    first, *more = forenames.split() or [""]
    is_forename = is_given_name(first) or (is_initial(first) and len(first) == 2)
    return is_forename and bool(more or name.dates or not _is_all_common_words(surname))


def _land_of(main: Entry, vocabulary: Vocabulary) -> str:
    """The place whose periods a heading takes: itself, or the land of its adjective."""
    if main.kind is Kind.PLACE:
        return main.name
    if not main.name.startswith("Cultura "):
        return ""
    people = topics.people_called(main.name.partition(" ")[2], vocabulary)
    return people.fact("country") if people else ""


def _is_all_common_words(text: str) -> bool:
    from assistant.language.dictionary import is_common_word

    return not text.istitle() or all(is_common_word(word, ["en", "es"]) for word in text.split())
