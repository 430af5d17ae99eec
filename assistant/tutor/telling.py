"""What a learner says has to change in a set: what to take out, add or replace, and where."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from assistant.language.clauses import asserted
from assistant.language.folding import fold
from assistant.language.moves import read_moves
from assistant.language.words import Span, tokenise
from assistant.language.yes_no import is_negation
from assistant.tutor.speech import (
    found_in,
    gist,
    is_all,
    is_for_none,
    is_negative,
    is_numeral,
    labels_in,
    without,
)

REMOVE, ADD, HAS_NOT = "remove", "add", "has-not"
_VERBS = (REMOVE, ADD, HAS_NOT, "becomes")
_PLAIN = ("answers.it-does", "answers.auxiliary")
_LONGEST_POINTER = 3  # words


class Edit(NamedTuple):
    verb: str = ""  # REMOVE, ADD, HAS_NOT or empty
    old: tuple[str, ...] = ()  # the folded words that say where the fault is
    new: str = ""  # what should be there, as typed
    words: tuple[str, ...] = ()
    subject: tuple[str, ...] = ()  # of a removal's verb: the Família of "Família isn't allowed under a character"


def read_edit(line: str, *, as_lack: bool = False) -> Edit:
    """`as_lack` reads "no porta lloc" as "falta el lloc". An empty edit says nothing that can be weighed."""
    opening = next(iter(asserted(line)), "")
    spoken = tokenise(opening).folded
    if is_for_none(opening) and not labels_in("parts", spoken) and not any(map(str.isdecimal, spoken[1:])):
        return Edit(REMOVE)
    text, words = tokenise(_about_the_fault(line))
    folded = tuple(word.folded for word in words)
    label, span = next(iter(_verbs_in(folded)), ("", None))
    said = read_moves(text)
    if said.denied and said.content and label not in (REMOVE, HAS_NOT):
        denied = tuple(tokenise(said.denied).folded)
        is_bare = not without(tokenise(said.content).folded, "answers.filler", "answers.it-does")
        return Edit() if is_bare or labels_in("faults", denied) else Edit("", denied, said.content, folded)
    rest = [word for number, word in enumerate(folded) if not (span and span.start <= number < span.end)]
    is_retort = len(words) > 1 and words[1].opens_clause  # "no, falta el lloc"
    if _is_denial(rest[is_retort:]):
        return Edit()
    if span is None:
        return Edit("", tuple(gist(text)), "", folded)
    before, after = text[: words[span.start].offset], text[words[span.end - 1].end :]
    if label == REMOVE or (label == HAS_NOT and not as_lack):
        return Edit(label, _removed(gist(before), gist(after.partition(",")[0])), "", folded, tuple(gist(before)))
    if label != "becomes" and not fold(after):
        before, after = "", before
    return Edit("" if label == "becomes" else ADD, tuple(gist(before)), after.strip(" :"), folded)


def numerals_in(words: tuple[str, ...]) -> list[str]:
    """Those that point at a field, unlike those of "primer el país" and "surname first"."""
    rest = ["", *without(words, "positions"), ""]

    def points(before: str, word: str, after: str) -> bool:
        is_adverb = is_all(after, "article") or (before and not after and not is_all(before, "filler"))
        is_adverb = is_adverb or (len(rest) - 2 < len(words) and after and not is_all(before, "filler"))
        return is_numeral(word) and (word.isdecimal() or not is_adverb)

    return [word for before, word, after in zip(rest, rest[1:], rest[2:], strict=False) if points(before, word, after)]


def _about_the_fault(line: str) -> str:
    """Without "el 1 està bé", and without what only leads up to the edit: "són més de 3, sobra el nom"."""
    if "--" in line or "$a" in line:
        return ", ".join(asserted(line))
    clauses = [part for clause in asserted(line) for part in _parted(clause)]
    clauses = [one for one in clauses if _has_verb(one) or not found_in("answers.sound", tokenise(one).folded)]
    first = next((number for number, clause in enumerate(clauses) if _has_verb(clause)), 0)
    pointers = [clause for clause in clauses[:first] if len(tokenise(clause).words) <= _LONGEST_POINTER]
    return ", ".join([*pointers, *clauses[first:]])


def _parted(clause: str) -> list[str]:
    """As "deixa el 1 i treu el 2" is."""
    text, words = tokenise(clause)
    folded = [word.folded for word in words]
    for _, span in _verbs_in(folded):
        if span.start and is_all(folded[span.start - 1], "and"):
            return [text[: words[span.start - 1].offset], text[words[span.start].offset :]]
    return [clause]


def _has_verb(clause: str) -> bool:
    return bool(_verbs_in(tokenise(clause).folded))


def _verbs_in(words: Sequence[str]) -> list[tuple[str, Span]]:
    """Not the "va al" of "va al final", nor the "must go" of "must go last"."""
    places = [span for _, span in found_in("positions", words)]
    verbs = [hit for hit in found_in("edits", words) if hit[0] in _VERBS]
    verbs = [(label, span) for label, span in verbs if label != "becomes" or not any(map(span.overlaps, places))]
    verbs = [hit for hit in verbs if not (words[hit[1].end - 1] == "go" and _leads_to(hit[1], places))]
    if labels_in("faults", words):  # "sense invertir" and "no està invertit" take nothing out
        return [hit for hit in verbs if hit[0] != HAS_NOT]
    return sorted([*_refusals(words), *verbs], key=lambda hit: hit[1].start)


def _leads_to(verb: Span, places: list[Span]) -> bool:
    return any(verb.start < place.start <= verb.end for place in places)


def _refusals(words: Sequence[str]) -> Iterator[tuple[str, Span]]:
    """A negation with its plain verbs: "no hi hauria de ser" takes out, and "no porta" may tell a lack."""
    plain = [span for table in _PLAIN for _, span in found_in(table, words)]
    edits = [span.start for label, span in found_in("edits", words) if label in (REMOVE, ADD)]
    negations = [Span(at, at + 1) for at, word in enumerate(words) if is_negation(word)]
    for start, end in [*negations, *(span for _, span in found_in("answers.not", words))]:
        while following := [span.end for span in plain if span.start == end]:
            end = max(following)
        said, rest = words[start:end], without(words[end:], "answers.filler")
        # With nothing named it takes a telling verb: "no hi va", but not "no pot ser".
        is_named = rest or without(words[:start], "answers.filler")
        verbs = labels_in("answers", said if is_named else without(said, "answers.modal"))
        is_terse = (is_named and "auxiliary" in verbs) or (rest and not start)
        # "No sobra" denies an edit, and "no és un 650" only says what is wrong.
        if end not in edits and ("it-does" in verbs or (is_terse and not is_all("".join(words[end : end + 1]), "is"))):
            yield REMOVE if found_in("answers.modal", said) or end == len(words) else HAS_NOT, Span(start, end)


def _is_denial(words: list[str]) -> bool:
    """ "No s'ha d'invertir" denies a mend, while "no està invertit" tells the fault."""
    return is_negative(without(words, "answers.is-not") if labels_in("faults", words) else words)


def _removed(before: list[str], after: list[str]) -> tuple[str, ...]:
    """In "el tema no porta Epistolaris" and "Història no va darrere del nom", the other side only says where."""
    if places := found_in("positions", after):
        return tuple(before if without(before, "answers.filler") else after[: places[0][1].start])
    is_named = not all(map(is_numeral, without(after, "answers.filler")))
    return (*filter(is_numeral, before), *after) if is_named else (*before, *after)
