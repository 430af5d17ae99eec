"""What a spoken command applies to: the words after its verb, or those that its pronoun stands for."""

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind


def object_in(sentence: Sentence, span: Span) -> Span:
    """Its words up to the talk that follows them, with or without a comma."""
    forms = {at for form in known_spans(sentence, tuple(Kind)) for at in range(form.start + 1, form.end)}
    is_described = False  # "el que va sense subdivisió" runs on to the word that tells which
    for at in range(*span):
        is_named = bool(sentence.telling([Span(0, span.start), Span(at, len(sentence))]))
        is_described = not is_named and (is_described or bool(phrases("commands.which").at(sentence.folded, at)))
        if at in forms or _is_quoted(sentence, at):
            continue
        if sentence.words[at].opens_clause:
            if not _goes_on(sentence, Span(at, span.end), is_named=is_named):
                return Span(span.start, at)
        elif not is_described and (_is_talk(sentence, at) or (is_named and _starts_chat(sentence, at))):
            return Span(span.start, at)
    return span


def as_typed(sentence: Sentence, span: Span) -> str:
    """With the quotes and hyphens that belong to the words."""
    if span.start >= span.end:
        return ""
    first, last = sentence.words[span.start], sentence.words[span.end - 1]
    before = first.gap.rpartition(" ")[2] if " " in first.gap else ""
    after = sentence.text[last.end :].partition(" ")[0].rstrip(",.;:!?…")
    closing = after if not any(map(str.isalnum, after)) else ""
    return before.lstrip("¿¡") + sentence.text[first.offset : last.end] + closing


def topic_spoken_of(sentence: Sentence) -> str:
    """The "líquens" of "hi parla contínuament de líquens"."""
    verbs = [at for at in range(len(sentence)) if sentence.folded[at] in phrases("commands.speaking")]
    links = (
        [at for at in range(verbs[0], len(sentence)) if sentence.folded[at] in phrases("commands.of")] if verbs else []
    )
    return as_typed(sentence, object_in(sentence, Span(links[0] + 1, len(sentence)))) if links else ""


def _is_quoted(sentence: Sentence, position: int) -> bool:
    before = sentence.text[: sentence.words[position].offset]
    return before.count('"') % 2 == 1 or before.count("«") + before.count("“") > before.count("»") + before.count("”")


def _goes_on(sentence: Sentence, rest: Span, *, is_named: bool) -> bool:
    """Past a comma, with an inverted name, its years or a list; past a colon, with what it announces."""
    word = sentence.words[rest.start]
    end = next((at for at in range(rest.start + 1, rest.end) if sentence.words[at].opens_clause), rest.end)
    if word.gap.strip() not in (",", ";", ":") or _is_talk(sentence, rest.start):
        return "." in word.gap and " " not in word.gap
    if word.capital or word.text.isdecimal() or ":" in word.gap:
        return True
    is_list = any(sentence.is_in(at, "conjunctions") or sentence.words[at].dashed for at in range(rest.start + 1, end))
    return is_named and is_list and not any(_is_talk(sentence, at) for at in range(rest.start, end))


def _starts_chat(sentence: Sentence, position: int) -> bool:
    is_lower = not sentence.words[position].capital and sentence.words[position].gap == " "
    return is_lower and sentence.is_in(position, "chat") and sentence.is_telling(position - 1)


def _is_talk(sentence: Sentence, position: int) -> bool:
    """A "que" opens a reason, unless the next word tells: "dones que treballen"."""
    word, words = sentence.words[position], sentence.folded
    if (word.capital and word.text != "I") or word.dashed or word.hyphenated:
        return False
    if word.text == "I" or any(phrases(f"commands.{key}").at(words, position) for key in ("after-object", "because")):
        is_relative = word.folded in ("que", "that") and not word.opens_clause and position + 1 < len(sentence)
        is_numeral = word.text == "I" and sentence.is_capital(position - 1) and not word.opens_clause
        is_within = any(one.dashed for one in sentence.words[position:]) and sentence.clause_of[-1] == 1
        return not (is_numeral or is_within or (is_relative and sentence.is_telling(position + 1)))
    is_joining = sentence.is_in(position, "conjunctions") and position + 1 < len(sentence)
    return is_joining and _is_talk(sentence, position + 1)
