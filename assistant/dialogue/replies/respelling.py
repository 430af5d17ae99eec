"""A word of a line that is nearly one of a typed name respells it: "oops typo its sailendra", "Núria, amb accent"."""

from typing import NamedTuple

from rapidfuzz.distance import OSA

from assistant.dialogue.replies.known import COMMON_NOUNS
from assistant.dialogue.replies.name_runs import is_generic
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.typed_names import WorkName, in_capitals
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span, tokenise
from assistant.vocabulary.entry import Kind

_MOST_SLIPS = 2
_ALIKE = 0.6  # the share of letters in common, when the line has the wrong word too or says which is right


class Respelling(NamedTuple):
    name: WorkName
    wrong: str  # folded
    right: str
    position: int  # in the line

    @property
    def span(self) -> Span:
        return Span(self.position, self.position + 1)

    @property
    def is_same_word(self) -> bool:
        """Only its accents or capitals differ."""
        return fold(self.right) == self.wrong


def respellings(sentence: Sentence, names: list[WorkName]) -> list[Respelling]:
    """Each word of the line respells the one that it is nearest to, in every name that has it."""
    own = {word for name in names for word in name.words.folded}
    found = [
        Respelling(name, word.folded, sentence.words[at].text, at)
        for name in names
        if not name.is_listed
        for word in map(tokenise(in_capitals(name.words.text)).words.__getitem__, name.core)
        for at in range(len(sentence))
        if (
            _has_other_marks(sentence, at, word.text)
            if sentence.folded[at] == word.folded
            else sentence.folded[at] not in own and _is_near(sentence, at, word.folded, name.kind)
        )
    ]
    found.sort(key=lambda one: (OSA.distance(one.wrong, sentence.folded[one.position]), -one.position))
    pairs: dict[int, str] = {}
    for one in found:
        if one.wrong not in pairs.values():
            pairs.setdefault(one.position, one.wrong)
    return [one for one in found if pairs.get(one.position) == one.wrong]


def tells_more(sentence: Sentence, names: list[WorkName], found: list[Respelling]) -> bool:
    """Whether the clauses of the new words say something else of them, as "no, treu la Núria" does."""
    new = {fold(one.right) for one in found}
    clauses = {sentence.clause_of[at] for at, word in enumerate(sentence.folded) if word in new}
    own = new.union(*(name.words.folded for name in names))
    others = [at for at in sentence.telling(sentence.cued("naming.around")) if sentence.clause_of[at] in clauses]
    others = [at for at in others if len(sentence.folded[at]) > 1]  # "no r"
    return not clauses or not all(
        sentence.folded[at] in own or is_generic(sentence, at, found[0].name.kind) for at in others
    )


def _has_other_marks(sentence: Sentence, position: int, old: str) -> bool:
    """Accents are often left out and capitals too, so a word loses its own only when the line says so."""
    new = sentence.words[position].text
    if new.lower() == old.lower():
        has_inner_capital = not (new.isupper() or new[1:].islower())
        return new != old and (has_inner_capital or (old.islower() and bool(sentence.cued("naming.capital"))))
    is_unaccented = any(
        sentence.is_in(at, "without") or sentence.follows_negation(accent)
        for accent in sentence.cued("naming.accent")
        for at in range(max(0, accent.start - 2), accent.start)
    )
    is_contrasted = any(word.text.lower() == old.lower() for word in sentence.words)
    return not sentence.is_negated(Span(position, position + 1)) and (
        not new.isascii() or is_unaccented or is_contrasted
    )


def _is_near(sentence: Sentence, position: int, old: str, kind: Kind) -> bool:
    new, span = sentence.folded[position], Span(position, position + 1)
    slips = min(_MOST_SLIPS, len(old) // 3, len(new) // 3)
    is_given_as_right = sentence.is_stated(span) and bool(sentence.cued("naming.spelling"))
    is_alike = (old in sentence.folded or is_given_as_right) and OSA.normalized_similarity(old, new) >= _ALIKE
    if not (new.isalpha() and sentence.is_telling(position) and (is_alike or OSA.distance(old, new) <= slips)):
        return False
    cues = sentence.cued("naming.spelling") + sentence.cued("naming.around")
    others = [*COMMON_NOUNS, *([Kind.PLACE] if kind is Kind.PERSON else [])]
    is_other_answer = not sentence.cued("naming.spelling") and sentence.vocabulary.exact(new, others)
    if (
        is_other_answer
        or sentence.is_negated(span)
        or is_generic(sentence, position, kind)
        or any(map(span.overlaps, cues))
    ):
        return False
    ends_clause = position + 1 == len(sentence) or sentence.words[position + 1].opens_clause
    is_put_as_name = sentence.is_written_as_name(position) or sentence.is_stated(span) or ends_clause or is_alike
    return is_put_as_name or is_given_name(new) or not is_common_word(new)
