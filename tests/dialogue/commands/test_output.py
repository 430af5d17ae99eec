import pymarc
import pytest

from assistant.marc.notation import read_field
from assistant.marc.reading import read_records
from assistant.settings import NOTATIONS
from tests.talking import Talk

SET = ["600 37 $aRomanov, Casa de$2lemac", "651 #7 $aRússia$xReis i sobirans$vBiografia$2lemac"]


@pytest.fixture
def romanovs(talk, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    talk("The Romanovs", "")
    return talk


@pytest.mark.parametrize("notation", [notation for notation in NOTATIONS if notation != "display"])
def test_the_set_is_copied_in_the_chosen_notation(clipboard, notation):
    clipboard.works = True
    assert "Copied 2 fields" in Talk(notation=notation)("The Romanovs", "", "copy")
    assert [str(read_field(line)) for line in clipboard.text.splitlines()] == SET


def test_one_field_for_alma_is_only_its_content(clipboard):
    clipboard.works = True
    Talk(notation="alma")("The Romanovs", "", "copy 1")
    assert clipboard.text == "$$a Romanov, Casa de $$2 lemac"


def test_without_a_clipboard_it_says_so_and_shows_the_text(romanovs):
    reply = romanovs("copy")
    assert "Copied" not in reply
    assert reply.splitlines()[1:] == SET


@pytest.mark.parametrize("name", ["set.mrk", "set.xml", "set.mrc", "set.json", "two words.mrk"])
def test_a_saved_set_reads_back(romanovs, tmp_path, name):
    romanovs(f'save "{name}"')
    [record] = read_records(tmp_path / name)
    assert [str(field) for field in record.fields()] == SET


def test_a_blank_indicator_is_saved_as_a_space(romanovs, tmp_path):
    romanovs("save set.mrc")
    assert pymarc.Record((tmp_path / "set.mrc").read_bytes())["651"].indicator1 == " "


def test_a_file_is_replaced_only_after_a_yes(romanovs, tmp_path):
    path = tmp_path / "set.mrk"
    path.write_text("mine")
    romanovs("save set.mrk", "")
    assert path.read_text() == "mine"
    romanovs("save set.mrk", "yes")
    assert "Romanov" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "cause"), [("set.docx", ".mrk"), ("missing/set.mrk", "Could not write")])
def test_a_file_that_cannot_be_saved_names_the_cause(romanovs, name, cause):
    assert cause in romanovs(f"save {name}")
