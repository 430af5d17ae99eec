"""What a sentence answers to one question. Each kind of question has its own evidence."""

import re
from collections.abc import Sequence

from assistant.dialogue.replies.choices import read_count, read_options, subdivision_mentions
from assistant.dialogue.replies.citations import read_source
from assistant.dialogue.replies.forms import FORMS, read_adjective, read_form
from assistant.dialogue.replies.headings import heading_mentions
from assistant.dialogue.replies.known import is_meant, places_of_peoples
from assistant.dialogue.replies.names import name_mentions
from assistant.dialogue.replies.periods import read_age, read_period, read_war
from assistant.dialogue.replies.rulers import ruler_mentions
from assistant.dialogue.replies.sentence import Mention, Reading, Sentence
from assistant.dialogue.replies.several import (
    peoples,
    sharing_a_surname,
    within_one_another,
    without_forenames_repeated,
)
from assistant.interview.question import EMPTY, Question, join_answer, split_answer
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.personal_names import is_given_name
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.sheets.characters.interview import AUTHOR
from assistant.sheets.dynasties.names import PLACE
from assistant.sheets.letters.correspondents import ADDRESSEES, MANY, WRITERS
from assistant.vocabulary.entry import Kind

LONGEST_ANSWER = 600
_QUOTED = re.compile(r'["«“]([^"«»“”]+)["»”]')
_ADJECTIVES = ("dynasties.adjective", "nationalities.adjective")
# The evidence for the questions that offer no known forms while they are answered.
_KINDS = {
    "marian.catalan-name": Kind.ADVOCATION,
    "authority.variants": Kind.ADVOCATION,
    "marian.prayer-language": Kind.SUBDIVISION,
    "characters.creator": Kind.PERSON,
}
_LANGUAGE = "marian.prayer-language"
_CHARACTER_ASPECT = "characters.aspect"
_SEVERAL, _ABROAD = "several", "abroad"
_HISTORY = "Història"
_SOURCE = "authority.source"


def read_answer(question: Question, sentence: Sentence, *, is_open: bool = True) -> Reading | None:
    """The surest reading: what is typed goes before an option, since "Casa Nova" holds an option's word."""
    if not len(sentence) or len(sentence.text) > LONGEST_ANSWER:
        return None
    typed = _read_typed(question, sentence, is_open=is_open) if question.free else None
    picked = read_options(question, sentence, is_open=is_open)
    is_counted = is_open or bool(sentence.spans_of("labels", question.name))
    is_counted = is_counted or role_at(sentence, max(sentence.telling(), default=0)) == question.topic
    count = read_count(question, sentence) if is_counted else None
    if typed and picked and typed.sure and picked.sure and question.kinds[:1] == (Kind.SUBDIVISION,):
        typed = _with_options(sentence, typed, picked) if question.multiple else typed
    if picked and picked.sure and picked.value == _ABROAD and typed and len(split_answer(typed.value)) > 1:
        return picked._replace(spans=picked.spans + typed.spans)  # the countries are only examples
    if is_open and (implied := _implied_by_a_name(question, sentence, typed, picked)):
        return implied
    readings = [reading for reading in (typed, count, picked) if reading and question.accepts(reading.value)]
    return min(readings, key=lambda reading: (not reading.sure, not (reading.sure or reading.listed)), default=None)


def _implied_by_a_name(
    question: Question, sentence: Sentence, typed: Reading | None, picked: Reading | None
) -> Reading | None:
    """ "a Pla i a un munt de gent" is many, and "com la construeix la Rodoreda" one author's use."""
    many = [at for at in range(len(sentence)) if sentence.is_in(at, "many")]
    if question.topic in (WRITERS, ADDRESSEES) and typed and many and typed.spans[0].start < many[0]:
        return Reading(MANY, True, (sentence.whole,))
    is_bare = question.topic == _CHARACTER_ASPECT and not (typed or picked)
    named = name_mentions(sentence, [Kind.PERSON]) if is_bare else []
    people = [one for one in named if one.listed or " " in one.value]
    return Reading(AUTHOR, any(one.sure or one.listed for one in people)) if people else None


