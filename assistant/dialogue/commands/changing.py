"""Listing the answers, and changing one by its letter, its label or its value."""

from assistant.dialogue.commands.differences import put_back_change
from assistant.dialogue.commands.editing import replace_heading
from assistant.dialogue.commands.removals import references
from assistant.dialogue.doubts import put_back_guesses
from assistant.dialogue.remarks import read_remark, take_remark
from assistant.dialogue.replies.answers import read_answer
from assistant.dialogue.replies.corrections import Guess
from assistant.dialogue.replies.known import as_listed
from assistant.dialogue.replies.pointing import answer_named
from assistant.dialogue.revising import revise
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.errors import LemacError
from assistant.interview.draft import Step
from assistant.interview.options import named_option
from assistant.interview.question import join_answer
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.phrases import phrases
from assistant.messages import say
from assistant.reply import Style


def list_answers(session: Session, argument: str) -> None:
    session.require_work()
    session.tell(presentation.answers_text(session.draft))
    session.tell(say("chat.change-hint"), Style.ASIDE)


def change(session: Session, argument: str) -> None:
    """ "canvia b", "canvia lloc Xile", "canvia Brasil per Xile"."""
    session.require_work()
    if not argument:
        list_answers(session, "")
        return
    if any(replace_heading(session, old, new) for old, new in _before_a_heading(session, argument)):
        return
    which, _, value = argument.partition(" ")
    step = step_called(session, which)
    if step and not value:
        session.reopen(step.question)
    elif step and (which != "a" or named_option(step.question, value)):  # not the "a" of "canvia a Xile"
        _change_to(session, step, value)
    elif not (_replacement(session, argument) or _reopen_named(session, argument)):
        raise LemacError(say("chat.no-such-answer", answers=presentation.answers_text(session.draft)))


def _change_to(session: Session, step: Step, value: str) -> None:
    question = step.question
    reading = read_answer(question, session.sentence(read_moves(value).content))
    if answer := named_option(question, value) or (reading and reading.sure and reading.value):
        revise(session, {question.id: as_listed(answer, question, session.vocabulary)})
    elif reading:
        put_back_guesses(session, [Guess(question, reading.value, reading.value)])
    else:
        session.tell(say("chat.not-a-reply"), Style.PROBLEM)
        session.reopen(question)


def _old_and_new(session: Session, argument: str) -> list[tuple[str, str]]:
    """Each way to part "Brasil per Xile"."""
    sentence = session.sentence(argument)
    links = [at for at in range(len(sentence) - 1) if sentence.is_in(at, "replacing")]
    text, words = sentence.text, sentence.words
    return [(text[: words[at].offset], text[words[at + 1].offset :]) for at in links]


def _before_a_heading(session: Session, argument: str) -> list[tuple[str, str]]:
    """The last link before its first subdivision, unless a known form holds that one: "… per Emigració a Cuba--…"."""
    partings = [(old, new) for old, new in _old_and_new(session, argument) if "--" in new or "$" in new]
    known = [(old, new) for old, new in partings if session.vocabulary.exact(new.partition("--")[0])]
    return known[:1] or [(old, new) for old, new in partings if not new[0].islower()][-1:] or partings[:1]


def _replacement(session: Session, argument: str) -> bool:
    """As the correction that it is: "Xile, no Brasil"."""
    partings = _old_and_new(session, argument)
    if not partings:
        return False
    old, new = partings[0]
    if (named := answer_named(session.sentence(old), session.draft.steps)) and not named.values:
        _change_to(session, named.step, new)
        return True
    said = Said(argument, frozenset([Move.CORRECTION]), new, old)
    is_unknown = session.sentence(old).telling() and not (named or references(session, session.sentence(old)))
    if is_unknown and (answers := read_remark(session, said, {})[0].answers):
        put_back_change(session, answers)
        return True
    if take_remark(session, said):
        return True
    if named and named.step.question.free:  # "canvia Comets per Cometes"
        put_back_guesses(session, [Guess(named.step.question, new, join_answer([*named.others, new]))])
    return bool(named and named.step.question.free)


def _reopen_named(session: Session, text: str) -> bool:
    if named := answer_named(session.sentence(text), session.draft.steps):
        session.reopen(named.step.question)
    return named is not None


def step_called(session: Session, which: str) -> Step | None:
    """An answer by its letter, its number or a word of its label."""
    steps = presentation.lettered_steps(session.draft)
    by_number = {str(number): step for number, step in enumerate(steps.values(), 1)}
    word = fold(which)
    # A whole word comes first: "class" is the class of persons, not "Classed as literature".
    parts = (f" {word} ", f" {word}") if len(word) > 2 and word not in phrases("replies.articles") else ()
    labelled = [step for step in steps.values() if word not in fold(step.question.about).split()]
    by_label = (step for part in parts for step in labelled if part in f" {fold(' '.join(step.question.labels))} ")
    return steps.get(word) or by_number.get(word) or next(by_label, None)
