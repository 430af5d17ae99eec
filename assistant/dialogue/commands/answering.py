"""Moving about an interview: back, why, I don't know."""

from assistant.dialogue.commands.differences import undo
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.drafting.work import Origin
from assistant.errors import LemacError
from assistant.interview.question import DONT_KNOW, SUGGESTED
from assistant.messages import message_table, say
from assistant.reply import Style
from assistant.rules import rule, ruling


def back(session: Session, argument: str) -> None:
    work = session.require_work()
    if work.reopened and (work.earlier_answers or not session.draft.pending):
        work.reopened = ""
        session.advance()
    elif undo(session):
        return
    elif displaced := session.displaced:
        session.tell(say("chat.reopened", title=displaced.label))
        session.start(displaced)
        session.displaced = None
    else:
        # Nothing has been answered by hand, so the way back leads to what was read from the title.
        steps = session.draft.steps
        open_id = session.question.id if session.question else ""
        position = next((n for n, step in enumerate(steps) if step.question.id == open_id), len(steps))
        earlier = [step for step in steps[:position] if step.answered]
        if not earlier:
            raise LemacError(say("chat.nothing-before"))
        session.reopen(earlier[-1].question)


def why(session: Session, argument: str) -> None:
    """Why the open question is asked, or why a heading is proposed."""
    if session.question and not argument:
        has_own = "why" in message_table(base := session.question.topic)
        session.tell(say(f"{base}.why") if has_own else _reason(session.question.rule))
        return
    work = session.require_work()
    proposals = [session.proposal(argument)] if argument else session.draft.proposals
    headings: dict[str, list[str]] = {}
    for proposal in proposals:
        headings.setdefault(proposal.rule, []).append(proposal.heading.display)
    headings = headings or {note.rule: [] for note in session.draft.notes if note.rule}
    reasons = ["\n".join([*(f"▸ {one}" for one in under), _reason(rule_id)]) for rule_id, under in headings.items()]
    session.tell("\n\n".join(reasons) or say("common.no-sheet"))
    if read := presentation.answers_line(session.draft, lambda step: work.origin(step) is Origin.TITLE):
        session.tell(say("chat.read-in-title", answers=read), Style.ASIDE)


def _reason(rule_id: str) -> str:
    """Without the rule's stock examples, which are of another work and may look like a verdict on this one."""
    applied = rule(rule_id)
    rulings = [say("chat.ruling", text=ruling(number)) for number in applied.rulings]
    return "\n".join([f"{applied.title} ({applied.citation})", applied.explanation, *rulings])


def dont_know(session: Session, argument: str) -> None:
    if not session.question:
        raise LemacError(say("chat.no-question"))
    session.answer({session.question.id: DONT_KNOW})


def accept_all(session: Session, argument: str) -> None:
    session.answer({step.question.id: SUGGESTED for step in session.draft.assumed if not step.question.optional})
