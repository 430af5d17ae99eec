"""A yes to an offer, said in words: "sí, és el que tinc entre mans, cataloguem-lo"."""

from assistant.dialogue.commands.parsing import parse_command
from assistant.dialogue.commands.spoken import spoken_command
from assistant.dialogue.replies.known import known_spans
from assistant.dialogue.session import Session
from assistant.language.moves import Move, Said
from assistant.vocabulary.entry import Kind


def accepts(session: Session, said: Said) -> bool:
    """Not if it objects, asks, gives another order or names something new, which would be lost."""
    line, rest = session.sentence(said.line), session.sentence(said.content)
    accepting = rest.cued("openings.accepting")
    if said.has(Move.REFUSAL, Move.HESITATION, Move.QUESTION) or line.holds("objecting"):
        return False
    if not (said.has(Move.YES) or (accepting and not rest.has_negation)):
        return False
    if not accepting and (spoken_command(said.content) or parse_command(said.content)):
        return False
    return not rest.has_written_name and bool(accepting or not known_spans(rest, tuple(Kind)))
