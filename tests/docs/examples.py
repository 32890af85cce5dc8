"""Checks the code blocks of a page, each by its language:

    console  `$ command`, then all that it prints, where … stands for any text. It is run.
             `$ cat FILE` makes the file if it is missing, and a later command must use it.
    python   A doctest session.
    c, cpp   The first line is a comment with a file's name. If the checkout has that file, the rest
             is an excerpt of it. If not, the block is that file, and a later command must use it.
    sh       What takes minutes, or builds langdu. It is not run; see usage.py.
    text     A diagram or a layout, and no command.

Sessions that read open/ or measure-only/ need the corpora, and run apart from the others.
"""

from __future__ import annotations

import contextlib
import doctest
import re
from collections.abc import Iterator

from harness import SOURCE
from pages import Block
from sessions import CORPUS_PATH, Desk, steps_of
from usage import option_faults, unrun_script_faults


def needs_corpora(block: Block) -> bool:
    return block.language == "console" and CORPUS_PATH.search(block.text) is not None


def without_indents(code: str) -> str:
    return re.sub(r"^ +", "", code, flags=re.MULTILINE)


class Examples:
    """Later blocks see the files and the Python names of earlier ones."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._names: dict[str, object] = {"__name__": "__main__"}
        self._unused_files: set[str] = set()

    def faults(self, blocks: list[Block]) -> Iterator[str]:
        checks = {
            "console": self._session, "python": self._python, "c": self._source,
            "cpp": self._source, "sh": unrun_script_faults, "text": self._plain,
        }
        for block in blocks:
            check = checks.get(block.language)
            faults = check(block.text) if check else [f"the language is none of {list(checks)}"]
            yield from (f"line {block.line}: {fault}" for fault in faults)
        yield from (f"no command uses {name}" for name in sorted(self._unused_files))

    def _write(self, name: str, text: str) -> None:
        self._desk.write(name, text)
        self._unused_files.add(name)

    def _session(self, text: str) -> Iterator[str]:
        if not text.startswith("$ "):
            yield "a session begins with $"
        for step in steps_of(text):
            if name := self._desk.file_shown_by(step):
                self._write(name, step.shown)
            else:
                self._unused_files -= set(re.findall(r"[\w.-]+", step.command))
                yield from self._desk.faults_of(step)

    def _python(self, text: str) -> Iterator[str]:
        if not text.startswith(">>> "):
            yield "a Python session begins with >>>"
        test = doctest.DocTestParser().get_doctest(text, self._names, "the block", None, 0)
        report: list[str] = []
        with contextlib.chdir(self._desk.folder):
            doctest.DocTestRunner(verbose=False).run(test, out=report.append, clear_globs=False)
        self._names = test.globs
        yield from report

    def _source(self, text: str) -> Iterator[str]:
        named = re.match(r"/[*/] ([\w./-]+\.c(?:pp)?)\b.*\n", text)
        if not named:
            yield "the first line does not name a file"
        elif "/" not in named[1]:
            self._write(named[1], text)
        elif without_indents(text[named.end():]) not in without_indents(
                (SOURCE / named[1]).read_text(encoding="utf-8")):
            yield f"this is no excerpt of {named[1]}"

    @staticmethod
    def _plain(text: str) -> Iterator[str]:
        if re.search(r"^ *(\$ |>>> |\./|langdu [a-z]|meson |pip |cc )", text, re.MULTILINE):
            yield "plain text holds a command"


def unrun_faults(blocks: list[Block], spans: list[str]) -> Iterator[str]:
    """The options of the commands in the prose, and in sessions that may have to be skipped."""
    sessions = [step.command for block in blocks if needs_corpora(block)
                for step in steps_of(block.text)]
    for script in [*sessions, *spans]:
        yield from (f"{script}: {fault}" for fault in option_faults(script))
