"""Adding a term to the work: as an answer where a question takes it, else as a heading of its own."""

from functools import partial

from assistant.dialogue.commands.editing import add_as_typed, is_authorised, on_evidence, typed_heading
from assistant.dialogue.doubts import put_back, put_back_guesses
from assistant.dialogue.orders.objects import as_typed
from assistant.dialogue.remarks import read_remark, take_remark
from assistant.dialogue.replies.corrections import Guess
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.pointing import pointed_at, question_named
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.written import heading_within, is_written_as_heading
from assistant.dialogue.revising import revise
from assistant.dialogue.session import Session
from assistant.errors import LemacError
from assistant.interview.draft import Step
from assistant.interview.question import NONE, join_answer, split_answer
from assistant.interview.topics import TOPICS
from assistant.language.dictionary import is_common_word
from assistant.language.moves import Move, Said, read_moves
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.messages import say
from assistant.vocabulary.entry import Kind

_CHARACTERS = "characters.name"
_LONGEST_BARE = 2  # words, with the article


def offer_heading(session: Session, said: Said) -> bool:
    """A heading amid talk is meant for the set: "també Xina--Història" adds it, and any other wording asks."""
    sentence = session.sentence(said.content)
    is_labelled = any(sentence.is_in(label.start - back, "as") for label in labels_in(sentence) for back in (1, 2))
    if session.work and is_labelled and not (session.question or said.has(Move.QUESTION) or sentence.has_negation):
        return _add_as_labelled(session, _from_last_noun(session, sentence))  # "que hi surti l'exili com a tema"
    is_asked_for = session.question and {*session.question.kinds} & {Kind.TOPIC, Kind.CLASS, Kind.PLACE}
    if not session.work or is_asked_for or said.has(Move.QUESTION) or not (span := heading_within(sentence)):
        return False
    heading = sentence.typed(span)
    if said.has(Move.ADDITION) and sentence.is_only([span]):
        add_as_typed(session, heading)
    else:
        put_back(session, say("chat.doubt.add", text=heading), partial(add_as_typed, session, heading))
    return True


def add(session: Session, argument: str) -> None:
    """What answers a question of the interview, such as a second place, goes there, for its rules to apply."""
    text = typed_heading(session, argument)
    if not text:
        raise LemacError(say("chat.not-a-heading"))
    said, sentence = read_moves(text), session.sentence(text)
    if text[0] in '"«“':
        on_evidence(session, text, partial(add_as_typed, session))
        return
    if _add_as_labelled(session, sentence) or _add_as_correspondent(session, sentence):
        return
    is_heading = (
        is_written_as_heading(text, session.vocabulary) or heading_within(sentence) or is_authorised(session, text)
    )
    said = said._replace(moves=said.moves | {Move.ADDITION})
    is_heading = is_heading or _is_only_a_topic(session, said)
    if is_heading or not (take_remark(session, said) or _offer_as_character(session, sentence)):
        on_evidence(session, text, partial(add_as_typed, session))


def labels_in(sentence: Sentence) -> list[Span]:
    """The words that say as what a term is added: "el tema de…", "… com a personatge"."""
    found = sentence.cued("commands.added-as")
    is_known = bool(sentence.vocabulary.exact(sentence.text))
    return [] if is_known else [span for span in found if not sentence.is_written_as_name(span.start)]


def new_terms(session: Session, text: str) -> list[str]:
    """The known forms and written names of some talk that the work does not have. A word alone is its own term."""
    sentence = session.sentence(text)
    spans = [_with_its_surname(sentence, span) for span in known_spans(sentence, tuple(Kind))]
    sentence.use(spans)
    names = [run for run in sentence.unused() if run.istitle() and not text.startswith(f"{run} ")]
    terms = [*map(sentence.typed, spans), *names] or (sentence.unused() if len(sentence) <= _LONGEST_BARE else [])
    return [term for term in terms if not pointed_at(session.sentence(term), session.draft.headings)]


