"""The one matcher behind look-ups, suggestions, interviews and checks."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from assistant.marc.heading import Heading
from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.folding import fold
from assistant.vocabulary.index import FormIndex, Named
from assistant.vocabulary.keys import NameKey, Role, folded_name_key, generic_of
from assistant.vocabulary.library.location import library_path
from assistant.vocabulary.library.watch import Library, Watch
from assistant.vocabulary.nearness import Near, Nearness, near_names
from assistant.vocabulary.starter import StarterIndex

LONGEST_NAME = 200
_MOST_NEAR = 20
_KIND_ORDER = {kind: order for order, kind in enumerate(Kind)}
_WEAKNESS = {source: source.weakness for source in Source}


class Match(NamedTuple):
    entry: Entry
    nearness: Nearness
    role: Role
    distance: float = 0

    @property
    def exact(self) -> bool:
        return self.nearness is Nearness.EXACT


class Vocabulary:
    """The starter forms and, given its path, the library's file. Any thread may use it."""

    def __init__(self, library: Path | None = None) -> None:
        self.problems: list[str] = []  # why the library's file is not being used
        self._starter = StarterIndex()
        self._watch = Watch(library, self._starter, self.problems) if library else None
        self._library()

    def find(self, text: str, kinds: Iterable[Kind] = Kind, *, limit: int = 8, typing: bool = False) -> list[Match]:
        """Known forms for a name, best first. With `typing`, the last word may be unfinished."""
        library, queries = self._library(), _queries(text, kinds)
        # "Mare de Déu del Far" is an advocation, however near it is to some other kind of name.
        has_generic = any(query.generic for _, query in queries)
        matches: list[Match] = []
        for index in self._indexes(library):
            for kind, query in queries:
                matches += _same_name(index, kind, query)
                if query.generic or not has_generic or kind in (Kind.CHARACTER, Kind.PLACE, Kind.TOPIC):
                    matches += _near_name(index, kind, query, typing)
        return _best(matches, library, limit)

    def exact(self, text: str, kinds: Iterable[Kind] = Kind) -> list[Match]:
        """Only the exact matches. Quick enough to try on every run of words in a title."""
        library = self._library()
        return _best(self._exact(library, text, kinds), library)

    def get(self, kind: Kind, form: str) -> Entry | None:
        """The entry for a form that code or another table names, or the library's own form for it."""
        library, name = self._library(), Heading.of("", "", form).name
        matches = self._exact(library, name, [kind])
        best = _best([match for match in matches if match.entry.name == name] or matches, library, 1)
        return best[0].entry if best else None

    def subdivided(self, display: str, *, limit: int = 8) -> list[Match]:
        """Whole strings such as `Catalunya--Història`, which only the library's file has and `find` leaves out."""
        library = self._library()
        matches: list[Match] = []
        for _, query in _queries(display, [Kind.TOPIC]):
            if library:
                nearby = _nearest(query, library.forms.subdivided_candidates(query), typing=False)
                for near in (Near(query.words, Nearness.EXACT, 0), *nearby):
                    found = library.forms.subdivided(NameKey("", near.words).key)
                    matches += (Match(named.entry, near.nearness, named.role, near.distance) for named in found)
        return _best(matches, library, limit)

    def _library(self) -> Library | None:
        return self._watch.current() if self._watch else None

    def _indexes(self, library: Library | None) -> list[FormIndex]:
        return [library.forms, self._starter] if library else [self._starter]

    def _exact(self, library: Library | None, text: str, kinds: Iterable[Kind]) -> list[Match]:
        queries = _queries(text, kinds)
        matches = (
            match for index in self._indexes(library) for query in queries for match in _same_name(index, *query)
        )
        return [match for match in matches if match.exact]


def _queries(text: str, kinds: Iterable[Kind]) -> list[tuple[Kind, NameKey]]:
    folded = fold(text) if len(text) <= LONGEST_NAME else ""
    return [(kind, folded_name_key(kind, folded)) for kind in kinds if folded]


def _same_name(index: FormIndex, kind: Kind, query: NameKey) -> list[Match]:
    return [Match(named.entry, _generic_fit(query, named), named.role) for named in index.named(kind, query.key)]


def _near_name(index: FormIndex, kind: Kind, query: NameKey, typing: bool) -> Iterator[Match]:
    for near in _nearest(query, index.candidates(kind, query), typing=typing):
        for named in index.named(kind, NameKey("", near.words).key):
            yield Match(named.entry, max(near.nearness, _generic_fit(query, named)), named.role, near.distance)


def _nearest(query: NameKey, candidates: Iterable[str], *, typing: bool) -> list[Near]:
    nearby = near_names(query.words, candidates, typing=typing, lenient=bool(query.generic))
    return sorted(nearby, key=lambda near: near.distance)[:_MOST_NEAR]


def _generic_fit(query: NameKey, named: Named) -> Nearness:
    if not query.generic:
        # "Casa d'Àustria" names the Habsburgs; "Àustria" alone does not.
        needs_generic = named.generic and named.role is Role.VARIANT and named.entry.kind is not Kind.CHARACTER
        return Nearness.PART if needs_generic else Nearness.EXACT
    if query.generic in (named.generic, generic_of(named.entry)):
        return Nearness.EXACT
    return Nearness.SLIP if query.generic == "house" else Nearness.NEIGHBOUR


def _best(matches: list[Match], library: Library | None, limit: int | None = None) -> list[Match]:
    if not library or not matches:
        return _ranked(matches)[:limit]
    succession = library.succession
    ranked = _ranked(_led_to(match, succession.successor(match.entry)) for match in matches)[:limit]
    return distinct(match._replace(entry=succession.completed(match.entry)) for match in ranked)


def _led_to(match: Match, successor: Entry) -> Match:
    """A form that is replaced becomes a variant of the one that replaces it."""
    if successor is match.entry:
        return match
    return match._replace(entry=successor, role=match.role if successor.name == match.entry.name else Role.VARIANT)


def _ranked(matches: Iterable[Match]) -> list[Match]:
    return distinct(sorted(matches, key=_rank))


def _rank(match: Match) -> tuple[object, ...]:
    entry, is_variant = match.entry, match.role is Role.VARIANT
    standing = entry.source is not Source.LIBRARY, is_variant, _WEAKNESS[entry.source]
    return match.nearness, match.distance, standing, _KIND_ORDER[entry.kind], match.role, -int(entry.fact("uses") or 0)


def distinct(matches: Iterable[Match]) -> list[Match]:
    best: dict[Heading, Match] = {}
    for match in matches:
        best.setdefault(match.entry.heading, match)
    return list(best.values())


def open_vocabulary() -> Vocabulary:
    """The forms that this user has. It follows later imports, and never raises: see `problems`."""
    return Vocabulary(library_path())
