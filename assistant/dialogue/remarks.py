"""Takes what a line says of the work in hand: the open question's answer, a correction, an addition."""

from functools import partial

from assistant.dialogue.doubts import put_back, put_back_guesses
from assistant.dialogue.own_words import repeated
from assistant.dialogue.reading import read_remark as read_remark
from assistant.dialogue.replies.corrections import Changes, Guess
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.passing import covered, usual_words
from assistant.dialogue.replies.pointing import question_named
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.revising import changes_text, revise
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.interview.question import EMPTY, split_answer
from assistant.language.moves import Move, Said, read_moves
from assistant.language.relevance import is_surely_an_aside, sounds_like_an_aside
from assistant.language.words import Span
from assistant.messages import say
from assistant.reply import Style
from assistant.vocabulary.entry import Kind


def take_remark(session: Session, said: Said) -> bool:
    """False when it says nothing of the work, or only might answer the open question."""
    changes, sentence = read_remark(session, said, {})
    changes.guesses = [guess for guess in changes.guesses if guess.question != session.question]
    return apply(session, changes, sentence)


def offer_correction(session: Session, said: Said) -> None:
    """A bare known name is looked up, but may be meant for the work in hand."""
    answers = read_remark(session, said._replace(moves=frozenset([Move.CORRECTION])), {})[0].answers
    before, after = session.draft, session.draft_with(answers)
    changed = [step for step in after.steps if step.question.id in answers and step not in before.steps]
    if not changed or after.headings == before.headings:
        return
    if session.question:
        put_back_guesses(session, [Guess(changed[0].question, said.content, answers[changed[0].question.id])])
        return
    session.tell(say("chat.correct-offer", change=presentation.step_text(changed[0]), name=said.content), Style.ASIDE)
    session.confirmation = partial(revise, session, answers)


def apply(session: Session, changes: Changes, sentence: Sentence) -> bool:
    if not changes.answers:
        if is_worth_asking := bool(changes.guesses) and not _is_only_talk(session, sentence):
            put_back_guesses(session, changes.guesses)
        return is_worth_asking
    read = set(sentence.used)
    sentence.use(repeated(session, changes.answers, sentence))
    sentence.use(_usual(sentence))
    unused, accept = presentation.quoted(sentence.unused()), partial(revise, session, changes.answers)
    is_unasked = session.question is not None and session.question.id not in changes.answers
    is_same = session.draft_with(changes.answers).steps == session.draft.steps
    if is_same and (is_unasked or not session.question) and _says_more(session, sentence):
        return False
    if changes.is_doubtful:
        is_asked_for = session.question is not None and not is_unasked
        return (is_asked_for or not _is_only_talk(session, sentence)) and put_back_doubtful(session, changes.answers)
    is_risky = not is_same and (is_unasked or _overturns(session, changes.answers))
    if is_risky and _is_half_understood(sentence, read, changes):
        put_back(
            session, say("chat.doubt.partly", words=unused, changes=changes_text(session, changes.answers)), accept
        )
        return True
    session.tell(say("chat.unused", words=unused) if unused else "", Style.ASIDE)
    accept()
    if changes.guesses and not session.doubt:
        put_back_guesses(session, changes.guesses)
    return True


def _is_only_talk(session: Session, sentence: Sentence) -> bool:
    """Not worth a question. With thanks, or after a no to the last one, it takes less."""
    said = read_moves(session.typed)
    is_closing = said.has(Move.THANKS) or (session.was_offered and said.has(Move.REFUSAL))
    return is_surely_an_aside(sentence.text) or (is_closing and sounds_like_an_aside(said.line, 0))


def put_back_doubtful(session: Session, answers: dict[str, str]) -> bool:
    changed = [step for step in session.draft_with(answers).steps if step.question.id in answers]
    changed = [step for step in changed if step not in session.draft.steps]
    if len(changed) == 1:
        answer = answers[changed[0].question.id]
        put_back_guesses(session, [Guess(changed[0].question, answer, answer)])
    elif changed:
        text = say("chat.doubt.changes", changes=changes_text(session, answers))
        put_back(session, text, partial(revise, session, answers))
    return bool(changed)


def _usual(sentence: Sentence) -> list[Span]:
    """Nothing is lost with these, unless one is a known form or narrows a place or a time."""
    known = known_spans(sentence, tuple(Kind))
    idle = usual_words(sentence) - covered(sentence, "places") - covered(sentence, "times")
    return [span for at in idle if not any(map((span := Span(at, at + 1)).overlaps, known))]


def _says_more(session: Session, sentence: Sentence) -> bool:
    """Than what the work has already: it holds a name or more than a word, or calls for an answer that is blank."""
    blank = [step for step in session.draft.steps if step.value in EMPTY]
    left = sentence.telling()
    return len(left) > 1 or any(map(sentence.is_written_as_name, left)) or bool(question_named(sentence, blank))


def _overturns(session: Session, answers: dict[str, str]) -> bool:
    """Whether the set would lose a heading through an answer that was not being asked for."""
    steps = [step for step in session.draft.steps if step.question != session.question and step.value not in EMPTY]
    given = [(step.value, answers[step.question.id]) for step in steps if step.question.id in answers and step.value]
    is_replaced = any(not set(split_answer(old)) <= set(split_answer(new)) for old, new in given)
    return is_replaced and session.draft.has_heading_beyond(session.draft_with(answers))


def _is_half_understood(sentence: Sentence, read: set[int], changes: Changes) -> bool:
    """A name is left over, or words of the clauses that were read: one is enough beside a name that no list has."""
    clauses, left = {sentence.clause_of[at] for at in read}, sentence.telling()
    has_name = any(at and sentence.is_capital(at) and not sentence.words[at].follows_stop for at in left)
    return has_name or sum(sentence.clause_of[at] in clauses for at in left) > (not changes.unlisted_words)
