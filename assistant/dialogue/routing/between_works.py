"""The start of a work: from a title or from a name that was looked up. Or a line that starts none."""

from functools import partial

from assistant.dialogue.commands.found_forms import answers_about, show_matches
from assistant.dialogue.doubts import put_back
from assistant.dialogue.remarks import offer_correction
from assistant.dialogue.replies.corrections import is_remark, objects
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.rewording import tell_not_understood
from assistant.dialogue.routing.bare_moves import word_back
from assistant.dialogue.routing.run_on_names import with_names_cut
from assistant.dialogue.routing.speech import is_said
from assistant.dialogue.routing.subjects import is_of_the_work, named_subject, only_names_a_sheet
from assistant.dialogue.routing.titles import (
    bare_name,
    is_farewell,
    is_plain_title,
    names_only_the_work,
    opens_as_title,
    opens_with_a_noun,
    title_in,
)
from assistant.dialogue.session import Session
from assistant.drafting.understanding import understand
from assistant.drafting.work import Origin, Work
from assistant.interview.draft import Draft
from assistant.interview.question import NONE, SHEETS
from assistant.language.denials import retraction_at
from assistant.language.moves import Move, Said
from assistant.messages import say
from assistant.reply import Style
from assistant.vocabulary.entry import Kind


def start_from(session: Session, said: Said) -> None:
    title = title_in(said)
    work = session.work_of(title)
    if not work.answers:
        answers = understand(said.line, session.vocabulary) or named_subject(session, title)
        work = Work(title, answers or only_names_a_sheet(session, session.sentence(title)))
    if work.answers:
        start(session, work)
    else:
        _start_without_sheet(session, work)


def start(session: Session, work: Work) -> None:
    if session.question and session.draft.sheets:
        session.tell(say("chat.other-work"), Style.ASIDE)
    session.start(with_names_cut(session, work))


def _start_without_sheet(session: Session, work: Work) -> None:
    """With strong precedents there is something better to show than the list of sheets."""
    from assistant.drafting.precedents import suggestions

    session.tell(say("chat.not-understood"))
    found = suggestions(work, Draft(), session.vocabulary, session.settings)
    if any(suggestion.strong for suggestion in found):
        work.answers = {SHEETS: NONE}
        work.read = {Origin.TITLE: dict(work.answers)}
    session.start(work)


def look_up_name(session: Session, said: Said) -> bool:
    """A line that is only a name. With a set in hand, a subdivision or a class is rather meant for it."""
    matches = [] if said.moves - {Move.GREETING} or said.denied else bare_name(session, said.content, is_work=False)
    is_for_the_set = matches and matches[0].entry.kind in (Kind.SUBDIVISION, Kind.CLASS) and session.draft.sheets
    is_adjective = matches and matches[0].entry.kind is Kind.NATIONALITY and said.content.islower()
    if not matches or is_for_the_set or (is_adjective and session.draft.sheets == ["letters"]):
        return False
    is_phrase = not matches[0].exact or session.sentence(said.content).is_in(0, "prepositions")
    if session.work and said.content[0].islower() and is_phrase:
        return False
    show_matches(session, matches)
    answers = understand(said.content, session.vocabulary) or answers_about(matches[0].entry, session.vocabulary)
    if any(matches[0].entry.kind in step.question.kinds[:1] for step in session.draft.steps) and not session.question:
        offer_correction(session, said)
    if answers or not session.work:
        session.tell(say("chat.start-offer"), Style.ASIDE)
        session.offer = lambda: session.start(Work(said.content, answers))
        session.named = Work(said.content, answers) if answers and matches[0].exact else None
    return True


def stray_line(session: Session, said: Said) -> None:
    """It fits no sheet and says nothing of the work in hand."""
    sentence = session.sentence(said.content)
    is_talk = len(sentence.chat()) * 4 > len(sentence) or not any(map(str.isalpha, "".join(sentence.unused())))
    has_nothing_to_lose = not (session.draft.sheets or session.draft.proposals or session.question)
    may_start = not session.work or (has_nothing_to_lose and said.line[0].isupper() and not said.moves)
    if (may_start and not is_talk) or is_plain_title(session, said):
        start_from(session, said)
    elif not session.work:
        session.tell(say("chat.next-work"), Style.ASIDE)
    elif _is_courtesy(said, sentence):
        word_back(session, said)
    elif not (is_talk or said.ordinal or is_remark(said)) and _may_be_title(session, said, sentence):
        put_back(session, say("chat.doubt.title", text=title_in(said)), partial(start_from, session, said))
    else:
        tell_not_understood(session, sentence)


def _is_courtesy(said: Said, sentence: Sentence) -> bool:
    """ "perfecte, queda rodó" is; "perfecte, però és a Vilardell" has something to say."""
    is_polite = said.has(Move.THANKS, Move.YES, Move.AGREEMENT, Move.GREETING, Move.HESITATION) and not is_remark(said)
    is_aside = said.has(Move.THANKS) and is_said(sentence) and not understand(said.content, sentence.vocabulary)
    return is_farewell(said) or (is_polite and not objects(said) and (is_aside or not sentence.has_written_name))


def _may_be_title(session: Session, said: Said, sentence: Sentence) -> bool:
    """One that fits no sheet needs a capital or an article to open it, and must not be talk."""
    if names_only_the_work(session, sentence):
        return False
    if len(answers := understand(said.content, session.vocabulary)) > 1 and not session.question:
        return not is_of_the_work(session, answers)
    is_article = sentence.is_in(0, "articles") and len(sentence.telling()) > 1 and not sentence.chat()
    is_marked = (sentence.is_capital(0) or is_article or sentence.has_written_name) and opens_with_a_noun(sentence)
    is_statement = said.line.endswith(".") or retraction_at(sentence.folded)
    return is_marked and opens_as_title(session, said) and not is_statement