def role_at(sentence: Sentence, position: int) -> str:
    """The question that the nearest words before this position point to ("adreçades a…"), or else a later one."""
    after = next((at for at in range(position + 1, len(sentence)) if not sentence.is_written_as_name(at)), 0)
    if after and sentence.is_in(after, "writing") and not sentence.words[after].opens_clause:
        return WRITERS
    for start in range(position - 1, -1, -1):
        for role, end in phrases("replies.roles").at(sentence.folded, start):
            is_next_to_it = not any(map(sentence.is_telling, range(end, position)))
            is_next_to_it = is_next_to_it and not (
                sentence.is_in(start - 1, "before-article") or sentence.is_in(end, "after-article")
            )
            if end <= position and (sentence.is_telling(start) or is_next_to_it):
                return role.replace(" ", ".")
    following = (at for at in sentence.telling() if at > position and not sentence.is_capital(at))
    roles = (role for at in following for role, _ in phrases("replies.roles").at(sentence.folded, at))
    return next(roles, "").replace(" ", ".")


def _read_typed(question: Question, sentence: Sentence, *, is_open: bool) -> Reading | None:
    if question.pattern != Question.pattern:
        return read_period(sentence) or read_war(sentence, is_open=is_open) or read_age(sentence)
    if question.topic in FORMS:
        return read_form(question, sentence, is_open=is_open)
    # A word that is also there without its quotes is only spoken of.
    quoted = [text for text in _QUOTED.findall(sentence.text) if fold(sentence.text).count(fold(text)) == 1]
    if is_open and quoted and not sentence.used:
        words = fold(" ".join(quoted)).split()
        spans = tuple(Span(at, at + 1) for at, word in enumerate(sentence.folded) if word in words)
        return Reading(join_answer(quoted) if question.multiple else quoted[0], True, spans, listed=False)
    if question.topic in _ADJECTIVES:
        return read_adjective(question, sentence) if is_open else None
    if question.topic == _SOURCE:
        return read_source(sentence) if is_open else None
    kinds = question.kinds or (_KINDS.get(question.topic, Kind.CHARACTER),)
    return _joined(question, _affirmed(sentence, _mentions(question, sentence, kinds)))


def _mentions(question: Question, sentence: Sentence, kinds: Sequence[Kind]) -> list[Mention]:
    if question.topic == _LANGUAGE and (languages := _bare_languages(sentence)):
        return languages
    if kinds[0] is Kind.SUBDIVISION:
        found = subdivision_mentions(question, sentence, kinds)
        return [one for one in found if (question.topic == _LANGUAGE) == _is_language(sentence, one, question)]
    if kinds[0] in (Kind.CLASS, Kind.TOPIC):
        found = heading_mentions(sentence, kinds)
        if kinds[0] is Kind.TOPIC:
            return found
        classes = (one for one in found if not _is_only_an_origin(sentence, one))
        return [one for one in classes if not _is_of_one_writer(sentence, one, found)]
    mentions = (ruler_mentions(sentence) if kinds[0] is Kind.RULER else []) or name_mentions(sentence, kinds)
    mentions = (
        sharing_a_surname(sentence, without_forenames_repeated(mentions)) if kinds[0] is Kind.PERSON else mentions
    )
    if kinds[0] is Kind.PLACE:
        branches = places_of_peoples(sentence, is_of_a_house=question.topic == PLACE)
        return branches or within_one_another(sentence, mentions, is_single=not question.multiple)
    if question.topic == WRITERS:
        return [mention for mention in mentions if role_at(sentence, mention.span.start) != ADDRESSEES]
    return peoples(sentence, mentions) if kinds[0] is Kind.NATIONALITY else mentions


def _bare_languages(sentence: Sentence) -> list[Mention]:
    """The lists have them after a preposition ("en latín"), which "castellano y latín" lacks."""
    found = [
        (Span(at, at + 1), match.entry.name)
        for at in sentence.telling()
        for link in ("en", "in")
        for match in sentence.vocabulary.exact(f"{link} {sentence.folded[at]}", [Kind.SUBDIVISION])
        if fold(match.entry.name) in phrases("replies.languages")
    ]
    spans = [span for span, _ in found]
    return [Mention(span, name, len(set(spans)) > 1 or is_meant(sentence, span, spans)) for span, name in found]


