"""Replies on how a name is written. A form that is offered for a name shares its words."""

import re

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.name_runs import is_generic, is_particle
from assistant.dialogue.replies.periods import read_period
from assistant.dialogue.replies.sentence import Reading, Sentence
from assistant.interview.question import Question
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.grammar import as_proper_name
from assistant.language.personal_names import is_given_name
from assistant.language.phrases import phrases
from assistant.language.words import Span, tokenise
from assistant.vocabulary.entry import Kind

CHARACTER_FORM = "characters.form"
FORMS = ("common.name", "common.ruler-name", CHARACTER_FORM)
_STEM = 3  # letters that an adjective shares with its name: Suàbia, suaba
_PART_OF_NAME = re.compile(r"\b(?:cognom|apellido|surname|last name|nom de pila|nombre de pila|forename|first name)")
_FORENAME = re.compile(r"\b(?:nom|nombre|forename|first name|given name)\b")


def read_form(question: Question, sentence: Sentence, *, is_open: bool) -> Reading | None:
    own = set(fold(question.about).split())
    shared = [at for at in range(len(sentence)) if sentence.folded[at] in own and sentence.is_telling(at)]
    period = read_period(sentence)
    years, dates = (period.spans[0], f", {period.value}") if period and period.value[0].isdecimal() else (None, "")
    names_nobody = set(fold(" ".join(sentence.mentioned)).split()).isdisjoint(
        sentence.folded[at] for at in sentence.telling()
    )
    if not shared and not is_open and years and sentence.holds("life-dates") and names_nobody:
        is_sure = "-" in dates and not sentence.chat() and len(set(sentence.mentioned)) == 1
        return Reading(f"{question.suggested}{dates}", is_sure, (sentence.whole,))
    is_ordered = (is_open and not shared) or sentence.spans_of("direct-order")
    if is_ordered and not years and (form := form_in_order(question, sentence)):
        return Reading(form, True, (sentence.whole,))
    if not shared:
        return _completed(question, sentence, years, dates) if is_open else None
    has_forename = any(is_given_name(sentence.words[at].text) for at in sentence.telling() if at < shared[0])
    is_listed = len(sentence) > 1 and bool(sentence.vocabulary.exact(sentence.text, [Kind.PERSON]))
    if len(own) == 1 and (has_forename or is_listed):
        return None  # a fuller name, which answers the question that gave the surname
    if len(shared) > len(fold(question.about).split()):
        return None  # several people of one surname
    parts = [at for at in range(shared[0], len(sentence)) if _is_part(sentence, at, own)]
    end = next((at for at in range(shared[0], len(sentence)) if at not in parts), len(sentence))
    while sentence.folded[end - 1] not in own and is_particle(sentence, end - 1) and not sentence.is_capital(end - 1):
        end -= 1  # the "el" of "Vila, Pere, el de sempre"
    is_longer = shared[0] > 0 and sentence.words[shared[0]].joined and sentence.is_written_as_name(shared[0] - 1)
    span = Span(shared[0] - is_longer, min(end, years.start) if years and years.start > shared[0] else end)
    spans: tuple[Span, ...] = (span, years) if years else (span,)
    typed = sentence.typed(span)
    if "," in typed and (is_open or own & set(fold(typed.partition(",")[2]).split())):
        is_sure = not sentence.chat(spans) and not _has_stray_word(sentence, span, own)
        return Reading(_recased(typed, question.about) + dates, is_sure, spans)
    if not _PART_OF_NAME.search(fold(sentence.text)) and (years or not is_open):
        return Reading(f"{question.suggested}{dates}", not sentence.chat(spans), spans) if "-" in dates else None
    end = next((at for at in range(shared[0], len(sentence)) if sentence.folded[at] not in own), len(sentence))
    typed, spans = sentence.typed(Span(shared[0], end)), (Span(shared[0], end), *spans[1:])
    if question.suggested and fold(typed) == fold(question.about) and _only_says_who(sentence, spans[0]):
        return Reading(question.suggested + dates, False, spans)
    form = _option_starting(question, typed, is_forename=bool(_FORENAME.search(fold(sentence.text))))
    form = form or (_recased(typed, question.about) if question.topic == CHARACTER_FORM else "")
    return Reading(form + dates, not sentence.chat(spans), spans) if form else None


