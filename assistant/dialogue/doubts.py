"""Puts back to the cataloguer what a line does not plainly say. The suggestion is always No."""

from collections.abc import Callable, Sequence
from functools import partial

from assistant.dialogue.commands.parsing import parse_command
from assistant.dialogue.commands.spoken import spoken_command
from assistant.dialogue.replies.corrections import Guess
from assistant.dialogue.replies.evidence import has_evidence
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.settling import is_yes, narrowed, wants_both
from assistant.dialogue.revising import changes_text, revise
from assistant.dialogue.routing import route
from assistant.dialogue.session import Doubt, Session
from assistant.interview.options import described_option, named_option
from assistant.interview.question import DONT_KNOW, EMPTY, NONE, SUGGESTED, Option, Question, join_answer, split_answer
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.personal_names import is_given_name
from assistant.language.yes_no import NO, YES
from assistant.messages import say
from assistant.reply import Style
from assistant.vocabulary.entry import Kind

_ID = "chat.doubt"
_BESIDE = "beside"  # a reply that is no option: keep what was there too
_MOST_CHOICES = 4
_MARKS = (NONE, SUGGESTED, DONT_KNOW)


def put_back(session: Session, text: str, accept: Callable[[], None]) -> None:
    _ask(session, text, [Option(YES, say("common.options.yes"))], [accept])


def offer_part(session: Session, text: str, take: Callable[[str], None]) -> None:
    """Lets the reply to the open doubt say which of its words were meant."""
    session.doubt = session.doubt and session.doubt._replace(text=text, take_part=take)


def put_back_guesses(session: Session, guesses: Sequence[Guess]) -> None:
    """One name that several questions could take is asked about once."""
    if all(Kind.PERSON in guess.question.kinds for guess in guesses):
        # Somebody who is added is not meant for where they are already.
        guesses = [one for one in guesses if split_answer(one.answer) != _given(session, one.question)] or guesses
    if not any(_would_change(session, guess) for guess in guesses):
        session.tell(say("chat.unchanged"))
        return
    first = guesses[0]
    is_declined = fold(first.question.shown(first.typed)) in fold(session.declined)
    if is_declined and read_moves(session.typed).has(Move.REFUSAL):
        session.tell(say("chat.doubt.dropped"), Style.ASIDE)
        return
    rivals = [guess for guess in guesses if guess.typed == first.typed][:_MOST_CHOICES]
    actions: list[Callable[[], None]] = [partial(revise, session, {g.question.id: g.answer}) for g in rivals]
    if len(rivals) == 1 or (session.question and first.question.id == session.question.id):
        is_text = first.question.kinds and first.question.kinds[0] is not Kind.SUBDIVISION
        put_back(session, _wording(session, first), actions[0])
        if is_text and (first.question == session.question or first.question.kinds[0] is Kind.TOPIC):
            offer_part(session, first.typed, partial(_take_part, session, first))
        if session.doubt and first.question.multiple:
            both = join_answer([*_given(session, first.question), first.answer])
            session.doubt.actions[_BESIDE] = partial(
                revise, session, {first.question.id: join_answer(split_answer(both))}
            )
        return
    options = [Option(guess.question.id, guess.question.label) for guess in rivals]
    _ask(session, say("chat.doubt.which", text=first.question.shown(first.typed)), options, actions)


def put_back_unfounded(session: Session, answers: dict[str, str], changes: str) -> bool:
    """True if one of the answers holds typed words with no evidence, and was put back."""
    work, line = session.require_work(), session.sentence(session.typed)
    steps = session.draft.steps
    known = [work.title, *work.answers.values(), *(option.value for step in steps for option in step.question.options)]
    own = set(fold(" ".join([*known, *(heading.display for heading in session.draft.headings)])).split())
    fresh = [(key, text) for key, answer in answers.items() for text in split_answer(answer) if text not in _MARKS]
    fresh = [(key, text) for key, text in fresh if set(fold(text).split()) & set(line.folded) - own]
    draft = session.draft_with(answers if fresh else {})
    questions = {step.question.id: step.question for step in draft.steps}
    for key, text in fresh:
        if not has_evidence(text, question := questions.get(key), line, own, draft.headings):
            shown = answers[key] if session.question and session.question.multiple else text
            wording = _wording(session, Guess(question, shown, answers[key])) if question else ""
            put_back(session, wording or say("chat.doubt.answer", text=text), partial(session.answer, answers, changes))
            return True
    return False


