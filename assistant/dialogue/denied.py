"""A line that says that something is wrong, but not plainly what is right."""

from dataclasses import replace

from assistant.dialogue.commands.spoken import spoken_command
from assistant.dialogue.own_words import repeated
from assistant.dialogue.remarks import apply, read_remark
from assistant.dialogue.replies.answers import role_at
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.pointing import answer_named, question_named
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.revising import changes_text, revise, without
from assistant.dialogue.session import Session
from assistant.interview.question import DONT_KNOW, EMPTY, NONE, SUGGESTED, join_answer, split_answer
from assistant.language.denials import retraction_at
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.phrases import phrases
from assistant.language.yes_no import negations
from assistant.messages import say
from assistant.sheets.letters.correspondents import ADDRESSEES, WRITERS
from assistant.vocabulary.entry import Kind


def take_denial(session: Session, said: Said) -> bool:
    return _keep_both(session, said) or _take_back(session, said) or _tell_of_addressee(session, said)


def take_lost_comma(session: Session, said: Said) -> bool:
    """ "no son suïssos", when nobody said that they were, has probably lost its comma."""
    sentence = session.sentence(said.line)
    noes = [at for at in range(len(sentence) - 2) if sentence.folded[at] == "no" != sentence.folded[at + 1]]
    start = noes[0] if noes else None
    if not session.work or start is None or sentence.words[start + 1].opens_clause:
        return False
    is_stated = sentence.is_in(start + 1, "copulas") or sentence.folded[start + 1] in ("it", "its", "they")
    if not is_stated or read_moves(sentence.text[: sentence.words[start].offset]).content:
        return False
    affirmed = read_moves(f"no,{sentence.text[sentence.words[start].end :]}")
    changes, rest = read_remark(session, affirmed, {})
    steps = [step for step in session.draft.steps if step.question.id in changes.answers]
    is_restated = said.denied and not affirmed.denied  # "no són suïssos, són suecs"
    if is_restated or not steps or not changes_text(session, changes.answers) or rest.unused():
        return False
    is_contrasted = bool(affirmed.denied) and answer_named(session.sentence(affirmed.denied), steps) is not None
    if not (is_contrasted or any(step.question.kinds for step in steps)):
        return False
    return apply(session, replace(changes, is_doubtful=changes.is_doubtful or not is_contrasted), rest)


def swap_parties(session: Session, said: Said) -> bool:
    """ "és al revés", or "és en Miquel qui escriu" of the addressee."""
    values = {step.question.id: step.value or "" for step in session.draft.steps if step.value not in (None, NONE)}
    if not (WRITERS in values and ADDRESSEES in values):
        return False
    sentence = session.sentence(said.content)
    cues = sentence.cued("replies.reversed")
    is_reversed = cues and not any(sentence.folded[at] in ("jo", "yo") for at in sentence.chat(cues))
    if not (is_reversed or _addressee_writes(sentence, said, values)):
        return False
    revise(session, {WRITERS: values[ADDRESSEES], ADDRESSEES: values[WRITERS]})
    return True


def _addressee_writes(sentence: Sentence, said: Said, values: dict[str, str]) -> bool:
    writers, addressees = (set(fold(values[key]).split()) for key in (WRITERS, ADDRESSEES))
    named = [at for at in range(len(sentence)) if sentence.folded[at] in writers ^ addressees]
    if not named or said.has(Move.ADDITION) or sentence.has_negation or ";" in values[ADDRESSEES]:
        return False
    is_all_known = all(sentence.folded[at] in writers | addressees for at in sentence.telling())
    is_subject = sentence.folded[named[0]] in addressees and role_at(sentence, named[0]) != ADDRESSEES
    is_sent = any(sentence.folded[at] in writers and role_at(sentence, at) == ADDRESSEES for at in named[1:])
    return is_all_known and is_subject and (sentence.holds("writing") or is_sent)


def _tell_of_addressee(session: Session, said: Said) -> bool:
    """ "l'Anna era mestra", of the one who gets the letters, is understood and changes nothing."""
    sentence = session.sentence(said.content)
    classes = known_spans(sentence, [Kind.CLASS])
    if not (classes and sentence.addressees.intersection(sentence.folded[: classes[0].start])):
        return False
    session.tell(say("chat.class-of-addressee"))
    return True


def _keep_both(session: Session, said: Said) -> bool:
    """ "no en comptes de Brasil, tots dos", when the last line has put one thing for another."""
    work, sentence = session.require_work(), session.sentence(said.line)
    is_not_instead = any(
        phrases("moves.denial.instead").at(sentence.folded, at + 1) for at in negations(sentence.folded)
    )
    if not (work.earlier_answers and (is_not_instead or (sentence.holds("both") and said.has(Move.REFUSAL)))):
        return False
    both = {
        step.question.id: join_answer(split_answer(join_answer([old, step.value])))
        for step in session.draft.steps
        if step.question.multiple
        and step.value
        and (old := work.earlier_answers[-1].get(step.question.id, NONE)) != step.value
        and old not in (*EMPTY, SUGGESTED, DONT_KNOW)
    }
    if both:
        revise(session, both)
    return bool(both)


def _is_only_talk(session: Session, said: Said, sentence: Sentence) -> bool:
    """ "sense l'Anna no hi hauria llibre" and "així no hi ha suecs, gràcies" take nothing back."""
    if said.denied and not said.has(Move.THANKS):
        return False
    is_pleased = said.has(Move.THANKS, Move.YES) and not said.has(Move.CORRECTION, Move.REFUSAL)
    named = [at for span in repeated(session, {}, sentence) for at in range(*span)]
    clause = sentence.clause_of[named[0]] if named else None
    others = [at for at in sentence.telling() if sentence.clause_of[at] == clause and at not in named]
    return is_pleased or sentence.is_in(0, "without") or len(set(others) - usual_words(sentence)) > 1


def _take_back(session: Session, said: Said) -> bool:
    """ "no són hondurenys" and "el lloc està malament" say which answer is wrong, but not the right one."""
    sentence = session.sentence(said.denied or said.content)
    is_denied = bool(said.denied or retraction_at(sentence.folded)) or sentence.has_negation
    steps = [step for step in session.draft.steps if step.question != session.question]
    if is_denied or sentence.holds("wrong"):
        named = answer_named(sentence, steps)
    else:
        named = question_named(sentence, steps) if said.has(Move.CORRECTION, Move.ADDITION) else None
    if named is None or _is_only_talk(session, said, sentence):
        return False
    says_none = not named.values and (sentence.folded[0] == "no" or sentence.folded[-1] == "no") and len(sentence) <= 3
    emptied = without(named) if named.values or says_none else {}
    if emptied:
        revise(session, emptied)
    has_another = said.denied and not named.others and not phrases("commands.reasons").at(fold(said.content).split(), 0)
    has_another = has_another and not spoken_command(said.line)
    if has_another or not emptied:
        session.reopen(named.step.question)
    return True
