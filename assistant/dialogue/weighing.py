"""Whether a whole line is sure enough for what was read in it to be taken without a yes."""

from dataclasses import replace

from assistant.dialogue.own_words import name_words, own_words, repeated
from assistant.dialogue.replies.corrections import Changes, Guess, is_remark, objects
from assistant.dialogue.replies.passing import covered, usual_words
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.wrapping import is_unmistakable
from assistant.dialogue.session import Session
from assistant.interview.question import EMPTY, split_answer
from assistant.language.clauses import clauses_of
from assistant.language.dictionary import is_common_word
from assistant.language.moves import Move, Said
from assistant.language.relevance import sounds_like_an_aside
from assistant.language.yes_no import NO, YES, negations
from assistant.vocabulary.entry import PROPER_NAMES, Kind

_SHORT = 3  # words of a contrast: "metge no un apotecari"


def is_doubtful(session: Session, said: Said, changes: Changes, sentence: Sentence) -> bool:
    if said.has(Move.YES, Move.REFUSAL) and list(changes.answers.values()) == [YES if said.has(Move.YES) else NO]:
        return False  # it has said as much in one word
    if _is_denied_after(session, said, changes, sentence) or _is_a_stray_word(session, said, changes, sentence):
        return True
    is_bare = len(sentence) <= len(sentence.used) + (len(sentence) == len(session.sentence(said.line)))
    if is_bare or _is_just_what_is_wanted(session, said, changes, sentence):
        return False
    return _may_be_aside(session, said, changes, sentence)


def without_undoing(session: Session, said: Said, changes: Changes, sentence: Sentence) -> Changes:
    """A reply to one question undoes another only with a sign of correction. Else that part is put back."""
    asked = session.question
    if not asked or is_remark(said) or (asked.id not in changes.answers and sentence.is_only([])):
        return changes
    kept = session.draft_with({key: value for key, value in changes.answers.items() if key == asked.id})
    if not kept.has_heading_beyond(session.draft_with(changes.answers)):
        return changes
    # A place is more often narrowed than undone.
    steps = [step for step in kept.steps if step.answered and Kind.PLACE not in step.question.kinds]
    steps = [step for step in steps if not objects(said) or set(step.question.kinds[:1]) & set(PROPER_NAMES)]
    undoing = [
        Guess(step.question, new, new)
        for step in steps
        if (new := changes.answers.get(step.question.id)) and step.value not in (*EMPTY, *split_answer(new), new)
    ]
    undone = {guess.question.id for guess in undoing}
    answers = {key: value for key, value in changes.answers.items() if key not in undone}
    return replace(changes, answers=answers, guesses=undoing)


def _is_a_stray_word(session: Session, said: Said, changes: Changes, sentence: Sentence) -> bool:
    """One word that is exclaimed ("salut!", "alça, Manela!"), or a name only in spelling: "Vaya lío"."""
    if len(sentence.used) != 1 or is_remark(said) or said.has(Move.YES):
        return False
    word = sentence.words[min(sentence.used)]
    if said.line.endswith("!") and word is sentence.words[-1]:
        return bool(changes.unlisted_words) or is_common_word(word.text)
    questions = [step.question for step in session.draft.steps if step.question.id in changes.answers]
    kinds = {kind for question in questions for kind in question.kinds}
    is_name = kinds.issubset(PROPER_NAMES) and name_words(session, changes, sentence)
    return bool(is_name) and said.line[0].isupper() and not word.capital and is_common_word(word.text)


def _may_be_aside(session: Session, said: Said, changes: Changes, sentence: Sentence) -> bool:
    """A strange word, an unlisted name and an answer that was not asked for each count against the reading."""
    own = own_words(session, changes.answers, sentence)
    explained = usual_words(sentence) | own | sentence.used
    unlisted = [at for at in sentence.used if sentence.folded[at] in changes.unlisted_words]
    is_uncased = unlisted and not (said.line.islower() or any(map(sentence.is_capital, unlisted)))
    if is_uncased and not own.issuperset(sentence.telling()):
        return True  # whoever writes with capitals gives names theirs
    is_unasked = session.question is not None and session.question.id not in changes.answers and not is_remark(said)
    is_full_name = len(unlisted) > 1 and bool(changes.asked_spans) and all(map(sentence.is_capital, unlisted))
    contributors = covered(sentence, "contributors")
    is_full_name = is_full_name and not contributors and covered(sentence, "saying").isdisjoint(unlisted)
    is_shaky = bool(unlisted) and not is_full_name
    if not (is_shaky or is_unasked) and _opens_with_the_answer(session, sentence, explained):
        return False
    is_strange = len(explained - contributors) < len(sentence)
    is_second_try = session.was_offered and said.has(Move.REFUSAL)
    return sounds_like_an_aside(said.line, 0 if is_second_try else is_strange + is_shaky + is_unasked)


def _opens_with_the_answer(session: Session, sentence: Sentence, explained: set[int]) -> bool:
    """In a clause that can be nothing else, whatever follows: "era infermera, segons m'ha dit la neboda"."""
    first = clauses_of(sentence.text)[0].span
    if not sentence.used <= set(range(*first)) <= explained:
        return False
    # An aspect's nouns also open exclamations, and a lone name calls somebody: "drama, el que tenim aquí".
    kind = session.question.kinds[0] if session.question and session.question.kinds else None
    is_solid = kind in (Kind.PLACE, Kind.CLASS) or (kind in PROPER_NAMES and len(sentence.used) > 1)
    is_alone = all(at in sentence.used or sentence.is_in(at, "prepositions") for at in range(*first))
    return (is_solid and is_alone) or not sounds_like_an_aside(sentence.typed(first), 2)


def _is_just_what_is_wanted(session: Session, said: Said, changes: Changes, sentence: Sentence) -> bool:
    """It replaces what the work has ("Prospero, not Caliban"), or is a full name of the kind that was asked for."""
    asked, phrases = session.question, [span for span in changes.asked_spans if span.end - span.start > 1]
    is_asked_for = asked is not None and any(is_unmistakable(asked, span, sentence) for span in phrases)
    return is_asked_for or bool(repeated(session, {}, session.sentence(said.denied)))


def _is_denied_after(session: Session, said: Said, changes: Changes, sentence: Sentence) -> bool:
    """The moves have taken the rest of its clause, which denies something: "a Google Books no es veu"."""
    line, last = session.sentence(said.line), sentence.folded[max(sentence.used, default=0)]
    denied = session.sentence(said.denied)
    is_contrast = repeated(session, {}, denied) or (0 < len(denied) <= _SHORT and not changes.unlisted_words)
    if last not in line.folded or is_contrast:
        return False
    start = line.folded.index(last)
    end = next(clause.span.end for clause in clauses_of(said.line) if clause.span.end > start)
    joint = next((at for at in range(start, end) if line.is_in(at, "conjunctions")), end)
    return any(start < at < joint for at in negations(line.folded))
