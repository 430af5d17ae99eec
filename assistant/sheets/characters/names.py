"""The name of a character or a group: the known form, or one built by the sheet's pattern."""

import re
from typing import NamedTuple

from assistant.interview.interview import Interview
from assistant.interview.matching import known_form, note_variant
from assistant.interview.question import Option
from assistant.interview.terms import Term, without_qualifier
from assistant.knowledge import read_toml
from assistant.language.folding import capitalised, fold
from assistant.language.grammar import as_proper_name
from assistant.language.personal_names import inversions, is_given_name
from assistant.marc.heading import Subfield
from assistant.vocabulary.entry import Entry, Kind

ONE, GROUP, TOGETHER = "one", "group", "together"
_CONJUNCTION = re.compile(r" (?:i|y|and|&) ")
_ARTICLE = re.compile(r"(?i)(?:(?:el|la|els|les|los|las|the|en|na) |l')(?=\w)")
_GROUP_SIGN = re.compile(
    r"(?i)(?:els|les|los|las|the \w.*s$)\b|.*\b(?:fam[ií]l(?:ia|y)|germans|germanes|colla|personatges)\b"
)
_FAMILY = re.compile(r"(?i)(?:fam[ií]lia (?P<after>.+)|(?P<before>.+) family)")
_SIBLINGS = re.compile(r"(?:germans|germanes|herman[oa]s) |\w+ (?:brothers|sisters)$")  # the other word is a surname


class Character(NamedTuple):
    term: Term
    entry: Entry | None = None
    other_name: str = ""  # a group's name as typed, when its Catalan one differs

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
    name = _without_article(without_qualifier(text))
    return [_group(interview, name) if kind == GROUP else Character(_individual(interview, as_proper_name(name)))]


def individual_term(form: str) -> Term:
    return Term.built("600", "17" if "," in form else "07", form, Subfield("c", "(Personatge de ficció)"))


def _without_article(name: str) -> str:
    article = _ARTICLE.match(name)
    return name[article.end() :] if article else name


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
        forms = [*inverted, name] if _has_surname(name) else [name, *inverted]
        options = [Option(form, form) for form in forms]
        form = interview.text("characters.form", "common.name", options=options, suggested=forms[0], about=name)
    return individual_term(form)


def _has_surname(name: str) -> bool:
    """Harriet Vane has one. Capità Enciam and Jaume el Gros are known by the whole name."""
    words = name.split()
    if {"el", "la", "the"} & set(words[1:]):
        return False
    is_epithet = fold(words[0]) in read_toml("cues/grammar")["epithets"]
    return is_given_name(words[0]) or (not is_epithet and all(word[0].isupper() for word in words))


def _group(interview: Interview, typed: str) -> Character:
    if family := _FAMILY.fullmatch(typed):
        typed = f"Família {as_proper_name(family['after'] or family['before'])}"
    typed = as_proper_name(typed) if typed.isupper() or _SIBLINGS.match(typed) else capitalised(typed)
    rule = "characters.catalan-name"
    name = interview.text(rule, rule, options=[Option(typed, typed)], suggested=typed, about=typed)
    name = name if name == typed else capitalised(_without_article(name))
    known = [
        match.entry for match in interview.vocabulary.exact(name, [Kind.CHARACTER]) if match.entry.heading.tag == "650"
    ]
    if name != typed and len(known) == 1:
        return Character(Term.of(known[0]), known[0])
    creator = _creator_surname(interview, name, is_needed=bool(known))
    qualifier = f"(Personatges de ficció : {creator})" if creator else "(Personatges de ficció)"
    return Character(Term.built("650", " 7", f"{name} {qualifier}"), None, typed if name != typed else "")


def _creator_surname(interview: Interview, group: str, *, is_needed: bool) -> str:
    ask = interview.text if is_needed else interview.detail
    creator = as_proper_name(ask("characters.creator", "characters.same-name", about=group)).partition(",")[0]
    return next((form.partition(",")[0] for form in inversions(creator)), creator)
