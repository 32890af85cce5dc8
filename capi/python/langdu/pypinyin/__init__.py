"""pypinyin's common calls: write `from langdu.pypinyin import` for `from pypinyin import`."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import groupby
from typing import Union

from .._dictionary import shared
from ..errors import ArgumentError, InputError, UnsupportedError
from ._alignment import syllables_by_character
from ._styles import Style as Style
from ._styles import styled

NORMAL = STYLE_NORMAL = Style.NORMAL
TONE = STYLE_TONE = Style.TONE
TONE2 = STYLE_TONE2 = Style.TONE2
TONE3 = STYLE_TONE3 = Style.TONE3
INITIALS = STYLE_INITIALS = Style.INITIALS
FIRST_LETTER = STYLE_FIRST_LETTER = Style.FIRST_LETTER
FINALS = STYLE_FINALS = Style.FINALS
FINALS_TONE = STYLE_FINALS_TONE = Style.FINALS_TONE
FINALS_TONE2 = STYLE_FINALS_TONE2 = Style.FINALS_TONE2
FINALS_TONE3 = STYLE_FINALS_TONE3 = Style.FINALS_TONE3
BOPOMOFO = STYLE_BOPOMOFO = Style.BOPOMOFO
BOPOMOFO_FIRST = STYLE_BOPOMOFO_FIRST = Style.BOPOMOFO_FIRST

Replacement = Union[str, Sequence[str], Sequence[Sequence[str]], None]
Errors = Union[str, Callable[[str], Replacement]]


class PinyinNotFoundException(InputError):
    def __init__(self, chars: str):
        super().__init__(chars)
        self.chars = chars

    def __str__(self) -> str:
        return f"there is no pinyin for {self.chars!r}"


def _refuse(chars: str) -> None:
    raise PinyinNotFoundException(chars)


_HANDLERS: dict[str, Callable[[str], Replacement]] = {
    "default": lambda chars: chars,
    "ignore": lambda chars: None,
    "replace": lambda chars: "".join(f"{ord(char):x}" for char in chars),
    "exception": _refuse,
}


def pinyin(
    hans: str | Iterable[str], style: int = Style.TONE, heteronym: bool = False,
    errors: Errors = "default", strict: bool = True, v_to_u: bool = False,
    neutral_tone_with_five: bool = False, tone_sandhi: bool = False,
) -> list[list[str]]:
    """A list for each hanzi: its reading here and, with `heteronym`, its others.

    Each run of other text goes to `errors`: "default" keeps it, "ignore" drops it, "replace" gives
    its code points, "exception" raises, and a function returns what to put in its place.
    """
    handler = errors if callable(errors) else _HANDLERS.get(errors)
    if handler is None:
        raise ArgumentError(f"errors is a function or one of {', '.join(_HANDLERS)}, not {errors}")
    how = (_style_of(style), bool(strict), bool(v_to_u), bool(neutral_tone_with_five))
    items: list[list[str]] = []
    for text, syllable in _pieces(hans, tone_sandhi):
        if not syllable:
            items += [item if heteronym else item[:1] for item in _listed(handler(text))]
        elif heteronym:
            readings = (syllable, *shared.pool().hanzi_readings(text))
            written = dict.fromkeys(styled(reading, *how) for reading in readings)
            items.append([reading for reading in written if reading] or [""])
        else:
            items.append([styled(syllable, *how)])
    return items


def lazy_pinyin(
    hans: str | Iterable[str], style: int = Style.NORMAL, errors: Errors = "default",
    strict: bool = True, v_to_u: bool = False, neutral_tone_with_five: bool = False,
    tone_sandhi: bool = False,
) -> list[str]:
    """Like `pinyin`, with one string for each hanzi."""
    items = pinyin(hans, style, False, errors, strict, v_to_u, neutral_tone_with_five, tone_sandhi)
    return [reading for item in items for reading in item]


def slug(
    hans: str | Iterable[str], style: int = Style.NORMAL, heteronym: bool = False,
    separator: str = "-", errors: Errors = "default", strict: bool = True,
) -> str:
    items = pinyin(hans, style, heteronym, errors, strict)
    return separator.join(reading for item in items for reading in item)


def load_phrases_dict(
    phrases_dict: Mapping[str, Sequence[Sequence[str]]], style: str = "default"
) -> None:
    """As in {"桔子": [["jú"], ["zi"]]}. The first reading of each hanzi is used."""
    shared.add_readings([
        (phrase, " ".join(_for_lexicon(readings[0], style) for readings in syllables))
        for phrase, syllables in phrases_dict.items()
    ])


def load_single_dict(pinyin_dict: Mapping[int, str], style: str = "default") -> None:
    """As in {ord("桔"): "jú,jié"}. The first reading is used where the hanzi is a word alone."""
    load_phrases_dict(
        {chr(code): [readings.split(",")] for code, readings in pinyin_dict.items()}, style
    )


def _for_lexicon(syllable: str, style: str) -> str:
    if style not in ("default", "tone2"):
        raise ArgumentError(f"the style is default or tone2, not {style}")
    syllable = re.sub(r"(\d)(\D+)", r"\2\1", syllable.strip())
    return syllable + "5" if re.fullmatch("[a-zü]+", syllable) else syllable


def _style_of(style: int) -> Style:
    try:
        return Style(style)
    except ValueError:
        known = ", ".join(Style.__members__)
        raise UnsupportedError(f"there is no style {style!r}; there are {known}") from None


def _pieces(hans: str | Iterable[str], spoken: bool) -> Iterator[tuple[str, str]]:
    """Each hanzi with its syllable, and each run of other text with an empty one."""
    words = [hans] if isinstance(hans, (str, bytes)) else list(hans)
    # Nothing may stand between the words: a space would be read as a comma.
    syllables = iter(syllables_by_character(shared.pool(), "".join(words), spoken))
    for word in words:
        for is_read, run in groupby(zip(word, syllables), key=lambda pair: pair[1] != ""):
            yield from run if is_read else [("".join(char for char, _ in run), "")]


def _listed(replacement: Replacement) -> list[list[str]]:
    if not replacement:
        return []
    items = [replacement] if isinstance(replacement, str) else replacement
    return [[item] if isinstance(item, str) else list(item) for item in items]
