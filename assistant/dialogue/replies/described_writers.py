"""The class, people, place and century that a line gives the writers, in one clause or in several."""

from typing import NamedTuple

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.periods import century_in
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.described_heading import plural_adjective
from assistant.language.clauses import clauses_of
from assistant.language.folding import fold
from assistant.language.words import Span
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.matcher import Vocabulary


class Description(NamedTuple):
    classes: tuple[str, ...] = ()
    people: Entry | None = None
    place: str = ""
    century: str = ""
    spans: tuple[Span, ...] = ()  # the words that said it
    around: tuple[Span, ...] = ()

    @staticmethod
    def of(answer: str, vocabulary: Vocabulary) -> "Description | None":
        """A class that was given before, if it is one class and nothing of it would be lost."""
        sentence = Sentence(answer, vocabulary)
        if len(sentence) == 1 and not vocabulary.exact(answer, [Kind.NATIONALITY]):
            return Description((next((one.entry.name for one in vocabulary.exact(answer, [Kind.CLASS])), answer),))
        found = _described(sentence, [sentence.whole])
        return found if found and len(found.classes) == 1 and sentence.is_only(found.spans) else None

    def over(self, earlier: "Description") -> "Description":
        """Another people or place takes the place of either."""
        whence = self if self.people or self.place else earlier
        return Description(earlier.classes, whence.people, whence.place, self.century or earlier.century)

    def contradicts(self, earlier: "Description") -> bool:
        is_elsewhere = (self.people or self.place) and (earlier.people or earlier.place)
        return bool(is_elsewhere or (self.century and earlier.century))

    def wordings(self, sentence: Sentence) -> list[str]:
        texts = []
        for name in self.classes:
            entry = sentence.vocabulary.get(Kind.CLASS, name)
            adjective = f" {plural_adjective(self.people, entry)}" if self.people else ""
            texts.append("--".join(filter(None, [name + adjective, self.place, self.century])))
        return texts


def writers_described(sentence: Sentence) -> Description | None:
    """From the main clauses that say nothing else. None unless they give more than a class."""
    if sentence.used or (";" in sentence.text and len(known_spans(sentence, [Kind.CLASS, Kind.NATIONALITY])) > 1):
        return None
    whole = _described(sentence, [sentence.whole], is_strict=False)
    writers = set(fold(" ".join(sentence.mentioned)).split()) - sentence.addressees
    names = [Span(at, at + 1) for at, word in enumerate(sentence.folded) if word in writers]
    unnamed = [name for name in sentence.mentioned if set(fold(name).split()).isdisjoint(sentence.folded)]
    if names and any(sentence.addressees.isdisjoint(fold(name).split()) for name in unnamed):
        return None  # "Gray was American" says nothing of Darwin
    around = (*sentence.cued("naming.writers.around"), *names)
    said = [*(whole.spans if whole else ()), *around]
    others = {*sentence.telling(said), *(at for at in range(len(sentence)) if _is_of_something_else(sentence, at))}
    others |= {span.start for span in sentence.cued("naming.writers.somebody") if span.start > 1}
    others |= set(sentence.chat()).difference(*(range(*span) for span in said))
    clauses = [
        one.span for one in clauses_of(sentence.text) if not one.is_dependent and others.isdisjoint(range(*one.span))
    ]
    found = _described(sentence, clauses)
    if not (whole and found and found.classes == whole.classes and (found.people or found.place or found.century)):
        return None
    # "American authors of the 20th century; publishers in New York": each has its own.
    classes, qualifiers = found.spans[: len(found.classes)], found.spans[len(found.classes) :]
    if any(classes[0].end <= span.start < classes[-1].start for span in qualifiers if classes):
        return None
    return found._replace(around=tuple(span for span in around if any(map(span.overlaps, clauses))))


def _is_of_something_else(sentence: Sentence, position: int) -> bool:
    return sentence.is_in(position, "topical") or sentence.is_in(position, "the-book")


def _described(sentence: Sentence, clauses: list[Span], *, is_strict: bool = True) -> Description | None:
    """If strict, None when there are rival peoples or places."""

    def within(kind: Kind, taken: list[Span]) -> list[Span]:
        spans = known_spans(sentence, [kind])
        return [one for one in spans if any(map(one.overlaps, clauses)) and not any(map(one.overlaps, taken))]

    def entry(span: Span, kind: Kind) -> Entry:
        return sentence.vocabulary.exact(sentence.typed(span), [kind])[0].entry

    century = century_in(sentence)
    when = [span for span in century.spans if any(map(span.overlaps, clauses))] if century else []
    classes = [span for span in within(Kind.CLASS, when) if not sentence.is_in(span.start, "counted")]
    places = [span for span in within(Kind.PLACE, classes + when) if _is_place(sentence, span)]
    peoples = [span for span in within(Kind.NATIONALITY, classes + places) if _is_people(sentence, span)]
    people = entry(peoples[0], Kind.NATIONALITY) if peoples else None
    if is_strict and (len(places) > 1 or len(peoples) > 1 or (people and people.fact("kind") == "ethnic")):
        return None
    return Description(
        tuple(dict.fromkeys(entry(span, Kind.CLASS).name for span in classes)),
        people,
        sentence.typed(places[0]) if places else "",
        century.value if century and when else "",
        (*classes, *places, *peoples, *when),
    )


def _is_place(sentence: Sentence, span: Span) -> bool:
    """Not a language ("en castella"), nor a bare name, which may be a topic."""
    text = sentence.typed(span)
    is_language = text.islower() and sentence.vocabulary.exact(text, [Kind.NATIONALITY])
    is_led = any(sentence.is_in(at, "prepositions") for at in range(span.start))
    is_bound = sentence.words[span.start].dashed or sentence.is_in(span.end, "locatives")  # "posa Vic als metges"
    return (is_led or is_bound) and not is_language


def _is_people(sentence: Sentence, span: Span) -> bool:
    """After a preposition it is the language: "en català"."""
    return not sentence.is_in(span.start - 1, "prepositions")
