import pytest

from assistant.dialogue.understanding import understand
from assistant.sheets.core.running import run_interview


@pytest.fixture
def read(vocabulary):
    """What a line answers, by question id without the sheet's prefix."""

    def answers(text, *sheets):
        return {question.partition(".")[2]: value for question, value in understand(text, vocabulary, sheets).items()}

    return answers


@pytest.fixture
def proposed(vocabulary):
    """The headings that a line leads to with no further answer, in display form."""
    return lambda text: [
        heading.display for heading in run_interview(understand(text, vocabulary), vocabulary).headings
    ]
