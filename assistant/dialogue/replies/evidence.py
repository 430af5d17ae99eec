"""The one check that typed words pass before they are stored as an answer, whichever reader found them.

It looks only at the words and the line that they came from, so that a reader's mistake is put back and never built
into a heading.
"""

from collections.abc import Sequence

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.name_runs import is_generic, is_particle
from assistant.dialogue.replies.names import is_noise
from assistant.dialogue.replies.periods import period_span
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.written import is_written_as_heading
from assistant.interview.question import Question
from assistant.language.dictionary import SPOKEN, is_common_word, is_proper_noun, lemma
from assistant.language.folding import fold
from assistant.language.moves import read_moves
from assistant.language.numbers import number_of
from assistant.language.personal_names import is_given_name
from assistant.language.phrases import phrases
from assistant.marc.heading import Heading
from assistant.vocabulary.entry import SUBJECT_NOUNS, Kind
from assistant.vocabulary.gazetteer import municipalities_named
from assistant.vocabulary.nearness import Nearness

_STEM = 3  # letters that an adjective shares with its name
_SOURCE = "authority.source"  # goes in a note of the record, not in a heading


def has_evidence(text: str, question: Question | None, line: Sentence, own: set[str], made: Sequence[Heading]) -> bool:
    """With no question, the text is a whole heading.

    `own` are the folded words that the work has already, and `made` the headings that it would have with the text.
    """
    words = Sentence(text, line.vocabulary)
    typed = [at for at, word in enumerate(words.folded) if word in line.folded and word not in own]
    kind = question.kinds[0] if question and question.kinds else Kind.CHARACTER if question else Kind.TOPIC
    if typed and question and _takes_a_name(question, kind) and _is_a_body(words) and not _is_marked(line):
        return False
    if not typed or _stands_as_typed(text, question, line):
        return True
    typed = [at for at in typed if not (words.folded[at].isdecimal() or _is_idle(words, at, kind))]
    if kind in SUBJECT_NOUNS:
        return _is_described(words) and not _is_left_as_a_phrase(words, made)
    if question and question.name == "adjective":
        return all(words.folded[at][:_STEM] in {word[:_STEM] for word in own} for at in typed)
    if kind is Kind.NATIONALITY and not any(word.endswith("s") for word in words.folded):
        return _is_nearly_listed(words, kind)
    return _is_a_name(words, typed, kind, line, own) if typed else any(len(word) > 1 for word in words.folded)


def _is_a_body(words: Sentence) -> bool:
    """An acronym, a publisher or a reference work."""
    is_acronym = len(words) == 1 and words.text.isupper() and len(words.text) > 2 and not number_of(words.folded[0])
    is_source = words.is_in(len(words) - 1, "sources") and (len(words) == 1 or words.is_in(0, "source-words"))
    return is_acronym or is_source or words.holds("publishers")


def _is_marked(line: Sentence) -> bool:
    return any(word.quoted or word.gap.startswith("--") for word in line.words)


def _takes_a_name(question: Question, kind: Kind) -> bool:
    is_text = question.free and question.pattern == Question.pattern and question.topic != _SOURCE
    return is_text and kind not in (*SUBJECT_NOUNS, Kind.PLACE, Kind.NATIONALITY)


def _stands_as_typed(text: str, question: Question | None, line: Sentence) -> bool:
    if question and (question.pattern != Question.pattern or question.topic == _SOURCE):
        return True  # a period is rewritten from its figures
    if question and text in [option.value for option in question.options]:
        return True
    return _is_marked(line) or bool(line.vocabulary.exact(text)) or is_written_as_heading(text, line.vocabulary)


def _is_idle(words: Sentence, position: int, kind: Kind) -> bool:
    return is_generic(words, position, kind) or words.is_in(position, "articles") or len(words.folded[position]) == 1


def _is_described(words: Sentence) -> bool:
    """Known forms and a century, and at most a place's name after its preposition: "metges de Vilardell"."""
    spans = [*known_spans(words, tuple(Kind)), *filter(None, [period_span(words)])]
    left = words.telling(spans)
    is_placed = not left or any(words.is_in(left[0] - back, "placing") for back in (1, 2))
    return bool(spans) and not words.chat(spans) and is_placed and all(map(words.is_written_as_name, left))


