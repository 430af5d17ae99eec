"""How a line fits each question of the work, the likeliest first."""

from collections.abc import Collection
from typing import NamedTuple

from assistant.dialogue.replies.answers import read_answer, role_at
from assistant.dialogue.replies.known import as_listed
from assistant.dialogue.replies.merging import completed_name, fuller_class, merged, replaced_values
from assistant.dialogue.replies.sentence import Reading, Sentence
from assistant.dialogue.replies.unasked import SCOPE, is_everyday_phrase, unasked_reading
from assistant.interview.draft import Step
from assistant.interview.options import option_spans
from assistant.interview.question import EMPTY, Question, join_answer, split_answer
from assistant.interview.topics import TOPICS
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.words import Span, tokenise
from assistant.language.yes_no import NO
from assistant.sheets.letters.correspondents import ADDRESSEES, MANY, WRITERS
from assistant.vocabulary.entry import Kind

_PLACE_OF_ASPECT, _WHERE = "dynasties.where", "common.where"


class Fit(NamedTuple):
    step: Step
    reading: Reading
    answer: str  # with the values that the question has and keeps
    is_asked: bool
    is_pointed_at: bool  # by its label, its role, or the value that the line replaces

    @property
    def is_expected(self) -> bool:
        return self.is_asked or self.is_pointed_at or self.step.value is None

    def covers(self, other: "Fit") -> bool:
        spans = self.reading.spans
        return any(span.start <= part.start and part.end <= span.end for span in spans for part in other.reading.spans)


def fits(
    said: Said, sentence: Sentence, steps: list[Step], asked: Question | None, latest: Collection[str]
) -> list[Fit]:
    found = []
    for step in steps:
        is_asked = asked is not None and step.question.id == asked.id
        label = _label_words(step.question, sentence, asked)
        reading = _read(step.question, sentence, label, is_open=is_asked or bool(label))
        if reading and not (is_asked or label):
            reading = unasked_reading(step, reading, said, sentence, asked)
        if reading is None or (said.has(Move.ADDITION) and is_everyday_phrase(step.question, reading, sentence)):
            continue
        if not is_asked and _would_displace(step, reading, said):
            reading = reading._replace(sure=False)
        if said.has(Move.HESITATION) and not (reading.sure or reading.listed) and reading.value.islower():
            continue  # "deixa'm mirar l'índex"
        # "Gràcies, Maria" speaks to somebody.
        if said.has(Move.THANKS, Move.GREETING) and not reading.listed and len(sentence) == 1:
            if sentence.text.islower():
                continue
            reading = reading._replace(sure=False)
        replaced = replaced_values(step, reading, said, sentence)
        is_latest = said.has(Move.CORRECTION) and step.question.id in latest
        is_revised = replaced or is_latest
        is_named = label or _denies_its_option(step, said) or _has_its_role(step.question, reading, sentence)
        is_named = is_named or _names_the_unnamed(step, reading, sentence) or bool(completed_name(step, reading))
        answer = merged(step, reading, replaced, said, sentence.vocabulary)
        is_agreed = not (is_asked or said.has(Move.CORRECTION, Move.REFUSAL)) or said.has(Move.YES, Move.AGREEMENT)
        if step.question.kinds[:1] == (Kind.CLASS,) and is_agreed:
            answer = join_answer([fuller_class(name, step, sentence.vocabulary) for name in split_answer(answer)])
        answer = as_listed(answer, step.question, sentence.vocabulary)
        found.append(Fit(step, reading, answer, is_asked, bool(is_revised or is_named)))
    writers = [fold(step.value or "") for step in steps if step.question.id == WRITERS]
    found = [fit for fit in found if fit.step.question.id != ADDRESSEES or [fold(fit.reading.value)] != writers]
    if completed := [fit for fit in found if completed_name(fit.step, fit.reading)]:
        found = completed + [fit for fit in found if Kind.PERSON not in fit.step.question.kinds]
    # "poems, not stories" corrects the genre, rather than the kind of work that brought that question up.
    denied = [fit for fit in found if _denies_its_option(fit.step, said)]
    return sorted([*reversed(denied), *(fit for fit in found if fit not in denied)], key=lambda fit: _rank(fit, said))


def _would_displace(step: Step, reading: Reading, said: Said) -> bool:
    """What is only added takes the place of no option."""
    is_single = not (step.question.multiple or step.question.free) and step.value not in (None, NO, reading.value)
    return is_single and said.has(Move.ADDITION) and not said.has(Move.CORRECTION, Move.REFUSAL)


