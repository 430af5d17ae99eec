"""The years or the century in a sentence."""

import re

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Reading, Sentence
from assistant.interview.periods import period_form
from assistant.language.grammar import ROMAN_NUMERAL
from assistant.language.numbers import number_of
from assistant.language.phrases import phrases, table_keys
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.nearness import Nearness

_LONGEST_PERIOD = 7  # words
_YEAR = re.compile(r"\d{3}|\d [ad]C|^S\. ")
_DATED = re.compile(r", (\d{4}-\d{4})$")
_DECADE = re.compile(r"(1\d|20)?([1-9]0)s?")
_HUNDREDS = re.compile(r"(1?\d)00s")


def read_period(sentence: Sentence) -> Reading | None:
    """ "del segle XIX ençà" is not that century alone."""
    found = _period(sentence)
    goes_on = sentence.holds("onwards") or (found and sentence.folded[found.spans[-1].end :][-1:] == ["on"])
    is_open_ended = found and not found.value.endswith("-") and goes_on
    return found._replace(sure=False) if found and is_open_ended else found


def _period(sentence: Sentence) -> Reading | None:
    if decades := _decades(sentence):
        return decades
    found = _written_period(sentence)
    is_whole = found and all(at in range(*found.spans[0]) for at in _years(sentence))
    return found if is_whole else _two_years(sentence) or _said_century(sentence) or _hundreds(sentence)


def read_age(sentence: Sentence) -> Reading | None:
    """ "l'edat mitjana" is always put back, as the centuries that it is taken for."""
    ages = [(span, form) for form in table_keys("replies.ages") for span in sentence.spans_of("ages", form)]
    if not ages:
        return None
    span, form = max(ages, key=lambda age: age[0].end - age[0].start)
    return Reading(period_form(form), False, (span,))


def read_war(sentence: Sentence, *, is_open: bool) -> Reading | None:
    """ "durant la Segona Guerra Mundial", "el regnat de Carles III": the years that the lists have for either."""
    if reign := _reign(sentence, is_open=is_open):
        return reign
    for span in known_spans(sentence, [Kind.TOPIC]) if is_open or sentence.holds("during") else ():
        name = sentence.vocabulary.exact(sentence.typed(span), [Kind.TOPIC])[0].entry.name
        if found := _DATED.search(name):
            return Reading(found[1], sentence.is_only([span]), (span,))
    return None


def _reign(sentence: Sentence, *, is_open: bool) -> Reading | None:
    """A ruler's heading has the years of a life, so only a listed period will do."""
    cues = sentence.cued("naming.reign")
    spans = known_spans(sentence, [Kind.RULER]) if is_open or cues else []
    others = sentence.telling(cues)
    if not spans and cues and is_open and len(others) > 1:
        spans = [Span(others[0], others[-1] + 1)]  # "Francisco José", without his number
    for span in spans:
        text, vocabulary = sentence.typed(span), sentence.vocabulary
        found = vocabulary.exact(text, [Kind.RULER]) or vocabulary.find(text, [Kind.RULER], limit=2)
        dated = [one for one in found if one.nearness <= Nearness.PART and one.entry.fact("period")]
        if len(dated) == 1:
            is_sure = len(found) == 1 and found[0].nearness is Nearness.EXACT and sentence.is_only([span, *cues])
            return Reading(dated[0].entry.fact("period").partition(",")[0], is_sure, (span, *cues))
    return None


def period_span(sentence: Sentence) -> Span | None:
    for length in range(min(len(sentence), _LONGEST_PERIOD), 0, -1):
        for start in range(len(sentence) - length + 1):
            span = Span(start, start + length)
            is_word = length == 1 and sentence.is_in(start, "frame")  # "si" is no "s. I"
            form = period_form(sentence.typed(span)) if sentence.is_free(span) and not is_word else ""
            # `period_form` lets any words follow the years, as in "1936-1939, Guerra Civil".
            is_bare = form.startswith("S. ") or sentence.folded[span.end - 1][-1:].isdecimal() or form.endswith("C")
            if is_bare and _YEAR.search(form):
                return span
    return None


def _written_period(sentence: Sentence) -> Reading | None:
    """A lone year, which may be that of the edition, is put back."""
    if not (span := period_span(sentence)):
        return None
    form = period_form(sentence.typed(span))
    return Reading(form, len(sentence.chat([span])) < 2 and not form.isdecimal(), (span,))


