"""The ruler whom a reply names with a title, a number or a realm."""

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Mention, Reading, Sentence
from assistant.interview.people import with_catalan_realm
from assistant.interview.question import Question
from assistant.interview.titles.line import Line
from assistant.interview.titles.rulers import ruler_at
from assistant.language.personal_names import read_name
from assistant.vocabulary.entry import Kind


def ruler_mentions(sentence: Sentence) -> list[Mention]:
    """None if a list has him in the same words, or in more: "Pere III el Cerimoniós"."""
    line, listed = Line(sentence.text, sentence.vocabulary), known_spans(sentence, [Kind.RULER])
    found = [one for at in range(len(line)) if (one := ruler_at(line, at)) and sentence.is_free(one.span)][:1]
    found = [one for one in found if not any(span.overlaps(one.span) and span.end >= one.span.end for span in listed)]
    return [Mention(one.span, one.answer, sure=True, listed=False) for one in found]


def ruler_form(question: Question, sentence: Sentence) -> Reading | None:
    """The ruler whose form is asked for, named again in any language and with his realm."""
    for ruler in ruler_mentions(sentence) if question.name in ("name", "ruler-name") and question.about else ():
        for name, asked in zip(read_name(ruler.value)[:1], read_name(question.about), strict=False):
            if name.entry == asked.entry and name.number and " " in name.title and not sentence.is_negated(ruler.span):
                return Reading(with_catalan_realm(sentence.vocabulary, name).form, True, (ruler.span,))
    return None
