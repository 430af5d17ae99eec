"""Of options that are forms, the one that a few of its words pick: "l'imperi", "el d'Espanya", "don Manuel"."""

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.name_runs import is_generic
from assistant.dialogue.replies.pointing import wordings
from assistant.dialogue.replies.sentence import Sentence
from assistant.interview.question import Question
from assistant.language.folding import fold
from assistant.language.moves import Said
from assistant.language.words import Span
from assistant.vocabulary.entry import Kind


def form_picked(question: Question, said: Said, sentence: Sentence) -> str | None:
    written = [one.value for one in question.options if f" {fold(one.label)} " in f" {fold(sentence.text)} "]
    if question.name == "particle" and len(written) == 1 and not sentence.has_negation:
        return written[0]
    titles = [at for at in range(len(sentence) - 1) if is_generic(sentence, at, Kind.PERSON)]
    sentence.use(Span(at, at + 1) for at in titles if sentence.is_capital(at + 1))
    # A question that takes text may be given another form altogether.
    is_other_form = question.free and (not question.kinds or known_spans(sentence, question.kinds))
    if said.denied or sentence.has_negation or is_other_form or not sentence.telling():
        return None
    forms = [option.value for option in question.options if option.label == option.value]
    # "el Conqueridor" completes the name that was asked about.
    fuller = [match.entry.name for match in sentence.vocabulary.exact(f"{question.about} {sentence.text}")]
    holding = [[form for form in forms if form in fuller]] if question.about else []
    holding += [[form for form in forms if words <= set(fold(form).split())] for words in _wordings(sentence)]
    return next((some[0] for some in holding if len(some) == 1), None)


def _wordings(sentence: Sentence) -> list[set[str]]:
    """All that it tells, or else the one name in it: "el nostre, el de Catalunya-Aragó"."""
    names = [Span(at, at + 1) for at in sentence.telling() if sentence.is_written_as_name(at)]
    if sentence.chat(names):
        return []
    own = wordings(sentence)[: 1 if len(sentence.telling()) > 1 else None]
    return (
        [*own, {sentence.folded[span.start] for span in names}]
        if names and sentence.is_a_clause(Span(names[0].start, names[-1].end))
        else own
    )
