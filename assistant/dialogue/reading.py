"""Reads a line for what it says of the work in hand, clause by clause, and doubts what it holds only in passing."""

from copy import copy
from dataclasses import replace
from functools import partial

from assistant.dialogue.own_words import name_words, repeated, said_in_passing
from assistant.dialogue.replies.corrections import Changes, is_remark, objects, read_changes
from assistant.dialogue.replies.forms import FORMS
from assistant.dialogue.replies.passing import cited, glosses
from assistant.dialogue.replies.pointing import answer_named
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.wrapping import wrapping
from assistant.dialogue.revising import without
from assistant.dialogue.session import Session
from assistant.dialogue.weighing import is_doubtful, without_undoing
from assistant.interview.question import DONT_KNOW
from assistant.language.clauses import Clause, clauses_of, text_of
from assistant.language.moves import Move, Said
from assistant.language.words import Span, positions

Read = tuple[Changes, Sentence]


def read_remark(session: Session, said: Said, given: dict[str, str]) -> Read:
    """Several steps of routing ask, so a line is read once for each state of the work. Each gets its own copy."""
    key = (said, tuple(given.items()), session.question)
    changes, sentence = session.remembered(key, partial(_read, session, said, given))
    copied = copy(sentence)
    copied.used = set(sentence.used)
    return replace(changes, answers=dict(changes.answers), guesses=list(changes.guesses)), copied


def _read(session: Session, said: Said, given: dict[str, str]) -> Read:
    """The clauses that plainly say something go first. What only the others hold is doubtful."""
    aside = glosses(session.sentence(said.content), session.sentence(said.denied))
    aside += [clause for clause in _of_the_slip(session, said) if clause not in aside]
    changes, sentence = _read_without(session, said, given, aside)
    if aside and changes.answers == given and not (changes.guesses or given):
        changes, sentence = _read_without(session, said, given, [])
        return replace(changes, is_doubtful=True), sentence
    if _is_courtesy(session, said) and not (changes.answers and _is_stated(said, sentence)):
        return _as_courtesy(session, said, changes, sentence)
    if changes.answers == given:
        return changes, sentence
    changes = without_undoing(session, said, changes, sentence)
    if not changes.answers:
        return changes, sentence
    is_unsure = is_doubtful(session, said, changes, sentence)
    if is_unsure and given:
        return Changes(dict(given)), session.sentence(said.content)
    if not (passing := said_in_passing(session, changes, sentence)):
        return replace(changes, is_doubtful=is_unsure), sentence
    plain, rest = _read_without(session, said, given, aside + passing)
    is_answer_lost = session.question and session.question.id in changes.answers.keys() - plain.answers.keys()
    if plain.answers and not (is_answer_lost or said_in_passing(session, plain, rest)):
        return replace(plain, is_doubtful=is_doubtful(session, said, plain, rest)), rest
    return replace(changes, is_doubtful=True), sentence


def _of_the_slip(session: Session, said: Said) -> list[Clause]:
    """After a correction, the clauses that only name what the work had: "lo de California era otro libro"."""
    if not said.has(Move.CORRECTION) or said.has(Move.ADDITION):
        return []
    sentence = session.sentence(said.content)
    own = positions(repeated(session, {}, sentence))
    names = {at for at in range(len(sentence)) if sentence.is_written_as_name(at)}
    first_new = min(names - own, default=len(sentence))
    later = (clause for clause in clauses_of(said.content) if clause.span.start > first_new)
    named = [(clause, names.intersection(range(*clause.span))) for clause in later]
    return [
        clause
        for clause, words in named
        if words and words <= own and any(sentence.is_in(at, "verbs") for at in range(*clause.span))
    ]


def _is_courtesy(session: Session, said: Said) -> bool:
    """Whoever is pleased with a finished set and objects to nothing wants nothing changed: "fa goig, gràcies"."""
    return said.has(Move.THANKS, Move.AGREEMENT) and not (session.question or is_remark(said) or objects(said))


