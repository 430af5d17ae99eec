"""The tutor's commands, and the sheets by name (`knowledge/cues/tutor.toml`)."""

from typing import NamedTuple

from rapidfuzz.distance import OSA

from assistant.interview.interview import option_from
from assistant.interview.options import option_spans
from assistant.language.folding import fold
from assistant.language.moves import read_moves
from assistant.language.phrases import listed_phrases, table_keys
from assistant.rules import COMMON, sheet_title
from assistant.tutor.scenarios import sheets_taught
from assistant.tutor.speech import is_all, labels_in, picked_number

ALL_SHEETS = "all"
_TAKE_A_SHEET = ("lesson", "sheet")
_SHORTEST_WITH_SLIP = 6


class Command(NamedTuple):
    name: str
    sheet: str | None = None


def read_command(line: str) -> Command | None:
    """Only a whole line is a command, so that no heading is taken for one."""
    if line.strip() == "?":
        return Command("help")
    words = fold(line)
    for typed in (words, fold(read_moves(line).content)):
        for name in table_keys("tutor.commands"):
            if any(_is_typed(typed, phrase) for phrase in listed_phrases(f"tutor.commands.{name}")):
                return Command(name)
    for name in _TAKE_A_SHEET:
        for phrase in listed_phrases(f"tutor.commands.{name}"):
            if words.startswith(f"{phrase} ") and "--" not in line and "$" not in line:
                return Command(name, read_sheet(words.removeprefix(phrase)) or "")
    return None


def read_sheet(text: str) -> str | None:
    """The key of the sheet named or numbered, `ALL_SHEETS`, or None."""
    words, keys = fold(read_moves(text).content), sheets_taught()
    if is_all(words, "all"):
        return ALL_SHEETS
    if number := picked_number(words, len(keys) + 1):
        return [*keys, ALL_SHEETS][number - 1]
    named = [key for key in keys if words == key or _names(words, key)]
    return named[0] if len(named) == 1 else None


def _names(words: str, key: str) -> bool:
    if len(words) > 2 and fold(sheet_title(key)).startswith(words):
        return True
    if key == COMMON:
        return COMMON in labels_in("answers", words.split())
    return bool(option_spans(option_from(key, f"{key}.sheet"), words.split()))


def _is_typed(words: str, phrase: str) -> bool:
    slips = 1 if len(phrase) >= _SHORTEST_WITH_SLIP else 0
    return OSA.distance(words, phrase, score_cutoff=1) <= slips
