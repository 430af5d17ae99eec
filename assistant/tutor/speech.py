"""An answer in words, read against the lists of `knowledge/cues/tutor.toml`."""

from collections.abc import Sequence

from assistant.language.clauses import asserted
from assistant.language.moves import Move, read_moves
from assistant.language.numbers import number_of, ordinal_of
from assistant.language.phrases import phrases
from assistant.language.words import Span, tokenise
from assistant.language.yes_no import is_negation


def found_in(table: str, words: Sequence[str]) -> list[tuple[str, Span]]:
    """The phrases of a table or list among folded words, from left to right, the longer first."""
    tree = phrases(f"tutor.{table}")
    found = [(label, Span(start, end)) for start in range(len(words)) for label, end in tree.at(words, start)]
    return sorted(found, key=lambda hit: (hit[1].start, -hit[1].end))


def labels_in(table: str, words: Sequence[str]) -> set[str]:
    """The "després" of "i després" is none."""
    found = found_in(table, words)
    spans = {span for _, span in found}
    return {label for label, span in found if not any(one.start < span.start < span.end <= one.end for one in spans)}


def is_all(folded: str, meaning: str) -> bool:
    return folded in phrases(f"tutor.answers.{meaning}")


def without(words: Sequence[str], *tables: str) -> list[str]:
    spans = [span for table in tables for _, span in found_in(table, words)]
    return [word for number, word in enumerate(words) if not any(span.start <= number < span.end for span in spans)]


def is_negative(words: Sequence[str]) -> bool:
    return any(map(is_negation, words)) or bool(found_in("answers.except", words))


def gist(line: str) -> list[str]:
    """The folded words of an answer, without its courtesies and its reason."""
    return tokenise(read_moves(", ".join(asserted(line))).content).folded


def is_plain(words: Sequence[str], *tables: str) -> bool:
    """Whether they hold nothing but negations, the verbs and fillers of any answer, and phrases of these tables."""
    rest = without(words, "answers.filler", "answers.it-does", "answers.auxiliary", "answers.except", *tables)
    return all(map(is_negation, rest))


def is_for_none(line: str) -> bool:
    """Whether the nothing that it says is of headings: "no en porta cap", but not "cap idea" or "de tot"."""
    nothings = (tokenise(clause).folded for clause in asserted(line) if read_moves(clause).has(Move.NOTHING))
    plain = (words for words in nothings if is_plain(words, "answers.none", "answers.lead-in", "parts"))
    return not is_coded(line) and any(is_negative(words) or found_in("answers.none", words) for words in plain)


def is_coded(line: str) -> bool:
    return "--" in line or "$" in line


def is_numeral(word: str) -> bool:
    """One that could point at a field."""
    return (len(word) == 1 and word.isdecimal()) or (word[:1] != "$" and ordinal_of(word) is not None)


def picked_number(folded: str, count: int) -> int | None:
    """Which of so many "2", "la dos", "l'opció 2" or "l'última" is."""
    rest = " ".join(without(folded.split(), "answers.filler")) or folded
    number = ordinal_of(rest) or number_of(rest)
    return count if number == -1 else number if number and number <= count else None
