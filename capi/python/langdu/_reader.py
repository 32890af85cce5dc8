"""A reader of the C API, which copies its borrowed results into dataclasses."""

from __future__ import annotations

import ctypes
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import accumulate

from . import _abi
from ._library import Handle, c, encode_name, encode_text
from .errors import ArgumentError
from .results import Alternative, Layer, Mark, Syllable, Token, Utterance, VoiceInput, Word

#: For bytes.translate: 1 at a byte of UTF-8 that begins a character, else 0.
BEGINS_CHARACTER = bytes(not 0x80 <= byte < 0xC0 for byte in range(256))


def checked_layer(layer: Layer) -> Layer:
    if not isinstance(layer, Layer):
        raise TypeError(f"the layer must be a langdu.Layer, not {layer!r}")
    return layer


class Reader:
    """For one thread at a time."""

    def __init__(self, engine: Handle, has_voice: bool):
        self.handle = Handle(c.reader_create, c.reader_destroy, engine)
        self.data = b""  #: The text that it has read.
        self._has_voice = has_voice
        self._markup = "markdown"

    def set_markup(self, markup: str) -> None:
        if markup != self._markup:
            c.reader_set_markup(self.handle, encode_name(markup))
            self._markup = markup

    def read(self, text: str, markup: str, layer: Layer) -> None:
        self.set_markup(markup)
        self.data = encode_text(text)
        c.reader_read(self.handle, self.data, len(self.data), checked_layer(layer))

    def format(self, name: str) -> str:
        return self._output(c.reader_format, encode_name(name))

    def lattice(self, name: str) -> str:
        return self._output(c.reader_lattice, encode_name(name))

    def hanzi_readings(self, hanzi: str) -> tuple[str, ...]:
        data = encode_text(hanzi)
        return tuple(self._output(c.reader_hanzi_readings, data, len(data)).split())

    def utterance(self, layer: Layer, formats: Iterable[str]) -> Utterance:
        if isinstance(formats, str):
            formats = [formats]
        places = self._places()
        return Utterance(
            text=self.data.decode(),
            words=tuple(self._words(places)),
            marks=tuple(self._marks(places)),
            leading_pause_ms=c.reader_leading_pause(self.handle),
            formats={name: self.format(name) for name in formats},
            voice=self.voice_input() if self._has_voice and layer >= Layer.SPOKEN else None,
        )

    def alternatives(
        self, ranking: int, most: int, layer: Layer, formats: Sequence[str]
    ) -> Iterator[Alternative]:
        # ctypes would wrap any other number around.
        if ctypes.c_size_t(most).value != most:
            raise ArgumentError(f"there cannot be {most} alternatives")
        count, cost = ctypes.c_size_t(), ctypes.c_double()
        c.reader_rank(self.handle, ranking, most, count)
        for index in range(count.value):
            c.reader_select(self.handle, index, cost)
            yield Alternative(cost.value, self.utterance(layer, formats))

    def voice_input(self) -> VoiceInput:
        raw, places = _abi.VoiceInput(), self._places()
        c.reader_tokenize(self.handle, raw)
        return VoiceInput(
            line=str(raw.line),
            tokens=tuple(self._tokens(c.reader_get_token, raw.token_count, places)),
            tones=tuple(raw.tones[:raw.token_count]),
            ids=tuple(raw.ids[:raw.id_count]),
            normalized=str(raw.normalized),
            word2ph=tuple(raw.word2ph[:raw.word2ph_count]),
            omitted=tuple(self._tokens(c.reader_get_omitted, raw.omitted_count, places)),
        )

    def word_spans(self) -> list[tuple[int, int, str]]:
        """Each word's begin, end and tag, for a fraction of the cost of `utterance`."""
        raw, places, spans = _abi.Word(), self._places(), []
        for index in range(c.reader_word_count(self.handle)):
            c.reader_get_word(self.handle, index, raw)
            spans.append((places[raw.begin], places[raw.end], raw.pos.decode()))
        return spans

    def syllable_spans(self) -> list[tuple[int, int, str, str, str]]:
        """Each syllable's begin, end, hanzi, pinyin and spoken form, likewise."""
        raw, places, spans = _abi.Syllable(), self._places(), []
        for index in range(c.reader_syllable_count(self.handle)):
            c.reader_get_syllable(self.handle, index, raw)
            spans.append((places[raw.begin], places[raw.end], raw.hanzi.decode(),
                          raw.pinyin.decode(), raw.spoken.decode()))
        return spans

    def _places(self) -> list[int]:
        """The offset in characters for each offset in bytes."""
        return list(accumulate(self.data.translate(BEGINS_CHARACTER), initial=0))

    def _output(self, function: Callable[..., None], *arguments: object) -> str:
        output = _abi.Text()
        function(self.handle, *arguments, output)
        return str(output)

    def _words(self, places: list[int]) -> Iterator[Word]:
        raw, syllables = _abi.Word(), tuple(self._syllables(places))
        for index in range(c.reader_word_count(self.handle)):
            c.reader_get_word(self.handle, index, raw)
            yield Word(
                str(raw.text), places[raw.begin], places[raw.end], str(raw.normalized),
                raw.pos.decode(), raw.source.decode(), raw.cost, raw.break_level, raw.pause_ms,
                str(raw.english),
                syllables[raw.first_syllable:raw.first_syllable + raw.syllable_count],
            )

    def _syllables(self, places: list[int]) -> Iterator[Syllable]:
        raw = _abi.Syllable()
        for index in range(c.reader_syllable_count(self.handle)):
            c.reader_get_syllable(self.handle, index, raw)
            yield Syllable(
                raw.hanzi.decode(), places[raw.begin], places[raw.end], raw.pinyin.decode(),
                raw.spoken.decode(), str(raw.ipa), bool(raw.ends_morpheme), raw.break_level,
                raw.decided_by.decode(), raw.certainty, raw.runner_up.decode(),
            )

    def _marks(self, places: list[int]) -> Iterator[Mark]:
        raw = _abi.Mark()
        for index in range(c.reader_mark_count(self.handle)):
            c.reader_get_mark(self.handle, index, raw)
            yield Mark(str(raw.name), places[raw.offset], raw.word)

    def _tokens(self, get: Callable[..., None], count: int, places: list[int]) -> Iterator[Token]:
        raw = _abi.Token()
        for index in range(count):
            get(self.handle, index, raw)
            yield Token(str(raw.text), places[raw.begin], places[raw.end])
