"""Without capitals, nothing shows where a name ends. What a first line ran into one is cut off, or it is asked for."""

from assistant.dialogue.replies.classes import trade_left_out
from assistant.dialogue.replies.name_runs import is_generic
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.typed_names import work_names
from assistant.dialogue.session import Session
from assistant.drafting.work import Work
from assistant.interview.titles.name_words import is_listed_surname
from assistant.language.dictionary import is_common_word
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind

_NAMES = (Kind.PERSON, Kind.CHARACTER, Kind.DYNASTY)
_FULL_NAME = 2  # words


def with_names_cut(session: Session, work: Work) -> Work:
    for name in work_names(work.draft(session.vocabulary, session.settings).steps, session.vocabulary):
        key = name.step.question.id
        if name.kind in _NAMES and name.words.text.islower() and key in work.answers and not name.is_listed:
            if not (text := _cut(name.words, name.kind)):
                unsaid = (key, key.replace(".name", ".kind"))
                work.answers = {
                    one: value for one, value in work.answers.items() if one.partition(":")[0] not in unsaid
                }
            elif text != name.words.text:
                work.answers = trade_left_out(name, text) | name.replaced_by(text, work.answers)
    return work


def _cut(name: Sentence, kind: Kind) -> str:
    """ "marcela iturbide le mando", "sadurni clotet arquitecte"; nothing of "posh italian family"."""
    core = [at for at in range(len(name)) if not is_generic(name, at, kind)]
    idle = [at for at in core if not (name.is_telling(at) or name.is_in(at, "surnames") or name.is_in(at, "articles"))]
    idle += _after_a_known_name(name, kind)
    end, last = min(idle, default=len(name)), name.folded[-1]
    if kind is Kind.PERSON and end == len(name) > _FULL_NAME and not is_listed_surname(last):
        end -= bool(name.vocabulary.exact(last, [Kind.CLASS]))
    has_trade = kind is Kind.PERSON and end > _FULL_NAME and not is_given_name(name.folded[0])
    start = int(has_trade and bool(name.vocabulary.exact(name.folded[0], [Kind.CLASS])))
    words = [name.folded[at] for at in core if at < end]
    is_described = kind is Kind.DYNASTY and len(words) > 1 and all(map(is_common_word, words))
    return name.typed(Span(start, end)) if words and not is_described else ""


def _after_a_known_name(name: Sentence, kind: Kind) -> list[int]:
    """Where everyday words follow a whole known one: "simon bolivar estaba"."""
    for end in range(len(name) - 1, _FULL_NAME - 1, -1):
        if name.vocabulary.exact(name.typed(Span(0, end)), [kind]):
            return [end] if is_common_word(word := name.folded[end]) and not is_listed_surname(word) else []
    return []
