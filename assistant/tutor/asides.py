"""What a learner says that is no answer: a question, a courtesy, a hesitation."""

from assistant.asking.answering import RuleAnswer, answer_question
from assistant.asking.wording import reason_lines
from assistant.language.moves import Move, Said
from assistant.language.words import tokenise
from assistant.messages import say
from assistant.rules import sheet_title
from assistant.tutor.scenarios import sheet_of
from assistant.tutor.showing import rule_explained
from assistant.tutor.speech import found_in, is_coded
from assistant.vocabulary.matcher import Vocabulary

_LONGEST_GUESS, _LONGEST_BARE_WHY = 6, 5  # words
_WITH_A_WORD_BACK = (Move.THANKS, Move.GREETING, Move.HESITATION, Move.AGREEMENT)


def is_asking(said: Said) -> bool:
    content, words = tokenise(said.content).folded, tokenise(said.line).folded
    ends_so = any(span.start and span.end == len(words) for _, span in found_in("answers.or-not", words))
    starts_so = _opens_with("asking", content) or _opens_with("question-word", content) or _is_inverted(content)
    is_general = _opens_with("needing", content) and bool(found_in("answers.at-large", content))
    return starts_so or ends_so or is_general or _is_plainly_asking(said)


def _opens_with(meaning: str, words: list[str]) -> bool:
    return any(not span.start and span.end < len(words) for _, span in found_in(f"answers.{meaning}", words))


def _is_plainly_asking(said: Said) -> bool:
    return said.has(Move.QUESTION) or "?" in said.line or "¿" in said.line


def _is_inverted(words: list[str]) -> bool:
    """As "is the qualifier in $c" is."""
    verb = next((span for _, span in found_in("answers.inverting", words) if not span.start), None)
    rest = words[verb.end :] if verb else []
    return bool(rest[1:]) and all(span.start for _, span in found_in("answers.subjectless", rest))


def is_guess(said: Said) -> bool:
    """An answer with a question mark ("la segona?"), or one that only starts as a question may."""
    tokens = tokenise(said.content)
    words, has_name = tokens.folded, any(word.capital for word in tokens.words[1:])
    if _opens_with("question-word", words) or (found_in("answers.at-large", words) and not has_name):
        return False
    is_brief = len(words) <= _LONGEST_GUESS or is_coded(said.line)
    return (is_brief or not _is_plainly_asking(said) or _is_reasoned(said)) and not said.has(Move.WHY, Move.EXPLAIN)


def _is_reasoned(said: Said) -> bool:
    """ "Como son residentes, van con…" only starts as a question does."""
    return "?" not in said.line and ", " in said.line


def is_bare_why(said: Said) -> bool:
    """As "per què està malament?" is: about the exercise, not about a rule."""
    return said.has(Move.WHY) and len(tokenise(said.content).words) <= _LONGEST_BARE_WHY


def is_lost(said: Said) -> bool:
    return said.has(Move.EXPLAIN) or bool(found_in("answers.lost", tokenise(said.line).folded))


def is_stuck(said: Said) -> bool:
    return said.has(Move.UNKNOWN) or bool(found_in("answers.stuck", tokenise(said.line).folded))


def rule_answer(said: Said, rule: str, vocabulary: Vocabulary) -> RuleAnswer | None:
    """A question that names no subject is about the sheet of the exercise's `rule`.

    It gets no yes or no, which would be read as said of the exercise's work.
    """
    if is_bare_why(said):
        return None
    context = RuleAnswer("", None, (rule,), sheet_title(sheet_of(rule))) if rule else None
    answer = answer_question(said.line, vocabulary, context)
    if not answer.answer or answer.is_guess:
        return None
    is_borrowed = context and answer.rules and answer.question not in (said.line, context.question)
    return answer._replace(text=rule_explained(answer.rules[0])) if is_borrowed else answer


def rule_reasoned(rule: str) -> str:
    return "\n".join(reason_lines(rule))


def word_back(said: Said) -> str:
    move = next((move for move in _WITH_A_WORD_BACK if said.has(move) and not said.content), "unread")
    return say(f"tutor.word-back.{move}")
