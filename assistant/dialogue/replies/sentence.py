"""A reply as words, each of which is a frame, small talk, or something that tells."""

from collections.abc import Iterable
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

from assistant.language.denials import retraction_at
from assistant.language.dictionary import is_common_word, is_proper_noun
from assistant.language.personal_names import is_given_name
from assistant.language.phrases import phrases
from assistant.language.words import Span, positions, tokenise
from assistant.language.yes_no import negations
from assistant.vocabulary.matcher import Vocabulary

_NEGATION_REACH = 4  # words


class Mention(NamedTuple):
    span: Span
    value: str
    sure: bool  # else it is put back to the cataloguer
    listed: bool = True  # a known form or an option, rather than a name that no list has


class Reading(NamedTuple):
    """An answer to one question, and the words that gave it."""

    value: str
    sure: bool
    spans: tuple[Span, ...] = ()
    listed: bool = True


def _is_everyday_word(word: str) -> bool:
    return not is_given_name(word) and is_common_word(word) and not is_proper_noun(word)


class Sentence:
    def __init__(
        self, text: str, vocabulary: Vocabulary, mentioned: Iterable[str] = (), addressees: Iterable[str] = ()
    ) -> None:
        tokens = tokenise(text)
        self.text, self.words, self.folded = tokens.text, tokens.words, tokens.folded
        self.clause_of = list(accumulate(word.opens_clause for word in self.words))
        self.vocabulary = vocabulary
        self.mentioned = list(mentioned)  # the names that the work has already
        self.addressees = set(addressees)  # the folded words of their names that no writer's has
        self.used: set[int] = set()  # the words that have answered something

    def __len__(self) -> int:
        return len(self.words)

    @property
    def whole(self) -> Span:
        return Span(0, len(self))

    def typed(self, span: Span) -> str:
        text = self.text[self.words[span.start].offset : self.words[span.end - 1].end]
        after = self.text[self.words[span.end - 1].end :]
        text += "-" if after[:1] in ("-", "–") and text[-1].isdecimal() else ""
        return text + ")" * (text.count("(") > text.count(")"))

    def is_in(self, position: int, key: str) -> bool:
        return 0 <= position < len(self) and self.folded[position] in phrases(f"replies.{key}")

    def holds(self, key: str) -> bool:
        return any(self.is_in(position, key) for position in range(len(self)))

    def cued(self, name: str, within: Span | None = None) -> list[Span]:
        """Where the phrases of any list stand, by its file and key."""
        start, end = within or self.whole
        tree, words = phrases(name), self.folded[:end]
        return [Span(at, stop) for at in range(start, end) for _, stop in tree.at(words, at)]

    def spans_of(self, key: str, label: str = "") -> list[Span]:
        """The phrases of a list, or of one entry of a table, among the words that have answered nothing."""
        found = ((at, *hit) for at in range(len(self)) for hit in phrases(f"replies.{key}").at(self.folded, at))
        return [Span(at, end) for at, own, end in found if own == label and self.is_free(Span(at, end))]

    def is_capital(self, position: int) -> bool:
        return self.words[position].capital and not self.text.isupper() and not self._is_talk_in_capitals

    @cached_property
    def _is_talk_in_capitals(self) -> bool:
        """ "Mostly Her Publisher": where every word has a capital and none is a name, the capitals tell nothing."""
        idle = [at for at in range(len(self)) if self.is_in(at, "frame") or self.is_in(at, "chat")]
        if not idle or len(self) < 2 or not all(word.capital for word in self.words):
            return False
        others = [word.text for at, word in enumerate(self.words) if at not in idle]
        return not is_given_name(self.words[0].text) and all(map(_is_everyday_word, others))

    def is_written_as_name(self, position: int) -> bool:
        """A capital that neither the start of the sentence nor the English pronoun explains."""
        word = self.words[position]
        is_pronoun = word.text == "I" and not (position and self.is_capital(position - 1) and word.joined)
        return self.is_capital(position) and not word.opens_sentence and not is_pronoun

    @cached_property
    def has_written_name(self) -> bool:
        return any(map(self.is_written_as_name, range(len(self))))

    def is_telling(self, position: int) -> bool:
        is_empty = self.is_in(position, "frame") or self.is_in(position, "chat") or position in self._asides
        return position not in self.used and (not is_empty or self.is_written_as_name(position))

    def is_idle(self, position: int) -> bool:
        """Frame, or a part of a move: neither an answer nor small talk."""
        return position in self._asides or (self.is_in(position, "frame") and not self.is_written_as_name(position))

    @cached_property
    def _asides(self) -> set[int]:
        """The words of a move that stands inside a clause: "a Bèlgica volia dir", "Anglaterra millor"."""
        return positions(self.spans_of("asides"))

    def telling(self, besides: Iterable[Span] = ()) -> list[int]:
        return [position for position in self._outside(besides) if self.is_telling(position)]

    def chat(self, besides: Iterable[Span] = ()) -> list[int]:
        """Around some words, only that of their own clauses."""
        besides = list(besides)
        clauses = {self.clause_of[at] for span in besides for at in range(*span)} or set(self.clause_of)
        chat = [at for at in self._outside(besides) if self.clause_of[at] in clauses and self.is_in(at, "chat")]
        return [at for at in chat if at not in self._asides and (self.words[at].text != "US" or self.text.isupper())]

    def is_only(self, spans: Iterable[Span]) -> bool:
        """Whether all else is frame."""
        spans = list(spans)
        return not self.telling(spans) and not self.chat(spans)

    def is_a_clause(self, span: Span) -> bool:
        """Whether nothing but frame stands with these words between two commas: "pobresa, habitatge, tot això"."""
        clause = self.clause_of[span.start]
        return not self.chat([span]) and all(self.clause_of[at] != clause for at in self.telling([span]))

    def is_stated(self, span: Span) -> bool:
        """Whether the words follow a verb such as "són" or "tracta", with only frame between."""
        position = span.start - 1
        while position >= 0 and (self.is_in(position, "frame") or position in self.used):
            if self.is_in(position, "copulas"):
                return True
            position -= 1
        return False

    @cached_property
    def has_negation(self) -> bool:
        return bool(negations(self.folded))

    def follows_negation(self, span: Span) -> bool:
        """Anywhere earlier in its clause."""
        clause = self.clause_of[span.start]
        return any(at < span.start and self.clause_of[at] == clause for at in negations(self.folded))

    def is_negated(self, span: Span) -> bool:
        if retraction_at(self.folded) == span.end and not self.words[span.end].opens_clause:
            return True
        for position in range(span.start - 1, max(-1, span.start - 1 - _NEGATION_REACH), -1):
            if self.words[position + 1].opens_clause:
                break
            is_outside = self.folded[position] in phrases("commands.outside") and self.is_in(position + 1, "of")
            if is_outside or self.is_in(position, "excepting"):
                return True
            if self.is_telling(position):
                break
            if position in negations(self.folded):
                return True
        return False

    def are_listed(self, first: Span, second: Span) -> bool:
        """Whether a comma or an "and" stands between them."""
        between = range(first.end, second.start + 1)
        return any(self.words[at].opens_clause or self.is_in(at, "conjunctions") for at in between)

    def is_free(self, span: Span) -> bool:
        return self.used.isdisjoint(range(*span))

    def use(self, spans: Iterable[Span]) -> None:
        self.used.update(position for span in spans for position in range(*span))

    def unused(self) -> list[str]:
        """The runs of telling words that answered nothing."""
        runs: list[Span] = []
        for position in self.telling():
            is_near = runs and position - runs[-1].end <= 2 and self.is_free(Span(runs[-1].end, position))
            runs.append(Span(runs.pop().start if is_near else position, position + 1))
        return [self.typed(run) for run in runs]

    def _outside(self, spans: Iterable[Span]) -> list[int]:
        taken = self.used.union(*(range(*span) for span in spans))
        return [position for position in range(len(self)) if position not in taken]