def settle(session: Session, doubt: Doubt, said: Said) -> bool:
    """False when the line is no reply to the doubt, which then lapses."""
    content = session.sentence(said.content)
    is_both = _BESIDE in doubt.actions and wants_both(doubt.question, said, content)
    chosen = _BESIDE if is_both else _chosen(doubt.question, said, session)
    if not chosen and doubt.take_part and (part := narrowed(doubt.text, content)):
        doubt.take_part(part)
        return True
    if chosen in doubt.actions:
        doubt.actions[chosen]()
        if chosen == YES and _says_more(session, doubt, said):
            _take_more(session, f"/add {said.content}" if said.has(Move.ADDITION) else said.content)
    elif said.content and not chosen and not _is_going_back(said):
        return False
    elif chosen or said.content or not said.line or said.has(Move.REFUSAL, Move.NOTHING, Move.UNKNOWN):
        session.tell(say("chat.doubt.dropped"), Style.ASIDE)
        # "no, cap lloc en concret" also answers the question that was open.
        return not (said.has(Move.NOTHING) and said.has(Move.REFUSAL) and session.question)
    else:
        # "D'acord" could agree with the question or with the suggested No.
        session.tell(say("chat.doubt.yes-or-no"), Style.ASIDE)
        session.doubt = doubt
    return True


def _take_part(session: Session, guess: Guess, part: str) -> None:
    revise(session, {guess.question.id: guess.answer.replace(guess.typed, part)})


def _take_more(session: Session, line: str) -> None:
    """After a yes, talk that changes nothing needs no word back."""
    told, draft = len(session.reply.messages), session.draft
    route(session, line)
    if session.draft is draft and not session.doubt and not session.sentence(line).has_written_name and "?" not in line:
        del session.reply.messages[told:]


def _would_change(session: Session, guess: Guess) -> bool:
    after = session.draft_with(answers := {guess.question.id: guess.answer})
    is_same = after.headings == session.draft.headings and after.pending == session.draft.pending
    return guess.question == session.question or not is_same or bool(changes_text(session, answers))


def _given(session: Session, question: Question) -> list[str]:
    values = (split_answer(step.value or "") for step in session.draft.steps if step.question.id == question.id)
    return [value for value in next(values, []) if value not in EMPTY]


def _says_more(session: Session, doubt: Doubt, said: Said) -> bool:
    """ "sí, és un grup" does; "sí, es diu Pla" only repeats what was asked, unless with a forename."""
    sentence = session.sentence(said.content if said.has(Move.YES) else "")
    words = {sentence.folded[at] for at in sentence.telling()}
    fresh = words - set(fold(doubt.question.text).split())
    if (order := spoken_command(sentence.text)) and order.has_pronoun and order.name in ("drop", "add", "change"):
        return False  # "sí, treu-lo" is what was asked
    return bool(fresh) and (fresh == words or any(map(is_given_name, fresh)))


def _is_going_back(said: Said) -> bool:
    parsed = parse_command(said.content)
    return parsed is not None and parsed[0].name == "back"


def _chosen(question: Question, said: Said, session: Session) -> str | None:
    if YES not in (option.value for option in question.options):
        return named_option(question, said.line) or _place_chosen(question, session.sentence(said.content))
    return YES if is_yes(said, session.sentence(said.line)) else named_option(question, said.line)


def _place_chosen(question: Question, sentence: Sentence) -> str | None:
    """The options are questions, each by its id: "al centre d'interès", "en remitentes, él también escribe"."""
    named = [one.value for one in question.options if sentence.spans_of("labels", one.value.partition(".")[2])]
    words = " ".join(sentence.folded[at] for at in sentence.telling())
    return named[0] if len(named) == 1 else described_option(question, words)


def _ask(session: Session, text: str, options: list[Option], actions: list[Callable[[], None]]) -> None:
    refusal = Option(NO, say("common.options.no" if len(options) == 1 else "chat.doubt.neither"))
    question = Question(_ID, text, text, "common.coding", (*options, refusal), suggested=NO)
    session.doubt = Doubt(question, {option.value: action for option, action in zip(options, actions, strict=True)})


def _wording(session: Session, guess: Guess) -> str:
    question, asked = guess.question, session.question
    shown = question.shown(guess.typed)
    if not asked or asked.id != question.id:
        lost = [value for value in _given(session, question) if value not in split_answer(guess.answer)]
        key = "chat.doubt.replace" if lost and question.free else "chat.doubt.change"
        return say(key, label=question.label, text=shown, old=question.shown(join_answer(lost)))
    is_option = set(split_answer(guess.typed)) <= {option.value for option in question.options}
    kind = question.kinds[0] if question.kinds else None
    is_period = question.pattern != Question.pattern
    is_listed = kind in (None, Kind.PLACE) and session.vocabulary.exact(guess.typed, [Kind.PLACE, Kind.SUBDIVISION])
    is_no_name = is_option or is_period or guess.typed.isdecimal() or is_listed
    if is_no_name or kind in (Kind.SUBDIVISION, Kind.TOPIC) or question.topic == "authority.source":
        return say("chat.doubt.answer", text=shown)
    return say("chat.doubt.class" if kind is Kind.CLASS else "chat.doubt.name", text=shown)
