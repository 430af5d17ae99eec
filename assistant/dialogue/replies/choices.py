"""The options and the subdivisions that a sentence picks, and how many people it counts."""

from collections.abc import Sequence
from itertools import pairwise

from assistant.dialogue.replies.known import known_mentions, known_spans
from assistant.dialogue.replies.periods import period_span
from assistant.dialogue.replies.sentence import Mention, Reading, Sentence
from assistant.dialogue.replies.verdicts import MOST_BESIDE, STEM, read_verdict
from assistant.interview.options import (
    are_rivals,
    as_asked,
    described_option,
    named_option,
    option_spans,
)
from assistant.interview.question import EMPTY, Question, join_answer, split_answer
from assistant.interview.terms import Subdivision
from assistant.language.folding import fold
from assistant.language.numbers import numbers_in
from assistant.language.phrases import phrases
from assistant.language.words import Span, positions
from assistant.language.yes_no import NO, YES, is_negation
from assistant.sheets.dynasties.emphasis import EMPHASIS, KINGS, ROYALTY
from assistant.sheets.letters.correspondents import ADDRESSEES, MANY
from assistant.sheets.marian.interview import ASPECT
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.nearness import Nearness

_WHAT_A_HOUSE_IS = ("Família", ROYALTY[KINGS])
_GOES_UNDER = {
    EMPHASIS: {"family", "person"},
    ASPECT: {"advocation"},
    "characters.aspect": {"character"},
    "nationalities.aspect": {"people"},
}


def read_options(question: Question, sentence: Sentence, *, is_open: bool) -> Reading | None:
    """A question that is not the open one is answered only by an option's telling words."""
    passed = sentence.used | positions(sentence.cued("replies.no-option"))
    words = ["" if at in passed else word for at, word in enumerate(sentence.folded)]
    if {option.value for option in question.options} == {YES, NO}:
        return read_verdict(question, sentence, words, is_open=is_open)
    question = as_asked(question) if is_open else question
    answer = described_option(question, " ".join(words))
    # Of rival options, the one that the others hang from: "a collection of poems".
    links = [at for at in range(min(sentence.telling(), default=0), len(words)) if sentence.is_in(at, "prepositions")]
    if not answer and links and not question.multiple:
        words = words[: links[0]]
        answer = described_option(question, " ".join(words))
    if not answer:
        return None
    answer = _without_idle_no(question, answer, sentence)
    options = [option for option in question.options if option.value in split_answer(answer)]
    spans = tuple(span for option in options for span in option_spans(option, words))
    nouns = {span.end + sentence.is_in(span.end, "of") for span in spans}.intersection(sentence.telling(spans))
    is_denied = sentence.has_negation or sentence.holds("no-such")
    if nouns and Kind.CLASS in question.kinds and answer in EMPTY and not is_denied:
        return None  # "diversos poetes" have a class
    is_telling = any(sentence.is_telling(at) for span in spans for at in range(*span))
    if not is_open and not is_telling:
        denied = tuple(span for option in question.options for span in option_spans(option, words))
        is_denial = sentence.telling() != sentence.telling(denied)
        return Reading(answer, sentence.is_only(denied), denied) if is_denial else None
    if not spans:
        return Reading(answer, not sentence.chat(), (sentence.whole,))
    label = set(fold(" ".join(label for option in options for label in option.labels)).split())
    chat = sum(sentence.folded[at] not in label for at in sentence.chat(spans))
    beside = len(sentence.telling(spans))
    is_stated = sentence.is_stated(min(spans)) or sentence.holds("copulas")
    if not is_telling:
        return None if chat else Reading(answer, beside <= MOST_BESIDE, spans)
    is_answer = is_open or all(map(sentence.is_a_clause, spans))
    is_sure = chat < 2 if is_stated else not chat and (is_answer or beside <= MOST_BESIDE)
    is_sure = is_sure and not sentence.is_in(min(spans).start - 1, "before-idiom")
    if are_rivals(answer):
        return Reading(split_answer(answer)[0], False, spans)
    return Reading(answer, is_sure and not _hangs_from_other_word(question, sentence, spans), spans)


