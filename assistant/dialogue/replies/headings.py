"""The class of persons or the topic that a sentence gives up: "tots dos són poetes" gives "poetes"."""

from collections.abc import Sequence

from assistant.dialogue.replies.known import is_meant, known_spans
from assistant.dialogue.replies.name_runs import name_runs
from assistant.dialogue.replies.names import already_mentioned
from assistant.dialogue.replies.periods import period_span
from assistant.dialogue.replies.sentence import Mention, Sentence
from assistant.dialogue.replies.written import is_written_as_heading
from assistant.interview.question import split_answer
from assistant.interview.typed_heading import MAIN_KINDS
from assistant.language.dictionary import SPOKEN, is_common_word, lemma
from assistant.language.folding import capitalised
from assistant.language.grammar import plurals_of
from assistant.language.numbers import numbers_in
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Vocabulary
from assistant.vocabulary.nearness import Nearness

_LONGEST_TERM = 6  # words


def heading_mentions(sentence: Sentence, kinds: Sequence[Kind]) -> list[Mention]:
    pieces = split_answer(sentence.text)
    vocabulary = sentence.vocabulary
    whole_kinds = MAIN_KINDS if kinds[0] is Kind.TOPIC else kinds
    is_whole = not (sentence.used or (kinds[0] is Kind.CLASS and sentence.folded[:1] in (["en"], ["in"])))
    if is_whole and all(
        is_written_as_heading(piece, vocabulary) or vocabulary.exact(piece, whole_kinds) for piece in pieces
    ):
        return [Mention(sentence.whole, piece, sure=True) for piece in pieces]
    if len(pieces) > 1 and not sentence.used:
        found = [heading_mentions(Sentence(piece, vocabulary), kinds) for piece in pieces]
        is_sure = all(mentions and mentions[0].sure for mentions in found)
        return [one._replace(span=sentence.whole, sure=is_sure) for mentions in found for one in mentions]
    if any(sentence.is_in(span.end, "counted") and count > 2 for span, count in numbers_in(sentence.folded)):
        return []  # "són quatre germans"
    if kinds[0] is Kind.CLASS and (callings := _callings(sentence)):
        return callings
    spans: list[Span] = []
    heads = known_spans(sentence, [kind for kind in kinds if kind is not Kind.PLACE])
    # "the writers are philosophers" only says of whom it speaks.
    heads = [one for one in heads if not (sentence.is_in(one.start, "counted") and sentence.is_in(one.end, "copulas"))]
    # The "Espanyola" of "Guerra Civil Espanyola" only qualifies.
    adjectives = known_spans(sentence, [Kind.NATIONALITY])
    heads = [head for head in heads if kinds[0] is not Kind.CLASS or not _is_language_or_place(sentence, head)]
    for head in (head for head in heads if head not in adjectives or head.start - 1 not in sentence.telling()):
        if not spans or (head.start >= spans[-1].end and sentence.are_listed(spans[-1], head)):
            spans.append(_with_qualifiers(sentence, head) if len(kinds) > 1 else head)
    # "guerra civil" is not the topic Guerra, though "metges rurals" are Metges.
    is_cut = kinds[0] is Kind.TOPIC and any(_goes_on(sentence, span, spans) for span in spans)
    if spans and not is_cut:
        return [Mention(span, sentence.typed(span), is_meant(sentence, span, spans)) for span in spans]
    if kinds[0] is Kind.CLASS and (plain := _in_dictionary_form(sentence)):
        return heading_mentions(plain, kinds)
    terms = _unlisted_term(sentence)
    if kinds[0] is not Kind.CLASS:
        return [term for term in terms if not is_untranslated(term.value)]
    places = [span for span in known_spans(sentence, [Kind.PLACE]) if sentence.is_in(span.start - 1, "placing")]
    where = "".join(f"--{sentence.typed(span)}" for span in places[:1] if terms and span.start > terms[0].span.end)
    classes = [(term, plural) for term in terms if (plural := _as_class(term.value, vocabulary))]
    classes = [one for one in classes if vocabulary.exact(one[1], [Kind.CLASS]) or not _is_no_class(sentence, one[0])]
    return [
        term._replace(value=plural + where, sure=_is_its_singular(term, plural, sentence)) for term, plural in classes
    ]


def _goes_on(sentence: Sentence, span: Span, spans: list[Span]) -> bool:
    following = span.end + sentence.is_in(span.end, "of")  # "pesca de balenes"
    is_led = span.start > 1 and sentence.is_in(span.start - 1, "of") and not sentence.is_idle(span.start - 2)
    goes_on = following in sentence.telling(spans) and (following == span.end or not sentence.is_capital(following))
    return goes_on or (is_led and not sentence.holds("topical"))


def _is_no_class(sentence: Sentence, term: Mention) -> bool:
    """Somebody's name, or a noun that the lists have as something else: "un comentari"."""
    is_a_name = sentence.is_written_as_name(term.span.end - 1) and sentence.is_capital(term.span.start)
    is_a_name = is_a_name or any(sentence.is_in(at, "naming-verbs") for at in range(*term.span))
    forms = (sentence.vocabulary.exact(form, [Kind.SUBDIVISION]) for form in (term.value, *plurals_of(term.value)))
    return is_a_name or bool(already_mentioned(sentence, term.value)) or any(forms)


def is_untranslated(text: str) -> bool:
    """A Spanish or English noun that no list has cannot stand in a Catalan heading."""
    return text.islower() and any(is_common_word(word) and not is_common_word(word, ["ca"]) for word in text.split())


