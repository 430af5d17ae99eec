"""What a question means, from `knowledge/messages/explanations.toml`."""

from typing import Any

from assistant.asking.browsing import explain_rule
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.question import Question
from assistant.knowledge import read_toml
from assistant.language.folding import fold
from assistant.language.phrases import phrases
from assistant.messages import localised

_STEM = 5


def explanation(question: Question) -> str:
    """One that has none of its own is explained by its rule."""
    table = _table(question)
    return localised(table) if table else explain_rule(question.rule)


def follow_up(question: Question) -> str:
    """What a bare "yes" leaves to ask, for a question that is worded as yes or no but takes more."""
    table = _table(question)
    return localised(table["which"]) if "which" in table else ""


def asked_terms(sentence: Sentence) -> set[str]:
    words = (sentence.folded[at] for at in sentence.telling())
    return {word[:_STEM] for word in words if word not in phrases("replies.asking-meaning")}


def uses_terms(question: Question, terms: set[str]) -> bool:
    wording = " ".join([*question.texts, *question.labels, *question.option_labels])
    return terms <= {word[:_STEM] for word in fold(wording).split()}


def touches_on(question: Question, terms: set[str]) -> bool:
    """One of the terms is in its wording or its explanation."""
    explained = {word[:_STEM] for word in fold(explanation(question)).split()}
    return any(term in explained or uses_terms(question, {term}) for term in terms)


def _table(question: Question) -> dict[str, Any]:
    sheet = question.topic.partition(".")[0]
    table: dict[str, Any] = read_toml("messages/explanations").get(sheet, {}).get(question.name, {})
    return table
