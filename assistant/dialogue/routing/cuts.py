"""Which stretches of a line may be taken out as digressions, given the work in hand."""

from assistant.asking.answering import answer_question
from assistant.asking.recognising import is_question
from assistant.dialogue.commands.spoken import spoken_command
from assistant.dialogue.own_words import repeated
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.corrections import is_remark
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.stretches import Stretch, stretches
from assistant.dialogue.routing.description import description_in
from assistant.dialogue.routing.speech import is_foreign, is_said, is_spoken_text, talk_in
from assistant.dialogue.routing.subjects import read_description
from assistant.dialogue.routing.surroundings import unread_head, unread_tail
from assistant.dialogue.session import Session
from assistant.interview.question import SHEETS
from assistant.language.clauses import Clause, text_of
from assistant.language.moves import Move, read_moves
from assistant.language.relevance import sounds_like_an_aside
from assistant.language.words import Span, positions
from assistant.language.yes_no import negations
from assistant.vocabulary.entry import PROPER_NAMES, Kind

SURE = 0.6  # from this chance on, what a digression would have added is not even put back
_UNLIKELY = 0.2
_CHANCES = (0.15, 0.3, 0.5, 0.7, 0.9)
_SHORTEST = 4  # words of a line that can digress
_ANSWERING = (Move.YES, Move.AGREEMENT, Move.REFUSAL, Move.NOTHING, Move.UNKNOWN, Move.THANKS)


def cuts_in(session: Session, line: str) -> list[Stretch]:
    """None in a question, whose every word may bear on the rule."""
    if len(line.split()) < _SHORTEST or not is_spoken_text(line):
        return []
    sentence = session.sentence(line)
    cuts = [] if is_foreign(sentence) else _widest(session, sentence) or _unread(session, sentence)
    if not cuts or is_question(point := text_without(sentence, cuts), False) or _asks_the_rules(session, sentence):
        return []
    return [] if session.work and _is_all_aside(sentence, cuts, point) else cuts


def text_without(sentence: Sentence, cuts: list[Stretch]) -> str:
    gone = positions(cut.span for cut in cuts)
    return text_of(sentence.text, (Clause(Span(at, at + 1), False) for at in range(len(sentence)) if at not in gone))


def _asks_the_rules(session: Session, sentence: Sentence) -> bool:
    """What is asked sounds like a digression from the case that it is asked about: "són quatre, els poso tots?"."""
    line = sentence.text
    if line.endswith((".", "!")) or sentence.cued("openings.helping") or not is_question(line, False):
        return False
    if session.work:
        return "?" in line and bool(sentence.cued("openings.trade"))
    answer = answer_question(line, session.vocabulary)
    return bool(answer.rules) and not answer.is_guess


def _unread(session: Session, sentence: Sentence) -> list[Stretch]:
    """What may be a title loses only a bracket, or a sentence after it."""
    cuts = unread_head(session, sentence) or unread_tail(session, sentence)
    if not cuts or _is_spoken(session, sentence) or description_in(session, sentence.text) or sentence.text.islower():
        return cuts
    first = sentence.words[cuts[0].span.start]
    return cuts if "(" in first.gap or sentence.text.endswith(".") else []


def _widest(session: Session, sentence: Sentence) -> list[Stretch]:
    """The most that can go and leave something said."""
    cuts: list[Stretch] = []
    for least in _CHANCES:
        cuts = [cut for cut in stretches(sentence, least) if _may_go(session, sentence, cut)]
        if cuts and _says_something(session, text_without(sentence, cuts), plainly=least < SURE):
            break
    is_weak = all(cut.chance < _UNLIKELY or _is_item_of_a_list(sentence, cut) for cut in cuts)
    return [] if cuts and is_weak and _is_all_read(session, sentence, cuts) else cuts


def _is_item_of_a_list(sentence: Sentence, cut: Stretch) -> bool:
    return ";" in sentence.words[cut.span.start].gap and not any(sentence.is_in(at, "verbs") for at in range(*cut.span))


def _may_go(session: Session, sentence: Sentence, cut: Stretch) -> bool:
    """A correction, an order or a list of names loses only a sure digression, and what may be a title still less."""
    said = read_moves(sentence.text)
    order = spoken_command(said.line) if session.work else None
    if order and (order.has_pronoun or cut.span.start < order.start):
        return False  # the order may point at something in it
    is_delicate = said.has(Move.CORRECTION, Move.HESITATION) or said.denied or order
    is_bare = all(map(sentence.is_telling, range(*cut.span)))
    if _is_spoken(session, sentence):
        least = SURE if is_delicate or is_bare else 0
    else:
        least = SURE if description_in(session, sentence.text) else _CHANCES[-1]
    return cut.chance >= least and not _is_needed(session, sentence, cut)


def _is_spoken(session: Session, sentence: Sentence) -> bool:
    is_reply = session.question and session.question.id != SHEETS
    has_talk = read_moves(sentence.text).moves or talk_in(sentence) or (is_said(sentence) and ": " not in sentence.text)
    return bool(is_reply or has_talk)


def _is_all_aside(sentence: Sentence, cuts: list[Stretch], point: str) -> bool:
    """What is left is small talk too, or a part of the sentence that was cut: "la Rosa Camps [el va folrar ahir]"."""
    start, end = cuts[0].span
    if (said := read_moves(point)).has(Move.YES, Move.REFUSAL) and not said.content and start == 1:
        return not sentence.words[start].opens_clause
    if not start and sentence.words[end].joined and not any(sentence.is_in(at, "verbs") for at in range(end, end + 2)):
        return True
    has_verb = any(sentence.is_in(at, "finite-verbs") for at in range(start))
    has_own_subject = sentence.is_in(start, "possessives")
    is_subject = sentence.words[start].joined and not (has_verb or has_own_subject) and bool(said.content)
    if is_subject and start in negations(sentence.folded):
        return True
    return sounds_like_an_aside(sentence.text, 0) and (is_subject or sounds_like_an_aside(point, 0))


def _is_all_read(session: Session, sentence: Sentence, cuts: list[Stretch]) -> bool:
    if not session.work:
        unknown = sentence.telling(known_spans(sentence, tuple(Kind)))
        return positions(cut.span for cut in cuts).isdisjoint(unknown)
    changes, read = read_remark(session, read_moves(sentence.text), {})
    return bool(changes.answers) and not changes.is_doubtful and read.is_only([]) and not read.has_negation


def _says_something(session: Session, text: str, *, plainly: bool) -> bool:
    said = read_moves(text)
    if session.work:
        changes, _ = read_remark(session, said, {})
        is_read = changes.answers and not changes.is_doubtful if plainly else changes.answers or changes.guesses
        if is_read or said.has(*_ANSWERING) or said.ordinal or spoken_command(text):
            return True
    return bool(said.content and read_description(session, said.content))


def _is_needed(session: Session, sentence: Sentence, cut: Stretch) -> bool:
    """It gives an order or a spelling, or says why a name of the work is wrong: "no, Cadis és on estiueja la Carme"."""
    stretch, said = session.sentence(sentence.typed(cut.span)), read_moves(sentence.text)
    if (order := spoken_command(stretch.text)) and not order.is_weak and order.is_sure:
        return True
    if session.work and stretch.cued("naming.spelling"):
        return True
    if not session.work or (session.question and not is_remark(said)):
        return False
    names = positions(known_spans(stretch, [*PROPER_NAMES, Kind.PLACE, Kind.NATIONALITY]))
    names |= {at for at in stretch.telling() if sentence.is_capital(cut.span.start + at)}
    return not names.isdisjoint(positions(repeated(session, {}, stretch)))