def _is_only_an_origin(sentence: Sentence, mention: Mention) -> bool:
    """As a class of persons, "català" would give the language and "Cuba" the country."""
    text, exact = mention.value, sentence.vocabulary.exact
    peoples = [match.entry.name.lower() for match in exact(text, [Kind.NATIONALITY])]
    is_adjective = bool(peoples) and text.lower() not in peoples and not exact(text, [Kind.CLASS])
    return is_adjective and bool(exact(text, [Kind.PLACE, Kind.SUBDIVISION]))


def _is_of_one_writer(sentence: Sentence, mention: Mention, found: list[Mention]) -> bool:
    """ "both naturalists, but Gray was Irish" makes no class of the Irish."""
    is_people = sentence.vocabulary.exact(mention.value, [Kind.NATIONALITY]) and len(found) > 1
    return bool(is_people) and sentence.is_written_as_name(mention.span.start - 2)


def _is_language(sentence: Sentence, mention: Mention, question: Question) -> bool:
    """That a work is "en català" is no aspect of it, and nothing but a language says what a prayer book is in."""
    if mention.value in [option.value for option in question.options] or sentence.text.startswith("--"):
        return question.topic == _LANGUAGE
    matches = sentence.vocabulary.exact(mention.value, [Kind.SUBDIVISION])
    return any(fold(match.entry.name) in phrases("replies.languages") for match in matches)


def _affirmed(sentence: Sentence, mentions: list[Mention]) -> list[Mention]:
    """A name that no list has is doubted in a clause that denies anything: "no l'he vist al Calaix"."""
    kept = (one for one in mentions if not (sentence.is_negated(one.span) or _is_where_one_looked(sentence, one)))
    return [one if one.listed or not sentence.follows_negation(one.span) else one._replace(sure=False) for one in kept]


def _is_where_one_looked(sentence: Sentence, mention: Mention) -> bool:
    """ "segons l'Amades", "a la GEC"."""
    is_alone = mention.span == sentence.whole
    return not (mention.listed or is_alone) and all(sentence.is_in(at, "sources") for at in range(*mention.span))


def _joined(question: Question, mentions: list[Mention]) -> Reading | None:
    mentions = [one for one in mentions if one.listed or one.sure or not _is_everyday(one.value)] or mentions
    is_a_list = Kind.PERSON in question.kinds and all(" " in mention.value for mention in mentions)
    mentions = mentions if is_a_list else [mention for mention in mentions if mention.sure] or mentions
    if not mentions:
        return None
    if len(mentions) > 1 and _SEVERAL in [option.value for option in question.options]:
        return Reading(_SEVERAL, mentions[0].sure, tuple(mention.span for mention in mentions))
    is_sure = all(mention.sure for mention in mentions) and (question.multiple or len(mentions) == 1)
    mentions = mentions if question.multiple else mentions[:1]
    value = join_answer(list(dict.fromkeys(mention.value for mention in mentions)))
    return Reading(value, is_sure, tuple(mention.span for mention in mentions), all(m.listed for m in mentions))


def _is_everyday(text: str) -> bool:
    return text.islower() and all(is_common_word(word) and not is_given_name(word) for word in text.split())


def _with_options(sentence: Sentence, typed: Reading, picked: Reading) -> Reading:
    """ "la història i les tombes" names an option and a subdivision."""
    if any(span.overlaps(other) for span in typed.spans for other in picked.spans):
        is_fuller = len(split_answer(picked.value)) > len(split_answer(typed.value))
        is_fuller = is_fuller or (sentence.is_only(picked.spans) and not sentence.is_only(typed.spans))
        return picked if is_fuller else typed
    first, second = sorted([min(typed.spans), min(picked.spans)])
    if not sentence.are_listed(first, second):
        # "la història del culte" is about the cult.
        return typed if first in typed.spans and typed.value != _HISTORY else picked
    values = split_answer(join_answer([picked.value, typed.value]))
    # "als còmics, però vaja, general" says both that it is limited and that it is not.
    return Reading(
        join_answer([one for one in values if one not in EMPTY]), picked.value not in EMPTY, picked.spans + typed.spans
    )
