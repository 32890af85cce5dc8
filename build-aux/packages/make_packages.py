"""Make packages with the model inside, and print their paths."""

import argparse
import os
import subprocess
import sys
import tempfile
from pathlib import Path

from build_tree import ROOT, BuildTree
from deb import make_deb
from tarball import make_tarball
from wheel_file import make_wheel

MAKERS = {"wheel": make_wheel, "deb": make_deb, "tarball": make_tarball}


def make_package(kind: str, build: BuildTree, output: Path, quick: bool = False) -> Path:
    """Only a whole package appears in `output`."""
    os.umask(0o022)
    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=output, prefix=".packing-") as scratch:
        package = MAKERS[kind](build, Path(scratch).resolve(), quick)
        return package.replace(output / package.name)


def main() -> None:
    parser = argparse.ArgumentParser("build-aux/package", description=__doc__)
    parser.add_argument("kinds", nargs="+", choices=MAKERS)
    parser.add_argument("-o", "--output", type=Path, default=ROOT / "build" / "packages")
    parser.add_argument("--build", type=Path, help="take this build tree as it is")
    parser.add_argument("--quick", action="store_true", help="do not compress")
    arguments = parser.parse_args()
    try:
        build = BuildTree(arguments.build) if arguments.build else BuildTree.updated()
        for kind in arguments.kinds:
            print(make_package(kind, build, arguments.output, arguments.quick))
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"package: {error}")


if __name__ == "__main__":
    main()
