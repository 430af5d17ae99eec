"""Spells out what a hurried typist shortens: "q", "tb", "theyre"."""

import re

from assistant.knowledge import read_toml

# A field, a record, a path or a command with its slash is not talk.
_NOT_TALK = re.compile(r"^[/=\d]|[$‡ǂ|\n]|--")
_WORD = re.compile(r"(?<!\S)[a-z]+(?=[,!?]?(?:\s|$))")


def spelt_out(line: str) -> str:
    """A letter that ends its clause is only that letter: "va amb k"."""
    if _NOT_TALK.search(line):
        return line
    forms = read_toml("cues/shorthand")

    def in_full(word: re.Match[str]) -> str:
        is_letter = len(word[0]) == 1 and not line[word.end() :].startswith(" ")
        return word[0] if is_letter else str(forms.get(word[0], word[0]))

    return _WORD.sub(in_full, line)
