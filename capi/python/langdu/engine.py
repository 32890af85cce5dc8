"""The engine: a model, and the options to read with."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

from . import _abi
from ._library import library_version, voice_names
from ._pool import Pool
from ._reader import Reader
from ._recipe import FilePath, Option, Recipe, UserWord, file_option, words_option
from .errors import ArgumentError, ModelError
from .results import Alternative, Layer, Sentence, Utterance, VoiceInput
from .stream import Stream

_PICKLE_VERSION = 1

# A worker gets the same engine with every task, and should open it once.
_received_pool = lru_cache(maxsize=4)(Pool)


def _each(values: FilePath | Iterable[FilePath]) -> list[str]:
    several = [values] if isinstance(values, (str, os.PathLike)) else values
    return [os.fsdecode(value) for value in several]


class Engine:
    """Immutable: threads may share it, it works after a fork, and it can be pickled.

    `markup` is what a text may hold: "markdown" (plain text, with Markdown's marks silent), "none",
    "inline" or "ssml". `formats` names the formats that each utterance is to carry.
    """

    def __init__(
        self,
        model: FilePath | None = None,
        *,
        region: str = "cn",
        latin: str | None = None,
        without: str | Iterable[str] = (),
        standard: FilePath | None = None,
        user_lexicons: FilePath | Iterable[FilePath] = (),
        user_words: Iterable[UserWord | str] | Mapping[str, str] = (),
        encoding: str | None = None,
        rules: FilePath | Iterable[FilePath] = (),
        voice: FilePath | None = None,
        vocabulary: FilePath | None = None,
    ):
        """The options are those of `langdu read`. `user_words` win over `user_lexicons`."""
        names = {"set_region": region, "set_latin": latin, "set_encoding": encoding}
        files = {"set_standard": standard, "set_vocabulary": vocabulary}
        if isinstance(voice, str) and (voice in voice_names() or not os.path.exists(voice)):
            names["set_voice"] = voice
        else:
            files["set_voice"] = voice
        options = [Option(setter, name) for setter, name in names.items() if name is not None]
        options += [file_option(setter, path) for setter, path in files.items() if path is not None]
        options += [Option("disable", submodel) for submodel in _each(without)]
        options += [file_option("add_rules", path) for path in _each(rules)]
        options += [file_option("add_user_lexicon", path) for path in _each(user_lexicons)]
        if user_words:
            options.append(words_option(user_words))
        self._open_pool: Pool | None = Pool(Recipe.of(options, model))

    def read(
        self, text: str, *, markup: str = "markdown", layer: Layer = Layer.IPA,
        formats: Sequence[str] = (),
    ) -> Utterance:
        """The text's words and syllables. A lower layer is faster."""
        return self._pool.read(text, markup, layer, lambda reader: reader.utterance(layer, formats))

    def format(self, text: str, name: str = "spoken", *, markup: str = "markdown") -> str:
        """The text as `langdu read --format NAME` prints it. This is the fastest call."""
        return self._pool.read(text, markup, Layer.WORDS, lambda reader: reader.format(name))

    def tokenize(self, text: str, *, markup: str = "markdown") -> VoiceInput:
        """The tokens, and with a vocabulary the ids, that the engine's voice takes."""
        return self._pool.read(text, markup, Layer.SPOKEN, Reader.voice_input)

    def segmentations(
        self, text: str, most: int, *, markup: str = "markdown", layer: Layer = Layer.IPA,
        formats: Sequence[str] = (),
    ) -> list[Alternative]:
        """The cheapest cuts of the text into words, the best first."""
        return self._pool.read(text, markup, layer, lambda reader: list(
            reader.alternatives(_abi.RANK_SEGMENTATIONS, most, layer, formats)
        ))

    def pronunciations(
        self, text: str, most: int, *, markup: str = "markdown", formats: Sequence[str] = ()
    ) -> list[Alternative]:
        """The likeliest narrow pronunciations of the text's words, the best first."""
        return self._pool.read(text, markup, Layer.IPA, lambda reader: list(
            reader.alternatives(_abi.RANK_PRONUNCIATIONS, most, Layer.IPA, formats)
        ))

    def lattice(self, text: str, name: str = "att", *, markup: str = "markdown") -> str:
        """Every word that the segmenter weighs, as "att" text or "dot" for Graphviz."""
        return self._pool.read(text, markup, Layer.WORDS, lambda reader: reader.lattice(name))

    def stream(
        self, *, markup: str = "markdown", layer: Layer = Layer.IPA, formats: Sequence[str] = ()
    ) -> Stream:
        return Stream(self._pool.new_reader(), markup, layer, formats)

    def sentences(
        self, pieces: Iterable[str | bytes], *, markup: str = "markdown", layer: Layer = Layer.IPA,
        formats: Sequence[str] = (),
    ) -> Iterator[Sentence]:
        """Each sentence, as soon as the pieces have completed it."""
        stream = self.stream(markup=markup, layer=layer, formats=formats)
        for piece in [pieces] if isinstance(pieces, (str, bytes)) else pieces:
            stream.feed(piece)
            yield from stream
        stream.finish()
        yield from stream

    def has_word(self, word: str) -> bool:
        """Whether the model's dictionary lists the word, in either script."""
        return self._pool.has_word(word)

    def hanzi_readings(self, hanzi: str) -> tuple[str, ...]:
        """The readings that the model lists for one hanzi, the commonest first."""
        return self._pool.hanzi_readings(hanzi)

    def close(self) -> None:
        """Lets go of the model, as deleting the engine would. Calls under way still finish."""
        self._open_pool = None

    def __enter__(self) -> Engine:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def _pool(self) -> Pool:
        if (pool := self._open_pool) is None:
            raise ArgumentError("the engine is closed")
        return pool

    def __getstate__(self) -> tuple[object, ...]:
        # Built-in types only, so that the stored form does not depend on our private classes.
        recipe = self._pool.recipe
        options = tuple(tuple(option) for option in recipe.options)
        return _PICKLE_VERSION, library_version(), options, recipe.model, recipe.stamp

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        if state[0] != _PICKLE_VERSION:
            raise ModelError(f"the engine was pickled in format {state[0]}; use a newer langdu")
        _, release, options, model, stamp = state
        if release != library_version():
            warnings.warn(
                f"the engine was made by langdu {release}, and this is {library_version()}; "
                "their readings may differ", RuntimeWarning,
            )
        recipe = Recipe(tuple(Option(*option) for option in options), model, stamp)
        self._open_pool = _received_pool(recipe.on_this_machine())
