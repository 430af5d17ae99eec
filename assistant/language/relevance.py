"""How far a line sounds like talk of something else than the work, by the example replies of `knowledge/replies/`.

No list could hold all that a cataloguer may talk about, so words are weighed instead (naive Bayes): each word, stem and
pair of words by how much commoner it is among the asides than among the answers. What neither has weighs nothing.
"""

from collections import Counter
from functools import cache
from itertools import chain, pairwise
from math import log

from assistant.knowledge import read_text
from assistant.language.folding import fold, fold_lines

_MOST_WEIGHT = (2, -4, -10, -16)  # by the number of weaknesses
_SURE_WEIGHT = 15
_STEM = 5  # letters
_UNSEEN = 0.3  # the count given to what one of the two files lacks


def sounds_like_an_aside(line: str, weaknesses: int) -> bool:
    """The more there is against a reading of the line, the more the line must sound like an answer."""
    return aside_weight(line) > _MOST_WEIGHT[weaknesses]


def is_surely_an_aside(line: str) -> bool:
    return aside_weight(line) > _SURE_WEIGHT


def aside_weight(line: str) -> float:
    """Log-odds: above zero the line is likelier an aside, below zero an answer."""
    (asides, in_asides), (answers, in_answers) = _counts("asides"), _counts("answers")
    known = sorted(trait for trait in _traits(fold(line)) if trait in asides or trait in answers)
    return sum(log((asides[one] + _UNSEEN) / in_asides * in_answers / (answers[one] + _UNSEEN)) for one in known)


@cache
def _counts(name: str) -> tuple[Counter[str], int]:
    """In how many of a file's lines each trait stands, and the total."""
    lines = fold_lines(read_text(f"replies/{name}.txt").replace("\r", "\n")).splitlines()
    counts = Counter(chain.from_iterable(map(_traits, filter(str.strip, lines))))
    return counts, max(1, counts.total())


def _traits(folded: str) -> set[str]:
    words = ["0" if word.isdecimal() else word for word in folded.split()]
    stems = [f"{word[:_STEM]}*" for word in words if len(word) >= _STEM]
    return {*words, *stems, *map(" ".join, pairwise(["^", *words, "$"]))}
