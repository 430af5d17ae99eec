"""A line that asks: about the question, about the rules, or whether its own answer will do ("Cuba?")."""

from assistant.asking.answering import answer_question
from assistant.asking.recognising import is_question
from assistant.dialogue.commands.parsing import command
from assistant.dialogue.explaining import asked_terms, explanation, touches_on, uses_terms
from assistant.dialogue.remarks import apply, read_remark
from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.pointing import pointed_at
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.rewording import ways_to_change
from assistant.dialogue.routing.description import description_in
from assistant.dialogue.routing.speech import opens
from assistant.dialogue.routing.subjects import has_name, sheet_said
from assistant.dialogue.routing.titles import is_next_title
from assistant.dialogue.routing.work_questions import answer_from_the_work, suppose
from assistant.dialogue.session import Session
from assistant.drafting.understanding import understand
from assistant.drafting.work import Work
from assistant.interview.question import SHEETS, Question
from assistant.language.clauses import clauses_of, text_of
from assistant.language.moves import Move, Said, read_moves
from assistant.messages import say
from assistant.rules import COMMON

_LONGEST_TENTATIVE = 5  # words
_MOST_TERMS = 2


def take_question(session: Session, said: Said) -> bool:
    """False when the line asks nothing, whatever its punctuation."""
    if said.has(Move.NEW_WORK) and understand(said.content, session.vocabulary):
        return False
    is_marked = said.has(Move.QUESTION) and (session.work is not None or "?" in said.line)
    is_remark = said.has(Move.CORRECTION, Move.ADDITION, Move.REFUSAL, Move.YES, Move.NOTHING)
    if ((is_remark or (said.denied and session.work)) and not is_marked) or not (
        is_marked or is_question(said.line, session.rule_answer is not None)
    ):
        return False
    if session.work and _only_looks_like_one(session, said):
        return False
    if said.has(Move.SUPPOSITION):
        return suppose(session, said) or _ask_the_rules(session, said)
    if session.work and _take_what_it_states(session, said):
        return True
    return _is_tentative_answer(session, said) or _explain_question(session, said) or _ask_the_rules(session, said)


def _take_what_it_states(session: Session, said: Said) -> bool:
    """ "també parla de les princeses; les hi podries afegir?", "Agatha Christie, who else?"."""
    *stated, asked = clauses_of(said.line) or (None,)
    if not (stated and asked and said.line.endswith("?")) or said.line.count("?") > 1:
        return False
    head, tail = read_moves(text_of(said.line, stated)), session.sentence(text_of(said.line, [asked]))
    is_addition, is_request = tail.holds("adding"), tail.holds("requesting")
    is_plain = is_request or not (set(tail.telling()) - usual_words(tail) or tail.cued("openings.trade"))
    if head.has(Move.QUESTION) or not is_plain:
        return False
    moves = head.moves | ({Move.ADDITION} if is_addition else {Move.CORRECTION} if is_request else set())
    changes, sentence = read_remark(session, head._replace(moves=moves), {})
    is_answer = session.question is not None and session.question.id in changes.answers and not tail.telling()
    return (is_answer or is_addition or is_request) and apply(session, changes, sentence)


def explain_term(session: Session, said: Said) -> bool:
    """ "eso de manllevar que es", "not sure what borrow means": with or without a mark, it answers nothing."""
    sentence = session.sentence(said.line)
    if not session.work or said.has(Move.YES, Move.WHY) or not _asks_meaning(sentence):
        return False
    sentence.use([*sentence.cued("openings.meaning"), *sentence.cued("openings.speaker")])
    terms = asked_terms(sentence)
    question = _question_with(session, terms) if terms else None
    is_vague = len(terms) <= _MOST_TERMS and not ("?" in said.line or sentence.has_written_name)
    if not question and is_vague and session.question and touches_on(session.question, terms):
        question = session.question
    if question:
        session.tell(explanation(question))
    return question is not None


def _asks_meaning(sentence: Sentence) -> bool:
    """ "crec que es manllevat" and "això vol dir que…" state, where "no se que es manllevat" asks."""
    words = sentence.folded
    for start, end in sentence.cued("openings.meaning"):
        is_bare = sentence.words[start].text.lower() == "que" and sentence.is_in(start + 1, "copulas")
        is_led = any(span.end == start for span in sentence.cued("openings.doubting"))
        is_pointed = not start and (sentence.holds("this") or "lo" in words or sentence.is_in(end, "articles"))
        if end == len(words) or is_led or is_pointed or not (is_bare or words[end] in ("que", "that")):
            return True
    return words[-1:] in (["que"], ["what"])


