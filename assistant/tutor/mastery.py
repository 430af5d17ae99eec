"""The view of what is mastered, sheet by sheet."""

from collections.abc import Mapping

from assistant.messages import say
from assistant.rules import rule, sheet_title
from assistant.tutor.progress import MASTERY, Standing
from assistant.tutor.scenarios import all_tasks, sheet_of, sheets_taught
from assistant.tutor.showing import paragraphs


def mastery_view(standings: Mapping[str, Standing]) -> str:
    every = {task.rule: standings.get(task.rule, Standing()) for task in all_tasks()}
    mastered = sum(standing.is_mastered for standing in every.values())
    heading = say("tutor.progress.heading", mastered=mastered, total=len(every), needed=MASTERY)
    sheets = [
        _sheet_view(key, {rule_id: standing for rule_id, standing in every.items() if sheet_of(rule_id) == key})
        for key in sheets_taught()
    ]
    return paragraphs(heading, "\n".join(sheets))


def _sheet_view(key: str, standings: dict[str, Standing]) -> str:
    groups: dict[str, list[str]] = {"mastered": [], "learning": [], "weak": []}
    for rule_id, standing in standings.items():
        title = rule(rule_id).title.rstrip(".")
        if standing.is_mastered or standing.is_weak:
            groups["mastered" if standing.is_mastered else "weak"].append(title)
        elif standing.streak:
            groups["learning"].append(f"{title} ({standing.streak}/{MASTERY})")
    summary = say(
        "tutor.progress.sheet", title=sheet_title(key), mastered=len(groups["mastered"]), total=len(standings)
    )
    details = [say(f"tutor.progress.{name}", rules="; ".join(titles)) for name, titles in groups.items() if titles]
    return "\n  ".join([summary, *details])
