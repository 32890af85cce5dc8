"""Checks the examples that stand in a page's tables and prose."""

from __future__ import annotations

import re
import shlex
from collections.abc import Iterator

from pages import SPAN, Page, Table
from sessions import Desk, Step

HANZI_THEN_PINYIN = re.compile(r"(?<![^\s(])([一-鿿]+)((?: [a-z]+[1-5]\b)+)")
HANZI_THEN_IPA = re.compile(r"([一-鿿]+。?) ([a-zäŋ ]*[ɐ-˿][a-zäŋɐ-ͯ]*)")


def read(desk: Desk, options: str, texts: list[str]) -> list[str]:
    return desk.run(f"langdu read {options} -- {shlex.join(texts)}")[1].splitlines()


def choice_faults(desk: Desk, table: Table) -> Iterator[str]:
    """A table that begins | `--option` | for `TEXT` | shows what each choice prints."""
    header = re.match(r"`(--[\w-]+)` for `(.*?)`", " ".join(table.header))
    for choice, result, *_ in table.rows if header else []:
        if shown := SPAN.fullmatch(result):
            command = f"langdu read {header[1]} {SPAN.findall(choice)[0]} {shlex.quote(header[2])}"
            yield from desk.faults_of(Step(command, shown[1]))


def normalization_faults(desk: Desk, table: Table) -> Iterator[str]:
    """The column `said` lists the normalized form of each text in the column `written`."""
    for row in table.rows if {"written", "said"} <= set(table.header) else []:
        cells = dict(zip(table.header, row))
        said = ", ".join(read(desk, "--format normalized", SPAN.findall(cells["written"])))
        if said != cells["said"]:
            yield f"{cells['written']} is said {said}, but the page has {cells['said']}"


def pinyin_faults(desk: Desk, prose: str) -> Iterator[str]:
    """Several hanzi with pinyin straight after them are read so, here or in Taiwan."""
    pairs = [(hanzi, pinyin.strip()) for hanzi, pinyin in HANZI_THEN_PINYIN.findall(prose)
             if len(hanzi) > 1 and len(pinyin.split()) >= len(hanzi.removesuffix("儿"))]
    if not pairs:
        return
    ways = [read(desk, options, [hanzi for hanzi, _ in pairs])
            for options in ("-f spoken", "-f pinyin", "-f pinyin --region tw")]
    for (hanzi, pinyin), *readings in zip(pairs, *ways, strict=True):
        if pinyin not in readings:
            yield f"{hanzi} is read {readings[0]}, but the page has {pinyin}"


def ipa_faults(desk: Desk, prose: str) -> Iterator[str]:
    """IPA straight after hanzi is part of one of their variants, with or without its pitch."""
    for hanzi, ipa in HANZI_THEN_IPA.findall(prose):
        variants = read(desk, "-f ipa --variants 5", [hanzi])[0]
        if ipa not in variants and ipa not in re.sub("[˥-˩]", "", variants):
            yield f"{hanzi} is {variants}, but the page has {ipa}"


def reading_faults(desk: Desk, page: Page) -> Iterator[str]:
    for table in page.tables():
        yield from choice_faults(desk, table)
        yield from normalization_faults(desk, table)
    yield from pinyin_faults(desk, page.prose)
    yield from ipa_faults(desk, page.prose)
