"""A line that corrects a name of the work or says how to enter it, whichever question is open."""

from collections.abc import Iterable

from assistant.dialogue.doubts import put_back_guesses
from assistant.dialogue.reading import read_remark
from assistant.dialogue.remarks import apply
from assistant.dialogue.replies.classes import other_trade, trade_left_out
from assistant.dialogue.replies.corrections import Guess
from assistant.dialogue.replies.forms import CHARACTER_FORM, FORMS
from assistant.dialogue.replies.kept_names import (
    CATALAN_NAMES,
    form_meant,
    form_typed,
    is_catalan_name,
    name_kept,
    retyped,
    translated,
)
from assistant.dialogue.replies.name_bounds import continued, given_anew, parted, retitled, shortened
from assistant.dialogue.replies.respelling import Respelling, respellings, tells_more
from assistant.dialogue.replies.rulers import ruler_form
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.typed_names import WorkName, follow_ups_kept, in_capitals, respelt, work_names
from assistant.dialogue.revising import changes_text
from assistant.dialogue.routing.bare_moves import take_bare_move
from assistant.dialogue.routing.titles import is_next_title
from assistant.dialogue.session import Session
from assistant.drafting.work import LONGEST_LINE
from assistant.interview.question import Question
from assistant.language.clauses import clauses_of, text_of
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.language.yes_no import NO
from assistant.messages import say
from assistant.reply import Style
from assistant.vocabulary.entry import Kind

_NAMES = (Kind.PERSON, Kind.RULER, Kind.PLACE, Kind.CHARACTER)


def take_name_talk(session: Session, line: str, begun: frozenset[Move]) -> bool:
    if not session.draft.sheets or len(line) > LONGEST_LINE or line.startswith("/") or "--" in line or "$" in line:
        return False
    said = read_moves(line)
    if said.has(Move.NEW_WORK, Move.EXPLAIN, Move.WHY) or "?" in line:
        return False
    said, sentence = said._replace(moves=said.moves | begun), session.sentence(line)
    names = work_names(session.draft.steps, session.vocabulary)
    return (
        _respell(session, said, names)
        or _bound_anew(session, said, names)
        or _answer_on_name(session, said, sentence)
        or _name_anew(session, said, names)
        or _ask_the_spelling(session, sentence, names)
        or _offer_trade(session, said)
    )


def _respell(session: Session, said: Said, names: list[WorkName]) -> bool:
    sentence, asked = session.sentence(said.line), session.question
    if not (found := respellings(sentence, names)):
        return False
    is_contrasted = any(one.wrong in fold(said.denied).split() for one in found)
    is_of_spelling = is_contrasted or bool(sentence.cued("naming.spelling"))
    is_correction = is_of_spelling or _corrects(said, sentence, found) or bool(retyped(asked, sentence))
    if asked and _may_answer(asked, said, sentence, found, is_correction=is_correction):
        return False
    if not is_of_spelling and (said.has(Move.ADDITION) or tells_more(session.sentence(said.content), names, found)):
        return False
    if not is_correction and is_next_title(session, said):
        return False
    spellings = {one.wrong: one.right for one in found}
    texts = [respelt(in_capitals(one.name.words.text), spellings) for one in found]
    answers: dict[str, str] = {}
    for one, text in zip(found, texts, strict=True):
        answers = one.name.replaced_by(text, answers)
    is_announced = sentence.holds("naming-verbs") or sentence.holds("surname-words")
    if is_correction or is_announced or all(one.is_same_word for one in found):
        _change(session, answers, follow_ups_kept(session.draft.steps, spellings))
        _take_the_rest(session, said.line, [*(one.span for one in found), *sentence.cued("naming.spelling")])
    else:
        question = found[0].name.step.question
        put_back_guesses(session, [Guess(question, texts[0], answers[question.id])])
    return True


def _corrects(said: Said, sentence: Sentence, found: list[Respelling]) -> bool:
    has_both = any(one.wrong in sentence.folded and not one.is_same_word for one in found)
    is_starred = "*" in (said.line[0], said.line[-1])
    return has_both or is_starred or _is_correction(said) or bool(sentence.spans_of("should-be"))


def _is_correction(said: Said) -> bool:
    return said.has(Move.CORRECTION, Move.REFUSAL) or bool(said.denied)


