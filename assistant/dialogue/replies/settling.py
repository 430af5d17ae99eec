"""What a reply says to a doubt: yes, no, both, or the same name less what was not part of it."""

from assistant.dialogue.replies.passing import usual_words
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.question import Question
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.words import Span
from assistant.language.yes_no import negations


def is_yes(said: Said, line: Sentence) -> bool:
    """ "D'acord" is none, since it could agree with the suggested No. "Això" and "go on" can only mean yes."""
    if said.has(Move.REFUSAL, Move.QUESTION, Move.UNKNOWN) or line.is_in(0, "objecting"):
        return False
    if any(line.clause_of[at] == 1 or not said.has(Move.YES) for at in negations(line.folded)):
        return False  # "si no ho diu…"
    cued = line.cued("moves.assenting")
    is_plain = bool(cued) and set(line.telling(cued)) <= usual_words(line) and not said.has(Move.HESITATION)
    is_closing = bool(cued) and cued[0].start == 0 and all(word.opens_clause for word in line.words[cued[0].end :][:1])
    return is_plain or is_closing or (said.has(Move.YES) and not said.has(Move.CORRECTION))


def wants_both(doubt: Question, said: Said, content: Sentence) -> bool:
    """ "no en lloc, a més a més", "els dos, les vides i els retrats"."""
    asked = set(fold(" ".join(doubt.texts)).split())
    is_all_asked = all(content.folded[at] in asked for at in content.telling())
    if said.has(Move.YES) and not said.has(Move.ADDITION):
        return False  # "sí, escultors tots dos"
    if both := content.cued("moves.both"):
        # "no, deixa els dos poetes com estaven" wants no more of them.
        is_plain = all(content.folded[at] in asked for at in set(content.telling(both)) - usual_words(content))
        return is_all_asked or (is_plain and (said.has(Move.REFUSAL) or content.has_negation))
    return said.has(Move.ADDITION) and not content.telling()


def narrowed(typed: str, content: Sentence) -> str:
    """Of "woman tamsin okoro", when the reply is "no, just tamsin okoro": a name typed twice is meant."""
    if any(content.spans_of("labels", other) for other in ("place", "class", "period")):
        return ""
    offered, usual = set(fold(typed).split()), usual_words(content)
    words = [at for at in content.telling() if content.folded[at] in offered or at not in usual]
    if not words or set(content.chat()) - usual or content.has_negation:
        return ""
    name = content.typed(Span(words[0], words[-1] + 1))
    is_subject = any(content.is_in(at, "verbs") for at in range(words[-1], len(content)))
    return name if f" {fold(name)} " in f" {fold(typed)} " and not is_subject else ""
