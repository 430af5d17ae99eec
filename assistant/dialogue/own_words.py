"""The words of a line that the work in hand and its questions account for, and the clauses that they do not."""

from assistant.dialogue.replies.choices import echoes
from assistant.dialogue.replies.corrections import Changes, is_remark
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.passing import covered, passing_clauses, usual_words
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.wrapping import is_unmistakable
from assistant.dialogue.session import Session
from assistant.interview.options import option_spans
from assistant.interview.question import Question, split_answer
from assistant.language.clauses import Clause, clauses_of
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.relevance import sounds_like_an_aside
from assistant.language.words import Span, positions
from assistant.vocabulary.entry import PROPER_NAMES, Kind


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


def said_in_passing(session: Session, changes: Changes, sentence: Sentence) -> list[Clause]:
    """The clauses that gave one of the answers while speaking of something else."""
    asked, names = session.question, name_words(session, changes, sentence)
    chosen = set(split_answer(changes.answers.get(asked.id, ""))) if asked else set()
    is_option = asked is not None and bool(chosen) and chosen <= {option.value for option in asked.options}
    options = sentence.used - names if is_option else set()
    plain = positions(span for span in changes.asked_spans if asked and is_unmistakable(asked, span, sentence))
    strict = names | (sentence.used - positions(changes.asked_spans))
    found = passing_clauses(sentence, _own_words(session, changes.answers, sentence), options, strict)
    return [clause for clause in found if not plain >= sentence.used.intersection(range(*clause.span))]


def may_be_aside(session: Session, said: Said, changes: Changes, sentence: Sentence) -> bool:
    """For a strange word, an unlisted name or an answer that was not asked for, it must sound more like an answer."""
    is_bare = len(sentence) <= len(sentence.used) + (len(sentence) == len(session.sentence(said.line)))
    if is_bare or _is_just_what_is_wanted(session, said, changes, sentence):
        return False
    own = _own_words(session, changes.answers, sentence)
    explained = usual_words(sentence) | own | sentence.used
    unlisted = [at for at in sentence.used if sentence.folded[at] in changes.unlisted_words]
    others = set(sentence.telling()) - own
    if unlisted and others and not (said.line.islower() or any(map(sentence.is_capital, unlisted))):
        return True  # whoever writes with capitals gives names theirs
    is_unasked = session.question is not None and session.question.id not in changes.answers and not is_remark(said)
    if not (unlisted or is_unasked) and _opens_with_the_answer(sentence, explained):
        return False
    is_strange = len(explained - covered(sentence, "contributors")) < len(sentence)
    weaknesses = is_strange + bool(unlisted) + is_unasked
    is_second_try = session.was_offered and said.has(Move.REFUSAL)
    return sounds_like_an_aside(said.line, 0 if is_second_try else weaknesses)


def _opens_with_the_answer(sentence: Sentence, explained: set[int]) -> bool:
    """In a clause that can be nothing else, whatever follows: "era infermera, segons m'ha dit la neboda"."""
    first = clauses_of(sentence.text)[0].span
    return sentence.used <= set(range(*first)) <= explained and not sounds_like_an_aside(sentence.typed(first), 2)


def _is_just_what_is_wanted(session: Session, said: Said, changes: Changes, sentence: Sentence) -> bool:
    """It replaces what the work has ("Prospero, not Caliban"), or is a full name of the kind that was asked for."""
    asked, phrases = session.question, [span for span in changes.asked_spans if span.end - span.start > 1]
    is_asked_for = asked is not None and any(is_unmistakable(asked, span, sentence) for span in phrases)
    return is_asked_for or bool(repeated(session, {}, session.sentence(said.denied)))


def name_words(session: Session, changes: Changes, sentence: Sentence) -> set[int]:
    """Of the words that answered, those of a name, listed or not."""
    listed = positions(known_spans(session.sentence(sentence.text), PROPER_NAMES))
    return {at for at in sentence.used if at in listed or sentence.folded[at] in changes.unlisted_words}


def _own_words(session: Session, answers: dict[str, str], sentence: Sentence) -> set[int]:
    """Those of the work, and of the questions that are asked or answered, with their options."""
    steps = session.draft_with(answers).steps
    questions = [step.question for step in steps if step.question.id in answers or step.question == session.question]
    options = [option for question in questions for option in question.options]
    spans = [span for option in options for span in option_spans(option, sentence.folded)]
    spans += [span for question in questions for span in echoes(question, sentence)]
    is_of_writers = "letters" in session.draft.sheets or not any(map(_takes_another_name, questions))
    makers = covered(sentence, "makers")
    own = positions(spans + repeated(session, answers, sentence))
    return own | makers if is_of_writers else own - makers


def _takes_another_name(question: Question) -> bool:
    """Than a person's. Where the author is from, says nothing of it."""
    return question.free and Kind.PERSON not in question.kinds and question.name != "creator"
