"""A question of an interview, and the answers that every question takes."""

import re
from dataclasses import dataclass

from assistant.language.folding import fold
from assistant.messages import in_both_languages, message_table
from assistant.vocabulary.entry import Kind

NONE = "none"
EMPTY = (NONE, "general")  # the options that add nothing to a heading
SHEETS = "common.sheets"  # the question that every interview starts with
SUGGESTED = "="  # "take the suggestion", which goes on holding when an earlier answer changes the suggestion
DONT_KNOW = "?"
SEPARATOR = ";"


@dataclass(frozen=True)
class Option:
    value: str
    label: str
    words: tuple[str, ...] = ()  # the tables of `cues/options/` whose words pick it in a sentence
    translations: tuple[str, ...] = ()  # of the label, which a form has none of
    whereabouts: tuple[str, ...] = ()  # of a place: the folded names of those around it, which pick it too
    is_asked: bool = False  # its question is the open one, so that looser words pick it too

    @property
    def labels(self) -> tuple[str, ...]:
        return self.translations or (self.label,)


@dataclass(frozen=True)
class Question:
    id: str
    text: str
    label: str  # a few words, for the list of answers
    rule: str
    options: tuple[Option, ...] = ()
    suggested: str | None = None
    free: bool = False  # takes typed text besides its options
    kinds: tuple[Kind, ...] = ()  # what to suggest while that text is typed
    pattern: str = r"[^\W_]"  # what that text must hold
    multiple: bool = False
    optional: bool = False  # a refinement: its suggestion stands unless the cataloguer opens it
    about: str = ""  # the name that a follow-up is about

    @property
    def topic(self) -> str:
        """The id without the name that it is about."""
        return self.id.partition(":")[0]

    @property
    def name(self) -> str:
        """The topic without its sheet."""
        return self.topic.partition(".")[2]

    @property
    def texts(self) -> tuple[str, ...]:
        """In both languages, so that a reply is read alike under either interface."""
        return in_both_languages(message_table(self.topic), name=self.about) or (self.text,)

    @property
    def labels(self) -> tuple[str, ...]:
        return in_both_languages(message_table(self.topic).get("label", {}), name=self.about) or (self.label,)

    @property
    def option_labels(self) -> list[str]:
        return [label for option in self.options for label in option.labels]

    def wording_of(self, value: str) -> str:
        """All the words that one value is shown with."""
        return next((" ".join(option.labels) for option in self.options if option.value == value), value)

    def accepts(self, answer: str) -> bool:
        values = split_answer(answer) if self.multiple else [answer]
        typed = set(values) - {option.value for option in self.options}
        return bool(values) and all(self.free and re.search(self.pattern, value) for value in typed)

    def shown(self, answer: str) -> str:
        """An answer as the cataloguer reads it."""
        labels = {option.value: option.label for option in self.options}
        values = split_answer(answer) if self.multiple else [answer]
        return f"{SEPARATOR} ".join(labels.get(value, value) for value in values)


def id_about(topic: str, name: str) -> str:
    return f"{topic}:{fold(name).replace(' ', '-')}" if name else topic


def split_answer(answer: str) -> list[str]:
    return list(dict.fromkeys(value for part in answer.split(SEPARATOR) if (value := part.strip())))


def join_answer(values: list[str]) -> str:
    return f"{SEPARATOR} ".join(values)
