#!/usr/bin/env python3
"""Run clang-tidy on every C and C++ source, or on those below the folders given.

Most of clang-tidy's time goes to the standard headers, so each folder's C++ sources are checked as
one translation unit. Names in their unnamed namespaces must therefore differ.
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
KEPT_FLAGS = ("-D", "-I", "-isystem", "-std=", "-W")

Unit = tuple[Path, str]


def units_below(folders: list[Path]) -> tuple[dict[Unit, set[Path]], dict[Unit, list[str]]]:
    sources: dict[Unit, set[Path]] = defaultdict(set)
    flags: dict[Unit, list[str]] = defaultdict(list)
    for entry in json.loads((BUILD / "compile_commands.json").read_text()):
        source = Path(entry["directory"], entry["file"]).resolve()
        if BUILD in source.parents or not any(f in source.parents for f in folders):
            continue
        # Each C source is a program of its own.
        unit = (source.parent if source.suffix == ".cpp" else source, source.suffix)
        sources[unit].add(source)
        for flag in shlex.split(entry["command"]):
            if flag.startswith(KEPT_FLAGS) and flag not in flags[unit]:
                flags[unit].append(flag)
    return sources, flags


def is_clean(unit: Unit, sources: set[Path], flags: list[str]) -> bool:
    place, suffix = unit
    combined = BUILD / ("tidy-" + "-".join(place.relative_to(ROOT).parts) + suffix)
    combined.write_text("".join(
        f'#include "{source.relative_to(ROOT)}"  // NOLINT(bugprone-suspicious-include)\n'
        for source in sorted(sources)
    ))
    command = ["clang-tidy", "--quiet", combined.name, "--", "-I..", *flags]
    result = subprocess.run(command, cwd=BUILD, capture_output=True, text=True)
    if result.returncode != 0:
        print(result.stdout or result.stderr, flush=True)
    return result.returncode == 0


def main() -> int:
    sources, flags = units_below([Path(name).resolve() for name in sys.argv[1:]] or [ROOT])
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        clean = list(pool.map(lambda unit: is_clean(unit, sources[unit], flags[unit]), sources))
    print(f"clang-tidy: {sum(clean)} of {len(clean)} units clean")
    return 0 if clean and all(clean) else 1


if __name__ == "__main__":
    sys.exit(main())