def _is_its_singular(term: Mention, plural: str, sentence: Sentence) -> bool:
    """The lists have Fusters, though not "fuster"."""
    is_listed = bool(sentence.vocabulary.exact(plural, [Kind.CLASS])) and plural.lower() in plurals_of(
        term.value.lower()
    )
    return is_listed and is_meant(sentence, term.span, [term.span])


def _in_dictionary_form(sentence: Sentence) -> Sentence | None:
    """With "maestro" for "maestras": the lists do not have every inflection."""
    for word in (sentence.words[at] for at in sentence.telling()[:1]):
        for form in (lemma(word.text.lower(), language) for language in SPOKEN):
            if form.isalpha() and form != word.text and sentence.vocabulary.exact(form, [Kind.CLASS]):
                plain = Sentence(sentence.text[: word.offset] + form + sentence.text[word.end :], sentence.vocabulary)
                plain.used = set(sentence.used)
                return plain if known_spans(plain, [Kind.CLASS]) else None
    return None


def _is_language_or_place(sentence: Sentence, span: Span) -> bool:
    """ "són en anglès" and "des de Cuba" name no group of people, though their words lead to one."""
    text, exact = sentence.typed(span), sentence.vocabulary.exact
    is_language = sentence.folded[span.start - 1] in ("en", "in") and span.start > 0
    is_place = any(match.entry.name == text for match in exact(text, [Kind.PLACE]))
    return (is_language or is_place) and not exact(text, [Kind.CLASS])


def _callings(sentence: Sentence) -> list[Mention]:
    """ "she wrote novels", unless the sentence also names a class."""
    said = phrases("replies.callings")
    found = [(Span(at, end), name) for at in range(len(sentence)) for name, end in said.at(sentence.folded, at)]
    if not all(any(named.overlaps(span) for span, _ in found) for named in known_spans(sentence, [Kind.CLASS])):
        return []
    return [Mention(span, name, not sentence.chat([span])) for span, name in found if sentence.is_free(span)]


def _as_class(text: str, vocabulary: Vocabulary) -> str:
    """In the plural, as a class is written; empty for a word of another language."""
    if near := [one for one in vocabulary.find(text, [Kind.CLASS], limit=1) if one.nearness <= Nearness.SLIP]:
        return near[0].entry.name
    noun, _, rest = text.lower().partition(" ")
    if not (singular := lemma(noun, "ca")):
        return "" if is_common_word(noun) else capitalised(text)
    forms = [*plurals_of(noun), *plurals_of(singular)]  # the dictionary has some trades only under the masculine
    plurals = [] if rest or noun.endswith("s") else [one for one in forms if lemma(one, "ca") == singular]
    return capitalised(plurals[0] if plurals else text)


def _with_qualifiers(sentence: Sentence, head: Span) -> Span:
    """With its adjective of nationality, its place and its century, as far as they follow one another."""
    peoples = known_spans(sentence, [Kind.NATIONALITY, Kind.CLASS])
    # Alone, "authors" is a word of the question; after "American" it is a class.
    if head.end < len(sentence) and sentence.vocabulary.exact(sentence.folded[head.end], [Kind.CLASS]):
        peoples.append(Span(head.end, head.end + 1))
    places = known_spans(sentence, [Kind.PLACE])
    runs = [run for run in name_runs(sentence, Kind.PLACE) if sentence.is_written_as_name(run.start)]
    runs = [run for run in runs if sentence.is_in(run.start - 1, "placing")]
    places += [run for run in runs if _may_be_a_place(sentence, sentence.typed(run))]
    start, end = head
    end = next((span.end for span in peoples if span.start == end and sentence.words[end].joined), end)
    for spans in (places, filter(None, [period_span(sentence)])):
        end = max((span.end for span in spans if _is_linked(sentence, end, span.start)), default=end)
    return Span(start, end)


def _may_be_a_place(sentence: Sentence, name: str) -> bool:
    """Not the war of "a soldier in World War II", nor the emperor of "soldat de Napoleó"."""
    found = sentence.vocabulary.find(name, [Kind.TOPIC, Kind.RULER], limit=1)
    return not (already_mentioned(sentence, name) or any(match.nearness <= Nearness.PART for match in found))


def _is_linked(sentence: Sentence, end: int, start: int) -> bool:
    between = range(end, start)
    is_link = (sentence.is_in(at, "placing") or sentence.is_in(at, "articles") for at in between)
    follows_comma = start == end and sentence.words[start].gap.strip() == "," and sentence.is_in(start, "century")
    return follows_comma or (0 < len(between) <= 2 and all(is_link))


def _unlisted_term(sentence: Sentence) -> list[Mention]:
    """Any noun may be a class or a topic, so one that no list has is always put back."""
    telling = [at for at in sentence.telling() if not sentence.chat([Span(at, at + 1)])]
    whence = [at for at in telling[1:] if sentence.words[at - 1].opens_clause and sentence.is_in(at - 1, "origins")]
    telling = [at for at in telling if not whence or at < whence[0]]  # "paleta, d'Olot"
    verb = next((at for at in range(len(sentence)) if sentence.is_in(at, "topical")), len(sentence))
    link = next((at for at in range(verb, len(sentence)) if sentence.is_in(at, "of")), 0)
    # "parlen sempre de bolets", "marino mercante, por lo que cuenta"
    telling = [at for at in telling if at >= link]
    telling = [at for at in telling if sentence.clause_of[at] == sentence.clause_of[telling[0]]]
    if not telling or telling[-1] - telling[0] >= _LONGEST_TERM:
        return []
    span = Span(telling[0], telling[-1] + 1)
    return [Mention(span, sentence.typed(span), sure=False, listed=False)] if sentence.is_free(span) else []
