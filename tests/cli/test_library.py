import json
import subprocess
import sys

from assistant.cli.main import main
from tests.vocabulary.library.records import authority


def run(capsys, *arguments):
    return main([*map(str, arguments)]), *capsys.readouterr()


def test_import_look_up_list_and_remove(tmp_path, capsys):
    path = tmp_path / "noms.mrc"
    path.write_bytes(authority("1", "100 1# $aZorrenc, Pau,$d1900-") + authority("2", "150 ## $aCats", thesaurus="a"))
    counts = json.loads(run(capsys, "import", path, "--json")[1])
    assert counts.items() >= {"added": 1, "updated": 0, "deleted": 0, "skipped": 1}.items()
    (match,) = json.loads(run(capsys, "lookup", "Pau", "Zorrenc", "--json")[1])["matches"]
    assert (
        match.items() >= {"field": "600 17 $aZorrenc, Pau,$d1900-$2lemac", "exact": True, "source": "library"}.items()
    )
    assert run(capsys, "sources")[1].startswith("1. noms.mrc · 1 record")
    assert run(capsys, "sources", "--remove", path)[1] == "Removed noms.mrc (1 record).\n"
    assert json.loads(run(capsys, "lookup", "Pau Zorrenc", "--json")[1]) == {"matches": []}


def test_with_a_damaged_file_a_look_up_goes_on_and_the_rest_stops(home, capsys):
    home.mkdir()
    (home / "library.sqlite").write_text("something else altogether" * 9)
    status, out, err = run(capsys, "lookup", "Romanov")
    assert (status, "Romanov, Casa de" in out, "is damaged" in err) == (0, True, True)
    assert run(capsys, "sources")[0] == 2


def test_a_look_up_loads_nothing_heavy():
    script = "import sys; from assistant.cli.main import main; main(['lookup', 'Romanov']); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", script], capture_output=True, check=True).stdout.split()
    assert not {b"sqlite3", b"pymarc", b"urllib.request", b"textual"} & set(loaded)
