"""The Debian package: the command, the library, its header, the model and the Python package."""

import gzip
import hashlib
import os
from email.utils import formatdate
from pathlib import Path

from build_tree import SUMMARY, BuildTree, copy_python_package, files_below, output_of

DESCRIPTION = f"""{SUMMARY.removeprefix("The ")}
 langdu turns Chinese text into words, pinyin, spoken tones, breaks and phones,
 each tied to its place in the input. This package has the command, the C
 library and its header, the Python package, the lexicon and the model."""

APACHE = "On Debian, the Apache License is in /usr/share/common-licenses/Apache-2.0.\n"

# Python leaves its caches in our folders, which would keep dpkg from removing them.
PRERM = """#!/bin/sh
set -e
find "$DPKG_ROOT/usr/lib/python3/dist-packages/langdu" -name __pycache__ -prune -exec rm -r {} +
"""


def maintainer() -> str:
    name = os.environ.get("DEBFULLNAME", "The langdu project")
    return f"{name} <{os.environ.get('DEBEMAIL', 'langdu@example.invalid')}>"


def compress(path: Path) -> None:
    path.with_name(path.name + ".gz").write_bytes(gzip.compress(path.read_bytes(), mtime=0))
    path.unlink()


def follow_debian_layout(usr: Path, build: BuildTree) -> None:
    (usr / "share/zsh/site-functions").rename(usr / "share/zsh/vendor-completions")
    compress(usr / "share/man/man1/langdu.1")
    copy_python_package(usr / "lib/python3/dist-packages")
    build.command_and_library(usr)[1].chmod(0o644)
    doc = usr / "share/doc/langdu"
    (doc / "LICENSE").unlink()
    (doc / "copyright").write_bytes(
        b"Copyright: the authors of langdu, and of the sources named below.\n\n"
        + APACHE.encode() + b"\n" + (doc / "NOTICE").read_bytes()
    )
    (doc / "changelog").write_text(
        f"langdu ({build.version}) unstable; urgency=medium\n\n  * Release {build.version}.\n\n"
        f" -- {maintainer()}  {formatdate(build.time).replace('-0000', '+0000')}\n"
    )
    compress(doc / "changelog")


def dependencies(build: BuildTree, tree: Path, scratch: Path) -> str:
    (scratch / "debian").mkdir()
    (scratch / "debian/control").touch()  # dpkg-shlibdeps expects to run in a source package.
    binaries = build.command_and_library(tree / "usr")
    line = output_of("dpkg-shlibdeps", "-O", "--warnings=0", *binaries, folder=scratch)
    return line.strip().partition("=")[2]


def make_deb(build: BuildTree, scratch: Path, quick: bool) -> Path:
    tree = scratch / "tree"
    build.install(tree / "usr")
    follow_debian_layout(tree / "usr", build)
    files = files_below(tree)
    (tree / "DEBIAN").mkdir()
    architecture = output_of("dpkg", "--print-architecture").strip()
    control = {
        "Package": "langdu",
        "Version": build.version,
        "Architecture": architecture,
        "Maintainer": maintainer(),
        "Installed-Size": sum(file.stat().st_size // 1024 + 1 for file in files),
        "Depends": dependencies(build, tree, scratch),
        "Suggests": "python3 (>= 3.9)",
        "Section": "sound",
        "Priority": "optional",
        "Description": DESCRIPTION,
    }
    for name, text in {
        "control": "".join(f"{field}: {value}\n" for field, value in control.items()),
        "md5sums": "".join(f"{hashlib.md5(file.read_bytes()).hexdigest()}  "
                           f"{file.relative_to(tree)}\n" for file in files),
        "shlibs": f"liblangdu 0 langdu (>= {build.version})\n",
        "triggers": "activate-noawait ldconfig\n",
        "prerm": PRERM,
    }.items():
        (tree / "DEBIAN" / name).write_text(text, encoding="utf-8")
    (tree / "DEBIAN/prerm").chmod(0o755)

    deb = scratch / f"langdu_{build.version}_{architecture}.deb"
    output_of("env", f"SOURCE_DATE_EPOCH={build.time}", "dpkg-deb", "--root-owner-group",
              "-Znone" if quick else "-Zxz", "--build", tree, deb)
    return deb
