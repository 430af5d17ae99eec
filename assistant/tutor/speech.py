"""An answer in words, read against the lists of `knowledge/cues/tutor.toml`."""

from collections.abc import Sequence

from assistant.language import clauses
from assistant.language.folding import fold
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


def without_reason(line: str) -> str:
    """The "cap" of "cap, perquè són quatre" and of "són quatre, així que cap"."""
    tokens = tokenise(line)
    for _, (start, end) in found_in("answers.therefore", tokens.folded[:-1]):
        if start and (end - start > 1 or tokens.words[start].opens_clause):
            return without_reason(tokens.text[tokens.words[end].offset :])
    reasons = found_in("answers.because", tokens.folded)
    return tokens.text[: tokens.words[reasons[0][1].start].offset] if reasons else tokens.text


def clauses_of(line: str) -> list[str]:
    """As typed, without those that give a reason or a concession."""
    text = without_reason(line)
    main = (clause for clause in clauses.clauses_of(text) if not clause.is_dependent)
    return [clauses.text_of(text, [clause]).rstrip(" ,;") for clause in main]


def is_negative(words: Sequence[str]) -> bool:
    return any(map(is_negation, words)) or bool(found_in("answers.except", words))


def gist(line: str) -> list[str]:
    """The folded words of an answer, without its courtesies and its reason."""
    return tokenise(read_moves(without_reason(line)).content).folded


def is_plain(words: Sequence[str], *tables: str) -> bool:
    """Whether they hold nothing but negations, the verbs and fillers of any answer, and phrases of these tables."""
    rest = without(words, "answers.filler", "answers.it-does", "answers.auxiliary", "answers.except", *tables)
    return all(map(is_negation, rest))


def says_none(line: str) -> bool:
    """As "no en porta cap" and "cap, són quatre" do, but not "cap idea", nor a heading that starts "Cap, …"."""
    if "--" in line or "$" in line:
        return False
    nothings = (clause for clause in clauses_of(line) if read_moves(clause).has(Move.NOTHING))
    is_nothing = any(is_plain(tokenise(one).folded, "answers.none", "answers.lead-in", "parts") for one in nothings)
    return is_nothing or any(is_all(words, "none") for words in (fold(without_reason(line)), " ".join(gist(line))))


def is_numeral(word: str) -> bool:
    """One that could point at a field."""
    return (len(word) == 1 and word.isdecimal()) or (word[:1] != "$" and ordinal_of(word) is not None)


def picked_number(folded: str, count: int) -> int | None:
    """Which of so many "2", "la dos", "l'opció 2" or "l'última" is."""
    rest = " ".join(without(folded.split(), "answers.filler")) or folded
    number = ordinal_of(rest) or number_of(rest)
    return count if number == -1 else number if number and number <= count else None
