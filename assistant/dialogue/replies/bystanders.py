"""A name that no list has fits any question, so it takes more than an explained clause to make it the answer."""

from assistant.dialogue.replies.passing import covered, usual_words
from assistant.dialogue.replies.sentence import Sentence
from assistant.language.clauses import clauses_of


def may_be_bystander(sentence: Sentence, name: set[int], own: set[int], *, is_expected: bool, is_person: bool) -> bool:
    """`own` are the words that the work or its questions have. A name `is_expected` if it was asked for or labelled."""
    start = min(name)
    before = start - 1 - sentence.is_in(start - 1, "articles")
    if sentence.is_in(before, "naming-verbs") and sentence.folded[before - 1 : before] in (["es"], ["se"]):
        return False
    if before in covered(sentence, "saying") and not covered(sentence, "parts"):
        return not sentence.is_in(before, "putting")  # "segons en Marc"
    explained = (usual_words(sentence) | own | sentence.used) - (covered(sentence, "makers") - own)
    explained -= covered(sentence, "contributors")
    spans = [clause.span for clause in clauses_of(sentence.text) if not clause.is_dependent]
    foreign = [span for span in spans if not explained.issuperset(range(*span))]
    if not is_expected:
        return bool(foreign or set(sentence.telling() + sentence.chat()) - own)
    # "només surt la traductora, Esther Benítez"
    is_apposed = any(span.end in (start, before + 1) for span in foreign) and "," in sentence.words[before + 1].gap
    is_full = is_person and len(name) > 1
    is_labelled = any(span.end == before for span in sentence.cued("replies.labels"))  # "el personatge és…"
    is_introduced = is_labelled or sentence.is_in(before, "naming-verbs")
    return is_apposed or (bool(foreign) and not (is_full or is_introduced))
