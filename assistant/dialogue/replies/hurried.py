"""Puts back the apostrophes that a hurried typist leaves out: "lescola", "dun tal", "theyre"."""

import re

from assistant.knowledge import read_toml
from assistant.language.dictionary import is_common_word, is_proper_noun
from assistant.language.personal_names import is_given_name
from assistant.language.phrases import phrases
from assistant.language.words import tokenise
from assistant.vocabulary.matcher import Vocabulary

_ELIDED = re.compile(r"[ld]h?[aeiou][a-z]{3,}")


def with_apostrophes(line: str, vocabulary: Vocabulary) -> str:
    if not line.islower():
        return line
    tokens, contractions = tokenise(line), read_toml("cues/answering")["contractions"]
    text = tokens.text
    for at, word in reversed(list(enumerate(tokens.words))):
        # After a name, it is a surname: "joan dorca".
        is_free = word.opens_clause or (word.gap == " " and tokens.folded[at - 1] in phrases("replies.frame"))
        if word.text in contractions and "'" not in word.gap:
            text = text[: word.offset] + contractions[word.text] + text[word.end :]
        elif is_free and _ELIDED.fullmatch(word.folded) and _is_two_words(word.text, vocabulary):
            text = f"{text[: word.offset + 1]}'{text[word.offset + 1 :]}"
    return text if text != tokens.text else line


def _is_two_words(word: str, vocabulary: Vocabulary) -> bool:
    if vocabulary.exact(word) or is_given_name(word):
        return False
    is_known = vocabulary.exact(word[1:]) or is_given_name(word[1:]) or is_common_word(word[1:], ["ca"])
    return bool(is_known) and not (is_common_word(word) or is_proper_noun(word))
