"""Where the library's file is. Kept apart, so that a user who has none never loads SQLite."""

from pathlib import Path

from assistant.storage import data_folder


def library_path() -> Path:
    return data_folder() / "library.sqlite"
