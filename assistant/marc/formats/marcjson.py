"""MARC-in-JSON: one record, an array of them, or one after another."""

import json
import re
from typing import Any

from assistant.errors import LemacError
from assistant.marc.charsets import UTF8, WINDOWS, decoded, encoded, require_utf8, utf8_or
from assistant.marc.heading import Heading, Subfield
from assistant.marc.record import Damaged, Entry, MarkedUpRecord, Pieces, Record, indicators_of
from assistant.marc.source import NESTING_LIMIT, RECORD_LIMIT, Source
from assistant.messages import say

_DECODER = json.JSONDecoder(strict=False)
_BETWEEN = re.compile(rb'(?:[\s,\[\]}\x1a\x1e`]|\{\s*"(?:records?|collection)"\s*:)+')
_RECORD_START = re.compile(rb'\{\s*"(?:leader|fields)"\s*:')
_FIELDS = re.compile(r'"fields"\s*:\s*\[')
_NEXT = re.compile(r"[\s,]*")
_STRING = re.compile(rb'"(?:[^"\\]++|\\.)*+"')
_WINDOWS = (1 << 14, 1 << 17, RECORD_LIMIT)


class JsonRecord(MarkedUpRecord):
    format = "json"

    def __init__(self, raw: bytes, position: int) -> None:
        self._charset = utf8_or(WINDOWS, raw)
        if self._charset == UTF8:
            require_utf8(raw)
        try:
            record = _DECODER.decode(decoded(raw, self._charset))
            self._leader = str(record.get("leader") or "")
            entries = [_entry(field, *span) for field, span in zip(record["fields"], _field_spans(raw), strict=True)]
        except (AttributeError, KeyError, TypeError, ValueError) as error:
            raise LemacError(say("marc.cause.not-marc-json")) from error
        super().__init__(raw, position, entries)

    @property
    def leader(self) -> str:
        return self._leader

    def to_bytes(self) -> bytes:
        return decoded(self.raw, self._charset).encode() + b"\n"

    def _written(self, field: Heading, model: Entry) -> bytes:
        old = self.raw[model.start : model.end]
        margin = self._separator(model)[1:].decode()
        inner = re.match(rb"\{\r?\n([ \t]*)", old)
        step = inner[1].decode().removeprefix(margin.strip("\r\n")) if inner else None
        text = json.dumps(data_field(field), indent=step, ensure_ascii=self.raw.isascii())
        return encoded(text.replace("\n", margin), self._charset)

    def _separator(self, model: Entry) -> bytes:
        return b"," + self.raw[len(self.raw[: model.start].rstrip()) : model.start]

    def _reread(self, raw: bytes) -> Record:
        return JsonRecord(raw, self.position)


def read(source: Source) -> Pieces:
    position = depth = 0
    while ahead := source.peek(256):
        if between := _BETWEEN.match(ahead):
            depth += between[0].count(b"[") - between[0].count(b"]")
            if depth > NESTING_LIMIT:
                raise source.refusal("nesting-limit", NESTING_LIMIT)
            yield source.take(between.end())
            continue
        position += 1
        record = _next_record(source, position)
        if isinstance(record, Damaged) and not source.peek(1):
            depth = 0  # it has taken the closing bracket with it, or is itself the cut
        yield record
    if depth > 0:
        yield Damaged(position + 1, say("marc.line", number=source.line), say("marc.cause.file-cut-short"), b"")


def data_field(field: Heading) -> dict[str, object]:
    subfields = [{code: value} for code, value in field.subfields]
    return {field.tag: {"ind1": field.indicators[0], "ind2": field.indicators[1], "subfields": subfields}}


def _next_record(source: Source, position: int) -> Record | Damaged:
    line, raw = source.line, b""
    try:
        raw = source.take(_extent(source))
        if _is_too_deep(raw):
            raise LemacError(say("marc.cause.nesting", limit=NESTING_LIMIT))
        return JsonRecord(raw, position)
    except LemacError as error:
        if not raw:
            following = source.find(_RECORD_START, 1)
            raw = source.take(following[0] if following else source.waiting)
        return Damaged(position, say("marc.line", number=line), str(error), raw)


def _extent(source: Source) -> int:
    """The size of the next JSON value. As Latin-1, each character is one byte."""
    for size in _WINDOWS:
        try:
            return _DECODER.raw_decode(source.peek(size).decode("latin-1"))[1]
        except RecursionError as error:
            raise LemacError(say("marc.cause.nesting", limit=NESTING_LIMIT)) from error
        except ValueError as error:
            detail = getattr(error, "msg", "")
    raise LemacError(say("marc.cause.json", detail=detail))


def _is_too_deep(raw: bytes) -> bool:
    brackets = _STRING.sub(b"", raw).translate(bytes.maketrans(b"{}", b"[]"), bytes(set(range(256)) - set(b"[]{}")))
    for _ in range(NESTING_LIMIT):
        brackets = brackets.replace(b"[]", b"")
    return bool(brackets)


def _field_spans(raw: bytes) -> list[tuple[int, int]]:
    text = raw.decode("latin-1")
    end = found.end() if (found := _FIELDS.search(text)) else len(text)
    spans = []
    while (gap := _NEXT.match(text, end)) and text.startswith("{", gap.end()):
        end = _DECODER.raw_decode(text, gap.end())[1]
        spans.append((gap.end(), end))
    return spans


def _entry(field: dict[str, Any], start: int, end: int) -> Entry:
    ((tag, content),) = field.items()
    if not isinstance(content, dict):
        return Entry(tag, start, end, _text(content))
    if len(tag) != 3:
        raise LemacError(say("marc.cause.tag"))
    # A longer key is some program's remark, not a subfield code.
    pairs = (pair for subfield in content["subfields"] for pair in subfield.items() if len(pair[0]) < 2)
    subfields = tuple(Subfield(code or " ", _text(value)) for code, value in pairs)
    return Entry(tag, start, end, Heading(tag, indicators_of(content), subfields))


def _text(value: object) -> str:
    if isinstance(value, dict | list):
        raise TypeError(value)
    # JSON can spell half a surrogate pair, which no encoding can write.
    return "" if value is None else str(value).encode(errors="replace").decode()
