"""An open engine and its idle readers."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeVar

from ._library import c, encode_text
from ._reader import Reader
from ._recipe import Recipe
from .results import Layer

Result = TypeVar("Result")

# A reader keeps the memory of its longest text, so one that has read more is not kept.
_MOST_BYTES_KEPT = 1 << 20


class Pool:
    """Safe from any number of threads. It takes no lock, so a fork cannot leave one held."""

    def __init__(self, recipe: Recipe):
        self.recipe = recipe
        self._engine = recipe.open()
        self._has_voice = any(option.setter == "set_voice" for option in recipe.options)
        self._idle: list[Reader] = []

    def has_word(self, word: str) -> bool:
        data = encode_text(word)
        return bool(c.engine_has_word(self._engine, data, len(data)))

    def new_reader(self) -> Reader:
        return Reader(self._engine, self._has_voice)

    def read(
        self, text: str, markup: str, layer: Layer, copy: Callable[[Reader], Result]
    ) -> Result:
        """Reads the text with a reader that nobody else has until `copy` has returned."""
        try:
            reader = self._idle.pop()
        except IndexError:
            reader = self.new_reader()
        try:
            reader.read(text, markup, layer)
            return copy(reader)
        finally:
            if len(reader.data) <= _MOST_BYTES_KEPT:
                self._idle.append(reader)

    def hanzi_readings(self, hanzi: str) -> tuple[str, ...]:
        return self.read("", "none", Layer.WORDS, lambda reader: reader.hanzi_readings(hanzi))
