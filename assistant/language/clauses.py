"""A spoken line as clauses, and which of them only give a reason, a concession or a gloss."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from assistant.language.phrases import phrases
from assistant.language.words import Span, Tokens, tokenise


class Clause(NamedTuple):
    span: Span
    is_dependent: bool


@lru_cache(256)
def clauses_of(line: str) -> tuple[Clause, ...]:
    """Parted at punctuation and at the words that join clauses. The first clause depends on none."""
    tokens = tokenise(line)
    words = tokens.folded
    starts = [at for at in range(len(words)) if _starts_a_clause(tokens, at)]
    spans = map(Span, starts, [*starts[1:], len(words)])
    return tuple(Clause(span, span.start > 0 and _is_dependent(tokens, span.start)) for span in spans)


def text_of(line: str, clauses: Iterable[Clause]) -> str:
    """These clauses as they were typed, each with the punctuation before it."""
    tokens = tokenise(line)
    ends = [0, *(word.end for word in tokens.words[:-1]), len(tokens.text)]
    return "".join(tokens.text[ends[start] : ends[end]] for (start, end), _ in clauses).lstrip(" ,;:.!?")


def asserted(line: str) -> list[str]:
    """The clauses that it stands by, as typed: the "cap" of "cap, perquè són quatre" and of "són quatre, doncs cap"."""
    tokens, kept = tokenise(line), list[str]()
    for clause in clauses_of(line):
        start, end = clause.span
        if concluding := phrases("clauses.concluding").at(tokens.folded[: end - 1], start):
            kept, start = [], max(stop for _, stop in concluding)
        if not (clause.is_dependent or _opens(tokens, clause.span.start, "dependent")):
            kept.append(text_of(line, [clause._replace(span=Span(start, end))]).rstrip(" ,;"))
    return kept


def _starts_a_clause(tokens: Tokens, position: int) -> bool:
    word = tokens.words[position]
    if word.opens_clause or ".." in word.gap or " - " in word.gap:
        return True
    return not word.capital and any(_opens(tokens, position, key) for key in ("dependent", "joining"))


def _is_dependent(tokens: Tokens, position: int) -> bool:
    is_after_comma = "," in tokens.words[position].gap
    return _opens(tokens, position, "dependent") or (is_after_comma and _opens(tokens, position, "after-comma"))


def _opens(tokens: Tokens, position: int, key: str) -> bool:
    return bool(phrases(f"clauses.{key}").at(tokens.folded[:-1], position))
