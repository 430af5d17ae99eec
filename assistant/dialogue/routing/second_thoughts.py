"""A line that corrects itself is read as it was meant, and its slip reaches no heading."""

from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.slips import apologies, mended
from assistant.dialogue.routing.speech import is_spoken_text
from assistant.dialogue.routing.subjects import has_name, read_description
from assistant.dialogue.session import Session
from assistant.language.moves import Move, read_moves
from assistant.language.words import Span


def as_meant(session: Session, line: str) -> str | None:
    """None when the line takes nothing back."""
    if not is_spoken_text(line):
        return None
    sentence = session.sentence(line)
    for apology in apologies(sentence):
        adds = read_moves(sentence.typed(Span(apology.end, len(sentence)))).has(Move.ADDITION)
        if not adds and (meant := mended(sentence, apology) or _said_anew(session, sentence, apology)):
            return meant
    return None


def _said_anew(session: Session, sentence: Sentence, apology: Span) -> str | None:
    """The second half alone, if it answers all that the first did, and otherwise."""
    halves = sentence.text[: sentence.words[apology.start - 1].end], sentence.text[sentence.words[apology.end].offset :]
    first, second = (_answers(session, half) for half in halves)
    return halves[1] if first and first.keys() <= second.keys() and first != second else None


def _answers(session: Session, text: str) -> dict[str, str]:
    said = read_moves(text)
    if not session.work:
        answers = read_description(session, said.content)
        return answers if has_name(answers) else {}
    changes, read = read_remark(session, said, {})
    is_subject = read.is_in(max(read.used, default=len(read)) + 1, "finite-verbs")  # "el notari era el pare"
    return {} if changes.is_doubtful or is_subject or set(read.telling()) - usual_words(read) else changes.answers
