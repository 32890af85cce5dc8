#!/usr/bin/env python3
"""Check that langdu.h and langdu.map only add to the baseline, or record a new baseline.

abidw reads debugging information, which the library lacks and which would show its C++ too. So it
is given a stand-in with empty functions. The compiler holds the real ones to the same header.
"""

import argparse
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

HERE = Path(__file__).resolve().parent
BASELINE = HERE / "liblangdu.abi"


def describe(header: Path, version_script: Path, folder: Path) -> str:
    """The interface in abidw's XML, without paths, line numbers or the processor's name."""
    text = re.sub(r"/\*.*?\*/", "", header.read_text(), flags=re.DOTALL)
    (folder / "langdu.c").write_text(re.sub(r"^(LANGDU_API [^;]*);", r"\1 {}", text, flags=re.M))
    subprocess.run(
        ["cc", "-g", "-w", "-shared", "-fPIC", "-nostdlib", "langdu.c", "-o", "liblangdu.so",
         "-Wl,-soname,liblangdu.so.0", f"-Wl,--version-script={version_script.resolve()}"],
        cwd=folder, check=True,
    )
    return subprocess.check_output(
        ["abidw", "--no-corpus-path", "--no-comp-dir-path", "--no-show-locs", "--no-architecture",
         "--no-elf-needed", "--type-id-style", "hash", "liblangdu.so"],
        cwd=folder, text=True,
    )


def sized_structs(interface: ElementTree.Element) -> dict[str, ElementTree.Element]:
    """Those whose first field is `size`: the library fills only as much as the caller knows."""
    return {
        struct.attrib["name"]: struct for struct in interface.iter("class-decl")
        if struct.find("data-member[@layout-offset-in-bits='0']/var-decl[@name='size']") is not None
    }


def without_appended_fields(description: str) -> bytes:
    """abidiff's own rule for such fields would also excuse other changes to their structs."""
    interface = ElementTree.fromstring(description)
    released = sized_structs(ElementTree.parse(BASELINE).getroot())
    for name, struct in sized_structs(interface).items():
        size = int(released.get(name, struct).attrib["size-in-bits"])
        for field in struct.findall("data-member"):
            if int(field.attrib["layout-offset-in-bits"]) >= size:
                struct.remove(field)
                struct.set("size-in-bits", str(size))
    return bytes(ElementTree.tostring(interface))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--header", type=Path, default=HERE.parent / "langdu.h")
    parser.add_argument("--version-script", type=Path, default=HERE.parent / "langdu.map")
    parser.add_argument("--record", action="store_true", help="if the check passes, take it on")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        description = describe(arguments.header, arguments.version_script, Path(folder))
        if BASELINE.exists() or not arguments.record:
            current = Path(folder, "current.abi")
            current.write_bytes(without_appended_fields(description))
            if subprocess.run(["abidiff", "--no-added-syms", BASELINE, current]).returncode != 0:
                return 1
    if arguments.record:
        BASELINE.write_text(description)
    return 0


if __name__ == "__main__":
    sys.exit(main())
