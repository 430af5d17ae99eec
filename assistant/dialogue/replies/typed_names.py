"""The names that a work was given as text, and the answers that put another in the place of one."""

from collections.abc import Mapping
from typing import NamedTuple

from assistant.dialogue.replies.name_runs import is_generic
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.draft import Step
from assistant.interview.question import id_about, join_answer, split_answer
from assistant.language.grammar import as_proper_name
from assistant.language.words import tokenise
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Vocabulary

_NAMED = {Kind.PERSON, Kind.RULER, Kind.ADVOCATION, Kind.CHARACTER, Kind.DYNASTY, Kind.PLACE}
_OF_ONE_SPELLING = ("match", "namesake")  # questions whose answer does not hold for another


class WorkName(NamedTuple):
    step: Step
    words: Sentence

    @property
    def kind(self) -> Kind:
        return self.step.question.kinds[0]

    @property
    def core(self) -> list[int]:
        """The words that tell it from other names."""
        words = self.words
        return [at for at, word in enumerate(words.folded) if word.isalpha() and not is_generic(words, at, self.kind)]

    @property
    def is_listed(self) -> bool:
        return bool(self.words.vocabulary.exact(self.words.text, self.step.question.kinds))

    def replaced_by(self, text: str, answers: Mapping[str, str]) -> dict[str, str]:
        """`answers` may have changed another name of its question already."""
        key = self.step.question.id
        values = split_answer(answers.get(key) or self.step.value or "")
        return {**answers, key: join_answer([text if value == self.words.text else value for value in values])}


def work_names(steps: list[Step], vocabulary: Vocabulary) -> list[WorkName]:
    return [
        WorkName(step, Sentence(name, vocabulary))
        for step in steps
        if _NAMED & set(step.question.kinds[:1])
        for name in split_answer(step.value or "")
        if name not in (option.value for option in step.question.options) and not name.isdecimal()
    ]


def respelt(text: str, spellings: Mapping[str, str]) -> str:
    """`spellings` are by folded word. A name in lower case gets all its capitals, since one would stop the rest."""
    for word in reversed(tokenise(text).words):
        if right := spellings.get(word.folded):
            text = (
                text[: word.offset]
                + (right if right[1:] != right[1:].lower() else right.capitalize())
                + text[word.end :]
            )
    return text


def in_capitals(name: str) -> str:
    return as_proper_name(name) if name.islower() else name


def follow_ups_kept(steps: list[Step], spellings: Mapping[str, str]) -> dict[str, str]:
    """What was answered about a name holds for it under its new spelling."""
    kept = {}
    for question, value, answered in ((step.question, step.value, step.answered) for step in steps):
        about = respelt(question.about, spellings)
        if answered and value and about != question.about and question.name not in _OF_ONE_SPELLING:
            kept[id_about(question.topic, about)] = respelt(value, spellings)
    return kept
