"""Tells a question from a title, a name or a reply."""

from assistant.dialogue.asking.query import Query
from assistant.vocabulary.folding import tidy


def is_question(text: str, has_previous: bool) -> bool:
    return "?" in text or Query(tidy(text)).has("can|must trade|assign")
