"""Writes `knowledge/replies/weights.tsv` from the marked lines of `digressions.txt`. Needs the `weights` extra."""

import json
import re
import tempfile
from collections import defaultdict
from itertools import accumulate, pairwise
from pathlib import Path

from assistant.knowledge import KNOWLEDGE, read_text
from assistant.language.digressions import STATES
from assistant.language.word_traits import word_traits
from assistant.language.words import tokenise

HERE = Path(__file__).parent
SETTINGS = {"c1": 0.25, "c2": 5.0, "max_iterations": 250, "feature.minfreq": 3}
LEAST_WEIGHT = 0.05
LONGEST_PLAIN = 5  # words


def example_lines():
    """The marked lines, each also as typed in a hurry; and titles and short answers, which do not digress."""
    marked = (HERE / "digressions.txt").read_text(encoding="utf-8").splitlines()
    hurried = [re.sub(r"[,;:.()]", "", line).lower() for line in marked if not line.islower()]
    short = [line for line in read_text("replies/answers.txt").splitlines() if len(line.split()) <= LONGEST_PLAIN]
    works = (HERE.parent / "evaluation/works-tuned.jsonl").read_text(encoding="utf-8").splitlines()
    titles = [next(iter(json.loads(work).values())) for work in works]
    return marked + hurried + [line for line in short + titles if "[" not in line]


def unmarked(example):
    """The line as it would be typed, and whether each of its words is in a digression."""
    is_inside = accumulate(word.gap.count("[") - word.gap.count("]") for word in tokenise(example).words)
    return example.replace("[", "").replace("]", ""), list(map(bool, is_inside))


def states(is_inside):
    return [STATES[2 * now + before] for before, now in pairwise([False, *is_inside])]


def fitted(examples):
    import pycrfsuite

    trainer, tagger = pycrfsuite.Trainer(params=SETTINGS, verbose=False), pycrfsuite.Tagger()
    for line, is_inside in map(unmarked, examples):
        trainer.append(word_traits(line), states(is_inside))
    with tempfile.TemporaryDirectory() as folder:
        trainer.train(f"{folder}/model")
        tagger.open(f"{folder}/model")
        model = tagger.info()
    weights = defaultdict(lambda: dict.fromkeys(STATES, 0.0))
    steps = {(f"after {state}", then): weight for (state, then), weight in model.transitions.items()}
    for (trait, state), weight in (model.state_features | steps).items():
        weights[trait][state] = round(weight, 2)
    return {trait: row for trait, row in sorted(weights.items()) if max(map(abs, row.values())) >= LEAST_WEIGHT}


def write(weights):
    rows = [["trait", *STATES], *([trait, *(f"{one + 0:g}" for one in row.values())] for trait, row in weights.items())]
    (KNOWLEDGE / "replies/weights.tsv").write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")


if __name__ == "__main__":
    write(fitted(example_lines()))
