"""What a line denies: one thing for another ("eren comtes, no barons"), or that there is any."""

from collections.abc import Sequence
from itertools import product, takewhile

from assistant.language.phrases import phrases
from assistant.language.words import Span, Tokens, Word
from assistant.language.yes_no import is_negation, negations

_LONGEST_DENIAL = 8  # words
_LONGEST_COMPARED = 5


def without_denied(tokens: Tokens, kept: list[Span]) -> tuple[list[Span], list[Span]]:
    """Parts what is affirmed from what is denied, when the line does both."""
    words = tokens.folded
    parted = kept and (_compared(tokens, kept) or _denied_later(words, kept) or _denied_first(words, kept))
    return parted or (kept and _denied_last(tokens, kept)) or (kept, [])


def _denied_later(words: list[str], kept: list[Span]) -> tuple[list[Span], list[Span]] | None:
    """ "m'he confós abans: no és Senegal, és Mali. Senegal només surt al pròleg"."""
    for number, (start, end) in enumerate(kept):
        for at in (at for at in range(start, end - 1) if words[at] == "no" and (number or at > start)):
            rest = [Span(at, end), *kept[number + 1 :]]
            is_stated = words[at + 1] in phrases("replies.copulas")
            is_restated = len(rest) > 1 and words[rest[1].start] == words[at + 1]
            is_contrasted = is_restated or "sino" in words[at:end] or words[at + 1] in words[at + 3 : end]
            if is_stated and is_contrasted and (parted := _denied_first(words, rest)) and parted[1]:
                return [*kept[:number], *parted[0]], parted[1]
    return None


def _compared(tokens: Tokens, kept: list[Span]) -> tuple[list[Span], list[Span]] | None:
    """In the last clause, or in the first with its reason after it."""
    for number in dict.fromkeys([len(kept) - 1, 0]):
        if sides := _comparison(tokens, kept[number]):
            return [*kept[:number], sides[0], *kept[number + 1 :]], [sides[1]]
    return None


def _comparison(tokens: Tokens, clause: Span) -> tuple[Span, Span] | None:
    """ "millor les vides que la història", "more about art than history"."""
    words, (start, end) = tokens.folded, clause
    preferring = [at for at in range(max(0, start - 1), end) if _at("preferring", words, at)]
    links = [(at, stop) for at in range(start + 1, end) for _, stop in _at("than", words[: end - 1], at)]
    if not (preferring and links) or words[links[-1][1]] in phrases("replies.verbs"):
        return None
    link, stop = links[-1]
    preferred = link - max((at for at in preferring if at < link - 1), default=link)
    if not 1 < preferred <= _LONGEST_COMPARED or end - stop > _LONGEST_COMPARED:
        return None
    return Span(start, link), Span(stop, end)


def _denied_first(words: list[str], kept: list[Span]) -> tuple[list[Span], list[Span]] | None:
    """ "no són barons sinó comtes", "en lloc de Brasil posa Xile", "Brasil no, Xile"."""
    (start, end), *others = kept
    if _at("misspoken", words, start) and (but := [at for at in range(start, end - 1) if _at("but", words, at)]):
        return [Span(but[0] + 1, end), *others], [Span(start, but[0])]  # "he dit suecs però són noruecs"
    opening = takewhile(lambda word: word in phrases("replies.frame") or is_negation(word), words[start:end])
    leading = _at("leading", words[: end - 1], start)
    if not (leading or negations(list(opening)) or retraction_at(words[start:end])):
        return None
    start = max((stop for _, stop in leading), default=start)
    # "no és Bellmunt és Cabrera"
    is_restated = is_negation(words[start]) and " ".join(words[start + 1 : start + 2]) in phrases("replies.copulas")
    is_restated = is_restated or any(words[stop : stop + 1] == ["not"] for _, stop in _at("then", words, start))
    keys = ["then", "as"] if leading else ["after", "then"][: 1 + is_restated]
    for key, position in product(keys, range(start + 1, end - 1)):
        if (hits := _at(key, words[: end - 1], position)) and (leading or key == "after" or position > start + 2):
            return [Span(max(stop for _, stop in hits), end), *others], [Span(start, position)]
    return (others, [Span(start, end)]) if others and 0 < end - start <= _LONGEST_DENIAL else (kept, [])


def _denied_last(tokens: Tokens, kept: list[Span]) -> tuple[list[Span], list[Span]] | None:
    """ "comtes, no barons". Only an "instead of" or "i no Escofet" may have more clauses after it."""
    last, words = kept[-1], tokens.folded
    if retraction_at(words[last.start : last.end]):
        return (kept[:-1], [last]) if len(kept) > 1 else None
    for number, clause in reversed(list(enumerate(kept))):
        for at in range(max(clause.start, kept[0].start + 1, clause.end - _LONGEST_DENIAL), clause.end - 1):
            is_of_a_name = words[at + 1] == "no" and at + 3 == clause.end and tokens.words[at + 2].capital
            hits = _at("before" if clause == last or is_of_a_name else "instead", words[: clause.end - 1], at)
            if hits and not tokens.words[at].capital and not _negates_a_verb(tokens, Span(at, clause.end)):
                affirmed = [
                    *kept[:number],
                    *([Span(clause.start, at)] if at > clause.start else []),
                    *kept[number + 1 :],
                ]
                return affirmed, [Span(max(end for _, end in hits), clause.end)]
    return None


def _negates_a_verb(tokens: Tokens, denial: Span) -> bool:
    """ "els llibreters no ens envien res" only looks like "llibreters no impressors"."""
    words, (start, end) = tokens.folded, denial
    if words[start - 1] in phrases("replies.before-not"):
        return True
    is_run_on = is_negation(words[start]) and not tokens.words[start].opens_clause
    is_led_up_to = words[start - 1] in phrases("moves.denial.adverbs") or words[end - 1] in phrases("replies.nothing")
    is_led_up_to = is_led_up_to or any(word in phrases("replies.no-such") for word in words[start + 2 : end])
    return is_run_on and (is_led_up_to or end - start > _LONGEST_COMPARED or bool(_at("before-verb", words, start + 1)))


def retraction_at(words: Sequence[str]) -> int:
    """Where the words that take back what went before start ("Kenya no", "Kenya was wrong"); else 0."""
    starts = (at for at in range(1, len(words)) for _, end in _at("retracting", words, at) if end == len(words))
    return next(starts, 0)


def says_none(words: Sequence[Word]) -> bool:
    """ "no hi posis res", "cap ofici"."""
    if not 1 < len(words) <= _LONGEST_DENIAL or any(word.capital for word in words[1:]):
        return False
    folded = [word.folded for word in words]
    nouns = [at for at, word in enumerate(folded[:-1]) if word in phrases("replies.no-such")]
    has_no_such = any(folded[at + 1] not in phrases("replies.locatives") for at in nouns)
    if not any(at < 3 for at in negations(folded)):
        is_led = any(folded[0] in phrases(f"replies.{key}") for key in ("prepositions", "without"))
        return has_no_such and nouns[0] <= is_led and len(words) <= 5
    is_plain = folded[-1] in phrases("replies.nothing") or phrases("replies.there-is-none").at(folded, 0)
    return has_no_such or bool(is_plain)


def _at(key: str, words: Sequence[str], start: int) -> list[tuple[str, int]]:
    return phrases(f"moves.denial.{key}").at(words, start)
