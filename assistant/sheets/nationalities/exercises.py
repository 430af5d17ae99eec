"""The known nationalities that `knowledge/exercises/nationalities.toml` draws from."""

from assistant.vocabulary.entry import Kind
from assistant.vocabulary.starter import starter_entries


def nationalities() -> list[dict[str, str]]:
    return [
        {"form": entry.name, "country": entry.fact("country"), "adjective": entry.fact("masculine")}
        for entry in starter_entries(Kind.NATIONALITY)
        if entry.fact("kind") == "nationality"
    ]
