"""The checks of CM-035. A record does not tell writers from addressees, so none is more than a warning."""

from collections.abc import Iterator, Sequence

from assistant.marc.heading import Subfield
from assistant.sheets.checking.cues import folded_words
from assistant.sheets.checking.field import Field
from assistant.sheets.checking.finding import Finding
from assistant.sheets.checking.lexicon import folded
from assistant.sheets.core.personal_names import is_given_name
from assistant.sheets.letters.limits import MOST_ADDRESSEES, MOST_WRITERS
from assistant.vocabulary.entry import Kind

_LETTERS, _LETTERS_KEY = "Epistolaris", "epistolaris"
_SOURCES_KEY = "fonts"
_AMERICANS_OF = "Nord-americans d'origen "


def check_field(field: Field) -> Iterator[Finding]:
    if not field.parts:
        return
    if field.is_person and field.first_key in folded_words("letters", "other-words"):
        fix = field.replacing(slice(0, 1), Subfield(field.shape[0], _LETTERS))
        yield field.warning("letters.writers", "other-word", fix, subdivision=field.parts[0].value)
    elif field.is_person and field.first_key == _LETTERS_KEY:
        yield from _check_name(field)
    elif field.shape[-1] == "y" and field.keys[-2:-1] == [_LETTERS_KEY]:
        fix = field.rewritten(parts=[*field.parts[:-2], field.parts[-1], field.parts[-2]])
        yield field.warning("common.order", "period-too-late", fix, subdivision=_LETTERS)


def check_record(fields: Sequence[Field]) -> Iterator[Finding]:
    if len(fields) < 2:
        return
    letters = [field for field in fields if _LETTERS_KEY in field.keys]
    genres = [field for field in fields if field.name.startswith(_LETTERS) and _is_genre(field)]
    if not letters and not genres:
        return
    people = [field for field in letters if field.is_person and field.first_key == _LETTERS_KEY]
    yield from _check_people(people, fields)
    if genres and (people or any(field.is_person and not field.parts for field in fields)):
        yield genres[0].warning("letters.genre", "genre-with-names")
    if len(people) == 1:
        yield from _check_groups([field for field in letters if field.tag == "650"])
    yield from (field.warning("letters.no-sources", "sources") for field in fields if _SOURCES_KEY in field.keys)


def _check_name(field: Field) -> Iterator[Finding]:
    name = field.head[0].value.rstrip(",")
    surname, _, forename = name.partition(", ")
    indicator = field.heading.indicators[0]
    if forename and indicator != "1" and is_given_name(forename.split()[0]):
        yield field.warning("common.name", "surname", field.rewritten("6001"))
    elif not forename and indicator == "1" and " " in surname and is_given_name(surname.split()[0]):
        yield field.warning("common.name", "not-inverted")


def _is_genre(field: Field) -> bool:
    """A work about the genre (--Història i crítica) is no collection."""
    return field.tag == "650" and not field.shape.strip("yz")


def _check_people(people: Sequence[Field], fields: Sequence[Field]) -> Iterator[Finding]:
    named = set()
    for person in people:
        if (identity := (person.name, *person.keys)) in named:
            yield person.warning("letters.order", "twice")
        named.add(identity)
    if len(named) > MOST_WRITERS + MOST_ADDRESSEES:
        yield people[-1].warning("letters.writers", "too-many", count=len(named))
    first_topic = next((number for number, field in enumerate(fields) if field.tag in ("650", "651")), len(fields))
    if late := [field for field in fields[first_topic:] if field in people]:
        yield late[0].warning("letters.order", "names-first")


def _check_groups(groups: Sequence[Field]) -> Iterator[Finding]:
    ethnic = [field for field in groups if _is_ethnic(field)] if len(groups) > 1 else []
    if ethnic and len(ethnic) < len(groups):
        yield ethnic[0].warning("letters.class-or-ethnic", "class-and-ethnic")


def _is_ethnic(field: Field) -> bool:
    entries = field.lexicon.entries(field.name, Kind.NATIONALITY)
    return field.name.startswith(_AMERICANS_OF) or any(folded(entry.name) == folded(field.name) for entry in entries)
