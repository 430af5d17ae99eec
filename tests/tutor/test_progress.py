import sqlite3
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from assistant.settings import Settings
from assistant.tutor.progress import Progress, Standing
from assistant.tutor.session import TutorSession

RULE = "marian.form"


def database(*statements):
    def write(path):
        with closing(sqlite3.connect(path, isolation_level=None)) as connection:
            for statement in statements:
                connection.execute(statement)

    return write


def test_progress_is_kept_between_runs():
    for is_hit in (True, False, True):
        Progress().record({RULE: is_hit})
    assert Progress().standings == {RULE: Standing(hits=2, misses=1, streak=1)}


def test_nothing_is_written_before_an_answer(home):
    Progress().record({})
    assert not home.exists()


def test_instances_at_once_lose_nothing():
    def practise(progress):
        for _ in range(5):
            progress.record({RULE: True})
        return progress.take_problem()

    with ThreadPoolExecutor() as pool:
        assert not any(pool.map(practise, [Progress() for _ in range(4)]))
    assert Progress().standings[RULE].hits == 20


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda path: path.write_bytes(b"not a database, whatever else it is" * 9), "cannot use"),
        (database("CREATE TABLE other (a)"), "cannot use"),
        (database("CREATE TABLE progress AS SELECT 'a' rule, NULL hits, 0 misses, 0 streak"), "cannot use"),
        (database("PRAGMA user_version = 99"), "newer version"),
    ],
)
@pytest.mark.parametrize("is_spoilt_later", [False, True])
def test_a_damaged_or_newer_file_is_reported_and_left_alone(home, spoil, words, is_spoilt_later):
    home.mkdir()
    progress = Progress()
    spoil(progress.path)
    before = progress.path.read_bytes()
    progress = progress if is_spoilt_later else Progress()
    progress.record({RULE: True})
    assert words in progress.take_problem()
    assert progress.standings[RULE].hits == 1
    assert progress.path.read_bytes() == before


def test_a_home_that_cannot_be_written_is_reported_once(home, vocabulary):
    home.write_text("a file where the folder should be")
    session = TutorSession(vocabulary, Settings(), 1, "marian")
    session.opening()
    first, second = session.reply("solution"), session.reply("solution")
    assert "will not be saved" in first and "EXERCISE 2" in first
    assert "will not be saved" not in second
