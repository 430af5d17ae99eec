"""Gives each line to whatever takes its kind of move. Only a clear title or "new" leaves the work in hand."""

from assistant.dialogue.routing.typed_commands import run, typed_command
from assistant.dialogue.session import Session
from assistant.drafting.work import LONGEST_LINE
from assistant.interview.options import named_option
from assistant.language.moves import Said, read_moves
from assistant.vocabulary.entry import Kind


def route(session: Session, line: str) -> None:
    session.typed = line
    is_an_answer = is_own_answer(session, line)
    parsed = None if is_an_answer else typed_command(session, line)
    if not (parsed or is_an_answer):
        from assistant.dialogue.routing.digressing import take_to_the_point
        from assistant.dialogue.routing.second_thoughts import as_meant

        if meant := as_meant(session, line):
            route(session, meant)
            return
        if take_to_the_point(session, line):
            return
    begun, session.begun = session.begun, frozenset()
    named, session.named = session.named, None
    # "Igual, Zascandiles" and "canvia Pujol per Pujols" only start as commands do.
    if parsed and not (parsed[0].name in ("like", "change") and session.draft.sheets):
        run(session, *parsed, line)
        return
    # A command, such as a look-up, need not wait for these to load.
    from assistant.dialogue.replies.hurried import with_apostrophes
    from assistant.dialogue.routing.name_talk import take_name_talk
    from assistant.dialogue.routing.statements import take_statement
    from assistant.dialogue.routing.talk import take_line

    if is_an_answer:
        take_statement(session, Said(line, frozenset(), line))
        return
    session.typed = with_apostrophes(line, session.vocabulary)
    if take_name_talk(session, session.typed, begun):
        return
    if parsed:
        run(session, *parsed, line)
    else:
        take_line(session, session.typed, begun, named)


def is_own_answer(session: Session, line: str) -> bool:
    """Whether a word that is also a command or a move, such as "history" or "Salta", is the open question's own."""
    question = session.question
    if question is None or line.startswith("/") or len(line) > LONGEST_LINE:
        return False
    forms = [match.entry for match in session.vocabulary.exact(line, question.kinds)]
    is_subdivision = any(form.kind is Kind.SUBDIVISION for form in forms) and not read_moves(line).moves
    is_form = any(form.name.partition(" (")[0] == line for form in forms)
    return is_subdivision or is_form or named_option(question, line) is not None
