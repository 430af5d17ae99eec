"""What dropping some words would take out of the set: whole headings, an answer, or one part of a heading."""

from typing import NamedTuple

from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.periods import period_span
from assistant.dialogue.replies.pointing import Named, answer_named, lacking, places_in_set, pointed_at, wordings
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.revising import without
from assistant.dialogue.session import Session
from assistant.interview.draft import Proposal
from assistant.interview.question import NONE, Question, join_answer, split_answer
from assistant.interview.topics import edit_id
from assistant.language.folding import fold
from assistant.language.numbers import number_of, ordinals_in
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.marc.heading import Subfield
from assistant.sheets.letters.correspondents import ADDRESSEES
from assistant.vocabulary.entry import Kind

_CLASS_OF_PEOPLE = "nationalities.class"


class Removal(NamedTuple):
    answers: dict[str, str]  # none when the words name something that cannot go
    is_sure: bool = True
    needed: Question | None = None  # named, but the set cannot do without its answer


def removal(session: Session, text: str) -> Removal | None:
    """None when the words name nothing of the work. It is unsure when only some of them do."""
    sentence = session.sentence(text)
    if sentence.folded[-1:] and sentence.folded[-1] in phrases("commands.all") and len(sentence) <= 2:
        return headings_removal(session.draft.proposals)
    found = _listed(session, sentence) or _part(session, sentence) or _whole(session, sentence)
    if found is None:
        return _addressee(session, sentence)
    own = [*references(session, sentence), *(span for span, _ in ordinals_in(sentence.folded))]
    shown = fold(" ".join(heading.display for heading in session.draft.headings)).split()
    others = [sentence.folded[at] for at in sentence.telling(own) if not sentence.is_in(at, "pointing")]
    stray = [word for word in others if word not in shown and not number_of(word)]
    return found._replace(is_sure=found.is_sure and (not stray or bool(lacking(sentence, session.draft.headings))))


def references(session: Session, sentence: Sentence) -> list[Span]:
    """The words that name a heading, an answer or a part of a heading."""
    forms = [*known_spans(sentence, tuple(Kind)), *filter(None, [period_span(sentence)])]
    words = [Span(at, at + 1) for at in sentence.telling(forms) if not sentence.is_in(at, "pointing")]
    found = [span for span, _ in _parts_named(sentence)]
    for span in (*forms, *words):
        alone = session.sentence(sentence.typed(span))
        is_pointed = not places_in_set(alone, 1) and pointed_at(alone, session.draft.headings)
        found += [span] if is_pointed or answer_named(alone, session.draft.steps) else []
    return sorted(set(found))


def headings_removal(proposals: list[Proposal]) -> Removal:
    return Removal({edit_id(proposal): NONE for proposal in proposals})


def _listed(session: Session, sentence: Sentence) -> Removal | None:
    """ "l'Anna i els metges". Of two values of one answer, neither is kept."""
    forms = known_spans(sentence, tuple(Kind))
    links = [at for at in range(1, len(sentence) - 1) if sentence.is_in(at, "conjunctions")]
    links = [at for at in links if not any(form.start < at < form.end for form in forms)]
    if not links or places_in_set(sentence, len(session.draft.proposals)) or "--" in sentence.text:
        return None
    first, second = (
        removal(session, sentence.typed(Span(*one))) for one in ((0, links[0]), (links[0] + 1, len(sentence)))
    )
    if not (first and second and first.answers and second.answers):
        return None
    answers = first.answers | second.answers
    for key in first.answers.keys() & second.answers.keys():
        kept = [value for value in split_answer(first.answers[key]) if value in split_answer(second.answers[key])]
        if not kept:
            return None
        answers[key] = join_answer(kept)
    return Removal(answers, first.is_sure and second.is_sure)


def _parts_named(sentence: Sentence) -> list[tuple[Span, str]]:
    """With the codes of their subfields."""
    parts = phrases("commands.parts")
    return [(Span(at, end), codes) for at in range(len(sentence)) for codes, end in parts.at(sentence.folded, at)]


def _part(session: Session, sentence: Sentence) -> Removal | None:
    """ "les dates de la dinastia", "Tombes del segon". The answer that gave the part is taken back if that is all."""
    proposals, labels = session.draft.proposals, _parts_named(sentence)[:1]
    if "--" in sentence.text or _means_a_heading(sentence, labels):
        return None
    rest = session.sentence(sentence.text)
    rest.use([span for span, _ in labels])
    link = next((at for at in range(1, len(rest)) if phrases("commands.out-of").at(rest.folded, at)), 0)
    host = session.sentence(rest.typed(Span(link, len(rest)))) if link else rest
    hosts = [proposals[at] for at in pointed_at(host, session.draft.headings)]
    rest.use([Span(link, len(rest))] if link and hosts else [])
    codes = labels[0][1] if labels else "vxyz"
    said = {one: _said(one, codes, rest) for one in hosts}
    if said and all(len(parts) > 1 and one.heading.subdivisions[0] in parts for one, parts in said.items()):
        return None  # "el del culte a Berga" describes the heading
    worded = _without_parts(said)
    if worded.answers:
        # The place and the century of a class of persons are no answers of their own.
        named = answer_named(sentence, session.draft.steps)
        is_of_class = named and named.step.question.kinds[:1] == (Kind.CLASS,)
        is_of_class = is_of_class and not (_names_one(rest, hosts) or sentence.spans_of("a-heading"))
        return worded if link or is_of_class or places_in_set(sentence, len(proposals)) else None
    if not labels:
        is_years = all(word.isdecimal() and len(word) > 2 for word in sentence.folded)
        return _without_parts(_coded(hosts, "d")) if is_years and hosts else None
    hosts = hosts or [one for one in proposals if one.heading.tag == "600" and rest.spans_of("labels", "name")]
    edited, named = _without_parts(_coded(hosts or proposals, codes)), answer_named(sentence, session.draft.steps)
    emptied = without(named) if named else {}
    left = session.draft_with(emptied).headings
    if hosts:
        return Removal(emptied) if edited.answers and left == session.draft_with(edited.answers).headings else edited
    is_answer = named and (left != session.draft.headings or codes == "z")
    return edited if edited.answers and not is_answer else None


