"""Whether a line can only be an answer. No other line may count as a mistake, since a question needs no mark."""

from copy import copy

from assistant.language.clauses import asserted
from assistant.language.folding import fold
from assistant.language.moves import Move, read_moves
from assistant.language.numbers import number_of
from assistant.language.phrases import phrases
from assistant.language.words import tokenise
from assistant.language.yes_no import is_negation
from assistant.tutor.exercise import Exercise
from assistant.tutor.speech import found_in, is_numeral, without

_ANSWERING = (
    *("answers.filler", "answers.it-does", "answers.none", "answers.both", "answers.done", "answers.undo", "plain"),
    *("answers.lead-in", "edits", "faults", "positions", "parts", "options"),
)


def is_plain_answer(line: str, exercise: Exercise) -> bool:
    """A yes or a no, a heading, or words that are all the exercise's or an answer's and that make no sentence."""
    clauses = asserted(line)
    if not clauses or (_is_outright(clauses[0]) and copy(exercise).attempt(clauses[0]).right is False):
        return True
    words = [word for clause in clauses for word in tokenise(clause).words]
    folded, is_owned = [word.folded for word in words], bool(found_in("plain.owning", tokenise(line).folded))
    headed = tokenise(" ".join(map(str, exercise.case.draft.headings))).folded
    own = {*headed, *tokenise(exercise.statement()).folded, *(word.folded for word in words[1:] if word.capital)}
    if (headings := exercise.headings_in(line)) and not folded[-1].startswith("$"):
        # A wrong name may have a word of its own. With more, it is a description that leads up to a heading.
        is_described = any(_strange(tokenise(written.parts[0]).folded, own)[1:] for written in headings)
        spoken = [word.folded for word in words if not (word.capital or word.folded in headed)]
        return is_owned or not (is_described or _may_ask(spoken))
    return not _strange(folded, own) and (is_owned or not _may_ask(folded))


def _strange(words: list[str], own: set[str]) -> list[str]:
    rest = (word for word in without(words, *_ANSWERING) if word not in own and not is_negation(word))
    return [word for word in rest if not (word.startswith("$") or is_numeral(word) or number_of(word) is not None)]


def _is_outright(clause: str) -> bool:
    """As the "no" of "no, amb la casa n'hi ha prou" is, whatever follows it."""
    said = read_moves(clause)
    return fold(clause) in phrases("tutor.plain.bare") or (said.has(Move.YES, Move.REFUSAL) and not said.content)


def _may_ask(words: list[str]) -> bool:
    """They make a sentence, offer a choice or end in a "no" that may be a tag."""
    rest = without(words, "plain.english", "edits.change")
    return bool(found_in("answers.it-does", rest) or found_in("plain.doubtful", rest)) or words[-1:] == ["no"]
