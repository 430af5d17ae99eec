"""Decides what a line is when it is no command: a reply, a question, a heading, a name or a new work."""

import re

from assistant.dialogue import presentation
from assistant.dialogue.asking.answering import answer_question
from assistant.dialogue.asking.recognising import is_question
from assistant.dialogue.commands.library import show_matches
from assistant.dialogue.commands.records import take_pasted
from assistant.dialogue.message import Message, Style
from assistant.dialogue.options import described_option, is_option_numbers, named_option, yes_or_no
from assistant.dialogue.replies import read_reply
from assistant.dialogue.session import Session
from assistant.dialogue.understanding import understand
from assistant.dialogue.work import LONGEST_LINE, Work
from assistant.errors import LemacError
from assistant.knowledge import read_toml
from assistant.marc.notation import read_field
from assistant.messages import say
from assistant.sheets import sheet_modules
from assistant.sheets.core.draft import Step
from assistant.sheets.core.question import Question, split_answer
from assistant.sheets.core.running import SHEETS
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.folding import fold, tidy
from assistant.vocabulary.matcher import Match
from assistant.vocabulary.nearness import Nearness

_MOST_NAME_WORDS = 4
_RECORD_START = re.compile(r'\s*(?:<[?\w]|\[?\s*\{\s*"|=?LDR\b|\d{5}[a-z]{2})')
_DISPLAY_HEADING = re.compile(r"\w[).]? ?-- ?\w")
_ARTICLE = re.compile(r"(?i)(?:els|les|los|las|the) ")


def route(session: Session, line: str) -> None:
    question = session.question
    takes_headings = question is not None and question.kinds[:1] in ((Kind.TOPIC,), (Kind.CLASS,))
    if not takes_headings and _is_marc(line, may_be_display=not (question and Kind.PLACE in question.kinds)):
        take_pasted(session, line)
        return
    if len(line) > LONGEST_LINE:
        raise LemacError(say("chat.too-long", limit=LONGEST_LINE))
    text = tidy(line.replace("\n", "; ") if question and question.multiple else line)
    if step := _lettered_step(session, text):
        session.reopen(step.question)
    elif question is None:
        _without_question(session, text)
    elif question.id == SHEETS:
        _choosing_sheet(session, question, text)
    else:
        _with_question(session, question, text)


def _lettered_step(session: Session, text: str) -> Step | None:
    """Under a question, "s" and "n" mean yes and no."""
    letter = text.lower().removesuffix(")")
    if session.question and (len(letter) != 1 or not letter.isalpha() or yes_or_no(letter)):
        return None
    return presentation.lettered_steps(session.draft).get(letter)


def _is_marc(text: str, *, may_be_display: bool) -> bool:
    lines = text.splitlines()[:50]
    if _RECORD_START.match(text) or any(read_field(line) for line in lines):
        return True
    is_asked = "?" in text or is_question(text[:LONGEST_LINE], False)
    return may_be_display and not is_asked and any(_DISPLAY_HEADING.search(line) for line in lines)


def _with_question(session: Session, question: Question, text: str) -> None:
    is_option = named_option(question, text) is not None
    if not is_option and (_answer_rule_question(session, text) or _start_other_work(session, question, text)):
        return
    given = read_reply(question, text, session.vocabulary, session.draft.sheets)
    if given:
        settled = {step.question.id.partition(":")[0] for step in session.draft.steps if step.answered}
        session.answer({key: value for key, value in given.items() if key == question.id or key not in settled})
    elif matches := session.vocabulary.exact(text):
        show_matches(session, matches)
    elif not _correct(session, text):
        is_subdivision = question.kinds[:1] == (Kind.SUBDIVISION,) and not is_option_numbers(text)
        session.tell(say("chat.unknown-subdivision" if is_subdivision else "chat.not-a-reply"), Style.PROBLEM)


def _choosing_sheet(session: Session, question: Question, text: str) -> None:
    """The line picks one of the five, and the title is read again for it; or it is something else altogether."""
    work = session.require_work()
    chosen = named_option(question, text)
    if not chosen and len(understand(text, session.vocabulary)) <= 1 and "?" not in text:
        chosen = described_option(question, text)
    if chosen:
        sheets = [key for key in split_answer(chosen) if key in sheet_modules("interview")]
        read_again = understand(work.title, session.vocabulary, sheets) if sheets and not work.is_authority else {}
        session.answer({key: value for key, value in read_again.items() if key not in work.answers} | {SHEETS: chosen})
    elif is_option_numbers(text):
        session.tell(say("chat.not-a-reply"), Style.PROBLEM)
    elif work.record and (understood := understand(text, session.vocabulary)):
        session.answer(understood)
    else:
        if not work.answers and not work.record:
            session.set_aside()
        _without_question(session, text)


