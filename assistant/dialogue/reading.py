"""Reads a line for what it says of the work in hand, clause by clause, and doubts what it holds only in passing."""

from collections.abc import Iterable
from copy import copy
from dataclasses import replace
from functools import partial

from assistant.dialogue.replies.answers import FORMS
from assistant.dialogue.replies.choices import echoes
from assistant.dialogue.replies.corrections import Changes, is_remark, read_changes
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.passing import covered, glosses, passing_clauses, usual_words
from assistant.dialogue.replies.pointing import answer_named
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.revising import without
from assistant.dialogue.session import Session
from assistant.interview.options import option_spans
from assistant.interview.question import DONT_KNOW, Question, split_answer
from assistant.language.clauses import Clause, clauses_of, text_of
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind

Read = tuple[Changes, Sentence]
_NAMES = (Kind.ADVOCATION, Kind.DYNASTY, Kind.CHARACTER, Kind.PERSON, Kind.RULER, Kind.PLACE)


def read_remark(session: Session, said: Said, given: dict[str, str]) -> Read:
    """Several steps of routing ask, so a line is read once for each state of the work. Each gets its own copy."""
    key = (said, tuple(given.items()), session.question)
    changes, sentence = session.remembered(key, partial(_read, session, said, given))
    copied = copy(sentence)
    copied.used = set(sentence.used)
    return replace(changes, answers=dict(changes.answers), guesses=list(changes.guesses)), copied


def repeated(session: Session, answers: dict[str, str], sentence: Sentence) -> list[Span]:
    """The words that only name what the work has or had: nothing of them is lost."""
    drafts = session.draft, session.draft_with(answers)
    texts = [
        step.question.wording_of(value)
        for draft in drafts
        for step in draft.steps
        for value in split_answer(step.value or "")
    ]
    own = set(fold(" ".join([*texts, *(heading.display for heading in drafts[1].headings)])).split())
    spans = [Span(at, at + 1) for at in sentence.telling() if sentence.folded[at] in own]
    for span in known_spans(sentence, tuple(Kind)):
        forms = [fold(match.entry.name).split() for match in sentence.vocabulary.exact(sentence.typed(span))]
        spans += [span] if any(map(own.issuperset, forms)) else []
    return spans


def _read(session: Session, said: Said, given: dict[str, str]) -> Read:
    """The clauses that plainly say something go first. What only the others hold is doubtful."""
    aside = glosses(session.sentence(said.content))
    changes, sentence = _read_without(session, said, given, aside)
    if aside and changes.answers == given and not (changes.guesses or given):
        changes, sentence = _read_without(session, said, given, [])
        return replace(changes, is_doubtful=True), sentence
    if changes.answers == given:
        return changes, sentence
    if _is_courtesy(session, said):
        unread = session.sentence(said.content)
        fresh = sentence.used - _positions(repeated(session, {}, unread))
        if not (fresh and sentence.is_only([]) and sentence.is_stated(Span(min(fresh), max(fresh)))):
            has_name = any(map(sentence.is_written_as_name, fresh))
            return (replace(changes, is_doubtful=True), sentence) if has_name else (Changes(), unread)
    if not (passing := _passing(session, changes, sentence)):
        return changes, sentence
    plain, rest = _read_without(session, said, given, aside + passing)
    if plain.answers and not _passing(session, plain, rest):
        return plain, rest
    return replace(changes, is_doubtful=True), sentence


def _is_courtesy(session: Session, said: Said) -> bool:
    """Whoever thanks for a finished set and objects to nothing wants nothing changed: "fa goig, gràcies"."""
    objects = any(word in phrases("replies.objecting") for word in fold(said.line).split())
    return said.has(Move.THANKS) and not (session.question or is_remark(said) or objects)


def _read_without(session: Session, said: Said, given: dict[str, str], aside: list[Clause]) -> Read:
    """The sentence is the whole line's, with the words of those clauses unused."""
    if not aside:
        return _read_words(session, said, given)
    kept = [clause for clause in clauses_of(said.content) if clause not in aside]
    changes, part = _read_words(session, said._replace(content=text_of(said.content, kept)), given)
    positions = [at for clause in kept for at in range(*clause.span)]
    sentence = session.sentence(said.content)
    sentence.used = {positions[at] for at in part.used}
    return changes, sentence


