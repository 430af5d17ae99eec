"""How each rule has gone, kept between runs.

The file is an SQLite database because its transactions let two instances add to it at once, on every platform.
"""

import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from typing import NamedTuple

from assistant.errors import LemacError
from assistant.messages import say
from assistant.storage import data_folder

FORMAT_VERSION = 1
MASTERY = 3
_SECONDS_TO_WAIT = 5
_TABLE = """CREATE TABLE progress (
    rule TEXT PRIMARY KEY, hits INTEGER NOT NULL, misses INTEGER NOT NULL, streak INTEGER NOT NULL)"""


class Standing(NamedTuple):
    hits: int = 0
    misses: int = 0
    streak: int = 0  # unaided right answers since the last miss

    @property
    def is_mastered(self) -> bool:
        return self.streak >= MASTERY

    @property
    def is_weak(self) -> bool:
        return self.misses > 0 and self.streak == 0

    def after(self, is_hit: bool) -> "Standing":
        return Standing(self.hits + 1, self.misses, self.streak + 1) if is_hit else Standing(self.hits, self.misses + 1)


def with_results(standings: Mapping[str, Standing], results: Mapping[str, bool]) -> dict[str, Standing]:
    return {**standings, **{rule: standings.get(rule, Standing()).after(is_hit) for rule, is_hit in results.items()}}


class Progress:
    """When the file cannot be used, it is left as it is and progress lasts only for the run."""

    def __init__(self) -> None:
        self.path = data_folder() / "progress.sqlite"
        self.standings: dict[str, Standing] = {}
        self._problem = ""
        self._is_saving = True
        with self._guarded():
            if self.path.is_file():
                with closing(self._connect()) as database:
                    database.execute("BEGIN")
                    self.standings = self._read(database)

    def record(self, results: Mapping[str, bool]) -> None:
        self.standings = with_results(self.standings, results)
        if results and self._is_saving:
            with self._guarded():
                self._save(results)

    def take_problem(self) -> str:
        """Why progress is not being saved. It is told once."""
        problem, self._problem = self._problem, ""
        return problem

    def _save(self, results: Mapping[str, bool]) -> None:
        """Reads the file again within the transaction, so that another instance's results stay."""
        self.path.parent.mkdir(parents=True, exist_ok=True)
        with closing(self._connect()) as database:
            database.execute("BEGIN IMMEDIATE")
            standings = with_results(self._read(database), results)
            if _is_new(database):
                database.execute(_TABLE)
                database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
            database.executemany("REPLACE INTO progress VALUES (?, ?, ?, ?)", [(r, *standings[r]) for r in results])
            database.execute("COMMIT")
        self.standings = standings

    def _connect(self) -> sqlite3.Connection:
        return sqlite3.connect(self.path, timeout=_SECONDS_TO_WAIT, isolation_level=None)

    def _read(self, database: sqlite3.Connection) -> dict[str, Standing]:
        if _is_new(database):
            return {}
        if database.execute("PRAGMA user_version").fetchone()[0] > FORMAT_VERSION:
            raise LemacError(say("tutor.progress.newer", path=self.path))
        rows = database.execute("SELECT rule, hits, misses, streak FROM progress")
        return {rule: Standing(*map(int, counts)) for rule, *counts in rows}

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        try:
            yield
        except LemacError as error:
            self._problem, self._is_saving = str(error), False
        except (OSError, sqlite3.Error, ValueError, TypeError, OverflowError) as error:
            cause = getattr(error, "strerror", None) or error
            self._problem, self._is_saving = say("tutor.progress.unusable", path=self.path, cause=cause), False


def _is_new(database: sqlite3.Connection) -> bool:
    has_tables = database.execute("SELECT 1 FROM sqlite_master").fetchone()
    return not has_tables and not database.execute("PRAGMA user_version").fetchone()[0]
