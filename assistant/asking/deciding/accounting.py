"""The words of a question that a rule leaves out of account. Any of them may turn a yes or a no round."""

from assistant.asking.casework import Case
from assistant.asking.deciding.overlap import is_worded_by
from assistant.asking.deciding.stances import heeded_by
from assistant.asking.parsing.cues import concepts_in, concepts_of_sheet, listed
from assistant.asking.parsing.query import Query
from assistant.language.dictionary import is_common_word, is_proper_noun


def twists(query: Query, grounds: str, *, is_approval: bool) -> list[int]:
    """A row answers one plain claim. A word that negates, excepts or joins claims has to be among its `grounds`."""
    taken = concepts_in(grounds) & listed("twisting")
    numbers = range(len(query.words))
    found = [n for n in numbers if query.at("turning", n) and not query.at("turns-nothing", n)]
    found += [n for n in numbers if is_approval and query.at("widening", n) and not query.at("widens-nothing", n)]
    return [number for number in found if not (query.concepts_at(number) & taken or _is_conceded(query, number))]


class Account:
    """Words go by their numbers."""

    def __init__(self, query: Query, rule: str, case: Case | None) -> None:
        self._query, self._rule = query, rule
        heeded, numbers = heeded_by(rule), range(len(query.words))
        self._weighed = {number for mark in (case.told if case else ()) for number in range(mark.start, mark.end)}
        self._weighed |= {n for n in numbers if query.concepts_at(n) & heeded or query.at("subject", n)}
        self.left = [n for n in numbers if n not in self._weighed and not self._changes_nothing(n)]

    def against(self, *, refusal: bool) -> list[int]:
        """A yes needs every word. One fault makes a no, which stands a single word that cannot undo it."""
        if refusal and self._query.has("faulty-heading=asked"):
            return []
        return self.left if not refusal or self.left[1:] else list(filter(self._may_undo_a_fault, self.left))

    def shifting(self) -> list[int]:
        """Those that make the work one on something else: "vins francesos", "suecs expulsats de Suècia"."""
        return [number for number in self.left if self._governs_a_name(number) and not self._qualifies(number)]

    def _may_undo_a_fault(self, number: int) -> bool:
        query = self._query
        if query.at("no-remedy", number):
            return False
        if query.at("proposed", number):
            return query.at("asked-apart", number) or not self._qualifies(number)
        return query.at("not|never|authority|other-subject", number) or number in self.shifting()

    def _governs_a_name(self, number: int) -> bool:
        return any(self._query.leads_to(number + 1, mark.start) for mark in self._query.find("named"))

    def _qualifies(self, number: int) -> bool:
        """An "adaptació infantil" is an adaptation still."""
        query = self._query
        return query.at("stray", number) and number - 1 in self._weighed and not query.at("frame|named", number - 1)

    def _changes_nothing(self, number: int) -> bool:
        query, word = self._query, self._query.words[number]
        if query.at("goes-unsaid", number) or _is_conceded(query, number):
            return True
        if query.at("read-by-the-mood" if query.at("proposed", number) else "describing", number):
            return True
        if query.at("takes-any-word", number):
            telling = query.concepts_at(number) & concepts_of_sheet(self._rule.partition(".")[0])
            return query.at("someone", number) or not telling
        if query.at("stray", number) and is_worded_by(word.folded, self._rule):
            return True
        # Whose work it is, is all one to a rule.
        is_whose = query.at("whose", number)
        return is_whose and (word.capital or is_proper_noun(word.text) or not is_common_word(word.text))


def _is_conceded(query: Query, number: int) -> bool:
    """What follows "even if" is said not to matter."""
    clause = max(start for start in range(number + 1) if query.words[start].opens_clause)
    return any(clause <= mark.start <= number for mark in query.find("even"))
