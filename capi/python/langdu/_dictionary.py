"""The changeable dictionary behind the functions that are shaped like jieba's and pypinyin's."""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from dataclasses import replace

from ._library import encode_text
from ._pool import Pool
from ._recipe import Option, Recipe, UserWord, words_option

_GUESSERS = tuple(Option("disable", name) for name in ("morphology", "names", "transliteration"))


class _Changing:
    """One lock for the changes to all dictionaries. The child of a fork gets a new one."""

    lock = threading.RLock()


os.register_at_fork(after_in_child=lambda: setattr(_Changing, "lock", threading.RLock()))


class Dictionary:
    """Engines are immutable, so it opens another at the first use after a change."""

    def __init__(self) -> None:
        self.splits: dict[str, tuple[str, ...]] = {}  #: Words that are not to stay whole.
        self._lexicons: tuple[Option, ...] = ()
        self._words: dict[str, UserWord] = {}
        self._pools: dict[bool, Pool] = {}

    def __getstate__(self) -> dict[str, object]:
        return {**vars(self), "_pools": {}}

    def pool(self, guesses_words: bool = True) -> Pool:
        if (pool := self._pools.get(guesses_words)) is None:
            with _Changing.lock:
                pool = self._pools.get(guesses_words)
                pool = pool or _open(self._lexicons, self._words, guesses_words)
                self._pools[guesses_words] = pool
        return pool

    def add_lexicon(self, lexicon: Option) -> None:
        """Opens the engine at once, so that a malformed lexicon is refused and changes nothing."""
        with _Changing.lock:
            lexicons = (*self._lexicons, lexicon)
            self._pools = {True: _open(lexicons, self._words, True)}
            self._lexicons = lexicons

    def add_readings(self, readings: Iterable[tuple[str, str]]) -> None:
        """Likewise."""
        with _Changing.lock:
            words = dict(self._words)
            for text, reading in readings:
                words[text] = replace(words.get(text, UserWord(text)), reading=reading)
            self._pools = {True: _open(self._lexicons, words, True)}
            self._words = words

    def add_word(self, text: str, tag: str) -> None:
        """Takes constant time, as programs add words by the thousand."""
        with _Changing.lock:
            word = self._words.get(text, UserWord(text))
            word = replace(word, tag=tag or word.tag)
            words_option([word])  # It refuses what no lexicon can hold.
            self._words[text] = word
            self.splits.pop(text, None)
            self._pools = {}

    def remove_word(self, text: str) -> None:
        encode_text(text)
        with _Changing.lock:
            if self._words.pop(text, None):
                self._pools = {}


def _open(lexicons: tuple[Option, ...], words: dict[str, UserWord], guesses_words: bool) -> Pool:
    added = [words_option(words.values())] if words else []
    return Pool(Recipe.of([*lexicons, *added, *(() if guesses_words else _GUESSERS)]))


#: The one that the modules' own functions use.
shared = Dictionary()
