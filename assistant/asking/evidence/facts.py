"""What the vocabulary knows of the names in a question, as concepts for the cue files to reason with."""

from collections.abc import Callable, Iterator

from assistant.asking.evidence.mentions import Mention
from assistant.asking.parsing.cues import listed
from assistant.asking.parsing.marks import Mark
from assistant.asking.parsing.query import Query
from assistant.knowledge import read_toml
from assistant.language.folding import fold
from assistant.language.phrases import phrases
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.keys import generic_of, name_key
from assistant.vocabulary.matcher import Vocabulary

_UNITED_STATES = "Estats Units d'Amèrica"


def mark_facts(query: Query, mentions: list[Mention], vocabulary: Vocabulary) -> None:
    for span, entry in mentions:
        inner = [mark for mark in query.marks if span.covers(mark) and mark[:2] != span[:2]]
        query.forget(
            mark for mark in inner if entry.kind is not Kind.CLASS and mark.concept not in listed("kept-in-names")
        )
        if entry.kind is Kind.PLACE:
            slips = [Mark(n, n + 1) for n in range(*span[:2]) if query.is_mended(n)]
            query.forget(
                mark
                for mark in query.marks
                if mark.start < span.start and mark.concept != "loose" and any(map(mark.covers, slips))
            )
        for concept in (f"known-{entry.kind}", *_FACTS.get(entry.kind, _no_facts)(entry, query.typed(span))):
            query.add(concept, span)
    _mark_whereabouts(query, mentions)
    _mark_continent(query, mentions, vocabulary)
    _mark_languages(query, mentions)
    for number in query.unknown_words():
        query.add("stray", Mark(number, number + 1))
        if query.words[number].capital and not query.words[number].opens_sentence and not query.text.isupper():
            query.add("proper", Mark(number, number + 1))


def _mark_languages(query: Query, mentions: list[Mention]) -> None:
    """Each language that is named, and whether it is that of the advocation's heading."""
    names = [entry.name for _, entry in mentions if entry.kind is Kind.ADVOCATION]
    # An English question says "Our Lady" of any advocation.
    own = {label for label, _ in _found("spoken-in", fold(" ".join(names) or query.text).split())}
    own -= {"english"} if query.english and not names else set()
    for language, span in _found("languages", query.spelt):
        query.add("tongue", span)
        query.add(f"tongue-{language}", span)
        if language != "catalan":
            query.add("own-tongue" if language in own else "other-tongue" if own else "some-tongue", span)


def _found(table: str, words: list[str]) -> list[tuple[str, Mark]]:
    tree = phrases(f"questions/marian.{table}")
    return [(label, Mark(start, end)) for start in range(len(words)) for label, end in tree.at(words, start)]


def _mark_whereabouts(query: Query, mentions: list[Mention]) -> None:
    """How the places stand to the country of a people, a house or an advocation, and to one another."""
    places = [mention for mention in mentions if mention.entry.kind is Kind.PLACE]
    for span, entry in mentions:
        if entry.kind is Kind.PLACE:
            if any(entry.fact("through") == other.entry.name for other in places):
                query.add("with-its-parent", span)
        elif country := entry.fact("country"):
            for place in places:
                is_home = country in (place.entry.name, place.entry.fact("country"), place.entry.fact("through"))
                query.add(f"{'home' if is_home else 'not-home'}-of-{entry.kind}", place.span)
    if len({place.entry.name for place in places if place.entry.fact("kind") == "country"}) > 1:
        query.add("two-countries", places[-1].span)


def _mark_continent(query: Query, mentions: list[Mention], vocabulary: Vocabulary) -> None:
    """Whether a ruling line is European: by its own country, else by the place or adjective beside it."""
    kinds = (Kind.DYNASTY, Kind.PLACE, Kind.NATIONALITY) if query.has("lineage") else ()
    for span, entry in (mention for kind in kinds for mention in mentions if mention.entry.kind is kind):
        home = entry if entry.kind is Kind.PLACE else vocabulary.get(Kind.PLACE, entry.fact("country"))
        if home and home.fact("european"):
            query.add("european-line" if home.has("european") else "non-european-line", span)
        return


def _no_facts(entry: Entry, typed: str) -> Iterator[str]:
    yield from ()


def _naming(entry: Entry, typed: str) -> Iterator[str]:
    if fold(typed) in (fold(reference.partition(" (")[0]) for reference in entry.references):
        yield "see-from-name"
    if name_key(entry.kind, typed).key != name_key(entry.kind, entry.name.partition(" (")[0]).key:
        yield "variant-name"


def _dynasty(entry: Entry, typed: str) -> Iterator[str]:
    qualifier = fold(entry.name.partition("(")[2].partition(")")[0])
    kind = {"dinastia": "dynasty", "familia": "family"}.get(qualifier)
    yield f"named-{kind or ('house' if generic_of(entry) == 'house' else 'title')}"
    # Before h, i, u or y the letter does not tell the sound.
    initial = fold(entry.name)[0]
    yield "vowel-name" if initial in "aeo" else "doubtful-name" if initial in "hiuy" else "consonant-name"
    if kind == "dynasty" and fold(typed).endswith("s") and not fold(entry.name.partition(" (")[0]).endswith("s"):
        yield "plural-name"


def _character(entry: Entry, typed: str) -> Iterator[str]:
    yield "named-group" if entry.has("group") else "named-character"
    if " : " in entry.name and ":" in typed:
        yield "named-creator"
    yield f"born-in-{entry.fact('medium') or 'unknown'}"
    yield from _naming(entry, typed)


def _advocation(entry: Entry, typed: str) -> Iterator[str]:
    yield "catalan-name" if "Mare de Déu" in entry.name else "vernacular-name"
    if "," not in entry.name:
        yield "bare-name"
    yield "local-advocation" if entry.fact("country") else "general-advocation"
    yield from _naming(entry, typed)


def _people(entry: Entry, typed: str) -> Iterator[str]:
    word = fold(typed)
    is_plural = word.endswith("s") and word != fold(entry.fact("masculine"))
    if entry.fact("kind") != "ethnic":
        yield "named-people" if is_plural else "demonym"
        return
    yield "named-ethnic"
    prefixes = tuple(read_toml("cues/checks")["nationalities"]["compound-prefixes"])
    if " " in entry.name or fold(entry.name).startswith(prefixes):
        yield "named-compound"


def _place(entry: Entry, typed: str) -> Iterator[str]:
    yield f"named-{entry.fact('kind') or 'region'}"
    yield "goes-through" if entry.fact("through") else "stands-alone"
    if entry.fact("country") == _UNITED_STATES and entry.name != _UNITED_STATES:
        yield "within-usa"


def _subdivision(entry: Entry, typed: str) -> Iterator[str]:
    yield f"{entry.fact('kind') or 'topical'}-term"
    yield from (f"listed-for-{heading}" for heading in entry.values("under"))
    if fold(typed) != fold(entry.name):
        yield "other-words"
    yield "takes-place" if entry.has("takes_place") else "takes-no-place"
    if entry.name in read_toml("cues/checks")["characters"]["personal"]:
        yield "personal-term"


_FACTS: dict[Kind, Callable[[Entry, str], Iterator[str]]] = {
    Kind.DYNASTY: _dynasty,
    Kind.CHARACTER: _character,
    Kind.ADVOCATION: _advocation,
    Kind.NATIONALITY: _people,
    Kind.PLACE: _place,
    Kind.SUBDIVISION: _subdivision,
}