def _without_idle_no(question: Question, answer: str, sentence: Sentence) -> str:
    """The "no gaire" of "són poesies, i no gaire bones" does not also make it a general work."""
    values = split_answer(answer)
    empty = [option for option in question.options if option.value in EMPTY and option.value in values]
    is_denial = all(is_negation(sentence.folded[at]) for one in empty for at, _ in option_spans(one, sentence.folded))
    return (is_denial and join_answer([value for value in values if value not in EMPTY])) or answer


def _hangs_from_other_word(question: Question, sentence: Sentence, spans: tuple[Span, ...]) -> bool:
    """ "a companion to the novels" is no novel."""
    start = min(spans).start
    head = max((at for at in sentence.telling(spans) if at < start), default=None)
    if head is None or question.multiple or len(question.options) <= 2:
        return False
    is_noun = sentence.is_in(head - 1, "indefinite") or sentence.is_in(head - 1, "prepositions")
    return is_noun and sentence.is_in(head + 1, "prepositions") and start - head <= 3


def subdivision_mentions(question: Question, sentence: Sentence, kinds: Sequence[Kind]) -> list[Mention]:
    """One that we do not know is taken only when typed after two hyphens, so that a stray word never becomes one."""
    if sentence.text.startswith("--") and not sentence.used and not sentence.chat():
        return [Mention(sentence.whole, part.strip("- "), sure=True) for part in split_answer(sentence.text)]
    known = _listed_together(
        sentence, [one for one in known_mentions(sentence, kinds) if _is_an_aspect(question, sentence, one)]
    )
    if known or period_span(sentence) or sentence.used or sentence.chat():
        return [_as_aspect(question, sentence, one) for one in known]
    telling = sentence.telling()
    text = sentence.typed(Span(telling[0], telling[-1] + 1)) if telling else sentence.text
    near = [
        match.entry.name for match in sentence.vocabulary.find(text, kinds, limit=1) if match.nearness <= Nearness.SLIP
    ]
    return [Mention(sentence.whole, name, text == sentence.text or fold(name) == f"{fold(text)}s") for name in near]


def read_count(question: Question, sentence: Sentence) -> Reading | None:
    """For a question whose first options are numbers of people."""
    if not question.options or question.options[0].value != "1" or is_negation(sentence.folded[0]):
        return None
    digits = [(Span(at, at + 1), int(word)) for at, word in enumerate(sentence.folded) if word.isdecimal()]
    counts = [(span, count) for span, count in digits + numbers_in(sentence.folded) if sentence.is_free(span)]
    counts = [(span, count) for span, count in counts if not any(map(span.overlaps, sentence.cued("naming.no-number")))]
    classes = [span for span in known_spans(sentence, [Kind.CLASS]) if not sentence.is_in(span.start, "counted")]
    beside = [
        at for at in sentence.telling([*classes, *(span for span, _ in counts)]) if not sentence.is_in(at, "counted")
    ]
    counts = [(span, count) for span, count in counts if not sentence.is_in(span.end, "many")]  # "un munt"
    if not counts:
        kin = [Span(at, at + 1) for at in sentence.telling() if sentence.is_in(at, "counted")]
        is_of_writer = question.topic == ADDRESSEES and any(_is_predicate(sentence, span) for span in classes)
        is_a_crowd = len(beside) <= MOST_BESIDE and any(sentence.is_in(span.start, "many") for span in kin)
        if is_a_crowd and not sentence.has_written_name and not sentence.chat(kin):
            return Reading(MANY, True, tuple(kin))  # "lots of people back home"
        beside = [at for at in beside if not sentence.is_in(at, "in-general")]
        return None if beside or is_of_writer or sentence.chat(kin) else _count_of_kin(sentence, classes)
    span, count = max(counts, key=lambda found: found[1])
    if count > 1 and any(":" in word.gap for word in sentence.words[span.end : span.end + 1]) and len(beside) > count:
        return None  # "són tres: …" goes on to name them
    is_more = sentence.folded[max(0, span.start - 2) : span.start] in (["mes", "de"], ["mas", "de"], ["more", "than"])
    is_more = is_more or sentence.is_in(span.end, "multiples")
    is_pronoun = count == 1 and (beside or sentence.is_in(span.start - 1, "pointing-out"))  # "the other one"
    if not 0 < count < 1000 or is_pronoun or sentence.chat([span]):
        return None
    spans = (span, *(Span(at, at + 1) for at in sentence.telling(classes) if at not in beside))
    # "plego a les tres" counts nobody; "tres monges" does, though no list has them.
    beside = [at for at in beside if at != span.end and not sentence.are_listed(*sorted([span, Span(at, at + 1)]))]
    return Reading(MANY if is_more else str(count), not beside, spans)


