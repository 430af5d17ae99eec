"""What a line may say to a question that it was not asked and does not name. That takes more evidence."""

from assistant.dialogue.replies.answers import role_at
from assistant.dialogue.replies.name_runs import is_generic
from assistant.dialogue.replies.sentence import Reading, Sentence
from assistant.interview.draft import Step
from assistant.interview.question import EMPTY, Question, split_answer
from assistant.interview.terms import Place
from assistant.interview.topics import TOPICS
from assistant.language.dictionary import is_common_word
from assistant.language.folding import fold
from assistant.language.moves import Move, Said
from assistant.language.personal_names import is_given_name
from assistant.language.words import Span
from assistant.language.yes_no import NO, YES
from assistant.sheets.letters.correspondents import ADDRESSEES
from assistant.vocabulary.entry import PROPER_NAMES, SUBJECT_NOUNS, Kind

SCOPE = "dynasties.subject"


def unasked_reading(
    step: Step, reading: Reading, said: Said, sentence: Sentence, asked: Question | None
) -> Reading | None:
    if step.question.id == TOPICS:
        return _as_further_topic(
            reading,
            said,
            sentence,
            is_finished=asked is None or (reading.listed and asked.kinds[:1] == (Kind.SUBDIVISION,)),
        )
    is_plain_line = not (said.moves or said.denied)
    if is_plain_line and _only_happens_to_hold_an_option(step.question, reading, sentence, asked):
        return None
    if not _is_of_its_kind(step.question, reading, sentence):
        return None
    if is_everyday_phrase(step.question, reading, sentence) or _is_class_of_addressee(
        step.question, reading, sentence, asked
    ):
        return None
    if _is_name_like_a_class(step.question, reading, sentence) or _only_leads_to_others(
        step.question, reading, sentence
    ):
        return None
    if is_plain_line and _is_incidental(step, reading, sentence, asked):
        return None
    if _is_common_noun(step.question, reading, sentence) and not _lies_within(step, reading, sentence):
        return None if is_plain_line else reading._replace(sure=False)
    is_amid_words = not (reading.listed or all(map(sentence.is_a_clause, reading.spans)))
    if _would_replace_a_class(step, reading, said, sentence) or (is_amid_words and Kind.PLACE in step.question.kinds):
        return reading._replace(sure=False)
    is_unsure = _is_unannounced(step.question, reading, said, sentence) or _only_tells_which(step, reading, sentence)
    is_unsure = is_unsure or _is_loose_class(step.question, reading, said, sentence)
    if is_unsure or _is_people_for_a_place(step, reading, sentence):
        return reading._replace(sure=False)
    is_loose = _is_loose_word(step, reading, sentence) or (
        asked is not None and _overturns_in_passing(step, reading, sentence)
    )
    return reading._replace(sure=False) if is_plain_line and is_loose else reading


def _is_unannounced(question: Question, reading: Reading, said: Said, sentence: Sentence) -> bool:
    """Hundreds of everyday nouns lead to a subdivision: "fa goig", "era un comentari"."""
    is_option = set(split_answer(reading.value)) <= {option.value for option in question.options}
    if question.kinds[:1] != (Kind.SUBDIVISION,) or is_option or question.name == "prayer-language":
        return False
    is_alone = sentence.is_only(reading.spans) and not sentence.holds("verbs")
    is_plain = is_alone or fold(reading.value) in fold(sentence.text)
    return not (is_plain or sentence.holds("topical") or said.denied or said.has(Move.ADDITION, Move.CORRECTION))


def _is_loose_class(question: Question, reading: Reading, said: Said, sentence: Sentence) -> bool:
    """Beside another answer, a class takes a verb of its own: not "de salut, metges i tal"."""
    if question.kinds[:1] != (Kind.CLASS,) or not (sentence.used and reading.spans) or said.has(Move.ADDITION):
        return False
    start = reading.spans[0].start
    clause = [at for at in range(start) if sentence.clause_of[at] == sentence.clause_of[start]]
    is_in_phrase = any(at in sentence.used for at in range(start + 1, reading.spans[0].end + 2))  # "pastors bascos"
    is_stated = any(sentence.is_in(at, key) for at in clause for key in ("verbs", "both", "indefinite"))
    return start > 0 and not (is_in_phrase or is_stated or sentence.is_in(start - 1, "of"))


