"""Parts a personal name from the words that go with it: forms of address, ranks, post-nominals, other names."""

import re
from typing import NamedTuple

from assistant.language.phrases import phrases
from assistant.language.surnames import is_given_name, is_iberian_name, is_initial
from assistant.language.words import tokenise

SAINT, RULER, PEER, ADDRESS, COURTESY, OFFICE = "saints", "rulers", "peer", "address", "courtesy", "office"
_ARTICLE = re.compile(r"(?i)(?:(?:the late|the|el|la|le|il|o) |l')(?=\w)")
_DON = re.compile(r"D(?:\.|\.?ª\.?|ña\.|n\.) (\w+) ")
_DOTTED_CAPITALS = re.compile(r"(?:[A-Z]{1,2}\.){2,}[A-Z]?|(?:[A-Z]\.)+[A-Z]")
_CONJUNCTION = re.compile(r"(?i) (?:i|y|and|et|und|e) ")


class Title(NamedTuple):
    kind: str = ""
    typed: str = ""
    catalan: str = ""  # for saints and rulers


def title_opening(text: str) -> tuple[Title, str]:
    """The title with which the text opens, after any article, and the rest."""
    article = _ARTICLE.match(text)
    tidied, words = tokens = tokenise(text[article.end() :] if article else text)
    for kind in (SAINT, RULER, PEER, ADDRESS, COURTESY, OFFICE):
        for label, end in sorted(phrases(f"titles/name-words.{kind}").at(tokens.folded, 0), key=lambda hit: -hit[1]):
            following = words[end] if end < len(words) else None
            # Saint-Exupéry is no saint, and N. Oller no "n'Oller".
            if not (following and (following.hyphenated or (len(words[0].text) == 1 and "." in following.gap))):
                cut = following.offset if following else len(tidied)
                return Title(kind, tidied[:cut].strip(), label), tidied[cut:]
    return Title(), text


def without_titles(text: str) -> tuple[Title, str]:
    """The weightiest of the titles before a name, and the name. The last word is a name whatever it means."""
    weightiest = Title()
    if (don := _DON.match(text)) and is_iberian_name(don[1]):
        text = text[don.start(1) :]
    while True:
        title, rest = title_opening(text)
        if not title.kind or not rest:
            return weightiest, text
        if title.kind not in (COURTESY, OFFICE):
            weightiest = title
        text = rest


def names_an_office(text: str) -> bool:
    """ "El bisbe de Vic" says what somebody is, and not who."""
    title, rest = title_opening(text)
    return title.typed.lower() in phrases("titles/name-words.office") and bool(particle_opening(rest)[0])


def is_post_nominal(text: str) -> bool:
    return " ".join(tokenise(text).folded) in phrases("titles/name-words.post-nominal") or bool(
        _DOTTED_CAPITALS.fullmatch(text)
    )


def without_post_nominals(text: str) -> str:
    """For those that no comma sets off: "Martin Luther King Jr."."""
    words = text.split()
    while len(words) > 2 and is_post_nominal(words[-1]):
        words.pop()
    return " ".join(words)


def particle_opening(text: str) -> tuple[str, str]:
    """The "de" or "of" with which the text opens, and the rest."""
    tidied, words = tokens = tokenise(text)
    ends = [end for _, end in phrases("titles/name-words.of").at(tokens.folded, 0) if end < len(words)]
    # The capital of "de La Fayette" makes the article the surname's.
    end = max((end for end in ends if end == 1 or not words[end - 1].capital), default=0)
    return (tidied[: words[end].offset].strip().lower(), tidied[words[end].offset :]) if end else ("", text)


def catalan_forename(name: str) -> str:
    """For a ruler or a saint: Frederick is Frederic."""
    tidied, words = tokenise(name)
    forms = [phrases("titles/name-words.catalan-names").at([word.folded], 0) for word in words]
    return " ".join(form[0][0] for form in forms) if all(forms) else tidied


def names_a_body(text: str) -> bool:
    """A ministry, a town council, a firm."""
    folded = tokenise(text.replace("&", "and")).folded
    if len(folded) == 2 and is_given_name(folded["," in text]):  # Joan Company
        return False
    return any(phrases("titles/name-words.body").at(folded, start) for start in range(len(folded)))


def family_surname(text: str) -> str:
    """The Güell of "la família Güell", "the Güell family" or "Güell (Família)"; empty for any other name."""
    article = _ARTICLE.match(text)
    tidied, words = tokenise(text[article.end() :] if article else text)
    if len(words) < 2:
        return ""
    if words[0].folded in phrases("titles/name-words.family"):
        return particle_opening(tidied[words[1].offset :])[1]
    return tidied[: words[-2].end] if words[-1].folded in phrases("titles/name-words.family") else ""


def several_names(text: str) -> list[str]:
    """Each name of "PLA, JOSEP / ESTELRICH, JOAN" or "Josep Pla i Joan Estelrich", but not of "Rubió i Lluch"."""
    parts = [part.strip() for part in re.split(r"[/;]", text) if part.strip()]
    return [name for part in parts for name in ([part] if names_a_body(part) else _coordinated(part))]


def _coordinated(text: str) -> list[str]:
    for link in _CONJUNCTION.finditer(text.replace(" & ", " e ")):
        before, after = text[: link.start()], text[link.end() :]
        words = without_titles(after)[1].split()
        is_whole = len(words) > 1 and (is_given_name(words[0]) or is_initial(words[0]) or "," in before)
        if " " in before and (is_whole or link[0].lower() not in (" i ", " y ")):
            return [before.rstrip(","), *_coordinated(after)]
    return [text]
