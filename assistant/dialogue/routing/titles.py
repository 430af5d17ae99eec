"""Tells a title from a remark on the work in hand, and from a name to look up."""

import re

from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.corrections import is_remark
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.routing.speech import is_foreign, is_said, talk_in
from assistant.dialogue.routing.subjects import named_subject, subject_questions
from assistant.dialogue.session import Session
from assistant.drafting.understanding import understand
from assistant.interview.question import SHEETS, Question, split_answer
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.name_titles import without_titles
from assistant.language.personal_names import is_given_name
from assistant.language.phrases import listed_phrases, phrases
from assistant.language.relevance import sounds_like_an_aside
from assistant.language.words import tokenise
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Match
from assistant.vocabulary.nearness import Nearness

_MOST_NAME_WORDS = 4
_SHORTEST_PLAIN_TITLE = 3  # words


def is_next_title(session: Session, said: Said) -> bool:
    if said.has(Move.NEW_WORK):
        return True
    question = session.question
    if session.work and (
        (is_remark(said) and not has_title_punctuation(said)) or (question and _may_be_answer(question, said))
    ):
        return False
    understood = understand(title_in(said), session.vocabulary) or named_subject(session, said.content)
    if question and len(understood) == 1 and not _is_of_other_sheet(session, understood):
        return False
    if session.work and said.line.islower() and _names_no_real_subject(session, understood):
        return False
    if not opens_as_title(session, said):
        return False
    if question and _is_title_of_other_sheet(session, question, said, understood):
        return True
    if question:
        is_sibling = said.line[0].isupper() and not _is_of_other_sheet(session, understood)
        is_other = _names_other_subject(session, question, understood)
        return is_other and (is_sibling or not _answers(session, question, said))
    if said.content[:1].isupper() and session.work_of(said.content).foreign:
        # "British soldiers" is rather the class of persons of the work in hand.
        takes_class = any(Kind.CLASS in step.question.kinds[:1] for step in session.draft.steps)
        return not (takes_class and known_spans(session.sentence(said.content), [Kind.CLASS]))
    return bool(understood) and not bare_name(session, said.content, is_work=True)


def title_in(said: Said) -> str:
    """The line without the greeting before it, or the question after an announcement."""
    if not said.has(Move.GREETING, Move.NEW_WORK, Move.THANKS, Move.AGREEMENT, Move.FILLER, Move.HESITATION):
        return said.line
    title = said.line[max(0, said.line.find(said.content.partition(",")[0])) :]
    if said.has(Move.NEW_WORK) and said.has(Move.QUESTION):
        asked = [word.offset for word in tokenise(title).words[1:] if word.opens_clause]
        return title[: asked[-1] if asked else None].rstrip(" ,.;:?¿")
    return title


def opens_as_title(session: Session, said: Said) -> bool:
    """Not as a remark does, with a verb, a pronoun or a preposition in lower case."""
    sentence = session.sentence(said.content)
    is_catalogued = " / " in said.line or " : " in said.line  # a spoken line may have a colon too
    if session.work is None or (has_title_punctuation(said) and (is_catalogued or not is_said(sentence))):
        return True
    if not len(sentence) or said.has(Move.CORRECTION, Move.ADDITION, Move.REFUSAL, Move.UNKNOWN, Move.NOTHING):
        return False
    points_back = sentence.holds("anaphors") and not (sentence.is_capital(0) or sentence.is_in(0, "articles"))
    # "La de la Casa d'Àustria" picks one of the open question's.
    points_back = points_back or (bool(session.question) and sentence.is_in(0, "articles") and sentence.is_in(1, "of"))
    if points_back or sentence.is_in(0, "remark-openings") or _is_talk(session, said):
        return False
    return sentence.is_capital(0) or not ((sentence.is_in(0, "prepositions") and len(sentence) < 5) or said.denied)


def _is_talk(session: Session, said: Said) -> bool:
    """A sentence, or words that give a reason or come with a yes."""
    sentence = session.sentence(title_in(said))
    is_reasoned = any(phrases("clauses.dependent").at(sentence.folded, at) for at in range(1, len(sentence)))
    return is_said(sentence) or is_reasoned or is_farewell(said) or said.has(Move.YES)


def is_farewell(said: Said) -> bool:
    """Thanks, and talk of something else. "Gràcies, ara els Qing" is too short to tell."""
    is_long = len(said.content.split()) > _MOST_NAME_WORDS
    return said.has(Move.THANKS) and is_long and sounds_like_an_aside(said.content, 0)


def has_title_punctuation(said: Said) -> bool:
    """As a title page is."""
    opening = read_moves(re.split("[:/,]", said.line)[0])
    opens_with_move = not (opening.content and said.line.startswith(opening.content))
    is_corrected = opens_with_move and (said.denied or opening.has(Move.CORRECTION, Move.ADDITION, Move.REFUSAL))
    return said.line[:1].isupper() and (" / " in said.line or ": " in said.line) and not is_corrected


def _may_be_answer(question: Question, said: Said) -> bool:
    """A topic, a source or the form of a name may well read like a title."""
    own = set(fold(question.about).split()) - set(listed_phrases("replies.frame"))
    is_form = not question.about or own & set(fold(said.content).split())
    takes_any_words = question.free and not question.kinds and is_form and question.pattern == Question.pattern
    return bool(question.kinds[:1] == (Kind.TOPIC,) or takes_any_words or " " not in said.content)


