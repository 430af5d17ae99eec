"""`lemac learn`: the tutor, on the screen or line by line."""

import argparse

from assistant.cli.chat import converse
from assistant.cli.screen import has_terminal, show_screen
from assistant.dialogue.conversation import Conversation
from assistant.messages import say
from assistant.settings import Settings
from assistant.vocabulary.matcher import open_vocabulary


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("sheet", nargs="?", default="", help=say("options.sheet"))
    parser.add_argument("--seed", type=int, help=say("options.seed"))
    parser.add_argument("--plain", action="store_true", help=say("options.plain"))


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    conversation = Conversation(open_vocabulary(), settings)
    opening = conversation.open_tutor(arguments.sheet, arguments.seed)
    if has_terminal() and not arguments.plain:
        show_screen(conversation, opening)
    else:
        converse(conversation, opening, lambda: conversation.session.finished or not conversation.session.tutor)
    return 0
