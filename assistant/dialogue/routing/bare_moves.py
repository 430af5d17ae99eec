"""Lines that name nothing: yes, no, "no ho diu", a greeting, a hesitation."""

from functools import partial

from assistant.dialogue.commands.parsing import command
from assistant.dialogue.doubts import put_back
from assistant.dialogue.explaining import follow_up
from assistant.dialogue.replies.forms import CHARACTER_FORM
from assistant.dialogue.replies.pointing import answer_named
from assistant.dialogue.revising import revise, without
from assistant.dialogue.session import Session
from assistant.interview.options import described_option, option_spans
from assistant.interview.question import DONT_KNOW, EMPTY, NONE, Question
from assistant.language.moves import Move, Said, read_moves
from assistant.language.yes_no import NO, YES
from assistant.messages import say
from assistant.reply import Style
from assistant.vocabulary.entry import Kind

# The first of these that a line makes gets the word back.
_WORD_BACK = {
    Move.THANKS: "chat.welcome",
    Move.CORRECTION: "chat.what-is-wrong",
    Move.REFUSAL: "chat.what-is-wrong",
    Move.ADDITION: "chat.what-is-missing",
    Move.HESITATION: "chat.no-hurry",
    Move.GREETING: "chat.hello",
}


def take_bare_move(session: Session, said: Said) -> None:
    question = session.question
    if said.has(Move.NEW_WORK) and question and question.free and _is_only_another(session, said):
        # To "Quin autor?", "un altre" may only be another author.
        put_back(session, say("chat.doubt.new"), partial(command("new").run, session, ""))
    elif said.has(Move.NEW_WORK):
        command("new").run(session, "")
    elif question and (answer := bare_answer(session, question, said)):
        session.answer({question.id: answer})
    elif question and said.has(Move.YES, Move.AGREEMENT):
        session.tell(follow_up(question) or say("chat.no-suggestion"), Style.ASIDE)
    elif question and said.has(Move.REFUSAL, Move.NOTHING) and not said.has(Move.CORRECTION, Move.HESITATION):
        session.tell(say("chat.needed" if said.has(Move.NOTHING) else "chat.what-then"), Style.ASIDE)
    elif question and not said.moves:
        session.tell(say("chat.not-a-reply"), Style.PROBLEM)
    elif said.has(Move.UNKNOWN) and not session.work and len((work := session.work_of(said.line)).answers) > 1:
        session.start(work)  # "un epistolario de Eulogia Carrascosa y no sé si…"
    elif emptied := _said_to_be_none(session, said):
        revise(session, emptied)
    else:
        word_back(session, said)


def _is_only_another(session: Session, said: Said) -> bool:
    first = session.sentence(said.line.partition(",")[0])
    return first.is_only([]) and not first.cued("moves.item")


def _said_to_be_none(session: Session, said: Said) -> dict[str, str]:
    """ "cap lloc en concret", after the set."""
    named = answer_named(session.sentence(said.line), session.draft.steps) if said.has(Move.NOTHING) else None
    return without(named) if named else {}


def bare_answer(session: Session, question: Question, said: Said) -> str | None:
    """What the moves alone answer. "No, espera" answers nothing."""
    if said.has(Move.UNKNOWN):
        return DONT_KNOW
    if session.declined and not said.has(Move.NOTHING) and said.has(Move.REFUSAL):
        return None  # that no was to the doubt
    if said.has(Move.REFUSAL, Move.NOTHING):
        is_taking_back = said.has(Move.CORRECTION, Move.HESITATION) and not said.has(Move.NOTHING, Move.FILLER)
        is_taking_back = is_taking_back and not said.line.lower().rstrip(".! ").endswith("no")
        return None if is_taking_back else _negative(question, said)
    if said.has(Move.YES) and (affirmed := described_option(question, YES)) and not question.free:
        return affirmed
    if not said.has(Move.YES, Move.AGREEMENT) or _is_still_looking(said):
        return None
    # "Sí" to "Se centra en algun aspecte?" does not take the suggested "No".
    if not said.has(Move.AGREEMENT) and follow_up(question) and question.suggested in EMPTY:
        return None
    return session.suggested_answer(question) or (YES if question.accepts(YES) and not question.free else None)


def _is_still_looking(said: Said) -> bool:
    """ "sí, un moment" is, unlike "mmm, sí"."""
    opens_with_yes = read_moves(said.line.partition(" ")[0]).has(Move.YES)
    return said.has(Move.HESITATION) and (opens_with_yes or not said.has(Move.YES))


def _negative(question: Question, said: Said) -> str | None:
    values = [option.value for option in question.options]
    if NO in values:
        return NO
    if question.topic == CHARACTER_FORM and (direct := [value for value in values if "," not in value]):
        return direct[0]  # it has no surname
    words = ["no", "cap", "res"] if said.has(Move.NOTHING) else ["no"]
    meant = [one.value for one in question.options if any(option_spans(one, [word]) for word in words)]
    if meant := [value for value in meant if value != NONE]:
        return meant[0]
    if said.has(Move.NOTHING) and question.kinds[:1] == (Kind.SUBDIVISION,) and NONE not in values:
        return question.suggested and DONT_KNOW  # "de tot una mica": what is assumed is said
    is_refusing_another = not said.has(Move.NOTHING) and len(values) > 2 and question.suggested != NONE
    return NONE if NONE in values and not (is_refusing_another and question.suggested) else None


def word_back(session: Session, said: Said) -> None:
    key = next((key for move, key in _WORD_BACK.items() if said.has(move)), "chat.all-right")
    if key in ("chat.what-is-wrong", "chat.what-is-missing") and not session.work:
        key = "chat.all-right"
    session.begun = said.moves & {Move.CORRECTION, Move.REFUSAL, Move.ADDITION}
    text = say(key)
    if not session.question and key not in ("chat.what-is-wrong", "chat.what-is-missing", "chat.no-hurry"):
        text += f" {say('chat.still-here' if session.draft.proposals else 'chat.next-work')}"
    session.tell(text)