def _with_its_surname(sentence: Sentence, span: Span) -> Span:
    """ "nieves olabarria" is somebody, though "nieves" is an advocation."""
    goes_on = span.end in sentence.telling() and not sentence.words[span.end].opens_clause
    return Span(span.start, span.end + (goes_on and is_given_name(sentence.typed(span))))


def _add_as_labelled(session: Session, sentence: Sentence) -> bool:
    """ "el tema Exili" and "l'exili com a tema" are further topics, whatever else they could answer."""
    if not (labels := labels_in(sentence)):
        return False
    steps = {step.question.id: step for step in session.draft.steps}
    step = steps.get(_CHARACTERS if sentence.spans_of("labels", "name") else TOPICS)
    if not (term := _term(sentence, labels)):
        if step:
            session.reopen(step.question)
        return step is not None
    is_any_heading = all(sentence.is_in(label.end - 1, "pointing") for label in labels) and term.islower()
    if is_any_heading and take_remark(session, Said(term, frozenset([Move.ADDITION]), term)):
        return True  # "un encapçalament per als retrats" may be an aspect
    if step and step.question.id == _CHARACTERS:
        revise(session, _beside(step, term))
    elif step and "--" not in term:
        on_evidence(session, term, lambda topic: revise(session, _beside(step, topic)))
    else:
        on_evidence(session, term, partial(add_as_typed, session))
    return True


def _add_as_correspondent(session: Session, sentence: Sentence) -> bool:
    """ "a Casto Berrueco como remitente"."""
    steps = [step for step in session.draft.steps if Kind.PERSON in step.question.kinds and step.question.multiple]
    if not (sentence.holds("as") and (named := question_named(sentence, steps))):
        return False
    step, term = named.step, _term(sentence, sentence.spans_of("labels", named.step.question.name))
    is_counted = (step.value or "").isdecimal() or step.value in [one.value for one in step.question.options]
    if term and not is_counted:
        revise(session, _beside(step, term))
    return bool(term) and not is_counted


def _offer_as_character(session: Session, sentence: Sentence) -> bool:
    """In a work on characters, a word that no list and no dictionary has is likeliest to be one more."""
    step = next((step for step in session.draft.steps if step.question.id == _CHARACTERS and step.value), None)
    term = _term(sentence, [])
    if step is None or not term or (all(map(is_common_word, term.split())) and not is_given_name(term)):
        return False
    put_back_guesses(session, [Guess(step.question, term, _beside(step, term)[_CHARACTERS])])
    return True


def _from_last_noun(session: Session, sentence: Sentence) -> Sentence:
    words = sentence.telling(labels_in(sentence))
    linked = [at for at in words if at - 1 in words or any(sentence.is_in(at - back, "of") for back in (1, 2))]
    start = max(set(words) - set(linked), default=0)
    return session.sentence(sentence.text[sentence.words[start].offset :])


def _term(sentence: Sentence, labels: list[Span]) -> str:
    words = [at for at in sentence.telling(labels) if not sentence.is_in(at, "more")]
    return as_typed(sentence, Span(words[0], words[-1] + 1)) if words else ""


def _beside(step: Step, value: str) -> dict[str, str]:
    values = split_answer(join_answer([step.value or NONE, value]))
    return {step.question.id: join_answer([one for one in values if one != NONE])}


def _is_only_a_topic(session: Session, said: Said) -> bool:
    """It is also a subdivision, but one that the sheet would make no heading of; or only part of it is."""
    changes, sentence = read_remark(session, said, {})
    is_partly_read = set(sentence.telling()) - usual_words(sentence)
    if not (session.vocabulary.exact(said.content, [Kind.TOPIC]) or (changes.answers and is_partly_read)):
        return False
    draft = session.draft_with(changes.answers)
    return draft.headings == session.draft.headings and draft.pending == session.draft.pending
