"""Text with a field to a line: MarcEdit's .mrk, any other notation, and headings typed with no coding."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from assistant.marc.charsets import MARC8, UTF8, WINDOWS, charset_of, decoded, encoded, is_utf8
from assistant.marc.formats.lines import read_line, words_span
from assistant.marc.heading import Heading
from assistant.marc.mnemonics import write_mnemonics
from assistant.marc.notation import notation_of, split_display, write_field
from assistant.marc.record import Damaged, Entry, MarkedUpRecord, Pieces, Record
from assistant.marc.source import CHUNK, LINE_LIMIT, RECORD_LIMIT, Source
from assistant.messages import say

# No work has more subject headings than this. A longer run is a list, and each of its lines stands alone.
LONGEST_SET = 15

_LINE_END = re.compile(rb"\r+\n|[\r\n]")
_CONTINUES = re.compile(r"(?:\$\$?|[|‡ǂ])[a-z0-9]")
_ACCENT_NAME = re.compile(rb"\{(?!dollar|lcub|rcub|bsol)\w+\}")


class _Line(NamedTuple):
    raw: bytes
    number: int
    entry: Entry | None  # None for a blank line; its span counts from the start of the line


class TextRecord(MarkedUpRecord):
    def __init__(self, lines: list[_Line], position: int, charset: str, *, listed: bool = False) -> None:
        entries, offset = [], 0
        for line in lines:
            if line.entry:
                entries.append(line.entry._replace(start=offset + line.entry.start, end=offset + line.entry.end))
            offset += len(line.raw)
        super().__init__(b"".join(line.raw for line in lines), position, entries)
        self.listed = listed
        self._numbers = [line.number for line in lines if line.entry]
        self._charset = charset if self.raw.isascii() else charset_of(self.raw, WINDOWS)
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
        notation = notation_of(old, "display" if is_typed else notation_of(decoded(self.raw, self._charset)))
        text = write_field(field, notation)
        if notation == "marcedit" and self._uses_mnemonics():
            text = write_mnemonics(text)
        return encoded(text, self._charset)

    def _uses_mnemonics(self) -> bool:
        return self.raw.isascii() and bool(_ACCENT_NAME.search(self.raw) or self.leader[9:10] == " ")

    def _separator(self, model: Entry) -> bytes:
        found = _LINE_END.search(self.raw)
        return found[0] if found else b"\n"

    def _reread(self, raw: bytes) -> Record:
        lines = [
            _read(line, number, self._charset, in_record=bool(self.leader))
            for number, line in enumerate(raw.splitlines(keepends=True), self._numbers[0])
        ]
        return TextRecord(_unwrapped(lines, self._charset), self.position, self._charset, listed=self.listed)


class _Block:
    """The lines gathered for one record, and what they say about where it ends."""

    def __init__(self) -> None:
        self.lines: list[_Line] = []
        self.tags: list[str] = []
        self.size = 0
        self.is_record = False  # has a leader or a field that is no subject heading
        self.has_leader = False

    def add(self, line: _Line) -> None:
        self.lines.append(line)
        self.size += len(line.raw)
        if line.entry:
            self.tags.append(line.entry.tag)
            self.is_record |= line.entry.tag[:1] not in ("", "6")
            self.has_leader |= line.entry.tag == "LDR"

    def ends_before(self, tag: str, *, is_first: bool) -> bool:
        if not self.tags or (is_first and tag and self._is_title()):
            return False
        if tag == "LDR":
            return any(self.tags) or self._after_blank() or len(self.tags) > 1
        if self._after_blank():
            # A record may be double-spaced; another one starts its tags again.
            last = self.tags[-1]
            return not (self.has_leader and tag and (last == "LDR" or tag[0] >= last[:1] or last[0] == "9"))
        if tag == "001":
            return tag in self.tags or (not self.has_leader and any(self.tags))
        return tag[:1] == "1" and not self.has_leader and any(found[:1] in ("1", "6") for found in self.tags)

    def _after_blank(self) -> bool:
        return self.lines[-1].entry is None

    def _is_title(self) -> bool:
        entry = self.lines[0].entry
        return (
            len(self.tags) == 1 and entry is not None and not entry.tag and len(split_display(str(entry.content))) < 2
        )


def read(source: Source) -> Pieces:
    head = source.peek(CHUNK)
    charset = UTF8 if source.encoding or is_utf8(head.rstrip(bytes(range(128, 256)))) else charset_of(head, WINDOWS)
    if charset == MARC8 and not re.search(rb"(?m)^(?:=LDR|[0-9]{5})", head):
        charset = WINDOWS
    position = 0
    for lines, listed in _blocks(source, charset):
        if any(line.entry for line in lines):
            position += 1
            yield _damage(lines, position) or TextRecord(lines, position, charset, listed=listed)
        else:
            yield b"".join(line.raw for line in lines)


def _blocks(source: Source, charset: str) -> Iterator[tuple[list[_Line], bool]]:
    """Each record's lines, and whether it is one line of a long list. Blank lines may come on their own."""
    block, is_first, listing = _Block(), True, False
    while source.peek(1):
        found = source.find(_LINE_END, limit=LINE_LIMIT)
        number = source.line
        line = _read(source.take(found[1] if found else source.waiting), number, charset, in_record=block.has_leader)
        if line.entry and block.ends_before(line.entry.tag, is_first=is_first):
            yield _unwrapped(block.lines, charset), False
            block, is_first = _Block(), False
        block.add(line)
        if block.size > RECORD_LIMIT:
            raise source.refusal("record-limit", RECORD_LIMIT)
        listing = bool(line.entry) and not block.is_record and (listing or len(block.tags) > LONGEST_SET)
        if listing or not block.tags:
            yield from (([alone], True) for alone in _unwrapped(block.lines, charset))
            block, is_first = _Block(), is_first and not listing
    yield _unwrapped(block.lines, charset), False


