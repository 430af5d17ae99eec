"""Who writes the letters and who receives them, and which of them are named (CM-035 §2, §3)."""

from contextlib import suppress
from typing import NamedTuple

from assistant.interview.interview import Interview, Unanswered
from assistant.interview.people import PEOPLE, Person, listed_as, resolve_person
from assistant.interview.question import DONT_KNOW, NONE, join_answer, split_answer
from assistant.interview.terms import Term
from assistant.language.grammar import as_proper_name
from assistant.language.name_titles import family_surname, names_a_body, several_names
from assistant.language.personal_names import is_given_name
from assistant.language.yes_no import NO
from assistant.messages import say
from assistant.sheets.letters.limits import MOST_ADDRESSEES, MOST_IN_FOCUS, MOST_WRITERS
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.keys import name_key

MANY = "many"
COLLECTIVE_RULING = 10
WRITERS, ADDRESSEES = "letters.writers", "letters.addressees"


class Party(NamedTuple):
    names: list[str]
    size: int | None  # None for "many"

    def exceeds(self, limit: int) -> bool:
        return self.size is None or self.size > limit


def ask_parties(interview: Interview) -> tuple[Party | None, Party]:
    """The writers, if they are known yet, and the addressees. Whoever does both is a writer."""
    is_a_group = len(interview.draft.sheets) > 1
    try:
        writers = _ask_party(interview, WRITERS, MOST_WRITERS, MANY if is_a_group else None, optional=False)
    except Unanswered:
        if ADDRESSEES not in interview.answers:
            raise
        return None, _ask_party(interview, ADDRESSEES, MOST_ADDRESSEES, NONE, optional=True)
    # Several writers are mostly writing to each other, or to all and sundry.
    addressees = _ask_party(interview, ADDRESSEES, MOST_ADDRESSEES, NONE, optional=writers.size != 1)
    others = [
        name
        for name in addressees.names
        if _identity(interview, name) not in {_identity(interview, w) for w in writers.names}
    ]
    if len(others) < len(addressees.names):
        interview.note("letters.order", "letters.named-once")
        addressees = Party(others, addressees.size and addressees.size - len(addressees.names) + len(others))
    if others and writers.names and interview.confirm("letters.exchange", "letters.order", suggested=NO, optional=True):
        size = writers.size and addressees.size and writers.size + addressees.size
        return Party(writers.names + others, size), Party([], 0)
    return writers, addressees


def named_writers(interview: Interview, writers: Party) -> list[Person]:
    names = writers.names
    if writers.exceeds(MOST_WRITERS):
        is_a_group = len(interview.draft.sheets) > 1
        # Whoever is named beside unnamed others ("Pepys and his circle") is likely the centre of interest.
        likeliest = join_answer(names) if 0 < len(names) <= MOST_IN_FOCUS else NONE
        names = interview.texts(
            "letters.focus", WRITERS, *PEOPLE, options=[NONE], suggested=likeliest, optional=is_a_group
        )
        if len(names) > MOST_IN_FOCUS:
            interview.note(WRITERS, "letters.focus-too-wide")
            names = []
        interview.note(
            WRITERS, "letters.only-focus" if names else "letters.no-writer", number=_number(writers, MOST_WRITERS)
        )
    return _resolved(interview, names, WRITERS)


def named_addressees(interview: Interview, addressees: Party) -> list[Person]:
    if addressees.exceeds(MOST_ADDRESSEES):
        interview.note(ADDRESSEES, "letters.no-addressee", number=_number(addressees, MOST_ADDRESSEES))
        return []
    names = []
    for name in addressees.names:
        if is_given_name(name) and not interview.vocabulary.exact(name, PEOPLE):
            interview.note(ADDRESSEES, "letters.first-name-only", name=name)
        else:
            names.append(name)
    return _resolved(interview, names, ADDRESSEES)


def given_names(interview: Interview, question: str) -> list[str]:
    """What has been answered so far, before the question is reached."""
    answers = (interview.answers.get(key, "") for key in (question, f"{question}-names"))
    return _each_name(interview, [name for answer in answers for name in split_answer(answer)])


def is_body(interview: Interview, name: str) -> bool:
    return names_a_body(name) and not interview.vocabulary.exact(name, PEOPLE)


def _resolved(interview: Interview, names: list[str], rule: str) -> list[Person]:
    """A question about one name does not hold back the next."""
    people = []
    for name in names:
        if is_body(interview, name):
            interview.note(rule, "letters.body", name=name)
        elif surname := family_surname(name):
            people.append(_family(interview, surname, rule))
        else:
            with suppress(Unanswered):
                people.append(resolve_person(interview, name))
    return people


def _family(interview: Interview, surname: str, rule: str) -> Person:
    interview.note_ruling(COLLECTIVE_RULING, rule)
    form = f"{as_proper_name(surname)} (Família)"
    known = [match.entry for match in interview.vocabulary.exact(form, [Kind.DYNASTY])]
    return Person(Term.of(known[0]) if len(known) == 1 else Term.built("600", "37", form))


def _each_name(interview: Interview, answers: list[str]) -> list[str]:
    """One answer may hold two names, as a bookseller or a hurried cataloguer writes them."""
    texts = [answer for answer in answers if answer not in (MANY, NONE) and not answer.isdecimal()]
    is_one = [bool(interview.vocabulary.exact(text, PEOPLE)) for text in texts]
    return [name for text, one in zip(texts, is_one, strict=True) for name in ([text] if one else several_names(text))]


def _ask_party(interview: Interview, question: str, limit: int, suggested: str | None, *, optional: bool) -> Party:
    """The answer is the names, or how many there are."""
    # Each count sits at its own number in the list, so that typing "2" cannot mean two things.
    options = [*map(str, range(1, limit + 1)), MANY, *([NONE] if question == ADDRESSEES else [])]
    answers = interview.texts(
        question,
        question,
        *PEOPLE,
        options=options,
        suggested=suggested,
        optional=optional,
        if_unknown=suggested or "1",
    )
    names = _each_name(interview, answers)
    counts = [int(answer[:6]) for answer in answers if answer.isdecimal()]
    if MANY in answers:
        return Party(names, None)
    size = max([len(names), *counts])
    if 0 < size <= limit and not names:
        # "Letters of a nurse" may well name nobody.
        is_unknown = interview.answers.get(question) == DONT_KNOW
        nameless = NONE if is_unknown or question == ADDRESSEES or "letters.class" in interview.answers else None
        names = interview.texts(
            f"{question}-names",
            question,
            *PEOPLE,
            options=[NONE],
            suggested=nameless,
            optional=is_unknown,
            if_unknown=NONE,
        )
        names = _each_name(interview, names)
    return Party(names, max(size, len(names)))


def _identity(interview: Interview, name: str) -> str:
    name = listed_as(interview.vocabulary, name)
    known = interview.vocabulary.exact(name, PEOPLE)
    return known[0].entry.name if known else name_key(Kind.PERSON, name).key


def _number(party: Party, limit: int) -> str:
    return str(party.size) if party.size else say("letters.more-than", limit=limit)
