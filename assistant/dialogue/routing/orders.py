"""Carries out the commands of a spoken line, and takes from the talk around them only what it plainly says."""

from assistant.dialogue.commands.differences import put_back_change
from assistant.dialogue.commands.removals import removal
from assistant.dialogue.orders.intents import intents_of
from assistant.dialogue.orders.objects import as_typed
from assistant.dialogue.orders.uttered import Intent
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.routing import route
from assistant.dialogue.routing.set_talk import is_set_talk
from assistant.dialogue.routing.titles import is_next_title
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.errors import LemacError
from assistant.language.clauses import clauses_of, text_of
from assistant.language.moves import Move, Said, read_moves
from assistant.language.phrases import phrases
from assistant.language.words import Span, tokenise
from assistant.language.yes_no import negations
from assistant.messages import say
from assistant.reply import Style

_LONGEST_PICK = 3  # words that may answer the open question by themselves: "la segona"


def take_orders(session: Session, said: Said) -> bool:
    """False when the line holds no command."""
    sentence = session.sentence(said.line)
    intents = intents_of(session, sentence)
    if not intents:
        return False
    start = intents[0].span.start
    asking = sentence.cued("openings.obliged") if said.line.endswith("?") else []
    if any(sentence.clause_of[span.start] == sentence.clause_of[start] == sentence.clause_of[-1] for span in asking):
        return False
    head = read_moves(as_typed(sentence, Span(0, start)))
    if head.content and (
        session.work is None or head.has(Move.NEW_WORK) or (not intents[0].is_clear and is_next_title(session, said))
    ):
        return False
    is_joined = any(sentence.is_in(at, "linking") for at in (start - 1, start))
    is_whole = is_joined or sentence.words[start].opens_clause or said.line.islower() or not head.content
    may_stand = session.work and is_whole and intents[0].name not in ("back", "restore")
    if may_stand and _stands_alone(session, head := _apart(session, head, intents[0])):
        route(session, head.line)
    for intent in intents:
        if session.doubt or session.reply.job:
            left = as_typed(sentence, Span(intent.span.start, len(sentence)))
            session.tell(say("chat.unused", words=presentation.quoted([left])), Style.ASIDE)
            return True
        session.typed = said.line
        _carry_out(session, intent)
    if session.work and not (session.doubt or session.finished):
        _take_tail(session, read_moves(as_typed(sentence, Span(intents[-1].span.end, len(sentence)))), intents[-1])
    return True


def _carry_out(session: Session, intent: Intent) -> None:
    """If it fails, what the line has done already stands, as it has been said to."""
    try:
        intent.act()
    except LemacError as error:
        if not session.reply.messages:
            raise
        session.tell(str(error), Style.PROBLEM)


def _stands_alone(session: Session, head: Said) -> bool:
    """Whether what goes before a command is a move of its own, and not its grounds."""
    if not head.content:
        return session.question is not None and head.has(Move.YES, Move.AGREEMENT, Move.NOTHING, Move.UNKNOWN)
    if head.has(Move.QUESTION):
        return False
    changes, sentence = read_remark(session, head, {})
    if question := session.question:
        is_answer = question.id in changes.answers or any(guess.question == question for guess in changes.guesses)
        if is_answer or len(sentence) <= _LONGEST_PICK:
            return True
    is_new = bool(changes.answers) and session.draft_with(changes.answers).headings != session.draft.headings
    return is_set_talk(head.content) or (is_new and not sentence.unused())


def _apart(session: Session, head: Said, intent: Intent) -> Said:
    """Without the clauses that speak of what the command applies to, which are its grounds."""
    words, own = tokenise(head.line).folded, set(_telling(session, intent.argument) or tokenise(intent.argument).folded)
    clauses, others = clauses_of(head.line), []
    dropped = removal(session, intent.argument) if clauses and intent.name == "drop" else None
    for clause in clauses:
        found = dropped and removal(session, text_of(head.line, [clause]))
        is_same = dropped and found and found.answers == dropped.answers
        others += [] if is_same or own.intersection(words[slice(*clause.span)]) else [clause]
    return read_moves(text_of(head.line, others))


def _take_tail(session: Session, tail: Said, intent: Intent) -> None:
    """ "la història sobra, fes-ho general" is a second move. What only a reason says is offered."""
    if not tail.content:
        return
    if is_set_talk(tail.content) or (tail.has(Move.QUESTION) and tail.line[0].isupper()):
        route(session, tail.line)
        return
    changes, sentence = read_remark(session, tail, {})
    is_new = session.draft_with(changes.answers).headings != session.draft.headings
    words = tokenise(tail.line).folded
    is_chosen = bool(phrases("replies.choosing").at(words, 0)) or tail.has(Move.CORRECTION, Move.ADDITION)
    is_answer = session.question is not None and session.question.id in changes.answers and not negations(words)
    if not (is_new or is_answer) or sentence.unused() or not set(words).isdisjoint(_telling(session, intent.argument)):
        return
    if is_chosen or is_answer or (sentence.holds("copulas") and not phrases("commands.reasons").at(words, 0)):
        route(session, tail.line)
    elif not negations(words):
        put_back_change(session, changes.answers)


def _telling(session: Session, text: str) -> list[str]:
    sentence = session.sentence(text)
    return [sentence.folded[at] for at in sentence.telling()]
