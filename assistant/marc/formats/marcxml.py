"""MARCXML, bare or inside a wrapper such as SRU or OAI-PMH.

Each record is cut out and parsed on its own, so a damaged one does not hide the rest, and the parser never sees a
document type: no entity can be expanded and nothing is fetched.
"""

import codecs
import re
from html import escape
from xml.parsers import expat

from assistant.errors import LemacError
from assistant.marc.charsets import UTF8, WINDOWS, utf8_or
from assistant.marc.heading import Heading, Subfield
from assistant.marc.record import Damaged, Entry, MarkedUpRecord, Pieces, Record, indicators_of
from assistant.marc.source import NESTING_LIMIT, Source
from assistant.messages import say

NAMESPACE = "http://www.loc.gov/MARC21/slim"

_PREFIX = rb"(?:[\w.-]{1,40}:)?"
_BOUNDARY = re.compile(rb"<(?:!--|!\[CDATA\[|/" + _PREFIX + rb"record\s*>|" + _PREFIX + rb"record(?=[\s>/]))")
_SKIPPED_TO = {b"<!--": re.compile(b"-->"), b"<![CDATA[": re.compile(rb"\]\]>")}
_COMMENT = re.compile(rb"<!--.*?(?:-->|\Z)", re.DOTALL)
_MARC_ELEMENT = re.compile(rb"<" + _PREFIX + rb"(?:leader|controlfield|datafield)[\s>]")
_ESCAPED_ELEMENT = re.compile(rb"(?:&lt;|<!\[CDATA\[[^\]]{0,2000}?<)" + _PREFIX + rb"(?:leader|datafield)\b")
_CONTAINER = re.compile(rb"<" + _PREFIX + rb"(?:collection|searchRetrieveResponse|OAI-PMH)[\s>/]")
# Dublin Core, TurboMARC or a server's complaint, which must not pass for an empty set of records.
_OTHER_CONTENT = re.compile(rb"<" + _PREFIX + rb"(?:recordData|metadata|diagnostic|r)[\s>]")
_TAG = re.compile(rb"<(/?)[A-Za-z_][^<>]*>")
_DECLARED = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([\w.-]+)")
_ELEMENT_START = re.compile(r"<([\w.-]+:|)[^>]*>(\s*)")


