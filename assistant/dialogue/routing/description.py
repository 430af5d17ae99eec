"""The description of a work inside a chatty line, and the talk around it, which no title reader may see."""

from typing import NamedTuple

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.routing.speech import is_foreign, is_said, opens, talk_in
from assistant.dialogue.routing.subjects import read_description, subject_questions
from assistant.dialogue.session import Session
from assistant.interview.question import SHEETS
from assistant.language.clauses import Clause, clauses_of, text_of
from assistant.language.folding import capitalised
from assistant.language.moves import Move, read_moves
from assistant.language.relevance import is_surely_an_aside, sounds_like_an_aside
from assistant.language.words import Span
from assistant.language.yes_no import is_negation
from assistant.vocabulary.entry import Kind

_REACH = 3  # words from a determiner to its noun, and from a joint to the talk that it brings


class Description(NamedTuple):
    lead: str  # "M'han deixat"
    text: str  # "un llibre sobre els Tudor"
    answers: dict[str, str]
    asides: list[str]  # the later talk that would have changed the answers
    has_head: bool  # it says what the thing is, or that it is about something


def description_in(session: Session, line: str) -> Description | None:
    """None for a title, or for a line that describes nothing under the five sheets."""
    sentence = session.sentence(line)
    head = _head(session, sentence)
    if not _is_spoken(sentence, head):
        return None
    pieces = _pieces(sentence, head or 0)

    def read(kept: list[Span]) -> dict[str, str]:
        return read_description(session, _text(sentence, kept))

    kept = _talkless(sentence, head)
    # The subject itself may stand among the talk: "un llibre que m'han deixat dels Tudor".
    kept = next(filter(read, [kept, *(sorted([*kept, piece]) for piece in pieces if piece not in kept)]), [])
    if not kept:
        return None
    for piece in reversed(kept[1:]):
        others = [other for other in kept if other != piece]
        if _subject(read(others)) == _subject(read(kept)) and _may_be_talk(session, sentence, piece, kept):
            kept = others
    answers = read(kept)
    asides = [piece for piece in pieces if piece not in kept and read(sorted([*kept, piece])) != answers]
    lead = sentence.typed(Span(0, head)) if head else ""
    return Description(lead, _text(sentence, kept), answers, list(map(sentence.typed, asides)), head is not None)


def without_talk(session: Session, line: str) -> str:
    """A title stays whole."""
    sentence = session.sentence(line)
    head = _head(session, sentence)
    return _text(sentence, _talkless(sentence, head)) if _is_spoken(sentence, head) else line


def _talkless(sentence: Sentence, head: int | None) -> list[Span]:
    first, *later = _pieces(sentence, head or 0)
    gaps = [*(word.gap for word in sentence.words), sentence.text[sentence.words[-1].end :]]
    kept = [piece for piece in later if not talk_in(sentence, piece) and "?" not in gaps[piece.end]]
    clauses = [clause.span for clause in clauses_of(sentence.text) if clause.span.start > first.start]
    asides = [span for span in clauses if len(range(*span)) > _REACH and sounds_like_an_aside(sentence.typed(span), 0)]
    kept = [piece for piece in kept if not _goes_on_talking(sentence, piece.start)]
    kept = [piece for piece in kept if not (_is_denial(sentence, piece.start) or any(map(piece.overlaps, asides)))]
    return kept if head is None and talk_in(sentence, first) else [first, *kept]


def _is_denial(sentence: Sentence, start: int) -> bool:
    """ "no sobre los Estuardo", "not the song"."""
    return is_negation(sentence.folded[start]) and sentence.is_in(start + 1, "before-names")


def _goes_on_talking(sentence: Sentence, start: int) -> bool:
    """ "… and then went to Lisbon", "… y mi compañera no está"."""
    following = Span(start + 1, min(start + 2, len(sentence)))
    return sentence.is_in(start, "conjunctions") and bool(sentence.cued("openings.after-and", following))


def _head(session: Session, sentence: Sentence) -> int | None:
    """Where the description starts, if all before it is talk."""
    starts = [span.start for span in sentence.cued("openings.about")]
    holders = [span.start for span in sentence.cued("openings.holding")]
    for at, _ in sentence.cued("openings.items"):
        before = sentence.cued("openings.determiners", Span(max(0, at - _REACH), at + 1))
        near = [span.start for span in before if sentence.clause_of[span.start] == sentence.clause_of[at]]
        starts += [] if sentence.is_written_as_name(at) or at in holders else near[-1:] or [at]
    if not (head := min(starts, default=None)):
        return head
    lead, rest = sentence.typed(Span(0, head)), sentence.typed(Span(head, len(sentence)))
    if len(session.work_of(lead).answers) > 1:
        return None
    if talk_in(sentence, Span(0, head)):
        return head
    is_led = is_said(session.sentence(lead)) or read_moves(lead).moves
    named = _subject(session.work_of(sentence.text).answers)
    return head if is_led and named.items() <= read_description(session, rest).items() else None


