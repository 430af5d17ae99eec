"""A heading that is written out, coded or with `--`, and the talk that may stand around it."""

from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.typed_heading import MAIN_KINDS
from assistant.language.moves import read_moves
from assistant.language.words import Span
from assistant.marc.notation import read_field, split_display
from assistant.vocabulary.matcher import Vocabulary


def is_written_as_heading(text: str, vocabulary: Vocabulary) -> bool:
    """Coded, or with subdivisions and no part that is talk."""
    if read_field(text):
        return True
    main, *parts = split_display(text) or [""]
    if not parts or "?" in text:
        return False
    is_talk = any(_is_talk(Sentence(part, vocabulary)) for part in (main, *parts) if not vocabulary.exact(part))
    is_talk = is_talk or _trails_off(Sentence(parts[-1], vocabulary))
    return not is_talk and (text[:1].isupper() or "--" in text.replace(" --", "") or bool(vocabulary.exact(main)))


def heading_within(sentence: Sentence) -> Span | None:
    """The known forms on either side of the hyphens in "que digui Xina--Història, crec"."""
    dashed = [at for at, word in enumerate(sentence.words) if at and "--" in word.gap]
    if not dashed:
        return None
    first, last, exact = dashed[0], dashed[-1], sentence.vocabulary.exact
    starts = [
        at for at in range(first) if sentence.is_telling(at) and exact(sentence.typed(Span(at, first)), MAIN_KINDS)
    ]
    ends = [at + 1 for at in range(last, len(sentence)) if sentence.is_telling(at)]
    ends = [end for end in ends if exact(sentence.typed(Span(last, end)))]
    return Span(starts[0], ends[-1]) if starts and ends else None


def _trails_off(part: Sentence) -> bool:
    """A known subdivision and then words that tell nothing: "Retrats to the set"."""
    ends = [at for at in range(1, len(part)) if part.vocabulary.exact(part.typed(Span(0, at)))]
    rest = [at for at in part.telling() if ends and at >= ends[-1] and not part.is_in(at, "pointing")]
    return bool(ends) and not rest and not part.vocabulary.exact(part.text)


def _is_talk(part: Sentence) -> bool:
    """It makes a move, has a word of conversation, or leads up to a name in lower case: "un per Xina"."""
    idle = [at for at in range(len(part)) if not (part.is_telling(at) or part.is_in(at, "in-headings"))]
    has_idle = any(part.words[at].text.islower() and (not at or not part.is_in(at, "the-work")) for at in idle)
    leads_up = bool(len(part)) and part.text[0].islower() and (part.has_written_name or not part.is_telling(0))
    return bool(has_idle or leads_up or part.chat() or read_moves(part.text).moves)
