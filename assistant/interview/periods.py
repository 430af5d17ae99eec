"""Period subdivisions from the ways people say them."""

import re

from assistant.interview.terms import Subdivision
from assistant.language.folding import capitalised, fold
from assistant.language.grammar import ROMAN_NUMERAL
from assistant.vocabulary.entry import Kind, Source
from assistant.vocabulary.matcher import Vocabulary
from assistant.vocabulary.starter import periods_of

_CENTURY = rf"(?:{ROMAN_NUMERAL}|\d\d?)"
_AND = r"(?: ?[-–] ?| (?:i|y|al?) (?:d?el )?)"
CENTURIES = re.compile(
    rf"(?i)\b(?:(?!(?:six|si)\b)(?:segles?|siglos?|ss?\.?) ?(?P<first>{_CENTURY})(?:{_AND}(?P<last>{_CENTURY}))?\b"
    r"|(?P<ordinal>\d\d?)(?:st|nd|rd|th)[- ]century)"
)
# A typed period names years or a century. Any other words would become a subdivision that nobody has established.
ANY_PERIOD = rf"(?i)\d\d|{CENTURIES.pattern.removeprefix('(?i)')}"
_UNTIL = re.compile(r"(?i)(?:fins(?: al?)?|abans del?|hasta(?: el)?|antes del?|until|up to|to) (?:l'any )?(\d+.*)")
_SINCE = re.compile(r"(?i)(?:des del?|desde(?: el)?|a partir del?|després del?|después del?|since|after) (\d{3,4})")
_SHORTENED = re.compile(r"(\d\d)(\d\d)[-–](\d\d)")  # 1939-45
_SPAN = re.compile(r"(?i)(?:(?:des )?del?|desde|entre|from|between) (?:el )?(\d{3,4}) \D{1,9} (\d{3,4})")
_YEARS = re.compile(r"(?:ca\. )?\d{2,4}(?: [ad]C)?(?: ?[-–].*|,.*)?")
_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def period_form(text: str) -> str:
    """`S. XX` for "segle 20", `Fins al 1200` for "to 1200"; empty when the text is no period."""
    if found := CENTURIES.fullmatch(text):
        numbers = (found[name] for name in ("first", "last", "ordinal"))
        return "S. " + "-".join(_roman(number) for number in numbers if number)
    if found := _UNTIL.fullmatch(text):
        return f"Fins al {found[1]}"
    if found := _SINCE.fullmatch(text):
        return f"{found[1]}-"
    if (found := _SHORTENED.fullmatch(text)) and found[2] < found[3]:
        return f"{found[1]}{found[2]}-{found[1]}{found[3]}"
    if found := _SPAN.fullmatch(text):
        return f"{found[1]}-{found[2]}"
    return re.sub(r" ?[-–] ?(?=\d|$)", "-", text) if _YEARS.fullmatch(text) else ""


def period_subdivision(vocabulary: Vocabulary, text: str, place: str = "") -> Subdivision:
    century = CENTURIES.search(text)
    form = period_form(text) or (period_form(century[0]) if century else capitalised(text))
    for known, source in periods_of(place).items():
        if fold(form) in (fold(known), fold(known.partition(",")[0])):
            return Subdivision.built("y", known, source)
    listed = vocabulary.get(Kind.SUBDIVISION, form)
    return Subdivision.built("y", form, listed.source if listed and listed.name == form else Source.BUILT)


def _roman(number: str) -> str:
    return "X" * (int(number) // 10) + _UNITS[int(number) % 10] if number.isdecimal() else number.upper()
