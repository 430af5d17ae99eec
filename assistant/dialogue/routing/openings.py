"""A line that presents a work in the cataloguer's own words starts it, whatever else it says."""

from assistant.asking.recognising import is_question
from assistant.dialogue.routing.between_works import start
from assistant.dialogue.routing.description import Description, description_in
from assistant.dialogue.routing.speech import cued, opens
from assistant.dialogue.routing.subjects import is_of_the_work
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.drafting.work import Work
from assistant.interview.question import SHEETS, split_answer
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.messages import say
from assistant.reply import Style


def take_opening(session: Session, said: Said) -> bool:
    if session.work and not _may_present(session, said):
        return False
    found = description_in(session, said.line)
    if not found or _asks(session, said, found) or (session.work and not _is_another_work(session, said, found)):
        return False
    is_plain = not found.has_head and fold(found.text) == fold(said.line)
    if is_plain and (found.answers == session.work_of(said.line).answers or session.work_of(said.line).foreign):
        return False
    session.tell(say("chat.unused", words=presentation.quoted(found.asides)) if found.asides else "", Style.ASIDE)
    start(session, Work(found.text, found.answers))
    return True


def _may_present(session: Session, said: Said) -> bool:
    sentence = session.sentence(said.line)
    is_reply = said.has(Move.REFUSAL, Move.CORRECTION, Move.YES) or (said.denied and not said.has(Move.NEW_WORK))
    is_choosing = session.question and session.question.id == SHEETS and not said.has(Move.NEW_WORK)
    return not (is_reply or is_choosing) and bool(cued(sentence, "items") or cued(sentence, "about"))


def _is_another_work(session: Session, said: Said, found: Description) -> bool:
    """It is announced as one, or has a subject of its own under another sheet."""
    lead = session.sentence(found.lead)
    if said.has(Move.NEW_WORK):
        return True
    if not found.has_head or is_of_the_work(session, found.answers) or said.has(Move.ADDITION):
        return False
    is_of_other_sheet = set(split_answer(found.answers[SHEETS])).isdisjoint(session.draft.sheets)
    return bool(cued(lead, "announcing")) or (is_of_other_sheet and not session.question)


def _asks(session: Session, said: Said, found: Description) -> bool:
    """About the rules. "Em pots ajudar amb…?" only asks for the set, and a full stop ends no question."""
    sentence = session.sentence(said.line)
    if said.has(Move.NEW_WORK) or cued(session.sentence(found.lead), "helping"):
        return False
    if "?" in said.line or opens(session.sentence(said.content), "asking"):
        return True
    if cued(sentence, "trade"):
        return is_question(said.line, False)
    return not (found.lead or said.line.endswith((".", "!"))) and is_question(said.line, False)