def _read(raw: bytes, number: int, charset: str, *, in_record: bool) -> _Line:
    start, end = words_span(raw)
    words = raw[start:end]
    # Files get joined, so a line may be in another encoding than the first ones were.
    text = decoded(words, UTF8 if is_utf8(words) and charset != MARC8 else charset.replace(UTF8, WINDOWS))
    text = " ".join(part.strip() for part in text.splitlines()).strip()
    if not text:
        return _Line(raw, number, None)
    tag, content = read_line(text, in_record=in_record)
    return _Line(raw, number, Entry(tag, start, end, content))


def _unwrapped(lines: list[_Line], charset: str) -> list[_Line]:
    """Catalogues wrap a long field, and indent the rest of it or start it with a subfield."""
    joined: list[_Line] = []
    for line in lines:
        if joined and _continues(joined[-1], line):
            before = joined.pop()
            line = _read(before.raw + line.raw, before.number, charset, in_record=True)
        joined.append(line)
    return joined


def _continues(before: _Line, line: _Line) -> bool:
    if not (before.entry and isinstance(before.entry.content, Heading) and line.entry and not line.entry.tag):
        return False
    if before.entry.content.first("2") or len(before.raw) > LINE_LIMIT:
        return False
    return line.raw.startswith(b" " * (before.entry.start + 4)) or bool(_CONTINUES.match(str(line.entry.content)))


def _damage(lines: list[_Line], position: int) -> Damaged | None:
    """In a .mrk record, every line after the leader must be a field."""
    is_mrk = False
    for line in lines:
        if line.entry and is_mrk and not line.entry.tag and not re.match(rb"=\w{3}\b", line.raw):
            raw = b"".join(line.raw for line in lines)
            return Damaged(position, say("marc.line", number=line.number), say("marc.cause.not-a-field"), raw)
        is_mrk |= line.raw.startswith(b"=LDR")
    return None
