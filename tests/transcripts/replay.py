"""Replays `transcripts/` and the docs' `console` blocks. `python -m tests.transcripts.replay` rewrites them.

A transcript is what the terminal showed: `$ ` starts a command, `> ` a line typed at it, and `# ` a remark.
"""

import io
import os
import re
import shlex
import tempfile
from contextlib import redirect_stdout
from pathlib import Path
from unittest import mock

from assistant.cli.main import main

ROOT = Path(__file__).parents[2]
TRANSCRIPTS = sorted(ROOT.glob("transcripts/*.txt"))
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def replayed(text):
    """The transcript with today's replies to the same commands and lines."""
    opening, *runs = f"\n{text}".split("\n$ ")
    with tempfile.TemporaryDirectory() as home, mock.patch.dict(os.environ, LEMAC_HOME=home):
        shown = [_replayed_run(*run.splitlines()) for run in runs]
    return "\n\n".join([opening.strip(), *shown]) + "\n"


def with_examples_replayed(page):
    return re.sub(r"(?ms)(?<=^```console\n).*?(?=^```)", lambda block: replayed(block[0]).lstrip(), page)


def _replayed_run(command, *lines):
    typed, remarks = [], {}
    for line in lines:
        if line.startswith("# "):
            remarks.setdefault(len(typed), []).append(line)
        elif _is_typed(line):
            typed.append(line[2:])
    shown, count = [f"$ {command}"], 0
    for line in _output(command, typed).splitlines():
        if _is_typed(line):
            shown += remarks.pop(count, [])
            count += 1
        shown.append(line.rstrip())
    closing = [remark for group in remarks.values() for remark in group]
    return "\n".join(["\n".join(shown).rstrip(), *(["", *closing] if closing else [])])


def _is_typed(line):
    return line == ">" or line.startswith("> ")


def _output(command, typed):
    stdin = io.TextIOWrapper(io.BytesIO("".join(f"{line}\n" for line in typed).encode()))
    with mock.patch("sys.stdin", stdin), redirect_stdout(io.TextIOWrapper(io.BytesIO(), newline="\n")) as stdout:
        main(shlex.split(command)[1:])
        stdout.flush()
        return stdout.buffer.getvalue().decode()


if __name__ == "__main__":
    for path in (*TRANSCRIPTS, *PAGES):
        rewritten = replayed if path in TRANSCRIPTS else with_examples_replayed
        path.write_text(rewritten(path.read_text(encoding="utf-8")), encoding="utf-8", newline="\n")
