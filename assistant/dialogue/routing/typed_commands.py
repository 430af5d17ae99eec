"""A line that starts with the word of a command. This is the path of look-ups, so it imports little."""

import re

from assistant.dialogue.commands.parsing import Command, command, parse_command
from assistant.dialogue.session import Session
from assistant.interview.options import named_option
from assistant.language.folding import fold
from assistant.language.moves import Move, read_moves
from assistant.setting_names import setting_called
from assistant.settings import Settings


def run(session: Session, called: Command, argument: str, line: str) -> None:
    # After an answer about the rules, "why?" asks about that answer.
    if called.name == "why" and not argument and session.rule_answer:
        called, argument = command("ask"), line
    session.rule_answer = session.rule_answer if called.name == "ask" else None
    called.run(session, argument)


def typed_command(session: Session, line: str) -> tuple[Command, str] | None:
    """Without a slash, an everyday use of a command's word is none: "igual són poetes", "pregunta difícil"."""
    parsed = parse_command(line)
    if not parsed or line.startswith(("/", "+")):
        return parsed
    name, argument = parsed[0].name, parsed[1]
    if argument and session.question and named_option(session.question, fold(line).split()[0]):
        return None  # "history, 1800s"
    if name == "like" and fold(line).split()[0] in ("igual", "same") and "anterior" not in fold(line):
        return parsed if not session.question and (not argument or argument[0].isupper()) else None
    if name == "history" and session.work and read_moves(line).denied:
        return None
    if name == "skip" and not session.queue:
        return None
    if name == "settings" and setting_called(argument.partition(" ")[0]) in Settings._fields:
        return parsed
    is_talk = "?" in argument or (argument.islower() and session.sentence(argument).chat())
    if is_talk and name in ("lookup", "authority", "catalogue", "settings", "subdivisions"):
        return None
    if name in ("edit", "add", "change") and argument and session.work and not _is_exact(session, name, argument):
        from assistant.dialogue.routing.set_talk import is_set_talk

        return None if name != "edit" or is_set_talk(line) else parsed
    return None if name == "dont-know" and read_moves(line).has(Move.UNKNOWN) else parsed


def _is_exact(session: Session, name: str, argument: str) -> bool:
    """A coded field, or an answer by its letter or its label: "canvia b Xile", "canvia classe metges; poetes"."""
    from assistant.dialogue.commands.changing import step_called

    label, _, rest = argument.partition(" ")
    is_value = rest and not session.sentence(rest).is_in(0, "frame")
    is_labelled = name == "change" and is_value and len(label) > 2 and step_called(session, label)
    return "$" in argument or bool(is_labelled or re.match(r"[b-z](?: |$)", argument))