def _answers(session: Session, question: Question, said: Said) -> bool:
    """What opens as a title must do so with all its words."""
    changes, sentence = read_remark(session, said, {})
    if said.line[0].islower() and sentence.is_in(0, "prepositions"):
        return question.id in (*changes.answers, *(guess.question.id for guess in changes.guesses))
    is_whole = not (sentence.unused() and opens_as_title(session, said))
    return question.id in changes.answers and is_whole and not has_title_punctuation(said)


def _names_no_real_subject(session: Session, understood: dict[str, str]) -> bool:
    """ "the same dynasty" and "aquella casa" are talk of the work in hand."""
    names = [(understood[key], kind) for key, kind in subject_questions().items() if key in understood]
    return any(
        kind in (Kind.DYNASTY, Kind.CHARACTER)
        and not session.vocabulary.exact(name, [kind])
        and all(map(is_common_word, fold(name).split()))
        for name, kind in names
    )


def _is_title_of_other_sheet(session: Session, question: Question, said: Said, understood: dict[str, str]) -> bool:
    """As an answer it would leave words over, or make up a name: "Princesses of Spain" is no addressee."""
    if not (said.line[0].isupper() and len(understood) > 1 and _is_of_other_sheet(session, understood)):
        return False
    changes, sentence = read_remark(session, said, {})
    if question.id not in changes.answers or sentence.unused():
        return len(sentence.telling()) > 1 and len(sentence) > _SHORTEST_PLAIN_TITLE
    steps = [step for step in session.draft_with(changes.answers).steps if step.question.id in changes.answers]
    names = [(step.question, name) for step in steps for name in split_answer(step.value or "")]
    return any(_is_made_up(session, *name) for name in names)


def _is_made_up(session: Session, question: Question, name: str) -> bool:
    if not {Kind.PERSON, Kind.PLACE} & set(question.kinds[:1]) or name in (one.value for one in question.options):
        return False
    is_personal = Kind.PERSON in question.kinds and is_given_name(without_titles(name)[1].partition(" ")[0])
    return not (is_personal or session.vocabulary.exact(name, question.kinds))


def is_plain_title(session: Session, said: Said) -> bool:
    """Though it fits no sheet: it has a capital, some length, and a link word or a title's punctuation."""
    sentence = session.sentence(title_in(said))
    if not opens_as_title(session, said) or len(sentence) < _SHORTEST_PLAIN_TITLE or not sentence.words[0].capital:
        return False
    is_statement = said.line.endswith(".") or not opens_with_a_noun(sentence)
    if session.work and is_statement and not has_title_punctuation(said):
        return False
    is_linked = any(sentence.is_in(at, key) for at in range(len(sentence)) for key in ("prepositions", "conjunctions"))
    names = set(fold(" ".join(sentence.mentioned)).split())
    is_punctuated = " / " in said.line or (": " in said.line and sentence.folded[0] not in names)
    is_linked = is_linked and (sentence.has_written_name or len(sentence) > _SHORTEST_PLAIN_TITLE)
    is_linked = is_linked and not names_only_the_work(session, sentence)
    return is_punctuated or (is_linked and not sentence.chat() and len(sentence.telling()) > 1 and not said.moves)


def opens_with_a_noun(sentence: Sentence) -> bool:
    """Or with its article, unlike "Cap a dinar" and "Un de menys"; and it is not about the copy."""
    at = int(sentence.is_in(0, "articles") or sentence.is_in(0, "indefinite"))
    is_small = any(sentence.is_in(at, key) for key in ("frame", "chat")) and not sentence.is_in(at, "the-work")
    return is_foreign(sentence) or not (is_small or talk_in(sentence))


def names_only_the_work(session: Session, sentence: Sentence) -> bool:
    """ "Vidal i Soler, amb i": its capitals are all on words that the set has."""
    own = {word for heading in session.draft.headings for word in fold(heading.display).split()}
    names = [sentence.folded[at] for at in sentence.telling() if sentence.is_capital(at)]
    return bool(names) and own.issuperset(names)


def _names_other_subject(session: Session, question: Question, understood: dict[str, str]) -> bool:
    names, answers = subject_questions(), session.require_work().answers
    is_same_sheet = not _is_of_other_sheet(session, understood)
    if not names.keys() & understood.keys():
        return not is_same_sheet and len(understood) > 1 and Kind.CLASS not in question.kinds
    for key in names.keys() & understood.keys():
        is_asked_for = key == question.id or (names[key] in question.kinds and not (is_same_sheet and key in answers))
        is_asked_for = is_asked_for or (names[key] is Kind.NATIONALITY and Kind.CLASS in question.kinds)
        fills_a_gap = is_same_sheet and key not in answers
        if not (is_asked_for or fills_a_gap or fold(answers.get(key, "")) == fold(understood[key])):
            return True
    return False


def _is_of_other_sheet(session: Session, understood: dict[str, str]) -> bool:
    return set(split_answer(understood.get(SHEETS, ""))).isdisjoint(session.draft.sheets)


def bare_name(session: Session, text: str, *, is_work: bool) -> list[Match]:
    """The forms for a line that is only a name. "Els Romanov", with its article, is a title."""
    if is_work and session.sentence(text).is_in(0, "articles"):
        return []
    if exact := session.vocabulary.exact(text):
        # "Epistolari" and "Goigs" are titles before they are subdivisions.
        return [] if is_work and exact[0].entry.kind in (Kind.SUBDIVISION, Kind.TOPIC) else exact
    if is_work or len(text.split()) > _MOST_NAME_WORDS:
        return []
    return [match for match in session.vocabulary.find(text, limit=5) if match.nearness <= Nearness.NEIGHBOUR]
