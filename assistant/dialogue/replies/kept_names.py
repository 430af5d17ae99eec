"""Replies that take a name as it was offered: "la deixem en italià", "same thing", "la primera, 1888-1951"."""

from assistant.dialogue.replies.forms import CHARACTER_FORM, FORMS, form_in_order, read_form
from assistant.dialogue.replies.known import COMMON_NOUNS
from assistant.dialogue.replies.name_runs import is_particle
from assistant.dialogue.replies.periods import read_period
from assistant.dialogue.replies.positions import positions_in
from assistant.dialogue.replies.sentence import Reading, Sentence
from assistant.interview.draft import Step
from assistant.interview.question import NONE, Question
from assistant.interview.typed_name import split_dates, split_name
from assistant.knowledge import read_toml
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.words import Span
from assistant.sheets.marian.names import VIRGIN
from assistant.vocabulary.entry import Kind

_OF_VIRGIN = "marian.catalan-name"
CATALAN_NAMES = (_OF_VIRGIN, "characters.catalan-name")
_LONGEST_GRUNT = 3  # letters: "nah"
_LONGEST_POSITION = 4  # words


def is_catalan_name(question: Question, sentence: Sentence, *, is_correction: bool) -> bool:
    """Whether a word that is nearly the name gives it in Catalan, rather than correcting it."""
    if question.topic == _OF_VIRGIN and split_name(Kind.ADVOCATION, sentence.text).generic:
        return _has_catalan_generic(sentence)
    return bool(sentence.cued("naming.catalan")) or not (is_correction or question.topic == _OF_VIRGIN)


def retyped(question: Question | None, sentence: Sentence) -> str:
    """An advocation that is not in Catalan, given when its Catalan name is asked for, is the name itself."""
    if question is None or question.topic != _OF_VIRGIN or _has_catalan_generic(sentence):
        return ""
    typed = split_name(Kind.ADVOCATION, sentence.text)
    starts = [at for at, word in enumerate(sentence.folded) if typed.generic_words.split()[:1] == [word]]
    name = Span(starts[0], len(sentence)) if starts and typed.distinctive else None
    is_plain = name and sentence.clause_of[name.start] == sentence.clause_of[-1] and sentence.is_only([name])
    return sentence.typed(name) if name and is_plain and fold(typed.distinctive) != fold(question.about) else ""


def name_kept(question: Question, said: Said, sentence: Sentence) -> Reading | None:
    """There is no Catalan name, if the line says so in any way and offers none."""
    if question.topic not in CATALAN_NAMES or sentence.cued("naming.looking"):
        return None
    same, never = sentence.cued("naming.untouched"), sentence.cued("naming.never")
    typed = split_name(Kind.ADVOCATION, sentence.text)
    if question.topic == _OF_VIRGIN and typed.generic and fold(typed.distinctive) == fold(question.about):
        same.append(sentence.whole)  # the name again, in its own language unless `_offers_a_name`
    lacking = [one for one in sentence.cued("naming.translated") if never or sentence.follows_negation(one)]
    if (
        not (same or lacking)
        or any(map(sentence.is_negated, same))
        or _offers_a_name(question, said, sentence, same + lacking + never)
    ):
        return None
    is_unknown = said.has(Move.UNKNOWN) and not same
    value = NONE if question.topic == _OF_VIRGIN else question.options[0].value
    return None if is_unknown else Reading(value, True, (*same, *lacking))


def translated(question: Question, sentence: Sentence) -> Reading | None:
    """ "en català és de les Vinyes" gives only the part that changes."""
    cues = sentence.cued("naming.in-catalan") if question.topic == _OF_VIRGIN and not sentence.has_negation else []
    start = max((cue.end for cue in cues), default=len(sentence))
    first = next((at for at in sentence.telling() if at >= start), None)
    if (
        first is None
        or _has_catalan_generic(sentence)
        or not all(is_particle(sentence, at) for at in range(start, first))
    ):
        return None
    end = next(
        (at for at in range(first + 1, len(sentence)) if not (sentence.is_telling(at) and sentence.words[at].joined)),
        len(sentence),
    )
    name = sentence.typed(Span(start, end))
    return Reading(f"{VIRGIN} {name}" if first > start else name, False, (sentence.whole,))


def form_typed(question: Question, sentence: Sentence) -> Reading | None:
    """The comma of "al VIAF surt Puig y Serra, Ramón" parts no clauses."""
    reading = read_form(question, sentence, is_open=True) if question.topic in FORMS else None
    is_typed = reading and "," in reading.value and reading.value in sentence.text and reading.value != sentence.text
    return reading if reading and is_typed and reading.sure and not sentence.has_negation else None


def form_meant(question: Question, said: Said, sentence: Sentence, steps: list[Step]) -> Reading | None:
    """One of the forms, with dates added; or the one that is like that of the name before."""
    if question.topic not in FORMS:
        return None
    period = read_period(sentence)
    if period and period.value[0].isdecimal() and "-" in period.value and question.topic != CHARACTER_FORM:
        form = _by_position(question, sentence, period.spans[0].start) or form_in_order(question, sentence)
        is_agreed = said.has(Move.YES, Move.AGREEMENT) or bool(sentence.cued("naming.proposed"))
        is_agreed = is_agreed and not sentence.has_written_name
        form = form or (question.suggested if is_agreed and sentence.holds("life-dates") else "") or ""
        return Reading(f"{split_dates(form)[0]}, {period.value}", True, (sentence.whole,)) if form else None
    same, before = sentence.cued("naming.same"), sentence.cued("naming.before")
    if not (same and question.suggested) or sentence.has_negation or sentence.telling(same + before):
        return None
    earlier = [step.value or "" for step in steps if step.question.topic == question.topic and step.answered]
    is_direct = earlier and "," not in earlier[-1] and same[0].end - same[0].start == 1
    direct = [option.value for option in question.options if is_direct and "," not in option.value]
    return Reading(next(iter(direct), question.suggested), True, (sentence.whole,))


def _by_position(question: Question, sentence: Sentence, end: int) -> str:
    """The words that open the line pick it."""
    for length in range(min(end, _LONGEST_POSITION), 0, -1):
        if picked := positions_in(sentence.typed(Span(0, length)), len(question.options)):
            return question.options[picked[0]].value
    return ""


def _has_catalan_generic(sentence: Sentence) -> bool:
    generic = split_name(Kind.ADVOCATION, sentence.text).generic_words
    return bool(generic) and generic not in read_toml("cues/grammar")["vernacular-virgins"]


def _offers_a_name(question: Question, said: Said, sentence: Sentence, cues: list[Span]) -> bool:
    unread = set(fold(f"{said.content} {said.denied}").split()) - set(fold(question.about).split())
    others = [
        at for at in sentence.telling(cues) if sentence.folded[at] in unread and not sentence.is_in(at, "sources")
    ]
    unknown = [at for at in others if not sentence.vocabulary.exact(sentence.folded[at], COMMON_NOUNS)]
    is_of_virgin = question.topic == _OF_VIRGIN and _has_catalan_generic(sentence)
    return is_of_virgin or any(_is_put_as_a_name(sentence, at) for at in unknown)


def _is_put_as_a_name(sentence: Sentence, position: int) -> bool:
    before = position - 1 - sentence.is_in(position - 1, "articles")
    is_named = any(sentence.is_in(before, key) for key in ("naming-verbs", "as")) or sentence.folded[
        before - 1 : before + 1
    ] == ["com", "a"]
    is_rare = len(sentence.folded[position]) > _LONGEST_GRUNT and not is_common_word(sentence.folded[position])
    return is_named or is_rare or sentence.is_written_as_name(position)
