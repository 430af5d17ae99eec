"""The one matcher behind look-ups, suggestions, interviews and checks."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from assistant.marc.heading import Heading
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.folding import fold
from assistant.vocabulary.index import FormIndex, Named
from assistant.vocabulary.keys import NameKey, Role, folded_name_key, generic_of
from assistant.vocabulary.nearness import Nearness, near_names
from assistant.vocabulary.starter import StarterIndex

LONGEST_NAME = 200


class Match(NamedTuple):
    entry: Entry
    nearness: Nearness
    role: Role
    distance: float = 0

    @property
    def exact(self) -> bool:
        return self.nearness is Nearness.EXACT


class Vocabulary:
    def __init__(self) -> None:
        self._indexes: list[FormIndex] = [StarterIndex()]

    def find(self, text: str, kinds: Iterable[Kind] = Kind, *, limit: int = 8, typing: bool = False) -> list[Match]:
        """Known forms for a name, best first. With `typing`, the last word may be unfinished."""
        queries = self._queries(text, kinds)
        # "Mare de Déu del Far" is an advocation, however near it is to some other kind of name.
        has_generic = any(query.generic for _, query in queries)
        matches = [match for kind, query in queries for match in self._same_name(kind, query)]
        for kind, query in queries:
            if query.generic or not has_generic or kind in (Kind.CHARACTER, Kind.PLACE, Kind.TOPIC):
                matches += self._near_name(kind, query, typing)
        return _ranked(matches)[:limit]

    def exact(self, text: str, kinds: Iterable[Kind] = Kind) -> list[Match]:
        """Only the exact matches. Quick enough to try on every run of words in a title."""
        queries = self._queries(text, kinds)
        return _ranked(match for kind, query in queries for match in self._same_name(kind, query) if match.exact)

    def get(self, kind: Kind, form: str) -> Entry | None:
        """The entry for a form that code or another table names, or the library's own form for it."""
        name = Heading.of("", "", form).name
        entries = [match.entry for match in self.exact(name, [kind])]
        return next((entry for entry in entries if entry.name == name), entries[0] if entries else None)

    def _queries(self, text: str, kinds: Iterable[Kind]) -> list[tuple[Kind, NameKey]]:
        folded = fold(text) if len(text) <= LONGEST_NAME else ""
        return [(kind, folded_name_key(kind, folded)) for kind in kinds if folded]

    def _named(self, kind: Kind, key: str) -> list[Named]:
        return [named for index in self._indexes for named in index.named(kind, key)]

    def _same_name(self, kind: Kind, query: NameKey) -> Iterator[Match]:
        for named in self._named(kind, query.key):
            yield Match(named.entry, _generic_fit(query, named), named.role)

    def _near_name(self, kind: Kind, query: NameKey, typing: bool) -> Iterator[Match]:
        for index in self._indexes:
            nearby = near_names(query.words, index.candidates(kind, query), typing=typing, lenient=bool(query.generic))
            for near in sorted(nearby, key=lambda near: near.distance)[:20]:
                for named in self._named(kind, NameKey("", near.words).key):
                    nearness = max(near.nearness, _generic_fit(query, named))
                    yield Match(named.entry, nearness, named.role, near.distance)


def _generic_fit(query: NameKey, named: Named) -> Nearness:
    if not query.generic:
        # "Casa d'Àustria" names the Habsburgs; "Àustria" alone does not.
        needs_generic = named.generic and named.role is Role.VARIANT and named.entry.kind is not Kind.CHARACTER
        return Nearness.PART if needs_generic else Nearness.EXACT
    if query.generic in (named.generic, generic_of(named.entry)):
        return Nearness.EXACT
    return Nearness.SLIP if query.generic == "house" else Nearness.NEIGHBOUR


def _ranked(matches: Iterable[Match]) -> list[Match]:
    kinds = list(Kind)

    def rank(match: Match) -> tuple[object, ...]:
        is_variant = match.role is Role.VARIANT
        order = kinds.index(match.entry.kind)
        return match.nearness, match.distance, is_variant, match.entry.source.weakness, order, match.role

    best: dict[Heading, Match] = {}
    for match in sorted(matches, key=rank):
        best.setdefault(match.entry.heading, match)
    return list(best.values())


def open_vocabulary() -> Vocabulary:
    """The forms that this user has."""
    return Vocabulary()
