"""A sheet's short lesson, from `knowledge/lessons/`."""

from assistant.knowledge import read_toml
from assistant.marc.notation import read_field
from assistant.messages import localised, say
from assistant.rules import rule, sheet_title
from assistant.settings import Settings
from assistant.tutor.phrasing import Table
from assistant.tutor.showing import paragraphs, shown


def lesson(sheet: str, settings: Settings) -> str:
    points = [_point(point, settings) for point in read_toml(f"lessons/{sheet}")["points"]]
    return paragraphs(say("tutor.lesson", title=sheet_title(sheet)), *points)


def _point(point: Table, settings: Settings) -> str:
    citations = "; ".join(dict.fromkeys(rule(rule_id).citation for rule_id in point["rules"]))
    fields = filter(None, map(read_field, point.get("examples", ())))
    examples = [shown(field, settings, coded=point.get("coded", False)) for field in fields]
    return "\n".join([f"{localised(dict(point))} [{citations}]", *examples])
