#!/usr/bin/env python3
"""Run clang-tidy on every C and C++ source, or on those below the folders given.

Most of clang-tidy's time goes to the standard headers, so the C++ sources of each layer are checked
as one translation unit. Two of its files therefore cannot give one name to different things.
"""

import json
import os
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BUILD = ROOT / "build"
LANGUAGE_FLAGS = {".c": ["-std=c99", "-I../capi"], ".cpp": ["-std=c++20"]}


def build_flags() -> list[str]:
    """The definitions and library headers of all that the build compiles."""
    flags: set[str] = set()
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        words = shlex.split(entry["command"])
        flags.update(word for word in words if word.startswith(("-D", "-I/", "-isystem/")))
    return ["-I.", "-I..", "-Wall", "-Wextra", *sorted(flags)]


def unit_of(source: Path) -> str:
    is_program = source.suffix == ".c" or source.stem.endswith("main")
    parts = source.parts if is_program else source.parts[:2 if source.parts[0] == "tests" else 1]
    return "tidy-" + "-".join(parts) + source.suffix


def units_below(folders: list[str]) -> dict[str, list[Path]]:
    listing = ["git", "ls-files", "--cached", "--others", "--exclude-standard", "--", *folders]
    units: dict[str, list[Path]] = defaultdict(list)
    for source in map(Path, subprocess.check_output(listing, cwd=ROOT, text=True).splitlines()):
        if source.suffix in LANGUAGE_FLAGS:
            units[unit_of(source)].append(source)
    return units


def is_clean(name: str, sources: list[Path], flags: list[str]) -> bool:
    unit = BUILD / name
    unit.write_text("".join(
        f'#include "{source}"  // NOLINT(bugprone-suspicious-include)\n' for source in sources
    ))
    command = ["clang-tidy", "--quiet", name, "--", *LANGUAGE_FLAGS[unit.suffix], *flags]
    result = subprocess.run(command, cwd=BUILD, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    units = units_below(sys.argv[1:])
    flags = build_flags()
    largest_first = sorted(units, key=lambda name: -len(units[name]))
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = list(pool.map(lambda name: is_clean(name, units[name], flags), largest_first))
    print(f"clang-tidy: {sum(clean)} of {len(clean)} units clean")
    return 0 if clean and all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