def _is_people_for_a_place(step: Step, reading: Reading, sentence: Sentence) -> bool:
    """ "només parla dels del Japó" may say where they live, as well as where they are from."""
    is_place = any(sentence.vocabulary.exact(sentence.typed(span), [Kind.PLACE]) for span in reading.spans)
    is_pointed_out = bool(reading.spans) and sentence.is_in(reading.spans[0].start - 2, "plural-articles")
    return step.question.kinds[:1] == (Kind.NATIONALITY,) and is_place and is_pointed_out


def _only_happens_to_hold_an_option(
    question: Question, reading: Reading, sentence: Sentence, asked: Question | None
) -> bool:
    """ "their houses, Hatfield mostly" makes no royal house of them, nor "l'art de l'època" a work on a period."""
    is_settled = question.optional and not question.free if question.about else question.id == SCOPE and asked
    is_stated = sentence.is_stated(min(reading.spans, default=sentence.whole)) and not sentence.chat(reading.spans)
    return bool(is_settled) and not (is_stated or sentence.is_only(reading.spans))


def _is_name_like_a_class(question: Question, reading: Reading, sentence: Sentence) -> bool:
    """ "al barri de Sants" is not about saints."""
    start = reading.spans[0].start if reading.spans else 0
    is_name = start > 0 and sentence.is_written_as_name(start) and sentence.is_in(start - 1, "prepositions")
    is_class = is_name and bool(sentence.vocabulary.exact(sentence.typed(reading.spans[0]), [Kind.CLASS]))
    return question.kinds[:1] == (Kind.CLASS,) and is_class and sentence.folded[start - 1] != "a"


def _would_replace_a_class(step: Step, reading: Reading, said: Said, sentence: Sentence) -> bool:
    """ "eren catalans", of poets, does not make them anything but poets."""
    has_class = step.question.kinds[:1] == (Kind.CLASS,) and step.value not in EMPTY and not said.has(Move.ADDITION)
    return has_class and not said.denied and bool(sentence.vocabulary.exact(reading.value, [Kind.NATIONALITY]))


def _only_tells_which(step: Step, reading: Reading, sentence: Sentence) -> bool:
    """ "és la de Solsona" does not say that the work is about Solsona."""
    start = reading.spans[0].start if reading.spans else 0
    is_blank_place = step.question.kinds[:1] == (Kind.PLACE,) and step.value in EMPTY
    return is_blank_place and sentence.is_in(start - 1, "origins") and sentence.is_in(start - 2, "articles")


def _overturns_in_passing(step: Step, reading: Reading, sentence: Sentence) -> bool:
    """A reply to another question that is only half understood is no ground for changing what was typed."""
    is_typed = step.answered and step.question.free and step.value not in EMPTY
    return is_typed and not sentence.used and bool(sentence.telling(reading.spans)) and not sentence.holds("copulas")


def _as_further_topic(reading: Reading, said: Said, sentence: Sentence, *, is_finished: bool) -> Reading | None:
    """Almost any noun could be one, so it takes a "també", or a "parla de" and a yes."""
    if any(_only_qualifies(span, sentence) for span in reading.spans):
        return None
    if said.has(Move.ADDITION) and reading.listed:
        return reading
    return reading._replace(sure=False, listed=True) if is_finished and sentence.holds("topical") else None


def _only_qualifies(span: Span, sentence: Sentence) -> bool:
    """ "spy films" are not spies, even when "films" has answered another question."""
    is_taken = span.end in sentence.used and not sentence.is_in(span.end, "frame")
    return is_taken and not sentence.words[span.end].opens_clause


def _is_of_its_kind(question: Question, reading: Reading, sentence: Sentence) -> bool:
    """ "A Xile" is a place, and "de Xile" a nationality, though not in "parla de Xile"."""
    kind = question.kinds[0] if question.kinds else None
    if kind is not Kind.NATIONALITY or not reading.spans:
        return reading.listed or (kind is not None and kind not in SUBJECT_NOUNS)
    if sentence.vocabulary.exact(sentence.typed(reading.spans[0]), [Kind.PLACE]):
        start = reading.spans[0].start
        return sentence.is_in(start - 1, "origins") and not any(sentence.is_in(start - n, "topical") for n in (2, 3))
    return reading.listed or reading.value.endswith("s")


def is_everyday_phrase(question: Question, reading: Reading, sentence: Sentence) -> bool:
    """ "Guerra Civil" has capitals, but nothing else of a name."""
    words = reading.value.split()
    if reading.listed or len(words) < 2 or not (question.kinds and question.kinds[0] in PROPER_NAMES):
        return False
    has_known_word = any(sentence.vocabulary.exact(word, SUBJECT_NOUNS) for word in words)
    if Kind.PERSON in question.kinds and all(map(str.istitle, words)) and not has_known_word:
        return False  # Casto Berrueco, who is put back
    has_generic = any(is_generic(sentence, span.start, question.kinds[0]) for span in reading.spans)
    return not (has_generic or any(map(is_given_name, words))) and all(map(is_common_word, words))


