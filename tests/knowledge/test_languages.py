"""Every text that users read exists in Catalan and in English, with the same placeholders."""

import re
import tomllib

import pytest

from assistant.knowledge import KNOWLEDGE

FILES = sorted(path for folder in ("messages", "rules") for path in (KNOWLEDGE / folder).rglob("*.toml"))


def texts(node, path=""):
    """Each table that holds a text in either language, with its dotted path."""
    if isinstance(node, dict) and any(isinstance(node.get(language), str | list) for language in ("ca", "en")):
        yield path, node
    if isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from texts(child, f"{path}.{key}")


def placeholders(text):
    return set(re.findall(r"\{(\w+)[^{}]*\}", str(text)))


@pytest.mark.parametrize("file", FILES, ids=lambda file: f"{file.parent.name}/{file.stem}")
def test_both_languages_with_the_same_placeholders(file):
    found = dict(texts(tomllib.loads(file.read_text(encoding="utf-8"))))
    assert found
    assert [path for path, text in found.items() if not (text.get("ca") and text.get("en"))] == []
    assert [path for path, text in found.items() if placeholders(text["ca"]) != placeholders(text["en"])] == []