def _question_with(session: Session, terms: set[str]) -> Question | None:
    """The open question, or an earlier one whose words these are."""
    earlier = [step.question for step in session.draft.steps[1:]] if terms else []
    return next((one for one in (session.question, *earlier) if one and uses_terms(one, terms)), None)


def _only_looks_like_one(session: Session, said: Said) -> bool:
    """ "una que es diu Hoysala", "són personatges de ficció, no trobes?"."""
    sentence, asked = session.sentence(said.line), session.question.id if session.question else ""
    if said.has(Move.EXPLAIN, Move.WHY, Move.SUPPOSITION) or sentence.cued("openings.trade"):
        return False
    if "?" in said.line:
        return asked == SHEETS and not opens(sentence, "asking") and sheet_said(sentence) is not None
    if opens(sentence, "asking") and sentence.words[0].text.lower() != "que":
        return False
    changes, read = read_remark(session, said._replace(moves=said.moves - {Move.QUESTION}), {})
    is_guessed = any(guess.question.id == asked for guess in changes.guesses) and sentence.has_written_name
    return asked in changes.answers or is_guessed or bool(changes.answers and not read.unused())


def _is_tentative_answer(session: Session, said: Said) -> bool:
    question = session.question
    is_short = len(said.content.split()) <= _LONGEST_TENTATIVE
    is_follow_up = session.rule_answer and " " in said.content
    if not question or not is_short or said.has(Move.EXPLAIN, Move.WHY) or is_follow_up:
        return False
    changes, sentence = read_remark(session, said, {})
    is_choice = bool({"o", "or", "que", "what", "com", "como"} & set(sentence.folded))
    is_whole = question.id in changes.answers and sentence.is_only([]) and not is_choice
    return is_whole and apply(session, changes, sentence)


def _explain_question(session: Session, said: Said) -> bool:
    terms = asked_terms(session.sentence(said.content))
    is_bare = len(terms) == 1 and len(said.content.split()) <= _LONGEST_TENTATIVE
    if said.has(Move.WHY) or not (said.has(Move.EXPLAIN) or is_bare or not terms):
        return False
    question = _question_with(session, terms)
    if not question or (session.rule_answer and not terms):
        return False
    session.tell(explanation(question))
    return True


def _ask_the_rules(session: Session, said: Said) -> bool:
    answer = answer_question(said.line, session.vocabulary, session.rule_answer)
    if answer.rules and all(rule.startswith(COMMON) for rule in answer.rules) and session.draft.sheets:
        _ask_within_the_sheets(session, said)
    elif answer.rules or answer.answer is not None:
        session.rule_answer = answer
        session.tell(answer.text)
        _offer_the_work(session, said)
    elif said.has(Move.WHY) and session.work:
        pointed = pointed_at(session.sentence(said.content), session.draft.headings)
        command("why").run(session, str(pointed[0] + 1) if pointed else "")
    elif session.question and said.has(Move.EXPLAIN):
        session.tell(explanation(session.question))
    elif (
        not session.work
        and (found := description_in(session, said.line))
        and not opens(session.sentence(said.content), "asking")
    ):
        session.start(Work(found.text, found.answers))  # "un llibre sobre els Tudor, què et sembla?"
    elif _is_no_question(session, said):
        return False
    elif not (session.work and answer_from_the_work(session, said)):
        _ask_within_the_sheets(session, said)
    return True


def _ask_within_the_sheets(session: Session, said: Said) -> None:
    """A question that names no subject is taken to be on that of the work in hand."""
    answer = answer_question(said.line, session.vocabulary, session.rule_answer, sheets=session.draft.sheets)
    session.tell(answer.text)
    if answer.rules:
        session.rule_answer = answer
    elif session.draft.proposals and not session.question:
        session.tell_once(f"{say('chat.why-hint')} {ways_to_change(session)}")


def _is_no_question(session: Session, said: Said) -> bool:
    """It only looked like one, and is a reply or a title."""
    if session.question and not said.has(Move.QUESTION):
        return True
    is_title = not said.line.endswith("?") and is_next_title(session, said)
    return is_title or (not session.question and _may_be_title(session, said))


def _may_be_title(session: Session, said: Said) -> bool:
    """In lower case, "qui és Colometa?" asks about the work in hand."""
    return not (session.work and said.line[0].islower()) and len(understand(said.line, session.vocabulary)) > 1


def _offer_the_work(session: Session, said: Said) -> None:
    """A question that describes a whole work may go on as that work."""
    found = description_in(session, said.line)
    work = Work(found.text, found.answers) if found and has_name(found.answers) else session.work_of(said.line)
    if session.work is None and work.answers.keys() - {SHEETS}:
        session.tell_once(say("chat.case-offer"))
        session.offer = lambda: session.start(work)
