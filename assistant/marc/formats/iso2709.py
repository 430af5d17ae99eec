"""ISO 2709, the binary exchange format. A field is decoded only when it is asked for."""

import re
from collections.abc import Mapping, Sequence
from functools import lru_cache

from assistant.errors import LemacError
from assistant.marc.charsets import MARC8, UTF8, charset_of, decoded, encoded, require_utf8
from assistant.marc.heading import Heading, Subfield
from assistant.marc.record import Damaged, Pieces, Record, insertions
from assistant.marc.source import Source
from assistant.messages import say

FIELD_LIMIT = 9_999
LENGTH_LIMIT = 99_999
_LEADER_SIZE = 24
_FIELD_END, _RECORD_END, _DELIMITER = b"\x1e", b"\x1d", b"\x1f"

_ENTRY = re.compile("([0-9A-Za-z]{3})([0-9]{9})")
_END = re.compile(_RECORD_END)
_FILLING = b"\r\n\t \x00\x1a\x1d\xef\xbb\xbf"  # line ends, padding, and the byte-order marks of joined files
_LEADER = re.compile(rb"[0-9]{5}[a-z][a-z][^\x1e]{3}22[0-9]{5}[^\x1e]{3}45[^\x1e]{2}[0-9]{12}")

RawField = tuple[str, bytes]  # the tag, and the bytes up to the field terminator


class BinaryRecord(Record):
    format = "iso2709"

    def __init__(self, raw: bytes, position: int) -> None:
        super().__init__(raw, position)
        self._fields = _raw_fields(raw)
        self._charset = charset_of(raw, UTF8 if raw[9:10] == b"a" else MARC8)
        if self._charset == UTF8:
            require_utf8(raw)

    @property
    def leader(self) -> str:
        return self.raw[:_LEADER_SIZE].decode("latin-1")

    def control(self, tag: str) -> str:
        return next((decoded(data, self._charset) for found, data in self._fields if found == tag), "")

    def fields(self, *tags: str) -> list[Heading]:
        wanted = tags or ("",)
        return [
            _heading(tag, data, self._charset) for tag, data in self._fields if tag.startswith(wanted) and tag >= "010"
        ]

    def _rebuilt(self, replaced: Mapping[Heading | str, Heading], added: Sequence[Heading]) -> Record:
        places = insertions([tag for tag, _ in self._fields], added)
        tags = {old.tag for old in replaced if isinstance(old, Heading)}
        fields = [raw_field(field, self._charset) for field in places.get(-1, ())]
        for index, (tag, data) in enumerate(self._fields):
            new = replaced.get(_heading(tag, data, self._charset)) if tag in tags else None
            fields.append(self._replacement(new, data) if new else (tag, data))
            fields += [raw_field(field, self._charset) for field in places.get(index, ())]
        return self if fields == self._fields else BinaryRecord(assemble(self.leader, fields), self.position)

    def _replacement(self, field: Heading, old: bytes) -> RawField:
        """Unchanged subfields keep their bytes: MARC-8 can write one text in several ways."""
        kept = {decoded(part, self._charset): part for part in old.split(_DELIMITER)}
        parts = [field.indicators, *(code + value for code, value in field.subfields)]
        return field.tag, _DELIMITER.join(kept.get(part) or encoded(part, self._charset) for part in parts)


def read(source: Source) -> Pieces:
    position = 0
    while ahead := source.peek(64):
        if filling := len(ahead) - len(ahead.lstrip(_FILLING)):
            yield source.take(filling)
            continue
        position += 1
        offset, raw = source.offset, source.take(_extent(source))
        try:
            yield BinaryRecord(raw, position)
        except LemacError as error:
            yield Damaged(position, say("marc.byte", number=offset), str(error), raw)


def raw_field(field: Heading, charset: str) -> RawField:
    text = field.indicators + "".join(f"\x1f{code}{value}" for code, value in field.subfields)
    return field.tag, encoded(text, charset)


def assemble(leader: str, fields: Sequence[RawField]) -> bytes:
    directory, offset = [], 0
    for tag, data in fields:
        if len(data) >= FIELD_LIMIT:
            raise LemacError(say("marc.field-too-long", tag=tag, limit=FIELD_LIMIT))
        directory.append(f"{tag}{len(data) + 1:04}{offset:05}")
        offset += len(data) + 1
    base = _LEADER_SIZE + 12 * len(fields) + 1
    if base + offset >= LENGTH_LIMIT:
        raise LemacError(say("marc.record-too-long", limit=LENGTH_LIMIT))
    head = f"{base + offset + 1:05}{leader[5:12]}{base:05}{leader[17:]}{''.join(directory)}"
    return _FIELD_END.join([head.encode("latin-1"), *(data for _, data in fields), _RECORD_END])


# A catalogue repeats its headings.
@lru_cache(maxsize=8192)
def _heading(tag: str, data: bytes, charset: str) -> Heading:
    if charset == MARC8:
        indicators, *parts = [decoded(part, MARC8) for part in data.split(_DELIMITER)]
    else:
        indicators, *parts = data.decode(charset, "replace").split("\x1f")
    return Heading(tag, indicators[:2].ljust(2), tuple([Subfield(part[0], part[1:]) for part in parts if part]))


def _extent(source: Source) -> int:
    """How far the next record goes. One that has lost its end stops where the following leader starts."""
    found = source.find(_END)
    data = source.peek(found[1] if found else LENGTH_LIMIT)
    if found and data[:5] == b"%05d" % len(data):
        return len(data)
    following = _LEADER.search(data, 1)
    return following.start() if following else len(data)


def _raw_fields(raw: bytes) -> list[RawField]:
    base = _base_address(raw)
    entries = _ENTRY.findall(raw[_LEADER_SIZE : base - 1].decode("latin-1"))
    if 12 * len(entries) != base - 1 - _LEADER_SIZE:
        raise LemacError(say("marc.cause.directory"))
    # Each stretch between terminators, by the nine digits of length and offset that would point to it.
    stretches, offset = {}, 0
    for data in raw[base:].split(_FIELD_END)[:-1]:
        size = len(data) + 1
        stretches[size * 100_000 + offset] = data
        offset += size
    try:
        return [(tag, stretches[int(place)]) for tag, place in entries]
    except KeyError:
        tag = next(tag for tag, place in entries if int(place) not in stretches)
        raise LemacError(say("marc.cause.field", tag=tag)) from None


def _base_address(raw: bytes) -> int:
    if len(raw) > LENGTH_LIMIT:
        raise LemacError(say("marc.record-too-long", limit=LENGTH_LIMIT))
    if not (raw[:5].isdigit() and raw[12:17].isdigit()):
        raise LemacError(say("marc.cause.leader"))
    if not raw.endswith(_RECORD_END):
        raise LemacError(say("marc.cause.cut-short"))
    if int(raw[:5]) != len(raw):
        raise LemacError(say("marc.cause.length", stated=int(raw[:5]), found=len(raw)))
    base = int(raw[12:17])
    if raw.find(_FIELD_END, _LEADER_SIZE) != base - 1:
        raise LemacError(say("marc.cause.directory"))
    return base
