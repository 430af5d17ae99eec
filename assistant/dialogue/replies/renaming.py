"""Corrections to part of a name: "l'Anna es diu Bofill", "Finch should be Fynch", "es diu Pere Pla"."""

from itertools import dropwhile
from typing import NamedTuple

from rapidfuzz.distance import OSA

from assistant.dialogue.replies.name_runs import is_particle
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.draft import Step
from assistant.interview.question import NONE, Question, join_answer, split_answer
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.grammar import as_proper_name
from assistant.language.moves import Move, Said
from assistant.language.personal_names import is_given_name, read_name
from assistant.language.words import Span
from assistant.sheets.letters.correspondents import ADDRESSEES
from assistant.vocabulary.entry import Kind

_LONGEST_NAME = 6  # words
_MOST_SLIPS = 2
_NAMED = {Kind.PERSON, Kind.ADVOCATION, Kind.CHARACTER, Kind.DYNASTY, Kind.PLACE}


class Renaming(NamedTuple):
    question: Question
    name: str
    answer: str  # with the other names that the question has
    sure: bool
    span: Span  # the words that said so


def read_renaming(said: Said, sentence: Sentence, steps: list[Step]) -> Renaming | None:
    """The words before the verb, or the denied ones, say whose name it is; those after it give the right part."""
    if completed := _completed(sentence, steps):
        return completed
    after_verb = _after_naming_verb(sentence)
    is_correction = bool(said.denied) or said.has(Move.CORRECTION, Move.REFUSAL)
    start = after_verb or _after_other_link(sentence)
    given = _name_from(sentence, start) if start or is_correction else None
    if given is None:
        return None
    right = as_proper_name(sentence.typed(given)).split()
    pointers = {sentence.folded[at] for at in range(given.start) if sentence.is_telling(at)}
    denied = set(fold(said.denied).split())
    named = [(step, name) for step in steps if _NAMED & set(step.question.kinds[:1]) for name in _names(step)]
    bearers = _bearers(named, pointers | denied) or (_namesakes(named, right, sentence) if after_verb else [])
    if len(bearers) != 1:
        return None
    step, old = bearers[0]
    words = _words(step, old)
    if not (pointers or is_correction) and (relative := _as_addressee(words, right, steps, given)):
        return relative
    is_akin = any(_is_respelling(word, other) for word in words for other in right)
    # "en Jordi és Josep"
    is_forename = len(right) == 1 and is_given_name(right[0]) and fold(words[0]) in pointers | denied
    is_swapped = len(right) == len(denied) == 1 and denied < set(map(fold, words))  # "és Pyle, no Pell"
    is_meant = is_akin or after_verb or is_forename or is_swapped
    if set(map(fold, right)) < set(map(fold, words)) or right == words or not is_meant:
        return None
    # With another surname, a listed person is somebody else.
    is_another = not (is_akin or is_given_name(right[0])) and bool(sentence.vocabulary.exact(old, [Kind.PERSON]))
    if (Kind.PERSON in step.question.kinds and not is_another) or (is_akin and len(right) == 1):
        right = _mended(words, right, denied, pointers, is_surname=sentence.holds("surname-words"))
    elif not (after_verb and pointers):
        return None
    name = " ".join(right).replace(" ,", ",")
    answer = join_answer([name if value == old else value for value in split_answer(step.value or "")])
    opening = max((at for at in range(given.start + 1) if sentence.words[at].follows_stop), default=0)
    return Renaming(step.question, name, answer, _is_plain(sentence, given, words), Span(opening, given.end))


def _completed(sentence: Sentence, steps: list[Step]) -> Renaming | None:
    """ "Pedro Mora", after "a su hermano Pedro"."""
    telling = sentence.telling()
    given = _name_from(sentence, telling[0]) if len(telling) > 1 else None
    if not (given and sentence.is_only([given]) and is_given_name(forename := sentence.words[given.start].text)):
        return None
    name = as_proper_name(sentence.typed(given))
    for step in steps:
        values = split_answer(step.value or "") if step.question.id.startswith(ADDRESSEES) else []
        if fold(forename) in map(fold, values):
            answer = join_answer([name if fold(value) == fold(forename) else value for value in values])
            return Renaming(step.question, name, answer, _is_plain(sentence, given, []), given)
    return None


def _as_addressee(words: list[str], right: list[str], steps: list[Step], given: Span) -> Renaming | None:
    """Another forename with the writer's surname is likelier a relative than a correction."""
    step = next((step for step in steps if step.question.id == ADDRESSEES and step.value in (NONE, "1")), None)
    is_other = len(right) > 1 and is_given_name(right[0]) and not any(_is_respelling(one, right[0]) for one in words)
    name = " ".join(right)
    return Renaming(step.question, name, name, False, given) if step and is_other else None


