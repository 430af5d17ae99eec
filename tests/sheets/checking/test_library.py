import pytest

from assistant.marc.notation import read_field
from assistant.sheets.checking.checker import Checker
from assistant.vocabulary.matcher import open_vocabulary
from tests.sheets.checking.cases import coded
from tests.vocabulary.library.records import authority, load

RECORDS = [
    ("150 ## $aTrompetes (Personatges de ficció)", "450 ## $aTrumpets (Personatges de ficció)"),
    ("150 ## $aTuronet, Mare de Déu del", "450 ## $aCerrito, Virgen del"),
    ("150 ## $aLourdes, Mare de Déu de",),
    ("100 3# $aZorana, Casa de", "400 3# $aSorana, Casa de"),
    ("100 3# $aOstrau, Casa de",),
]


@pytest.mark.parametrize(
    ("line", "form"),
    [
        ("650 #7 $aTrumpets (Personatges de ficció)", "Trompetes (Personatges de ficció)"),
        ("650 #7 $aCerrito, Virgen del$vGoigs", "Turonet, Mare de Déu del--Goigs"),
        ("600 37 $aSorana, Casa de", "Zorana, Casa de"),
        ("650 #7 $aLourdes, Mare de Déu de", None),
        ("600 37 $aOstrau, Casa de", None),
    ],
)
def test_the_library_has_the_last_word(tmp_path, line, form):
    load(tmp_path, *(authority(str(number), *lines) for number, lines in enumerate(RECORDS)))
    findings = Checker(open_vocabulary()).check_record([read_field(coded(line))])
    faults = [(finding.severity, finding.fix.display) for finding in findings if finding.severity != "note"]
    assert faults == ([("error", form)] if form else [])
