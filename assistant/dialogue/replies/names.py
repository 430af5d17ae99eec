"""The names in a reply, listed or not, and whether the reply plainly gives them."""

import re
from collections.abc import Sequence
from functools import cache

from rapidfuzz import process
from rapidfuzz.distance import OSA

from assistant.dialogue.replies.known import COMMON_NOUNS, known_mentions
from assistant.dialogue.replies.name_runs import PEOPLE, is_generic, is_particle, name_runs
from assistant.dialogue.replies.sentence import Mention, Sentence
from assistant.interview.typed_name import split_name
from assistant.language.dictionary import is_common_word, is_proper_noun
from assistant.language.folding import fold
from assistant.language.numbers import number_of
from assistant.language.personal_names import is_given_name
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.gazetteer import municipalities_named
from assistant.vocabulary.nearness import Nearness

_LONGEST_NAME = 12  # words
_LONGEST_UNCASED_NAME = 5
_NOISE = re.compile(r"(.)\1\1|(..)\2\2|^[^aeiouy]{3,}$|asd|sdf|qwe|jkl|zxc|^(?:bla)+h?$|\d")
# The dictionaries lack many words that any speaker can derive.
_DERIVED = re.compile(r"\w{3}(?:ment|mente|issima?|isim[oa]|ingly|ally|ish)$")


def name_mentions(sentence: Sentence, kinds: Sequence[Kind]) -> list[Mention]:
    runs = [run for run in name_runs(sentence, kinds[0]) if run.end - run.start <= _LONGEST_NAME]
    # "el prota es diu Garrote"
    if named := [run.start for run in runs if sentence.is_in(run.start - 1, "naming-verbs")]:
        runs = [run for run in runs if run.start >= named[0] or sentence.is_written_as_name(run.start)]
    known = known_mentions(sentence, kinds)
    if sentence.has_written_name and kinds[0] not in COMMON_NOUNS:
        # Whoever uses capitals uses them for names: "la que tenen en una balma".
        known = [one for one in known if not (one.value.islower() and is_common_word(one.value))]
    everything = runs + [mention.span for mention in known]
    if kinds[0] in PEOPLE and sentence.is_only(everything):
        known = [mention._replace(sure=mention.sure or " " in mention.value) for mention in known]
    found: list[Mention] = []
    for run in runs:
        inside = [mention for mention in known if mention.span.overlaps(run)]
        if any(mention.span.start <= run.start and run.end <= mention.span.end for mention in inside):
            continue
        if sentence.is_written_as_name(run.start) and _is_something_else(sentence, run, kinds[0]):
            known = [mention for mention in known if mention not in inside]  # the Conan of Conan Doyle
        name = _unlisted(sentence, run, kinds, everything)
        # "griselda fumarola" is not the listed Griselda.
        is_fuller = run == sentence.whole and kinds[0] is Kind.CHARACTER
        if name and (name.sure or is_fuller or not any(mention.sure for mention in inside)):
            found.append(name)
    found += [mention for mention in known if not any(mention.span.overlaps(name.span) for name in found)]
    return sorted(found)


def already_mentioned(sentence: Sentence, text: str) -> str:
    """The one name of the work that holds all these words."""
    words = set(fold(text).split())
    apart = fold(sentence.text) if ";" in sentence.text else ""  # a list may part two names that were run together
    fitting = [name for name in sentence.mentioned if words <= set(fold(name).split()) and fold(name) not in apart]
    return fitting[0] if len({frozenset(fold(name).split()) for name in fitting}) == 1 else ""


