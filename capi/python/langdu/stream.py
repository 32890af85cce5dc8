"""Text that arrives in pieces."""

from __future__ import annotations

import ctypes
from collections.abc import Iterator, Sequence

from . import _abi
from ._library import c, encode_text
from ._reader import BEGINS_CHARACTER, Reader, checked_layer
from .results import Layer, Sentence


class Stream:
    """Made by `Engine.stream`, for one thread at a time.

    Feed it pieces of any size. Iterating gives the sentences that are complete so far. One that
    cannot be read raises an error, and iterating again goes on after it.
    """

    def __init__(self, reader: Reader, markup: str, layer: Layer, formats: Sequence[str]):
        reader.set_markup(markup)
        self._reader, self._layer, self._formats = reader, checked_layer(layer), formats
        self._begin()

    def _begin(self) -> None:
        self._is_finished = False
        self._uncounted = bytearray()  # All that follows the start of the last sentence.
        self._bytes_before = self._characters_before = 0

    def feed(self, piece: str | bytes) -> None:
        """Bytes are UTF-8, and may end within a character. After `finish`, begins a new stream."""
        data = encode_text(piece) if isinstance(piece, str) else memoryview(piece).tobytes()
        if self._is_finished:
            self._begin()
        c.reader_feed(self._reader.handle, data, len(data))
        self._uncounted += data

    def finish(self) -> None:
        """Says that no more will come, so that iterating gives the rest."""
        c.reader_finish(self._reader.handle)
        self._is_finished = True

    def __iter__(self) -> Iterator[Sentence]:
        text, offset = _abi.Text(), ctypes.c_uint64()
        while True:
            c.reader_next(self._reader.handle, self._layer, text, offset)
            if text.length == 0:
                return
            self._reader.data = bytes(text)
            yield Sentence(
                self._count_up_to(offset.value), self._reader.utterance(self._layer, self._formats)
            )

    def _count_up_to(self, offset: int) -> int:
        passed = offset - self._bytes_before
        self._characters_before += self._uncounted[:passed].translate(BEGINS_CHARACTER).count(1)
        self._bytes_before = offset
        del self._uncounted[:passed]
        return self._characters_before
