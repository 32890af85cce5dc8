"""What the suites in Python share."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[3]
BUILD = Path(os.environ.get("LANGDU_BUILD", SOURCE / "build"))
HELLO = SOURCE / "capi/examples/hello.c"


def needs(*programs: str) -> None:
    for program in programs:
        if shutil.which(program) is None:
            raise unittest.SkipTest(f"{program} is not installed")


class Case(unittest.TestCase):
    """The tests of a class share a folder outside the checkout."""

    folder: Path

    @classmethod
    def setUpClass(cls) -> None:
        temporary = tempfile.TemporaryDirectory()
        cls.addClassCleanup(temporary.cleanup)
        cls.folder = Path(temporary.name).resolve()

    @classmethod
    def write(cls, name: str, contents: str | bytes) -> Path:
        path = cls.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(contents.encode() if isinstance(contents, str) else contents)
        return path

    @classmethod
    def shell(cls, script: str, status: int = 0, **variables: str | Path) -> str:
        """Runs bash in the folder, with nothing of ours in its environment. Gives all it prints."""
        environment = {"PATH": os.environ["PATH"], "HOME": cls.folder, "LC_ALL": "C.UTF-8"}
        result = subprocess.run(
            ["bash", "-euo", "pipefail", "-c", script], cwd=cls.folder, encoding="utf-8",
            env={name: str(value) for name, value in {**environment, **variables}.items()},
            stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
        )
        if result.returncode != status:
            raise AssertionError(f"{script}\nended with {result.returncode}:\n{result.stdout}")
        return result.stdout
