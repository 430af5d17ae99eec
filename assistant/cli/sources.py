"""`lemac sources`: lists what was imported, or removes one source."""

import argparse
import json

from assistant.messages import say
from assistant.settings import Settings
from assistant.vocabulary.library.sources import describe_sources, list_sources, remove_source


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--remove", metavar=say("library.name"), help=say("library.remove-help"))
    parser.add_argument("--json", action="store_true", help=say("app.json-help"))


def run(arguments: argparse.Namespace, settings: Settings) -> int:
    if arguments.remove is None:
        sources = list_sources()
        result: object = {"sources": [source._asdict() for source in sources]}
        text = "\n".join(describe_sources(sources))
    else:
        removed = remove_source(arguments.remove)
        result = {"removed": removed._asdict()}
        text = say("library.removed", name=removed.name, records=say("library.records", count=removed.records))
    print(json.dumps(result, ensure_ascii=False) if arguments.json else text)
    return 0
