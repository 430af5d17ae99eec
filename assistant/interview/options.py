"""Which of a question's options a reply picks: by number, by its first letters, or by its words."""

import re
from dataclasses import replace
from functools import cache, lru_cache, reduce
from operator import itemgetter

from rapidfuzz.distance import OSA

from assistant.interview.question import EMPTY, NONE, Option, Question, join_answer, split_answer
from assistant.knowledge import KNOWLEDGE, read_toml
from assistant.language.dictionary import lemma
from assistant.language.folding import fold
from assistant.language.phrases import Phrases, listed_phrases, phrases
from assistant.language.words import Span
from assistant.language.yes_no import NO, YES, is_negation, yes_or_no

_NUMBERS = re.compile(r"\d{1,2}[.)]?(?:(?:[ ,;+]|\b(?:i|y|and)\b)+\d{1,2}[.)]?)*")
_INFINITIVES = ("ar", "er", "ir", "re")


def is_option_numbers(text: str) -> bool:
    return bool(_NUMBERS.fullmatch(text))


def named_option(question: Question, text: str) -> str | None:
    """The option that `text` is the number, value or whole label of."""
    if is_option_numbers(text):
        numbers = [int(number) for number in re.findall(r"\d+", text)]
        if all(1 <= number <= len(question.options) for number in numbers):
            return _answer(question, [question.options[number - 1] for number in numbers])
        return None
    found = [option for option in question.options if text in (option.value, *option.labels)]
    found = found or [option for option in question.options if fold(text) in map(fold, (option.value, *option.labels))]
    return _answer(question, found[:1]) if fold(text) else None


def described_option(question: Question, text: str) -> str | None:
    """The option that a few letters or a sentence point to; None when they point to none, or to rival ones."""
    folded = fold(text)
    if not folded:
        return None
    values = {option.value for option in question.options}
    verdict = yes_or_no(folded)
    if values == {YES, NO}:
        return verdict
    picked = _by_words(question, folded) or _by_label(question, folded)
    if not picked and verdict == NO and NONE in values and len(folded.split()) <= 2:
        return NONE
    return _answer(question, picked)


def as_asked(question: Question) -> Question:
    """To be read as the open question, which a paraphrase answers too: "del curro"."""
    return replace(question, options=tuple(replace(option, is_asked=True) for option in question.options))


def paraphrased_verdict(question: Question, words: list[str]) -> tuple[str, list[Span]] | None:
    """The yes or the no that a reply gives in other words: "és un epistolari", "només en un sentit"."""
    options = [replace(one, words=(f"{question.topic}.{one.value}",), is_asked=True) for one in question.options]
    picked = _by_words(replace(question, options=tuple(options)), " ".join(words))
    return (picked[0].value, [span for one in options for span in _cued(one, words)]) if len(picked) == 1 else None


def are_rivals(answer: str) -> bool:
    """Whether it says both that the work is general and that it is not."""
    values = split_answer(answer)
    return len(values) > 1 and any(value in EMPTY for value in values)


def option_spans(option: Option, words: list[str]) -> list[Span]:
    """Where folded words hold one of the option's own, or a word of its label beside those."""
    label, cued = fold(" ".join(option.labels)).split(), _cued(option, words)
    return cued + [Span(at, at + 1) for at, word in enumerate(words) if cued and len(word) > 3 and word in label]


def _cued(option: Option, words: list[str]) -> list[Span]:
    around = Phrases()
    for place in option.whereabouts:
        around.add(place)
    searches = [(cues, words) for cues in (around, *map(phrases, _lists(option.words, "words")))]
    for name in _lists(option.words, "asked") if option.is_asked else ():
        searches += [(phrases(name), wording) for wording in _with_infinitives(tuple(words))]
    hits = ((at, cues.at(wording, at)) for cues, wording in searches for at in range(len(words)))
    return sorted({Span(at, end) for at, found in hits for _, end in found})


@cache
def _lists(tables: tuple[str, ...], key: str) -> list[str]:
    """The names of the lists that there are: an option, and a whole sheet, may have no words."""
    names = []
    for table in tables:
        file, *path = table.split(".")
        entry = read_toml(f"cues/options/{file}") if (KNOWLEDGE / f"cues/options/{file}.toml").exists() else {}
        if key in reduce(lambda inner, name: inner.get(name, {}), path, entry):
            names.append(f"options/{table}.{key}")
    return names


@lru_cache(16)
def _with_infinitives(words: tuple[str, ...]) -> list[list[str]]:
    """As typed, and with each word in turn as its verb: "vida" stays itself while "guanyen" becomes "guanyar"."""
    forms = {(at, fold(lemma(word, language))) for at, word in enumerate(words) if word for language in ("ca", "es")}
    verbs = [(at, form) for at, form in forms if form != words[at] and form.endswith(_INFINITIVES)]
    return [list(words), *([*words[:at], verb, *words[at + 1 :]] for at, verb in verbs)]


def _by_words(question: Question, folded: str) -> list[Option]:
    """Options in the order that the reply names them. A phrase beats the words inside it; a denied word is out."""
    words = folded.split()
    hits = sorted(((span, option) for option in question.options for span in _cued(option, words)), key=itemgetter(0))
    whole = [
        (span, option)
        for span, option in hits
        if not any(other.start <= span.start and span.end <= other.end and other != span for other, _ in hits)
    ]
    affirmed = [hit for hit in whole if not _is_denied(words[: hit[0].start]) and words[hit[0].end :] != ["no"]]
    # A bare "no" or "yes" yields to whatever else the reply says: "no, al cinema".
    telling = [hit for hit in affirmed if " ".join(words[slice(*hit[0])]) not in ("no", "not", "si", "yes")]
    if whole and not affirmed and len(question.options) == 2:
        return [option for option in question.options if option is not whole[0][1]]
    return list(dict.fromkeys(option for _, option in telling or affirmed))


def _is_denied(before: list[str]) -> bool:
    words = [word for word in before if word not in phrases("replies.between-not")]
    if any(word in phrases("replies.excepting") for word in words[-2:]):
        return True
    has_verb = len(words) < len(before)
    # "no europea" and "no són oficials" deny; the "no" of "no, a la literatura" does not.
    return any(map(is_negation, words[-3:] if has_verb else words[-1:]))


def _by_label(question: Question, folded: str) -> list[Option]:
    typed = folded.split()
    if len(typed) > 1 and is_negation(typed[0]):  # "no period" is not "…més que no pas…"
        return [one for one in question.options if any(fold(label).startswith(folded) for label in one.labels)][:1]

    def fits(option: Option) -> bool:
        cues = (cue for name in _lists(option.words, "words") for cue in listed_phrases(name) if " " not in cue)
        words = [*fold(" ".join(option.labels)).split(), *(cue.removesuffix("*") for cue in cues)]
        return all(any(word.startswith(start) or _is_slip(start, word) for word in words) for start in typed)

    found = [option for option in question.options if fits(option)]
    return found if len(found) == 1 and len(folded) > 1 else []


def _is_slip(typed: str, word: str) -> bool:
    return len(typed) > 5 and OSA.distance(typed, word, score_cutoff=1) <= 1


def _answer(question: Question, options: list[Option]) -> str | None:
    if not options or (len(options) > 1 and not question.multiple):
        return None
    return join_answer([option.value for option in options])
