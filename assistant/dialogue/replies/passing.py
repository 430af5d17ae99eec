"""Tells the words that a reply gives as an answer from those that it only holds in passing.

Nothing here lists what else a cataloguer may talk about. A clause gives an answer when its other words are usual
around one, and any other word raises a doubt.
"""

from collections.abc import Sequence

from assistant.dialogue.replies.periods import period_span
from assistant.dialogue.replies.sentence import Sentence
from assistant.language.clauses import Clause, clauses_of
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.language.yes_no import negations


def glosses(sentence: Sentence) -> list[Clause]:
    """The dependent clauses, but for those that go straight on about the answer: "que era metge"."""
    return [one for one in clauses_of(sentence.text) if one.is_dependent and not _goes_on(sentence, one.span)]


def usual_words(sentence: Sentence) -> set[int]:
    """Those that an answer may be wrapped in."""
    parts = covered(sentence, "parts")
    clauses = {sentence.clause_of[at] for at in covered(sentence, "saying")}
    cited = {at for at in parts if sentence.clause_of[at] in clauses}
    idle = {at for at in range(len(sentence)) if sentence.is_idle(at)}
    named = {at - 1 for at in range(2, len(sentence)) if sentence.is_in(at, "naming-verbs") and at - 2 in idle}
    times = covered(sentence, "times") if period_span(sentence) else set()
    return (idle | named | times | covered(sentence, "usual")) - parts - covered(sentence, "makers") | cited


def passing_clauses(sentence: Sentence, own: set[int], options: set[int], names: set[int]) -> list[Clause]:
    """Those that gave an answer while saying something else.

    `own` are the words that the work or the question has, `options` those that chose an option of the open question,
    and `names` those of a name.
    """
    explained = usual_words(sentence) | own | sentence.used
    explained -= covered(sentence, "elsewhere") | (covered(sentence, "makers") - own)
    found = []
    for clause in clauses_of(sentence.text):
        if read := [at for at in range(*clause.span) if at in sentence.used]:
            strange = set(range(clause.span.start, read[-1])) - explained
            # Options are paraphrased in more ways than can be listed, and put no typed word in a heading.
            is_paraphrase = len(strange) == 1 and options.issuperset(read) and all(map(sentence.is_telling, strange))
            rest = range(read[-1] + 1, clause.span.end)
            is_strict = bool(strange) or read[-1] in names
            if (strange and not is_paraphrase) or _goes_elsewhere(sentence, rest, explained, is_strict=is_strict):
                found.append(clause)
    return found


def covered(sentence: Sentence, key: str) -> set[int]:
    """The words that a list of `answering.toml` has."""
    cues, words = phrases(f"answering.{key}"), sentence.folded
    return {at for start in range(len(words)) for _, end in cues.at(words, start) for at in range(start, end)}


def _goes_elsewhere(sentence: Sentence, rest: Sequence[int], explained: set[int], *, is_strict: bool) -> bool:
    """A known noun may have a word to qualify it ("metge rural"), but is not the subject of another verb."""
    if is_strict and rest and (sentence.is_in(rest[0], "the-book") or rest[0] in covered(sentence, "after-bystander")):
        return True  # "a Routledge book", "la Mercè diu que…"
    end = min(covered(sentence, "describing").intersection(rest), default=len(sentence))
    rest = [at for at in rest if at < end]
    if not set(rest).isdisjoint(negations(sentence.folded)):
        return True
    strange = [at for at in rest if at not in explained and not sentence.is_written_as_name(at)]
    has_verb = any(sentence.is_in(at, "finite-verbs") for at in rest) or not all(map(sentence.is_telling, strange))
    return len(strange) > (not (is_strict or has_verb))


def _goes_on(sentence: Sentence, span: Span) -> bool:
    words = range(*span)
    is_stated = any(sentence.is_in(at, "finite-verbs") for at in words[1:3]) and not sentence.is_telling(words[1])
    is_role = sentence.is_in(span.start, "as") and any(
        phrases(f"replies.{table}").at(sentence.folded, at) for table in ("labels", "roles") for at in words[2:]
    )
    return (is_stated or is_role) and set(words).isdisjoint(negations(sentence.folded))
