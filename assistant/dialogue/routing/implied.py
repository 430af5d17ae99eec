"""A remark that takes a step for granted: "són goigs" after a bare name, "to their families" after a vague title."""

from dataclasses import replace

from assistant.dialogue.replies.corrections import is_remark, read_changes
from assistant.dialogue.routing.subjects import subject_questions
from assistant.dialogue.session import Session
from assistant.drafting.understanding import understand
from assistant.drafting.work import Work
from assistant.interview.draft import Draft
from assistant.interview.options import described_option
from assistant.interview.question import SHEETS, Question
from assistant.language.moves import Move, Said
from assistant.language.personal_names import is_given_name
from assistant.language.yes_no import YES
from assistant.sheets import SHEET_KEYS
from assistant.sheets.letters.correspondents import ADDRESSEES
from assistant.sheets.letters.interview import GENUINE


def answers_if(session: Session, work: Work, said: Said) -> dict[str, str]:
    """What the line would answer of a work that is not in hand."""
    draft = work.draft(session.vocabulary, session.settings)

    def redraft(answers: dict[str, str]) -> Draft:
        if not answers:
            return draft
        return replace(work, answers=work.answers | answers).draft(session.vocabulary, session.settings)

    return read_changes(said, session.sentence(said.content), redraft, draft.pending, (), {}).answers


def is_about_named(session: Session, named: Work, said: Said) -> bool:
    """Whether the line goes on about the name that was just looked up, which was then a title."""
    points_back = session.sentence(said.content).holds("anaphors")
    if (said.has(Move.NEW_WORK) and not points_back) or (session.work and is_remark(said)):
        return False
    if len(understand(said.content, session.vocabulary)) > 1 and not session.sentence(said.content).holds("copulas"):
        return False
    answers = answers_if(session, named, said)
    if answers:
        return answers.keys().isdisjoint(subject_questions()) and not _is_another_name(session, said)
    return not session.work and session.sentence(said.content).is_in(0, "remark-openings")


def _is_another_name(session: Session, said: Said) -> bool:
    return said.content[0].isupper() and bool(session.vocabulary.exact(said.content))


def takes_them_for_real(session: Session, said: Said) -> bool:
    """Whoever says to whom the letters were written does not think them a literary form."""
    work = session.require_work()
    return ADDRESSEES in answers_if(session, replace(work, answers=work.answers | {GENUINE: YES}), said)


def hinted_sheet(session: Session, question: Question, said: Said) -> str | None:
    """The sheet that a word of the title points to, if the line answers one of its questions."""
    work = session.require_work()
    sheet = described_option(question, work.title)
    is_reply = said.line[0].islower() or is_given_name(said.content.partition(" ")[0])
    if sheet is None or sheet not in SHEET_KEYS or not is_reply:
        return None
    read = understand(work.title, session.vocabulary, [sheet]) | {SHEETS: sheet}
    return sheet if answers_if(session, replace(work, answers=read), said) else None
