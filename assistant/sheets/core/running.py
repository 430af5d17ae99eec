"""Runs the interviews of a work's sheets over the answers so far.

A sheet's `interview` module has `conduct(interview)` and `NAMES`: the questions that name the work's subject, with
their kinds. It may also have `LEADS = True`, to run before the others, and its own `add_further_topics(interview)`.
"""

from collections.abc import Mapping
from contextlib import suppress

from assistant.settings import Settings
from assistant.sheets import SHEET_KEYS, sheet_modules
from assistant.sheets.core.draft import Draft
from assistant.sheets.core.interview import Interview, Unanswered, option_from
from assistant.sheets.core.question import NONE, Option
from assistant.sheets.core.topics import add_own_headings, add_topics, apply_edits
from assistant.vocabulary.matcher import Vocabulary

SHEETS = "common.sheets"


def run_interview(answers: Mapping[str, str], vocabulary: Vocabulary, settings: Settings | None = None) -> Draft:
    interview = Interview(answers, vocabulary, settings or Settings())
    with suppress(Unanswered):
        _conduct(interview)
    return interview.draft


def _choose_sheets(interview: Interview) -> list[str]:
    options: list[str | Option] = [*(option_from(key, f"{key}.sheet") for key in SHEET_KEYS), NONE]
    interview.draft.sheets = interview.choose_many(SHEETS, "common.coding", options=options)
    if not interview.draft.sheets:
        interview.note("", "common.no-sheet")
    return interview.draft.sheets


def _conduct(interview: Interview) -> None:
    modules = sheet_modules("interview")
    keys = sorted(_choose_sheets(interview), key=lambda key: not getattr(modules[key], "LEADS", False))
    for key in keys:
        # One sheet's open question does not hold back another's headings.
        with suppress(Unanswered):
            if key not in interview.overruled_sheets:
                modules[key].conduct(interview)
    with suppress(Unanswered):
        if keys and not interview.draft.open:
            getattr(modules[keys[0]], "add_further_topics", add_topics)(interview)
    with suppress(Unanswered):
        add_own_headings(interview)
    apply_edits(interview)
