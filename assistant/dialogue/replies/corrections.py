"""Which answers of the work a line gives or changes: "no, són equatorians", "i també a Nova Jersey"."""

from collections.abc import Callable, Collection
from dataclasses import dataclass, field
from typing import NamedTuple

from assistant.dialogue.replies.choices import echoes
from assistant.dialogue.replies.classes import class_answer, trade_after_name
from assistant.dialogue.replies.entailed import (
    as_in_a_title,
    foreseen,
    is_of_addressees,
    one_house,
    rescoped,
    said_already,
    taken_from_writers,
    without_its_period,
    without_the_cult,
    years_of_the_house,
)
from assistant.dialogue.replies.fits import Fit, fits
from assistant.dialogue.replies.renaming import Renaming, read_renaming
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.draft import Draft, Step
from assistant.interview.question import EMPTY, SHEETS, Question, split_answer
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind

_MOST_ANSWERS = 5  # in one line
_OTHER_NAMES = ("marian.catalan-name", "characters.catalan-name", "authority.variants")


class Guess(NamedTuple):
    """An answer that is not plain enough to take unasked."""

    question: Question
    typed: str
    answer: str
    spans: tuple[Span, ...] = ()


@dataclass
class Changes:
    answers: dict[str, str] = field(default_factory=dict)
    guesses: list[Guess] = field(default_factory=list)
    unlisted_words: frozenset[str] = frozenset()  # folded, of the names among the answers that no list has
    asked_spans: tuple[Span, ...] = ()  # the words that answered the open question
    is_doubtful: bool = False  # the line holds the answers, but seems to speak of something else


def read_changes(
    said: Said,
    sentence: Sentence,
    redraft: Callable[[dict[str, str]], Draft],
    asked: Question | None,
    latest: Collection[str],
    given: dict[str, str],
) -> Changes:
    """Gives each part of a line to the question that it fits best, also to those that its own answers bring up.

    `latest` are the questions answered last, and `given` what the line's yes or no has answered already.
    """
    is_asked_its_name = asked is not None and asked.topic in _OTHER_NAMES
    renaming = None if given or is_asked_its_name else read_renaming(said, sentence, redraft({}).steps)
    # Asked for a name, "es diu Rosa Vidal" gives it, though the writer is a Vidal too.
    if renaming and (renaming.sure or not (asked and asked.id.endswith("-names"))):
        return _renamed(renaming, sentence)
    readers = () if given else (rescoped, one_house, years_of_the_house)
    if whole := next(filter(None, (read(sentence, redraft({})) for read in readers)), None):
        sentence.use([sentence.whole])
        return Changes(whole)
    if not given and (described := class_answer(said, sentence, redraft({}), asked)):
        return Changes(described)
    trade = {} if given else trade_after_name(sentence, asked)
    answers, found = dict(given) or as_in_a_title(asked, sentence, redraft({})), []
    unlisted: list[str] = []
    asked_spans: tuple[Span, ...] = ()
    earlier = {step.question.id for step in redraft({}).steps}
    answered = [asked] if asked and answers else []
    sentence.use([span for question in answered for span in echoes(question, sentence)])
    for _ in range(_MOST_ANSWERS):
        draft = redraft(answers)
        brought_up = [step.question for step in draft.steps if step.question.id not in earlier.union(answers)]
        for question in [*brought_up, draft.pending] if answers else []:
            answers |= said_already(question, sentence)
        steps = [step for step in draft.steps if step.question.id not in (SHEETS, *answers)]
        found = fits(said, sentence, steps, None if answers else asked, latest)
        found = [
            fit
            for fit in found
            if (_may_follow(fit, answered, said, sentence) if answered else _is_free(fit, found, said))
        ]
        found = [fit for fit in found if not _locates_the_shrine(fit, answered, sentence)]
        # A question that the line's own answer brought up comes first: "les tombes de Poblet".
        found.sort(key=lambda fit: not answers or fit.step.question.id in earlier)
        found = _without_echoes(found)
        best = next((fit for fit in found if _is_plain(fit, found, is_first=not answers and is_remark(said))), None)
        if best is None:
            break
        if not answers and (rival := _rival_place(best, found)):
            return Changes({}, [Guess(fit.step.question, best.reading.value, fit.answer) for fit in (best, rival)])
        answers |= taken_from_writers(best, steps, said) | {best.step.question.id: best.answer}
        sentence.use(best.reading.spans)
        sentence.use(echoes(best.step.question, sentence))
        answered.append(best.step.question)
        asked_spans += best.reading.spans if best.is_asked else ()
        unlisted += [] if best.reading.listed else fold(best.reading.value).split()
    if answers:
        answers = foreseen(sentence, draft, answered) | trade | answers | without_the_cult(redraft({}), answers)
        answers = without_its_period(redraft({}), redraft(answers)) | answers
        return Changes(answers, _place_left_over(said, sentence, steps), frozenset(unlisted), asked_spans)
    likely = _worth_asking(found, said, sentence)
    return Changes({}, [Guess(fit.step.question, fit.reading.value, fit.answer, fit.reading.spans) for fit in likely])


def _place_left_over(said: Said, sentence: Sentence, steps: list[Step]) -> list[Guess]:
    """ "general, però només a França" would overturn the place, so that part is put back."""
    places = [step for step in steps if step.question.kinds[:1] == (Kind.PLACE,) and not step.question.about]
    found = fits(said, sentence, places, None, ()) if sentence.telling() and not sentence.has_negation else []
    plain = [fit for fit in found if fit.reading.listed and sentence.is_only(fit.reading.spans)]
    return [Guess(fit.step.question, fit.answer, fit.answer) for fit in plain if fit.answer != fit.step.value]