def _decades(sentence: Sentence) -> Reading | None:
    """ "els anys seixanta", "la dècada de 1880", "the 1960s and 70s". Without its century it is the twentieth's."""
    named = [Span(at, at + 1) for at in range(len(sentence)) if sentence.is_in(at, "decade")]
    is_said_whole = any(sentence.folded[span.start].startswith("decad") for span in named)
    starts: dict[Span, int] = {}
    for at in sentence.telling():
        word = sentence.folded[at]
        spelt = next((label for label, _ in phrases("replies.decades").at([word], 0)), "")
        found = _DECADE.fullmatch(spelt or word)
        if found and (word.endswith("s") or is_said_whole or (named and named[0].start < at and not found[1])):
            hundreds = int(found[1] or min(starts.values(), default=1900) // 100)
            starts[Span(at, at + 1)] = hundreds * 100 + int(found[2])
    spans = (*starts, *named)
    if not starts or sentence.holds("century"):
        return None
    since = sentence.cued("naming.since") if len(starts) == 1 else []
    last = "" if since else max(starts.values()) + 9
    return Reading(f"{min(starts.values())}-{last}", sentence.is_only([*spans, *since]), (*spans, *since))


def _years(sentence: Sentence) -> list[int]:
    return [at for at in sentence.telling() if re.fullmatch(r"\d{3,4}", sentence.folded[at])]


def _two_years(sentence: Sentence) -> Reading | None:
    """ "va néixer el 1890 i va morir el 1960"."""
    years = _years(sentence)
    if len(years) != 2 or int(sentence.folded[years[0]]) >= int(sentence.folded[years[1]]):
        return None
    span = Span(years[0], years[1] + 1)
    return Reading("-".join(sentence.folded[at] for at in years), not sentence.chat([span]), (span,))


def _hundreds(sentence: Sentence) -> Reading | None:
    """ "el set-cents", "the 1600s". "The 1900s" may be a decade, so it is put back."""
    centuries: dict[Span, int] = {}
    for at in sentence.telling():
        centuries |= {Span(at, end): int(label) for label, end in phrases("replies.hundreds").at(sentence.folded, at)}
        if found := _HUNDREDS.fullmatch(sentence.folded[at]):
            centuries[Span(at, at + 1)] = int(found[1]) + 1
    if not centuries:
        return None
    ends = sorted({min(centuries.values()), max(centuries.values())})
    form = period_form(f"s. {'-'.join(map(str, ends))}")
    return Reading(form, ends[0] < 20 and not sentence.chat(centuries), tuple(centuries))


def _said_century(sentence: Sentence) -> Reading | None:
    """ "del XVI al XVII", "segle tretze", "the seventeenth century"."""
    named = [Span(at, at + 1) for at in sentence.telling() if sentence.is_in(at, "century")]
    words = sentence.telling(named)
    numbers = [_century_number(sentence.folded[at], is_named=bool(named)) for at in words]
    spans = (*(Span(at, at + 1) for at in words), *named)
    if not (0 < len(words) <= 2 and all(numbers) and sentence.is_only(spans)):
        return None
    form = period_form(f"s. {'-'.join(numbers)}")
    return Reading(form, True, spans) if form else None


def century_in(sentence: Sentence) -> Reading | None:
    """Amid other words: "English poets of the twentieth century"."""
    for at in (at for at in range(len(sentence)) if sentence.is_in(at, "century")):
        for span in (Span(at - 1, at + 1), Span(at, at + 2)):
            is_inside = span.start >= 0 and span.end <= len(sentence) and not period_span(sentence)
            if is_inside and (found := _said_century(Sentence(sentence.typed(span), sentence.vocabulary))):
                return found._replace(spans=(span,))
    numerals = [at for at, word in enumerate(sentence.words) if re.fullmatch(ROMAN_NUMERAL, word.text)]
    found = read_period(sentence)
    if not found and len(numerals) == 1 and sentence.is_in(numerals[0] - 1, "origins"):
        return Reading(f"S. {sentence.words[numerals[0]].text}", True, (Span(numerals[0], numerals[0] + 1),))
    return found if found and found.value.startswith("S. ") else None


def _century_number(word: str, *, is_named: bool) -> str:
    """Only a Roman numeral needs no "segle" beside it."""
    if re.fullmatch(ROMAN_NUMERAL, word.upper()):
        return word
    spelt = next((label for label, _ in phrases("replies.centuries").at([word], 0)), "")
    return str(spelt or number_of(word) or "") if is_named else ""
