"""What a spoken "add", "change" or "put back" brings into the set."""

from functools import partial

from assistant.dialogue.commands.adding import labels_in, new_terms
from assistant.dialogue.commands.dropping import dropped_named
from assistant.dialogue.commands.removals import references
from assistant.dialogue.orders.objects import topic_spoken_of
from assistant.dialogue.orders.plain import argument_of
from assistant.dialogue.orders.uttered import Intent, Uttered, names_something
from assistant.dialogue.remarks import read_remark
from assistant.dialogue.routing import route
from assistant.language.moves import read_moves
from assistant.language.phrases import phrases
from assistant.language.words import Span


def adding(said: Uttered) -> Intent | None:
    """A mere "posa" adds only with "també" or "com a tema". Else it answers or corrects."""
    order, before = said.order, said.before
    if (swapped := read_moves(said.after.text)).denied and order.is_sure:  # "posa Perú en lloc de Xile"
        return said.running("change", f"{swapped.denied} per {swapped.content}")
    line, start = said.line, order.verb.end
    if order.is_sure and line.folded[start : start + 1] == ["que"] and line.is_in(start + 1, "finite-verbs"):
        fact = line.typed(Span(start + 1, len(line)))  # "afegeix que són de Vic"
        return Intent(order.name, Span(order.start, len(line)), fact, partial(route, said.session, fact))
    is_announced = bool(labels_in(before)) and not before.telling(labels_in(before))  # "com a tema posa-hi…"
    is_labelled, is_sure = is_announced or bool(labels_in(said.after)), order.is_sure or is_announced
    is_more = any(phrases("commands.also").at(said.line.folded, at) for at in range(*order.clause))
    text = f"{said.after.text} {before.text}" if is_announced else _term(said)
    if text is None or (order.is_weak and not (is_sure and (is_labelled or is_more))):
        return None
    if is_sure and not is_labelled and "--" not in text and dropped_named(said.session, text):
        return said.running("restore", text)
    is_meant = is_sure or new_terms(said.session, text)
    return said.running("add", text, is_sure=is_sure, is_clear=is_labelled) if is_meant else None


def _term(said: Uttered) -> str | None:
    """Of "hi parla de líquens, afegeix-ho com a tema". None when the talk offers no one term."""
    after, others = said.after, list(filter(names_something, said.elsewhere))
    if after.telling(labels_in(after)) or not others:
        return after.text
    terms = list(filter(None, map(topic_spoken_of, others)))
    terms = terms or [term for sentence in others for term in new_terms(said.session, sentence.text)]
    return f"{terms[0]} {after.text}".strip() if len(terms) == 1 else None


def changing(said: Uttered) -> Intent | None:
    session, order, after, head = said.session, said.order, said.after, said.head
    if order.name == "change" and not after and head.content and read_remark(session, head, {})[0].answers:
        return Intent(order.name, said.span, head.line, partial(route, session, head.line))  # "és Perú, canvia-ho"
    is_named = bool(references(session, after))
    is_noun = said.line.folded[order.verb.start - 1] == "no" and not is_named  # "no change needed"
    if is_noun or not (order.is_sure or (is_named and after.holds("replacing"))):
        return None
    is_elsewhere = order.has_pronoun and (not after.telling() or after.is_in(0, "replacing"))
    old, is_sure = said.antecedent() if is_elsewhere else ("", True)
    text = f"{old} {after.text}".strip() if old or argument_of(order.name, after.text) != "" else ""
    return said.running(order.name, text, is_sure=order.is_sure and (is_sure or not old), is_clear=is_named or not text)


def restoring(said: Uttered) -> Intent | None:
    """ "els metges torna'ls a posar"."""
    text = said.after.text if names_something(said.after) else " ".join(new_terms(said.session, said.before.text))
    return said.running("restore", text) if said.order.is_sure else None
