"""Opens the library's SQLite file, and turns what can go wrong with it into messages."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from assistant.errors import LemacError
from assistant.messages import say

FORMAT_VERSION = 1
_APPLICATION = 0x4C4D4143  # "LMAC"
_PATIENCE = 5  # seconds to wait for another writer
# A record brings forms through `uses`. Bibliographic records share theirs, by `shared`; a form's id is never reused.
# `names` leads from a key to forms. `spellings` and `words` find the keys near a misspelt one.
_SCHEMA = f"""
CREATE TABLE sources (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE, imported TEXT NOT NULL);
CREATE TABLE records (
    id INTEGER PRIMARY KEY, number TEXT NOT NULL, agency TEXT NOT NULL, source INTEGER NOT NULL, digest INTEGER NOT NULL
);
CREATE INDEX records_by_number ON records (number);
CREATE TABLE forms (id INTEGER PRIMARY KEY AUTOINCREMENT, shared TEXT, entry TEXT NOT NULL);
CREATE UNIQUE INDEX shared_forms ON forms (shared) WHERE shared IS NOT NULL;
CREATE TABLE uses (record INTEGER, form INTEGER, counted INTEGER NOT NULL, PRIMARY KEY (record, form)) WITHOUT ROWID;
CREATE INDEX uses_by_form ON uses (form, counted);
CREATE TABLE names (
    key TEXT, shelf TEXT, form INTEGER, spelling INTEGER, generic TEXT, role INTEGER NOT NULL,
    PRIMARY KEY (key, shelf, form, spelling, generic)
) WITHOUT ROWID;
CREATE VIRTUAL TABLE spellings USING fts5 (text, detail = none, columnsize = 0, tokenize = ascii);
CREATE TABLE words (word TEXT, shelf TEXT, PRIMARY KEY (word, shelf)) WITHOUT ROWID;
CREATE TABLE keying (fingerprint INTEGER NOT NULL);
PRAGMA application_id = {_APPLICATION};
PRAGMA user_version = {FORMAT_VERSION}"""
_CANNOT_USE = ("FULL", "IOERR", "CANTOPEN", "READONLY", "PERM", "NOMEM", "PROTOCOL")


def connect(path: Path, *, create: bool = False) -> sqlite3.Connection:
    address = f"file:{_escaped(path.absolute())}?mode={'rwc' if create else 'rw'}"
    return sqlite3.connect(address, _PATIENCE, uri=True, isolation_level=None, check_same_thread=False)


def has_tables(connection: sqlite3.Connection, path: Path) -> bool:
    """False until a first import has finished. Refuses a file that is not in our format."""
    application, version, tables = connection.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_application_id, pragma_user_version"
    ).fetchone()
    if (application, version, tables) == (0, 0, 0):
        return False
    if version > FORMAT_VERSION:
        raise LemacError(say("app.newer-file", path=path))
    if (application, version) != (_APPLICATION, FORMAT_VERSION):
        raise damaged(path, say("library.foreign"))
    return True


def verify(connection: sqlite3.Connection, path: Path) -> None:
    """Reads every page, which takes seconds in a large file."""
    (verdict,) = connection.execute("PRAGMA quick_check(1)").fetchone()
    if verdict != "ok":
        raise damaged(path, verdict.splitlines()[-1])


@contextmanager
def transaction(path: Path, *, verified: bool) -> Iterator[sqlite3.Connection]:
    """All or nothing. Readers see the earlier data until it ends."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise LemacError(say("app.cannot-write", path=path, cause=error.strerror)) from error
    with explained(path), closing(connect(path, create=True)) as connection:
        if has_tables(connection, path) and verified:
            verify(connection, path)
        for pragma in ("journal_mode = WAL", "cache_size = -32000", "journal_size_limit = 0", "temp_store = FILE"):
            connection.execute(f"PRAGMA {pragma}")
        connection.execute("BEGIN IMMEDIATE")
        if not has_tables(connection, path):
            for statement in _SCHEMA.split(";"):
                connection.execute(statement)
        yield connection
        connection.execute("COMMIT")
        # Even with a reader open, the one file should hold everything. If it cannot yet, the log still does.
        with suppress(sqlite3.OperationalError):
            connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.Error as error:
        raise explanation(path, error) from error


def explanation(path: Path, error: sqlite3.Error) -> LemacError:
    code = getattr(error, "sqlite_errorname", "").removeprefix("SQLITE_")
    if code.startswith(("BUSY", "LOCKED")):
        return LemacError(say("library.busy", path=path))
    if code.startswith(_CANNOT_USE) or "no such module" in str(error):
        return LemacError(say("library.disk-full" if code == "FULL" else "library.cannot-use", path=path, cause=error))
    return damaged(path, error)


def damaged(path: Path, cause: object) -> LemacError:
    return LemacError(say("library.damaged", path=path, cause=cause))


def _escaped(path: Path) -> str:
    """`Path.as_uri` would turn a Windows network share into a host, which SQLite refuses."""
    text = path.as_posix().replace("%", "%25").replace("?", "%3f").replace("#", "%23")
    return "//" + (text if text.startswith("/") else f"/{text}")
