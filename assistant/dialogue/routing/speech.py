"""Tells a sentence that somebody says from the noun phrase that a title is."""

import re

from assistant.dialogue.replies.sentence import Sentence
from assistant.drafting.work import LONGEST_LINE
from assistant.interview.titles.languages import FOREIGN, language_of
from assistant.language.dictionary import lemma
from assistant.language.phrases import phrases
from assistant.language.words import Span

_INFINITIVE = re.compile(r"(?:[aei]r|re)$")
_PARTICIPLE = re.compile(r"(?:[aiu](?:ts?|d[aeo]s?)|nts?|ntes?|ndo|[aei]r|s)$")  # or a plural
_NOT_SPOKEN = re.compile(r" / | : |\$|--|\n|\\|/\S+/")


def is_spoken_text(line: str) -> bool:
    """No title page, heading, paste or path."""
    return len(line) <= LONGEST_LINE and not _NOT_SPOKEN.search(line)


def opens(sentence: Sentence, key: str) -> bool:
    return bool(phrases(f"openings.{key}").at(sentence.folded, 0))


def talk_in(sentence: Sentence, within: Span | None = None) -> list[int]:
    """The words that are about the speaker or the copy, rather than about the work."""
    spans = [*sentence.cued("openings.speaker", within), *sentence.cued("openings.handling", within)]
    found = _unnamed(sentence, spans)
    found += [at for at in range(*within or sentence.whole) if _is_english_i(sentence, at)]
    return sorted(found)


def is_said(sentence: Sentence) -> bool:
    """It exclaims, speaks of the speaker, or has a verb outside its relative clauses."""
    if not len(sentence) or is_foreign(sentence) or (sentence.is_capital(0) and opens(sentence, "items")):
        return False
    if "!" in sentence.text or opens(sentence, "talking") or _unnamed(sentence, sentence.cued("openings.speaker")):
        return True
    relatives = [span.start for span in sentence.cued("openings.relatives")]
    return any(is_verb(sentence, at) for at in range(min(relatives, default=len(sentence))))


def is_foreign(sentence: Sentence) -> bool:
    """In a language in which titles come, but no replies."""
    return language_of(sentence.words) in FOREIGN


def _unnamed(sentence: Sentence, spans: list[Span]) -> list[int]:
    return [span.start for span in spans if not sentence.is_written_as_name(span.start)]


def _is_english_i(sentence: Sentence, position: int) -> bool:
    is_numeral = position and sentence.is_capital(position - 1) and sentence.words[position].joined
    return sentence.words[position].text == "I" and not is_numeral and not sentence.text.isupper()


def is_verb(sentence: Sentence, position: int) -> bool:
    """Many nouns are forms of a verb too (història, recull), so none is looked for where a noun is due."""
    word = sentence.words[position]
    if sentence.is_written_as_name(position):
        return False
    if sentence.cued("openings.verbs", Span(position, position + 1)):
        return True
    is_noun_due = any(sentence.is_in(position - 1, key) for key in ("articles", "indefinite", "prepositions"))
    is_after_pronoun = position == 1 and sentence.folded[0] == "lo"  # "Lo encuadernaron…"
    if (
        ((is_noun_due or position < 2) and not is_after_pronoun)
        or word.opens_clause
        or sentence.is_in(position - 1, "conjunctions")
    ):
        return False
    if _PARTICIPLE.search(word.folded) or sentence.is_in(position, "frame"):
        return False
    lemmas = list(filter(None, (lemma(word.text, language) for language in ("ca", "es"))))
    return (
        bool(lemmas)
        and all(_INFINITIVE.search(one) and one != word.text for one in lemmas)
        and not lemma(word.text, "en")
    )