def _may_answer(asked: Question, said: Said, line: Sentence, found: list[Respelling], *, is_correction: bool) -> bool:
    """A question may ask for just such a word: a sister's name, a Catalan one, an adjective, the name inverted."""
    if asked.topic in CATALAN_NAMES:
        return is_catalan_name(asked, line, is_correction=is_correction)
    if asked.topic in FORMS:
        return not line.cued("naming.spelling") and ("," in said.content or line.holds("surname-words"))
    takes_a_name = asked.free and asked.pattern == Question.pattern and set(asked.kinds) <= set(_NAMES)
    is_a_relative = any(is_given_name(one.wrong) and is_given_name(one.right) and not one.is_same_word for one in found)
    return takes_a_name and not (said.has(Move.CORRECTION) if is_a_relative else is_correction)


def _bound_anew(session: Session, said: Said, names: list[WorkName]) -> bool:
    line, content = session.sentence(said.line), session.sentence(said.content)
    meant = fold(f"{said.content} {said.denied}").split()
    line.use(Span(at, at + 1) for at, word in enumerate(line.folded) if word not in meant)
    if session.question and session.question.topic == CHARACTER_FORM and line.cued("naming.no-part"):
        # A nickname is no surname, and stays in the name.
        take_bare_move(session, read_moves(NO))
        return True
    for name in names:
        other = _is_correction(said) and (retyped(session.question, content) or continued(content, name))
        if text := parted(line, name) or shortened(line, name) or retitled(line, name) or other:
            _change(session, name.replaced_by(text, {}) | trade_left_out(name, text), {})
            return True
    return False


def _name_anew(session: Session, said: Said, names: list[WorkName]) -> bool:
    """ "el nom està malament, ha de ser Malaspada", when the work has one name that no list has."""
    line, unlisted = session.sentence(said.line), [one for one in names if not one.is_listed]
    is_objection = _is_correction(said) or line.holds("wrong") or bool(line.spans_of("should-be"))
    if len(unlisted) != 1 or not is_objection or not (text := given_anew(line, unlisted[0])):
        return False
    answered = read_remark(session, said, {})[0].answers
    if unlisted[0].step.question.id in answered or (answered and not line.holds("wrong")):
        return False
    answer = unlisted[0].replaced_by(text, {})[unlisted[0].step.question.id]
    put_back_guesses(session, [Guess(unlisted[0].step.question, text, answer)])
    return True


def _change(session: Session, answers: dict[str, str], unsaid: dict[str, str]) -> None:
    changes = changes_text(session, answers)
    session.answer(answers | unsaid, say("chat.changed", changes=changes) if changes else say("chat.unchanged"))


def _answer_on_name(session: Session, said: Said, sentence: Sentence) -> bool:
    if not (asked := session.question):
        return False
    reading = ruler_form(asked, sentence) or name_kept(asked, said, sentence) or translated(asked, sentence)
    reading = reading or form_meant(asked, said, sentence, session.draft.steps) or form_typed(asked, sentence)
    if reading and reading.sure:
        session.answer({asked.id: reading.value})
        _take_the_rest(session, said.line, reading.spans)
    elif reading:
        put_back_guesses(session, [Guess(asked, reading.value, reading.value)])
    return bool(reading)


def _ask_the_spelling(session: Session, sentence: Sentence, names: list[WorkName]) -> bool:
    """ "la Nuria porta accent" does not say on which letter, nor "va amb v" in which name."""
    own = {name.words.folded[at] for name in names if not name.is_listed for at in name.core}
    cues = sentence.cued("naming.spelling")
    others = sentence.telling([*cues, *sentence.cued("naming.around")])
    is_of_a_name = own and cues and all(sentence.folded[at] in own for at in others) and not sentence.chat(cues)
    if not is_of_a_name or (session.question and Kind.PERSON in session.question.kinds):
        return False
    if others and (sentence.cued("naming.capital") or not all(sentence.words[at].text.isascii() for at in others)):
        session.tell(say("chat.unchanged"))
    else:
        session.tell(say("naming.how-spelt"), Style.ASIDE)
        session.begun = frozenset([Move.CORRECTION])
    return True


def _offer_trade(session: Session, said: Said) -> bool:
    found = not session.question and other_trade(said, session.sentence(said.content), session.draft.steps)
    if found and found[1]:
        put_back_guesses(session, [Guess(found[0], found[1], found[1])])
    elif found:
        session.reopen(found[0])
    return bool(found)


def _take_the_rest(session: Session, line: str, spans: Iterable[Span]) -> None:
    """Another main clause may answer something else: "igual, i és un recull de contes"."""
    spans = list(spans)
    rest = [one for one in clauses_of(line) if not (one.is_dependent or any(map(one.span.overlaps, spans)))]
    said = read_moves(text_of(line, rest))
    if said.content and not (session.doubt or session.sentence(said.line).has_negation):
        changes, sentence = read_remark(session, said._replace(moves=frozenset()), {})
        if changes.answers:
            apply(session, changes, sentence)
