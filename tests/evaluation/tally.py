"""What the evaluations share: a file of cases, and the count of those that come out right."""

import json
from pathlib import Path


def read_cases(path):
    return [json.loads(line) for line in Path(path).read_text(encoding="utf-8").splitlines() if line.strip()]


def tally(results):
    """For each figure of the (figure, is right) pairs, how many cases are right and how many there are."""
    figures = {}
    for figure, is_right in results:
        right, total = figures.get(figure, (0, 0))
        figures[figure] = right + bool(is_right), total + 1
    return figures
