import re

import pytest

from assistant.rules import rules_of
from assistant.sheets import SHEET_KEYS
from tests.transcripts.replay import TRANSCRIPTS, replayed

SET = re.compile(r"(?m)(?:^\d{3} .. \$.*\n    \d+\. .*\n)+")


def all_text():
    return "".join(path.read_text(encoding="utf-8") for path in TRANSCRIPTS)


@pytest.mark.parametrize("path", TRANSCRIPTS, ids=lambda path: path.stem)
def test_the_engine_says_what_the_transcript_shows(path):
    text = path.read_text(encoding="utf-8")
    assert replayed(text) == text


def test_every_example_of_the_sheets_is_reached_field_for_field(manual_examples):
    reached = [found.splitlines()[::2] for found in SET.findall(all_text())]
    works = [(header, fields) for kind, header, fields in manual_examples if kind == "work"]
    assert len(works) == 20
    assert [header for header, fields in works if fields not in reached] == []


def test_every_section_of_the_sheets_is_cited():
    sections = {rule.citation for sheet in SHEET_KEYS for rule in rules_of(sheet)}
    text = all_text()
    assert [section for section in sorted(sections) if section not in text] == []


def test_no_transcript_shows_a_fault_or_a_misunderstood_reply():
    assert not re.search("internal fault|error intern|I didn't understand|No ho he entès", all_text())
