"""The words of an answer."""

from typing import Any

from assistant.asking.deciding.stances import Stance
from assistant.asking.deciding.verdicts import Verdict
from assistant.asking.glossary import Term
from assistant.asking.parsing.mood import Mode
from assistant.knowledge import read_toml
from assistant.language.folding import capitalised
from assistant.messages import localised, say
from assistant.rules import rule, ruling


def verdict_line(verdict: Verdict) -> str:
    """The bare word can be misread after a negative or an "is it wrong", so it comes with what it means."""
    mood = verdict.mood
    is_free = verdict.stance is Stance.OPTIONAL and mood.mode in (Mode.OBLIGED, Mode.MUST)
    meaning = say(f"ask.verdict.{'free' if is_free else mood.mode}.{'holds' if verdict.holds else 'fails'}")
    if mood.is_negative and mood.mode is Mode.PLAIN and not mood.omits:
        return say(f"ask.verdict.negative.{'holds' if verdict.holds else 'fails'}")
    if verdict.word is None:
        return f"{capitalised(meaning)}."
    if mood.denies:
        return say(f"ask.verdict.{'true' if verdict.word == 'yes' else 'false'}")
    word = say(f"ask.verdict.{verdict.word}")
    is_clear = mood.mode in (Mode.PLAIN, Mode.MUST, Mode.SHOULD) and not is_free and not mood.is_negative
    return f"{word}." if is_clear else f"{word}, {meaning}."


def unweighed_line(words: list[str]) -> str:
    return say("ask.unweighed", words=", ".join(dict.fromkeys(words)), count=len(set(words)))


def rule_line(rule_id: str) -> str:
    stated = rule(rule_id)
    return say("ask.rule", explanation=stated.explanation, citation=stated.citation)


def stock_example_lines(rule_id: str, *, has_own_work: bool) -> list[str]:
    """Some examples are right or wrong only for a given work, and could be the reverse for the asker's."""
    stated, case = rule(rule_id), _optional_text(rule_id, "case")
    if case and has_own_work:
        return []
    lines = [say("ask.case", case=case)] if case else []
    for key, fields in (("right", stated.right), ("wrong", stated.wrong)):
        label = say(f"ask.{key}")
        lines += [f"  {' ' * len(label) if number else label} {field}" for number, field in enumerate(fields)]
    return lines


def further_example_lines(rule_id: str) -> list[str]:
    further = _table(rule_id).get("further")
    if not further:
        return [rule_line(rule_id), *stock_example_lines(rule_id, has_own_work=False)]
    return [f"{localised(further)}:", *(f"  {field}" for field in further["fields"])]


def other_rule_line(rule_id: str) -> str:
    other = rule(rule_id)
    return say("ask.other-rule", title=other.title, explanation=other.explanation, citation=other.citation)


def reason_lines(rule_id: str) -> list[str]:
    """The sheets give few reasons, and we make none up."""
    stated, reason = rule(rule_id), _optional_text(rule_id, "reason")
    lines = [say("ask.rule", explanation=reason, citation=stated.citation)] if reason else []
    lines = lines or [say("ask.no-reason", explanation=stated.explanation, citation=stated.citation)]
    return lines + [say("chat.ruling", text=ruling(number)) for number in stated.rulings]


def term_lines(term: Term) -> list[str]:
    example = [say("ask.example", field=term.example)] if term.example else []
    return [say("ask.term", name=capitalised(term.name), meaning=term.meaning), *example]


def _optional_text(rule_id: str, key: str) -> str:
    texts = _table(rule_id).get(key)
    return localised(texts) if texts else ""


def _table(rule_id: str) -> dict[str, Any]:
    sheet, name = rule_id.split(".")
    table: dict[str, Any] = read_toml(f"rules/{sheet}")["rules"][name]
    return table
