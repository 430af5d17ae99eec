"""What a remark says of the writers' class of persons, other than by naming it at its question."""

import re

from assistant.dialogue.replies.described_writers import Description, writers_described
from assistant.dialogue.replies.headings import heading_mentions
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.names import name_mentions
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.replies.typed_names import WorkName
from assistant.interview.draft import Draft, Step
from assistant.interview.question import NONE, Question, join_answer, split_answer
from assistant.interview.titles.languages import language_of
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.sheets.letters.correspondents import WRITERS
from assistant.sheets.letters.interview import CLASS
from assistant.vocabulary.entry import Kind

_TRADE = re.compile(r"..(?:er[ao]?|aire|ist[ae]|[dt]ora?|ari[ao]?|[oe]leg|olog[ao]?)e?s?$")


def class_answer(said: Said, sentence: Sentence, draft: Draft, asked: Question | None) -> dict[str, str]:
    if "letters" not in draft.sheets or sentence.has_negation:
        return {}
    step = next((step for step in draft.steps if step.question.id == CLASS), None)
    if step is None:
        answer = _said_early(sentence) if asked else ""
        sentence.use([sentence.whole] if answer else [])
    else:
        is_for_another = asked and asked.kinds and asked.id != CLASS and not sentence.holds("copulas")
        values = [value for value in split_answer(step.value or "") if value != NONE]
        may_name = asked == step.question or not values or said.has(Move.CORRECTION, Move.REFUSAL)
        answer = (
            "" if is_for_another else _qualified(values, sentence, may_name=may_name, is_added=said.has(Move.ADDITION))
        )
    return {CLASS: answer} if answer else {}


def _said_early(sentence: Sentence) -> str:
    """ "era novel·lista", while a name is still being asked for."""
    mentions = heading_mentions(sentence, [Kind.CLASS, Kind.NATIONALITY])
    spans = [mention.span for mention in mentions]
    is_plain = (
        known_spans(sentence, [Kind.CLASS])
        and mentions
        and all(one.sure for one in mentions)
        and sentence.is_only(spans)
    )
    is_of_writer = is_plain and (sentence.is_stated(spans[0]) or sentence.is_in(spans[0].start, "writing"))
    is_addressed = any(sentence.folded[at] in ("al", "als", "to") for at in range(len(sentence)))
    is_addressed = is_addressed or any(
        word == "a" and not sentence.is_in(at - 1, "before-article") for at, word in enumerate(sentence.folded)
    )
    return join_answer([one.value for one in mentions]) if is_of_writer and not is_addressed else ""


def trade_after_name(sentence: Sentence, asked: Question | None) -> dict[str, str]:
    """The "pintora" of "Rosa Camps, pintora". Without a comma or a small letter it may be a surname."""
    for start, _ in known_spans(sentence, [Kind.CLASS])[-1:] if asked and asked.id.startswith(WRITERS) else ():
        is_set_off = sentence.words[start].gap.strip() in (",", "(") or sentence.is_capital(start - 1)
        is_named = any(one.span.end == start for one in name_mentions(sentence, [Kind.PERSON]))
        said = [m for m in heading_mentions(sentence, [Kind.CLASS, Kind.NATIONALITY]) if m.span.start == start]
        if is_set_off and is_named and said and not (sentence.is_capital(start) or sentence.is_in(start, "counted")):
            sentence.use([said[0].span])
            return {CLASS: said[0].value}
    return {}


def other_trade(said: Said, sentence: Sentence, steps: list[Step]) -> tuple[Question, str] | None:
    """ "era cistellera": one word that no list has, and that ends as trades do. Empty if it is no Catalan word."""
    step = next((step for step in steps if step.question.id == CLASS), None)
    writers = set(fold(" ".join(sentence.mentioned)).split()) - sentence.addressees
    left = [at for at in sentence.telling(sentence.spans_of("labels", "class")) if sentence.folded[at] not in writers]
    if not step or len(left) != 1 or sentence.chat() or sentence.is_capital(left[0]) or sentence.has_negation:
        return None
    word, is_said = sentence.words[left[0]], any(left[0] == end for _, end in sentence.cued("replies.worked-as"))
    is_meant = is_said or (step.answered and (said.has(Move.CORRECTION, Move.REFUSAL) or said.denied))
    if not (is_meant and _TRADE.search(word.folded)) or sentence.vocabulary.exact(word.text):
        return None
    alone = Sentence(word.text, sentence.vocabulary)
    mentions = [] if language_of(sentence.words) == "english" else heading_mentions(alone, [Kind.CLASS])
    kept = [value for value in split_answer(step.value or "") if mentions and value != NONE and said.has(Move.ADDITION)]
    is_doubtful = not mentions[0].sure if mentions else is_said
    return (step.question, join_answer(kept + [one.value for one in mentions])) if is_doubtful else None


def trade_left_out(name: WorkName, shorter: str) -> dict[str, str]:
    """The "botánico" that was taken for a writer's second surname."""
    word = name.words.text.replace(shorter, "").strip()
    found = name.words.vocabulary.exact(word, [Kind.CLASS]) if name.step.question.id == WRITERS else []
    return {CLASS: found[0].entry.name} if found else {}


def _qualified(values: list[str], sentence: Sentence, *, may_name: bool, is_added: bool) -> str:
    """The classes with what the line says: "era de Mallorca", "Ella era llevadora, i va exercir a Catalunya"."""
    said = writers_described(sentence)
    had = [one for value in values if (one := Description.of(value, sentence.vocabulary))]
    if said is None:
        return ""
    if len(had) == len(values) and set(said.classes) <= {one.classes[0] for one in had}:
        # "també metges de Cuba" is another class, and "també a Cuba" may be no class at all.
        if is_added and (not said.classes or any(map(said.contradicts, had))):
            return ""
        texts = [
            value if said.classes and one.classes[0] not in said.classes else said.over(one).wordings(sentence)[0]
            for one, value in zip(had, values, strict=True)
        ]
    else:
        texts = said.wordings(sentence) if may_name and not (is_added or _is_one_phrase(sentence, said)) else []
    sentence.use(said.spans + said.around if texts else [])
    return join_answer(texts)


def _is_one_phrase(sentence: Sentence, said: Description) -> bool:
    """ "metges de Girona" is read as any class is, with whatever else its line answers."""
    mentions = heading_mentions(sentence, [Kind.CLASS, Kind.NATIONALITY])
    return all(any(one.span.overlaps(span) for one in mentions) for span in said.spans)
