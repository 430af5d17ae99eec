"""The other shapes of a Catalan demonym, which an authority record gives only in the masculine plural."""

from assistant.knowledge import read_toml


def adjectives_of(plural: str) -> list[str]:
    """Gagaüs, gagaüsa and gagaüses for Gagaüsos. They serve to find the form, and are never written in a heading."""
    stem, ending = _split(plural)
    return [stem + own for own in _endings()[ending]] if ending else []


def rival_demonyms(plural: str) -> list[str]:
    """Ucraïnians and Ucraïnencs for Ucraïnesos."""
    stem, ending = _split(plural)
    rivals = read_toml("cues/library")["rival-demonyms"]
    return [stem + rival for rival in rivals if rival != ending] if ending in rivals else []


def _split(plural: str) -> tuple[str, str]:
    endings = () if " " in plural else _endings()
    ending = max((ending for ending in endings if plural[3:].endswith(ending)), key=len, default="")
    return plural.removesuffix(ending), ending


def _endings() -> dict[str, list[str]]:
    endings: dict[str, list[str]] = read_toml("cues/library")["demonyms"]
    return endings
