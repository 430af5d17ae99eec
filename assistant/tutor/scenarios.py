"""The scenarios of `knowledge/exercises/`, and the tasks that they offer."""

from functools import cache
from typing import Any, NamedTuple

from assistant.knowledge import KNOWLEDGE, read_toml
from assistant.rules import COMMON
from assistant.sheets import SHEET_KEYS, sheet_modules
from assistant.tutor.phrasing import Table

DECIDE, FAULT, WRITE = "decide", "fault", "write"


class Scenario(NamedTuple):
    sheet: str
    name: str

    @property
    def table(self) -> Table:
        return dict(self._sheet_file["scenarios"][self.name])

    @property
    def order(self) -> Table:
        """The rule that fixes the order of the sheet's headings, if any does."""
        return dict(self._sheet_file.get("order", {}))

    def named(self, section: str, name: str) -> Table:
        """A question or a fault: the sheet's own, or a common one."""
        return dict(self._sheet_file.get(section, {}).get(name) or _file(COMMON)[section][name])

    def listed(self, key: str) -> list[Any]:
        """What the scenario, its sheet and the common file list under `key`, in that order."""
        return [item for table in (self.table, self._sheet_file, _file(COMMON)) for item in table.get(key, ())]

    @property
    def _sheet_file(self) -> Table:
        return _file(self.sheet)


class Task(NamedTuple):
    """One way to practise one rule."""

    scenario: Scenario
    kind: str
    rule: str
    item: str = ""  # the name of the question or the fault


@cache
def all_tasks() -> list[Task]:
    sheets = [key for key in SHEET_KEYS if (KNOWLEDGE / "exercises" / f"{key}.toml").is_file()]
    return [task for key in sheets for name in _file(key)["scenarios"] for task in _tasks(Scenario(key, name))]


def sheets_taught() -> list[str]:
    return [*dict.fromkeys(task.scenario.sheet for task in all_tasks()), COMMON]


def sheet_of(rule_id: str) -> str:
    return rule_id.partition(".")[0]


@cache
def pool(sheet: str, name: str) -> list[Table]:
    """The rows to draw from: a list in the sheet's file or the common one, or a function of its `exercises` module."""
    rows = _file(sheet).get("pools", {}).get(name) or _file(COMMON)["pools"].get(name)
    rows = rows or getattr(sheet_modules("exercises")[sheet], name)()
    return [{"form": row} if isinstance(row, str) else row for row in rows]


def _tasks(scenario: Scenario) -> list[Task]:
    table = scenario.table
    return [
        *(Task(scenario, DECIDE, scenario.named("questions", name)["rule"], name) for name in table.get("decide", ())),
        *(Task(scenario, FAULT, scenario.named("faults", name)["rule"], name) for name in table.get("faults", ())),
        *(Task(scenario, WRITE, rule_id) for rule_id in table.get("write", ())),
    ]


def _file(sheet: str) -> dict[str, Any]:
    return read_toml(f"exercises/{sheet}")