def _after_naming_verb(sentence: Sentence) -> int:
    """In a line that speaks of a surname, any "is" will do. 0 without one."""
    ends = [span.end for span in sentence.cued("replies.renaming")]
    if sentence.holds("surname-words"):
        ends += [at + 1 for at in range(len(sentence) - 1) if sentence.is_in(at, "copulas")]
    return max(ends, default=0)


def _after_other_link(sentence: Sentence) -> int:
    """A mere "is" or a colon brings only another spelling or a fuller form: "en Jaume és Ribalta i Coll"."""
    verbs = {at for at in range(len(sentence)) if sentence.is_in(at, "copulas") or sentence.folded[at] == "its"}
    links = (at for at in range(1, len(sentence)) if at - 1 in verbs or ":" in sentence.words[at].gap)
    return max(links, default=0)


def _name_from(sentence: Sentence, start: int) -> Span | None:
    end = next((at for at in range(start + 1, len(sentence)) if sentence.words[at].opens_clause), len(sentence))
    part = range(start, end)
    is_name = all(sentence.is_telling(at) or is_particle(sentence, at) or sentence.is_in(at, "surnames") for at in part)
    is_unbroken = all(sentence.words[at].joined for at in part[1:])
    return Span(start, end) if 0 < len(part) <= _LONGEST_NAME and is_name and is_unbroken else None


def _names(step: Step) -> list[str]:
    options = {option.value for option in step.question.options}
    return [name for name in split_answer(step.value or "") if name not in options and not name.isdecimal()]


def _bearers(people: list[tuple[Step, str]], words: set[str]) -> list[tuple[Step, str]]:
    """Those whose names have most of these words, or no others."""
    names = [{word.removesuffix("s") for word in fold(name).split()} for _, name in people]
    words = {word.removesuffix("s") for word in words}
    ranks = [(sum(len(word) > 2 for word in words & name), name <= words) for name in names]
    return [person for person, rank in zip(people, ranks, strict=True) if rank[0] and rank == max(ranks)]


def _namesakes(named: list[tuple[Step, str]], right: list[str], sentence: Sentence) -> list[tuple[Step, str]]:
    """In "la filla es diu Inés Arce", a surname in common does not make her the Arce who writes."""
    words = set(map(fold, right))
    is_of_kin = sentence.holds("counted")
    held = [one for one in named if set(fold(one[1]).split()) <= words]
    return held or ([] if is_of_kin else _bearers(named, words))


def _words(step: Step, name: str) -> list[str]:
    """A person's, in direct order."""
    if Kind.PERSON not in step.question.kinds:
        return name.replace(",", " ,").split()
    return (read_name(name)[0].direct if "," in name else as_proper_name(name)).split()


def _mended(words: list[str], right: list[str], denied: set[str], pointers: set[str], *, is_surname: bool) -> list[str]:
    is_forename = is_given_name(right[0]) and not is_surname
    if is_forename and len(right) == 2 and is_given_name(right[1]) and len(words) > 1 and right[1] != words[-1]:
        return [*right, *dropwhile(is_given_name, words[:-1]), words[-1]]  # "es diu Anna Maria"
    if len(right) > 1 and (is_forename or fold(right[0]) == fold(words[0])):
        return right
    wrong = [at for at, word in enumerate(words) if fold(word) in denied]
    wrong = wrong or [at for at, word in enumerate(words) if _is_respelling(word, right[0])]
    if wrong:
        return [*words[: wrong[0]], *right, *(words[wrong[-1] + 1 :] if len(right) == 1 else [])]
    forenames = next((at for at, word in enumerate(words[:-1]) if not is_given_name(word)), len(words) - 1)
    forenames = forenames or int(len(words) > 1 or is_given_name(words[0]))
    if is_forename:
        return [*right, *words[forenames:]]
    named = [at for at in range(forenames, len(words)) if fold(words[at]) in pointers] or [forenames, len(words)]
    return [*words[: named[0]], *right, *words[named[-1] + 1 :]]


def _is_respelling(word: str, right: str) -> bool:
    return OSA.distance(fold(word), fold(right)) <= min(_MOST_SLIPS, len(word) // 3)


def _is_plain(sentence: Sentence, given: Span, words: list[str]) -> bool:
    """In lower case, "l'Anna es diu igual" reads just as "l'Anna es diu bofill" does."""
    typed = [sentence.words[at].text for at in range(*given) if not is_particle(sentence, at)]
    return all(
        word[0].isupper()
        or is_given_name(word)
        or any(_is_respelling(old, word) for old in words)
        or not is_common_word(word)
        for word in typed
    )