def _without_question(session: Session, text: str) -> None:
    if not any(letter.isalpha() for letter in text) or (" " not in text and yes_or_no(fold(text) or "-")):
        session.tell(say("chat.set-hint" if session.draft.proposals else "chat.next-work"), Style.ASIDE)
        return
    if _answer_rule_question(session, text) or (_is_correction(text) and _correct(session, text)):
        return
    understood = understand(text, session.vocabulary)
    matches = _bare_name(session, text, is_work=bool(understood))
    if matches:
        show_matches(session, matches)
        session.tell(say("chat.start-offer"), Style.ASIDE)
        session.offer = lambda: session.start(Work(text, understood or _about(session, matches[0])))
        return
    if not understood:
        session.tell(say("chat.not-understood"))
    session.start(Work(text, understood))


def _bare_name(session: Session, text: str, *, is_work: bool) -> list[Match]:
    """The forms for a line that is only a name. "Els Romanov", with its article, is a title."""
    if is_work and _ARTICLE.match(text):
        return []
    if exact := session.vocabulary.exact(text):
        # "Epistolari" and "Goigs" are titles before they are subdivisions.
        return [] if is_work and exact[0].entry.kind in (Kind.SUBDIVISION, Kind.TOPIC) else exact
    if is_work or len(text.split()) > _MOST_NAME_WORDS:
        return []
    return [match for match in session.vocabulary.find(text, limit=5) if match.nearness <= Nearness.NEIGHBOUR]


def _about(session: Session, match: Match) -> dict[str, str]:
    """The answers for a work about a form that was looked up."""
    for key, module in sheet_modules("interview").items():
        for question_id, kind in module.NAMES.items():
            if kind is match.entry.kind:
                return understand(match.entry.name, session.vocabulary, [key]) | {
                    SHEETS: key,
                    question_id: match.entry.name,
                }
    return {}


def _answer_rule_question(session: Session, text: str) -> bool:
    if not is_question(text, session.rule_answer is not None):
        return False
    answer = answer_question(text, session.vocabulary, session.rule_answer)
    if (
        not answer.rules
        and answer.answer is None
        and not session.question
        and len(understand(text, session.vocabulary)) > 1
    ):
        return False
    session.rule_answer = answer
    session.tell(answer.text)
    return True


def _start_other_work(session: Session, question: Question, text: str) -> bool:
    """A new title typed over an open question starts its work. The one in hand stays in the history."""
    names = {name for module in sheet_modules("interview").values() for name in module.NAMES}
    is_open_ended = question.kinds[:1] in ((Kind.TOPIC,), (Kind.CLASS,)) or (question.free and not question.kinds)
    if is_open_ended or len(text.split()) < 3 or _is_correction(text) or session.vocabulary.exact(text):
        return False
    understood = understand(text, session.vocabulary)
    work = session.require_work()
    if question.id in names and set(split_answer(understood.get(SHEETS, ""))) & set(session.draft.sheets):
        return False
    if all(fold(work.answers.get(key, "")) == fold(value) for key, value in understood.items() if key in names):
        return False
    session.tell(say("chat.other-work"), Style.ASIDE)
    session.start(Work(text, understood))
    return True


def _is_correction(text: str) -> bool:
    return any(f"{fold(text)} ".startswith(f"{opening} ") for opening in read_toml("cues/replies")["corrections"])


def _correct(session: Session, text: str) -> bool:
    """Takes a sentence that answers other questions than the open one: "no, és a Bèlgica"."""
    if not session.work or not session.draft.sheets or " " not in text:
        return False
    values = {step.question.id: step.value for step in session.draft.steps}
    understood = understand(text, session.vocabulary, session.draft.sheets)
    changes = {key: value for key, value in understood.items() if key != SHEETS and values.get(key, value) != value}
    if changes:
        session.answer(changes)
    if changes and session.question:
        changed = presentation.answers_line(session.draft, lambda step: step.question.id in changes)
        session.reply.messages.insert(0, Message(say("chat.understood", answers=changed)))
    return bool(changes)
