"""Once a question has its answer, the rest of the line adds to the set unasked only if all its words are read."""

from assistant.dialogue.own_words import own_words
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.stretches import Stretch
from assistant.dialogue.session import Session
from assistant.language.clauses import clauses_of
from assistant.language.moves import Move, read_moves
from assistant.language.words import Span


def unread_tail(session: Session, sentence: Sentence) -> list[Stretch]:
    """Such as that of "un devocionari que era entre els llibres de teatre", however little it sounds like one."""
    asked, said = session.question, read_moves(sentence.text)
    if not asked or said.denied or said.has(Move.CORRECTION, Move.ADDITION, Move.HESITATION, Move.QUESTION):
        return []
    starts = {clause.span.start for clause in clauses_of(sentence.text)}
    starts.update(span.start for span in sentence.cued("openings.relatives"))
    for start in sorted(starts - {0}):
        head = read_remark(session, read_moves(sentence.typed(Span(0, start))), {})[0].answers
        if asked.id in head:
            changes, read = read_remark(session, said, {})
            is_unread = _strange_words(session, changes.answers, read).intersection(sentence.folded[start:])
            is_added = is_unread and session.draft_with(changes.answers).has_heading_beyond(session.draft_with(head))
            return [Stretch(Span(start, len(sentence)), 0)] if is_added else []
    return []


def _strange_words(session: Session, answers: dict[str, str], read: Sentence) -> set[str]:
    """Up to the last word that answered. A relative is somebody else: "mestra, filla d'un metge"."""
    explained = usual_words(read) | own_words(session, answers, read) | read.used
    explained -= {at for at in range(len(read)) if read.is_in(at, "one-person") and read.is_in(at + 1, "of")}
    last = max(read.used, default=0)
    return {read.folded[at] for at in range(last) if at not in explained}
