"""The rulers that a reply names with a title, a number or a realm."""

from assistant.dialogue.replies.forms import FORMS
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Mention, Reading, Sentence
from assistant.interview.people import with_catalan_realm
from assistant.interview.question import Question
from assistant.interview.titles.line import Line
from assistant.interview.titles.people import Someone
from assistant.interview.titles.rulers import ruler_at
from assistant.language.name_titles import catalan_forename
from assistant.language.personal_names import read_name
from assistant.vocabulary.entry import Kind


def ruler_mentions(sentence: Sentence) -> list[Mention]:
    """Without those that a list has in the same words, or in more: "Pere III el Cerimoniós"."""
    listed = known_spans(sentence, [Kind.RULER])
    return [
        Mention(ruler.span, ruler.answer, sure=True, listed=False)
        for ruler in _rulers(sentence)
        if not any(span.overlaps(ruler.span) and span.end >= ruler.span.end for span in listed)
    ]


def ruler_form(question: Question, sentence: Sentence) -> Reading | None:
    """The ruler who was asked about, named again in any language and with a title."""
    if question.topic not in FORMS:
        return None
    asked = {catalan_forename(name.entry) for name in read_name(question.about)[:1] if not name.has_surname}
    for ruler in _rulers(sentence):
        for name in read_name(ruler.answer)[:1]:
            if name.entry in asked and name.number and " " in name.title and not sentence.is_negated(ruler.span):
                return Reading(with_catalan_realm(sentence.vocabulary, name).form, True, (ruler.span,))
    return None


def _rulers(sentence: Sentence) -> list[Someone]:
    line, found = Line(sentence.text, sentence.vocabulary), list[Someone]()
    for ruler in filter(None, (ruler_at(line, start) for start in range(len(line)))):
        if sentence.is_free(ruler.span) and not any(one.span.overlaps(ruler.span) for one in found):
            found.append(ruler)
    return found
