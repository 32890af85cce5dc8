"""The hooks by which pip and other front ends build the wheel (PEP 517). They need no download.

The setting build=FOLDER takes a build tree as it is, and quick=yes does not compress.
"""

from __future__ import annotations

import io
import re
import tarfile
from pathlib import Path

from build_tree import ROOT, BuildTree, output_of
from make_packages import make_package
from wheel_file import metadata


def build_wheel(
    wheel_directory: str, config_settings: dict[str, str] | None = None,
    metadata_directory: str | None = None,
) -> str:
    settings = config_settings or {}
    build = BuildTree(Path(settings["build"])) if "build" in settings else BuildTree.updated()
    return make_package("wheel", build, Path(wheel_directory), settings.get("quick") == "yes").name


def build_sdist(sdist_directory: str, config_settings: dict[str, str] | None = None) -> str:
    """The files that git tracks."""
    version = re.findall(r"\bversion: '(.*)'", (ROOT / "meson.build").read_text())[0]
    top = f"langdu-{version}"
    with tarfile.open(Path(sdist_directory, f"{top}.tar.gz"), "w:gz") as archive:
        for name in output_of("git", "ls-files", "-z", folder=ROOT).split("\0")[:-1]:
            archive.add(ROOT / name, f"{top}/{name}")
        facts = metadata(version).encode()
        entry = tarfile.TarInfo(f"{top}/PKG-INFO")
        entry.size = len(facts)
        archive.addfile(entry, io.BytesIO(facts))
    return f"{top}.tar.gz"
