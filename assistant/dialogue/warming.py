"""What the first replies would have to load, in steps short enough for a reply to come between them."""

from collections.abc import Callable, Iterator
from functools import partial
from importlib import import_module

from assistant.dialogue.session import Session

_MODULES = ("assistant.dialogue.routing.talk", "assistant.drafting.precedents")
# It is about nothing, so every sheet tries its cues on it.
_TITLE = "Estudis i documents"


def warming_steps(session: Session) -> Iterator[Callable[[], object]]:
    """None of them changes the session or stores anything."""
    from assistant.language.dictionary import SPOKEN, lemma
    from assistant.language.digressions import chances_of_digression
    from assistant.language.relevance import aside_weight

    yield from (partial(import_module, name) for name in _MODULES)
    yield _read_a_question
    yield partial(_draft_a_title, session)
    yield partial(aside_weight, _TITLE)
    yield partial(chances_of_digression, _TITLE)
    yield from (partial(lemma, "a", language) for language in SPOKEN)


def _read_a_question() -> None:
    from assistant.asking.recognising import is_question

    is_question(_TITLE, has_previous=False)


def _draft_a_title(session: Session) -> None:
    from assistant.drafting.from_line import work_of_line

    work_of_line(_TITLE, session.vocabulary).draft(session.vocabulary, session.settings)
