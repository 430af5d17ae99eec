"""Makes a change to the set, or asks first, naming the headings that come and go."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from assistant.dialogue.doubts import put_back
from assistant.dialogue.revising import changes_text, revise
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.interview.draft import Draft
from assistant.interview.question import NONE
from assistant.interview.topics import ADDED, is_edit
from assistant.marc.heading import Heading
from assistant.messages import say
from assistant.reply import Style


def change_set(session: Session, answers: dict[str, str]) -> None:
    if any(is_edit(key) or key == ADDED for key in answers):
        for heading in set(session.draft.headings) - set(session.draft_with(answers).headings):
            session.is_new(say("common.dropped", heading=heading.display), for_work=True)  # its note would repeat it
        session.answer(answers, _difference("done", session.draft.headings, session.draft_with(answers).headings))
        if session.draft.pending and not session.doubt:
            session.tell(presentation.set_text(session.draft, session.settings.notation), Style.SET)
    else:
        revise(session, answers)


def put_back_change(session: Session, answers: dict[str, str]) -> None:
    text = _difference("asked", session.draft.headings, session.draft_with(answers).headings)
    if not (text or (changes := changes_text(session, answers))):
        session.tell(say("chat.unchanged"))
        return
    put_back(session, text or say("edits.asked.answers", changes=changes), partial(change_set, session, answers))


def undo(session: Session) -> bool:
    """False when there is no answer to undo. Inside an interview, the question that comes back says enough."""
    work, before = session.require_work(), session.draft
    if not work.undo():
        return False
    if (after := work.draft(session.vocabulary, session.settings)).pending == before.pending:
        session.tell(_difference("done", before.headings, after.headings))
    session.advance()
    return True


def dropped_edits(session: Session) -> list[str]:
    """The ids of the edits that dropped a heading."""
    return [key for key, value in session.require_work().answers.items() if is_edit(key) and value == NONE]


def earlier_draft(session: Session) -> Draft:
    """Before the last answer or edit."""
    work = session.require_work()
    earlier = replace(work, answers=work.earlier_answers[-1]) if work.earlier_answers else work
    return earlier.draft(session.vocabulary, session.settings)


def _difference(mood: str, before: Sequence[Heading], after: Sequence[Heading]) -> str:
    old = presentation.quoted([one.display for one in before if one not in after])
    new = presentation.quoted([one.display for one in after if one not in before])
    key = "replace" if old and new else "drop" if old else "add"
    return say(f"edits.{mood}.{key}", old=old, new=new) if old or new else ""
