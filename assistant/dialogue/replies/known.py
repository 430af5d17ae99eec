"""The known forms that a sentence holds."""

from collections.abc import Sequence

from assistant.dialogue.replies.sentence import Mention, Sentence
from assistant.interview.question import Question, join_answer, split_answer
from assistant.interview.terms import without_qualifier
from assistant.language.dictionary import is_common_word
from assistant.language.words import Span
from assistant.sheets.nationalities.names import american_origin
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Vocabulary
from assistant.vocabulary.starter import starter_entries

_LONGEST_FORM = 8  # words
COMMON_NOUNS = (Kind.CLASS, Kind.TOPIC, Kind.SUBDIVISION, Kind.NATIONALITY)
_MOST_BESIDE = 2  # telling words beside a form that opens the reply: "metges rurals"


def known_mentions(sentence: Sentence, kinds: Sequence[Kind]) -> list[Mention]:
    spans = known_spans(sentence, kinds)
    return [Mention(span, _form(sentence, span, kinds), is_meant(sentence, span, spans)) for span in spans]


def known_spans(sentence: Sentence, kinds: Sequence[Kind]) -> list[Span]:
    """The longest ones, from left to right."""
    spans: list[Span] = []
    for start in range(len(sentence)):
        # A subdivision may open with a preposition: "en castellà".
        may_start = _may_bound(sentence, start) or (kinds[0] is Kind.SUBDIVISION and sentence.is_in(start, "locatives"))
        if (spans and start < spans[-1].end) or not may_start:
            continue
        longest_first = (Span(start, end) for end in range(min(len(sentence), start + _LONGEST_FORM), start, -1))
        if span := next((span for span in longest_first if _is_known(sentence, span, kinds)), None):
            spans += [] if _is_padded(sentence, span, kinds) else [span]
    return spans


def peoples_of_places(sentence: Sentence) -> list[Mention]:
    """Marroquins, for "gent del Marroc"."""
    mentions = []
    for place in known_mentions(sentence, [Kind.PLACE]):
        name = sentence.vocabulary.exact(place.value, [Kind.PLACE])[0].entry.name
        peoples = (one for one in starter_entries(Kind.NATIONALITY) if one.fact("kind") != "ethnic")
        people = next((one for one in peoples if one.fact("country") == name), None)
        before = place.span.start - 1
        if people and (sentence.is_in(before, "origins") or sentence.is_in(before - 1, "origins")):
            mentions.append(place._replace(value=people.name))
    return mentions


def places_of_peoples(sentence: Sentence, *, is_of_a_house: bool) -> list[Mention]:
    """Romania, for "the Romanian branch" or, of a house, "els romanesos"."""
    mentions = []
    for span in known_spans(sentence, [Kind.NATIONALITY]):
        peoples = sentence.vocabulary.exact(sentence.typed(span), [Kind.NATIONALITY])
        country = peoples[0].entry.fact("country") if peoples else ""
        branch = [at for at in (span.start - 1, span.end) if sentence.is_in(at, "branch")]
        is_all = is_of_a_house and sentence.is_in(span.start - 1, "plural-articles") and sentence.is_only([span])
        if country and (branch or is_all) and not sentence.vocabulary.exact(sentence.typed(span), [Kind.PLACE]):
            mentions.append(Mention(Span(min([span.start, *branch]), max([span.end - 1, *branch]) + 1), country, True))
    return mentions


def is_meant(sentence: Sentence, span: Span, all_spans: Sequence[Span]) -> bool:
    """Whether the sentence gives these words as its answer, rather than happening to hold them."""
    if sentence.is_in(span.start - 1, "before-idiom"):
        return False
    is_noun = bool(sentence.vocabulary.exact(sentence.typed(span), COMMON_NOUNS))
    if sentence.is_only(all_spans) or (
        is_noun and sentence.is_a_clause(span) and not sentence.is_in(span.start, "counted")
    ):
        return True
    first = all_spans[0]
    if sentence.chat(all_spans):
        return sentence.is_stated(first) and not sentence.telling(all_spans) and len(sentence.chat(all_spans)) == 1
    opens = not sentence.telling([Span(first.start, len(sentence))])
    opens = opens and not _starts_a_phrase(sentence, first, is_alone=len(all_spans) == 1)
    beside = [at for at in sentence.telling(all_spans) if not sentence.is_written_as_name(at)]
    is_name = sentence.is_written_as_name(span.start)
    return is_name or sentence.is_stated(first) or (opens and len(beside) <= _MOST_BESIDE)


