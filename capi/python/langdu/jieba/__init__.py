"""jieba's common calls: write `from langdu import jieba` in place of `import jieba`."""

from __future__ import annotations

from typing import NoReturn

from .._dictionary import shared
from ..errors import UnsupportedError
from . import posseg
from ._tokenizer import Tokenizer

dt = Tokenizer()
dt._dictionary = shared
posseg.dt.tokenizer = dt

add_word = dt.add_word
cut = dt.cut
cut_for_search = dt.cut_for_search
del_word = dt.del_word
initialize = dt.initialize
lcut = dt.lcut
lcut_for_search = dt.lcut_for_search
load_userdict = dt.load_userdict
set_dictionary = dt.set_dictionary
suggest_freq = dt.suggest_freq
tokenize = dt.tokenize


def setLogLevel(log_level: int | str) -> None:
    """langdu logs nothing, at any level."""


def enable_parallel(processnum: int | None = None) -> NoReturn:
    raise UnsupportedError("there is no parallel mode; call langdu from several threads")


def disable_parallel() -> None:
    """It is never on."""


def enable_paddle() -> NoReturn:
    raise UnsupportedError("there is no Paddle mode")


__all__ = [
    "Tokenizer", "add_word", "cut", "cut_for_search", "del_word", "disable_parallel", "dt",
    "enable_paddle", "enable_parallel", "initialize", "lcut", "lcut_for_search", "load_userdict",
    "posseg", "setLogLevel", "set_dictionary", "suggest_freq", "tokenize",
]
