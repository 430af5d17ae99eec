"""Where two sources have one subject, the stronger's form takes the weaker's place and inherits what it knew."""

from collections.abc import Iterator

from assistant.vocabulary.entry import Entry, Kind, Source
from assistant.vocabulary.index import FormIndex
from assistant.vocabulary.keys import name_key, names_of
from assistant.vocabulary.library.demonyms import rival_demonyms
from assistant.vocabulary.library.implied import implied_facts, known_form
from assistant.vocabulary.library.sameness import Sameness, sameness

_SHIPPED = (Source.MANUAL, Source.STARTER)
_NOT_INHERITED = ("form", "source", "variants", "references", "tag")
# Our other names for these are loose cues, not the same subject.
_BY_WORDING_ALONE = (Kind.SUBDIVISION, Kind.TOPIC, Kind.CLASS)
_REMEMBERED = 20_000


class Succession:
    def __init__(self, starter: FormIndex, library: FormIndex) -> None:
        self._starter, self._library = starter, library
        self._successors: dict[object, Entry] = {}
        self._completed: dict[object, Entry] = {}

    def successor(self, entry: Entry) -> Entry:
        """The entry that takes this one's place, or itself."""
        if entry.source is Source.LIBRARY or entry.heading.subdivisions:
            return entry
        if known := self._successors.get(_identity(entry)):
            return known
        stronger = self._stronger(entry)
        return _remember(self._successors, entry, self.successor(stronger) if stronger else entry)

    def completed(self, entry: Entry) -> Entry:
        """With the facts, names and count of uses of the entries that it replaces."""
        if known := self._completed.get(_identity(entry)):
            return known
        return _remember(self._completed, entry, self._rerouted(_heir(entry, self._predecessors(entry))))

    def _rerouted(self, place: Entry) -> Entry:
        """A town is entered through its country, as the library writes that."""
        through = place.fact("through")
        outer = known_form(Kind.PLACE, through) if through else None
        if not outer or outer.name != through:
            return place
        return place._replace(facts={**place.facts, "through": self.successor(outer).name})

    def _stronger(self, entry: Entry) -> Entry | None:
        indexes = (self._library,) if entry.source in _SHIPPED else (self._library, self._starter)
        rivals = [
            (rival.source.weakness, found, rival)
            for index in indexes
            for rival in _under_names(index, entry)
            if rival.source.weakness < entry.source.weakness and (found := self._sameness(entry, rival)) is not None
        ]
        rivals.sort(key=lambda rival: (*rival[:2], -int(rival[2].fact("uses") or 0)))
        best = [rival for *rank, rival in rivals if tuple(rank) == rivals[0][:2]]
        # Of two authorised forms that are as likely, as when a heading was split, neither can be chosen.
        is_split = len({rival.name for rival in best if rival.source is Source.LIBRARY}) > 1
        return best[0] if best and not is_split else None

    def _sameness(self, weak: Entry, strong: Entry) -> Sameness | None:
        found = sameness(weak, strong)
        if found is None or found <= Sameness.REFERENCE or weak.source not in _SHIPPED:
            return found
        # A form that our tables hold apart is known to be another subject.
        ours = self._starter.named(strong.kind, name_key(strong.kind, strong.name).key)
        return None if any(named.entry.name == strong.name for named in ours) else found

    def _predecessors(self, entry: Entry) -> list[Entry]:
        shipped = _under_names(self._starter, entry) if not entry.heading.subdivisions else ()
        key = name_key(entry.kind, entry.name).key
        used = [named.entry for named in self._library.named(entry.kind, key) if named.entry.name == entry.name]
        replaced = [
            other
            for other in (*shipped, *(() if entry.heading.subdivisions else used))
            if other.source.weakness > entry.source.weakness and self.successor(other).name == entry.name
        ]
        return sorted(replaced, key=lambda other: other.name != entry.name)


def _heir(entry: Entry, replaced: list[Entry]) -> Entry:
    shipped = [other for other in replaced if other.source in _SHIPPED]
    inherited = {name: fact for name, fact in (shipped[0].facts if shipped else {}).items() if fact}
    facts = {**({} if shipped else implied_facts(entry)), **inherited} if entry.source not in _SHIPPED else {}
    facts = {name: fact for name, fact in facts.items() if name not in _NOT_INHERITED} | dict(entry.facts)
    if uses := sum(int(other.fact("uses") or 0) for other in replaced):
        facts["uses"] = str(uses)
    if shipped:
        facts["listed"] = "yes"
    if inherited.get("class"):
        facts["class"] = inherited["class"]  # ours has the adjective and the century, which a record's 374 lacks
    heading = entry.heading
    if entry.kind is Kind.SUBDIVISION and inherited.get("kind") == "form":
        # LEMAC files forms as 180. Whether they are written `$v` or `$x` is a setting.
        heading, facts["kind"] = heading._replace(tag=shipped[0].heading.tag), "form"
    references = _others(entry, (), [name for other in (entry, *shipped) for name in other.references])
    variants = _others(
        entry, references, [name for other in (entry, *shipped) for name in (other.name, *other.variants)]
    )
    return entry._replace(heading=heading, variants=variants, references=references, facts=facts)


def _others(entry: Entry, listed: tuple[str, ...], names: list[str]) -> tuple[str, ...]:
    return tuple(name for name in dict.fromkeys(names) if name != entry.name and name not in listed)


def _under_names(index: FormIndex, entry: Entry) -> Iterator[Entry]:
    """The entries of an index that share a name with this one, each once."""
    names = [name for own in (entry.name, *entry.references) for name, _ in names_of(entry.kind, own, ())]
    variants = () if entry.kind in _BY_WORDING_ALONE else entry.variants
    if entry.kind is Kind.NATIONALITY:
        names += rival_demonyms(entry.name)
    keys = dict.fromkeys(name_key(entry.kind, name).key for name in (*names, *variants))
    yield from {_identity(named.entry): named.entry for key in keys for named in index.named(entry.kind, key)}.values()


def _identity(entry: Entry) -> object:
    return entry.kind, entry.heading, entry.source, entry.identifier


def _remember(memory: dict[object, Entry], entry: Entry, result: Entry) -> Entry:
    if len(memory) >= _REMEMBERED:
        memory.clear()
    memory[_identity(entry)] = result
    return result