def _unlisted(sentence: Sentence, run: Span, kinds: Sequence[Kind], all_names: list[Span]) -> Mention | None:
    kind, text = kinds[0], sentence.typed(run)
    core = [at for at in range(*run) if not is_generic(sentence, at, kind) and not sentence.folded[at].isdecimal()]
    core = [at for at in core if sentence.folded[at] != "o"]
    if all(sentence.is_in(at, "chat") for at in core):
        return None
    if fuller := already_mentioned(sentence, text):
        return Mention(run, fuller if kind in PEOPLE else text, len(sentence.chat(all_names)) < 2, listed=False)
    # "Pilar, Carmen…"
    opens_a_list = sentence.has_written_name and sentence.is_capital(run.start) and is_given_name(text)
    is_capitalised = opens_a_list or any(map(sentence.is_written_as_name, core))
    chat = sentence.chat(all_names)
    # "el meu avi, Joan Vila"
    if chat and not (is_capitalised and len(core) > 1 and all(sentence.is_in(at, "possessives") for at in chat)):
        return Mention(run, text, sure=False, listed=False) if is_capitalised else None
    is_something_else = _is_something_else(sentence, run, kind)
    if is_something_else and (run.start or text.islower()):
        return None
    # "el bisbe de Vic" gives an office, and no name.
    is_office = kind is Kind.PERSON and is_generic(sentence, run.start, kind) and core[0] > run.start + 1
    is_office = is_office and is_particle(sentence, core[0] - 1) and not is_particle(sentence, run.start)
    is_named = sentence.is_in(run.start - 1, "naming-verbs")
    may_be_verb = not is_capitalised and sentence.is_in(run.start, "chat")  # "mark brown"
    may_be_verb = may_be_verb or _opens_with_a_common_word(sentence, run, kind)
    is_sure = not (is_something_else or is_office or may_be_verb) and (
        _is_plain_in_capitals(sentence, run, kind, all_names)
        if is_capitalised
        else (is_named or _is_alone(sentence, all_names) or sentence.is_a_clause(run))
        and _is_plain_without_capitals(sentence, run, core, kinds)
    )
    if not (is_sure or is_capitalised or _is_worth_asking(sentence, run, kind, all_names)):
        return None
    # "li wei" starts like a Catalan sentence.
    is_glued = not is_sure and run == (1, len(sentence)) and not sentence.is_in(0, "before-names")
    # The article of "els Trompetes" tells a group from one character.
    has_article = kind is Kind.CHARACTER and sentence.is_in(run.start - 1, "plural-articles")
    text = sentence.typed(Span(run.start - (has_article or is_glued), run.end))
    # "la família és Puigdomènech"
    is_family = sentence.is_in(run.start - 2, "in-names.persons") and sentence.is_in(run.start - 1, "copulas")
    if kind is Kind.PERSON and is_family:
        text = f"{sentence.words[run.start - 2].text} {text}"
    return Mention(run, text, is_sure, listed=False)


def _opens_with_a_common_word(sentence: Sentence, run: Span, kind: Kind) -> bool:
    """Its capital is only the sentence's: "Parlant del rei de Roma"."""
    first = sentence.words[run.start]
    if not (first.opens_sentence and run.end - run.start > 2) or sentence.is_capital(run.start + 1):
        return False
    is_name = is_generic(sentence, run.start, kind) or is_given_name(first.text) or is_proper_noun(first.text)
    return kind is not Kind.PLACE and not is_name and is_common_word(first.text)


def _is_worth_asking(sentence: Sentence, run: Span, kind: Kind, all_names: list[Span]) -> bool:
    """Not about the odd common word of a sentence."""
    opens = all(sentence.is_in(at, "before-names") for at in range(run.start)) or run.start == 1
    is_whole = opens and len(all_names) == 1 and run.end == len(sentence)
    words = [word.text.lower() for word in sentence.words[run.start : run.end]]
    return is_whole or _is_introduced(sentence, run, kind) or not all(map(is_common_word, words))


def _is_alone(sentence: Sentence, all_names: list[Span]) -> bool:
    return all(sentence.is_in(at, "counted") for at in sentence.telling(all_names))


def _is_something_else(sentence: Sentence, run: Span, kind: Kind) -> bool:
    """Houses and advocations are named after places, but "a Terol" is the place itself."""
    is_set_apart = run != sentence.whole and sentence.clause_of[-1] > 1 and sentence.is_a_clause(run)
    may_be_place = kind in (*PEOPLE, Kind.NATIONALITY) or sentence.is_in(run.start - 1, "locatives") or is_set_apart
    others = [*COMMON_NOUNS, *([Kind.PLACE] if may_be_place else []), *(PEOPLE if kind not in PEOPLE else [])]
    others += [Kind.DYNASTY, Kind.CHARACTER] if kind is Kind.PLACE else []
    return bool(sentence.vocabulary.exact(sentence.typed(run), [other for other in others if other is not kind]))


def _is_plain_in_capitals(sentence: Sentence, run: Span, kind: Kind, all_names: list[Span]) -> bool:
    before = (run.start - 1, run.start - 1 - sentence.is_in(run.start - 1, "articles"))
    is_introduced = any(sentence.is_in(at, key) for at in before for key in ("prepositions", "naming-verbs"))
    is_long = run.end - run.start > 1
    if _is_capitalised_talk(sentence, run, kind):
        return False
    if is_long and (run == sentence.whole or (kind in PEOPLE and not sentence.is_in(run.start - 1, "naming-verbs"))):
        return _has_a_sign_of_name(sentence, run, kind)
    return _is_alone(sentence, all_names) or is_long or (is_introduced and kind not in PEOPLE)


