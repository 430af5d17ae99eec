"""What kind of move a line is. The interview, the finished set and the tutor all start from this reading."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from assistant.language.denials import says_none, without_denied
from assistant.language.numbers import ordinal_of
from assistant.language.phrases import phrases
from assistant.language.words import Span, Tokens, Word, tokenise

_LONGEST_LEAD = 4  # words: "la veritat és que"
_CLAUSE_MARKS = frozenset(",;:!?¿¡…—")


class Move(StrEnum):
    YES = "yes"
    AGREEMENT = "agreement"  # with what is proposed, which may be a "no": "d'acord"
    REFUSAL = "refusal"
    NOTHING = "nothing"  # "cap", "no en té"
    UNKNOWN = "unknown"  # "no ho sé", "no ho diu"
    GREETING = "greeting"
    THANKS = "thanks"
    HESITATION = "hesitation"
    FILLER = "filler"
    CORRECTION = "correction"
    ADDITION = "addition"
    REMOVAL = "removal"  # never read from a line: it is what "treu…" has begun when it did not say which
    NEW_WORK = "new-work"
    EXPLAIN = "explain"  # a question about the question
    WHY = "why"
    SUPPOSITION = "supposition"  # "i si fos a França?"
    QUESTION = "question"


class Said(NamedTuple):
    line: str
    moves: frozenset[Move]
    content: str  # as typed, without the words that made the moves
    denied: str = ""  # the "barons" of "eren comtes, no barons"

    def has(self, *moves: Move) -> bool:
        return not self.moves.isdisjoint(moves)

    @property
    def ordinal(self) -> int | None:
        """2 when the content is "la segona", "la 2" or "the second one"; -1 for the last."""
        words = [word for word in tokenise(self.content).folded if word not in phrases("replies.around-ordinal")]
        rest = " ".join(words)
        is_numbered = rest.isdecimal() and len(rest) < 3 and rest != self.content
        return int(rest) if is_numbered else ordinal_of(rest)


@lru_cache(64)
def read_moves(line: str) -> Said:
    tokens = tokenise(line)
    moves = {Move(label) for start in range(len(tokens.words)) for label, _ in _at("anywhere", tokens.folded, start)}
    kept: list[Span] = []
    is_why = "?" in tokens.text and any(label == Move.WHY for label, _ in _at("starting", tokens.folded, 0))
    is_asking = is_why or Move.EXPLAIN in moves
    for clause in _clauses(tokens.words):
        found, rest = _peeled(tokens, clause, is_asking=is_asking)
        moves |= found
        kept += [rest] if rest.start < rest.end else []
    moves |= {Move.ADDITION} if _goes_on_listing(tokens) else set()
    moves |= _questioning(tokens, kept, moves)
    kept, denied = (kept, []) if Move.QUESTION in moves else without_denied(tokens, kept)
    kept, denied = (kept, denied) if denied or Move.ADDITION in moves else _without_taken_back(tokens, kept)
    return Said(tokens.text, frozenset(moves), _text(tokens, kept), _text(tokens, denied))


def with_bare_no(line: str) -> str:
    """In reply to a yes or no question, the "no" of "no només Xile" is a whole sentence."""
    first, _, rest = line.partition(" ")
    said = read_moves(line)
    return f"{first}, {rest}" if first.lower() == "no" and rest and not (said.moves or said.denied) else line


def _clauses(words: Sequence[Word]) -> Iterator[Span]:
    starts = [
        number
        for number, word in enumerate(words)
        if not number or word.follows_stop or ".." in word.gap or " - " in word.gap or _CLAUSE_MARKS & set(word.gap)
    ]
    return map(Span, starts, [*starts[1:], len(words)])


def _peeled(tokens: Tokens, clause: Span, *, is_asking: bool) -> tuple[set[Move], Span]:
    """The moves at the edges of a clause, and what they leave of it."""
    moves: set[Move] = set()
    start, end = clause
    while start < end and (found := _marker(tokens, start, end)):
        labels, (first, last) = found
        moves.update(map(Move, labels))
        start, end = (last, end) if first == start else (start, first)
        # "espera que no són goigs"
        start += start == last and tokens.folded[start : min(end, start + 2)] in (
            ["que", "no"],
            ["i", "no"],
            ["y", "no"],
        )
        for table in ("announced", "titled") if Move.NEW_WORK in labels else ():
            start = max((stop for _, stop in _at(table, tokens.folded[:end], start)), default=start)
    words = tokens.folded[:end]
    within = [(label, position) for position in range(start, end) for label, _ in _at("within", words, position)]
    if within and not is_asking:
        return moves | {Move(within[0][0])}, _stated_before(words, Span(start, within[0][1]))
    if not is_asking and "?" not in tokens.text and says_none(tokens.words[start:end]):
        return moves | {Move.NOTHING}, Span(end, end)
    return moves, Span(start, end)


def _without_taken_back(tokens: Tokens, kept: list[Span]) -> tuple[list[Span], list[Span]]:
    """ "poetes… no, espera, pintors" takes back the clause before its second thoughts."""
    for number, (before, after) in enumerate(pairwise(kept), 1):
        between = (label for at in range(before.end, after.start) for label, _ in _at("opening", tokens.folded, at))
        is_no = tokens.folded[before.end] == "no" and tokens.folded[before.end + 1 : before.end + 2] != ["que"]
        if is_no and {Move.HESITATION, Move.CORRECTION} & set(between):
            return [*kept[: number - 1], *kept[number:]], [before]
    return kept, []


def _stated_before(words: list[str], before: Span) -> Span:
    """The first half of "ella era mestra i ell no ho sé"."""
    if before.end - before.start > _LONGEST_LEAD and words[before.end - 1] == "que":
        return Span(before.start, before.end - 1)  # "a la rita casamitjana que no sé qui era"
    links = [at for at in range(before.start + 2, before.end) if words[at] in phrases("replies.linking")]
    is_stated = links and any(word in phrases("replies.copulas") for word in words[before.start : links[-1]])
    return Span(before.start, links[-1] if is_stated else before.start)


def _marker(tokens: Tokens, start: int, end: int) -> tuple[list[str], Span] | None:
    words = tokens.folded[:end]
    if any(label == Move.SUPPOSITION for label, _ in _at("anywhere", words, start)):
        return None  # its "si" is no yes
    if _at("look-alikes", words, start):
        return None
    hits = _at("opening", words, start) + [hit for hit in _at("alone", words, start) if hit[1] == end]
    if hits and not _is_in_name(tokens.words[:end], Span(start, last := max(stop for _, stop in hits))):
        return [label for label, stop in hits if stop == last], Span(start, last)
    for first in range(start, end):
        labels = [label for label, stop in _at("closing", words, first) if stop == end]
        if labels and not _is_in_name(tokens.words[:end], Span(first, end)):
            return labels, Span(first, end)
    # "ni idea crec que és a Vic" goes on to guess.
    if hits := [hit for hit in _at("within", words, start) if _at("opening", words, hit[1])]:
        return [hits[0][0]], Span(start, hits[0][1])
    if words[start : start + 2] == ["que", "va"] and "?" not in tokens.text and _is_verb(words[start + 2 : start + 3]):
        return [Move.REFUSAL], Span(start, start + 2)
    if _at("exclaiming", words, start) and "!" in (tokens.words[end].gap if end < len(tokens.words) else ""):
        return [Move.FILLER], Span(start, end)
    if words[start] == "no" and _is_bare_no(tokens, Span(start, end)):
        return None if _at("within", words, start) else ([Move.REFUSAL], Span(start, start + 1))
    return None


def _is_bare_no(tokens: Tokens, clause: Span) -> bool:
    """ "no no", "no gràcies", "no que són…": though no comma says so."""
    words, start = tokens.folded[: clause.end], clause.start
    is_second = not tokens.words[start].opens_clause and words[start - 1] == "no"
    is_before_move = _at("opening", words, start + 1) or any(
        end == len(words) for _, end in _at("alone", words, start + 1)
    )
    return bool(is_second or is_before_move or words[start + 1 : start + 2] in (["no"], ["que"]))


def _is_verb(words: list[str]) -> bool:
    return any(word in phrases("replies.copulas") and word not in phrases("replies.prepositions") for word in words)


def _is_in_name(words: Sequence[Word], marker: Span) -> bool:
    """The Vale of "Pere Vale" and the Ai of "Ai Weiwei" make no move."""
    first, following = words[marker.start], words[marker.end : marker.end + 1]
    if following and following[0].hyphenated:
        return True
    if not first.capital or first.text == "I" or first.text.isupper():
        return False
    if marker.end - marker.start > 1:
        return False
    if not first.opens_sentence:
        return not first.opens_clause
    return bool(following) and following[0].text.istitle() and following[0].text != "I" and len(first.text) < 3


def _goes_on_listing(tokens: Tokens) -> bool:
    """ "i a Xile", "and Peru"."""
    if len(tokens.words) < 2 or tokens.folded[0] not in phrases("replies.conjunctions") or "?" in tokens.text:
        return False
    if tokens.words[1].gap == "'":
        return False  # "I'd" is no "i d'…"
    is_link = any(tokens.folded[1] in phrases(f"replies.{key}") for key in ("locatives", "articles", "origins"))
    is_one_word = len(tokens.words) == 2 and tokens.words[0].text.islower() and not _at("opening", tokens.folded, 0)
    is_one_word = is_one_word and tokens.folded[1] not in phrases("replies.chat")
    return is_link or is_one_word or (tokens.words[1].capital and not tokens.words[0].capital)


def _questioning(tokens: Tokens, kept: list[Span], moves: set[Move]) -> set[Move]:
    starting = {Move(label) for label, _ in _at("starting", tokens.folded, kept[0].start)} if kept else set()
    is_marked = bool(kept) and ("?" in tokens.text or "¿" in tokens.text)
    if starting and tokens.words[kept[0].start].text == "que":
        insists = Move.EXPLAIN not in starting and tokens.folded[kept[0].start + 1] in ("es", "son")
        # "no, que són equatorians", "que és general"
        starting = set() if insists or moves & {Move.YES, Move.REFUSAL, Move.CORRECTION} else starting
    return starting | ({Move.QUESTION} if is_marked or starting or moves & {Move.EXPLAIN, Move.SUPPOSITION} else set())


def _at(table: str, words: Sequence[str], start: int) -> list[tuple[str, int]]:
    return [hit for hit in phrases(f"moves.{table}").at(words, start) if hit[1] > start]


def _text(tokens: Tokens, spans: list[Span]) -> str:
    """With the quotes, brackets and hyphens that belong to the words."""
    text, words = "", tokens.words
    for number, (start, end) in enumerate(spans):
        is_next = number and spans[number - 1].end == start
        gap = words[start].gap
        opening = gap if is_next else ", " * bool(number) + "".join(sign for sign in gap if sign in '"«“(-+[=')
        text += opening + tokens.text[words[start].offset : words[end - 1].end]
    if spans:
        end = spans[-1].end
        after = words[end].gap if end < len(words) else tokens.text[words[-1].end :]
        text += "".join(sign for sign in after.split(" ")[0] if sign in "\"»”)]-'")
    return text
