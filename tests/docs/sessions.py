"""Shell sessions, and the folder in which a page's sessions run one after another."""

from __future__ import annotations

import os
import re
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from harness import BUILD, SOURCE

CORPORA = Path(os.environ.get("LANGDU_CORPORA", SOURCE.parent / "shared/corpora")).resolve()
CORPUS_PATH = re.compile(r"(?<![\w/])(?:open|measure-only)/")
PKG_CONFIG = "Name: langdu\nDescription:\nVersion: 0\nCflags: -Icapi\nLibs: -Lbuild -llangdu\n"

# A command goes on in the next line if it ends with a backslash, a bar or &&.
STEP = re.compile(r"\$ ((?:.*(?:\\|\||&&)\n)*.*)\n((?:(?!\$ ).*\n)*)")


@dataclass(frozen=True)
class Step:
    command: str
    shown: str

    def allows(self, status: int, printed: str) -> bool:
        """Only a command that is shown with a message of ours may fail."""
        pattern = ".*".join(map(re.escape, trimmed(self.shown).split("…")))
        may_fail = re.search(r"^langdu: ", self.shown, re.MULTILINE) is not None
        matches = re.fullmatch(pattern, trimmed(printed), re.DOTALL) is not None
        return matches and (status == 0 or may_fail and status in (1, 2))


def trimmed(output: str) -> str:
    return re.sub(r"[ \t]+$", "", output, flags=re.MULTILINE).rstrip("\n")


def steps_of(session: str) -> list[Step]:
    return [Step(*found) for found in STEP.findall(session)]


class Desk:
    """An empty folder that looks like a built checkout, with the corpora's two folders in it."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for name in ("capi", "data-tools", "lexicon", "models", "tests"):
            (folder / name).symlink_to(SOURCE / name)
        for name in ("open", "measure-only"):
            (folder / name).symlink_to(CORPORA / name)
        (folder / "build").symlink_to(BUILD)
        self.write("langdu.pc", PKG_CONFIG)
        (folder / "run").symlink_to(BUILD / "langdu")

    def write(self, name: str, text: str) -> None:
        (self.folder / name).write_text(text, encoding="utf-8")

    def run(self, command: str) -> tuple[int, str]:
        environment = {
            "PATH": f"{BUILD}:{os.environ['PATH']}",
            "HOME": str(self.folder),
            "LC_ALL": "C.UTF-8",
            "PKG_CONFIG_PATH": str(self.folder),
            "LD_LIBRARY_PATH": str(BUILD),
            "PYTHONDONTWRITEBYTECODE": "1",
        }
        result = subprocess.run(
            ["bash", "-euc", command], cwd=self.folder, env=environment, encoding="utf-8",
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        )
        return result.returncode, result.stdout

    def file_shown_by(self, step: Step) -> str | None:
        """`cat` of a file that no command has made stands for the reader's own file."""
        found = re.fullmatch(r"cat ([\w.-]+)", step.command)
        return found[1] if found and not (self.folder / found[1]).exists() else None

    def faults_of(self, step: Step) -> Iterator[str]:
        status, printed = self.run(step.command)
        if not step.allows(status, printed):
            yield f"$ {step.command}\n{printed}(status {status}), but the page has\n{step.shown}"
