"""The records of a text file."""

import re
from collections.abc import Iterator, Mapping, Sequence

from assistant.marc.charsets import MARC8, UTF8, WINDOWS, decoded, encoded, require_utf8, utf8_or
from assistant.marc.formats.lines import LINE_END, Line, line_from, unwrapped
from assistant.marc.heading import Heading
from assistant.marc.mnemonics import write_mnemonics
from assistant.marc.notation import notation_of, write_like
from assistant.marc.record import Entry, MarkedUpRecord, Record

_ACCENT_NAME = re.compile(rb"\{(?!dollar|lcub|rcub|bsol)\w+\}")


class TextRecord(MarkedUpRecord):
    def __init__(self, lines: list[Line], position: int, charset: str, *, listed: bool = False) -> None:
        entries, offset = [], 0
        for line in lines:
            if line.entry:
                entries.append(line.entry._replace(start=offset + line.entry.start, end=offset + line.entry.end))
            offset += len(line.raw)
        super().__init__(b"".join(line.raw for line in lines), position, entries)
        self.listed = listed
        self._numbers = [line.number for line in lines if line.entry]
        self._charset = charset if self.raw.isascii() or charset == MARC8 else utf8_or(WINDOWS, self.raw)
        self._model = next((entry for entry in entries if isinstance(entry.content, Heading)), entries[-1])
        self.format = "mrk" if self.raw.startswith(b"=", self._model.start) else "text"

    @property
    def typed(self) -> list[str]:
        return [text for tag, _, _, text in self._entries if not tag and isinstance(text, str)]

    def line_of(self, content: Heading | str) -> int:
        pairs = zip(self._numbers, self._entries, strict=True)
        return next((number for number, entry in pairs if entry.content == content), self._numbers[0])

    def _written(self, field: Heading, model: Entry) -> bytes:
        is_typed = not model.tag
        beside = model if is_typed or isinstance(model.content, Heading) else self._model
        old = decoded(self.raw[beside.start : beside.end], self._charset)
        if self._charset == UTF8:
            require_utf8(self.raw[model.start : model.end])  # a byte that was not understood would be lost
        notation = notation_of(old, "display" if is_typed else notation_of(decoded(self.raw, self._charset)))
        text = write_like(field, notation, old)
        if notation == "marcedit" and self._uses_mnemonics():
            text = write_mnemonics(text)
        return encoded(text, self._charset)

    def _uses_mnemonics(self) -> bool:
        return self.raw.isascii() and bool(_ACCENT_NAME.search(self.raw) or self.leader[9:10] == " ")

    def _separator(self, model: Entry) -> bytes:
        found = LINE_END.search(self.raw)
        return found[0] if found else b"\n"

    def _reread(self, raw: bytes) -> Record:
        return _parsed(raw, self.position, self._numbers[0], self._charset, in_record=bool(self.leader))


class MrkRecord(Record):
    """A record just as MarcEdit writes it. Files of these are long, so a line is read only when it is asked for."""

    format = "mrk"

    def __init__(self, raw: bytes, position: int, first_line: int, charset: str) -> None:
        super().__init__(raw, position)
        self._first_line, self._charset = first_line, charset
        self._lines = raw.splitlines()

    def control(self, tag: str) -> str:
        return next((content for _, content in self._contents(tag) if isinstance(content, str)), "")

    def fields(self, *tags: str) -> list[Heading]:
        return [content for _, content in self._contents(*tags or ("",)) if isinstance(content, Heading)]

    def line_of(self, content: Heading | str) -> int:
        tag = content.tag if isinstance(content, Heading) else ""
        return next((number for number, found in self._contents(tag) if found == content), self._first_line)

    def _contents(self, *tags: str) -> Iterator[tuple[int, Heading | str]]:
        starts = tuple(f"={tag}".encode() for tag in tags)
        for number, raw in enumerate(self._lines, self._first_line):
            if raw.startswith(starts) and (entry := line_from(raw, number, self._charset, in_record=True).entry):
                yield number, entry.content

    def _rebuilt(self, replaced: Mapping[Heading | str, Heading], added: Sequence[Heading]) -> Record:
        return _parsed(self.raw, self.position, self._first_line, self._charset, in_record=True).edited(replaced, added)


def _parsed(raw: bytes, position: int, first_line: int, charset: str, *, in_record: bool) -> TextRecord:
    numbered = enumerate(raw.splitlines(keepends=True), first_line)
    lines = [line_from(line, number, charset, in_record=in_record) for number, line in numbered]
    return TextRecord(unwrapped(lines, charset), position, charset)
