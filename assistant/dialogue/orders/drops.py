"""What a spoken "drop" applies to: the words after it or before it, or those that its pronoun stands for."""

from functools import partial

from assistant.dialogue.commands.differences import earlier_draft
from assistant.dialogue.commands.dropping import remove
from assistant.dialogue.commands.removals import Removal, headings_removal, removal
from assistant.dialogue.orders.uttered import Intent, Uttered, names_something
from assistant.dialogue.replies.known import known_spans
from assistant.language.moves import Move, read_moves
from assistant.vocabulary.entry import Kind


def dropping(said: Uttered) -> Intent | None:
    order, (text, is_sure) = said.order, _object(said)
    found = removal(said.session, text) if text else None
    if found is None:
        return _absent(said) or (_unnamed(said) if order.is_sure and not order.is_weak else None)
    if not (found.is_sure and (is_sure or found.answers)) and (order.is_weak or not order.is_sure):
        return None
    # "no vull un per a cadascun" has likelier lost its comma than asked for an empty set.
    is_sure = is_sure and not (order.is_weak and not said.session.draft_with(found.answers).proposals)
    if said.line.is_in(order.verb.start, "without"):
        return _doing_without(said, text, found) if is_sure else None
    return _removing(said, text, found._replace(is_sure=found.is_sure and is_sure))


def _object(said: Uttered) -> tuple[str, bool]:
    """With whether its place in the line leaves no doubt."""
    session, order, before, after = said.session, said.order, said.before.text, said.after.text
    is_fronted = (fronted := removal(session, before)) is not None and fronted.is_sure
    is_fronted = is_fronted and not (order.is_weak and said.before.chat())  # "I'll check the second one out"
    if names_something(said.after) or removal(session, after):
        is_host = is_fronted and not said.line.is_in(order.start, "conjunctions")  # "al segon treu-li el lloc"
        return (f"{after} {before.lower()}", True) if is_host else (after, order.is_sure)
    if is_fronted:
        return before, True
    is_elsewhere = order.has_pronoun or (order.is_sure and not (order.is_weak and before))
    if is_elsewhere:
        return said.antecedent()
    is_relative = not before and said.line.folded[order.start] == "que"  # "el dels metges, que sobra"
    return (said.antecedent()[0] if is_relative and not said.session.question else "", False)


def _doing_without(said: Uttered, text: str, found: Removal) -> Intent | None:
    """After a yes or with thanks, "sense…" rather remarks on the set: "Ah, claro, sin Estados Unidos"."""
    if not said.ends_its_clause or said.line.spans_of("direct-order"):
        return None
    is_remark = read_moves(said.line.text).has(Move.THANKS, Move.YES)
    if found.answers:
        return _removing(said, text, found._replace(is_sure=not is_remark))
    return said.changing_nothing() if is_remark and not said.session.question else None


def _absent(said: Uttered) -> Intent | None:
    """A known form that the work lacks must not be read as an answer."""
    named = said.after if names_something(said.after) else said.before
    forms = known_spans(named, tuple(Kind))
    is_talk = said.order.is_weak and (said.session.question or (said.before and said.after))
    return said.running("drop", named.text) if forms and named.is_only(forms) and not is_talk else None


def _unnamed(said: Uttered) -> Intent:
    """A bare "treu-lo" is likeliest to mean what has just come in."""
    if names_something(said.after):
        return said.running("drop", said.after.text, is_clear=False)
    earlier, proposals = earlier_draft(said.session).headings, said.session.draft.proposals
    fresh = [one for one in proposals if one.heading not in earlier]
    is_talk = any(map(names_something, said.elsewhere))
    likely = fresh if len(fresh) == 1 and len(proposals) > len(earlier) else proposals if is_talk else []
    if len(likely) == 1 and (said.order.has_pronoun or said.after or is_talk):
        return _removing(said, "", headings_removal(likely)._replace(is_sure=not is_talk))._replace(is_clear=False)
    return said.running("drop", "", is_clear=False)


def _removing(said: Uttered, text: str, found: Removal) -> Intent:
    return Intent("drop", said.span, text, partial(remove, said.session, found))
