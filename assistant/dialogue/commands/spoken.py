"""Finds the verbs of commands in any clause of a line: "No, home! Desfés-ho", "el de Sèrbia treu-lo va"."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from assistant.language.clauses import Clause, clauses_of
from assistant.language.moves import Move, read_moves
from assistant.language.phrases import phrases
from assistant.language.words import Span, Tokens, tokenise

LEAVE = "leave"  # no command, but what calls one off: "deixa-la"
_PARTICLE_REACH = 7  # words


class Order(NamedTuple):
    name: str
    start: int  # of the words that lead up to the verb: "and could you please"
    verb: Span  # with its pronouns
    clause: Span
    is_weak: bool  # its verb has everyday uses, so only its object can show that it is a command
    is_sure: bool = False  # else the words before it may be its subject: "l'autor treu Xile"
    has_pronoun: bool = False
    is_negated: bool = False


@lru_cache(64)
def orders_in(line: str) -> tuple[Order, ...]:
    tokens = tokenise(line)
    orders: list[Order] = []
    for clause in clauses_of(line):
        for at in range(*clause.span):
            floor = max(clause.span.start, orders[-1].verb.end if orders else 0)
            if at >= floor and (order := _order_at(tokens, clause, floor, at)):
                orders.append(order)
    return tuple(orders)


def spoken_command(text: str) -> Order | None:
    return next((order for order in orders_in(text) if order.name != LEAVE and not order.is_negated), None)


def without_reason(text: str) -> str:
    tokens = tokenise(text)
    for at, word in enumerate(tokens.words[1:], 1):
        key = "reasons" if word.opens_clause else "because"
        if phrases(f"commands.{key}").at(tokens.folded, at):
            return tokens.text[: tokens.words[at - 1].end]
    return text


def _order_at(tokens: Tokens, clause: Clause, floor: int, at: int) -> Order | None:
    words, word = tokens.folded[: clause.span.end], tokens.words[at]
    verbs = sorted(_verbs(words, at), key=lambda verb: -verb[0])
    is_in_name = word.quoted or (word.dashed and at) or (word.text.istitle() and at > floor and word.joined)
    is_a_noun = at > floor and words[at - 1] in phrases("replies.of") and word.folded in phrases("commands.outside")
    if not verbs or is_in_name or is_a_noun or phrases("commands.look-alikes").at(words, at):
        return None
    end, name, is_weak = verbs[0]
    if is_weak and name == "drop" and phrases("commands.verbs").at(words, end):
        return None  # "no cal treure"
    while end < len(words) and _is_pronoun(tokens, end):
        end += 1
    verb, start = Span(at, end), _lead_in(words, floor, at)
    order = Order(name, start, verb, clause.span, is_weak, has_pronoun=_has_pronoun(tokens, verb))
    is_sure, is_negated = _is_sure(order, words, floor, clause), _is_negated(order, words, floor)
    if _is_asked(tokens, Span(floor, end)):
        return None if is_negated or start > floor else _as_request(order._replace(is_sure=is_sure), words)
    return None if is_negated and is_weak else order._replace(is_sure=is_sure, is_negated=is_negated)


def _is_sure(order: Order, words: list[str], floor: int, clause: Clause) -> bool:
    start, at = order.start, order.verb.start
    is_past = words[at - 1] == "va" and words[at].endswith(("r", "re"))
    if is_past or _reaches("intending", words[floor:at], start - floor):
        return False
    opens = start == floor and (not clause.is_dependent or words[at] in phrases("commands.negatable"))
    follows_verb = start == at and not order.is_weak and any(_hits("finite", words[: at - 1], floor))
    return opens or follows_verb or order.has_pronoun or any(_hits("asking-for", words[:at], start))


def _is_negated(order: Order, words: list[str], floor: int) -> bool:
    start, at = order.start, order.verb.start
    follows_no = "no" in words[start:at][-2:] and words[at - 1] != "que"
    is_negatable = words[at] in phrases("commands.negatable") and not order.is_weak
    return (follows_no and is_negatable) or _reaches("negating", words[floor:at], start - floor)


def _as_request(order: Order, words: list[str]) -> Order | None:
    """ "pots treure Sitges?" asks for it, "cal treure Sitges?" wonders, and "Sitges sobra?" is a question."""
    if order.is_weak and order.name != "add":
        return None
    if any(_hits("wondering", words[: order.verb.start], order.start)):
        return order._replace(is_sure=False) if order.name == "drop" else None
    return order


def _reaches(key: str, words: list[str], start: int) -> bool:
    """Whether one of its phrases touches the lead-in that starts here."""
    return any(end >= start for _, end in _hits(key, words, 0))


def _verbs(words: list[str], at: int) -> Iterator[tuple[int, str, bool]]:
    """Where each that starts here ends, its command, and whether it is weak."""
    particles = {name for name, _ in _hits("particles", words[: at + _PARTICLE_REACH], at + 1)}
    yield from ((end, name, False) for name, end in phrases("commands.parted-verbs").at(words, at) if name in particles)
    for table in ("verbs", "weak-verbs"):
        yield from ((end, name, table != "verbs") for name, end in phrases(f"commands.{table}").at(words, at))


def _hits(key: str, words: list[str], start: int) -> Iterator[tuple[str, int]]:
    return (hit for at in range(start, len(words)) for hit in phrases(f"commands.{key}").at(words, at))


def _lead_in(words: list[str], floor: int, verb: int) -> int:
    leading = phrases("commands.leading")
    starts = (at for at in range(floor, verb) if any(end == verb for _, end in leading.at(words, at)))
    start = next(starts, verb)
    return start if start == verb else _lead_in(words, floor, start)


def _is_pronoun(tokens: Tokens, position: int) -> bool:
    """Not the article of "treu la Núria", nor the possessive of "drop her dates"."""
    word, following = tokens.words[position], tokens.words[position + 1 : position + 2]
    if word.folded not in phrases("commands.pronouns"):
        return False
    is_last = not following or following[0].opens_clause or following[0].folded in phrases("commands.after-object")
    return word.gap in ("-", "'") or word.folded in phrases("commands.never-articles") or is_last


def _has_pronoun(tokens: Tokens, verb: Span) -> bool:
    first, *rest = tokens.folded[verb.start : verb.end]
    return first.endswith(("lo", "la", "los", "las", "ho")) or any(one in phrases("commands.pronouns") for one in rest)


def _is_asked(tokens: Tokens, span: Span) -> bool:
    """Whether the sentence of these words is a question."""
    rest = tokens.text[tokens.words[span.end - 1].end :]
    mark = next((sign for sign in rest if sign in ".;!?"), "")
    return mark == "?" or read_moves(tokens.text[tokens.words[span.start].offset :]).has(Move.SUPPOSITION, Move.WHY)
