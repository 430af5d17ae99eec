"""Starts a work from its catalogue record."""

from assistant.dialogue.understanding import understand
from assistant.dialogue.work import Work
from assistant.marc.record import Record
from assistant.sheets.core.question import split_answer
from assistant.sheets.core.running import SHEETS
from assistant.vocabulary.folding import tidy
from assistant.vocabulary.matcher import Vocabulary

_ISBD = " /:;,.="


def work_of_record(record: Record, vocabulary: Vocabulary) -> Work:
    """The title decides. The notes add what it leaves out, or speak for it when it says nothing."""
    title = title_line(record)
    answers = understand(title, vocabulary)
    for note in (tidy(field.first("a")) for field in record.fields("500", "505", "520")):
        from_note = understand(note, vocabulary)
        if not answers or set(split_answer(from_note.get(SHEETS, ""))) & set(split_answer(answers[SHEETS])):
            answers = from_note | answers
    return Work(title, answers, record=record.to_bytes())


def title_line(record: Record) -> str:
    """`Title : subtitle / author`. The main entry stands in for a missing statement of responsibility."""
    statement = record.fields("245")[0]
    title = " : ".join(value.strip(_ISBD) for code, value in statement.subfields if code in "abnp")
    author = statement.first("c").strip(_ISBD)
    for field in record.fields("100")[:1]:
        surname, _, forename = field.first("a").strip(_ISBD).partition(", ")
        author = author or f"{forename} {surname}".strip()
    return tidy(f"{title} / {author}" if author else title)
