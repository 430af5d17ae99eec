"""Parts a text that holds several personal names."""

import re

from assistant.language.name_titles import names_a_body, without_titles
from assistant.language.surnames import is_given_name, is_initial

_CONJUNCTION = re.compile(r"(?i) (?:i|y|and|et|und|e) ")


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
