"""As much of Markdown as the manual uses."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path

from harness import SOURCE

FENCED = re.compile(r"^```(.*)\n((?s:.*?))^```$", re.MULTILINE)
SPAN = re.compile(r"`([^`]+)`")
TABLE = re.compile(r"^(\|.*)\n\|[-:| ]+\n((?:\|.*\n)+)", re.MULTILINE)


@dataclass(frozen=True)
class Block:
    line: int
    language: str
    text: str


@dataclass(frozen=True)
class Table:
    header: list[str]
    rows: list[list[str]]


def cells_of(row: str) -> list[str]:
    return [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1]]


class Page:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.text = path.read_text(encoding="utf-8")
        self.prose = FENCED.sub("", self.text)

    def blocks(self) -> list[Block]:
        return [Block(self.text.count("\n", 0, found.start()) + 1, found[1], found[2])
                for found in FENCED.finditer(self.text)]

    def unfenced_code(self) -> list[str]:
        """The first line of each indented block, and any fence that is not a block's."""
        return re.findall(r"(?<=\n\n)(?: {4}|\t).*|^\s*(?:```|~~~).*", self.prose, re.MULTILINE)

    def spans(self) -> list[str]:
        return [" ".join(span.split()) for span in SPAN.findall(self.prose)]

    def tables(self) -> list[Table]:
        return [Table(cells_of(header), [cells_of(row) for row in rows.splitlines()])
                for header, rows in TABLE.findall(self.prose)]

    def anchors(self) -> set[str]:
        """As GitHub makes them from the headings."""
        headings = re.findall(r"^#+ (.*)", self.prose, re.MULTILINE)
        return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}

    def broken_links(self) -> list[str]:
        links = re.findall(r"\]\(([^)\s]+)\)", SPAN.sub("", self.prose))
        return [link for link in links if "://" not in link and not self._resolves(link)]

    def _resolves(self, link: str) -> bool:
        name, _, anchor = link.partition("#")
        target = self.path.parent / name if name else self.path
        return target.exists() and (not anchor or anchor in Page(target).anchors())


def manual() -> list[Page]:
    return [Page(path) for path in sorted([*SOURCE.glob("README*.md"), *SOURCE.glob("docs/*.md")])]
