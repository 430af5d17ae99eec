"""A command's verb with the words around it, and what they are read as."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from assistant.dialogue.commands.parsing import command
from assistant.dialogue.commands.removals import references, removal
from assistant.dialogue.commands.spoken import LEAVE, Order
from assistant.dialogue.doubts import put_back
from assistant.dialogue.orders.objects import as_typed, object_in
from assistant.dialogue.replies.sentence import Sentence
from assistant.dialogue.session import Session
from assistant.language.clauses import clauses_of
from assistant.language.moves import Said, read_moves
from assistant.language.numbers import ordinals_in
from assistant.language.phrases import phrases
from assistant.language.words import Span
from assistant.messages import say


class Intent(NamedTuple):
    name: str
    span: Span
    argument: str
    act: Callable[[], None]
    is_clear: bool = True  # else the line may yet be a title


class Uttered(NamedTuple):
    session: Session
    order: Order
    line: Sentence
    span: Span  # from the lead-in to the end of the object
    before: Sentence  # in the verb's own clause
    after: Sentence
    elsewhere: list[Sentence]  # `before`, the earlier clauses from the nearest, and what follows

    @property
    def head(self) -> Said:
        return read_moves(as_typed(self.line, Span(0, self.order.start)))

    @property
    def ends_its_clause(self) -> bool:
        line, end = self.line, self.span.end
        return (
            end == len(line)
            or line.words[end].opens_clause
            or bool(phrases("commands.after-verb").at(line.folded, end))
        )

    def antecedent(self) -> tuple[str, bool]:
        """The nearest words that name something of the work. It is sure if the line names nothing else."""
        named = []
        for sentence in self.elsewhere:
            found = removal(self.session, sentence.text)
            is_described = any(span.start <= 1 for span in sentence.spans_of("a-heading")) and not sentence.holds(
                "verbs"
            )
            words = " ".join(map(sentence.typed, references(self.session, sentence)))
            is_described = is_described or (not words and bool(ordinals_in(sentence.folded)))
            named += [sentence.text] if found and (found.is_sure or is_described) else [words] if words else []
        return (named[0], len({str(removal(self.session, text)) for text in named}) == 1) if named else ("", False)

    def running(self, name: str, argument: str, *, is_sure: bool = True, is_clear: bool = True) -> Intent:
        act = partial(command(name).run, self.session, argument)
        asking = partial(put_back, self.session, say("chat.doubt.answer", text=f"{command(name).word} {argument}"), act)
        return Intent(name, self.span, argument, act if is_sure else asking, is_sure and is_clear)

    def changing_nothing(self) -> Intent:
        return Intent(LEAVE, self.span, "", partial(self.session.tell, say("chat.left-as-it-is")))


def uttered(session: Session, line: Sentence, orders: Sequence[Order], floor: int) -> Uttered:
    """Of the first order. The words before `floor` belong to an earlier one."""
    order, *later = orders
    limit = next((one.start for one in later if _starts_another(one, line)), len(line))
    after, start = object_in(line, Span(order.verb.end, limit)), max(floor, order.clause.start)
    earlier = [clause.span for clause in reversed(clauses_of(line.text)) if clause.span.end <= start]
    spans = (after, Span(start, order.start), *earlier, Span(after.end, limit))
    following, before, *others = (session.sentence(as_typed(line, span)) for span in spans)
    order = order._replace(is_sure=order.is_sure or 0 < floor == order.start)
    return Uttered(
        session, order, line, Span(order.start, after.end), before, following, [*filter(len, (before, *others))]
    )


def names_something(sentence: Sentence) -> bool:
    return any(not sentence.is_in(at, "pointing") for at in sentence.telling())


def _starts_another(order: Order, line: Sentence) -> bool:
    """A mere "sense" may describe the object before it, and "out" close it."""
    is_led = order.start == order.clause.start or line.is_in(order.start, "linking")
    return order.has_pronoun or is_led or not (order.is_weak and order.name == "drop")
