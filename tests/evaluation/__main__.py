"""Measures accuracy on every file of cases here: `python -m tests.evaluation`."""

from pathlib import Path

from assistant.messages import set_language
from tests.evaluation import asking, headings, lookups, works

set_language("en")
for prefix, module in (("works", works), ("lookups", lookups), ("questions", asking), ("headings", headings)):
    for path in sorted(Path(__file__).parent.glob(f"{prefix}-*.jsonl")):
        print(path.name)
        for figure, (right, total) in module.evaluate(path).items():
            print(f"  {figure}: {right}/{total} = {right / total:.1%}")
