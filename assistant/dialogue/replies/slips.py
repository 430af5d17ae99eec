"""A slip that its own line mends: "els italians a l'Uruguai, perdó, al Paraguai".

As for a listener, what follows the apology takes the place of the last thing of its kind, or else picks the line up
again from the word that it repeats.
"""

from typing import NamedTuple

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.language.moves import read_moves
from assistant.language.phrases import phrases
from assistant.language.words import Span, positions
from assistant.language.yes_no import negations
from assistant.vocabulary.entry import PROPER_NAMES, Kind

_PATTERNED = {Kind.DYNASTY, Kind.ADVOCATION}


class _Thing(NamedTuple):
    span: Span
    kinds: set[Kind]  # none for a name that no list has

    @property
    def is_name(self) -> bool:
        return not self.kinds or not self.kinds.isdisjoint(PROPER_NAMES)


def apologies(sentence: Sentence) -> list[Span]:
    """The runs of words such as "ai no" and "sorry, I mean" that have something said on either side."""
    found = [Span(at, at) for at, word in enumerate(sentence.words) if word.gap == " *"]  # as in a chat
    is_punctuated = not all(word.joined for word in sentence.words[1:])
    for start in range(1, len(sentence)):
        is_set_off = not sentence.words[start].joined or not (is_punctuated or sentence.is_capital(start))
        if is_set_off and start not in positions(found) and (end := _end_of_apology(sentence, start, is_punctuated)):
            found.append(Span(start, end))
    return [span for span in found if _is_no_title_word(sentence, span) and _follows_something(sentence, span)]


def _is_no_title_word(sentence: Sentence, apology: Span) -> bool:
    """As the "ai" of "Lettere di Mazzini ai Ruffini" is."""
    is_run_in = sentence.words[apology.start].joined and sentence.has_written_name and apology.end - apology.start == 1
    return not is_run_in or bool(sentence.cued("moves.apologising", apology))


def _follows_something(sentence: Sentence, apology: Span) -> bool:
    """That is stated. After a question, it is the answer."""
    is_after_question = "?" in sentence.words[apology.start].gap
    return not is_after_question and bool(read_moves(sentence.typed(Span(0, apology.start))).content)


def mended(sentence: Sentence, apology: Span) -> str | None:
    """The line as it was meant. None when nothing before the apology is like what follows it."""
    things = _things(sentence, apology)
    earlier = [thing for thing in things if thing.span.end <= apology.start]
    later = [thing for thing in things if thing.span.start >= apology.end]
    slip = _slip(sentence, earlier, later[0], apology) if later else None
    if slip is None:
        return _restarted(sentence, apology)
    mend, *others = later
    old, new = _with_their_links(sentence, _distinctive(sentence, slip, mend), mend.span, apology)
    is_said_again = any(one.kinds & other.kinds for one in earlier if one.span > slip.span for other in others)
    words, text = sentence.words, sentence.text
    between = "" if is_said_again else text[words[old.end - 1].end : words[apology.start - 1].end]
    return text[: words[old.start].offset] + sentence.typed(new) + between + text[words[new.end - 1].end :].lstrip(")—")


def _slip(sentence: Sentence, earlier: list[_Thing], mend: _Thing, apology: Span) -> _Thing | None:
    """A name that no list has may be of any name's kind. What is denied is no slip: "no és Vic, perdó, és Olot"."""
    alike = [thing for thing in earlier if thing.kinds & mend.kinds]
    names = [thing for thing in earlier if thing.is_name and mend.is_name and not (thing.kinds and mend.kinds)]
    slip = next(reversed(alike or names), None)
    if slip is None or sentence.follows_negation(slip.span) or sentence.typed(slip.span) == sentence.typed(mend.span):
        return None
    return slip if _is_put_forward(sentence, Span(apology.end, mend.span.start), mend.span.end) else None


def _restarted(sentence: Sentence, apology: Span) -> str | None:
    """Without capitals, only this shows a name: "letters of edith crewe no wait edith crane"."""
    starts = [at for at in range(apology.start - 1) if sentence.folded[at] == sentence.folded[apology.end]]
    is_anchor = sentence.is_telling(apology.end) or sentence.is_in(apology.end, "prepositions")
    if not (starts and is_anchor and sentence.text.islower()) or sentence.follows_negation(
        Span(starts[-1], starts[-1])
    ):
        return None
    return sentence.text[: sentence.words[starts[-1]].offset] + sentence.text[sentence.words[apology.end].offset :]


