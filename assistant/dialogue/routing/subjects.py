"""What a few words say of a work's subject, when they name none that a title reader would take."""

from collections.abc import Callable

from assistant.dialogue.commands.found_forms import answers_about
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.session import Session
from assistant.drafting.understanding import understand
from assistant.interview.question import SHEETS, split_answer
from assistant.interview.titles.result import UNREAD
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.phrases import phrases, table_keys
from assistant.language.words import Span
from assistant.messages import message_table
from assistant.sheets import SHEET_KEYS, sheet_modules
from assistant.sheets.letters.interview import GENUINE
from assistant.vocabulary.entry import Kind

_PEOPLES = "nationalities"
_MOST_BEFORE = 2  # telling words before the sheet's own, besides what the thing is


def subject_questions() -> dict[str, Kind]:
    """The questions that name a work's subject."""
    return {key: kind for module in sheet_modules("interview").values() for key, kind in module.NAMES.items()}


def has_name(answers: dict[str, str]) -> bool:
    return not answers.keys().isdisjoint(subject_questions())


def is_of_the_work(session: Session, answers: dict[str, str]) -> bool:
    """They name no subject but that of the work in hand."""
    own = session.require_work().answers
    return all(fold(answers[key]) == fold(own.get(key, "")) for key in subject_questions() if key in answers)


def named_subject(session: Session, text: str) -> dict[str, str]:
    """For a line that only says which sheet ("cartes", "una dinastia") or whom ("Els senegalesos")."""
    article, _, name = text.partition(" ")
    if fold(article) in phrases("replies.articles") and (found := session.vocabulary.exact(name)):
        return answers_about(found[0].entry, session.vocabulary) if article[0].isupper() or not session.work else {}
    words = fold(text).split()
    words = words[1:] if words and words[0] in phrases("replies.indefinite") else words
    return next(({SHEETS: key} for key in SHEET_KEYS if " ".join(words) in message_table(f"{key}.sheet")["names"]), {})


def sheet_said(sentence: Sentence) -> tuple[str, Span] | None:
    """The first sheet that the words speak of: "una casa reinante", "made up characters"."""
    table = "openings.subjects"
    found = [(span, key) for key in table_keys(table) for span in sentence.cued(f"{table}.{key}")]
    return next(((key, span) for span, key in sorted(found) if not sentence.is_negated(span)), None)


def read_description(session: Session, text: str) -> dict[str, str]:
    """As a title; else for the sheet that it speaks of, whose interview asks for the name."""
    return session.remembered(("description", text), lambda: _read(session, session.sentence(text)))


def only_names_a_sheet(session: Session, sentence: Sentence) -> dict[str, str]:
    """ "Cartes a la meva germana" has nothing else that tells. As a title it may be a novel's, so that is asked."""
    sheet, span = sheet_said(sentence) or ("", sentence.whole)
    others = sentence.telling([span, *sentence.cued("openings.items")])
    if not sheet or not all(sentence.is_in(at, "one-person") or sentence.is_in(at, "some-people") for at in others):
        return {}
    doubts = {GENUINE: UNREAD} if sheet == "letters" and others and sentence.is_capital(0) else {}
    return read_for(session, sentence.text, [sheet]) | {SHEETS: sheet} | doubts


def read_for(session: Session, text: str, sheets: list[str]) -> dict[str, str]:
    """For sheets that the text gave no cue for, so a name that no list has must be written as one, and whole."""
    return _without_names(
        session,
        understand(text, session.vocabulary, sheets),
        lambda name, kind: _is_unwritten(session, text, name, kind),
    )


def _read(session: Session, sentence: Sentence) -> dict[str, str]:
    if answers := understand(sentence.text, session.vocabulary):
        return _without_names(
            session, answers, lambda name, kind: kind is Kind.CHARACTER and _is_epithet(sentence, name)
        )
    said = sheet_said(sentence)
    if (named := named_subject(session, sentence.text)) or not said:
        return named or _of_a_people(session, sentence)
    sheet, span = said
    own = sentence.cued("openings.items") + sentence.cued(f"openings.subjects.{sheet}")
    others = sentence.telling([*own, *known_spans(sentence, [Kind.PLACE])])
    answers = read_for(session, sentence.text, [sheet])
    if span in sentence.cued("openings.letters"):  # its reader has found a look-alike, or could not tell whose they are
        is_sent = span.start <= min(others, default=0) + _MOST_BEFORE and sentence.cued("openings.somebodys")
        return answers | {SHEETS: sheet} if is_sent else only_names_a_sheet(session, sentence)
    # With a name, the sheet's reader has had its reasons: "restauració de l'ermita de la Mare de Déu del Far".
    is_named = any(map(sentence.is_written_as_name, others)) or has_name(answers)
    is_aside = is_named or sum(at < span.start for at in others) > _MOST_BEFORE
    return {} if is_aside and span not in sentence.cued("openings.corresponding") else answers | {SHEETS: sheet}


def _of_a_people(session: Session, sentence: Sentence) -> dict[str, str]:
    """ "va de polacos", "xinesos escampats per tot el món": the first thing that it speaks of is a people."""
    first = min(sentence.telling(sentence.cued("openings.items")), default=0)
    spans = [span for span in known_spans(sentence, [Kind.NATIONALITY]) if span.start == first]
    is_noun = spans and (sentence.folded[spans[0].end - 1].endswith("s") or sentence.folded[first - 1] == "the")
    answers = read_for(session, sentence.text, [_PEOPLES]) if is_noun else {}
    return answers | {SHEETS: _PEOPLES} if has_name(answers) else {}


def _without_names(
    session: Session, answers: dict[str, str], is_made_up: Callable[[str, Kind], bool]
) -> dict[str, str]:
    names = {
        key
        for key, kind in subject_questions().items()
        for name in split_answer(answers.get(key, ""))
        if (name in phrases("replies.frame") or not session.vocabulary.exact(name, [kind])) and is_made_up(name, kind)
    }
    return {key: value for key, value in answers.items() if key not in names and not (names and key.endswith(".kind"))}


def _is_unwritten(session: Session, text: str, name: str, kind: Kind) -> bool:
    """ "una advocació del Berguedà" and "un personaje inventado, en tirada numerada" name nobody."""
    if kind is Kind.ADVOCATION:
        return fold(name) not in fold(text)
    return name.islower() and kind is not Kind.PERSON and all(map(is_common_word, name.split()))


def _is_epithet(sentence: Sentence, name: str) -> bool:
    """The last word of "personatges inventats"."""
    ends = [span.end for span in sentence.cued("openings.subjects.characters") if span.end - span.start == 1]
    return (
        name.islower() and any(sentence.folded[end : end + 1] == [fold(name)] for end in ends) and is_common_word(name)
    )
