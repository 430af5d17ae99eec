"""Several names in one reply: which are one, which hold the others, and which only stand beside them."""

from itertools import pairwise

from assistant.dialogue.replies.known import known_mentions, known_spans, peoples_of_places
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.sentence import Mention, Sentence
from assistant.interview.terms import Place
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind


def peoples(sentence: Sentence, mentions: list[Mention]) -> list[Mention]:
    """A country stands for its people only where none is named: "portuguesos a Andorra"."""
    linked = {at + step for at in range(len(sentence)) if sentence.is_in(at, "prepositions") for step in (1, 2)}
    places = [span for span in known_spans(sentence, [Kind.PLACE]) if span.start in linked]
    spans = [span for span in known_spans(sentence, [Kind.NATIONALITY]) if not any(map(span.overlaps, places))]
    if not (spans and places):
        listed = [one for one in mentions if one.listed]
        return [one for one in mentions if one.sure] or peoples_of_places(sentence) or listed or mentions
    named = [one for one in known_mentions(sentence, [Kind.NATIONALITY]) if one.span in spans]
    return [one._replace(sure=one.sure or not sentence.chat()) for one in named]


def without_forenames_repeated(people: list[Mention]) -> list[Mention]:
    """ "a la Teresa, la seva dona, Teresa Bonastre" is one person."""
    return [one for one in people if not any(other.value.startswith(f"{one.value} ") for other in people)]


def sharing_a_surname(sentence: Sentence, people: list[Mention]) -> list[Mention]:
    """ "la Rosa, la Carme i la Teresa Vidal" are probably all Vidal, which is put back."""
    *others, last = people or [Mention(Span(0, 0), "", sure=False)]
    forename, _, surname = last.value.partition(" ")
    between = (at for one, other in pairwise(people) for at in range(one.span.end, other.span.start))
    is_a_list = others and not any(map(sentence.is_telling, between))
    if not (is_a_list and surname and is_given_name(forename) and all(is_given_name(one.value) for one in others)):
        return people
    return [*(one._replace(value=f"{one.value} {surname}", sure=False) for one in others), last._replace(sure=False)]


def within_one_another(sentence: Sentence, places: list[Mention], *, is_single: bool) -> list[Mention]:
    """ "Lucca, a Itàlia" is one place; "Cuba, Mèxic" and "Lucca i Pisa" are two."""
    if len(places) != 2 or ";" in sentence.text:
        return places
    inner, outer = places
    between = range(inner.span.end, outer.span.start)
    if any(sentence.is_in(at, "conjunctions") for at in between) or not usual_words(sentence).issuperset(between):
        return places
    if sentence.words[outer.span.start].dashed:
        inner, outer = outer, inner
    known = [[Place.of(m.entry) for m in sentence.vocabulary.exact(p.value, [Kind.PLACE])] for p in (inner, outer)]
    is_town = not known[0] or any(len(place.levels) > 1 for place in known[0])
    holds = any(place.kind != "town" for place in known[1]) or not known[0]
    if not (is_town and holds):
        return places[:1] if is_single else places
    span = Span(places[0].span.start, places[1].span.end)
    return [Mention(span, f"{inner.value}, {outer.value}", inner.sure or (outer.sure and outer.listed), inner.listed)]