def read_adjective(question: Question, sentence: Sentence) -> Reading | None:
    """One word, vouched for by its stem or by the list of nationalities."""
    words = [at for at in sentence.telling() if sentence.folded[at] not in fold(" ".join(question.texts)).split()]
    if not words or sentence.chat() or len(words) > 2:
        return None
    span = Span(words[0] if sentence.words[words[-1]].hyphenated else words[-1], words[-1] + 1)
    has_stem = any(word[:_STEM] == sentence.folded[span.start][:_STEM] for word in fold(question.about).split())
    return Reading(sentence.typed(span), has_stem or span in known_spans(sentence, [Kind.NATIONALITY]), (span,))


def form_in_order(question: Question, sentence: Sentence) -> str:
    """ "pel cognom", "invert it", "en ordre directe", when only one of the forms is so."""
    inverting = sentence.cued("naming.inverted")
    is_inverted = bool(inverting) or (sentence.holds("surname-words") and not sentence.is_in(0, "origins"))
    is_denied = any(map(sentence.follows_negation, inverting)) if inverting else sentence.has_negation
    is_in_order = sentence.spans_of("direct-order") or sentence.cued("naming.in-one-run")
    is_direct = bool(is_in_order) or (is_inverted and is_denied)
    if (sentence.has_written_name and not (is_direct or inverting)) or not (is_direct or is_inverted):
        return ""
    forms = [option.value for option in question.options if ("," in option.value) != is_direct]
    return forms[0] if len(forms) == 1 else ""


def _completed(question: Question, sentence: Sentence, years: Span | None, dates: str) -> Reading | None:
    """Only what the suggested form lacks: "1900-1980", "rei de Suàbia"."""
    titles = [at for at in range(len(sentence)) if sentence.is_in(at, "in-names.rulers")]
    if sentence.chat() or not question.suggested:
        return None
    if titles and question.id.startswith("common.ruler-name"):
        span = Span(titles[0], years.start if years and years.start > titles[0] else len(sentence))
        form = f"{question.suggested.partition(',')[0]}, {sentence.typed(span)}{dates}"
        return Reading(form, not _has_stray_word(sentence, span, set()), (sentence.whole,))
    return Reading(question.suggested + dates, sentence.is_only([years]), (years,)) if years and "-" in dates else None


def _only_says_who(sentence: Sentence, name: Span) -> bool:
    """ "the addressee is Anna Puig" does not ask for the name in direct order."""
    has_role = any(phrases("replies.roles").at(sentence.folded, at) for at in sentence.telling() if at < name.start)
    return has_role and sentence.is_stated(name) and not _PART_OF_NAME.search(fold(sentence.text))


def _is_part(sentence: Sentence, position: int, own: set[str]) -> bool:
    """A common word in lower case is talk, unless a title or a particle brings it: "rei de romania", "puig i pla"."""
    word = sentence.words[position]
    if word.folded in own or is_generic(sentence, position, Kind.RULER):
        return True
    is_brought = word.joined and position > 0 and is_generic(sentence, position - 1, Kind.RULER)
    is_name = sentence.is_written_as_name(position) or is_given_name(word.text) or word.folded.isdecimal()
    return sentence.is_telling(position) and (is_name or is_brought or not is_common_word(word.text))


def _has_stray_word(sentence: Sentence, span: Span, own: set[str]) -> bool:
    return any(
        not (sentence.folded[at] in own or sentence.is_capital(at) or is_generic(sentence, at, Kind.RULER))
        for at in range(*span)
    )


def _option_starting(question: Question, typed: str, *, is_forename: bool) -> str:
    """The form whose surname, or else whose forename, these words are."""
    forms = [option.value for option in question.options]
    surnames = [form for form in forms if fold(form.partition(",")[0]) == fold(typed)]
    forenames = [form for form in forms if fold(form.partition(",")[2]) == fold(typed)]
    starts = [form for form in forms if "," in form and f"{fold(form)} ".startswith(f"{fold(typed)} ")]
    return next(iter((forenames if is_forename else []) + surnames + starts + forenames), "")


def _recased(typed: str, name: str) -> str:
    """With the capitals and accents of the name that was asked about."""
    if not typed.islower():
        return typed
    spellings = {word.folded: word.text for word in tokenise(as_proper_name(name)).words}
    return re.sub(r"[\w·]+", lambda word: spellings.get(fold(word[0]), word[0]), typed)
