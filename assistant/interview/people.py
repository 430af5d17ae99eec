"""From a typed personal name to its heading, asking where the form is a guess."""

from typing import NamedTuple

from assistant.interview.interview import Interview
from assistant.interview.matching import known_form
from assistant.interview.personal_headings import personal_name, personal_term
from assistant.interview.question import Option, id_about
from assistant.interview.terms import Term, without_qualifier
from assistant.interview.titles.result import UNREAD
from assistant.interview.typed_name import split_dates
from assistant.language.grammar import as_proper_name, with_de
from assistant.language.personal_names import PersonalName, in_heading_order, read_name
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.matcher import Vocabulary
from assistant.vocabulary.nearness import Nearness

RULE = "common.name"
PEOPLE = (Kind.PERSON, Kind.RULER)


class Person(NamedTuple):
    term: Term
    entry: Entry | None = None

    @property
    def is_ruler(self) -> bool:
        return self.entry.kind is Kind.RULER if self.entry else bool(self.term.heading.first("b"))


def resolve_person(interview: Interview, text: str, kinds: tuple[Kind, ...] = PEOPLE) -> Person:
    forms = [with_catalan_realm(interview.vocabulary, form) for form in read_name(text)]
    sought = listed_as(interview.vocabulary, text, kinds)
    is_partial = " " not in sought or any(form.number or form.realm for form in forms)
    if entry := known_form(interview, sought, kinds, RULE, farthest=Nearness.PART if is_partial else Nearness.SLIP):
        return Person(Term.of(entry), entry)
    if forms and forms[0].sure and "," in text and len(forms) == 1:
        return Person(personal_term(forms[0]))
    return _chosen_form(interview, text, forms)


def listed_as(vocabulary: Vocabulary, text: str, kinds: tuple[Kind, ...] = PEOPLE) -> str:
    """The words by which to look a person up: without "Sir" or "Mossèn", unless a list has the name with them."""
    forms = [] if vocabulary.exact(text, kinds) else read_name(text)
    if not forms or forms[0].dates:  # other dates are another person's
        return text
    name = with_catalan_realm(vocabulary, forms[0])
    if name.number or name.realm:
        namesakes = [match.entry.name for match in vocabulary.exact(name.direct, kinds)]
        fitting = [namesake for namesake in namesakes if f", {name.title}" in namesake]
        if name.realm:
            return fitting[0] if len(fitting) == 1 else text
        return name.direct if name.entry in text else text  # a Louis I need not be our one Lluís I
    if name.title:
        return name.form if vocabulary.exact(name.form, kinds) else text
    return text if "," in text and len(forms) == 1 else name.direct


def with_catalan_realm(vocabulary: Vocabulary, name: PersonalName) -> PersonalName:
    places = vocabulary.exact(name.realm, [Kind.PLACE]) if name.realm else []
    if not places:
        return name
    return name._replace(title=f"{name.title.partition(' ')[0]} {with_de(without_qualifier(places[0].entry.name))}")


def _is_of_a_ruling_house(vocabulary: Vocabulary, name: PersonalName) -> bool:
    """ "Maria de Borbó" may be a consort or a princess, who goes under her forename with a title that is not given."""
    house, _, forenames = name.entry.partition(", ")
    if name.title or not forenames.endswith((" de", " d'", " di", " von", " of")):
        return False
    return any(", Casa d" in match.entry.name for match in vocabulary.exact(house, [Kind.DYNASTY]))


def name_question(text: str) -> str:
    """The id of the question on this name's form. A title's reader answers it UNREAD when it has only a part."""
    return id_about(RULE, _as_asked(text))


def _as_asked(text: str) -> str:
    return as_proper_name(split_dates(text)[0])


def _chosen_form(interview: Interview, text: str, forms: list[PersonalName]) -> Person:
    """What is no person's name has no form to suggest."""
    likeliest = forms[0] if forms else PersonalName("")
    namesakes = interview.vocabulary.exact(likeliest.direct, [Kind.RULER]) if likeliest.number else []
    rulers = {match.entry.name: match.entry for match in namesakes if not likeliest.realm}
    values = [*rulers, *(form.form for form in forms)]
    is_open = len(rulers) > 1 or _is_of_a_ruling_house(interview.vocabulary, likeliest)
    is_partial = interview.answers.get(name_question(text)) == UNREAD
    answer = interview.text(
        "common.ruler-name" if likeliest.number or likeliest.realm else "common.name",
        RULE,
        options=[Option(value, value) for value in values],
        suggested=values[0] if values and not (is_open or is_partial) else None,
        optional=likeliest.sure,
        about=_as_asked(text),
    )
    if answer in rulers:
        return Person(Term.of(rulers[answer]), rulers[answer])
    if chosen := next((form for form in forms if form.form == answer), None):
        return Person(personal_term(chosen))
    has_dates = bool(in_heading_order(answer).dates)
    return Person(personal_name(f"{answer}, {likeliest.dates}" if likeliest.dates and not has_dates else answer))
