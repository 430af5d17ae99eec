"""A line that names something. It is about the work in hand, unless it is clearly the next title."""

from assistant.dialogue.commands.found_forms import show_matches
from assistant.dialogue.denied import swap_parties, take_denial, take_lost_comma
from assistant.dialogue.doubts import put_back_guesses
from assistant.dialogue.remarks import apply, offer_correction, read_remark
from assistant.dialogue.replies.choices import read_options
from assistant.dialogue.replies.corrections import Changes, Guess
from assistant.dialogue.replies.forms import FORMS
from assistant.dialogue.replies.kept_names import CATALAN_NAMES
from assistant.dialogue.replies.listed_forms import form_picked
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.positions import positions_in
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.revising import revise
from assistant.dialogue.rewording import tell_not_understood
from assistant.dialogue.routing.bare_moves import bare_answer, take_bare_move
from assistant.dialogue.routing.between_works import look_up_name, start_from, stray_line
from assistant.dialogue.routing.implied import takes_them_for_real
from assistant.dialogue.routing.sheet_choice import change_sheet, choose_sheet
from assistant.dialogue.routing.titles import is_next_title
from assistant.dialogue.session import Session
from assistant.drafting import presentation
from assistant.interview.options import described_option, is_option_numbers, named_option
from assistant.interview.question import SHEETS, Question, join_answer, split_answer
from assistant.language.denials import retraction_at
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.numbers import numbers_in, ordinals_in
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.language.yes_no import NO, YES, negations
from assistant.messages import say
from assistant.reply import Style
from assistant.sheets.letters.interview import GENUINE
from assistant.vocabulary.entry import Kind


def take_statement(session: Session, said: Said) -> None:
    question = session.question
    if question and question.id == SHEETS:
        choose_sheet(session, question, said)
    elif question and (picked := _picked(session, question, said)):
        session.answer({question.id: picked})
    elif (
        (question and _pick_and_remark(session, question, said))
        or change_sheet(session, said)
        or swap_parties(session, said)
        or take_lost_comma(session, said)
    ):
        return
    elif is_next_title(session, said):
        start_from(session, said)
    elif question:
        _reply(session, question, said)
    elif not (look_up_name(session, said) or _remark(session, said)):
        stray_line(session, said)


def _picked(session: Session, question: Question, said: Said) -> str | None:
    """An option by its number, its place in the list or its whole label."""
    if picked := named_option(question, said.line) or named_option(question, said.content):
        is_respelt = question.topic in FORMS and fold(picked) == fold(said.content) and picked.isascii()
        return said.content if is_respelt and said.content[0].isupper() and not said.content.isupper() else picked
    numbers = " ".join(word for word in fold(said.content).split() if word not in phrases("replies.around-ordinal"))
    if is_option_numbers(numbers) and (picked := named_option(question, numbers)):
        return picked
    if period := _period_called(question, session.sentence(said.content)):
        return period
    form = form_picked(question, said, session.sentence(said.content))
    return _by_position(session, question, said.content) or (None if _refuses_the_match(question, said, form) else form)


def _period_called(question: Question, sentence: Sentence) -> str | None:
    """ "la de la Casa d'Àustria" is the offered period of that name, though it names the work's house too."""
    words = {sentence.folded[at] for at in sentence.telling(span for span, _ in ordinals_in(sentence.folded))}
    periods = question.options if question.pattern != Question.pattern and words and not sentence.has_negation else ()
    called = [one.value for one in periods if words <= set(fold(one.value.partition(", ")[2]).split())]
    return called[0] if len(called) == 1 else None


def _refuses_the_match(question: Question, said: Said, answer: str | None) -> bool:
    """ "no, els marínides són uns altres" names the form that was offered, and does not choose it."""
    return question.name == "match" and said.has(Move.REFUSAL) and answer == question.options[0].value


def _by_position(session: Session, question: Question, text: str) -> str | None:
    choices = [option.value for option in question.options]
    if Kind.PERSON in question.kinds and len(choices) < 2:
        choices = session.sentence("").mentioned
    picked = [choices[position] for position in positions_in(text, len(choices))]
    return join_answer(picked) if len(picked) == 1 or (picked and question.multiple) else None


def _pick_and_remark(session: Session, question: Question, said: Said) -> bool:
    """ "el segon, que són els francesos"."""
    head, _, rest = said.content.partition(", ")
    if (
        rest
        and (last := _by_position(session, question, rest))
        and not read_remark(session, read_moves(head), {})[0].answers
    ):
        session.answer({question.id: last})  # "amb la i, com la primera"
        return True
    picked = _by_position(session, question, head) if rest else None
    return picked is not None and apply(session, *read_remark(session, read_moves(rest), {question.id: picked}))


