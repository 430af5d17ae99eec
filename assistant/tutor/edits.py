"""A fault told in words ("sobra Estats Units", "la $y ha de ser $v"), set against the fault that was made."""

from collections import Counter
from enum import Enum, auto

from assistant.language.numbers import number_of
from assistant.language.words import tokenise
from assistant.marc.heading import Heading
from assistant.tutor.cases import Fault
from assistant.tutor.speech import found_in, is_negative, labels_in, without
from assistant.tutor.telling import REMOVE, Edit
from assistant.vocabulary.matcher import Vocabulary

_CUES = ("edits", "faults", "positions", "answers.filler", "answers.it-does", "answers.idle")
_LONGEST_TERM = 4  # words
_INDICATORS = (0, 3, 7)  # that may be spelt out; "un" is rather the article

Term = frozenset[str]  # the words of a field that one word of the learner's may mean


class Finding(Enum):
    MENDED = auto()  # the words say all that has to be done
    FOUND = auto()  # they point at the fault
    MISSED = auto()


def terms_of(words: list[str], fields: list[Heading], vocabulary: Vocabulary) -> list[Term]:
    """What the words name of these fields, also as "el lloc" or "Estados Unidos" does."""
    present = {word for field in fields for word in words_of(field)}
    words = as_headed(words, present, vocabulary)
    words = [str(digit) if (digit := number_of(word)) in _INDICATORS else word for word in words]
    parts = [(label, span) for label, span in found_in("parts", words) if words[span.start] not in present]
    telling = set(without(words, *_CUES)) & {*present, *without(words, "parts")}
    rest = [word for word in words if word in telling]
    known = vocabulary.exact(" ".join(rest)) if not set(rest) <= present else []
    names = next((name for match in known if set(name := _telling(match.entry.name)) <= present), rest)
    # A form may be coded either way, and the terms come in the order spoken.
    terms = [(words.index(one if one in rest else rest[0]), Term({one, one.replace("$x", "$v")})) for one in names]
    terms += [(span.start, Term(label.split())) for label, span in parts]
    return [term for _, term in sorted(terms, key=lambda placed: placed[0])]


def as_headed(words: list[str], present: set[str], vocabulary: Vocabulary) -> list[str]:
    """With "Spain" or "condiciones sociales" spelt as in the headings, whose words are `present`."""
    for end in range(min(len(words), _LONGEST_TERM), 0, -1):
        edges = [words[0], words[end - 1]]
        is_free = not set(words[:end]) <= present and without(words[:end], "parts", "options", *_CUES)
        forms = vocabulary.exact(" ".join(words[:end])) if is_free and without(edges, "answers.filler") == edges else []
        names = (_telling(match.entry.name) for match in forms)
        if name := next((name for name in names if name and set(name) <= present), None):
            return [*name, *as_headed(words[end:], present, vocabulary)]
    return words and [words[0], *as_headed(words[1:], present, vocabulary)]


def names_it_all(terms: list[Term], field: Heading, first: Heading) -> bool:
    """Whether they hold every word of the field but its dates, and nothing that it lacks.

    After another word, "el nom" stands for that of the set's `first` field.
    """
    wanted = {word for word in _telling(field.display) if not word.isdecimal()}
    wanted -= set(_telling(first.name)) if Term({first.tag}) in terms[1:] else set()
    has = set(words_of(field))
    return all(term & has for term in terms) and wanted <= {word for term in terms if len(term) == 1 for word in term}


def words_of(field: Heading | None) -> Counter[str]:
    if field is None:
        return Counter()
    indicators = field.indicators.replace(" ", "#")
    content = [word for code, value in field.subfields for word in (f"${code}", *_telling(value))]
    return Counter([field.tag, indicators, *indicators, *content, *"(" * str(field).count("(")])


