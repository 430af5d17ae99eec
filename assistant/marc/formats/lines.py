"""One line of a text file: a leader, a control field, a data field, or words with no coding."""

import re

from assistant.marc.heading import Heading
from assistant.marc.notation import read_field

_LEADER = re.compile(
    r"(?i:=?(?:LDR|LEADER|000)[ \t\xa0:]{0,8}?)?(?P<text>[0-9 #\\^_*-]{5}[acdnopsx][a-z].{3}(?:22|[ #\\^]{2}).{5,14})"
    r"|(?i:=?(?:LDR|LEADER)(?:[ \t\xa0]+|$))(?P<loose>.{0,30})"
)
_CONTROL = re.compile(r"=?(00[1-9])(?:[ \t\xa0]+(.*))?")
_BLANKS = str.maketrans("\\#^\xa0", "    ")
# What surrounds the words of a line: a bullet, or the quotes and empty cells of a spreadsheet's column.
_WRAPPED = re.compile(rb'(?:\s|\xef\xbb\xbf)*+(?:(?:[-*>]|\xe2\x80\xa2) +)?(?:"(.*)"[\s;,]*|(.*))', re.DOTALL)


def words_span(raw: bytes) -> tuple[int, int]:
    found = _WRAPPED.match(raw)
    if found and found[1] is not None:
        return found.span(1)
    start = found.start(2) if found else 0
    words = raw.rstrip(b" \t\r\n\x1a")
    is_row = (b"$" not in words and b"|" not in words) or re.search(rb"lemac[;,\t]+$", words)
    return start, max(start, len(words.rstrip(b";,\t") if is_row else words))


def read_line(text: str, *, in_record: bool) -> tuple[str, Heading | str]:
    """The tag and content of a line. The tag is "LDR" for a leader and empty for a line with no coding."""
    if leader := _LEADER.fullmatch(text):
        return "LDR", (leader["text"] or leader["loose"]).translate(_BLANKS).ljust(24)[:24]
    control = _CONTROL.fullmatch(text)
    # "007 contra el doctor No" is a title.
    if control and (in_record or text[0] == "=" or re.match(r"\S*[0-9]\S*$|[0-9]{6}", control[2] or "")):
        value = control[2] or ""
        return control[1], value.translate(_BLANKS) if control[1] in ("006", "007", "008") else value.replace("\\", " ")
    field = read_field(text, in_record=in_record)
    return (field.tag, field) if field else ("", text)