def _without_echoes(found: list[Fit]) -> list[Fit]:
    """A word that only repeats one answer does not hide the change that the line asks of another."""
    has_change = any(fit.is_pointed_at and fit.answer != fit.step.value for fit in found)
    return [fit for fit in found if not has_change or fit.is_asked or fit.is_pointed_at or fit.answer != fit.step.value]


def _worth_asking(found: list[Fit], said: Said, sentence: Sentence) -> list[Fit]:
    """The fits to put back, when none is plain."""
    likely = [fit for fit in found if fit.is_asked or fit.reading.listed or (fit.is_expected and fit.reading.sure)]
    likely = [fit for fit in likely if fit.is_asked or said.moves or said.denied or not _is_small_talk(fit, sentence)]
    # "hi ha un tercer corresponsal, Lluís Farré"
    is_introduced = sentence.holds("naming-verbs") or (sentence.holds("counted") and not sentence.is_capital(0))
    names_somebody = sentence.has_written_name and is_introduced
    named = [fit for fit in found if (fit.reading.sure or _is_a_full_name(fit)) and (is_remark(said) or names_somebody)]
    return likely or named or [fit for fit in found if fit.is_pointed_at and len(split_answer(fit.reading.value)) > 1]


def _is_a_full_name(fit: Fit) -> bool:
    return Kind.PERSON in fit.step.question.kinds and fit.reading.value.istitle() and " " in fit.reading.value


def _is_small_talk(fit: Fit, sentence: Sentence) -> bool:
    """ "com m'agrada aquesta feina" is not worth a question."""
    spans = fit.reading.spans
    is_stated = bool(spans) and sentence.is_stated(spans[0]) and fit.step.answered
    return bool(sentence.chat(spans) and sentence.telling(spans)) and not (sentence.has_written_name or is_stated)


def _renamed(renaming: Renaming, sentence: Sentence) -> Changes:
    if not renaming.sure:
        return Changes({}, [Guess(renaming.question, renaming.name, renaming.answer)])
    sentence.use([renaming.span])
    return Changes({renaming.question.id: renaming.answer})


def _rival_place(best: Fit, found: list[Fit]) -> Fit | None:
    """ "no, Castella" may correct the house or the place."""
    if best.is_asked or best.is_pointed_at or Kind.DYNASTY not in best.step.question.kinds:
        return None
    places = (fit for fit in found if fit.step.question.kinds[:1] == (Kind.PLACE,) and fit.reading.listed)
    return next((fit for fit in places if fit.covers(best) and fit.step.value not in EMPTY), None)


def _is_free(fit: Fit, found: list[Fit], said: Said) -> bool:
    """The words that the open question knows are its own: the "pares" who get the letters are no class of writers."""
    asked = [other for other in found if other.is_asked and other.reading.listed]
    # Nor does a line that may answer it change an option or a person in passing.
    is_named = fit.step.question.free and Kind.PERSON not in fit.step.question.kinds
    is_claimed = any(other.covers(fit) or not (other.reading.sure or is_named) for other in asked)
    return fit.is_asked or is_remark(said) or not is_claimed


def _may_follow(fit: Fit, answered: list[Question], said: Said, sentence: Sentence) -> bool:
    """What is left of a line fills gaps. It overturns nothing by a passing word: "les biografies dels reis"."""
    question = fit.step.question
    if fit.reading.value in EMPTY or (Kind.CLASS in question.kinds and is_of_addressees(answered)):
        return False
    if not question.free:
        return not fit.step.answered and not question.optional
    if Kind.PERSON in question.kinds:
        return fit.is_pointed_at
    spans, is_aspect = fit.reading.spans, question.kinds[:1] == (Kind.SUBDIVISION,)
    is_stated = bool(spans) and fit.reading.listed and not sentence.chat()
    is_stated = is_stated and (sentence.is_stated(spans[0]) or (is_aspect and sentence.is_a_clause(spans[0])))
    is_open = not fit.step.answered or fit.step.value in (*EMPTY, question.suggested)
    return is_open or is_remark(said) or is_stated or fit.is_pointed_at


def _locates_the_shrine(fit: Fit, answered: list[Question], sentence: Sentence) -> bool:
    """ "la del Tura, a Olot" says which advocation it is, not that the work is on its cult there."""
    is_only_named = bool(answered) and all(Kind.ADVOCATION in question.kinds for question in answered)
    if not (is_only_named and fit.reading.spans and fit.step.question.kinds[:1] == (Kind.PLACE,)):
        return False
    start = fit.reading.spans[0].start
    is_aside = any(word.opens_clause for word in sentence.words[max(1, start - 2) : start + 1])
    return is_aside and not sentence.telling(fit.reading.spans)


def objects(said: Said) -> bool:
    return any(word in phrases("replies.objecting") for word in fold(said.line).split())


def is_remark(said: Said) -> bool:
    return said.has(Move.CORRECTION, Move.ADDITION, Move.REFUSAL) or bool(said.denied)


def _is_plain(fit: Fit, found: list[Fit], *, is_first: bool) -> bool:
    """A name that no list has fits any question for a name, so something else must tell which."""
    if not fit.reading.sure or fit.reading.listed:
        return fit.reading.sure
    is_listed_elsewhere = any(other.reading.sure and other.reading.listed and other.covers(fit) for other in found)
    takers = [other for other in found if not other.reading.listed and other.step.answered]
    if fit.is_asked and not is_first:
        return True
    return not is_listed_elsewhere and (fit.is_expected or (is_first and takers == [fit]))
