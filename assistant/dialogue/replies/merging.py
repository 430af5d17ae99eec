"""What a new value does to those that a question has: replaces some, completes one, or joins them."""

from assistant.dialogue.replies.sentence import Reading, Sentence
from assistant.interview.draft import Step
from assistant.interview.question import EMPTY, join_answer, split_answer
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.words import tokenise
from assistant.sheets.marian.interview import ASPECT
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Vocabulary


def replaced_values(step: Step, reading: Reading, said: Said, sentence: Sentence) -> list[str]:
    """The values that the line denies, or that a corrected name shares a word with."""
    question, values = step.question, split_answer(step.value or "")
    if not said.denied and (partial := completed_name(step, reading)):
        return [partial]
    if said.denied:
        denied = Sentence(said.denied, sentence.vocabulary)
        words = {denied.folded[at] for at in denied.telling()}
        kinds = question.kinds or tuple(Kind)
        words |= {fold(match.entry.name) for word in words for match in denied.vocabulary.exact(word, kinds)}
        return [value for value in values if words & set(fold(question.wording_of(value)).split())]
    if Kind.PERSON not in question.kinds or said.has(Move.ADDITION):
        return []
    # "Bofill i Mates és una sola persona, el Guerau de Liost" leaves the other writers alone.
    left = set(sentence.folded) - set(fold(reading.value).split())
    if spoken_of := [value for value in values if len(values) > 1 and set(fold(value).split()) <= left]:
        return spoken_of
    if not said.has(Move.CORRECTION, Move.REFUSAL) and len(values) < 2:
        return []
    namesakes = [
        _namesake(name, [value for value in values if value not in EMPTY]) for name in split_answer(reading.value)
    ]
    return namesakes if all(namesakes) and len(set(namesakes)) == len(namesakes) else []


def _namesake(name: str, values: list[str]) -> str:
    """The value that has most of its words, and the earliest of them."""
    words = [word for word in fold(name).split() if len(word) > 3]
    shared = {value: [word in fold(value).split() for word in words] for value in values}
    best = max(values, key=lambda value: (sum(shared[value]), shared[value]), default="")
    return best if best and any(shared[best]) else ""


def completed_name(step: Step, reading: Reading) -> str:
    """The Anna, or the Puig, that was all that was known of somebody before "the sister is Anna Puig"."""
    words = fold(reading.value).split()
    is_one_name = Kind.PERSON in step.question.kinds and len(words) > 1 and len(split_answer(reading.value)) == 1
    return next((name for name in split_answer(step.value or "") if is_one_name and fold(name) in words), "")


def _with_word_replaced(name: str, denied: str, right: str, vocabulary: Vocabulary) -> str:
    """Joan Solé, for Joan Soler and "no és Soler, és Solé"."""
    if any(map(str.isdecimal, name)) or vocabulary.exact(name, [Kind.PERSON]):
        return right  # the rest of the name, and the dates, were those of the wrong person
    wrong = [word.text for word in tokenise(name).words if word.folded in tokenise(denied).folded]
    return name.replace(wrong[0], right) if len(wrong) == 1 and " " not in right else right


def merged(step: Step, reading: Reading, replaced: list[str], said: Said, vocabulary: Vocabulary) -> str:
    if not step.question.multiple:
        return reading.value
    # The general heading of an advocation stands beside those for its poems or plays.
    is_kept = step.answered and step.question.topic == ASPECT
    values = [value for value in split_answer(step.value or "") if value not in EMPTY or is_kept]
    is_there = not reading.listed and any(f" {fold(reading.value)} " in f" {fold(value)} " for value in values)
    if is_there and said.has(Move.ADDITION) and not replaced:
        return join_answer(values)  # "en Fidel també" is the Fidel Bosc whom the work has
    if replaced:
        right = (
            _with_word_replaced(replaced[0], said.denied, reading.value, vocabulary)
            if Kind.PERSON in step.question.kinds
            else reading.value
        )
        kept = [value for value in values if value not in replaced[1:]]
        return join_answer([right if value == replaced[0] else value for value in kept])
    return join_answer([*values, reading.value]) if said.has(Move.ADDITION) else reading.value


def fuller_class(name: str, step: Step, vocabulary: Vocabulary) -> str:
    """ "era poeta" agrees with Poetes catalans--S. XX, and takes nothing from it."""
    starts = tuple(match.entry.name + link for match in vocabulary.exact(name, [Kind.CLASS]) for link in (" ", "--"))
    return next((value for value in split_answer(step.value or "") if value.startswith(starts)), name)
