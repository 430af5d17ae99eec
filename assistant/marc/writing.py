"""Writes a new record as a whole file, always in UTF-8."""

import json
import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from pathlib import PurePath

from assistant.errors import LemacError
from assistant.marc.charsets import UTF8
from assistant.marc.formats import iso2709, marcjson, marcxml
from assistant.marc.heading import Heading, Subfield
from assistant.marc.mnemonics import escape_reserved
from assistant.marc.notation import write_field
from assistant.messages import say

FORMATS = ("mrk", "marcxml", "iso2709", "json")
EXTENSIONS = {
    ".mrk": "mrk",
    ".xml": "marcxml",
    ".marcxml": "marcxml",
    ".mrc": "iso2709",
    ".marc": "iso2709",
    ".iso": "iso2709",
    ".dat": "iso2709",
    ".json": "json",
}
# For a heading set on its own: a new record of a book, at the abbreviated level.
BIBLIOGRAPHIC_LEADER = "00000nam a22000003i 4500"

_UNWRITABLE = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def format_for(path: PurePath) -> str:
    """The format that a file's extension stands for."""
    if path.suffix.lower() not in EXTENSIONS:
        raise LemacError(say("marc.unknown-extension", name=path.name, allowed=", ".join(EXTENSIONS)))
    return EXTENSIONS[path.suffix.lower()]


def write_record(
    leader: str, control_fields: Mapping[str, str] | Iterable[tuple[str, str]], headings: Sequence[Heading], format: str
) -> bytes:
    """The fields keep their order. The leader's lengths and character set are filled in."""
    controls = [(tag, _writable(text)) for tag, text in dict(control_fields).items()]
    fields = [_writable_field(field) for field in headings]
    raw_fields = [(tag, text.encode()) for tag, text in controls] + [iso2709.raw_field(field, UTF8) for field in fields]
    leader = (leader or BIBLIOGRAPHIC_LEADER).ljust(24)
    binary = iso2709.assemble(f"{leader[:9]}a22{leader[12:20]}4500", raw_fields)
    if format == "iso2709":
        return binary
    return {"mrk": _mrk, "marcxml": _marcxml, "json": _json}[format](binary[:24].decode(), controls, fields)


def _mrk(leader: str, controls: list[tuple[str, str]], fields: list[Heading]) -> bytes:
    lines = [f"=LDR  {leader}"]
    lines += [f"={tag}  " + escape_reserved(text).replace(" ", "\\") for tag, text in controls]
    lines += [write_field(field, "marcedit") for field in fields]
    return "\n".join([*lines, "", ""]).encode()


def _marcxml(leader: str, controls: list[tuple[str, str]], fields: list[Heading]) -> bytes:
    lines = ["<record>", f"<leader>{escape(leader)}</leader>"]
    lines += [f'<controlfield tag="{tag}">{escape(text, quote=False)}</controlfield>' for tag, text in controls]
    lines += map(marcxml.data_field, fields)
    return marcxml.document("\n    ".join(lines) + "\n  </record>")


def _json(leader: str, controls: list[tuple[str, str]], fields: list[Heading]) -> bytes:
    record = {"leader": leader, "fields": [*({tag: text} for tag, text in controls), *map(marcjson.data_field, fields)]}
    return json.dumps(record, ensure_ascii=False, indent=2).encode() + b"\n"


def _writable_field(field: Heading) -> Heading:
    return field._replace(subfields=tuple(Subfield(code, _writable(value)) for code, value in field.subfields))


def _writable(text: str) -> str:
    """A control character would end a field or a line early."""
    return _UNWRITABLE.sub(" ", text)
