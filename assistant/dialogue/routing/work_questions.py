"""A question that the work in hand answers: what if, what do you advise, could this go in, why is that there."""

from functools import partial

from assistant.dialogue.commands.parsing import command
from assistant.dialogue.doubts import put_back_guesses
from assistant.dialogue.explaining import asked_terms, explanation
from assistant.dialogue.remarks import read_remark, take_remark
from assistant.dialogue.replies.corrections import Guess
from assistant.dialogue.replies.pointing import places_in_set, pointed_at, question_named
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.revising import changes_text, revise
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.interview.question import EMPTY, Question
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.phrases import phrases
from assistant.language.words import tokenise
from assistant.language.yes_no import NO, YES
from assistant.messages import say
from assistant.reply import Style
from assistant.vocabulary.entry import Kind

_SUPPOSING = "moves.anywhere.supposition"


def suppose(session: Session, said: Said) -> bool:
    """ "i si fos a França?" shows the set that would come of it, and changes nothing without a yes."""
    tokens = tokenise(said.content)
    ends = [end for at in range(len(tokens.words)) for _, end in phrases(_SUPPOSING).at(tokens.folded, at)]
    if not (session.work and ends and max(ends) < len(tokens.words)):
        return False
    supposed = Said(said.line, frozenset([Move.CORRECTION]), tokens.text[tokens.words[max(ends)].offset :])
    changes, _ = read_remark(session, supposed, {})
    answers = changes.answers or {guess.question.id: guess.answer for guess in changes.guesses[:1]}
    draft = session.draft_with(answers)
    if draft.headings == session.draft.headings and draft.notes == session.draft.notes:
        return False
    session.tell(say("chat.supposed", changes=changes_text(session, answers)))
    session.tell(presentation.set_text(draft, session.settings.notation))
    session.tell(presentation.notes_text(note for note in draft.notes if note not in session.draft.notes))
    if not session.question:
        session.tell(say("chat.supposed-offer"), Style.ASIDE)
        session.confirmation = partial(revise, session, answers)
    return True


def answer_from_the_work(session: Session, said: Said) -> bool:
    if session.question and session.sentence(said.line).holds("advice"):
        _advise(session, session.question)
    elif session.draft.sheets and not (session.question or session.draft.proposals):
        command("why").run(session, "")
    elif not asked_terms(session.sentence(said.content)):
        if not _explain_set(session, session.sentence(said.content)):
            session.tell(say("chat.question-hint" if session.question else "chat.set-hint"))
    else:
        asks_meaning = session.sentence(said.content).cued("openings.meaning") and not session.question
        return not asks_meaning and (_is_request(session, said) or _is_about_the_work(session, said))
    return True


def _advise(session: Session, question: Question) -> None:
    """ "què em recomanes?" """
    session.tell(explanation(question))
    usual = question.shown(question.suggested or "")
    session.tell(say("chat.usual-answer", answer=usual) if usual else say("chat.no-suggestion"), Style.ASIDE)


def _is_request(session: Session, said: Said) -> bool:
    """ "pots posar-hi Xile?" asks for a change."""
    start = max((end for _, end in phrases("commands.request").at(fold(said.content).split(), 0)), default=0)
    words = tokenise(said.content).words[start:]
    if not start or not words or fold(said.content).split()[start - 1] in phrases("replies.conjunctions"):
        return False
    asked = read_moves(said.content[words[0].offset :])
    return take_remark(session, asked._replace(moves=asked.moves | {Move.CORRECTION}))


def _is_about_the_work(session: Session, said: Said) -> bool:
    """It proposes an answer, or points at a heading or a question of this work."""
    sentence = session.sentence(said.content)
    is_addition = said.has(Move.ADDITION) or sentence.holds("adding") or sentence.is_in(0, "conjunctions")
    if guesses := _proposed(
        session, said._replace(moves=frozenset([Move.ADDITION if is_addition else Move.CORRECTION]))
    ):
        _offer(session, guesses)
    elif places_in_set(sentence, len(session.draft.proposals)) and not session.question:
        return _explain_heading(session, sentence)
    elif session.question and any(word in phrases("replies.borderline") for word in fold(said.line).split()):
        session.tell(explanation(session.question))
    elif session.question and sentence.holds("this"):
        command("why").run(session, "")
    else:
        return (not said.has(Move.THANKS) and _open_named(session, said)) or _explain_set(session, sentence)
    return True


def _explain_set(session: Session, sentence: Sentence) -> bool:
    """ "calen tots dos?", "no hi falta la casa?": the reasons of the heading that it names, or of them all."""
    if session.question or not session.draft.proposals:
        return False
    if len(pointed_at(sentence, session.draft.headings)) == 1:
        return _explain_heading(session, sentence)
    if not sentence.holds("of-the-set"):
        return False
    session.tell(say("chat.set-reasons"), Style.ASIDE)
    command("why").run(session, "")
    return True


def _offer(session: Session, guesses: list[Guess]) -> None:
    """ "això compta com a literatura?" wants the question explained, not a yes put in its mouth."""
    if guesses[0].answer in (YES, NO):
        session.tell(explanation(guesses[0].question))
        session.reopen(guesses[0].question)
    else:
        put_back_guesses(session, guesses)


def _proposed(session: Session, said: Said) -> list[Guess]:
    """Options and known forms that would change the set. Whether it may have a place at all is for the rules to say."""
    changes, _ = read_remark(session, said, {})
    steps = [step for step in session.draft_with(changes.answers).steps if step.question.id in changes.answers]
    guesses = [Guess(step.question, step.value or "", step.value or "") for step in steps]
    guesses += [one for one in changes.guesses if session.vocabulary.exact(one.typed) or not one.question.free]
    blank = [step.question for step in session.draft.steps if step.value in EMPTY]
    return [
        guess
        for guess in guesses
        if not (Kind.PLACE in guess.question.kinds[:1] and guess.question in blank)
        and session.draft_with({guess.question.id: guess.answer}).headings != session.draft.headings
    ]


def _explain_heading(session: Session, sentence: Sentence) -> bool:
    for position in (pointed := pointed_at(sentence, session.draft.headings))[:1]:
        command("why").run(session, str(position + 1))
        session.tell(say("chat.may-drop", number=position + 1), Style.ASIDE)
    return bool(pointed)


def _open_named(session: Session, said: Said) -> bool:
    """ "no hi hauria d'anar el període?" """
    named = question_named(session.sentence(said.content), session.draft.steps)
    if named is None:
        return False
    session.tell(explanation(named.step.question))
    session.reopen(named.step.question)
    return True
