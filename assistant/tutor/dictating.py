"""Headings that are dictated rather than typed: "Grecs, subdividit per França i després Educació"."""

from collections.abc import Sequence

from assistant.language.words import tokenise
from assistant.marc.heading import Heading
from assistant.tutor.edits import as_headed
from assistant.tutor.speech import found_in, is_coded, is_negative, without
from assistant.vocabulary.matcher import Vocabulary


def dictates(line: str, headings: Sequence[Heading], vocabulary: Vocabulary) -> bool:
    """Whether it says all their words in their order, names nothing else, and nothing in it turns the order round."""
    due = without(tokenise(" ".join(heading.display for heading in headings)).folded, "answers.filler")
    words = tokenise(line).words
    said = as_headed([word.folded for word in words], set(due), vocabulary)
    names = as_headed([word.folded for word in words if word.capital and not word.opens_sentence], set(due), vocabulary)
    is_turned = found_in("answers.relative-position", said) or is_negative(_among(said, due))
    if not due or is_coded(line) or is_turned or set(without(names, "answers.filler")) - {*due, "i"}:
        return False
    return [word for word in said if word in due] == due and bool(found_in("answers.dictating", said))


def _among(said: list[str], due: list[str]) -> list[str]:
    """Up to the last word that is due, since "Epistolaris alemanys, no names" denies none of them."""
    return said[: max((at for at, word in enumerate(said) if word in due), default=0)]
