import pytest

from assistant.marc.notation import read_field, write_field
from assistant.marc.reading import read_pasted
from tests.marc.samples import RIGHT, THREE, TITLE, WRONG, contents, file_bytes


def pasted(*lines):
    return contents("\n".join(lines).encode())


def test_the_padding_of_a_fixed_width_export_is_ignored():
    assert pasted(WRONG + "\0\0\0", RIGHT + "\0") == [[WRONG, RIGHT]]


def test_a_dump_may_start_with_a_comment():
    assert pasted("<!-- Record 1 offset 0 (0x0) -->", "00000nam a2200000 i 4500", RIGHT) == [[RIGHT]]


def test_a_blank_line_separates_sets():
    assert pasted("", WRONG, RIGHT, "", " ", RIGHT) == [[WRONG, RIGHT], [RIGHT]]


@pytest.mark.parametrize("spacing", [b"\n", b"\n\n"])
def test_a_leader_separates_records_whatever_the_blank_lines(spacing):
    assert contents(file_bytes("mrk").replace(b"\n\n", b"\n").replace(b"\n", spacing)) == THREE


@pytest.mark.parametrize("title", [b"Exportaci\xc3\xb3 de maig\n", b"Export\n\n"])
def test_a_title_line_is_no_record(title):
    assert contents(title + file_bytes("mrk")) == THREE
    assert contents(title + RIGHT.encode()) == [[RIGHT]]


def test_each_line_of_a_long_list_stands_alone():
    records = list(read_pasted("\n".join([*[RIGHT] * 40, "", WRONG, RIGHT])))
    assert [(len(record.fields()), record.listed) for record in records] == [(1, True)] * 40 + [(2, False)]


def test_a_long_record_is_not_a_list():
    assert pasted(TITLE, *[RIGHT] * 40) == [[TITLE, *[RIGHT] * 40]]


def test_uncoded_lines_are_kept_with_their_numbers():
    (record,) = read_pasted(f"\n007 contra el doctor No\n{RIGHT}\n- Alemanys--Brasil")
    assert record.typed == ["007 contra el doctor No", "Alemanys--Brasil"]
    assert (record.line_of(read_field(RIGHT)), record.line_of("Alemanys--Brasil")) == (3, 4)


@pytest.mark.parametrize(
    "leader", ["LDR 01234nam#a2200277#i#4500", "LEADER 00000nam  2200000 i 4500", "000\t01234nam a2200277 i 4500"]
)
@pytest.mark.parametrize("notation", ["manual", "alma", "sierra", "koha", "oclc"])
def test_a_record_pasted_from_a_library_system(leader, notation):
    fields = ["020 ## $a9788400000001", "100 1# $aPla, Josep", "500 ## $a2a ed.", RIGHT]
    lines = [write_field(read_field(field), notation) for field in fields]
    (record,) = read_pasted("\n".join([leader, "001 b12", *lines]))
    assert (record.leader[5:8], record.control("001"), record.is_authority) == ("nam", "b12", False)
    assert [str(field) for field in record.fields("1", "6")] == [fields[1], RIGHT]


def test_a_wrapped_field_is_one_field():
    lines = "600 37 Casa de \n       Saxònia-Coburg-Gotha\n|2lemac"
    assert pasted(TITLE, lines) == [[TITLE, WRONG]]


def test_a_spreadsheet_column_is_read():
    assert pasted(f'"{WRONG}",,', f"{RIGHT};;") == [[WRONG, RIGHT]]


def test_authority_records_need_no_leader():
    records = list(read_pasted("150 ## $aA\n450 ## $aB\n100 3# $aC\n\n100 1# $aD\n245 10 $aE"))
    assert [(len(record.fields()), record.is_authority) for record in records] == [(2, True), (1, True), (2, False)]
