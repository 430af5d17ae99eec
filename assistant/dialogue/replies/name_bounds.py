"""Corrections to where a name starts and ends: it is shorter, it is two, or it goes on otherwise."""

from itertools import pairwise

from assistant.dialogue.replies.name_runs import is_generic, is_particle
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.typed_names import WorkName
from assistant.interview.question import join_answer
from assistant.interview.typed_name import split_name
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.grammar import joined
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind

_FULL_NAME = 2  # words


def parted(sentence: Sentence, name: WorkName) -> str:
    """ "són dues persones, Jan Oliveras i Tecla Munné", of a name that ran the four words together."""
    places = _places(sentence, name)
    if name.kind is not Kind.PERSON or list(places) != name.core or list(places.values()) != sorted(places.values()):
        return ""
    cuts = [
        after
        for before, after in pairwise(places)
        if after == before + 1 and sentence.are_listed(_word(places[before]), _word(places[after]))
    ]
    parts = [Span(*ends) for ends in pairwise([0, *cuts, len(name.words)])]
    are_names = cuts and "," not in name.words.text and all(end - start >= _FULL_NAME for start, end in parts)
    is_inverted = len(cuts) == 1 and len(sentence) == len(name.words)
    return join_answer([name.words.typed(part) for part in parts]) if are_names and not is_inverted else ""


def shortened(sentence: Sentence, name: WorkName) -> str:
    """ "el nombre es solo Higinio Barrantes", "botánico no es apellido"."""
    places = _places(sentence, name)
    if denials := sentence.cued("naming.no-part"):
        kept = [at for at in name.core if places.get(at) != denials[0].start - 1]
    elif sentence.holds("only") and sentence.holds("naming-verbs") and sentence.is_only(map(_word, places.values())):
        kept = list(places)
    else:
        return ""
    is_one_stretch = kept and kept == [at for at in name.core if kept[0] <= at <= kept[-1]]
    if kept == name.core or not is_one_stretch or "," in name.words.text:
        return ""
    start, end = 0 if kept[0] == name.core[0] or name.kind is not Kind.PERSON else kept[0], kept[-1] + 1
    return name.words.typed(Span(start, end)) if start or kept[0] == name.core[0] else ""


def continued(sentence: Sentence, name: WorkName) -> str:
    """ "són els de Pallars Jussà", of the counts of Pallars Sobirà."""
    core, telling = name.core, sentence.telling()
    if name.kind not in (Kind.DYNASTY, Kind.ADVOCATION) or len(core) < 2 or len(telling) < 2 or "," in name.words.text:
        return ""
    run = Span(telling[0], telling[-1] + 1)
    is_name = all(
        sentence.words[at].joined
        and (is_particle(sentence, at) or (at in telling and not is_generic(sentence, at, name.kind)))
        for at in range(run.start + 1, run.end)
    )
    is_other = len(telling) == len(core) and sentence.folded[telling[-1]] not in name.words.folded
    if not (is_name and is_other and sentence.folded[run.start] == name.words.folded[core[0]]):
        return ""
    text, words = name.words.text, name.words.words
    return text[: words[core[0]].offset] + sentence.typed(run) + text[words[core[-1]].end :]


def retitled(sentence: Sentence, name: WorkName) -> str:
    """ "son marqueses no condes": of two ranks, the one that the name lacks is the right one."""
    ranks = {at: split_name(Kind.DYNASTY, sentence.folded[at]).generic for at in sentence.telling()}
    old = split_name(Kind.DYNASTY, name.words.text)
    new = [at for at, rank in ranks.items() if rank != old.generic]
    is_of_ranks = len(ranks) == 2 and not {"", "house"} & set(ranks.values()) and sentence.has_negation
    if name.kind is not Kind.DYNASTY or not is_of_ranks or len(new) != 1 or not old.particle:
        return ""
    return (
        ""
        if sentence.is_negated(_word(new[0])) and new[0] == max(ranks)
        else joined(sentence.folded[new[0]], old.particle, old.distinctive)
    )


def given_anew(sentence: Sentence, name: WorkName) -> str:
    """What follows the last "és", "es diu" or "ha de ser" of a line that speaks of a name."""
    verbs = [at for at in range(len(sentence)) if sentence.is_in(at, "copulas") or sentence.is_in(at, "naming-verbs")]
    rest = [at for at in sentence.telling() if verbs and at > verbs[-1]]
    if not (rest and sentence.holds("naming-verbs")) or sentence.holds("one-person") or rest[-1] != len(sentence) - 1:
        return ""
    is_one_run = all(sentence.words[at].joined for at in range(rest[0] + 1, len(sentence)))
    is_common = all(is_common_word(sentence.words[at].text) and not sentence.is_capital(at) for at in rest)
    text = sentence.typed(Span(rest[0], len(sentence)))
    return text if is_one_run and not is_common and fold(text) != fold(name.words.text) else ""


def _places(sentence: Sentence, name: WorkName) -> dict[int, int]:
    """Where the line has each word of the name."""
    folded = name.words.folded
    return {at: sentence.folded.index(folded[at]) for at in name.core if folded[at] in sentence.folded}


def _word(position: int) -> Span:
    return Span(position, position + 1)
