"""The stretches of a spoken line that say nothing of the work: "era marí, [i la vídua, mestra, en desà els papers]".

Each word is weighed by its traits and by what the word before it was taken for (a linear-chain conditional random
field). `knowledge/replies/weights.tsv` has the weights, and docs/knowledge.md says how they are fitted.
"""

from functools import cache, lru_cache
from math import exp

from assistant.knowledge import read_text
from assistant.language.word_traits import word_traits

# A word belongs to the point, comes back to it, leaves it, or stays off it.
STATES = ("on", "back", "leaves", "off")
FOLLOWING = {"on": ("on", "leaves"), "back": ("on", "leaves"), "leaves": ("off", "back"), "off": ("off", "back")}
_Odds = dict[str, float]


@lru_cache(64)
def chances_of_digression(line: str) -> list[float]:
    """For each word, from 0 to 1 (the forward-backward algorithm)."""
    own = [_odds(traits) for traits in word_traits(line)]
    steps = {(state, then): odds for state in STATES for then, odds in _odds([f"after {state}"]).items()}
    pairs = [(state, then) for state in STATES for then in FOLLOWING[state]]
    forward = [_scaled({state: odds[state] * (state in FOLLOWING["on"]) for state in STATES}) for odds in own[:1]]
    for odds in own[1:]:
        reached = dict.fromkeys(STATES, 0.0)
        for state, then in pairs:
            reached[then] += forward[-1][state] * steps[state, then] * odds[then]
        forward.append(_scaled(reached))
    chances, later = [], dict.fromkeys(STATES, 1.0)
    for before, odds in zip(reversed(forward), reversed(own), strict=True):
        both = _scaled({state: before[state] * later[state] for state in STATES})
        chances.append(both["leaves"] + both["off"])
        later = _scaled(
            {state: sum(steps[state, to] * odds[to] * later[to] for to in FOLLOWING[state]) for state in STATES}
        )
    return chances[::-1]


def _odds(traits: list[str]) -> _Odds:
    rows = [_weights()[trait].split("\t") for trait in traits if trait in _weights()]
    return {state: exp(sum(float(row[column]) for row in rows)) for column, state in enumerate(STATES)}


def _scaled(odds: _Odds) -> _Odds:
    total = sum(odds.values())
    return {state: one / total for state, one in odds.items()}


@cache
def _weights() -> dict[str, str]:
    """Rows stay text until they are used, since a line needs few of them."""
    return dict(row.partition("\t")[::2] for row in read_text("replies/weights.tsv").splitlines()[1:])
