"""The words around a likely answer that can be passed over, so that it need not be put back."""

from collections.abc import Sequence

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.name_runs import is_generic, is_particle
from assistant.dialogue.replies.passing import covered, usual_words
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.question import Question
from assistant.language.dictionary import is_common_word
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span, positions
from assistant.language.yes_no import negations
from assistant.vocabulary.entry import Kind

# Unlike towns, trades, peoples and real persons, these seldom come up in a cataloguer's talk.
_UNMISTAKABLE = (Kind.ADVOCATION, Kind.CHARACTER, Kind.DYNASTY, Kind.RULER)


def wrapping(question: Question, answer: Sequence[Span], sentence: Sentence) -> set[int]:
    """The usual words, and all those of its clause if the answer cannot be mistaken."""
    kept = {at for span in answer for at in _trimmed(question, span, sentence)}
    clauses = {sentence.clause_of[at] for at in kept}
    if any(sentence.clause_of[at] in clauses for at in negations(sentence.folded)):
        return set()
    others = set(sentence.telling() + sentence.chat()) - kept
    if not kept and question.kinds[:1] in ((Kind.ADVOCATION,), (Kind.DYNASTY,)):
        others = {at for at in others if not is_generic(sentence, at, question.kinds[0])}
    if kept and all(is_unmistakable(question, span, sentence) for span in answer):
        return others - positions(known_spans(sentence, [Kind.PLACE]))
    return others & usual_words(sentence)


def is_unmistakable(question: Question, span: Span, sentence: Sentence) -> bool:
    """Just what was asked for: "Philip Marlowe", "els marquesos de Camarasa", "del 1526 al 1918"."""
    clause = [at for at in range(len(sentence)) if sentence.clause_of[at] == sentence.clause_of[span.start]]
    if not (covered(sentence, "elsewhere") | set(negations(sentence.folded))).isdisjoint(clause):
        return False
    if question.pattern != Question.pattern:
        return sum(sentence.folded[at].isdecimal() and sentence.folded[at] < "2" for at in range(*span)) == 2
    kind, text = question.kinds[0] if question.kinds else None, sentence.typed(span)
    if kind is None or kind not in _UNMISTAKABLE:
        return False
    kinds = {match.entry.kind for match in sentence.vocabulary.exact(text)}
    is_titled = kind in (Kind.ADVOCATION, Kind.DYNASTY) and is_generic(sentence, span.start, kind)
    if is_titled and not is_particle(sentence, span.start) and span.start not in covered(sentence, "everyday-titles"):
        return kind in kinds or sentence.is_written_as_name(span.end - 1)
    return kind in kinds and Kind.PLACE not in kinds and (" " in text or (text.istitle() and not is_given_name(text)))


def _trimmed(question: Question, span: Span, sentence: Sentence) -> range:
    """Without capitals, a name's run takes in the verb before it: "rebia carles rahola"."""
    usual, (start, end) = usual_words(sentence), span
    known = known_spans(sentence, question.kinds or tuple(Kind))
    starts = [one.start for one in known]
    starts += [at for at in range(*span) if is_given_name(sentence.folded[at])]
    starts += [at for at in range(*span) if at not in usual and not is_common_word(sentence.words[at].text)]
    first = min((at for at in starts if start <= at < end), default=start)
    is_titled = question.kinds and is_generic(sentence, start, question.kinds[0]) and not is_particle(sentence, start)
    if not is_titled and all(at in usual and not sentence.is_written_as_name(at) for at in range(start, first)):
        start = first
    is_cased, last = sentence.has_written_name, max((one.end for one in known if one.start == start), default=end)
    while end - start > 1 and end - 1 in usual and (is_cased or end > last) and not sentence.is_capital(end - 1):
        end -= 1
    return range(start, end)