def _means_a_heading(sentence: Sentence, labels: list[tuple[Span, str]]) -> bool:
    """ "el del lloc" does, but not "el lloc de l'encapçalament"."""
    first = min([*(span.start for span, _ in labels), *sentence.telling(), len(sentence)])
    is_called = any(sentence.folded[span.end : span.end + 1] in (["heading"], ["one"]) for span, _ in labels)
    return is_called or any(span.start <= first for span in sentence.spans_of("a-heading"))


def _said(proposal: Proposal, codes: str, sentence: Sentence) -> list[Subfield]:
    words = set().union(*wordings(sentence))
    return [
        part for part in proposal.heading.subdivisions if part.code in codes and {*fold(part.value).split()} <= words
    ]


def _coded(proposals: list[Proposal], codes: str) -> dict[Proposal, list[Subfield]]:
    """Of topical subdivisions, only the last. "Dates" are those of names, if any has them."""
    codes = "d" if "d" in codes and any(one.heading.first("d") for one in proposals) else codes
    parts = {one: [part for part in one.heading.subfields if part.code in codes] for one in proposals}
    return {one: own[-1:] if "x" in codes else own for one, own in parts.items()}


def _without_parts(parts: dict[Proposal, list[Subfield]]) -> Removal:
    """Each heading is stored coded, so that it is not read again."""
    answers = {}
    for proposal, dropped in filter(lambda item: item[1], parts.items()):
        kept = [part for part in proposal.heading.subfields if part not in dropped]
        if any(part.code == "d" for part in dropped):
            kept = [Subfield(code, value.rstrip(", ")) for code, value in kept]
        answers[edit_id(proposal)] = str(proposal.heading._replace(subfields=tuple(kept)))
    return Removal(answers)


def _whole(session: Session, sentence: Sentence) -> Removal | None:
    proposals = session.draft.proposals
    pointed = [proposals[at] for at in pointed_at(sentence, session.draft.headings)]
    is_exact = bool(places_in_set(sentence, len(proposals)) or lacking(sentence, session.draft.headings))
    is_exact = is_exact or "--" in sentence.text.lstrip("-")
    if not is_exact and (named := answer_named(sentence, session.draft.steps)):
        return _of_answer(session, sentence, named, pointed)
    return headings_removal(pointed) if pointed else None


def _of_answer(session: Session, sentence: Sentence, named: Named, pointed: list[Proposal]) -> Removal:
    """An answer is taken back unless the words rather mean whole headings, and that would do anything else."""
    proposals, emptied, whole = session.draft.proposals, without(named), headings_removal(pointed)
    is_named = _names_one(sentence, pointed)
    is_whole = is_named or bool(pointed and sentence.spans_of("a-heading"))
    if emptied:
        left = session.draft_with(emptied).headings
        # Without the shepherds, Pastors nord-americans d'origen basc is another heading, and not none.
        leaves_more = len(pointed) == len(proposals) and left
        # A class that only lost its heading would come back with the next change of place.
        is_lasting = named.step.question.id == _CLASS_OF_PEOPLE or not is_named
        is_same = is_lasting and left == session.draft_with(whole.answers).headings
        if session.question or not is_whole or leaves_more or is_same:
            return Removal(emptied)
    names = [set(fold(value).split()) for value in named.values or split_answer(named.step.value or "")]
    own = [one for one in proposals if any(name <= set(fold(one.heading.name).split()) for name in names)]
    if is_whole or (own and not pointed):
        return headings_removal(pointed or own)._replace(is_sure=not _only_qualifies(sentence, pointed))
    if pointed and named.step.question.kinds[:1] == (Kind.SUBDIVISION,):
        return _without_parts({one: list(one.heading.subdivisions[-1:]) for one in pointed})
    return whole if 0 < len(pointed) < len(proposals) else Removal({}, needed=named.step.question)


def _names_one(sentence: Sentence, proposals: list[Proposal]) -> bool:
    return any(words <= set(fold(one.heading.name).split()) for words in wordings(sentence) for one in proposals)


def _only_qualifies(sentence: Sentence, pointed: list[Proposal]) -> bool:
    """The "catalans" of Escriptors catalans may be all that is to go."""
    heads = {fold(one.heading.name).split()[0] for one in pointed if one.heading.tag == "650"}
    return bool(heads) and not sentence.spans_of("a-heading") and heads.isdisjoint(set().union(*wordings(sentence)))


def _addressee(session: Session, sentence: Sentence) -> Removal | None:
    """ "el germà" is likely to be the one who gets the letters."""
    names = [step.value or "" for step in session.draft.steps if step.question.id == ADDRESSEES]
    if not (sentence.holds("one-person") and names and len(split_answer(names[0])) == 1):
        return None
    pointed = pointed_at(session.sentence(names[0]), session.draft.headings)
    return headings_removal([session.draft.proposals[pointed[0]]])._replace(is_sure=False) if pointed else None
