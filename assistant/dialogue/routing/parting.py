"""Parts a line that makes two moves in a row: "són poetes. Quants en puc posar?"."""

from assistant.dialogue.commands.spoken import without_reason
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.corrections import is_remark
from assistant.dialogue.session import Session
from assistant.language.moves import Move, Said, read_moves
from assistant.language.phrases import phrases
from assistant.language.words import tokenise

_LONGEST_LINE = 30  # words


def two_moves(session: Session, said: Said) -> tuple[str, str] | None:
    tokens = tokenise(said.line)
    if session.work is None or len(tokens.words) > _LONGEST_LINE:
        return None
    for position, word in enumerate(tokens.words[1:], 1):
        if not word.opens_clause:
            continue
        head, tail = read_moves(tokens.text[: tokens.words[position - 1].end]), read_moves(tokens.text[word.offset :])
        is_second_move = _follows_answer(session, head, tail)
        is_second_move = is_second_move or (word.follows_stop and _is_lost_otherwise(session, said, (head, tail)))
        if is_second_move and _stands_alone(session, head):
            return head.line, tail.line
    return None


def replaced_and_put(line: str) -> tuple[str, str]:
    """Of "posa Xina--Història en comptes de cultura xinesa". A heading may be longer than a denial is."""
    tokens = tokenise(without_reason(line))
    for start in range(1, len(tokens.words)):
        for _, end in phrases("moves.denial.leading").at(tokens.folded[:-1], start):
            put = read_moves(tokens.text[: tokens.words[start].offset]).content
            return tokens.text[tokens.words[end].offset :], _what_is_put(put)
        for _, end in phrases("replies.should-be").at(tokens.folded[:-1], start):
            replaced = read_moves(tokens.text[: tokens.words[start].offset]).content
            return replaced, tokens.text[tokens.words[end].offset :]
    said = read_moves(tokens.text)
    return said.denied, _what_is_put(said.content)


def _what_is_put(text: str) -> str:
    """Without the verb of "posa polítics"."""
    tokens = tokenise(text)
    end = max((end for _, end in phrases("replies.putting").at(tokens.folded, 0)), default=0)
    return tokens.text[tokens.words[end].offset :] if 0 < end < len(tokens.words) else text


def _stands_alone(session: Session, head: Said) -> bool:
    answers = session.question is not None and head.has(Move.YES, Move.AGREEMENT, Move.NOTHING, Move.UNKNOWN)
    return answers or (bool(head.content) and not head.has(Move.NEW_WORK, Move.QUESTION))


def _is_lost_otherwise(session: Session, said: Said, halves: tuple[Said, Said]) -> bool:
    """One of two sentences says something of the work by itself, but not when they are read together."""
    if said.has(Move.NEW_WORK, Move.QUESTION) or not all(half.content for half in halves):
        return False
    together = read_remark(session, said, {})[0].answers.keys()
    for half in halves:
        changes, sentence = read_remark(session, half, {})
        is_reply = is_remark(half) or sentence.holds("copulas") or (session.question and half.line[0].islower())
        if is_reply and not sentence.unused() and not changes.answers.keys() <= together:
            return True
    return False


def _follows_answer(session: Session, head: Said, tail: Said) -> bool:
    """What does not answer the open question describes the case that is asked about."""
    is_new_sentence = tail.line[:1].isupper() or tail.has(Move.FILLER) or not head.content
    is_asked = tail.has(Move.QUESTION) and len(tail.content.split()) > 2
    if not (session.question and is_new_sentence and is_asked) or head.has(Move.UNKNOWN):
        return False
    return not head.content or session.question.id in read_remark(session, head, {})[0].answers
