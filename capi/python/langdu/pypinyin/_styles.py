"""Writes a syllable such as "lv4" by pypinyin's conventions."""

from __future__ import annotations

import re
import unicodedata
from enum import IntEnum
from functools import lru_cache

from .._library import spell


class Style(IntEnum):
    """For 中 zhong1. The values are pypinyin's."""

    NORMAL = 0  #: zhong
    TONE = 1  #: zhōng
    TONE2 = 2  #: zho1ng
    TONE3 = 8  #: zhong1
    INITIALS = 3  #: zh
    FIRST_LETTER = 4  #: z
    FINALS = 5  #: ong
    FINALS_TONE = 6  #: ōng
    FINALS_TONE2 = 7  #: o1ng
    FINALS_TONE3 = 9  #: ong1
    BOPOMOFO = 10  #: ㄓㄨㄥ
    BOPOMOFO_FIRST = 11  #: ㄓ


_FINAL_STYLES = {
    Style.FINALS: Style.NORMAL,
    Style.FINALS_TONE: Style.TONE,
    Style.FINALS_TONE2: Style.TONE2,
    Style.FINALS_TONE3: Style.TONE3,
}

# The spelling rules of Hanyu Pinyin, undone.
_FULL_SPELLINGS = [
    ("^yo$", "o"), ("^yu", "v"), ("^yi?", "i"), ("^wu?", "u"), ("(?<=[jqx])u", "v"),
    ("iu$", "iou"), ("ui$", "uei"), ("un$", "uen"),
]
_BEARS_TONE = [re.compile(letter) for letter in ("a", "[oe]", "[iuv](?![iuv])", "[nm]", "$")]
_TONE_MARKS = {"1": "\u0304", "2": "\u0301", "3": "\u030c", "4": "\u0300", "5": ""}


def _initial(letters: str, strict: bool) -> str:
    match = re.match("[zcs]h|[bpmfdtnlgkhjqxrzcs]" + ("" if strict else "|[yw]"), letters)
    return match[0] if match else ""


def _final(letters: str, strict: bool) -> str:
    if not strict:
        return letters[len(_initial(letters, strict)):] or letters
    for spelled, full in _FULL_SPELLINGS:
        letters = re.sub(spelled, full, letters)
    final = letters[len(_initial(letters, strict)):]
    return final if re.search("[aeiouv]", final) else ""


def _with_tone(letters: str, tone: str, style: Style, neutral_as_five: bool) -> str:
    if style == Style.NORMAL or not letters:
        return letters
    after = next(match.end() for bearer in _BEARS_TONE if (match := bearer.search(letters)))
    if style == Style.TONE:
        marked = letters[:after] + _TONE_MARKS[tone] + letters[after:]
        return unicodedata.normalize("NFC", marked.replace("v", "ü"))
    digit = tone if tone != "5" or neutral_as_five else ""
    return letters[:after] + digit + letters[after:] if style == Style.TONE2 else letters + digit


@lru_cache(maxsize=None)
def styled(syllable: str, style: Style, strict: bool, v_to_u: bool, neutral_as_five: bool) -> str:
    letters, tone = syllable[:-1], syllable[-1]
    if style in (Style.BOPOMOFO, Style.BOPOMOFO_FIRST):
        zhuyin = spell(syllable, "zhuyin").replace("˙", "") + ("˙" if tone == "5" else "")
        return zhuyin if style == Style.BOPOMOFO else zhuyin[0]
    if style == Style.INITIALS:
        return _initial(letters, strict)
    if style == Style.FIRST_LETTER:
        return letters[0]
    if style in _FINAL_STYLES:
        letters, style = _final(letters, strict), _FINAL_STYLES[style]
    written = _with_tone(letters, tone, style, neutral_as_five)
    return written.replace("v", "ü") if v_to_u else written
