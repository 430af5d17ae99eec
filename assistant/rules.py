"""The rules, each stated once in `knowledge/rules/`. Everything else points to them by id."""

from typing import NamedTuple

from assistant.knowledge import read_toml
from assistant.messages import localised

COMMON = "common"


class Rule(NamedTuple):
    id: str
    citation: str
    title: str
    explanation: str
    right: tuple[str, ...]
    wrong: tuple[str, ...]
    rulings: tuple[int, ...]


def rule(rule_id: str) -> Rule:
    sheet, name = rule_id.split(".")
    table = read_toml(f"rules/{sheet}")["rules"][name]
    citation = table["citation"]
    return Rule(
        id=rule_id,
        citation=citation if isinstance(citation, str) else localised(citation),
        title=localised(table["title"]),
        explanation=localised(table["explanation"]),
        right=tuple(table.get("right", ())),
        wrong=tuple(table.get("wrong", ())),
        rulings=tuple(table.get("rulings", ())),
    )


def rules_of(sheet: str) -> list[Rule]:
    return [rule(f"{sheet}.{name}") for name in read_toml(f"rules/{sheet}")["rules"]]


def sheet_title(sheet: str) -> str:
    return localised(read_toml(f"rules/{sheet}")["title"])


def ruling(number: int) -> str:
    """How we decide a case on which the sheets disagree or are silent."""
    return localised(read_toml("rules/rulings")[str(number)])
