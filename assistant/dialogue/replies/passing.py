"""Tells the words that a reply gives as an answer from those that it only holds in passing.

Nothing here lists what else a cataloguer may talk about. A clause gives an answer when its other words are usual
around one, and any other word raises a doubt.
"""

from collections.abc import Sequence

from assistant.dialogue.replies.periods import period_span
from assistant.dialogue.replies.sentence import Sentence
from assistant.language.clauses import Clause, clauses_of
from assistant.language.phrases import phrases
from assistant.language.words import Span, positions
from assistant.language.yes_no import negations


def glosses(sentence: Sentence, denied: Sentence) -> list[Clause]:
    """The dependent clauses, but for those that go straight on ("que era metge"), and later talk of what is denied."""
    names = {denied.folded[at] for at in denied.telling()}
    return [
        clause
        for clause in clauses_of(sentence.text)
        if (clause.is_dependent and not _goes_on(sentence, clause.span))
        or (clause.span.start and (sentence.folded[clause.span.start] in names or _dismisses(sentence, clause.span)))
    ]


def usual_words(sentence: Sentence) -> set[int]:
    """Those that an answer may be wrapped in."""
    idle = {at for at in range(len(sentence)) if sentence.is_idle(at)}
    named = {at - 1 for at in range(2, len(sentence)) if sentence.is_in(at, "naming-verbs") and at - 2 in idle}
    times = covered(sentence, "times") if period_span(sentence) else set()
    set_apart = covered(sentence, "parts") | covered(sentence, "makers")
    return (idle | named | times | covered(sentence, "usual")) - set_apart | cited(sentence)


def cited(sentence: Sentence) -> set[int]:
    """Where the answer was found: "l'enciclopèdia en diu…", but not "diu que és una enciclopèdia"."""
    saying = covered(sentence, "saying")
    clauses = positions(one.span for one in clauses_of(sentence.text) if saying.intersection(range(*one.span)))
    return {at for at in covered(sentence, "parts") & clauses if not sentence.is_in(at - 1, "indefinite")}


def passing_clauses(sentence: Sentence, own: set[int], options: set[int], strict: set[int]) -> list[Clause]:
    """Those that gave an answer while saying something else.

    `own` are the words that the work or the question has, `options` those that chose an option of the open question,
    and `strict` those that no strange word may follow: a name, or an answer that was not asked for.
    """
    explained = usual_words(sentence) | own | sentence.used
    explained -= covered(sentence, "elsewhere") | (covered(sentence, "makers") - own)
    clauses = clauses_of(sentence.text)
    foreign = [one for one in clauses if sentence.used.isdisjoint(words := range(*one.span)) and set(words) - explained]
    return [
        clause
        for clause in clauses
        if not sentence.used.isdisjoint(range(*clause.span))
        and (
            _is_parenthesis(sentence, clause, foreign) or _says_more(sentence, clause.span, explained, options, strict)
        )
    ]


def covered(sentence: Sentence, key: str) -> set[int]:
    """The words that a list of `answering.toml` has."""
    return positions(sentence.cued(f"answering.{key}"))


def _is_parenthesis(sentence: Sentence, clause: Clause, foreign: list[Clause]) -> bool:
    """Within a sentence on something else: "des d'aquí, a Olot, la connexió va fatal"."""
    start, end = clause.span
    is_enclosed = not sentence.words[start].opens_sentence and any(one.span.start == end for one in foreign)
    is_first = min(sentence.used) >= start and is_enclosed and not sentence.words[end].opens_sentence
    return is_first and (clause.is_dependent or not any(sentence.is_in(at, "verbs") for at in range(start, end)))


def _says_more(sentence: Sentence, clause: Span, explained: set[int], options: set[int], strict: set[int]) -> bool:
    read = [at for at in range(*clause) if at in sentence.used]
    strange = [at for at in range(clause.start, read[-1]) if at not in explained]
    if strange:
        # Options are paraphrased in more ways than can be listed, and put no typed word in a heading.
        is_subject = any(sentence.is_in(at, "finite-verbs") for at in range(strange[0], read[0]))
        if len(strange) > 1 or is_subject or not (options.issuperset(read) and sentence.is_telling(strange[0])):
            return True
    rest = range(read[-1] + 1, clause.end)
    return _goes_elsewhere(sentence, rest, explained, is_strict=bool(strange) or read[-1] in strict)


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


def _dismisses(sentence: Sentence, span: Span) -> bool:
    """ "d'Alemanya no en diu res", "Minnesota is only where it was printed"."""
    is_subject = sentence.is_capital(span.start) and sentence.is_telling(span.start)
    after = next((at for at in range(*span) if not sentence.is_capital(at)), span.end)
    following = range(after, min(span.end, after + 2))
    if is_subject and all(any(sentence.is_in(at, key) for at in following) for key in ("only", "verbs")):
        return True
    hardly = [one.start for one in sentence.cued("replies.hardly")]
    denials = sorted(at for at in (*negations(sentence.folded), *hardly) if span.start < at < span.end - 1)
    return bool(denials) and any(map(sentence.is_written_as_name, range(span.start, denials[0])))


def _goes_on(sentence: Sentence, span: Span) -> bool:
    words = range(*span)
    is_stated = any(sentence.is_in(at, "finite-verbs") for at in words[1:3]) and not sentence.is_telling(words[1])
    is_role = sentence.is_in(span.start, "as") and any(
        phrases(f"replies.{table}").at(sentence.folded, at) for table in ("labels", "roles") for at in words[2:]
    )
    return (is_stated or is_role) and set(words).isdisjoint(negations(sentence.folded))