def _is_capitalised_talk(sentence: Sentence, run: Span, kind: Kind) -> bool:
    """ "Una Monja", "Local Author": common words all, with a capital even on those that no name has."""
    if not all(word.capital for word in sentence.words) or is_given_name(sentence.words[run.start].text):
        return False
    others = [at for at in range(len(sentence)) if at not in range(*run) or sentence.is_in(at, "frame")]
    others = [at for at in others if not (sentence.is_in(at, "articles") or is_generic(sentence, at, kind))]
    return bool(others) and all(is_common_word(word.text) for word in sentence.words)


def _has_a_sign_of_name(sentence: Sentence, run: Span, kind: Kind) -> bool:
    """Capitals alone do not make "Good Lord" one."""
    plain = [at for at in range(*run) if not any(sentence.is_in(at, key) for key in ("frame", "chat", "counted"))]
    words = [sentence.words[at].text for at in plain]
    is_titled = is_generic(sentence, run.start, kind) and not is_particle(sentence, run.start)
    has_forename = is_given_name(sentence.words[run.start].text) and not sentence.is_in(run.start, "chat")
    if is_titled or has_forename or any(map(is_given_name, words)):
        return True
    return not all(is_common_word(word) and not is_proper_noun(word) for word in words)


def _is_plain_without_capitals(sentence: Sentence, run: Span, core: list[int], kinds: Sequence[Kind]) -> bool:
    """A given name, a generic part or a known form a slip away vouches for it; else the dictionary must lack it."""
    kind, text = kinds[0], sentence.typed(run)
    words = [sentence.words[at].text for at in core]
    if len(words) > _LONGEST_UNCASED_NAME or number_of(fold(words[-1])):
        return False
    if kind in (*PEOPLE, Kind.CHARACTER) and len(words) > 1 and _has_forename(sentence, core):
        return True
    if any(map(is_noise, words)):
        return False
    has_generic = is_generic(sentence, run.start, kind) or is_generic(sentence, run.end - 1, kind)
    is_near = any(match.nearness <= Nearness.SLIP for match in sentence.vocabulary.find(text, kinds, limit=1))
    is_virgin = kind is Kind.ADVOCATION and split_name(kind, text).generic
    is_titled = is_virgin or kind is Kind.CHARACTER or (kind is Kind.DYNASTY and core[0] > run.start + 1)
    if has_generic and (is_titled or is_given_name(words[0])):
        return True
    rare = [word for word in words if not is_common_word(word.lower())]
    if rare and (has_generic or is_near or (kind is Kind.PLACE and municipalities_named(text))):
        return True
    is_long_enough = len("".join(words)) > 3
    return (
        rare == words
        and is_long_enough
        and (len(words) > 1 or _is_introduced(sentence, run, kind) or sentence.is_capital(core[0]))
    )


def _is_introduced(sentence: Sentence, run: Span, kind: Kind) -> bool:
    """By "es diu", by a place's preposition, or as the next of a list."""
    before = run.start - 1
    is_listed = any(sentence.is_in(at, "conjunctions") for at in (before, before - 1) if at > 0)
    is_placed = kind is Kind.PLACE and sentence.is_in(before, "prepositions")
    return is_listed or is_placed or sentence.is_in(before, "naming-verbs")


def _has_forename(sentence: Sentence, core: list[int]) -> bool:
    starts = [at for at in core if at == core[0] or "," in sentence.words[at].gap]
    return any(is_given_name(sentence.folded[at]) and not sentence.is_in(at + 1, "conjunctions") for at in starts)


def is_noise(word: str) -> bool:
    """Keys hit at random, or a slip for a word of the conversation: "grasies"."""
    folded = fold(word)
    edits = (len(folded) > 4) + (len(folded) > 7)
    is_slip = process.extractOne(folded, _conversation_words(), scorer=OSA.distance, score_cutoff=edits)
    return bool(_NOISE.search(folded) or _DERIVED.search(folded) or is_slip) and not is_given_name(word)


@cache
def _conversation_words() -> list[str]:
    tables = ("moves.opening", "moves.alone", "moves.within", "replies.chat")
    return sorted({word.removesuffix("*") for table in tables for word in phrases(table).words()})