def judge(edit: Edit, old: list[Term], new: list[Term], fault: Fault) -> Finding | None:
    """For a field that is there and has to change. None when the words say nothing that we can weigh."""
    if fault.wrong is None or fault.right is None:
        return None
    wrong, right = words_of(fault.wrong), words_of(fault.right)
    gone, come = set(wrong - right), set(right - wrong)
    if fault.wrong.indicators != fault.right.indicators:
        gone.add("indicator")
    is_upheld = fault.cue == "inverted" and found_in("answers.uninverted", tokenise(edit.new).folded)
    if is_upheld or _is_the_other_indicator(edit, fault.wrong, fault.right):
        return Finding.MISSED
    is_renamed = tokenise(edit.new).folded == tokenise(fault.right.name).folded != tokenise(fault.wrong.name).folded
    is_respelt = not gone | come and edit.new in fault.right.name and edit.new not in fault.wrong.name  # "Casa d'"
    if is_renamed or is_respelt or (edit.verb != REMOVE and fault.cue in labels_in("faults", edit.words)):
        return Finding.MENDED
    positions = labels_in("positions", edit.words)
    if edit.verb != REMOVE and positions and (moved := _moved(fault.wrong, fault.right, old + new, positions)):
        return Finding.FOUND if _names_only_the_anchor(edit, old + new, fault.right) else moved
    values = [term for term in old if term & {*wrong, *right}]
    if not (new or edit.verb) and values and all(term & come for term in values):
        old, new = [], values
    if new:
        return _replaced(new, come, set(right), is_of_coding=fault.wrong.display == fault.right.display)
    # Naming the faulty part does not make some other change nearly right.
    is_other = not edit.verb and (labels_in("faults", edit.words) or found_in("answers.it-does", edit.words))
    if any(term & gone for term in old) and not is_other:
        meant = {*gone, fault.wrong.tag, *_whence(edit, gone)}
        is_all_said = edit.verb == REMOVE and not come and all(term & meant for term in values)
        is_all_said = is_all_said and not found_in("answers.everywhere", edit.words)
        return Finding.MENDED if is_all_said and _takes_enough(old, fault.wrong, fault.right) else Finding.FOUND
    is_sound = edit.verb == REMOVE and old and all(term & set(wrong) for term in old)
    if is_sound and (labels_in("positions", edit.words) or (fault.cue == "reordered" and is_negative(edit.words))):
        return Finding.FOUND  # "el lloc no va aquí"
    return Finding.MISSED if is_sound else None


def _whence(edit: Edit, gone: set[str]) -> tuple[str, ...]:
    """The "escacs" of "treu Història i Fonts dels escacs", which only says where they are."""
    rests = (edit.words[span.end :] for _, span in found_in("answers.from", edit.words))
    return next((rest for rest in rests if gone.isdisjoint(rest) and not found_in("answers.and", rest)), ())


def _replaced(new: list[Term], come: set[str], right: set[str], *, is_of_coding: bool) -> Finding | None:
    named = {word for term in new for word in term & come}
    if not named:
        return Finding.MISSED if all(_is_coding(word) for term in new for word in term - {"651", "("}) else None
    if not all(term & {*right, "indicator"} for term in new):
        return Finding.FOUND
    # A tag, or "el lloc", leaves the heading's words unsaid, unless none has to come.
    has_words = any(not word.isdecimal() and word not in ("$v", "$x", "$z") for word in named)
    return Finding.MENDED if is_of_coding or has_words or come == named else Finding.FOUND


def _moved(wrong: Heading, right: Heading, terms: list[Term], positions: set[str]) -> Finding | None:
    """The first term goes before or after the last, or else moves that way. It has to hold only of the right field."""
    places = [(_place_of(term, wrong), _place_of(term, right)) for term in terms]
    pairs = [(was, now) for was, now in places if was is not None and now is not None]
    if len(positions) != 1 or not pairs:
        return None
    (was, now), (other_was, other_now) = pairs[0], pairs[-1]
    shifts = (was - other_was, now - other_now) if now != other_now else (0, now - was)
    held, holds = (shift > 0 if "later" in positions else shift < 0 for shift in shifts)
    if held == holds:
        return Finding.MISSED if shifts[1] and not holds else None
    return Finding.MISSED if held else Finding.MENDED if _has_the_same_words(wrong, right) else Finding.FOUND


def _has_the_same_words(wrong: Heading, right: Heading) -> bool:
    """Then the order is all there is to tell, for the tag follows from what comes first."""
    return wrong.tag == right.tag or sorted(_telling(wrong.display)) == sorted(_telling(right.display))


def _names_only_the_anchor(edit: Edit, terms: list[Term], field: Heading) -> bool:
    """In "ha d'anar després de Devocionaris", what moves is not the one part that is named."""
    following = without(edit.words[found_in("positions", edit.words)[0][1].end :], *_CUES)
    placed = [term for term in terms if _place_of(term, field) is not None]
    return len(placed) == 1 and bool(following)


def _place_of(term: Term, field: Heading) -> int | None:
    """ "La subdivisió" is the one that is no place."""
    words = [word for code, value in field.subfields for word in (f"${code}", *_telling(value))]
    meant = term - {"$z"} if "$x" in term else term
    return next((number for number, word in enumerate(words) if word in meant), None)


def _takes_enough(terms: list[Term], wrong: Heading, right: Heading) -> bool:
    """Every surplus place, and the last surplus subdivision: "sobra Història" would leave Fonts."""
    surplus = [part for part in wrong.subfields if part.code in "vxz" and part not in right.subfields]
    due = (part for part in surplus if part.code == "z" or part == surplus[-1])
    return all(any(term & {f"${code}", *_telling(value)} for term in terms) for code, value in due)


def _is_the_other_indicator(edit: Edit, wrong: Heading, right: Heading) -> bool:
    named = [label for label, _ in found_in("indicators", edit.words)]
    return len(named) == 1 and wrong.indicators[int(named[0]) - 1] == right.indicators[int(named[0]) - 1]


def _telling(text: str) -> list[str]:
    return without(tokenise(text).folded, "answers.filler")


def _is_coding(word: str) -> bool:
    return word.startswith("$") or word.isdecimal()
