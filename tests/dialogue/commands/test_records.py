import pytest

from assistant.marc.reading import read_records
from tests.talking import RECORD

ADDED = "=650  \\7$aAlemanys$zBrasil$xHistòria$2lemac"


@pytest.fixture
def original(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "in.mrk").write_text(RECORD + "\n", encoding="utf-8")
    return tmp_path / "in.mrk"


def test_a_pasted_record_starts_the_interview(talk):
    talk(RECORD)
    assert talk.headings == ["Alemanys--Brasil--Història"]


def test_the_notes_speak_for_a_title_that_says_nothing(talk):
    talk("245 10 $aPaper de seda\n520 ## $aCartes de Pere Vila a Joan Soler.")
    assert talk.headings == ["Vila, Pere--Epistolaris", "Soler, Joan--Epistolaris"]


def test_the_main_entry_is_the_writer_of_letters(talk):
    talk("100 1# $aVila, Pere,$d1900-1980\n245 10 $aCartes a Joan Soler")
    assert talk.headings[0] == "Vila, Pere, 1900-1980--Epistolaris"


def test_its_lemac_headings_are_checked(talk):
    assert "nationalities.no-phrase" in talk(RECORD + "\n=650  \\7$aAlemanys al Brasil$2lemac")


def test_the_copy_gains_the_set_and_nothing_else(talk, original):
    talk("open in.mrk", "save out.mrk")
    lines = original.with_name("out.mrk").read_text(encoding="utf-8").splitlines()
    assert lines.pop(5) == ADDED
    assert lines == RECORD.splitlines()


def test_a_heading_that_the_record_has_is_not_added_again(talk, original):
    original.write_text(f"{RECORD}\n{ADDED.replace('ria$2', 'ria.$2')}\n", encoding="utf-8")
    talk("open in.mrk", "save out.mrk")
    assert original.with_name("out.mrk").read_bytes() == original.read_bytes()


def test_the_copy_may_take_another_format(talk, original):
    talk("open in.mrk", "save out.xml")
    [record] = read_records(original.with_name("out.xml"))
    assert record.control("001") == "42"
    assert [field.tag for field in record.fields()] == ["100", "245", "650", "650", "700"]


def test_the_original_is_never_written_over(talk, original):
    assert "original file" in talk("open in.mrk", "save in.mrk")
    assert original.read_text(encoding="utf-8") == RECORD + "\n"


def test_a_file_is_checked_from_the_conversation(talk, original):
    original.write_text("650 #7 $aAlemanys$2lemac\n", encoding="utf-8")
    assert "nationalities.needs-place" in talk("check in.mrk")


def test_a_missing_file_is_named(talk, original):
    assert "nowhere.mrc" in talk("open nowhere.mrc")


def test_headings_pasted_before_a_record_are_checked_too(talk):
    assert "nationalities.no-phrase" in talk(f"650 #7 $aItalians a França$2lemac\n{RECORD}")
    assert talk.headings == ["Alemanys--Brasil--Història"]
