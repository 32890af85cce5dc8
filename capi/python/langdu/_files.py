"""Reads what a recipe keeps of the files that it names."""

from __future__ import annotations

import hashlib
import os
import re
import tempfile
from contextlib import closing, suppress
from pathlib import Path

from .errors import FileError

_IMPORT = re.compile(rb'\bimport\s*"([^"\n\0]+)"')


def _read(path: str, size: int = -1) -> bytes:
    try:
        with open(path, "rb") as file:
            return file.read(size)
    except OSError as error:
        raise FileError(f"cannot read {path}: {error.strerror}") from None


def contents_of(path: str) -> bytes:
    data = _read(path)
    return _settled_database(path) or data if data.startswith(b"SQLite format 3\0") else data


def _settled_database(path: str) -> bytes | None:
    """Through SQLite, as the file alone may lack a commit or hold half of one."""
    import sqlite3

    # If this fails, the library will say what is wrong with the file.
    with tempfile.TemporaryDirectory() as folder, suppress(sqlite3.Error):
        copy = os.path.join(folder, "copy")
        with closing(sqlite3.connect(Path(path).as_uri() + "?mode=ro", uri=True)) as source:
            # A backup would wait for ever on a lock; a query gives up.
            source.executescript("BEGIN; PRAGMA user_version;")
            with closing(sqlite3.connect(copy)) as target:
                source.backup(target)
        return _read(copy)
    return None


def with_imports(path: str) -> dict[str, bytes]:
    """A rule file and all that it imports by a relative path."""
    files, waiting = {path: _read(path)}, [path]
    while waiting:
        importer = waiting.pop()
        for name in map(os.fsdecode, _IMPORT.findall(files[importer])):
            imported = os.path.normpath(os.path.join(os.path.dirname(importer), name))
            if imported not in files and not os.path.isabs(name) and os.path.isfile(imported):
                files[imported] = _read(imported)
                waiting.append(imported)
    return files


def model_stamp(path: str) -> str:
    """Tells models apart by their headers: an image's has its checksum, a lexicon's its edits."""
    return hashlib.sha256(_read(path, 4096)).hexdigest()
