"""The terms that a newcomer meets, from `knowledge/glossary.toml`."""

from functools import cache
from typing import NamedTuple

from assistant.asking.parsing.query import Query
from assistant.knowledge import read_toml
from assistant.language.phrases import Phrases, spelt_out
from assistant.messages import localised


class Term(NamedTuple):
    name: str
    meaning: str
    rules: tuple[str, ...]
    example: str


def term(key: str) -> Term:
    table = read_toml("glossary")[key]
    return Term(localised(table["name"]), localised(table["meaning"]), tuple(table["rules"]), table.get("example", ""))


def all_terms() -> list[Term]:
    return sorted(map(term, read_toml("glossary")), key=lambda listed: listed.name.casefold())


def term_asked(query: Query) -> Term | None:
    """The term whose meaning is all that the question asks, or that it quotes."""
    words = query.spelt
    found = [(end - start, start, key) for start in range(len(words)) for key, end in _names().at(words, start)]
    if not found:
        return None
    length, start, key = max(found)
    rest = [number for number in range(len(words)) if not start <= number < start + length]
    frame = "definition-setting" if query.has("means") else "definition-frame"
    is_asked = query.has("means|what-is") or not rest
    is_quoted = query.has("means") and query.words[start].quoted and _ends_the_quote(query, start + length)
    return term(key) if is_quoted or (is_asked and all(query.at(frame, number) for number in rest)) else None


def _ends_the_quote(query: Query, end: int) -> bool:
    return query.text[query.words[end - 1].end :].startswith(("»", "”", '"'))


@cache
def _names() -> Phrases:
    tree = Phrases()
    for key, table in read_toml("glossary").items():
        for phrase in spelt_out(table["cues"]):
            tree.add(phrase, key)
    return tree
