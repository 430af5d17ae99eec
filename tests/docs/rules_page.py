"""Writes `docs/rules.md` from `knowledge/`: `python -m tests.docs.rules_page`."""

from pathlib import Path

from assistant.knowledge import read_toml
from assistant.messages import set_language
from assistant.rules import COMMON, rules_of, ruling, sheet_title
from assistant.sheets import SHEET_KEYS

PAGE = Path(__file__).parents[2] / "docs" / "rules.md"
INTRODUCTION = """# The rules

<!-- Generated from knowledge/ by `python -m tests.docs.rules_page`. -->

The rules that the assistant applies, restated from five sheets of the Biblioteca de Catalunya's *Manual LEMAC*, with
their ids and the ids of the questions that they raise. The sheets have the last word. `SHM` cites the Library of
Congress's *Subject Headings Manual*. In the conversation, `rules` shows them in Catalan too."""


def page():
    set_language("en")
    parts = [INTRODUCTION]
    for sheet in (*SHEET_KEYS, COMMON):
        parts += [f"## {sheet_title(sheet)}", *map(_rule, rules_of(sheet)), "### Questions", _questions(sheet)]
    rulings = (f"{number}. {ruling(int(number))}" for number in read_toml("rules/rulings"))
    parts += ["## Questions of authority drafts", _questions("authority")]
    parts += ["## Rulings", "How the assistant decides where the sheets disagree or are silent.", "\n".join(rulings)]
    return "\n\n".join(parts) + "\n"


def _rule(rule):
    rulings = "".join(f" See [ruling {number}](#rulings)." for number in rule.rulings)
    examples = [f"- Right: `{field}`" for field in rule.right[:1]] + [f"- Wrong: `{field}`" for field in rule.wrong[:1]]
    text = f"**{rule.title}** (`{rule.id}`, {rule.citation}). {_escaped(rule.explanation)}{rulings}"
    return "\n\n".join(filter(None, [text, "\n".join(examples)]))


def _questions(file):
    rows = ["| id | about | values |", "|---|---|---|"]
    for name, table in read_toml(f"messages/{file}").items():
        if "label" in table:
            values = ", ".join(f"`{value}`" for value in table.get("options", {}))
            rows.append(f"| `{file}.{name}` | {table['en'].format(name='X')} | {values} |")
    return "\n".join(rows)


def _escaped(text):
    """A pair of dollar signs would be read as mathematics."""
    return text.replace("$", r"\$")


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
