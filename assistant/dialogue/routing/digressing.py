"""Takes the digressions out of a spoken line before anything reads it, and says what became of them."""

from assistant.dialogue.remarks import put_back_doubtful, read_remark
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.stretches import Stretch
from assistant.dialogue.routing import route
from assistant.dialogue.routing.between_works import start
from assistant.dialogue.routing.cuts import SURE, cuts_in, text_without
from assistant.dialogue.routing.subjects import read_description
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.interview.titles.result import UNREAD
from assistant.language.moves import read_moves
from assistant.language.yes_no import negations
from assistant.messages import say
from assistant.reply import Message, Style
from assistant.vocabulary.entry import Kind


def take_to_the_point(session: Session, line: str) -> bool:
    """False when the line does not digress."""
    if not (cuts := cuts_in(session, line)):
        return False
    sentence = session.sentence(line)
    point = text_without(sentence, cuts)
    work, has_sheet, told = session.work, bool(session.draft.sheets), len(session.reply.messages)
    fuller = text_without(sentence, [cut for cut in cuts if cut.chance >= SURE or _denies(sentence, cut)])
    lost = _lost(session, point, fuller, is_opening=not work)
    route(session, point)
    if session.named and not has_sheet:
        start(session, session.named)  # with talk around it, a bare name is no look-up
    if work and session.work is not work:
        lost = _lost(session, point, fuller, is_opening=True)
    is_worth_asking = session.work and not session.doubt and session.draft_with(lost).has_heading_beyond(session.draft)
    if not (is_worth_asking and put_back_doubtful(session, lost)):
        _tell_unused(session, [sentence.typed(cut.span) for cut in cuts], told)
    return True


def _lost(session: Session, point: str, fuller: str, *, is_opening: bool) -> dict[str, str]:
    """The answers that the line would have given with its less sure digressions."""
    if fuller == point:
        return {}
    lean, full = (
        read_description(session, text) if is_opening else read_remark(session, read_moves(text), {})[0].answers
        for text in (point, fuller)
    )
    return {key: value for key, value in full.items() - lean.items() if value != UNREAD}


def _tell_unused(session: Session, texts: list[str], place: int) -> None:
    """Only those that name something, and before the rest of the reply."""
    sentences = map(session.sentence, texts)
    if telling := [one.text for one in sentences if one.has_written_name or known_spans(one, tuple(Kind))]:
        unused = say("chat.unused", words=presentation.quoted(telling))
        session.reply.messages.insert(place, Message(unused, Style.ASIDE))


def _denies(sentence: Sentence, cut: Stretch) -> bool:
    return bool(negations(sentence.folded[slice(*cut.span)]))