class XmlRecord(MarkedUpRecord):
    format = "marcxml"

    def __init__(self, raw: bytes, position: int, declared: str) -> None:
        # Editors save in another encoding and leave the declaration as it was.
        self._charset = declared if raw.isascii() else utf8_or(declared.replace(UTF8, WINDOWS), raw)
        super().__init__(raw, position, _Parser(raw, self._charset).entries)

    def to_bytes(self) -> bytes:
        """The namespaces that the enclosing file declared are declared again."""
        text = self.raw.decode(self._charset)
        prefixes = set(re.findall(r"</?([\w.-]+):\w", text)) - {"xml"}
        names = "".join(f' xmlns:{prefix}="{NAMESPACE}"' for prefix in sorted(prefixes))
        return document(text, names + ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"' * ("xsi:" in text))

    def _written(self, field: Heading, model: Entry) -> bytes:
        beside = model if isinstance(model.content, Heading) else self._entries[-1]
        old = self.raw[beside.start : beside.end].decode(self._charset)
        prefix, inner = found.groups() if (found := _ELEMENT_START.match(old)) else ("", "")
        outer = self._separator(beside).decode() if inner else ""
        return data_field(field, prefix, inner, outer).encode(self._charset, "xmlcharrefreplace")

    def _separator(self, model: Entry) -> bytes:
        return self.raw[len(self.raw[: model.start].rstrip()) : model.start]

    def _reread(self, raw: bytes) -> Record:
        return XmlRecord(raw, self.position, self._charset)


class _Parser:
    def __init__(self, raw: bytes, charset: str) -> None:
        self.entries: list[Entry] = []
        self._raw = raw
        self._open: list[tuple[int, dict[str, str]]] = []
        self._text: list[str] = []
        self._subfields: list[Subfield] = []
        self._expat = expat.ParserCreate(charset)
        self._expat.buffer_text = True
        self._expat.StartElementHandler = self._start
        self._expat.EndElementHandler = self._end
        self._expat.CharacterDataHandler = self._text.append
        try:
            self._expat.Parse(raw, True)
        except expat.ExpatError as error:
            is_entity = expat.ErrorString(error.code) == expat.errors.XML_ERROR_UNDEFINED_ENTITY
            cause = say("marc.cause.entity" if is_entity else "marc.cause.xml", detail=expat.ErrorString(error.code))
            raise LemacError(cause) from error
        finally:
            del self._expat  # its handlers point back here, and the cycle would wait for the collector

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._open.append((self._expat.CurrentByteIndex, attributes))
        self._text.clear()
        if len(self._open) > NESTING_LIMIT:
            raise LemacError(say("marc.cause.nesting", limit=NESTING_LIMIT))

    def _end(self, name: str) -> None:
        start, attributes = self._open.pop()
        match name.rpartition(":")[2]:
            case "subfield":
                self._subfields.append(Subfield(attributes.get("code", "")[:1] or " ", "".join(self._text)))
            case "datafield":
                tag = attributes.get("tag", "")
                self._add(tag, start, Heading(tag, indicators_of(attributes), tuple(self._subfields)))
                self._subfields.clear()
            case "controlfield":
                self._add(attributes.get("tag", ""), start, "".join(self._text))
            case "leader":
                self._add("LDR", start, "".join(self._text))

    def _add(self, tag: str, start: int, content: Heading | str) -> None:
        if len(tag) != 3:
            raise LemacError(say("marc.cause.tag"))
        end = self._raw.index(b">", start) + 1
        if not self._raw.endswith(b"/>", start, end):
            end = self._raw.index(b">", self._expat.CurrentByteIndex) + 1
        self.entries.append(Entry(tag, start, end, content))


def read(source: Source) -> Pieces:
    declared = UTF8 if source.encoding else _declared(source.peek(200))
    may_be_empty = _CONTAINER.search(head := source.peek(4096)) and not _OTHER_CONTENT.search(head)
    position = depth = 0
    while source.peek(1):
        line, raw = source.line, source.take(_extent(source))
        content = _COMMENT.sub(b"", raw)
        if _MARC_ELEMENT.search(content) or _ESCAPED_ELEMENT.search(content):
            position += 1
            yield _record(raw, position, line, declared)
        else:
            depth = _depth_after(content, depth, source)
            yield raw
    if not position and not may_be_empty:
        raise LemacError(say("marc.not-marcxml"))
    if depth > 0 and not _MARC_ELEMENT.search(content):
        yield Damaged(position + 1, say("marc.line", number=source.line), say("marc.cause.file-cut-short"), b"")


def data_field(field: Heading, prefix: str = "", inner: str = "\n      ", outer: str = "\n    ") -> str:
    """`inner` is the white space before each subfield, `outer` that before the closing tag."""
    subfields = "".join(
        f'{inner}<{prefix}subfield code="{escape(code)}">{escape(value, quote=False)}</{prefix}subfield>'
        for code, value in field.subfields
    )
    tag, first, second = map(escape, (field.tag, *field.indicators))
    return f'<{prefix}datafield tag="{tag}" ind1="{first}" ind2="{second}">{subfields}{outer}</{prefix}datafield>'


def document(record: str, namespaces: str = "") -> bytes:
    head = f'<?xml version="1.0" encoding="UTF-8"?>\n<collection xmlns="{NAMESPACE}"{namespaces}>'
    return f"{head}\n  {record}\n</collection>\n".encode()


def _extent(source: Source) -> int:
    """The size of the next stretch: up to the next record's start tag, or through the next end tag."""
    start = 0
    while found := source.find(_BOUNDARY, start):
        marker = source.peek(found[1])[found[0] :]
        if marker in _SKIPPED_TO:
            if not (found := source.find(_SKIPPED_TO[marker], found[1])):
                break
        elif marker.startswith(b"</"):
            return found[1]
        elif found[0]:
            return found[0]
        start = found[1]
    return source.waiting


def _record(raw: bytes, position: int, line: int, declared: str) -> Record | Damaged:
    try:
        record = XmlRecord(raw, position, declared)
    except LemacError as error:
        cause = str(error)
    else:
        if record.leader or record.fields() or record.control("001"):
            return record
        cause = say("marc.cause.tag")
    if _ESCAPED_ELEMENT.search(raw):
        cause = say("marc.cause.escaped")
    return Damaged(position, say("marc.line", number=line), cause, raw)


def _depth_after(wrapping: bytes, depth: int, source: Source) -> int:
    for found in _TAG.finditer(wrapping):
        depth += -1 if found[1] else not found[0].endswith(b"/>")
        if depth > NESTING_LIMIT:
            raise source.refusal("nesting-limit", NESTING_LIMIT)
    return depth


def _declared(head: bytes) -> str:
    """The declared encoding if it is one of a byte to a character, else UTF-8."""
    try:
        name = codecs.lookup(found[1].decode()).name if (found := _DECLARED.match(head)) else UTF8
    except LookupError:
        return UTF8
    return name if name.startswith(("iso8859", "cp125")) else UTF8