def _starts_a_phrase(sentence: Sentence, form: Span, *, is_alone: bool) -> bool:
    """ "pau i bé", "grace period", "dona molta guerra"; but a noun may go on with its adjective: "metges rurals"."""
    if form.end == len(sentence) or sentence.words[form.end].opens_clause or form.end - form.start > 1:
        return False
    goes_on = any(sentence.is_in(form.end, key) for key in ("articles", "many"))
    goes_on = goes_on or (is_alone and sentence.is_in(form.end, "conjunctions"))
    is_noun = bool(sentence.vocabulary.exact(text := sentence.typed(form), COMMON_NOUNS))
    return (goes_on or (sentence.is_telling(form.end) and not is_noun)) and is_common_word(text)


def as_listed(answer: str, question: Question, vocabulary: Vocabulary) -> str:
    """The answer as it is kept and shown: Xile for "Chile", Metges for "metge"."""
    options = [option.value for option in question.options]
    values = split_answer(answer) if question.multiple else [answer]
    names = [one if one in options else _listed_name(one, question.kinds, vocabulary) for one in values]
    forms = [[match.entry.name for match in vocabulary.exact(name, question.kinds)] or [name] for name in names]
    return join_answer([name for at, name in enumerate(names) if forms[at] not in forms[:at]])


def _listed_name(typed: str, kinds: Sequence[Kind], vocabulary: Vocabulary) -> str:
    entries = [match.entry for match in vocabulary.exact(typed, kinds)]
    if len(entries) != 1 or entries[0].kind not in (Kind.PLACE, Kind.CLASS, Kind.TOPIC):
        return typed
    name = typed if typed == entries[0].name else without_qualifier(entries[0].name)
    return name if [match.entry for match in vocabulary.exact(name, kinds)] == entries else typed


def _form(sentence: Sentence, span: Span, kinds: Sequence[Kind]) -> str:
    """A name stays as typed, for the interview to say where it leads; a common noun need not."""
    matches = sentence.vocabulary.exact(sentence.typed(span), kinds)
    is_plain = len(matches) == 1 and matches[0].entry.kind in (Kind.NATIONALITY, Kind.SUBDIVISION)
    return matches[0].entry.name if is_plain else sentence.typed(span)


def _may_bound(sentence: Sentence, position: int) -> bool:
    is_link = sentence.is_in(position, "prepositions") or sentence.is_in(position, "articles")
    return not (is_link or sentence.is_in(position, "conjunctions") or sentence.is_in(position, "copulas"))


def _is_padded(sentence: Sentence, span: Span, kinds: Sequence[Kind]) -> bool:
    """Whether it is the same form without its first word: "dos escriptors"."""
    if span.end - span.start < 2 or sentence.is_telling(span.start):
        return False
    whole, rest = (
        sentence.vocabulary.exact(sentence.typed(one), kinds) for one in (span, Span(span.start + 1, span.end))
    )
    return bool(whole and rest) and whole[0].entry.name == rest[0].entry.name


def _is_known(sentence: Sentence, span: Span, kinds: Sequence[Kind]) -> bool:
    is_candidate = sentence.is_free(span) and sentence.is_telling(span.end - 1)
    look_alikes = "replies.no-class" if kinds[0] is Kind.CLASS else "replies.no-option"
    is_candidate = is_candidate and not sentence.cued(look_alikes, Span(max(0, span.end - 2), span.end))
    if not is_candidate or any(";" in word.gap for word in sentence.words[span.start + 1 : span.end]):
        return False
    text, vocabulary = sentence.typed(span), sentence.vocabulary
    if "," not in text and any(sentence.is_in(span.end - 1, key) for key in ("articles", "prepositions")):
        return False
    is_language = sentence.folded[span.start - 1] == "en" and sentence.is_in(span.start, "languages")
    if kinds[0] is Kind.PLACE and text.islower() and is_language:
        return False
    if Kind.PLACE in kinds and text.islower() and text.endswith("à"):
        # Castellà is no Castella, though Canadà is a place.
        return any(match.entry.name.lower().startswith(text) for match in vocabulary.exact(text, kinds))
    return bool(vocabulary.exact(text, kinds) or (kinds[0] is Kind.NATIONALITY and american_origin(vocabulary, text)))
