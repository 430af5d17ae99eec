"""The name of a character or a group: the known form, or one built by the sheet's pattern."""

import re
from typing import NamedTuple

from assistant.marc.heading import Subfield
from assistant.sheets.core.grammar import as_proper_name
from assistant.sheets.core.interview import Interview
from assistant.sheets.core.matching import known_form, note_variant
from assistant.sheets.core.personal_names import inversions, is_given_name
from assistant.sheets.core.question import Option
from assistant.sheets.core.terms import Term, without_qualifier
from assistant.vocabulary.entry import Entry, Kind
from assistant.vocabulary.folding import capitalised

ONE, GROUP, TOGETHER = "one", "group", "together"
_CONJUNCTION = re.compile(r" (?:i|y|and|&) ")
_ARTICLE = re.compile(r"(?i)(?:(?:el|la|els|les|los|las|the|en|na) |l')(?=\w)")
_GROUP_SIGN = re.compile(
    r"(?i)(?:els|les|los|las|the \w.*s$)\b|.*\b(?:fam[ií]l(?:ia|y)|germans|germanes|colla|personatges)\b"
)
_FAMILY = re.compile(r"(?i)(?:fam[ií]lia (?P<after>.+)|(?P<before>.+) family)")


class Character(NamedTuple):
    term: Term
    entry: Entry | None = None

    @property
    def is_group(self) -> bool:
        return self.term.heading.tag == "650"

    @property
    def rule(self) -> str:
        return "characters.group" if self.is_group else "characters.individual"

    @property
    def name(self) -> str:
        return without_qualifier(self.term.heading.first("a"))

    @property
    def direct_name(self) -> str:
        surname, _, forename = self.name.partition(", ")
        return f"{forename} {surname}".strip()


def resolve_characters(interview: Interview, text: str) -> list[Character]:
    """One character or group; or several, when the name is that of characters who merely appear together."""
    parts = [] if interview.vocabulary.exact(text, [Kind.CHARACTER]) else _CONJUNCTION.split(text)
    if len(parts) < 2 and (entry := known_form(interview, text, [Kind.CHARACTER], "characters.individual")):
        known = Character(Term.of(entry), entry)
        note_variant(interview, text, entry, "characters.catalan-name" if known.is_group else known.rule)
        return [known]
    kind = _ask_kind(interview, text, parts)
    if kind == TOGETHER:
        interview.note("characters.couple", "characters.no-group")
        return [character for part in parts for character in resolve_characters(interview, part)]
    name = without_qualifier(text)
    if article := _ARTICLE.match(name):
        name = name[article.end() :]
    return [Character(_group(interview, name) if kind == GROUP else _individual(interview, as_proper_name(name)))]


def _ask_kind(interview: Interview, text: str, parts: list[str]) -> str:
    is_pair = len(parts) > 1
    suggested = TOGETHER if is_pair else GROUP if _GROUP_SIGN.match(text) else ONE
    is_settled = is_pair and any(interview.vocabulary.exact(part, [Kind.CHARACTER]) for part in parts)
    options = [ONE, GROUP, TOGETHER] if is_pair else [ONE, GROUP]
    return interview.choose(
        "characters.kind", "characters.group", options=options, suggested=suggested, optional=is_settled, about=text
    )


def _individual(interview: Interview, name: str) -> Term:
    form = name
    if "," not in name and (inverted := inversions(name)):
        forms = [*inverted, name] if is_given_name(name.split()[0]) and " el " not in name else [name, *inverted]
        options = [Option(form, form) for form in forms]
        form = interview.text("characters.form", "common.name", options=options, suggested=forms[0], about=name)
    return Term.built("600", "17" if "," in form else "07", form, Subfield("c", "(Personatge de ficció)"))


def _group(interview: Interview, name: str) -> Term:
    if family := _FAMILY.fullmatch(name):
        name = f"Família {as_proper_name(family['after'] or family['before'])}"
    name = as_proper_name(name) if name.isupper() else capitalised(name)
    options = [Option(name, name)]
    name = interview.text(
        "characters.catalan-name", "characters.catalan-name", options=options, suggested=name, about=name
    )
    namesakes = interview.vocabulary.exact(name, [Kind.CHARACTER])
    if any(match.entry.heading.tag == "650" for match in namesakes):
        creator = interview.text("characters.creator", "characters.same-name", about=name)
    else:
        creator = interview.detail("characters.creator", "characters.same-name", about=name)
    surname = as_proper_name(creator).partition(",")[0]
    surname = next((form.partition(",")[0] for form in inversions(surname)), surname)
    return Term.built("650", " 7", f"{capitalised(name)} (Personatges de ficció{f' : {surname}' if surname else ''})")
