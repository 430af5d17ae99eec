"""Answers that a line entails, beside those that its words give to one question after another."""

from assistant.dialogue.replies.choices import read_options
from assistant.dialogue.replies.fits import Fit
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.name_runs import is_generic
from assistant.dialogue.replies.periods import read_period
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.unasked import SCOPE
from assistant.drafting.understanding import understand
from assistant.interview.draft import Draft, Step
from assistant.interview.question import EMPTY, NONE, SHEETS, SUGGESTED, Question, join_answer, split_answer
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.marc.heading import Heading
from assistant.sheets.dynasties.authority import NAME
from assistant.sheets.dynasties.names import PLACE
from assistant.sheets.dynasties.titles import PERIOD
from assistant.sheets.letters.correspondents import ADDRESSEES, WRITERS
from assistant.sheets.marian.interview import ASPECT, CULT
from assistant.vocabulary.entry import Kind

_CULT_PLACE = "marian.place"
_DATES = "dynasties.dates"
_OF_MANY = ("royalty", "several-houses", "household")


def rescoped(sentence: Sentence, draft: Draft) -> dict[str, str]:
    """ "només la família de Nicolau II" changes what the work is about, whatever was being asked."""
    rulers = known_spans(sentence, [Kind.RULER]) if "dynasties" in draft.sheets else []
    if not rulers or len(sentence.telling(rulers)) > 1 or sentence.has_negation:
        return {}
    read = understand(sentence.text, sentence.vocabulary, draft.sheets)
    is_other = any(step.question.id == SCOPE and step.value != read.get(SCOPE, step.value) for step in draft.steps)
    return {key: value for key, value in read.items() if key != SHEETS} if is_other and sentence.telling(rulers) else {}


def one_house(sentence: Sentence, draft: Draft) -> dict[str, str]:
    """ "és sobre la casa de Savoia", of a work that was taken to be on a country's kings."""
    is_on_many = any(step.question.id == SCOPE and step.value in _OF_MANY for step in draft.steps)
    houses = known_spans(sentence, [Kind.DYNASTY]) if is_on_many and not sentence.has_negation else []
    if len(houses) != 1 or not is_generic(sentence, houses[0].start, Kind.DYNASTY) or not sentence.is_only(houses):
        return {}
    return {SCOPE: "house", NAME: sentence.typed(houses[0]), PLACE: SUGGESTED}


def years_of_the_house(sentence: Sentence, draft: Draft) -> dict[str, str]:
    """ "els anys de la dinastia són 972-1148" are those of its name, and no period of the work."""
    blank = [step.question for step in draft.steps if step.question.topic == _DATES and step.value in (None, *EMPTY)]
    years = read_period(sentence)
    is_of_it = sentence.spans_of("labels", "dates") and sentence.spans_of("labels", "name")
    return {blank[0].id: years.value} if blank and years and is_of_it and blank[0].accepts(years.value) else {}


def without_its_period(before: Draft, after: Draft) -> dict[str, str]:
    """A period that is named after a house goes when the house does."""
    period = next((step.value for step in after.steps if step.question.id == PERIOD and step.answered), None)
    gone = {heading for heading in before.headings if heading.indicators == "37"} - set(after.headings)
    kept = {_house_word(heading) for heading in after.headings}
    is_outdated = period and any(_house_word(one) in set(fold(period).split()) - kept for one in gone)
    return {PERIOD: SUGGESTED} if is_outdated else {}


def _house_word(heading: Heading) -> str:
    return fold(heading.name).partition(" ")[0]


def as_in_a_title(asked: Question | None, sentence: Sentence, draft: Draft) -> dict[str, str]:
    """An option that only a name can choose: "la família de Nicolau II" is a ruler's."""
    if asked is None or asked.free or not sentence.has_written_name:
        return {}
    answer = understand(sentence.text, sentence.vocabulary, draft.sheets).get(asked.topic, "")
    return {asked.id: answer} if answer != asked.suggested and asked.accepts(answer) else {}


def said_already(question: Question | None, sentence: Sentence) -> dict[str, str]:
    """The word that chose an option may also choose among its kinds: "de les reines"."""
    if question is None or question.free or not question.multiple:
        return {}
    reading = read_options(question, Sentence(sentence.text, sentence.vocabulary), is_open=False)
    if reading is None or not reading.sure:
        return {}
    sentence.use(reading.spans)
    return {question.id: reading.value}


def foreseen(sentence: Sentence, draft: Draft, answered: list[Question]) -> dict[str, str]:
    """Known forms for the questions that the interview has not come to, as a title would give them."""
    if not draft.open or not sentence.telling() or is_of_addressees(answered):
        return {}
    reached = {SHEETS, *(step.question.topic for step in draft.steps)}
    spans = known_spans(sentence, tuple(Kind))
    left = {match.entry.name: span for span in spans for match in sentence.vocabulary.exact(sentence.typed(span))}
    found = {}
    for key, value in understand(sentence.text, sentence.vocabulary, draft.sheets).items():
        used = [left[match.entry.name] for match in sentence.vocabulary.exact(value) if match.entry.name in left]
        if used and key not in reached:
            found[key] = value
            sentence.use(used)
    return found


def taken_from_writers(fit: Fit, steps: list[Step], said: Said) -> dict[str, str]:
    """ "no, Pere Coma només les rep"."""
    writers = next((split_answer(step.value or "") for step in steps if step.question.id == WRITERS), [])
    kept = [name for name in writers if name not in split_answer(fit.answer)]
    is_moved = fit.step.question.id == ADDRESSEES and kept and kept != writers and not said.has(Move.ADDITION)
    return {WRITERS: join_answer(kept)} if is_moved else {}


def without_the_cult(before: Draft, answers: dict[str, str]) -> dict[str, str]:
    """The place of a cult goes when the work turns out to be about something else."""
    was_cult = any(step.question.id == ASPECT and CULT in split_answer(step.value or "") for step in before.steps)
    has_place = any(step.question.id == _CULT_PLACE and step.value != NONE for step in before.steps)
    return {_CULT_PLACE: NONE} if was_cult and has_place and CULT not in split_answer(answers.get(ASPECT, CULT)) else {}


def is_of_addressees(answered: list[Question]) -> bool:
    """The class of persons is never theirs."""
    topics = [question.topic for question in answered]
    return any(topic.startswith(ADDRESSEES) for topic in topics) and WRITERS not in topics
