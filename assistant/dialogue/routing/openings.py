"""A line that presents a work in the cataloguer's own words starts it, whatever else it says."""

from assistant.asking.answering import answer_question
from assistant.asking.recognising import is_question
from assistant.dialogue.explaining import asked_terms
from assistant.dialogue.routing.between_works import start
from assistant.dialogue.routing.description import Description, description_in
from assistant.dialogue.routing.speech import opens, talk_in
from assistant.dialogue.routing.subjects import has_name, is_of_the_work
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.drafting.work import Work
from assistant.interview.question import SHEETS, split_answer
from assistant.language.clauses import clauses_of, text_of
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.relevance import aside_weight
from assistant.messages import say
from assistant.reply import Style


def take_opening(session: Session, said: Said) -> bool:
    if session.work and not _may_present(session, said):
        return False
    found = description_in(session, said.line)
    if not found or _asks(session, said, found):
        return False
    if session.work and not _is_another_work(session, said, found):
        return not session.draft.proposals and _completes(session, session.work, found)
    is_plain = not found.has_head and fold(found.text) == fold(said.line)
    if is_plain and (found.answers == session.work_of(said.line).answers or session.work_of(said.line).foreign):
        return False
    if _asks_besides(session, said):
        session.tell(answer_question(said.line, session.vocabulary).text)
    elif found.asides:
        session.tell(say("chat.unused", words=presentation.quoted(found.asides)), Style.ASIDE)
    start(session, Work(found.text, found.answers))
    return True


def _may_present(session: Session, said: Said) -> bool:
    sentence, question = session.sentence(said.line), session.question
    is_reply = said.has(Move.REFUSAL, Move.CORRECTION) or (question and (said.has(Move.YES) or question.id == SHEETS))
    is_described = sentence.cued("openings.items") or sentence.cued("openings.about")
    return (said.has(Move.NEW_WORK) or not is_reply) and bool(is_described)


def _is_another_work(session: Session, said: Said, found: Description) -> bool:
    """It is announced as one, or is under another sheet. "El pròleg parla de…" only goes on about this one."""
    if said.has(Move.NEW_WORK):
        return True
    lead = session.sentence(read_moves(found.lead).content)
    announcing = session.sentence(found.lead).cued("openings.announcing")
    others = lead.telling([*lead.cued("openings.announcing"), *lead.cued("openings.handling")])
    if not found.has_head or lead.cued("openings.relatives") or opens(session.sentence(found.text), "this-work"):
        return False
    is_of_other_sheet = set(split_answer(found.answers[SHEETS])).isdisjoint(session.draft.sheets)
    is_named = not is_of_the_work(session, found.answers)
    if announcing and len(others) <= 1 and not said.has(Move.ADDITION):
        return is_named or (is_of_other_sheet and not session.question)
    return is_named and is_of_other_sheet and not (session.question or others or talk_in(lead))


def _completes(session: Session, work: Work, found: Description) -> bool:
    """The work in hand was only "unes cartes", and this is its description in full."""
    is_same_sheet = found.answers[SHEETS] == work.answers.get(SHEETS)
    if not (found.has_head and is_same_sheet and has_name(found.answers)) or has_name(work.answers):
        return False
    session.answer(found.answers)
    return True


def _asks_besides(session: Session, said: Said) -> bool:
    """ "Tinc un llibre sobre els Tudor. El deixo en ordre directe?" does both, and neither is dropped."""
    last = session.sentence(text_of(said.line, clauses_of(said.line)[1:]))
    is_unmarked = last.cued("openings.trade") or (opens(last, "asking") and not opens(last, "relatives"))
    is_asked = ("?" in said.line or is_unmarked) and last.telling() and not last.cued("openings.helping")
    return bool(is_asked and answer_question(said.line, session.vocabulary).rules)


def _asks(session: Session, said: Said, found: Description) -> bool:
    """About the rules. "Em pots ajudar amb…?" only asks for the set, and a full stop ends no question."""
    sentence = session.sentence(said.line)
    if said.has(Move.NEW_WORK) or session.sentence(found.lead).cued("openings.helping"):
        return False
    if opens(session.sentence(said.content), "asking"):
        return True
    if "?" in said.line:
        last = session.sentence(text_of(said.line, clauses_of(said.line)[-1:]))
        return not (found.lead and opens(last, "what-to-do") and not asked_terms(last))
    if sentence.cued("openings.trade"):
        return is_question(said.line, False) and aside_weight(said.line.partition(found.text)[2]) <= 0
    return not (found.lead or said.line.endswith((".", "!"))) and is_question(said.line, False)
