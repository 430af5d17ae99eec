"""The correspondents that `knowledge/exercises/letters.toml` draws from."""

import re
from itertools import combinations, product

from assistant.knowledge import read_toml
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.starter import starter_entries

Rows = list[dict[str, str]]

# A name with a particle or initials does not show where its surname starts.
_PLAIN_NAME = re.compile(r"(?P<surname>\w+), (?P<forename>\w+), (?P<years>\d{4}-\d{4})")
_MOST_YEARS_APART = 15


def known_writers() -> Rows:
    """`trade` is the class of persons without its place or century."""
    return [
        found.groupdict()
        | {
            "form": person.name,
            "name": f"{found['forename']} {found['surname']}",
            "class": person.fact("class"),
            "trade": person.fact("class").partition("--")[0],
        }
        for person in starter_entries(Kind.PERSON)
        if (found := _PLAIN_NAME.fullmatch(person.name))
    ]


def contemporaries() -> Rows:
    return [
        one | {f"other_{column}": value for column, value in other.items()}
        for one, other in combinations(known_writers(), 2)
        if one["class"] == other["class"] and abs(int(one["years"][:4]) - int(other["years"][:4])) <= _MOST_YEARS_APART
    ]


def made_up_people() -> Rows:
    pools = read_toml("exercises/common")["pools"]
    return [
        {"form": f"{surname}, {forename}", "name": f"{forename} {surname}"}
        for forename, surname in product(pools["forenames"], pools["surnames"])
    ]
