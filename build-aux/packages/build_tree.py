"""What every kind of package takes from a build."""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SUMMARY = "The text front end of a Mandarin speech synthesizer"

# pip's PYTHONPATH hides the system's modules, and Meson is made of them.
ENVIRONMENT = {**os.environ, "PYTHONPATH": "", "LC_ALL": "C.UTF-8"}


def output_of(*command: str | Path, folder: Path | None = None) -> str:
    return subprocess.check_output(command, cwd=folder, encoding="utf-8", env=ENVIRONMENT)


def files_below(folder: Path) -> list[Path]:
    return sorted(path for path in folder.rglob("*") if path.is_file() and not path.is_symlink())


def copy_python_package(parent: Path) -> Path:
    package = parent / "langdu"
    shutil.copytree(ROOT / "capi/python/langdu", package, copy_function=shutil.copyfile,
                    ignore=shutil.ignore_patterns("__pycache__", ".*"))
    return package


class BuildTree:
    def __init__(self, path: Path):
        self.path = path.resolve()
        facts = self.path / "meson-info"
        self.version: str = json.loads((facts / "intro-projectinfo.json").read_text())["version"]
        options = json.loads((facts / "intro-buildoptions.json").read_text())
        self.options: dict[str, str] = {option["name"]: option["value"] for option in options}
        # Every packed file has this time, so that one build always gives the same bytes.
        built = (self.path / "liblangdu.so.0").stat().st_mtime
        self.time = int(os.environ.get("SOURCE_DATE_EPOCH") or built)

    @staticmethod
    def updated() -> BuildTree:
        """The checkout's build/, after building whatever is missing."""
        for script, argument in (("install-packages", "package"), ("build", "installable")):
            subprocess.run([ROOT / "build-aux" / script, argument], env=ENVIRONMENT,
                           stdout=sys.stderr, check=True)
        return BuildTree(ROOT / "build")

    def install(self, prefix: Path) -> None:
        """Makes `prefix`, which must be in a folder of its own, whatever prefix was configured."""
        staged = prefix.parent / "staged"
        output_of("meson", "install", "-C", self.path, "--no-rebuild", "--quiet", "--strip",
                  "--destdir", staged)
        (staged / self.options["prefix"].lstrip("/")).rename(prefix)
        shutil.rmtree(staged, ignore_errors=True)

    def command_and_library(self, prefix: Path) -> tuple[Path, Path]:
        library = prefix / self.options["libdir"] / "liblangdu.so.0"
        return prefix / self.options["bindir"] / "langdu", library.resolve()
