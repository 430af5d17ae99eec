"""What can be said of each word of a line without understanding it: its spelling, its lists and its neighbours."""

from itertools import pairwise

from assistant.language.clauses import clauses_of
from assistant.language.phrases import phrases
from assistant.language.words import Tokens, Word, tokenise

_STEM = 5  # letters
_ENDING = 3
_AHEAD = 4  # words
_LISTS = {
    "replies": "articles indefinite conjunctions prepositions copulas finite-verbs one-person possessives chat sources",
    "answering": "checking degree dealing places parts saying makers contributors instructing",
    "openings": "items speaker handling relatives",
    "clauses": "dependent",
}


def word_traits(line: str) -> list[list[str]]:
    tokens = tokenise(line)
    words = ["0" if word.isdecimal() else word for word in tokens.folded]
    kinds = _kinds(tokens)
    stems = [word[:_STEM] for word in words]
    traits = []
    for number, ((start, end), _) in enumerate(clauses_of(line)):
        of_clause = [
            f"clause {min(number, 2)} of {min(len(clauses_of(line)), 2)}",
            f"opens {min(number, 1)} {words[start]}",
            f"opens {' '.join(words[start : start + 2])}",
        ]
        for at in range(start, end):
            behind, ahead = range(start, at), range(at + 1, min(end, at + 1 + _AHEAD))
            around = [
                *(f"behind {one}" for near in behind for one in (stems[near], *kinds[near])),
                *(f"ahead {one}" for near in ahead for one in (stems[near], *kinds[near])),
            ]
            own = [f"stem {stems[at]}", f"ending {words[at][-_ENDING:]}", f"at {min(at, _AHEAD)}", *of_clause]
            traits.append(list(dict.fromkeys([*own, *_beside(tokens, words, kinds, at), *around])))
    return traits


def _beside(tokens: Tokens, words: list[str], kinds: list[list[str]], position: int) -> list[str]:
    near = {at - position: at for at in range(position - 2, position + 3) if 0 <= at < len(words)}
    mark = _mark(tokens.words[position]) if position else "^"
    return [
        f"mark {mark} {'lower' if tokens.text.islower() else 'cased'}",
        f"mark {mark} then {words[position]}",
        *(f"mark {mark} then {kind}" for kind in kinds[position]),
        *(f"{step} {one}" for step, at in near.items() for one in (words[at], *kinds[at])),
        *(f"{step} {words[at]} {words[after]}" for (step, at), (_, after) in pairwise(near.items())),
    ]


def _kinds(tokens: Tokens) -> list[list[str]]:
    """The lists in which a phrase starts at each word, so that a rare word is weighed as its fellows are."""
    lists = [(f"<{key}>", phrases(f"{file}.{key}")) for file, keys in _LISTS.items() for key in keys.split()]
    folded = tokens.folded
    return [
        [key for key, listed in lists if listed.at(folded, at)]
        + ["<name>"] * (word.capital and not word.opens_sentence)
        for at, word in enumerate(tokens.words)
    ]


def _mark(word: Word) -> str:
    return "." if word.follows_stop else next((mark for mark in "();:?,—-" if mark in word.gap), "none")