def _is_predicate(sentence: Sentence, span: Span) -> bool:
    """ "she was a nurse", unlike "són a una infermera"."""
    return sentence.is_in(span.start - 2, "before-article") and sentence.is_in(span.start - 1, "indefinite")


def _count_of_kin(sentence: Sentence, classes: list[Span]) -> Reading | None:
    """ "a la seva dona" is one person. "Als seus fills" may be two or more."""
    kin = sentence.telling(classes)
    spans = tuple(Span(at, at + 1) for at in kin)
    if any(sentence.is_in(at, "many") for at in kin):
        return Reading(MANY, True, spans)
    if len(kin) == 1 and any(phrases("replies.two-people").at(sentence.folded, at) for at in (kin[0] - 1, kin[0])):
        return Reading("2", True, spans)
    has_article = any(sentence.folded[span.start - 1] in ("a", "an") for span in classes if span.start)
    if has_article or any(sentence.is_in(at, "one-person") for at in kin):
        return Reading("1", True, spans)
    return Reading(MANY, False, spans) if any(sentence.is_in(at, "some-people") for at in kin) else None


def echoes(question: Question, sentence: Sentence) -> list[Span]:
    """The words that only repeat those of the question, or say whom a name belongs to: "el seu germà"."""
    wording = " ".join([*(text.partition("(")[0] for text in question.texts), *question.option_labels])
    stems = {word[:STEM] for word in fold(wording).split()}
    of_people = [at for at in sentence.telling() if Kind.PERSON in question.kinds and sentence.is_in(at, "counted")]
    return [Span(at, at + 1) for at in sentence.telling() if sentence.folded[at][:STEM] in stems or at in of_people]


def _is_an_aspect(question: Question, sentence: Sentence, mention: Mention) -> bool:
    """Of a house, "una família noble" and "a family biography" only repeat what it is."""
    is_figurative = mention.span in sentence.spans_of("figurative")
    return not (
        is_figurative
        or _is_period(sentence, mention)
        or (question.id == EMPHASIS and mention.value in _WHAT_A_HOUSE_IS)
    )


def _is_period(sentence: Sentence, mention: Mention) -> bool:
    """A period has a question of its own, which puts it after the right subdivision."""
    matches = sentence.vocabulary.exact(mention.value, [Kind.SUBDIVISION])
    return bool(matches) and Subdivision.of(matches[0].entry).subfields[0].code == "y"


def _listed_together(sentence: Sentence, mentions: list[Mention]) -> list[Mention]:
    """ "biografia de la família" names one aspect, and "biografia i retrats" two."""
    return mentions[:1] + [
        mention for before, mention in pairwise(mentions) if sentence.are_listed(before.span, mention.span)
    ]


def _as_aspect(question: Question, sentence: Sentence, mention: Mention) -> Mention:
    """A subdivision of other kinds of heading is likelier an everyday word here: "it's personal"."""
    value, typed = _as_option(question, sentence.typed(mention.span), mention.value), sentence.typed(mention.span)
    uses = {use for match in sentence.vocabulary.exact(typed, question.kinds) for use in match.entry.values("under")}
    wanted = _GOES_UNDER.get(question.topic)
    is_usual = value != mention.value or not (wanted and uses) or bool(uses & wanted) or len(sentence) == 1
    return mention._replace(value=value, sure=mention.sure and is_usual)


def _as_option(question: Question, typed: str, form: str) -> str:
    """An option's own word, such as "vides" or "cinema", means the option even if it is a subdivision too."""
    option = described_option(question, typed) or (None if " " in form else named_option(question, form))
    return option if option and (fold(typed) != fold(form) or " " not in typed) else form