def _rank(fit: Fit, said: Said) -> tuple[bool, ...]:
    step = fit.step
    is_topics = step.question.id == TOPICS and not fit.is_asked
    is_revised = said.has(Move.CORRECTION) or (said.has(Move.ADDITION) and step.question.multiple)
    looks_back = is_revised and step.answered and step.value not in EMPTY and not (step.value or "").isdecimal()
    is_blank = step.question.optional and not step.answered
    is_outranked = not fit.is_asked and not (said.moves or said.denied)
    is_meant = step.question.free or fit.is_pointed_at
    is_idle = not fit.is_asked and step.answered and fit.answer == step.value and not is_meant
    # "i de les reines" is a kind of royalty beside the house, before it is another subject altogether.
    is_last_resort = is_topics or (step.question.id == SCOPE and not fit.is_asked)
    is_same = fit.is_pointed_at and not fit.is_asked and fit.answer == step.value
    first = is_idle, is_last_resort, is_outranked, not fit.is_pointed_at
    return *first, is_same, not looks_back, not fit.is_asked, is_blank


def _read(question: Question, sentence: Sentence, label: list[Span], *, is_open: bool) -> Reading | None:
    """Without the words that only say which answer is meant: "la nacionalitat és…"."""
    before = set(sentence.used)
    sentence.use(label)
    # "el personatge és l'Alba" leaves the other clauses out of it.
    if stated := next((span for span in label if sentence.is_in(span.end, "copulas")), None):
        sentence.use([Span(0, stated.start)])
    reading = read_answer(question, sentence, is_open=is_open)
    sentence.used = before
    return reading._replace(spans=(*reading.spans, *label)) if reading else None


def _denies_its_option(step: Step, said: Said) -> bool:
    words, values = tokenise(said.denied).folded, split_answer(step.value or "")
    options = [
        option for option in step.question.options if option.value != NO and (not values or option.value in values)
    ]
    return not step.question.free and any(option_spans(option, words) for option in options)


def _has_its_role(question: Question, reading: Reading, sentence: Sentence) -> bool:
    start = reading.spans[0].start if reading.spans else 0
    if any(span.start == start + 1 for span in sentence.spans_of("labels", question.name)) and reading.listed:
        return True  # "diverses literatures"
    if question.kinds[:1] == (Kind.PLACE,) and (not question.about or question.topic == _PLACE_OF_ASPECT):
        before = start - 1 - (sentence.is_in(start - 1, "articles") and not sentence.is_in(start - 1, "locatives"))
        return sentence.is_in(before, "locatives")
    return role_at(sentence, start) == question.topic


def _label_words(question: Question, sentence: Sentence, asked: Question | None) -> list[Span]:
    # When we ask where a town is, "el país és…" says so.
    is_of_the_town = asked is not None and asked.topic == _WHERE and question.kinds[:1] == (Kind.PLACE,)
    if question.about or is_of_the_town or len(sentence) < 3:
        return []
    # "el segle XX" and "País Valencià" hold the word, but as a part of the answer.
    return [span for span in sentence.spans_of("labels", question.name) if _is_label(question, sentence, span)]


def _is_label(question: Question, sentence: Sentence, span: Span) -> bool:
    """ "el lloc és…", "període: …", "… com a lloc", or the label's own word at the start."""
    is_own = sentence.folded[span.start].removesuffix("s") in [
        fold(label).split()[0].removesuffix("s") for label in question.labels
    ]
    has_colon = any(":" in word.gap for word in sentence.words[span.end : span.end + 1])
    is_role = span.end == len(sentence) and any(sentence.is_in(span.start - back, "as") for back in (1, 2))
    is_subject = sentence.is_in(span.end, "copulas") and span.end + 1 < len(sentence)
    return is_subject or has_colon or is_role or (is_own and span.start < 3)


def _names_the_unnamed(step: Step, reading: Reading, sentence: Sentence) -> bool:
    """Several names are for those who were only counted, and "la filla es diu…" for an addressee without one."""
    is_counted = step.value is not None and (step.value == MANY or step.value.isdecimal())
    is_naming = sentence.holds("naming-verbs") or any(map(sentence.is_stated, reading.spans[:1]))
    if step.question.id == ADDRESSEES and sentence.holds("one-person") and is_naming:
        return is_counted or step.value in EMPTY
    return is_counted and Kind.PERSON in step.question.kinds and len(split_answer(reading.value)) > 1