def _is_spoken(sentence: Sentence, head: int | None) -> bool:
    opening = Span(head or 0, min(len(sentence), (head or 0) + _REACH + 2))
    if not len(sentence) or " / " in sentence.text or (head is not None and sentence.cued("openings.titled", opening)):
        return False
    later = [sentence.typed(clause.span) for clause in clauses_of(sentence.text)[1:]]
    if head or sentence.words[0].text.islower() or any(map(is_surely_an_aside, later)):
        return True
    if sentence.text.endswith(".") and " : " not in sentence.text and talk_in(sentence) and is_said(sentence):
        return True
    remarks = (clause.span for clause in clauses_of(sentence.text) if clause.is_dependent)
    if any(sentence.cued("openings.speaker", span) for span in remarks) and not is_foreign(sentence):
        return True
    if head is None:
        return read_moves(sentence.text).has(Move.GREETING, Move.UNKNOWN, Move.FILLER, Move.HESITATION)
    is_described = sentence.cued("openings.links", opening) or sentence.cued("openings.speaker")
    return opens(sentence, "about") or bool(sentence.is_in(0, "indefinite") and is_described)


def _pieces(sentence: Sentence, head: int) -> list[Span]:
    """The clauses from the head on, also parted where talk starts inside one and where the subject comes back."""
    starts = {head, *(clause.span.start for clause in clauses_of(sentence.text))}
    later = range(head + 1, len(sentence))
    starts.update(at for at in later if _is_denial(sentence, at) or _goes_on_talking(sentence, at))
    before_talk = Span(head, min(talk_in(sentence, Span(head, len(sentence))), default=len(sentence)))
    starts.update(span.start for span in sentence.cued("openings.relatives", before_talk))
    last = max(sentence.telling(), default=0)
    for talk in talk_in(sentence, Span(head, len(sentence))):
        opening = max(start for start in starts if start <= talk)
        if opening == head or talk - opening > _REACH:
            joints = sentence.cued("openings.joints", Span(max(opening + 1, talk - _REACH), talk + 1))
            starts.add(joints[-1].start if joints else talk)
        starts.update(link.start for link in sentence.cued("openings.links", Span(talk, last))[:1])
    ordered = sorted(start for start in starts if start >= head)
    return list(map(Span, ordered, [*ordered[1:], len(sentence)]))


def _may_be_talk(session: Session, sentence: Sentence, piece: Span, kept: list[Span]) -> bool:
    """It changes the reading, but sounds like an aside or has idle words. To leave it out only costs a question."""
    others = [other for other in kept if other != piece]

    def matters(*parts: Span) -> bool:
        left = sorted([*others, *(part for part in parts if part.start < part.end)])
        return read_description(session, _text(sentence, left)) != read_description(session, _text(sentence, kept))

    if not matters():
        return False
    words = [at for at in sentence.telling() if piece.start <= at < piece.end]
    unknown = (at for at in sentence.telling(known_spans(sentence, tuple(Kind))) if at in words)
    idle = sum(not matters(Span(piece.start, at), Span(at + 1, piece.end)) for at in unknown)
    is_chatty = bool(kept[0].start or talk_in(sentence))
    is_idle = is_chatty and idle * 2 >= len(words) and not _is_defining(sentence, piece.start)
    # A description is a noun phrase, so what an "and" adds with words of its own is another sentence.
    is_idle = is_idle or (is_chatty and idle > 0 and sentence.is_in(piece.start, "conjunctions"))
    is_aside = len(words) > 1 and (is_idle or sounds_like_an_aside(sentence.typed(piece), idle > 1))
    # "los Simpson, los de la tele" only says which.
    tells_which = sentence.is_in(piece.start, "articles") and sentence.is_in(piece.start + 1, "origins")
    return is_aside or (tells_which and not any(map(sentence.is_capital, words)))


def _is_defining(sentence: Sentence, start: int) -> bool:
    """ "els gallecs que van anar a Suïssa", with no comma."""
    return not sentence.words[start].opens_clause and bool(sentence.cued("openings.relatives", Span(start, start + 1)))


def _subject(answers: dict[str, str]) -> dict[str, str]:
    return {key: value for key, value in answers.items() if key == SHEETS or key in subject_questions()}


def _text(sentence: Sentence, pieces: list[Span]) -> str:
    """Whoever opens with a capital also gives names theirs, which the title readers go by."""
    text = text_of(sentence.text, (Clause(piece, False) for piece in pieces))
    return capitalised(text) if sentence.words[0].capital else text
