"""What a few words point at: headings of the set, or an answer of the work."""

from collections.abc import Sequence
from typing import NamedTuple

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.periods import read_period
from assistant.dialogue.replies.positions import positions_in
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.draft import Step
from assistant.interview.options import option_spans
from assistant.interview.question import EMPTY, SHEETS, Question, split_answer
from assistant.interview.terms import without_qualifier
from assistant.language.folding import fold
from assistant.language.numbers import ordinals_in
from assistant.language.words import Span
from assistant.marc.heading import Heading
from assistant.vocabulary.entry import Kind


class Named(NamedTuple):
    step: Step
    values: list[str]  # those that the words name; none when they name the question itself

    @property
    def others(self) -> list[str]:
        return [value for value in split_answer(self.step.value or "") if self.values and value not in self.values]


def pointed_at(sentence: Sentence, headings: Sequence[Heading]) -> list[int]:
    """Their positions, by place, tag or word. Words that several share point at those that begin with them."""
    if "--" in sentence.text.lstrip("-"):
        whole = [at for at, one in enumerate(headings) if f" {fold(one.display)} " in f" {fold(sentence.text)} "]
        if whole or sentence.is_capital(0):
            return sorted(whole, key=lambda at: -len(headings[at].display))[:1]
    if places := places_in_set(sentence, len(headings)):
        return [place for place in places if 0 <= place < len(headings)]
    if plain := lacking(sentence, headings):
        return plain
    for words in wordings(sentence):
        holding = [at for at, one in enumerate(headings) if words <= {one.tag, *fold(one.display).split()}]
        named = [at for at in holding if words <= {headings[at].tag, *fold(headings[at].name).split()}]
        if holding:
            return named or holding
    return []


def lacking(sentence: Sentence, headings: Sequence[Heading]) -> list[int]:
    """ "el que va sense subdivisió", "the one without Poesia"."""
    cues = sentence.cued("commands.lacking", Span(1, len(sentence)))
    named = [at for at in sentence.telling(cues) if not sentence.is_in(at, "pointing")]
    if not cues or (named and (named[0] < cues[0].start or not sentence.spans_of("a-heading"))):
        return []
    words = {sentence.folded[at] for at in named}
    holding = [bool(words <= set(fold(one.display).split()) if words else one.subdivisions) for one in headings]
    return [at for at, holds in enumerate(holding) if not holds] if any(holding) else []


def places_in_set(sentence: Sentence, count: int) -> list[int]:
    """From 0: "el segon", "the last two", "1 i 3"."""
    numbers = [int(word) for word in sentence.folded if word.isdecimal() and len(word) < 3]
    numbers += [
        number if number > 0 else count
        for span, number in ordinals_in(sentence.folded)
        if _counts_headings(sentence, span)
    ]
    return positions_in(sentence.text, count) or [number - 1 for number in numbers]


def _counts_headings(sentence: Sentence, ordinal: Span) -> bool:
    """Not the ordinal of "el segon cognom"."""
    if ordinal.end == len(sentence) or sentence.words[ordinal.end].opens_clause:
        return True
    is_noun = sentence.is_telling(ordinal.end) or sentence.is_in(ordinal.end, "name-parts")
    return sentence.is_in(ordinal.end, "pointing") or sentence.folded[ordinal.end].isdecimal() or not is_noun


def wordings(sentence: Sentence) -> list[set[str]]:
    """The telling words, and then those of each known form that they lead to: "Russia" is Rússia."""
    typed = {sentence.folded[at] for at in sentence.telling() if not sentence.is_in(at, "pointing")}
    spans = known_spans(sentence, tuple(Kind))
    matches = [match for span in spans for match in sentence.vocabulary.exact(sentence.typed(span))]
    forms = [match.entry.name for match in matches] + [period.value for period in [read_period(sentence)] if period]
    return [words for words in (typed, *(set(fold(form).split()) for form in forms)) if words]


def answer_named(sentence: Sentence, steps: Sequence[Step]) -> Named | None:
    """By a value ("l'educació"), or else by what its question is called ("el període")."""
    steps = [step for step in steps if step.question.id != SHEETS]
    # "Robin Hood" is not Robin.
    forms = [span for span in known_spans(sentence, tuple(Kind)) if span.end - span.start > 1]
    long_words = [
        {sentence.folded[at]}
        for at in sentence.telling(forms)
        if len(sentence.folded[at]) > 3 or sentence.is_capital(at)
    ]
    for words in (*wordings(sentence), *long_words):
        for step in steps:
            if values := [value for value in _given(step) if _is_worded(step.question, value, words, sentence)]:
                return Named(step, values)
    return question_named(sentence, steps)


def question_named(sentence: Sentence, steps: Sequence[Step]) -> Named | None:
    """Of two that go by one name, such as a dynasty's years and the period, the blank one."""
    named = [step for step in steps if sentence.spans_of("labels", step.question.name)]
    return Named(min(named, key=lambda step: step.value not in EMPTY), []) if named else None


def _given(step: Step) -> list[str]:
    """Of a question that only follows up a name, the value says nothing that the name does not."""
    is_follow_up = step.question.about and not step.answered
    return [] if is_follow_up else [value for value in split_answer(step.value or "") if value not in EMPTY]


def _is_worded(question: Question, value: str, words: set[str], sentence: Sentence) -> bool:
    option = next((option for option in question.options if option.value == value), None)
    if option and option.words:
        return all(option_spans(option, [word]) for word in words) or any(
            words == set(fold(label).split()) for label in option.labels
        )
    forms = [match.entry.name for match in sentence.vocabulary.exact(value, question.kinds)]
    return any(words <= set(fold(without_qualifier(text)).split()) for text in (question.wording_of(value), *forms))