def _as_courtesy(session: Session, said: Said, changes: Changes, sentence: Sentence) -> Read:
    """What it seems to change is put back. With thanks, only a new name is worth that."""
    unread, is_thanks = session.sentence(said.content), said.has(Move.THANKS)
    telling = name_words(session, changes, sentence) if is_thanks else sentence.used
    is_new = telling - positions(repeated(session, {}, unread)) or not (is_thanks or changes.answers)
    return (replace(changes, is_doubtful=True), sentence) if is_new else (Changes(), unread)


def _is_stated(said: Said, sentence: Sentence) -> bool:
    """It follows "és" or "parla de". Beside thanks, the line says nothing else."""
    first = min(sentence.used, default=0)
    has_verb = any(sentence.is_in(at, "finite-verbs") for at in range(first))
    is_led = has_verb or sentence.is_stated(Span(first, first + 1))
    return is_led and (sentence.is_only([]) or not said.has(Move.THANKS))


def _read_without(session: Session, said: Said, given: dict[str, str], aside: list[Clause]) -> Read:
    """The sentence is the whole line's, with the words of those clauses unused."""
    if not aside:
        return _read_words(session, said, given)
    kept = [clause for clause in clauses_of(said.content) if clause not in aside]
    changes, part = _read_words(session, said._replace(content=text_of(said.content, kept)), given)
    places = [at for clause in kept for at in range(*clause.span)]
    sentence = session.sentence(said.content)
    sentence.used = {places[at] for at in part.used}
    spans = tuple(Span(places[start], places[end - 1] + 1) for start, end in changes.asked_spans)
    return replace(changes, asked_spans=spans), sentence


def _read_words(session: Session, said: Said, given: dict[str, str]) -> Read:
    """When a line is doubtful, it is read again without the words that repeat the work or only wrap an answer."""
    changes, sentence = _read_passing_over(session, said, given, set())
    if changes.answers and said.has(Move.UNKNOWN) and (asked := session.draft_with(changes.answers).pending):
        # "un de sol, però no en diu el nom"
        changes.answers |= {asked.id: DONT_KNOW} if asked.id.endswith("-names") else {}
    if changes.answers and said.denied:
        changes.answers = _without_denied(session, said, changes.answers) | changes.answers
    if changes.answers:
        return changes, sentence
    if not sentence.has_negation and (echoed := positions(repeated(session, {}, sentence))):
        again, rest = _read_passing_over(session, said, given, echoed)
        if again.answers and not rest.telling():
            return again, rest
    return _unwrapped(session, said, changes, sentence) or (changes, sentence)


def _unwrapped(session: Session, said: Said, changes: Changes, sentence: Sentence) -> Read | None:
    asked = session.question
    spans = next((guess.spans for guess in changes.guesses if guess.question == asked), ())
    if asked is None or asked.topic in FORMS or not (spans or asked.free):
        return None
    if not (passed := wrapping(asked, spans, sentence)):
        return None
    again, rest = _read_passing_over(session, said, {}, passed)
    clauses = {rest.clause_of[at] for at in rest.used - passed}
    if again.answers and clauses.isdisjoint(rest.clause_of[at] for at in rest.telling()):
        rest.used -= passed
        return again, rest
    return (again, sentence) if again.guesses and again.guesses[0].question == asked else None


def _read_passing_over(session: Session, said: Said, given: dict[str, str], passed: set[int]) -> Read:
    work, sentence = session.require_work(), session.sentence(said.content)
    sentence.used = passed | cited(sentence)
    if passed and not sentence.telling():
        return Changes(), sentence
    before = work.earlier_answers[-1] if work.earlier_answers else work.answers
    latest = [key for key, value in work.answers.items() if before.get(key) != value]
    changes = read_changes(said, sentence, session.draft_with, session.question, latest, given)
    sentence.used -= cited(sentence)
    return changes, sentence


def _without_denied(session: Session, said: Said, answers: dict[str, str]) -> dict[str, str]:
    """ "no va de pastors, és general" answers one question and takes back the answer to another."""
    steps = [step for step in session.draft_with(answers).steps if step.answered and step.question.free]
    named = answer_named(session.sentence(said.denied), steps)
    return without(named) if named and named.values and not said.has(Move.ADDITION) else {}
