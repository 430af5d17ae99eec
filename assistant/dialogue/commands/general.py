"""Help, the rules, the tutor, the settings, and leaving."""

from assistant.dialogue.asking.answering import answer_question
from assistant.dialogue.asking.browsing import browse
from assistant.dialogue.commands.parsing import all_commands
from assistant.dialogue.message import Style
from assistant.dialogue.options import described_option
from assistant.dialogue.session import Session
from assistant.dialogue.setting_names import describe_settings, setting_called
from assistant.errors import LemacError
from assistant.messages import say, set_language
from assistant.settings import save_setting
from assistant.sheets import SHEET_KEYS
from assistant.sheets.core.interview import option_from
from assistant.sheets.core.question import Question


def show_help(session: Session, argument: str) -> None:
    lines = [f"{command.usage}: {command.summary}" for command in all_commands()]
    session.tell("\n".join([say("chat.help"), "", *lines]))


def ask(session: Session, argument: str) -> None:
    session.rule_answer = answer_question(argument, session.vocabulary, session.rule_answer)
    session.tell(session.rule_answer.text)


def rules(session: Session, argument: str) -> None:
    session.tell(browse(sheet_called(argument)))


def learn(session: Session, argument: str, seed: int | None = None) -> None:
    from assistant.tutor.session import TutorSession

    session.tutor = TutorSession(session.vocabulary, session.settings, seed, sheet_called(argument))
    session.tell(session.tutor.opening())


def settings(session: Session, argument: str) -> None:
    typed, _, value = argument.partition(" ")
    if not value:
        session.tell(describe_settings(session.settings, setting_called(typed) if typed else None))
        session.tell(say("chat.settings-hint"), Style.ASIDE)
        return
    name = setting_called(typed)
    session.settings = session.settings.changed(name, value)
    set_language(session.settings.interface_language())
    session.tell(describe_settings(session.settings, name))
    session.refresh()
    try:
        save_setting(name, value)
    except LemacError as error:
        session.tell(say("chat.setting-not-saved", cause=error), Style.PROBLEM)


def leave(session: Session, argument: str) -> None:
    session.finished = True


def sheet_called(text: str) -> str | None:
    """A sheet by its key or by a word for it; None for no text."""
    if not text or text in SHEET_KEYS:
        return text or None
    options = tuple(option_from(key, f"{key}.sheet") for key in SHEET_KEYS)
    if key := described_option(Question("", "", "", "", options), text):
        return key
    raise LemacError(say("chat.no-such-sheet", name=text, allowed=", ".join(SHEET_KEYS)))
