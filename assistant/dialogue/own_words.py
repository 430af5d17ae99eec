"""The words of a line that the work in hand and its questions account for, and the clauses that they do not."""

from assistant.dialogue.replies.choices import echoes
from assistant.dialogue.replies.corrections import Changes
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.passing import covered, passing_clauses
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.wrapping import is_unmistakable
from assistant.dialogue.session import Session
from assistant.interview.options import option_spans
from assistant.interview.question import Question, split_answer
from assistant.language.clauses import Clause
from assistant.language.folding import fold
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
    found = passing_clauses(sentence, own_words(session, changes.answers, sentence), options, strict)
    return [clause for clause in found if not plain >= sentence.used.intersection(range(*clause.span))]


def name_words(session: Session, changes: Changes, sentence: Sentence) -> set[int]:
    """Of the words that answered, those of a name, listed or not."""
    listed = positions(known_spans(session.sentence(sentence.text), PROPER_NAMES))
    return {at for at in sentence.used if at in listed or sentence.folded[at] in changes.unlisted_words}


def own_words(session: Session, answers: dict[str, str], sentence: Sentence) -> set[int]:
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
