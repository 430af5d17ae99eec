"""What stands around a line's answer or subject adds to the set unasked only if it is plain.

This holds however little it sounds like a digression: "un devocionari [que era entre els llibres de teatre]".
"""

from assistant.dialogue.own_words import own_words
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.positions import positions_in
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.stretches import Stretch
from assistant.dialogue.routing.bare_moves import bare_answer
from assistant.dialogue.routing.speech import is_verb, talk_in
from assistant.dialogue.routing.subjects import has_name, read_description, subject_questions
from assistant.dialogue.routing.titles import has_title_punctuation, is_next_title
from assistant.dialogue.session import Session
from assistant.interview.question import SHEETS, Question, split_answer
from assistant.language.clauses import clauses_of
from assistant.language.moves import Move, Said, read_moves
from assistant.language.words import Span, positions
from assistant.language.yes_no import negations
from assistant.vocabulary.entry import Kind


def unread_tail(session: Session, sentence: Sentence) -> list[Stretch]:
    asked, said = session.question, read_moves(sentence.text)
    if said.has(Move.CORRECTION, Move.ADDITION, Move.HESITATION, Move.QUESTION):
        return []
    if asked and asked.id != SHEETS and not said.has(Move.NEW_WORK):
        start = 0 if said.denied else _after_the_answer(session, asked, sentence)
    else:
        start = 0 if session.work and not said.has(Move.NEW_WORK) else _after_the_subject(session, sentence)
    return [Stretch(Span(start, len(sentence)), 0)] if start else []


def _joints(sentence: Sentence) -> list[int]:
    """Where something else may start, with or without punctuation."""
    starts = {clause.span.start for clause in clauses_of(sentence.text)}
    starts.update(at for at, word in enumerate(sentence.words) if word.opens_part)
    starts.update(span.start for key in ("relatives", "turning") for span in sentence.cued(f"openings.{key}"))
    return sorted(starts - {0})


def _after_the_answer(session: Session, asked: Question, sentence: Sentence) -> int:
    """0 when the whole line is an answer, or none of it."""
    said = read_moves(sentence.text)
    for start in _joints(sentence):
        opening = read_moves(sentence.typed(Span(0, start)))
        if head := _answers(session, asked, opening):
            if not has_title_punctuation(said) and is_next_title(session, said):
                return start
            changes, read = read_remark(session, said, {} if opening.content else head)
            is_extended = head[asked.id] in split_answer(changes.answers.get(asked.id, ""))[:-1]
            is_unread = _strange_words(session, changes.answers, read).intersection(sentence.folded[start:])
            is_added = session.draft_with(changes.answers).has_heading_beyond(session.draft_with(head))
            return start if is_added and (is_unread or (is_extended and not _is_listed(read))) else 0
    return 0


def _answers(session: Session, asked: Question, said: Said) -> dict[str, str]:
    """Nothing unless the open question's is among them."""
    if picked := positions_in(said.content, len(asked.options)) if said.content else []:
        return {asked.id: asked.options[picked[0]].value}
    is_nobody = said.has(Move.NOTHING) and not said.content and Kind.PERSON in asked.kinds
    if is_nobody and (bare := bare_answer(session, asked, said)):
        return {asked.id: bare}
    answers = read_remark(session, said, {})[0].answers
    return answers if asked.id in answers else {}


def _strange_words(session: Session, answers: dict[str, str], read: Sentence) -> set[str]:
    """Up to the last word that answered. A relative is somebody else: "mestra, filla d'un metge"."""
    explained = usual_words(read) | own_words(session, answers, read) | read.used
    explained |= positions(read.cued("replies.as-well-as"))
    explained -= {at for at in range(len(read)) if read.is_in(at, "one-person") and read.is_in(at + 1, "of")}
    last = max(read.used, default=0)
    return {read.folded[at] for at in range(last) if at not in explained}


def _is_listed(read: Sentence) -> bool:
    """The things that answered are joined by an "and", a preposition or a bare comma."""
    between = [at for at in range(min(read.used, default=0), max(read.used, default=0)) if at not in read.used]
    between = [at for at in between if not read.is_in(at, "articles")]
    is_joined = any(read.is_in(at, "conjunctions") for at in between) or read.cued("replies.as-well-as")
    return not between or bool(is_joined) or read.is_in(between[0], "prepositions")


def _after_the_subject(session: Session, sentence: Sentence) -> int:
    """The subjects of one work are only listed, so one in a sentence of its own may be another book's."""
    whole = read_description(session, sentence.text)
    for start in _joints(sentence):
        head, tail = read_description(session, sentence.typed(Span(0, start))), Span(start, len(sentence))
        if has_name(head):
            is_added = len(_names(whole)) > len(_names(head)) and _is_sentence(sentence, tail)
            is_placed = _places(whole) - _places(head) and sentence.cued("answering.makers", tail)
            return start if is_added or is_placed else 0
    return 0


def unread_head(session: Session, sentence: Sentence) -> list[Stretch]:
    """Before a first line names its subject, what it denies is no answer, nor is the place where somebody is."""
    whole = read_description(session, sentence.text) if not session.work else {}
    for end in _joints(sentence) if whole else ():
        head, rest = Span(0, end), read_description(session, sentence.typed(Span(end, len(sentence))))
        is_denied = _has_negation(sentence, head) and not sentence.cued("replies.only", head)
        is_placed = _places(whole) - _places(rest) and _names(whole) == _names(rest) and _is_sentence(sentence, head)
        if has_name(rest) and rest != whole and (is_placed or (is_denied and _denies_all(sentence, head))):
            return [Stretch(head, 1)]
    return []


def _denies_all(sentence: Sentence, span: Span) -> bool:
    clauses = [clause.span for clause in clauses_of(sentence.text) if clause.span.start < span.end]
    return all(_has_negation(sentence, clause) for clause in clauses)


def _is_sentence(sentence: Sentence, span: Span) -> bool:
    has_verb = any(is_verb(sentence, at) for at in range(*span))
    return has_verb or bool(talk_in(sentence, span)) or _has_negation(sentence, span)


def _has_negation(sentence: Sentence, span: Span) -> bool:
    return bool(negations(sentence.folded[slice(*span)]) or sentence.cued("replies.nothing", span))


def _places(answers: dict[str, str]) -> set[str]:
    return {value for key, value in answers.items() if key.endswith(".place")}


def _names(answers: dict[str, str]) -> list[str]:
    return [name for key in subject_questions() for name in split_answer(answers.get(key, ""))]
