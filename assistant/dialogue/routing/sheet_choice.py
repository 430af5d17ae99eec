"""The choice of a sheet, for a title that fitted none or was read under the wrong one."""

from dataclasses import replace
from itertools import dropwhile

from assistant.dialogue.remarks import apply, read_remark
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.routing.between_works import look_up_name, start_from, stray_line
from assistant.dialogue.routing.description import description_in, without_talk
from assistant.dialogue.routing.implied import answers_if, hinted_sheet
from assistant.dialogue.routing.subjects import has_name, named_subject, read_for, subject_questions
from assistant.dialogue.routing.titles import (
    is_next_title,
    is_plain_title,
    opens_as_title,
)
from assistant.dialogue.session import Session
from assistant.drafting.understanding import understand
from assistant.interview.options import described_option, is_option_numbers, named_option, option_spans
from assistant.interview.question import SHEETS, Question, split_answer
from assistant.language.clauses import clauses_of, text_of
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.phrases import phrases
from assistant.language.words import Span, tokenise
from assistant.language.yes_no import YES
from assistant.messages import say
from assistant.reply import Style
from assistant.rules import sheet_title
from assistant.sheets import sheet_modules
from assistant.sheets.letters.interview import GENUINE

_CHARACTER = "characters.name"
_BORROWED = "characters.borrowed"
_SCOPE = ("dynasties.subject", "dynasties.royalty")


def choose_sheet(session: Session, question: Question, said: Said) -> None:
    """The line picks one of the five, and the title is read again for it; or it is something else altogether."""
    work, text = session.require_work(), said.content
    described = description_in(session, text)
    understood = described.answers if described else understand(text, session.vocabulary)
    chosen = named_option(question, said.line) or named_option(question, str(said.ordinal or text))
    is_reply = (
        len(session.work_of(text).answers) <= 1
        or not opens_as_title(session, said)
        or _goes_on_about(work.title, said, understood)
    )
    if not chosen and is_reply and not said.has(Move.NEW_WORK):
        chosen = described_option(question, text) or understood.get(SHEETS)
    if chosen:
        said_too = understood if len(understood) > 1 else _named_for(session, chosen, text)
        _read_for_sheets(session, chosen, said_too, None if _only_names_a_sheet(session, question, text) else said)
    elif is_option_numbers(text):
        session.tell(say("chat.not-a-reply"), Style.PROBLEM)
    elif not understood and (hinted := hinted_sheet(session, question, said)):
        _read_for_sheets(session, hinted, {})
        apply(session, *read_remark(session, said, {}))
    elif work.record and understood:
        session.answer(understood)
    elif understood or is_plain_title(session, said) or not work.title or session.vocabulary.exact(text):
        if not work.answers and not work.record:
            session.set_aside()
        if is_next_title(session, said):
            start_from(session, said)
        elif not look_up_name(session, said):
            stray_line(session, said)
    else:
        stray_line(session, said)


def _only_names_a_sheet(session: Session, question: Question, text: str) -> bool:
    """ "a royal house" is not also the royal household of the next question."""
    sentence = session.sentence(text)
    return sentence.is_only(span for option in question.options for span in option_spans(option, sentence.folded))


def _goes_on_about(title: str, said: Said, understood: dict[str, str]) -> bool:
    """Its subject is one that the title names."""
    names = [name for key in subject_questions() for name in split_answer(understood.get(key, ""))]
    words = {word for name in names for word in tokenise(name).folded if word not in phrases("replies.frame")}
    words |= {word.folded for word in tokenise(said.content).words if word.capital and said.line[0].islower()}
    return any(word in words and word not in phrases("openings.subjects") for word in tokenise(title).folded)


def _named_for(session: Session, chosen: str, text: str) -> dict[str, str]:
    """The subject that comes with the choice of a sheet: "d'una nacionalitat, filipins", "és la casa de Wied"."""
    sentence, sheet = session.sentence(text), sheet_modules("interview").get(chosen)
    for key, kind in sheet.NAMES.items() if sheet and len(sentence) > 1 else ():
        if spans := [span for span in known_spans(sentence, [kind]) if not _is_everyday_word(sentence, span)]:
            return {key: sentence.typed(spans[-1])}
    first = without_talk(session, text_of(text, clauses_of(text)[:1]))
    read = read_for(session, first, [chosen]) if sheet and sentence.has_written_name else {}
    return {key: name for key, name in read.items() if key in subject_questions()}


