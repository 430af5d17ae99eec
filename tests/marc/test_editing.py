import json
from pathlib import Path
from xml.etree import ElementTree

import pytest

from assistant.errors import LemacError
from assistant.marc.heading import Heading
from assistant.marc.notation import read_field, write_field
from assistant.marc.writing import FORMATS, format_for, write_record
from tests.marc.samples import (
    LOCAL,
    MENDED,
    RIGHT,
    THREE,
    TITLE,
    WRONG,
    contents,
    file_bytes,
    needs_yaz,
    read,
    record_bytes,
    yaz,
)

MEND = {read_field(WRONG): read_field(MENDED)}


@pytest.mark.parametrize("format", FORMATS)
def test_only_the_replaced_field_changes(format):
    edited = read(record_bytes([TITLE, WRONG, LOCAL], format))[0].edited(MEND)
    (expected,) = read(record_bytes([TITLE, MENDED, LOCAL], format))
    # Outside ISO 2709 the leader's length means nothing, and is left as it was.
    assert edited.raw.replace(edited.leader.encode(), b"") == expected.raw.replace(expected.leader.encode(), b"")


@pytest.mark.parametrize("format", FORMATS)
def test_a_set_is_added_in_its_own_order_without_duplicates(format):
    place, queens = "651 #7 $aBèlgica$2lemac", "650 #7 $aReines$2lemac"
    record = read(record_bytes([TITLE, RIGHT.replace("$2", ".$2") + "$0(x)1", LOCAL], format))[0]
    edited = record.edited(added=[read_field(line) for line in (MENDED, place, RIGHT, queens, queens)])
    assert contents(edited.to_bytes())[0][2:] == [MENDED, place, queens, LOCAL]


@pytest.mark.parametrize("notation", ["manual", "alma", "marcedit", "sierra", "koha", "oclc"])
@pytest.mark.parametrize("encoding", ["utf-8", "cp1252"])
def test_a_text_line_keeps_its_notation_encoding_and_margins(notation, encoding):
    encoding = "utf-8" if notation == "oclc" else encoding
    before, after = (
        f"Títol\r\n  {write_field(read_field(line), notation)} \r\n".encode(encoding) for line in (WRONG, MENDED)
    )
    assert read(before)[0].edited(MEND).raw == after


def test_a_file_of_mnemonics_stays_one():
    (record,) = read(b"=600  37$aCasa de Sax{grave}onia-Coburg-Gotha$2lemac")
    assert record.edited(MEND).raw == b"=600  37$aSax{grave}onia-Coburg-Gotha, Casa de$2lemac"


def test_a_prefixed_xml_record_is_a_whole_document_on_its_own():
    data = file_bytes("marcxml").replace(b"<", b"<m:").replace(b"<m:/", b"</m:").replace(b"xmlns", b"xmlns:m")
    root = ElementTree.fromstring(read(data)[1].edited(MEND).to_bytes())
    assert {element.tag.partition("}")[0] for element in root.iter()} == {"{http://www.loc.gov/MARC21/slim"}
    assert "Saxònia-Coburg-Gotha, Casa de" in root.itertext()


def test_a_json_line_stays_one_line():
    line = json.dumps(json.loads(record_bytes(THREE[1], "json"))).encode()
    assert read(line)[0].edited(MEND).raw == line.replace(b"Casa de Sax", b"Sax").replace(b"Gotha", b"Gotha, Casa de")


@needs_yaz
def test_a_marc8_record_stays_marc8(tmp_path):
    marc8 = yaz(
        record_bytes([TITLE, WRONG], "iso2709"), tmp_path, "-o", "marc", "-f", "utf-8", "-t", "marc8", "-l", "9=32"
    )
    edited = read(marc8)[0].edited(MEND, added=[read_field(RIGHT)]).to_bytes()
    assert b"Sax\xe1onia-Coburg-Gotha, Casa de" in edited
    assert b"Metal\xa8l\xe2urgics\x1fzFran\xf0ca" in edited
    assert contents(edited) == [[TITLE, MENDED, RIGHT]]
    assert yaz(edited, tmp_path, "-o", "marc") == edited


@needs_yaz
@pytest.mark.parametrize(("format", "name"), [("iso2709", "marc"), ("marcxml", "marcxml"), ("json", "json")])
def test_yaz_reads_what_we_write(format, name, tmp_path):
    assert yaz(record_bytes(THREE[1], format), tmp_path, "-i", name, "-o", "marc") == record_bytes(THREE[1], "iso2709")


@pytest.mark.parametrize("format", FORMATS)
def test_any_text_stays_text(format):
    field = Heading("670", "  ", Heading.of("670", "  ", "x").subfields).plus(
        ("b", '5 $a {acute} |b ǂc \\ "<&>"\x1e\nend')
    )
    (record,) = read(write_record("", {}, [field], format))
    assert record.fields()[0].first("b") == '5 $a {acute} |b ǂc \\ "<&>"  end'


def test_a_field_too_long_for_iso2709_is_refused():
    with pytest.raises(LemacError, match="field 500"):
        write_record("", {}, [Heading.of("500", "  ", "a" * 10_000)], "iso2709")


def test_an_extension_names_a_format():
    assert [format_for(Path(name)) for name in ("a.MRC", "a.mrk", "a.xml", "a.json")] == [
        "iso2709",
        "mrk",
        "marcxml",
        "json",
    ]
    with pytest.raises(LemacError, match=r"\.mrk"):
        format_for(Path("a.docx"))
