"""Any line that is no typed command."""

from functools import partial

from assistant.dialogue.commands.adding import offer_heading
from assistant.dialogue.commands.editing import replace_heading
from assistant.dialogue.commands.parsing import command
from assistant.dialogue.commands.records import open_bare_path
from assistant.dialogue.doubts import put_back
from assistant.dialogue.routing import is_own_answer, route
from assistant.dialogue.routing.bare_moves import take_bare_move
from assistant.dialogue.routing.fields import is_marc, take_fields
from assistant.dialogue.routing.implied import is_about_named
from assistant.dialogue.routing.openings import take_opening
from assistant.dialogue.routing.orders import take_orders
from assistant.dialogue.routing.parting import replaced_and_put, two_moves
from assistant.dialogue.routing.questions import explain_term, take_question
from assistant.dialogue.routing.set_talk import take_set_talk
from assistant.dialogue.routing.statements import take_statement
from assistant.dialogue.routing.titles import is_next_title
from assistant.dialogue.routing.typed_commands import run, typed_command
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.drafting.work import LONGEST_LINE, Work
from assistant.errors import LemacError
from assistant.interview.draft import Step
from assistant.language.moves import Move, Said, read_moves
from assistant.language.phrases import phrases
from assistant.language.words import tokenise
from assistant.language.yes_no import yes_or_no
from assistant.messages import say
from assistant.reply import Style
from assistant.settings import CHOICES

_LONGEST_ENDING = 4  # words
_LONGEST_ECHO = 2  # of the question, before its answer: "ofici? metges"


def take_line(session: Session, line: str, begun: frozenset[Move], named: Work | None) -> None:
    """`begun` are the moves of a correction that the line before left unfinished, `named` what it looked up."""
    if open_bare_path(session, line):
        return
    if line.startswith("/"):
        raise LemacError(say("chat.unknown-command"))
    if len(line) <= LONGEST_LINE and replace_heading(session, *replaced_and_put(line)):
        return
    if is_marc(session, line):
        take_fields(session, line)
    elif len(line) > LONGEST_LINE:
        raise LemacError(say("chat.too-long", limit=LONGEST_LINE))
    elif step := _lettered_step(session, line):
        session.reopen(step.question)
    else:
        is_list = session.question and session.question.multiple
        _take_talk(session, read_moves(line.replace("\n", "; ") if is_list else line), begun, named)


def _take_talk(session: Session, said: Said, begun: frozenset[Move], named: Work | None) -> None:
    echo, _, rest = said.line.partition("? ")
    if (
        session.question
        and rest
        and "?" not in rest
        and len(echo.split()) <= _LONGEST_ECHO
        and not said.has(Move.EXPLAIN)
    ):
        said = read_moves(rest)
    if take_opening(session, said) or explain_term(session, said):
        return
    if take_set_talk(session, said, begun) or (not is_own_answer(session, said.content) and take_orders(session, said)):
        return
    if parts := two_moves(session, said):
        route(session, parts[0])
        if session.doubt or session.reply.job:
            session.tell(say("chat.unused", words=presentation.quoted(parts[1:])), Style.ASIDE)
        else:
            _take_second(session, parts[1])
    elif not said.content:
        take_bare_move(session, said)
    elif not is_own_answer(session, said.content) and (parsed := typed_command(session, said.content)):
        run(session, *parsed, said.content)
    elif not (offer_heading(session, said) or _offer_notation(session, said) or take_question(session, said)):
        if named and is_about_named(session, named, said):
            session.start(named)
            said = said._replace(moves=said.moves - {Move.NEW_WORK})
        # "Ai, m'he equivocat", and then "Argentina".
        is_its_end = (
            begun - {Move.REMOVAL} and len(said.content.split()) <= _LONGEST_ENDING and not is_next_title(session, said)
        )
        take_statement(session, said._replace(moves=said.moves | begun) if is_its_end else said)


def _take_second(session: Session, line: str) -> None:
    """If it fails, the first move of the line still stands, as it has been said to."""
    try:
        route(session, line)
    except LemacError as error:
        session.tell(str(error), Style.PROBLEM)


def _offer_notation(session: Session, said: Said) -> bool:
    """ "m'ho passes en format Alma?" changes a setting, so it is asked."""
    words = tokenise(said.content).folded
    names = [word for word in words if word in CHOICES["notation"]]
    if not (session.work and names and any(word in phrases("commands.format") for word in words)):
        return False
    accept = partial(command("settings").run, session, f"notation {names[0]}")
    put_back(session, say("chat.doubt.notation", name=names[0]), accept)
    return True


def _lettered_step(session: Session, text: str) -> Step | None:
    """Under a question, "s" and "n" mean yes and no."""
    letter = text.lower().removesuffix(")")
    if session.question and (len(letter) != 1 or not letter.isalpha() or yes_or_no(letter)):
        return None
    return presentation.lettered_steps(session.draft).get(letter)
