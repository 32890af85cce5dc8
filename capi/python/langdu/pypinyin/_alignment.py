"""Gives each hanzi of a text one syllable, and the rest of the text none."""

from __future__ import annotations

import re

from .._pool import Pool
from .._reader import Reader
from ..results import Layer

_HANZI = re.compile("[々〇\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\U00020000-\U0003ffff]")


def syllables_by_character(pool: Pool, text: str, spoken: bool) -> list[str]:
    """For each character its syllable, such as "lv4", or an empty string."""
    spans = pool.read(text, "none", Layer.SPOKEN if spoken else Layer.PINYIN, Reader.syllable_spans)
    found = [""] * len(text)
    erhua = [not span[4] for span in spans[1:]] + [False]
    for (begin, end, hanzi, syllable, said), is_host in zip(spans, erhua):
        if spoken and said:
            syllable = said[:-2] + said[-1] if is_host and said[-2] == "r" else said
        if end - begin == 1 and text[begin] == hanzi:
            found[begin] = syllable
        elif (place := _place_of(hanzi, text, range(begin, end), found)) is not None:
            found[place] = syllable
    # A rule or a user lexicon may have said something else in a hanzi's place.
    for place, syllable in enumerate(found):
        if not syllable and _HANZI.match(text, place):
            found[place] = next(iter(pool.hanzi_readings(text[place])), "")
    return found


def _place_of(hanzi: str, text: str, span: range, found: list[str]) -> int | None:
    """None for a syllable that was read from digits or symbols."""
    free = [place for place in span[:64] if not found[place] and _HANZI.match(text, place)]
    same = [place for place in free if text[place] == hanzi]
    is_variant = len(free) == 1 and (text[free[0]] == "々" or text[free[0]] >= "\uf900")
    return same[0] if same else free[0] if is_variant else None
