import pytest

from assistant.settings import Settings
from assistant.tutor.scenarios import all_tasks
from assistant.tutor.setter import Setter


@pytest.fixture
def exercise(vocabulary):
    """Makes an exercise of one scenario, drawing until its statement has the words wanted."""

    def make(scenario, kind, item="", having="", **settings):
        task = next(
            task
            for task in all_tasks()
            if (".".join(task.scenario), task.kind) == (scenario, kind) and item in (task.item, task.rule, "")
        )
        setter = Setter(vocabulary, Settings(**settings), seed=1)
        made = (setter.exercise_for(task) for _ in range(3000))
        return next(one for one in made if having in " ".join([one.statement(), *map(str, one.case.draft.headings)]))

    return make
