"""Showing the set, and putting typed headings into it. Each is stored as one more answer, so `back` undoes it."""

from collections.abc import Callable
from functools import partial

from assistant.dialogue.commands.differences import change_set, dropped_edits
from assistant.dialogue.commands.spoken import without_reason
from assistant.dialogue.doubts import offer_part, put_back
from assistant.dialogue.replies.answers import LONGEST_ANSWER
from assistant.dialogue.replies.headings import heading_mentions, is_untranslated
from assistant.dialogue.replies.pointing import pointed_at
from assistant.dialogue.replies.written import heading_within, is_written_as_heading
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.drafting.conversions_text import unconverted_text
from assistant.errors import LemacError
from assistant.interview.question import SUGGESTED, join_answer
from assistant.interview.topics import ADDED, edit_id
from assistant.language.folding import fold
from assistant.language.moves import read_moves
from assistant.messages import say
from assistant.reply import Style
from assistant.vocabulary.entry import Kind

_HEADING_KINDS = (Kind.TOPIC, Kind.CLASS, Kind.NATIONALITY)
_ANSWER_KINDS = (Kind.SUBDIVISION, Kind.PLACE, Kind.NATIONALITY, Kind.CLASS)


def show_set(session: Session, argument: str) -> None:
    session.require_work()
    session.tell(presentation.set_text(session.draft, session.settings.notation))
    session.tell(presentation.notes_text(session.draft.notes))
    session.tell(unconverted_text(session.draft))


def edit(session: Session, argument: str) -> None:
    number, _, text = argument.partition(" ")
    if argument and not number.isdecimal():
        pointed = pointed_at(session.sentence(argument), session.draft.headings)
        number, text = str(pointed[0] + 1) if len(pointed) == 1 else "?", ""
    proposal = session.proposal(number)
    if text := typed_heading(session, text):
        on_evidence(session, text, lambda heading: change_set(session, {edit_id(proposal): heading}))
    else:
        session.reply.prefill = say("chat.edit-line", number=number or 1, heading=proposal.heading)
        session.tell(say("chat.edit-how", line=session.reply.prefill))


def replace_heading(session: Session, old: str, new: str) -> bool:
    """False unless `new` is written as a heading. When `old` names none of the set, adding it is offered."""
    new = typed_heading(session, new) if session.work and old and "--" in new else new
    if not (session.work and old and is_written_as_heading(new, session.vocabulary)):
        return False
    headings = session.draft.headings
    pointed = [at for at, heading in enumerate(headings) if fold(heading.display) == fold(old)]
    pointed = pointed or pointed_at(session.sentence(old), headings)
    if len(pointed) == 1:
        edit(session, f"{pointed[0] + 1} {new}")
    elif pointed:
        session.tell(say("chat.which-to-replace", number=pointed[0] + 1, heading=new), Style.PROBLEM)
    else:
        put_back(session, say("chat.doubt.add-instead", old=old.strip(), text=new), partial(add_as_typed, session, new))
    return True


def add_as_typed(session: Session, heading: str) -> None:
    if dropped := [key for key in dropped_edits(session) if fold(key.partition(":")[2]) == fold(heading)]:
        change_set(session, dict.fromkeys(dropped, SUGGESTED))
        return
    earlier = session.require_work().answers.get(ADDED, "")
    change_set(session, {ADDED: join_answer([*filter(None, [earlier]), heading])})


def typed_heading(session: Session, text: str) -> str:
    if session.require_work().is_authority:
        raise LemacError(say("chat.authority-by-answers"))
    if len(text) > LONGEST_ANSWER:
        raise LemacError(say("chat.not-a-heading"))
    text = without_reason(text) if "--" in text else text
    content = read_moves(text).content
    is_literal = content and (fold(content) == fold(text) or "$" in text)
    return " ".join(text.split()) if is_literal else content


def is_authorised(session: Session, text: str) -> bool:
    """Typed just as a heading is written, it is meant as one."""
    matches = session.vocabulary.exact(text)
    return any(match.entry.name == text and match.entry.kind not in _ANSWER_KINDS for match in matches)


def on_evidence(session: Session, text: str, use: Callable[[str], None]) -> None:
    sentence = session.sentence(text)
    mentions = heading_mentions(sentence, _HEADING_KINDS)
    is_plain = is_written_as_heading(text, session.vocabulary) or is_authorised(session, text)
    if text[0] in '"«“':
        use(text.strip('"«»“”'))
    elif not is_plain and (span := heading_within(sentence)):
        put_back(session, say("chat.doubt.heading", text=sentence.typed(span)), partial(use, sentence.typed(span)))
    elif mentions and all(mention.sure for mention in mentions) and sentence.is_only(m.span for m in mentions):
        use(join_answer([mention.value for mention in mentions]))
    elif is_plain:
        use(text)
    elif sentence.telling() and is_untranslated(text):
        raise LemacError(say("chat.in-catalan", text=text))
    elif sentence.telling() and not sentence.chat():
        term = sentence.text[sentence.words[sentence.telling()[0]].offset :]
        put_back(session, say("chat.doubt.heading", text=term), partial(use, term))
        offer_part(session, term, use)
    else:
        raise LemacError(say("chat.not-a-heading"))
