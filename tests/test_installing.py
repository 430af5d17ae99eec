import json
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parents[1]


def test_the_wheel_runs_from_any_folder_with_its_knowledge(tmp_path):
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    script = "import sys, assistant.knowledge as k, assistant.cli.main as m; print(k.KNOWLEDGE); m.main(sys.argv[1:])"
    output = subprocess.check_output(
        [sys.executable, "-c", script, "propose", "--json", "The Romanovs"], cwd=tmp_path / "site", encoding="utf-8"
    )
    knowledge, draft = output.splitlines()
    assert Path(knowledge).is_relative_to(tmp_path.resolve())
    assert json.loads(draft)["headings"][0]["field"] == "600 37 $aRomanov, Casa de$2lemac"


def test_the_line_front_ends_do_not_load_textual():
    script = "import sys, assistant.cli.main as m; m.main(['chat']); sys.exit('textual' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", script], input=b"The Romanovs\n", capture_output=True).returncode == 0