def _is_class_of_addressee(question: Question, reading: Reading, sentence: Sentence, asked: Question | None) -> bool:
    """ "al bisbe de Vic": the class of persons is only ever that of the writers."""
    if not (Kind.CLASS in question.kinds and question.id.startswith("letters.") and reading.spans):
        return False
    start = reading.spans[0].start
    if any(sentence.folded[at] in sentence.addressees for at in range(start)) and not sentence.holds("both"):
        return True
    # "l'amic era metge"
    if any(sentence.is_in(at, "one-person") and sentence.is_in(at + 1, "copulas") for at in range(start)):
        return True
    is_kin = sentence.is_in(start, "one-person") or sentence.is_in(start, "some-people")
    is_written_to = sentence.holds("writing") or (asked is not None and asked.id.startswith(ADDRESSEES))
    return is_kin or (is_written_to and role_at(sentence, start) == ADDRESSEES)


def _only_leads_to_others(question: Question, reading: Reading, sentence: Sentence) -> bool:
    """ "descendents de pastors" are no shepherds, and "a woman called…" only leads to a name."""
    start = reading.spans[0].start if reading.spans else 0
    link = start - 1 - sentence.is_in(start - 1, "indefinite")
    is_offspring = sentence.is_in(link, "of") and sentence.is_in(link - 1, "offspring")
    is_somebody = sentence.is_in(start, "somebody") and sentence.holds("naming-verbs")
    return Kind.CLASS in question.kinds[:1] and (is_offspring or is_somebody)


def _is_incidental(step: Step, reading: Reading, sentence: Sentence, asked: Question | None) -> bool:
    """It changes nothing while the line has more to say, or only repeats the open question: "en català és…"."""
    if reading.value == step.value and reading.value not in (YES, NO):
        return bool(asked or sentence.telling(reading.spans))
    words = [sentence.folded[at] for span in reading.spans for at in range(*span) if sentence.is_telling(at)]
    return asked is not None and bool(words) and set(words) <= set(fold(" ".join(asked.texts)).split())


def _is_common_noun(question: Question, reading: Reading, sentence: Sentence) -> bool:
    """ "és una guia" names no Mare de Déu de la Guia."""
    if not (question.kinds and question.kinds[0] in PROPER_NAMES and reading.value.islower() and reading.spans):
        return False
    start = reading.spans[0].start
    is_option = any(option.value == reading.value for option in question.options)
    is_introduced = len(sentence) == 1 or any(sentence.is_in(start - back, "prepositions") for back in (1, 2))
    is_placed = question.kinds[0] is Kind.PLACE and is_introduced and not _is_noun_like_a_town(reading, sentence)
    return not (is_option or is_placed) and " " not in reading.value and is_common_word(reading.value)


def _lies_within(step: Step, reading: Reading, sentence: Sentence) -> bool:
    """ "sobretot a l'havana", of a work on Cuba."""
    return any(step.value in place.levels[:-1] for place in _places(reading, sentence))


def _is_noun_like_a_town(reading: Reading, sentence: Sentence) -> bool:
    """ "la història del comtat" is not that of the Comtat, though "del japó" is Japan's."""
    before = reading.spans[0].start - 1
    has_article = sentence.is_in(before, "articles") or sentence.folded[before] in ("del", "dels")
    return has_article and all(len(place.levels) > 1 for place in _places(reading, sentence))


def _places(reading: Reading, sentence: Sentence) -> list[Place]:
    return [Place.of(match.entry) for match in sentence.vocabulary.exact(reading.value, [Kind.PLACE])]


def _is_loose_word(step: Step, reading: Reading, sentence: Sentence) -> bool:
    """A lone "diversos" changes no option that is settled."""
    question = step.question
    is_other_option = reading.value not in (step.value, YES) and any(o.value == reading.value for o in question.options)
    is_settled = step.value is not None and (step.answered or question.optional)
    is_lone = not (sentence.used or sentence.holds("copulas") or len(reading.spans) > 1)
    is_phrase = not sentence.is_only(reading.spans) and not sentence.holds("prepositions")  # "job done"
    return is_other_option and is_settled and is_lone and (is_phrase or Kind.SUBDIVISION not in question.kinds)
