"""Find the fault: a right set with one heading broken, added or dropped."""

import re
from copy import copy

from assistant.checking.checker import Checker
from assistant.language.clauses import asserted
from assistant.language.words import tokenise
from assistant.marc.heading import Heading
from assistant.messages import say
from assistant.settings import Settings
from assistant.tutor.cases import Case
from assistant.tutor.differences import differences
from assistant.tutor.edits import Finding, Term, judge, names_it_all, terms_of, words_of
from assistant.tutor.exercise import Exercise, Outcome
from assistant.tutor.phrasing import Unsuitable
from assistant.tutor.scenarios import Task
from assistant.tutor.showing import numbered, paragraphs, shown
from assistant.tutor.speech import found_in, gist, is_numeral, is_plain, labels_in, picked_number, without
from assistant.tutor.telling import ADD, HAS_NOT, REMOVE, Edit, numerals_in, read_edit
from assistant.tutor.written import Written

_WHOLE_HEADING = re.compile(r"\w\)?--\w|\$a ?\w")
_FIELD = re.compile(r"\s*(?:=?[14-6]\d\d\b.*\$a|[^\s-]+--)")
_INDICATOR = re.compile(r"^[a-z ]*\d\W*$")
_TELLING = ("edits", "faults", "positions")


class Mending(Exercise):
    def __init__(self, task: Task, case: Case, checker: Checker, settings: Settings) -> None:
        super().__init__(task, case, checker, settings)
        if task.item not in case.faults:
            raise Unsuitable
        self._fault = fault = case.faults[task.item]
        broken = [fault.wrong if heading == fault.right else heading for heading in case.draft.headings]
        self._fields = [field for field in [*broken, None if fault.right else fault.wrong] if field]
        self._is_of_coding = bool(fault.right and fault.wrong and fault.right.display == fault.wrong.display)
        self._pointed = 1 if len(self._fields) == 1 else 0
        is_confirmed = not fault.checkable or any(
            found.rule == task.rule for found in checker.check_record(self._fields)
        )
        if not (is_confirmed and self.marker.mark([Written.of(field) for field in self._fields]).mistakes):
            raise Unsuitable

    def statement(self) -> str:
        fields = numbered([shown(field, self.settings, coded=self._is_of_coding) for field in self._fields])
        return paragraphs(self.work_with_terms(), fields, self.instruction())

    def instruction(self) -> str:
        return say("tutor.fault.ask")

    def attempt(self, line: str) -> Outcome:
        """Where the whole line cannot be weighed one of its clauses may, or else the field is asked for."""
        outcome, clauses = self._attempt(line), asserted(line)
        if not outcome.right and clauses[1:]:
            outcome = self._by_clauses(clauses, outcome)
        wrong, right = set(words_of(self._fault.wrong)), set(words_of(self._fault.right))
        is_near = wrong and right and any(term & (wrong ^ right) for term in self._terms(gist(line)))
        return Outcome(say("tutor.fault.needs-coding")) if outcome == Outcome() and is_near else outcome

    def _by_clauses(self, clauses: list[str], whole: Outcome) -> Outcome:
        """One clause may tell the mend and the rest its reason. It is right only if none of them tells another."""
        told = [clause for clause in clauses if any(labels_in(table, gist(clause)) for table in _TELLING)]
        outcomes = [copy(self)._attempt(clause) for clause in told]
        if {outcome.right for outcome in outcomes} - {None} == {True}:
            return Outcome(right=True)
        return self._attempt(clauses[-1]) if whole == Outcome() and labels_in("edits", gist(clauses[-1])) else whole

    def _attempt(self, line: str) -> Outcome:
        edit = self._edit_in(line)
        whole, new = self.headings_in(line), self.headings_in(edit.new)
        # A heading may hold the very words that tell a fault.
        typed = [self._corrected(answer) for answer in (whole, new) if answer]
        if right := next((outcome for outcome in typed if outcome.right), None):
            return right
        if _WHOLE_HEADING.search(edit.new) and new and not edit.new[0].islower():
            return typed[-1]
        is_told = edit.verb or edit.new or not whole or any(labels_in(table, edit.words) for table in _TELLING)
        is_told = is_told or bool(labels_in("answers.modal", edit.words) and not _WHOLE_HEADING.search(line))
        return self._told(edit) if is_told and not _FIELD.match(line) else typed[0] if typed else Outcome()

    def clue(self) -> str:
        wrong = self._fault.wrong
        return say("tutor.fault.look-at", number=self._number(wrong)) if wrong else say("tutor.fault.look-beyond")

    def solution(self) -> str:
        fields = [shown(heading, self.settings, coded=self._is_of_coding) for heading in self.case.draft.headings]
        return "\n".join([self._fault.explanation, *(fields or [super().solution()])])

    def _edit_in(self, line: str) -> Edit:
        """ "No porta lloc" asks to take the place out if the faulty field has one, and else to add it."""
        edit = read_edit(line)
        if edit.verb != HAS_NOT:
            return edit
        terms = self._terms([word for word in edit.old if word not in numerals_in(edit.old)])
        wrong, right = set(words_of(self._fault.wrong)), set(words_of(self._fault.right))
        is_lack = not wrong or any(term & (right - wrong) and not term & (wrong - right) for term in terms)
        return read_edit(line, as_lack=True) if is_lack else edit._replace(verb=REMOVE)

    def _number(self, field: Heading) -> int:
        return self._fields.index(field) + 1

    def _told(self, edit: Edit) -> Outcome:
        """For "2", "sobra el 2", "en falta un", "sobra el lloc" or "la $y ha de ser $v"."""
        fault, count = self._fault, len(self._fields)
        words = edit.old
        is_of_indicators = "indicator" in labels_in("parts", edit.words) or _INDICATOR.search(edit.new)
        numerals = [] if is_of_indicators else numerals_in(words)
        number = picked_number(numerals[0], count) if numerals else None
        if numerals and not number:
            return Outcome(say("tutor.fault.which", count=count))
        others = [word for word in words if word not in numerals]
        old = self._terms(others)
        if edit.verb == REMOVE and not numerals:
            old = self._shown_among(old) or self._shown_among(self._terms(list(edit.subject))) or old
        if number and self._fields[number - 1] != fault.wrong:
            # "És el primer dia" points at nothing.
            is_meant = edit.verb or edit.new or is_plain(others, "answers.idle", "parts", *_TELLING)
            return self._miss("sound", number=number) if is_meant else Outcome()
        self._pointed = number or self._pointed
        added = tokenise(edit.new).folded
        new = self._terms(self._without_lead_up(added) if edit.verb == ADD else added)
        is_faulted = edit.verb or edit.new or labels_in("faults", words) or labels_in("edits", words)
        if is_faulted and (sound := self._sound_field_named(old)):
            return self._miss("sound", number=self._number(sound))
        if self._names_what_is_not_due(edit.new):
            return self._miss("not-that")
        return self._weighed(edit, old, new, number)

    def _weighed(self, edit: Edit, old: list[Term], new: list[Term], number: int | None) -> Outcome:
        """What is said of the faulty field, or of none in particular."""
        fault, count, removes = self._fault, len(self._fields), edit.verb == REMOVE
        if fault.wrong is None:
            return self._told_missing(edit, old, new)
        if fault.right and self._sound_field_named([term for term in new if min(term).isdecimal()]):
            return Outcome()  # "el lloc va al 651" may say where it is already
        if finding := judge(edit, old, new, fault):
            return self._outcome(finding)
        if old and not new:
            return self._told_by_name(old, removes=removes)
        if not number and not is_plain(edit.words, "edits", "answers.lead-in"):
            return Outcome()
        if removes:
            return self._removed() if self._pointed else Outcome(say("tutor.fault.which", count=count))
        if edit.verb == ADD and not new:
            return self._miss("none-missing")
        return Outcome(say("tutor.fault.found")) if number else Outcome()

    def _shown_among(self, terms: list[Term]) -> list[Term]:
        """Only these can be taken out: the Roser of "no se nombra a Roser"."""
        return [term for term in terms if any(term & set(words_of(field)) for field in self._fields)]

    def _sound_field_named(self, terms: list[Term]) -> Heading | None:
        """The one that "el 651" or "Vayreda" points at, unless the faulty, mended or missing field has that too."""
        at_stake = {*words_of(self._fault.wrong), *words_of(self._fault.right)}
        own = [term for term in terms if len(term) == 1 and not term & at_stake]
        named = [field for field in self._fields if any(term & set(words_of(field)) for term in own)]
        is_mixed = any(term & at_stake for term in terms if len(term) == 1)
        return named[0] if named and not is_mixed else None

    def _names_what_is_not_due(self, text: str) -> bool:
        """As "falta Mèxic" does, when no word of it is in the right set or the faulty field."""
        tokens, fields = tokenise(text), [*self.case.draft.headings, self._fault.wrong]
        due = {word for field in fields for word in words_of(field)}
        is_name = any(word.capital for word in tokens.words)
        terms = [term for term in self._terms(tokens.folded) if len(term) == 1 and not is_numeral(min(term))]
        known = set(tokenise(self.case.description).folded)
        is_known = self.case.vocabulary.exact(text) or any(term & known for term in terms)
        return bool(is_name and is_known and not any(term & due for term in terms))

    def _told_missing(self, edit: Edit, old: list[Term], new: list[Term]) -> Outcome:
        if edit.verb == ADD:
            is_whole = self._fault.right and not old and names_it_all(new, self._fault.right, self._fields[0])
            return Outcome(right=True) if is_whole else Outcome(say("tutor.fault.write-missing"))
        return self._told_by_name(old, removes=True) if old and edit.verb == REMOVE else Outcome()

    def _told_by_name(self, terms: list[Term], *, removes: bool) -> Outcome:
        named = [field for field in self._fields if all(term & set(words_of(field)) for term in terms)]
        if named and self._fault.wrong not in named:
            return self._miss("sound", number=self._number(named[0])) if removes else Outcome()
        if len(named) != 1:
            return Outcome(say("tutor.fault.which", count=len(self._fields))) if named else Outcome()
        self._pointed = self._number(named[0])
        is_its_name = any(term & {named[0].tag, *tokenise(named[0].name).folded} for term in terms)
        return self._removed() if removes and is_its_name else Outcome(say("tutor.fault.found"))

    def _terms(self, words: list[str]) -> list[Term]:
        """ "La destinatària" is her name, unless the fault is in who has that role."""
        for role, span in reversed(found_in("roles", words)):
            rule = f"letters.{role}"
            named = [proposal.heading for proposal in self.case.draft.proposals if proposal.rule == rule]
            if named and rule != self.task.rule and self._fault.right not in named:
                words = [*words[: span.start], *tokenise(named[0].name).folded, *words[span.end :]]
        if self._fault.cue == "inverted" and self._fault.right and (found := found_in("entry-word", words)):
            words = [*tokenise(self._fault.right.name).folded[:1], *words[found[0][1].end :]]
        return terms_of(words, [*self._fields, *self.case.draft.headings], self.case.vocabulary)

    def _without_lead_up(self, words: list[str]) -> list[str]:
        kept = {*without(words, "answers.stating"), *words_of(self._fault.right)}
        return [word for word in words if word in kept]

    def _removed(self) -> Outcome:
        return self._miss("not-surplus") if self._fault.right else Outcome(right=True)

    def _outcome(self, finding: Finding) -> Outcome:
        if finding is Finding.MISSED:
            return self._miss("not-that")
        return Outcome(right=True) if finding is Finding.MENDED else Outcome(say("tutor.fault.nearly"))

    def _miss(self, message: str, **values: object) -> Outcome:
        return Outcome(say(f"tutor.fault.{message}", **values), False, (self.task.rule,))

    def _corrected(self, answer: list[Written]) -> Outcome:
        """The answer may be the whole set, or only what changes in it."""
        if self._is_of_coding and not all(written.coding or written.subfields for written in answer):
            return Outcome(say("tutor.fault.needs-coding"))
        if not self.marker.mark(answer).mistakes and self._shows_the_mend(answer):
            return Outcome(right=True)
        sound = [field for field in self._fields if field != self._fault.wrong]
        new = [written for written in answer if all(differences(written, field) for field in sound)]
        if not new:
            return Outcome(say("tutor.fault.sound-as-shown"))
        mistakes = self.marker.mark([*map(Written.of, sound), *new], in_order=False).mistakes
        if not mistakes and not self._shows_the_mend(new):
            return Outcome(say("tutor.fault.needs-coding"))
        return Outcome.of(mistakes)

    def _shows_the_mend(self, answer: list[Written]) -> bool:
        """Without its tag and indicators, a heading may fit the broken field as well as the right one."""
        wrong = self._fault.wrong
        return not wrong or all(differences(written, wrong) for written in answer)
