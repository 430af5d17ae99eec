"""Measures what the first line achieves on a file of works: `python -m tests.evaluation.works FILE…` lists the misses.

A case has a `title` or a `description`, its `sheet` (`none` for a look-alike, `a; b` for two) and either `expect`,
fragments that the draft must hold, or `fields`, its exact headings. A field in display form leaves out the `$d`, and
a last field `…` allows the class headings that the lists give to known letter writers.
"""

import json
import sys
from pathlib import Path

from assistant.dialogue.understanding import understand
from assistant.marc.notation import read_field
from assistant.sheets.core.question import SUGGESTED, split_answer
from assistant.sheets.core.running import run_interview
from assistant.vocabulary.folding import fold
from assistant.vocabulary.matcher import Vocabulary

FEW_QUESTIONS = 3
ANY_CLASS = "…"


def evaluate(path):
    """For each figure, how many cases are right and how many there are."""
    figures = {}
    for _, _, results in _results(path):
        for figure, is_right in results.items():
            right, total = figures.get(figure, (0, 0))
            figures[figure] = right + is_right, total + 1
    return figures


def _results(path):
    vocabulary = Vocabulary()
    for line in filter(None, Path(path).read_text(encoding="utf-8").splitlines()):
        case = json.loads(line)
        answers = understand(case.get("title") or case["description"], vocabulary)
        if case["sheet"] == "none":
            yield case, answers, {"look-alikes declined": not answers}
            continue
        draft = run_interview(answers, vocabulary)
        figure = "titles right" if "title" in case else "descriptions right"
        is_brief = _questions(answers, vocabulary) <= FEW_QUESTIONS
        yield case, answers, {figure: _is_right(case, draft), "works with at most three questions": is_brief}


def _is_right(case, draft):
    sheets = set(split_answer(case["sheet"]))
    if "fields" in case:
        return set(draft.sheets) == sheets and not draft.open and _are_the_fields(case["fields"], draft.headings)
    text = fold(" ".join(heading.display for heading in draft.headings))
    return sheets <= set(draft.sheets) and all(fold(fragment) in text for fragment in case["expect"])


def _are_the_fields(fields, headings):
    wanted = [read_field(field) or field for field in fields if field != ANY_CLASS]
    found = [heading if heading in wanted else _undated(heading) for heading in headings]
    others = [heading for heading, form in zip(headings, found, strict=True) if form not in wanted]
    is_allowed = ANY_CLASS in fields and all(heading.tag != "600" for heading in others)
    return all(field in found for field in wanted) and (not others or is_allowed)


def _undated(heading):
    subfields = tuple(subfield for subfield in heading.subfields if subfield.code != "d")
    return heading._replace(subfields=subfields).display.replace(",--", "--").rstrip(",")


def _questions(answers, vocabulary):
    """Taking every suggestion. A question that has none counts for two, as its answer may bring another."""
    answers, asked = dict(answers), 0
    while question := run_interview(answers, vocabulary).pending:
        if question.suggested is None:
            return asked + 2
        answers[question.id], asked = SUGGESTED, asked + 1
    return asked


def _list_misses(path):
    vocabulary = Vocabulary()
    for case, answers, results in _results(path):
        if not next(iter(results.values())):
            draft = run_interview(answers, vocabulary)
            print(case.get("title") or case["description"], answers, sep="\n    ")
            print("   ", " | ".join(heading.display for heading in draft.headings), [q.id for q in draft.open])
    print(path, evaluate(path))


if __name__ == "__main__":
    for name in sys.argv[1:]:
        _list_misses(name)
