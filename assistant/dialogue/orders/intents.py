"""The commands of a line, less those that it calls off. A verb whose object makes no sense is only talk."""

from assistant.dialogue.commands.dropping import has_just_dropped
from assistant.dialogue.commands.removals import references, removal
from assistant.dialogue.commands.spoken import LEAVE, orders_in
from assistant.dialogue.orders.additions import adding, changing, restoring
from assistant.dialogue.orders.drops import dropping
from assistant.dialogue.orders.objects import as_typed
from assistant.dialogue.orders.plain import plain_command
from assistant.dialogue.orders.uttered import Intent, Uttered, names_something, uttered
from assistant.dialogue.replies.pointing import pointed_at
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.session import Session
from assistant.language.moves import Move, read_moves
from assistant.language.phrases import phrases
from assistant.language.words import Span

_READERS = {"drop": dropping, "add": adding, "change": changing, "edit": changing, "restore": restoring}


def intents_of(session: Session, line: Sentence) -> list[Intent]:
    intents: list[Intent] = []
    orders = orders_in(line.text)
    for number, order in enumerate(orders):
        floor = intents[-1].span.end if intents else 0
        if order.verb.start < floor:
            continue
        # "treu advocats i posa polítics"
        is_weak = order.is_weak and not (order.name == "add" and intents and intents[-1].name == "drop")
        said = uttered(session, line, [order._replace(is_weak=is_weak), *orders[number + 1 :]], floor)
        if order.name == LEAVE or order.is_negated:
            intents = _called_off(said, intents) if intents else _forbidden(said)
        elif intents and intents[-1].name == order.name and _says_it_again(said):
            intents[-1] = intents[-1]._replace(span=Span(intents[-1].span.start, said.span.end))  # "sobra, treu-lo"
        elif (intent := _intent(said)) and intents and _replaces(said, intents[-1]):
            intents[-1] = intent._replace(span=Span(intents[-1].span.start, intent.span.end))
        elif intent:
            intents.append(intent)
    return intents


def _intent(said: Uttered) -> Intent | None:
    if said.order.name not in _READERS:
        return plain_command(said)
    is_title = " ".join(said.after.folded[:1]) in phrases("commands.in-titles")
    return None if is_title or said.session.work is None else _READERS[said.order.name](said)


def _says_it_again(said: Uttered) -> bool:
    return not (names_something(said.after) or references(said.session, said.before))


def _replaces(said: Uttered, earlier: Intent) -> bool:
    """ "treu l'Anna, ai no, treu els metges"."""
    between = read_moves(as_typed(said.line, Span(earlier.span.end, said.order.verb.start)))
    return earlier.name == said.order.name and not between.content and between.has(Move.REFUSAL, Move.CORRECTION)


def _called_off(said: Uttered, intents: list[Intent]) -> list[Intent]:
    """ "treu l'Anna, ai no, deixa-la"."""
    session, last = said.session, intents[-1]
    is_same = not names_something(said.after) or removal(session, said.after.text) == removal(session, last.argument)
    is_refused = said.order.is_negated or _has_second_thoughts(said, last.span.end)
    return (
        (intents[:-1] or [said.changing_nothing()._replace(span=said.line.whole)])
        if is_same and is_refused
        else intents
    )


def _forbidden(said: Uttered) -> list[Intent]:
    """ "no el treguis" and "no, deixa'l" bring back what the line before has dropped."""
    session, order = said.session, said.order
    if session.work is None:
        return []
    is_there = names_something(said.after) and pointed_at(said.after, session.draft.headings)
    is_regret = order.name == "drop" or (order.name == LEAVE and _has_second_thoughts(said, 0))
    is_to_a_doubt = session.declined and read_moves(said.line.text).has(Move.REFUSAL)
    if is_regret and not (is_there or is_to_a_doubt) and has_just_dropped(session):
        return [said.running("restore", said.after.text)]
    is_answer = session.question and not is_there  # "no hi afegeixis res"
    return [said.changing_nothing()] if order.is_negated and not is_answer else []


def _has_second_thoughts(said: Uttered, start: int) -> bool:
    between = read_moves(as_typed(said.line, Span(start, said.order.verb.start)))
    return between.has(Move.CORRECTION, Move.HESITATION) or "no" in said.line.folded[start : said.order.verb.start]
