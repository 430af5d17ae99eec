"""How much of a question's wording a rule's own text shares. It settles what the cues leave level."""

import math
from collections import Counter
from functools import cache

from assistant.asking.parsing.cues import RULE_FILES
from assistant.asking.parsing.query import Query
from assistant.knowledge import read_toml
from assistant.language.folding import fold

# Short enough for a Spanish word to meet its Catalan twin.
_STEM = 5


def shared_wording(query: Query, rule: str) -> float:
    """From 0 up, by 1 for each word that only this rule uses and by less for commoner ones."""
    words = {word.folded[:_STEM] for n, word in enumerate(query.words) if not query.only_small(n, n + 1)}
    return sum(_rarity()[stem] for stem in words & _stems()[rule])


def is_worded_by(word: str, rule: str) -> bool:
    return word[:_STEM] in _stems()[rule]


def strange_words(query: Query) -> list[int]:
    """The words, by number, that neither the cues nor the rules have."""
    unknown = {number: query.words[number].folded for number in query.unknown_words()}
    return [number for number, word in unknown.items() if word.isalpha() and word[:_STEM] not in _rarity()]


@cache
def _stems() -> dict[str, frozenset[str]]:
    stems = {}
    for sheet in RULE_FILES:
        for name, table in read_toml(f"rules/{sheet}")["rules"].items():
            texts = [*table["title"].values(), *table["explanation"].values()]
            stems[f"{sheet}.{name}"] = frozenset(word[:_STEM] for word in fold(" ".join(texts)).split())
    return stems


@cache
def _rarity() -> dict[str, float]:
    rules = len(_stems())
    uses = Counter(stem for stems in _stems().values() for stem in stems)
    return {stem: (math.log(rules / count) / math.log(rules)) ** 2 for stem, count in uses.items()}
