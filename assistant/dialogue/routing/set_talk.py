"""Talk about the set as a whole: "deixa només el primer", "posa Rússia al davant", "el segon està malament"."""

from collections.abc import Callable, Iterator
from itertools import chain

from assistant.dialogue.commands.dropping import remove
from assistant.dialogue.commands.headings import move
from assistant.dialogue.commands.removals import headings_removal, removal
from assistant.dialogue.commands.spoken import spoken_command
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.pointing import answer_named, places_in_set, pointed_at
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.revising import revise
from assistant.dialogue.session import Session
from assistant.interview.question import join_answer
from assistant.language.clauses import clauses_of, text_of
from assistant.language.folding import fold
from assistant.language.moves import Move, Said, read_moves
from assistant.language.numbers import number_of
from assistant.language.phrases import phrases
from assistant.language.words import Tokens, tokenise
from assistant.messages import say
from assistant.reply import Style


def take_set_talk(session: Session, said: Said, begun: frozenset[Move]) -> bool:
    if not session.draft.proposals or said.has(Move.NEW_WORK, Move.SUPPOSITION):
        return False
    if Move.REMOVAL in begun and not session.question and (found := removal(session, said.content)) and found.is_sure:
        remove(session, found)
        return True
    text = said.line if said.denied else said.content
    cued = chain(_cued(text), _cued_amid_talk(session, said))
    return any(_ACTIONS[kind](session, session.sentence(rest)) for kind, rest in cued)


def _cued_amid_talk(session: Session, said: Said) -> Iterator[tuple[str, str]]:
    """In one main clause, when the others say nothing of the work."""
    main = [read_moves(text_of(said.line, [one])) for one in clauses_of(said.line) if not one.is_dependent]
    for clause in main if "?" not in said.line else []:
        cued = [(kind, rest) for kind, rest in _cued(clause.content) if kind not in ("only", "wrong")]
        if cued and not any(read_remark(session, one, {})[0].answers for one in main if one.content and one != clause):
            yield from cued


def is_set_talk(text: str) -> bool:
    return any(_cued(text))


def _cued(text: str) -> Iterator[tuple[str, str]]:
    """Each cue that opens or closes the text, the longest first, with the words that it leaves."""
    tokens = tokenise(text)
    words = tokens.folded
    if any(phrases("commands.the-rest").at(words, at) for at in range(len(words))):
        yield from _kept_from_the_rest(tokens)
    start = max((end for _, end in phrases("commands.request").at(words, 0)), default=0)
    openings = {hit for at in (0, start) for hit in phrases("commands.set-opening").at(words, at)}
    for kind, end in sorted(openings, key=lambda hit: (-hit[1], hit[0])):
        yield kind, tokens.text[tokens.words[end - 1].end :].strip()
    if phrases("commands.verbs.add").at(words, start):
        return
    start = max((end for _, end in phrases("commands.placing").at(words, start)), default=start)
    for at in range(start + 1, len(words)):
        for kind, end in phrases("commands.set-closing").at(words, at):
            # "con el primero sobra", unlike "el primero sobra".
            kind = "keep" if kind == "to-spare" and words[0] in phrases("commands.with") else kind
            if (
                kind in _ACTIONS
                and end == len(words)
                and not any(word.opens_clause for word in tokens.words[start + 1 : at])
            ):
                yield kind, tokens.text[tokens.words[start].offset : tokens.words[at].offset].strip()


def _kept_from_the_rest(tokens: Tokens) -> Iterator[tuple[str, str]]:
    """The other half of a line that drops "the rest" says what stays."""
    for at, word in enumerate(tokens.words[1:], 1):
        is_joined = tokens.folded[at - 1] in phrases("replies.conjunctions")
        halves = tokens.text[: tokens.words[at - 1 - (is_joined and at > 1)].end], tokens.text[word.offset :]
        for dropping, keeping in (halves, halves[::-1]) if is_joined or word.opens_clause else ():
            order, words = spoken_command(dropping), fold(dropping).split()
            if (
                order
                and order.name == "drop"
                and any(phrases("commands.the-rest").at(words, n) for n in range(len(words)))
                and not any(word in phrases("commands.keeping") for word in words)
            ):
                yield "keep", next((rest for kind, rest in _cued(keeping) if kind == "keep"), keeping)


def _keep(session: Session, sentence: Sentence) -> bool:
    proposals = session.draft.proposals
    places = places_in_set(sentence, len(proposals))
    if session.question and places and not sentence.holds("further-topic"):
        return False  # "em quedo amb la segona" picks an option
    named = None if places else answer_named(sentence, session.draft.steps)
    people = [at for at, one in enumerate(proposals) if one.heading.tag == "600" and sentence.holds("the-names")]
    if named and named.others:
        revise(session, {named.step.question.id: join_answer(named.values)})
    elif (kept := pointed_at(sentence, session.draft.headings) or people) and len(kept) < len(proposals):
        remove(session, headings_removal([proposal for at, proposal in enumerate(proposals) if at not in kept]))
    else:
        return False
    return True


def _only(session: Session, sentence: Sentence) -> bool:
    """Without a verb it takes a place in the set: "només les dones" is about the work."""
    return not session.question and _is_only_a_place(session, sentence) and _keep(session, sentence)


def _move_to(place: int) -> Callable[[Session, Sentence], bool]:
    def action(session: Session, sentence: Sentence) -> bool:
        pointed = pointed_at(sentence, session.draft.headings)
        if len(pointed) != 1 or (session.question and not sentence.spans_of("a-heading")):
            return False
        move(session, f"{pointed[0] + 1} {place % len(session.draft.proposals) + 1}")
        return True

    return action


def _swap(session: Session, sentence: Sentence) -> bool:
    count = len(session.draft.proposals)
    places = pointed_at(sentence, session.draft.headings) if count > 2 else list(range(count))
    is_bare = all(sentence.is_in(at, "pointing") or number_of(sentence.folded[at]) for at in sentence.telling())
    if count < 2 or not (is_bare or _is_only_a_place(session, sentence)):
        return False
    if len(places) == 2 and abs(places[0] - places[1]) == 1:
        move(session, f"{places[0] + 1} {places[1] + 1}")
    else:
        session.tell(say("chat.which-order", count=count), Style.ASIDE)
    return True


def _wrong(session: Session, sentence: Sentence) -> bool:
    pointed = pointed_at(sentence, session.draft.headings)
    if session.question or len(pointed) != 1 or not _is_only_a_place(session, sentence):
        return False
    session.tell(say("chat.what-instead", number=pointed[0] + 1))
    session.begun = frozenset([Move.CORRECTION])
    return True


def _is_only_a_place(session: Session, sentence: Sentence) -> bool:
    places = places_in_set(sentence, len(session.draft.proposals))
    return bool(places) and sum(not sentence.is_in(at, "pointing") for at in sentence.telling()) <= len(places)


_ACTIONS: dict[str, Callable[[Session, Sentence], bool]] = {
    "keep": _keep,
    "only": _only,
    "first": _move_to(0),
    "last": _move_to(-1),
    "swap": _swap,
    "wrong": _wrong,
}
