import pytest

from assistant.sheets import SHEET_KEYS
from tests.sheets.walking import walk


@pytest.mark.parametrize("sheets", [*SHEET_KEYS, None])
def test_whatever_an_interview_proposes_has_no_error(checker, vocabulary, sheets):
    drafts = [walk(seed, vocabulary, sheets) for seed in range(40)]
    assert any(draft.proposals for _, draft in drafts)
    for answers, draft in drafts:
        findings = checker.check_record([proposal.heading for proposal in draft.proposals])
        assert [finding for finding in findings if finding.severity == "error"] == [], answers