def _read_words(session: Session, said: Said, given: dict[str, str]) -> Read:
    """When a line is doubtful, it is read again without the words that repeat the work or only wrap an answer."""
    work = session.require_work()
    before = work.earlier_answers[-1] if work.earlier_answers else work.answers
    latest = [key for key, value in work.answers.items() if before.get(key) != value]
    sentence = session.sentence(said.content)
    changes = read_changes(said, sentence, session.draft_with, session.question, latest, given)
    if changes.answers and said.has(Move.UNKNOWN) and (asked := session.draft_with(changes.answers).pending):
        # "un de sol, però no en diu el nom"
        changes.answers |= {asked.id: DONT_KNOW} if asked.id.endswith("-names") else {}
    if changes.answers and said.denied:
        changes.answers = _without_denied(session, said, changes.answers) | changes.answers
    if changes.answers or sentence.has_negation:
        return changes, sentence
    for spans_in in (partial(repeated, session, {}), partial(_wrapping, session, changes)):
        rest = session.sentence(said.content)
        rest.use(spans_in(rest))
        if rest.used and rest.telling():
            again = read_changes(said, rest, session.draft_with, session.question, latest, given)
            if again.answers and not rest.telling():
                return again, rest
    return changes, sentence


def _wrapping(session: Session, changes: Changes, sentence: Sentence) -> list[Span]:
    """The usual words around what might answer the open question."""
    guesses = [one for one in changes.guesses if one.question == session.question and one.question.topic not in FORMS]
    answering = _positions(span for guess in guesses for span in guess.spans)
    wrapping = usual_words(sentence).intersection(sentence.telling() + sentence.chat()) - answering
    return [Span(at, at + 1) for at in wrapping] if answering else []


def _without_denied(session: Session, said: Said, answers: dict[str, str]) -> dict[str, str]:
    """ "no va de pastors, és general" answers one question and takes back the answer to another."""
    steps = [step for step in session.draft_with(answers).steps if step.answered and step.question.free]
    named = answer_named(session.sentence(said.denied), steps)
    return without(named) if named and named.values and not said.has(Move.ADDITION) else {}


def _passing(session: Session, changes: Changes, sentence: Sentence) -> list[Clause]:
    asked = session.question
    chosen = split_answer(changes.answers.get(asked.id, "")) if asked else []
    options = [option for option in asked.options if option.value in chosen] if asked else []
    is_only_chosen = len(options) == len(chosen) and not changes.unlisted_words
    names = {at for at in sentence.used if sentence.folded[at] in changes.unlisted_words}
    names |= _positions(known_spans(session.sentence(sentence.text), _NAMES))
    own = _own_words(session, changes.answers, sentence)
    return passing_clauses(sentence, own, sentence.used - names if options and is_only_chosen else set(), names)


def _own_words(session: Session, answers: dict[str, str], sentence: Sentence) -> set[int]:
    """Those of the work, and of the questions that are asked or answered, with their options."""
    steps = session.draft_with(answers).steps
    questions = [step.question for step in steps if step.question.id in answers or step.question == session.question]
    options = [option for question in questions for option in question.options]
    spans = [span for option in options for span in option_spans(option, sentence.folded)]
    spans += [span for question in questions for span in echoes(question, sentence)]
    is_of_writers = "letters" in session.draft.sheets or not any(map(_takes_another_name, questions))
    makers = covered(sentence, "makers")
    own = _positions(spans + repeated(session, answers, sentence))
    return own | makers if is_of_writers else own - makers


def _takes_another_name(question: Question) -> bool:
    """Than a person's. Where the author is from, says nothing of it."""
    return question.free and Kind.PERSON not in question.kinds and question.name != "creator"


def _positions(spans: Iterable[Span]) -> set[int]:
    return {at for span in spans for at in range(*span)}