def _reply(session: Session, question: Question, said: Said) -> None:
    changes, sentence = read_remark(session, said, {})
    settled = {step.question.id for step in session.draft.steps if step.answered} - {question.id}
    bare = bare_answer(session, question, said)
    if (
        bare
        and not question.free
        and said.denied
        and form_picked(question, read_moves(said.denied), session.sentence(said.denied))
    ):
        session.answer({question.id: bare})  # "no, not Robin Hood", when that is what was offered
        return
    is_correction = said.has(Move.REFUSAL) and not said.has(Move.NOTHING) and settled & changes.answers.keys()
    if bare and not is_correction and not _says_more(question, said, bare, changes, sentence):
        changes, sentence = read_remark(session, said, {question.id: bare})
    if question.id == GENUINE and not (bare or changes.answers) and takes_them_for_real(session, said):
        revise(session, {GENUINE: YES})
        take_statement(session, said)
        return
    is_only_a_name = not said.moves and settled >= changes.answers.keys() and _is_name(session, said.content)
    if is_only_a_name and not any(guess.question.id == question.id for guess in changes.guesses):
        show_matches(session, session.vocabulary.exact(said.content))
        offer_correction(session, said)
    elif not (apply(session, changes, sentence) or take_denial(session, said)):
        _take_what_is_left(session, question, said, sentence)


def _take_what_is_left(session: Session, question: Question, said: Said, sentence: Sentence) -> None:
    """Of a reply whose words gave no answer."""
    if said.has(Move.YES, Move.AGREEMENT, Move.HESITATION, Move.THANKS, Move.GREETING):
        if said.has(Move.YES) and sentence.unused() and not sentence.chat():
            session.tell(say("chat.unused", words=presentation.quoted(sentence.unused())), Style.ASIDE)
        take_bare_move(session, said)
    elif answer := _only_denies(session, question, sentence):
        session.answer({question.id: answer})
    elif counted := _counted_option(question, sentence):
        put_back_guesses(session, [Guess(question, counted, counted)])
    elif _repeats_an_answer(session, question, sentence):
        session.tell(say("chat.unchanged"))
    else:
        tell_not_understood(session, sentence)


def _counted_option(question: Question, sentence: Sentence) -> str | None:
    """ "I mean the first of the two, with de", "let's have option one"."""
    ends = {span.end for span in sentence.cued("replies.an-option")}
    places = {number for span, number in numbers_in(sentence.folded) if span.start in ends}
    places |= {number for _, number in ordinals_in(sentence.folded)}
    return named_option(question, str(places.pop())) if len(places) == 1 and not question.free else None


def _only_denies(session: Session, question: Question, sentence: Sentence) -> str | None:
    """ "no it doesn't", "aquí no ho fem, això"."""
    is_yes_or_no = question.accepts(NO) and not question.free
    if session.declined or not (sentence.has_negation and (is_yes_or_no or question.topic in CATALAN_NAMES)):
        return None
    is_plain = set(sentence.telling()) - set(negations(sentence.folded)) <= usual_words(sentence)
    return bare_answer(session, question, read_moves(NO)) if is_plain else None


def _repeats_an_answer(session: Session, asked: Question, sentence: Sentence) -> bool:
    """ "és un assaig", when the title has told as much."""
    for step in session.draft.steps:
        is_other = step.question.id not in (asked.id, SHEETS)
        reading = read_options(step.question, sentence, is_open=False) if is_other else None
        if reading and reading.sure and set(split_answer(reading.value)) <= set(split_answer(step.value or "")):
            return True
    return False


def _says_more(question: Question, said: Said, bare: str, changes: Changes, sentence: Sentence) -> bool:
    """Whether the words after a yes or a no give the answer: "sí, són apicultors"."""
    last = fold(said.line.rpartition(",")[2]).split()
    if said.has(Move.NOTHING) and any(word in phrases("replies.to-put") for word in last):
        return False
    opens_with_none = read_moves(said.line.partition(",")[0]).has(Move.NOTHING) and len(sentence.telling()) > 1
    if opens_with_none or (said.has(Move.NOTHING) and len(split_answer(changes.answers.get(question.id, ""))) > 1):
        return False  # "a cap, hi ha de tot: parents, veïns, amigues"
    if _refuses_the_match(question, said, changes.answers.get(question.id)):
        return False
    if said.has(Move.UNKNOWN) and question.accepts(YES) and not question.free:
        return False
    if changes.is_doubtful and changes.answers.get(question.id) == bare:
        return False
    if question.id in changes.answers:
        is_contradicted = changes.answers[question.id] != bare and not question.free and described_option(question, YES)
        return not (is_contradicted and said.has(Move.YES, Move.REFUSAL))
    telling = sentence.telling()
    is_stated = bool(telling) and (sentence.is_stated(Span(telling[0], telling[0] + 1)) or len(sentence) <= 2)
    return question.free and bool(changes.guesses) and is_stated and not said.has(Move.NOTHING, Move.UNKNOWN)


def _remark(session: Session, said: Said) -> bool:
    if session.work is None:
        return False
    is_retracted = not said.denied and retraction_at(fold(said.content).split())
    if is_retracted and take_denial(session, said):
        return True
    return apply(session, *read_remark(session, said, {})) or take_denial(session, said)


def _is_name(session: Session, text: str) -> bool:
    return text[:1].isupper() and bool(session.vocabulary.exact(text))
