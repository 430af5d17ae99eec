"""Gives each verb of a command its object. A verb whose object makes no sense is only talk."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from assistant.dialogue.commands.adding import labels_in, new_terms
from assistant.dialogue.commands.differences import earlier_headings
from assistant.dialogue.commands.dropping import drop, has_just_dropped, remove, restore
from assistant.dialogue.commands.objects import as_typed, object_in, topic_spoken_of
from assistant.dialogue.commands.parsing import command, takes_argument
from assistant.dialogue.commands.removals import headings_removal, references, removal
from assistant.dialogue.commands.spoken import LEAVE, Order, orders_in
from assistant.dialogue.doubts import put_back
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.routing import route
from assistant.dialogue.routing.typed_commands import run
from assistant.dialogue.session import Session
from assistant.language.clauses import clauses_of
from assistant.language.moves import Move, read_moves
from assistant.language.numbers import number_of, ordinal_of
from assistant.language.phrases import phrases
from assistant.language.words import Span, tokenise
from assistant.messages import say
from assistant.vocabulary.entry import Kind

_NUMBERED = ("copy", "why", "keep", "reopen", "take", "authority")


class Intent(NamedTuple):
    name: str
    span: Span
    argument: str
    act: Callable[[], None]
    is_clear: bool = True  # else the line may yet be a title


class _Spoken(NamedTuple):
    order: Order
    line: Sentence
    before: str  # in its own clause
    after: str
    span: Span  # from its lead-in to the end of its object
    elsewhere: list[str]  # the rest of the line by clauses, the nearest earlier one first


def intents_of(session: Session, line: Sentence) -> list[Intent]:
    intents: list[Intent] = []
    orders = orders_in(line.text)
    for number, order in enumerate(orders):
        floor = intents[-1].span.end if intents else 0
        if order.verb.start < floor:
            continue
        spoken = _spoken(line, order, floor, orders[number + 1 :])
        if order.name == LEAVE or order.is_negated:
            intents = _called_off(session, spoken, intents)
        elif intent := _intent(session, spoken, intents):
            is_retracted = intents and intents[-1].name == intent.name and _retracts(line, floor, order)
            intents = (
                [*intents[:-1], intent._replace(span=Span(0, intent.span.end))] if is_retracted else [*intents, intent]
            )
    return intents


def _spoken(line: Sentence, order: Order, floor: int, later: Sequence[Order]) -> _Spoken:
    # "sense" may describe the object, and "out" close it.
    limit = next(
        (
            one.start
            for one in later
            if one.has_pronoun or not one.is_weak or one.name != "drop" or (one.is_sure and one.start < one.verb.start)
        ),
        len(line),
    )
    order = order._replace(is_sure=order.is_sure or 0 < floor == order.start)
    after = object_in(line, Span(order.verb.end, limit))
    start = max(floor, order.clause.start)
    clauses = [clause.span for clause in clauses_of(line.text)]
    earlier = [span for span in reversed(clauses) if span.end <= start]
    others = [as_typed(line, span) for span in (*earlier, Span(after.end, limit))]
    return _Spoken(
        order,
        line,
        as_typed(line, Span(start, order.start)),
        as_typed(line, after),
        Span(order.start, after.end),
        others,
    )


def _retracts(line: Sentence, floor: int, order: Order) -> bool:
    """ "treu l'Anna, ai no, treu els metges"."""
    between = read_moves(as_typed(line, Span(floor, order.verb.start)))
    return not between.content and between.has(Move.REFUSAL, Move.CORRECTION)


def _called_off(session: Session, spoken: _Spoken, intents: list[Intent]) -> list[Intent]:
    """It undoes a drop of the same line or, after a no, of the line before."""
    order, whole = spoken.order, spoken.line.whole
    named = removal(session, spoken.after) if session.work and _tells(session, spoken.after) else None
    if intents:
        is_same = not _tells(session, spoken.after) or (named and named == removal(session, intents[-1].argument))
        is_refused = not order.is_weak or "no" in spoken.line.folded[intents[-1].span.end : order.verb.start]
        return intents[:-1] or [_unchanged(session, whole)] if is_same and is_refused else intents
    is_refusal = "no" in spoken.line.folded[: order.verb.start] or read_moves(spoken.line.text).has(Move.CORRECTION)
    is_regret = order.name == "drop" or (order.name == LEAVE and is_refusal)
    if session.work and is_regret and not named and has_just_dropped(session):
        return [Intent("restore", whole, "", partial(restore, session, spoken.after))]
    is_answer = session.question and not named  # "no hi afegeixis res"
    return [_unchanged(session, spoken.span)] if session.work and order.is_negated and not is_answer else []


def _unchanged(session: Session, span: Span) -> Intent:
    return Intent(LEAVE, span, "", partial(session.tell, say("chat.left-as-it-is")))


def _ends_its_clause(spoken: _Spoken) -> bool:
    line, end = spoken.line, spoken.span.end
    return end == len(line) or line.words[end].opens_clause or bool(phrases("commands.after-verb").at(line.folded, end))


def _intent(session: Session, spoken: _Spoken, earlier: list[Intent]) -> Intent | None:
    order = spoken.order
    if order.name not in ("drop", "add", "change", "restore", "edit"):
        return _plain(session, spoken)
    if session.work is None or " ".join(tokenise(spoken.after).folded[:1]) in phrases("commands.in-titles"):
        return None
    if order.name == "drop":
        return _dropping(session, spoken)
    follows_drop = bool(earlier) and earlier[-1].name == "drop"  # "treu advocats i posa polítics"
    return _adding(session, spoken, follows_drop=follows_drop) if order.name == "add" else _changing(session, spoken)


def _plain(session: Session, spoken: _Spoken) -> Intent | None:
    """A command that takes at most a number or a file. Only a few may follow other talk, and only a reason them."""
    order, line, name = spoken.order, spoken.line, spoken.order.name
    is_first = not read_moves(as_typed(line, Span(0, order.start))).content
    is_apart = not spoken.before or order.has_pronoun or line.is_in(order.start, "conjunctions") or name == "back"
    if not (order.is_sure and (is_first or (is_apart and name in phrases("commands.may-follow")))):
        return None
    whole = line.text[line.words[order.verb.end - 1].end :].strip(" ,:?!")
    argument, span = _argument(name, whole), Span(order.start, len(line))
    if argument is None:
        following = line.words[spoken.span.end : spoken.span.end + 1]
        is_title = following and following[0].capital and not following[0].opens_sentence and following[0].text != "I"
        is_cut = not (_ends_its_clause(spoken) or order.has_pronoun or name == "back")
        argument, span = None if is_title or is_cut else _argument(name, spoken.after), spoken.span
    if argument is None or (argument and session.work is None):
        return None
    act = partial(run, session, command(name), argument, line.text)
    return Intent(name, span, argument, act)


def _argument(name: str, rest: str) -> str | None:
    """None when what follows the verb makes it no command."""
    words = [word for word in tokenise(rest).folded if word not in phrases("commands.objects")]
    if not words:
        return ""
    number = number_of(" ".join(words)) or ordinal_of(" ".join(words))
    if name in _NUMBERED and number and number > 0:
        return str(number)
    if name in ("save", "open"):
        rest = rest.split(" ", 1)[-1] if tokenise(rest).folded[0] in phrases("commands.objects") else rest
    return rest if takes_argument(name, rest) else None


def _dropping(session: Session, spoken: _Spoken) -> Intent | None:
    order, after = spoken.order, spoken.after
    fronted = removal(session, spoken.before) if spoken.before else None
    is_fronted = bool(fronted and fronted.is_sure)
    if _tells(session, after) or removal(session, after):
        is_hosted = is_fronted and not spoken.line.is_in(order.start, "conjunctions")  # "al segon treu-li el lloc"
        text, is_sure = (f"{after} {spoken.before}", True) if is_hosted else (after, order.is_sure)
    elif is_fronted:
        text, is_sure = spoken.before, True
    elif order.has_pronoun or (order.is_sure and not (order.is_weak and spoken.before)):
        text, is_sure = _antecedent(session, spoken)
    else:
        text, is_sure = "", False
    found = removal(session, text) if text else None
    if found is None:
        absent = session.sentence(named := after if _tells(session, after) else spoken.before)
        forms = known_spans(absent, tuple(Kind))
        if forms and absent.is_only(forms) and not (order.is_weak and session.question):
            return Intent("drop", spoken.span, named, partial(drop, session, named))
        return _dropping_unnamed(session, spoken) if order.is_sure and not order.is_weak else None
    if not (found.is_sure and (is_sure or found.answers)) and (order.is_weak or not order.is_sure):
        return None
    if spoken.line.is_in(order.verb.start, "without"):
        if not (is_sure and _ends_its_clause(spoken)) or spoken.line.spans_of("direct-order"):
            return None
        is_sure = not read_moves(spoken.line.text).has(Move.THANKS, Move.YES)
        if not found.answers:
            return None if is_sure or session.question else _unchanged(session, spoken.span)
    act = partial(remove, session, found._replace(is_sure=found.is_sure and is_sure))
    return Intent("drop", spoken.span, text, act)


def _dropping_unnamed(session: Session, spoken: _Spoken) -> Intent:
    """A bare "treu-lo" is likeliest to mean what has just come in."""
    earlier, proposals = earlier_headings(session), session.draft.proposals
    fresh = [one for one in proposals if one.heading not in earlier]
    is_talk = any(_tells(session, text) for text in (spoken.before, *spoken.elsewhere))
    likely = fresh if len(fresh) == 1 and len(proposals) > len(earlier) else proposals if is_talk else []
    if len(likely) == 1 and (spoken.order.has_pronoun or spoken.after) and not _tells(session, spoken.after):
        act = partial(remove, session, headings_removal(likely)._replace(is_sure=not is_talk))
    else:
        act = partial(drop, session, spoken.after if _tells(session, spoken.after) else "")
    return Intent("drop", spoken.span, spoken.after, act, is_clear=False)


def _antecedent(session: Session, spoken: _Spoken) -> tuple[str, bool]:
    """The nearest words that name something of the work. It is sure if the line names nothing else."""
    named = []
    for text in filter(None, (spoken.before, *spoken.elsewhere)):
        sentence, found = session.sentence(text), removal(session, text)
        words = " ".join(map(sentence.typed, references(session, sentence)))
        named += [text] if found and found.is_sure else [words] if words else []
    return (named[0], len({str(removal(session, text)) for text in named}) == 1) if named else ("", False)


def _adding(session: Session, spoken: _Spoken, *, follows_drop: bool) -> Intent | None:
    order, after, before = spoken.order, session.sentence(spoken.after), session.sentence(spoken.before)
    if (swapped := read_moves(spoken.after)).denied and order.is_sure:  # "posa Perú en lloc de Xile"
        text = f"{swapped.denied} per {swapped.content}"
        return Intent("change", spoken.span, text, partial(command("change").run, session, text))
    is_labelled = bool(labels_in(after) or labels_in(before))
    is_more = any(phrases("commands.also").at(spoken.line.folded, at) for at in range(*order.clause))
    if order.is_weak and not (is_labelled or follows_drop or (is_more and order.is_sure)):
        return None
    text, is_sure = spoken.after, order.is_sure or (is_labelled and not before.telling(labels_in(before)))
    has_own = bool(after.telling(labels_in(after))) or "$" in text
    if labels_in(before) and not before.telling(labels_in(before)):
        text = f"{text} {spoken.before}"
    elif not has_own and (others := [one for one in (spoken.before, *spoken.elsewhere) if _tells(session, one)]):
        terms = [topic_spoken_of(session.sentence(one)) for one in others]
        terms = list(filter(None, terms)) or [term for one in others for term in new_terms(session, one)]
        if len(terms) != 1:
            return None
        text = f"{terms[0]} {text}".strip()
    if not is_sure and (order.is_weak or not new_terms(session, text)):
        return None
    return _asked_unless(
        is_sure, session, Intent("add", spoken.span, text, partial(command("add").run, session, text), is_labelled)
    )


def _changing(session: Session, spoken: _Spoken) -> Intent | None:
    """Also editing and restoring, whose object may likewise stand before them."""
    order, text = spoken.order, spoken.after
    after = session.sentence(text)
    head = read_moves(as_typed(spoken.line, Span(0, order.start)))
    if order.name == "change" and not text and head.content and read_remark(session, head, {})[0].answers:
        return Intent(order.name, spoken.span, head.line, partial(route, session, head.line))  # "és Perú, canvia-ho"
    is_elsewhere = order.has_pronoun and (not after.telling() or after.is_in(0, "replacing"))
    old, is_sure = _antecedent(session, spoken) if is_elsewhere and order.name != "restore" else ("", True)
    if order.name == "restore" and not after.telling():
        text = " ".join(new_terms(session, spoken.before))
    if not (order.is_sure or (after.holds("replacing") and references(session, after))):
        return None
    text = f"{old} {text}".strip() if old or _argument(order.name, text) != "" else ""
    act = partial(command(order.name).run, session, text)
    intent = Intent(order.name, spoken.span, text, act, bool(references(session, after)) or not text)
    return _asked_unless(order.is_sure and (is_sure or not old), session, intent)


def _asked_unless(is_sure: bool, session: Session, intent: Intent) -> Intent:
    text = say("chat.doubt.answer", text=f"{command(intent.name).word} {intent.argument}")
    return intent if is_sure else intent._replace(act=partial(put_back, session, text, intent.act), is_clear=False)


def _tells(session: Session, text: str) -> bool:
    sentence = session.sentence(text)
    return any(not sentence.is_in(at, "pointing") for at in sentence.telling())