def _is_left_as_a_phrase(words: Sentence, made: Sequence[Heading]) -> bool:
    """ "metges de Vic" is taken apart. What is not, and has a preposition, would stand in a heading as it was said."""
    has_link = any(not words.is_telling(at) for at in range(len(words)))
    return has_link and any(fold(heading.name) == fold(words.text) for heading in made)


def _is_a_name(words: Sentence, typed: list[int], kind: Kind, line: Sentence, own: set[str]) -> bool:
    places = [line.folded.index(words.folded[at]) for at in typed]
    cased = [line.is_capital(at) for at in places]
    texts = [line.words[at].text if line.is_capital(at) else line.words[at].text.lower() for at in places]
    if len(texts) > 1 and all(cased) and is_given_name(texts[0]):
        return True
    if _is_talk(words, texts):
        return False
    is_announced = any(line.is_in(at, key) for at in range(places[0]) for key in ("naming-verbs", "surname-words"))
    if (
        is_announced
        or not own.isdisjoint(words.folded)
        or _is_titled(words, kind, line)
        or _is_nearly_listed(words, kind)
    ):
        return True
    everyday = [text for text in texts if not is_given_name(text) and is_common_word(text)]
    if "," in words.text and is_given_name(texts[-1]):
        return not places[0] or any(cased) or not everyday  # "en fin, serafín"
    if is_given_name(texts[0]):
        is_phrase = not any(cased) and is_common_word(texts[0]) and len(words) > len(texts)  # "dolores de cabeza"
        return not (everyday and is_phrase) and all(_may_be_surname(text, after=texts[0]) for text in everyday)
    if not any(cased):
        # Whoever writes whole sentences with their capitals gives names theirs.
        is_hurried = line.text.islower() or line.clause_of[-1] == 1
        return is_hurried and not everyday and len(line) > 1 and not any(map(is_noise, texts))
    is_inside = all(cased) and not line.words[places[0]].opens_sentence
    return len(everyday) < len(texts) or (is_inside and (len(texts) > 1 or kind is not Kind.PERSON))


def _is_talk(words: Sentence, texts: list[str]) -> bool:
    """It makes a move, or has a word that no name has: "Carmen lo sabrá"."""
    if words.is_in(len(words) - 1, "articles") and words.text.islower() and "," not in words.text:
        return True
    lower = [text for text in texts if text.islower() and not is_given_name(text)]
    if any(fold(text) in phrases("replies.chat") and fold(text) not in phrases("replies.surnames") for text in lower):
        return True
    if any(words.is_in(at, key) for at in range(1, len(words)) for key in ("copulas", "surname-words")):
        return True
    is_mixed = len(lower) < len(texts) and not all(map(str.islower, texts))
    has_everyday = is_mixed and any(is_common_word(text) and not is_proper_noun(text) for text in lower)
    return has_everyday or bool(read_moves(words.text).moves)


def _is_titled(words: Sentence, kind: Kind, line: Sentence) -> bool:
    """ "ducs de…", "Far, Mare de Déu del", "capità…"; but not "un senyor gran"."""
    if any(line.is_in(at - 1, "indefinite") for at, word in enumerate(line.folded) if word == words.folded[0]):
        return False
    starts = [at for at, word in enumerate(words.words) if word.opens_clause]
    return any(is_generic(words, at, kind) and not is_particle(words, at) for at in starts)


def _is_nearly_listed(words: Sentence, kind: Kind) -> bool:
    """The interview asks about a slip, and about where a town is."""
    is_town = kind is Kind.PLACE and bool(municipalities_named(words.text.partition(",")[0]))
    return is_town or any(one.nearness <= Nearness.SLIP for one in words.vocabulary.find(words.text, [kind], limit=1))


def _may_be_surname(word: str, after: str) -> bool:
    """ "joan pla", but neither "gloria bendita" nor "jordi sabrà"."""
    is_uninflected = any(fold(lemma(word, language)) == fold(word) for language in SPOKEN)
    return is_proper_noun(word) or (is_uninflected and not is_common_word(after))
