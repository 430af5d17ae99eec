"""A title or description as words, and where the cues fall in it."""

from functools import cached_property

from assistant.interview.titles.cues import cue, cue_keys
from assistant.interview.titles.languages import FOREIGN, language_of
from assistant.interview.titles.listed_words import all_words, foreign_names
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span, Word, tokenise
from assistant.vocabulary.entry import Kind
from assistant.vocabulary.matcher import Match, Vocabulary

MOST_WORDS = 80
_LEADING_WORDS, _LEADING_IN_PART = 14, 6
_NO_WORD = Word()


class Line:
    def __init__(self, text: str, vocabulary: Vocabulary) -> None:
        self.vocabulary = vocabulary
        self._text, words = tokenise(text)
        title, _, self._responsibility = self._text.partition(" / ")
        self._words = [word for word in words[:MOST_WORDS] if word.offset < len(title)]
        self._folded = [word.folded for word in self._words]
        self._distinct = frozenset(self._folded)
        self.language = language_of(self._words)
        self.foreign = self.language if self.language in FOREIGN else ""
        self.has_library = vocabulary.has_library
        self._found: dict[str, list[Span]] = {}
        self._matches: dict[tuple[Span, Kind], list[Match]] = {}

    def __len__(self) -> int:
        return len(self._words)

    def __getitem__(self, number: int) -> Word:
        """Beyond either end, an empty word."""
        return self._words[number] if 0 <= number < len(self._words) else _NO_WORD

    @cached_property
    def responsibility(self) -> "Line":
        """The first statement after " / "."""
        return Line(self._responsibility.partition(" ;")[0], self.vocabulary)

    @cached_property
    def is_informal(self) -> bool:
        """Typed in the cataloguer's own words, where a slip or a missing capital is to be expected."""
        return self[0].text.islower() or self.has("common.describing")

    @cached_property
    def is_a_novel(self) -> bool:
        """Whether a subtitle says so."""
        parts = (span for span in self.find("common.novel") if span.start and self[span.start].opens_part)
        return any(self[span.end].opens_part or self[span.end - 1].folded == "of" for span in parts)

    @cached_property
    def is_fiction(self) -> bool:
        """Whether a subtitle says that it is one novel, tale or play, or the title is that of one story."""
        forms = self.find("common.one-fiction")
        is_labelled = any(span.start and self[span.start].opens_part for span in forms)
        return self.is_a_novel or is_labelled or self.has("common.title-story")

    @cached_property
    def in_one_case(self) -> bool:
        later = [word for word in self._words[1:] if word.text.isalpha()]
        shouted = sum(word.text.isupper() for word in later)
        return shouted > 0.7 * len(later) or not any(word.capital and not word.text.isupper() for word in later)

    @cached_property
    def capitals_tell(self) -> bool:
        """Whether a capital marks a proper name, which it does not in Title Case or in German."""
        long = [number for number, word in enumerate(self._words) if len(word.text) > 3 and word.text.isalpha()]
        small = sum(not self[number].capital for number in long)
        capitalised = [n for n in long if self[n].capital and not self[n].opens_part]
        common = any(self.at("common.everyday", n) and not is_given_name(self[n - 1].text) for n in capitalised)
        is_english = self.language == "english" or (
            not self.language and len(long) > 3 and not self.has("common.romance")
        )
        is_title_case = self[0].capital and small <= len(long) // 4 if is_english else common and not small
        is_title_case = is_title_case or self._has_capital_particles()
        return not (self.in_one_case or is_title_case or self.language == "german")

    def _has_capital_particles(self) -> bool:
        """As booksellers write every language: "Los Nazaríes De Granada"."""
        has_small = any(self.at("common.small", number) for number in range(1, len(self)))
        return has_small and not any(
            word.text.islower() and len(word.text) > 1 and word.gap not in "'-" for word in self._words
        )

    def is_in_passing(self, span: Span) -> bool:
        """Far into a long title, and into its part of it."""
        is_far = span.start > _LEADING_WORDS and self.in_one_part(span.start - _LEADING_IN_PART, span.start + 1)
        return (is_far and not self.is_informal) or self.is_appended(span)

    def is_appended(self, span: Span) -> bool:
        return self.appendix.start < span.start

    @cached_property
    def appendix(self) -> Span:
        """From the words with which a title page lists what else the book holds: "with some notes on…"."""
        leads = (lead.start for lead in self.find("common.appended") if lead.start and self[lead.start].opens_part)
        return Span(len(self) if self.is_informal else next(leads, len(self)), len(self))

    def text(self, span: Span) -> str:
        """As typed."""
        return self._text[self[span.start].offset : self[span.end - 1].end]

    def name(self, span: Span, kind: Kind) -> str:
        """As typed, or our name for a foreign one."""
        names = foreign_names(kind, self.foreign) if self.foreign else {}
        return names.get(" ".join(self._folded[span.start : span.end])) or self.text(span)

    def exact(self, span: Span, kind: Kind) -> list[Match]:
        if (span, kind) not in self._matches:
            is_possible = self.has_library or self.listed_until(span.start, kind) >= span.end
            self._matches[span, kind] = self.vocabulary.exact(self.name(span, kind), [kind]) if is_possible else []
        return self._matches[span, kind]

    def is_listed(self, span: Span) -> bool:
        """As a name of any kind."""
        return any(self.exact(span, kind) for kind in Kind)

    def is_possessive(self, number: int) -> bool:
        """The s of "Darwin's"."""
        return (self[number].folded, self[number].gap) == ("s", "'")

    def listed_until(self, start: int, kind: Kind) -> int:
        """A quick test: no name of the starter lists that starts with this word goes beyond that one."""
        if kind is Kind.PLACE:  # the matcher has more names for them than the table has
            return len(self._folded)
        listed, end = all_words(kind, self.foreign), max(start, 0)
        while end < len(self._folded) and (self._folded[end] in listed or self._is_run_together(end)):
            end += 1
        return end

    def _is_run_together(self, number: int) -> bool:
        """The matcher takes the hyphen of Bell-lloc for that of a misspelt l·l."""
        if "l" not in (self._folded[number][0], self._folded[number][-1]):
            return False
        pairs = ((self[number - 1], self[number]), (self[number], self[number + 1]))
        return any(second.gap in "-." and first.folded[-1:] == second.folded[:1] == "l" for first, second in pairs)

    def find(self, name: str) -> list[Span]:
        """Where a cue occurs, the longest phrase each time."""
        if name not in self._found:
            spans = self._found[name] = []
            _, openers, stems = cue(name, self.foreign)
            for start, word in enumerate(self._folded) if stems or not openers.isdisjoint(self._distinct) else ():
                is_free = (word in openers or word.startswith(stems)) and (not spans or start >= spans[-1].end)
                if is_free and (span := self.at(name, start)):
                    spans.append(span)
        return self._found[name]

    def links(self, name: str) -> list[Span]:
        """Like `find`, for prepositions: without the English article "a"."""
        return [span for span in self.find(name) if self.language != "english" or self[span.end - 1].folded != "a"]

    def has(self, name: str, *outside: Span) -> bool:
        spans = self.find(name)
        return bool(spans) and any(not any(span.overlaps(other) for other in outside) for span in spans)

    def which(self, table: str, *outside: Span) -> list[str]:
        """The keys of a table whose cues occur."""
        return [key for key in cue_keys(table) if self.has(f"{table}.{key}", *outside)]

    def at(self, name: str, start: int) -> Span | None:
        """The cue's longest phrase that starts with this word."""
        spans = self._phrases_at(name, start)
        return spans[-1] if spans else None

    def before(self, name: str, end: int) -> Span | None:
        """The cue's longest phrase that leads straight up to this word."""
        starts = () if self[end].opens_part else range(max(end - 6, 0), end)
        return next((Span(start, end) for start in starts if (start, end) in self._phrases_at(name, start)), None)

    def after(self, name: str, start: int) -> Span | None:
        """Like `at`, for a phrase that carries on from the word before."""
        return self.at(name, start) if self[start].joined else None

    def skip(self, name: str, start: int) -> int:
        """The first word from here on that is no part of the cue."""
        while span := self.at(name, start):
            start = span.end
        return start

    def skip_back(self, name: str, end: int) -> int:
        while span := self.before(name, end):
            end = span.start
        return end

    def in_one_part(self, start: int, end: int) -> bool:
        return not any(self[number].opens_part for number in range(start + 1, end))

    def _phrases_at(self, name: str, start: int) -> list[Span]:
        phrases, openers, stems = cue(name, self.foreign)
        word = self._folded[start] if 0 <= start < len(self._folded) else ""
        if word not in openers and not word.startswith(stems):
            return []
        return sorted(Span(start, end) for _, end in phrases.at(self._folded, start) if self.in_one_part(start, end))
