"""`lemac lookup`: the known forms for a name."""

import argparse
import json

from assistant.dialogue.lookup import describe_matches, look_up, match_as_json
from assistant.messages import say
from assistant.settings import Settings
from assistant.vocabulary.matcher import open_vocabulary


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("text", nargs="+", metavar=say("lookup.text"), help=say("lookup.text-help"))
    parser.add_argument("--json", action="store_true", help=say("app.json-help"))


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    vocabulary = open_vocabulary()
    matches = look_up(vocabulary, " ".join(arguments.text))
    if arguments.json:
        print(json.dumps({"matches": [match_as_json(match) for match in matches]}, ensure_ascii=False))
    else:
        print("\n".join(describe_matches(matches, settings.notation, vocabulary)))
    return 0
