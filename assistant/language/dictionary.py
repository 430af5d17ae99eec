"""Tells common words from names, by simplemma's dictionaries.

A language takes from 0.15 s (English) to over a second (German) to load, and is loaded when first asked about. So ask
last, after the lists, and name the likeliest language first. Many surnames are common words too (Pla, Riba, Smith):
a word that is *not* common is good evidence of a name, while a common one only raises a doubt.
"""

from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache

SPOKEN = ("ca", "es", "en")  # those in which cataloguers reply
_ACCENTED = {"a": "àáã", "e": "èéê", "i": "íï", "o": "òóõ", "u": "úü", "c": "ç", "n": "ñ"}


def is_common_word(word: str, languages: Iterable[str] = SPOKEN) -> bool:
    """Stops at the first language that has it, so that the rest need not be loaded."""
    return any(lemma(word, language) for language in languages)


def is_proper_noun(word: str, languages: Iterable[str] = SPOKEN) -> bool:
    """Listed with a capital: Darwin, García, Maria. Every German noun is, so German says nothing."""
    entries = (_dictionary(language).get(word.capitalize(), "") for language in languages if language != "de")
    return any(entry[:1].isupper() for entry in entries)


@lru_cache(50_000)
def lemma(word: str, language: str) -> str:
    """The dictionary form of a common word, as typed and in any case ("Poetes" gives "poeta"); else empty."""
    entries = _dictionary(language)
    if language == "de":
        return entries.get(word.capitalize()) or entries.get(word.lower(), "")
    spellings = _with_an_accent(word) if word.isascii() and word.islower() and language != "en" else [word.lower()]
    found = next(filter(None, map(entries.get, spellings)), "")
    return found if found[:1].islower() else ""


def _with_an_accent(word: str) -> Iterator[str]:
    """Whoever types without capitals may leave the accent out as well."""
    yield word
    for position, letter in enumerate(word):
        for accented in _ACCENTED.get(letter, ""):
            yield word[:position] + accented + word[position + 1 :]


@cache
def _dictionary(language: str) -> Mapping[str, str]:
    # Read in place, which loads in half the time of the default factory and takes a fraction of its memory.
    from simplemma.strategies.dictionaries import StreamDictionaryFactory

    return StreamDictionaryFactory().get_dictionary(language)