def _is_everyday_word(sentence: Sentence, span: Span) -> bool:
    """ "as far as I can tell" names no Mare de Déu del Far. A name in lower case would end its line."""
    text = sentence.typed(span)
    return text.islower() and span.end < len(sentence) and is_common_word(text)


def change_sheet(session: Session, said: Said) -> bool:
    """ "no, és un personatge de ficció": the title is read again for that sheet. Its words are never a name."""
    asked = session.question.id if session.question else ""
    is_denial = said.has(Move.REFUSAL, Move.CORRECTION) or said.denied
    if not session.work or not (is_denial or asked == GENUINE or asked in subject_questions()):
        return False
    words = fold(said.content).split()
    named = list(dropwhile(lambda word: word in phrases("replies.frame"), words)) or words[-1:]
    chosen = named_subject(session, " ".join(named)).get(SHEETS, "")
    if chosen in session.draft.sheets and asked == GENUINE and not is_denial:
        session.answer({GENUINE: YES})
    elif chosen in session.draft.sheets:
        session.tell(say("chat.unchanged"))
    elif chosen and is_denial:
        session.tell(say("chat.changed", changes=sheet_title(chosen)))
        _read_for_sheets(session, chosen, {})
    else:
        return False
    return True


def _read_for_sheets(session: Session, chosen: str, said_too: dict[str, str], said: Said | None = None) -> None:
    work = session.require_work()
    sheets = [key for key in split_answer(chosen) if key in sheet_modules("interview")]
    read_again = (
        read_for(session, without_talk(session, work.title), sheets) if sheets and not work.is_authority else {}
    )
    unanswered = {key: value for key, value in read_again.items() if key not in work.answers}
    said_too = {key: _as_in_title(name, work.title) if key == _CHARACTER else name for key, name in said_too.items()}
    # "reprèn el personatge de Sòfocles" and "a German royal house" only describe what the title names.
    is_gloss = has_name(said_too) and _is_listed(session, unanswered) and not _is_listed(session, said_too)
    is_gloss = is_gloss or (_BORROWED in said_too and fold(said_too.get(_CHARACTER, "")) not in fold(work.title))
    if is_gloss or (has_name(unanswered) and not has_name(said_too)):
        said_too = {key: value for key, value in said_too.items() if key not in (*subject_questions(), *_SCOPE)}
    answers = unanswered | said_too | {SHEETS: chosen}
    session.answer(answers | (_said_beside(session, answers, said) if said else {}))


def _is_listed(session: Session, answers: dict[str, str]) -> bool:
    return any(session.vocabulary.exact(answers.get(key, ""), [kind]) for key, kind in subject_questions().items())


def _as_in_title(name: str, title: str) -> str:
    """ "l'Ulisses de l'Odissea" only says which Ulisses the title means."""
    words, titled = tokenise(name).words, tokenise(title).folded
    link = next((at for at, word in enumerate(words) if word.folded in phrases("replies.origins")), 0)
    is_gloss = link and words[link - 1].folded in titled and words[-1].folded not in titled
    return name[: words[link - 1].end] if is_gloss else name


def _said_beside(session: Session, answers: dict[str, str], said: Said) -> dict[str, str]:
    """ "és teatre, i en manlleva el personatge" also answers what the sheet is about to ask."""
    work, found = session.require_work(), dict[str, str]()
    sentence = session.sentence(without_talk(session, said.content))
    if named := [at for at in range(len(sentence) - 1) if sentence.is_in(at, "naming-verbs")]:
        name = Said(said.line, frozenset([Move.CORRECTION]), sentence.typed(Span(named[-1], len(sentence))))
        more = answers_if(session, replace(work, answers=work.answers | answers), name)
        found = {key: value for key, value in more.items() if key in subject_questions()}
    while (asked := session.draft_with(answers | found).pending) and not asked.free and asked.id not in found:
        more = answers_if(session, replace(work, answers=work.answers | answers | found), said)
        if asked.id not in more:
            break
        found[asked.id] = more[asked.id]
    return found
