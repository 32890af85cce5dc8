#!/usr/bin/env python3
"""Write a C++ source that holds data files: embed.py OUTPUT FUNCTION ROOT FILE...

FUNCTION returns them as EmbeddedFile records, each named by its path below ROOT.
"""

import os
import sys
from pathlib import Path

ESCAPES = [
    chr(byte) if 32 <= byte < 127 and chr(byte) not in '"\\?' else f"\\{byte:03o}"
    for byte in range(256)
]
BYTES_PER_LINE = 4096


def literal(data: bytes) -> str:
    pieces = (data[at:at + BYTES_PER_LINE] for at in range(0, len(data), BYTES_PER_LINE))
    return "\n".join('"' + "".join(map(ESCAPES.__getitem__, p)) + '"' for p in pieces) or '""'


def main(output: str, function: str, root: str, *files: str) -> None:
    records = []
    for name, path in sorted((os.path.relpath(path, root), path) for path in files):
        data = Path(path).read_bytes()
        records.append(f'{{"{name}", {{{literal(data)}, {len(data)}}}}},\n')
    Path(output).write_text(
        '#include <array>\n#include "core/embedded_file.h"\n'
        f"namespace langdu {{\nstd::span<const EmbeddedFile> {function}() {{\n"
        f"static constexpr std::array<EmbeddedFile, {len(records)}> kFiles{{{{\n"
        + "".join(records)
        + "}};\nreturn kFiles;\n}\n}\n"
    )


if __name__ == "__main__":
    main(*sys.argv[1:])