def _end_of_apology(sentence: Sentence, start: int, is_punctuated: bool) -> int:
    """0 for none. The "no" of "comtes, no barons" denies what follows, and that of "comtes, no, barons" does not."""
    words, end, is_sorry = sentence.folded, start, False
    while end < len(words) - 1:
        if stops := [stop for _, stop in phrases("moves.mending.sorry").at(words[:-1], end)]:
            end, is_sorry = max(stops), True
        elif words[end] == "no":
            is_alone = not sentence.words[end + 1].joined or (words[end - 1] == "no" and not is_punctuated)
            is_led_on = not is_punctuated and (is_sorry or words[end + 1] == "no")
            if not (is_alone or is_led_on or phrases("moves.mending.sorry").at(words, end + 1)):
                break
            end, is_sorry = end + 1, is_sorry or is_alone
        elif words[end] in phrases("moves.mending.beside"):
            end += 1
        else:
            break
    return end if is_sorry else 0


def _things(sentence: Sentence, apology: Span) -> list[_Thing]:
    """Known forms and written names, the longer where two overlap."""
    spans = [*known_spans(sentence, tuple(Kind)), *_capitalised(sentence, apology)]
    kept: list[Span] = []
    for span in sorted(spans, key=lambda one: one.start - one.end):
        kept += [] if any(map(span.overlaps, [apology, *kept])) else [span]
    forms = {span: sentence.vocabulary.exact(sentence.typed(span)) for span in sorted(kept)}
    return [_Thing(span, {match.entry.kind for match in matches}) for span, matches in forms.items()]


def _capitalised(sentence: Sentence, apology: Span) -> list[Span]:
    runs: list[Span] = []
    for at in sentence.telling([apology]):
        goes_on = bool(runs) and runs[-1].end == at and sentence.words[at].joined
        if sentence.is_written_as_name(at) or (sentence.is_capital(at) and _opens_a_name(sentence, at, apology)):
            runs.append(Span(runs.pop().start if goes_on else at, at + 1))
    return runs


def _opens_a_name(sentence: Sentence, position: int, apology: Span) -> bool:
    is_followed = position + 1 < len(sentence) and sentence.words[position + 1].joined
    return position == apology.end or (is_followed and sentence.is_capital(position + 1))


def _is_put_forward(sentence: Sentence, lead: Span, after: int) -> bool:
    """Unlike the notary of "de fet el pare era notari" and the Peru of "perdó, Perú era l'altre"."""
    goes_on = after < len(sentence) and sentence.words[after].joined
    is_subject = goes_on and (sentence.is_in(after, "finite-verbs") or after in negations(sentence.folded))
    is_denied = sentence.cued("moves.denial.before", lead)
    return not (is_subject or is_denied or any(map(sentence.is_telling, range(*lead))))


def _distinctive(sentence: Sentence, slip: _Thing, mend: _Thing) -> Span:
    """Only the Montcada of "casa de Montcada", unless the mend has a generic part of its own."""
    own, other = ([at for at in range(*one.span) if sentence.is_in(at, "of")] for one in (slip, mend))
    if not own or other or not slip.kinds & _PATTERNED:
        return slip.span
    return Span(next(at for at in range(own[-1] + 1, slip.span.end + 1) if not _is_link(sentence, at)), slip.span.end)


def _with_their_links(sentence: Sentence, old: Span, new: Span, apology: Span) -> tuple[Span, Span]:
    """An article replaces an article, and a preposition both: "a l'" gives way to "al"."""
    has_article = new.start > apology.end and sentence.is_in(new.start - 1, "articles")
    has_preposition = new.start - has_article > apology.end and sentence.is_in(
        new.start - has_article - 1, "prepositions"
    )
    start = old.start - ((has_article or has_preposition) and sentence.is_in(old.start - 1, "articles"))
    has_preposition = has_preposition and sentence.is_in(start - 1, "prepositions")
    return Span(start - has_preposition, old.end), Span(new.start - has_article - has_preposition, new.end)


def _is_link(sentence: Sentence, position: int) -> bool:
    return sentence.is_in(position, "articles") or sentence.is_in(position, "prepositions")
