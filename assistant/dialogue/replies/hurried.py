"""Puts back the apostrophes that a hurried typist leaves out: "lescola", "a largentina", "darwins letters"."""

import re

from assistant.language.dictionary import is_common_word, is_proper_noun
from assistant.language.personal_names import is_given_name
from assistant.language.words import tokenise
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Vocabulary

_ELIDED = re.compile(r"[lds]h?[aeiou][a-z]{2,}")


def with_apostrophes(line: str, vocabulary: Vocabulary) -> str:
    if not line.islower():
        return line
    tokens = tokenise(line)
    text = tokens.text
    for at, word in reversed(list(enumerate(tokens.words))):
        # After a name, it is a surname: "joan dorca".
        is_free = word.opens_clause or (word.gap == " " and not is_given_name(tokens.folded[at - 1]))
        if is_free and _ELIDED.fullmatch(word.folded) and _is_two_words(word.text, vocabulary):
            text = f"{text[: word.offset + 1]}'{text[word.offset + 1 :]}"
        elif _is_possessive(tokens.folded, at, vocabulary):
            text = f"{text[: word.end - 1]}'{text[word.end - 1 :]}"
    return text if text != tokens.text else line


def _is_possessive(words: list[str], position: int, vocabulary: Vocabulary) -> bool:
    """A known writer before the letters, who is none with the final s: not "keats letters"."""
    if not words[position].endswith("s") or words[position + 1 : position + 2] not in (["letters"], ["correspondence"]):
        return False
    names = (" ".join(words[start : position + 1]) for start in range(max(0, position - 1), position + 1))
    return any(vocabulary.exact(name[:-1], [Kind.PERSON]) and not vocabulary.exact(name) for name in names)


def _is_two_words(word: str, vocabulary: Vocabulary) -> bool:
    if vocabulary.exact(word) or is_given_name(word):
        return False
    rest = word[1:]
    is_catalan = is_common_word(rest, ["ca"])
    is_spanish = not is_catalan and is_common_word(rest, ["es"])  # "darte" is no "d'arte"
    is_listed = vocabulary.exact(rest, [Kind.PLACE]) or (vocabulary.exact(rest) and not is_spanish)
    is_known = is_listed or is_given_name(rest) or (len(rest) > 3 and is_catalan)
    return bool(is_known) and not (is_common_word(word) or is_proper_noun(word))
