"""The spoken commands that take at most a number or a file: "desfés-ho", "copia'm el segon"."""

from functools import partial

from assistant.dialogue.commands.parsing import command, takes_argument
from assistant.dialogue.orders.uttered import Intent, Uttered
from assistant.dialogue.routing.typed_commands import run
from assistant.language.numbers import number_of, ordinal_of
from assistant.language.phrases import phrases
from assistant.language.words import Span, tokenise
from assistant.language.yes_no import negations

_NUMBERED = ("copy", "why", "keep", "reopen", "take", "authority")


def plain_command(said: Uttered) -> Intent | None:
    """Only a few may follow other talk. With no work in hand, a verb with an object is likelier to start a title."""
    order, line, name = said.order, said.line, said.order.name
    is_apart = not said.before or order.has_pronoun or line.is_in(order.start, "conjunctions") or name == "back"
    is_apart = is_apart and not negations(line.folded[slice(*order.verb)])  # "…; no volia canviar res"
    if not order.is_sure or (said.head.content and not (is_apart and name in phrases("commands.may-follow"))):
        return None
    rest = line.text[line.words[order.verb.end - 1].end :].strip(" ,:?!")
    argument, span = argument_of(name, rest), Span(order.start, len(line))
    if argument is None and _may_go_on(said):
        argument, span = argument_of(name, said.after.text), said.span
    if argument is None or (argument and said.session.work is None):
        return None
    return Intent(name, span, argument, partial(run, said.session, command(name), argument, line.text))


def argument_of(name: str, rest: str) -> str | None:
    """None when what follows the verb makes it no command."""
    words = [word for word in tokenise(rest).folded if word not in phrases("commands.objects")]
    if not words:
        return ""
    number = number_of(" ".join(words)) or ordinal_of(" ".join(words))
    if name in _NUMBERED and number and number > 0:
        return str(number)
    if name in ("save", "open"):
        rest = rest.split(" ", 1)[-1] if tokenise(rest).folded[0] in phrases("commands.objects") else rest
    return rest if takes_argument(name, rest) else None


def _may_go_on(said: Uttered) -> bool:
    """Any talk may follow a command on the set. Only a reason follows another: "Adiós, muchachos" is a title."""
    if said.order.name in ("back", "copy", "save", "set") and said.session.work:
        return said.ends_its_clause or said.order.has_pronoun or said.order.name == "back"
    return said.ends_its_clause and bool(phrases("commands.reasons").at(said.line.folded, said.span.end))
