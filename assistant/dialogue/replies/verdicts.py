"""Yes or no, said without either word."""

from assistant.dialogue.replies.sentence import Reading, Sentence
from assistant.interview.options import paraphrased_verdict
from assistant.interview.question import Question
from assistant.language.folding import fold
from assistant.language.words import Span
from assistant.language.yes_no import NO, YES

STEM = 5  # letters by which a reply echoes its question: "manllevat", "manlleva"
MOST_BESIDE = 2


def read_verdict(question: Question, sentence: Sentence, words: list[str], *, is_open: bool) -> Reading | None:
    """`words` are the sentence's, with those that have answered something left empty."""
    if is_open and (verdict := paraphrased_verdict(question, words)):
        value, said = verdict
        return Reading(value, not sentence.chat(said) and len(sentence.telling(said)) <= MOST_BESIDE, tuple(said))
    return _read_echo(question, sentence, is_open=is_open)


def _read_echo(question: Question, sentence: Sentence, *, is_open: bool) -> Reading | None:
    """Yes or no, said by repeating the question: "no és literatura", "inclou les respostes"."""
    asked = Sentence(" ".join(question.texts if is_open else question.labels), sentence.vocabulary)
    stems = {asked.folded[at][:STEM] for at in asked.telling() if asked.folded[at] not in fold(question.about)}
    spans = tuple(Span(at, at + 1) for at in sentence.telling() if sentence.folded[at][:STEM] in stems)
    spans = tuple(span for span in spans if is_open or span not in sentence.spans_of("labels", "class"))
    affirming = tuple(sentence.spans_of("affirming", question.name))
    spans += affirming
    is_denied = sentence.has_negation
    # "we don't use it" is all small talk, but for its cue.
    is_talk = not (affirming and is_open) and bool(sentence.chat(spans) if spans else sentence.chat())
    if is_talk or (is_denied and sentence.holds("only")) or not (spans or (is_open and is_denied)):
        return None
    is_plain = len(sentence.telling(spans)) <= MOST_BESIDE or any(span.end - span.start > 1 for span in affirming)
    return Reading(NO if is_denied else YES, is_plain, spans)
