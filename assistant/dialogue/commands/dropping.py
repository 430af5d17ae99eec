"""Dropping headings and putting them back. Each is stored as one more answer, so `back` undoes it."""

from assistant.dialogue.commands.adding import add
from assistant.dialogue.commands.differences import change_set, dropped_edits, earlier_draft, put_back_change, undo
from assistant.dialogue.commands.removals import Removal, headings_removal, removal
from assistant.dialogue.replies.pointing import pointed_at, wordings
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.errors import LemacError
from assistant.interview.question import SUGGESTED
from assistant.language.folding import fold
from assistant.language.moves import Move
from assistant.messages import say
from assistant.reply import Style


def drop(session: Session, argument: str) -> None:
    """A heading, a part of one, or the answer that gave it: "treu el segle"."""
    if not argument or (argument.isdecimal() and len(argument) < 3):
        _drop_numbered(session, argument)
    elif found := removal(session, argument):
        remove(session, found)
    else:
        unused = session.sentence(argument).unused()
        session.tell(say("chat.not-in-set", words=presentation.quoted(unused)) if unused else "")
        _drop_numbered(session, "?")


def remove(session: Session, found: Removal) -> None:
    if found.needed:
        session.tell(say("chat.still-needed", label=found.needed.label), Style.ASIDE)
        session.reopen(found.needed)
    elif not found.answers:
        session.tell(say("edits.no-such-part"))
    else:
        (change_set if found.is_sure else put_back_change)(session, found.answers)


def _drop_numbered(session: Session, number: str) -> None:
    """If it has to ask which, the next line may say just that."""
    session.begun = frozenset([Move.REMOVAL])
    remove(session, headings_removal([session.proposal(number)]))
    session.begun = frozenset()


def has_just_dropped(session: Session) -> bool:
    earlier = earlier_draft(session)
    return not (session.question or earlier.pending) and earlier.has_heading_beyond(session.draft)


def dropped_named(session: Session, text: str) -> list[str]:
    """The ids of the edits that dropped the headings which have these words."""
    words = wordings(session.sentence(text))
    return [
        key for key in dropped_edits(session) if any(some <= set(fold(key.partition(":")[2]).split()) for some in words)
    ]


def restore(session: Session, argument: str) -> None:
    """What was dropped last, or the heading named."""
    sentence = session.sentence(argument)
    sentence.use(sentence.cued("commands.taken-out"))
    words, named = wordings(sentence), dropped_named(session, argument)
    lost = [
        set(fold(one.display).split()) for one in earlier_draft(session).headings if one not in session.draft.headings
    ]
    if not named and any(not words or any(some <= heading for some in words) for heading in lost):
        undo(session)
    elif keys := named or ([] if words else dropped_edits(session)):
        change_set(session, {keys[-1]: SUGGESTED})
    elif words and pointed_at(session.sentence(argument), session.draft.headings):
        session.tell(say("chat.unchanged"))
    elif words:
        add(session, argument)
    elif not undo(session):
        raise LemacError(say("chat.nothing-dropped"))
