"""Puts the shared libraries that programs need beside them."""

from __future__ import annotations

import hashlib
import os
import platform
import re
import shutil
import subprocess
import sys
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from build_tree import output_of

# Every Linux desktop and server has these, and a second copy in one process would do harm.
SYSTEM = re.compile(r"(lib(c|m|dl|rt|pthread|gcc_s|stdc\+\+)\.so|ld-linux|ld64)")

# For each minor version of glibc, the newest GLIBCXX_3.4.N that manylinux lets a wheel demand.
GLIBCXX_OF_MANYLINUX = {28: 24, 31: 28, 34: 29, 35: 30, 39: 33}


def bundle_libraries(programs: Iterable[Path], folder: Path, licences: Path) -> list[Path]:
    """Returns the programs and the copies.

    The copies get names of their own. Under its old name, our SQLite would stand in for the one
    that the host program wants, or the other way round.
    """
    programs = list(programs)
    needed = {
        name: Path(path)
        for program in programs
        for name, path in re.findall(r"(\S+) => (/.*) \(0x", output_of("ldd", program))
        if not SYSTEM.match(name)
    }
    folder.mkdir(parents=True, exist_ok=True)
    copies = {}
    for name, path in sorted(needed.items()):
        digest = hashlib.sha256(path.read_bytes()).hexdigest()[:8]
        copies[name] = copy = folder / name.replace(".so", f"-{digest}.so", 1)
        shutil.copyfile(path, copy)
        output_of("patchelf", "--set-soname", copy.name, copy)
        copy_licence(path, licences / f"{name.partition('.so')[0]}.txt")

    binaries = [*programs, *copies.values()]
    for binary in binaries:
        names = sorted(copies.keys() & output_of("patchelf", "--print-needed", binary).split())
        for name in names:
            output_of("patchelf", "--replace-needed", name, copies[name].name, binary)
        if names:
            way = os.path.relpath(folder, binary.parent)
            output_of("patchelf", "--set-rpath", f"$ORIGIN/{way}", binary)
    return binaries


def copy_licence(library: Path, copy: Path) -> None:
    copy.parent.mkdir(parents=True, exist_ok=True)
    with suppress(OSError, subprocess.CalledProcessError):
        owner = output_of("dpkg-query", "--search", f"*/{library.resolve().name}").split(":")[0]
        shutil.copyfile(f"/usr/share/doc/{owner}/copyright", copy)
        return
    print(f"warning: found no licence to pack with {library}", file=sys.stderr)


def platform_tag(binaries: Iterable[Path]) -> str:
    """The oldest manylinux that has all the symbol versions that the binaries demand."""
    headers = "".join(output_of("objdump", "--private-headers", binary) for binary in binaries)
    glibc = max(map(int, re.findall(r"\bGLIBC_2\.(\d+)", headers)), default=0)
    glibcxx = max(map(int, re.findall(r"\bGLIBCXX_3\.4\.(\d+)", headers)), default=0)
    for minor, newest in GLIBCXX_OF_MANYLINUX.items():
        if 0 < glibc <= minor and glibcxx <= newest:
            return f"manylinux_2_{minor}_{platform.machine()}"
    return f"linux_{platform.machine()}"
