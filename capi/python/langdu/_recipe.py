"""All that it takes to open an engine again, in another process or on another machine."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple, Union

from ._files import contents_of, model_stamp, with_imports
from ._library import BUNDLE, Handle, c, encode_name, encode_text
from .errors import ArgumentError, Error, FileError, ModelError

FilePath = Union[str, "os.PathLike[str]"]


@dataclass(frozen=True)
class UserWord:
    """A row of a user lexicon."""

    text: str
    reading: str = ""  #: Pinyin, ARPAbet, or other text to say. Empty for the model's reading.
    tag: str = ""


class Option(NamedTuple):
    setter: str  #: The C function, after langdu_options_.
    value: str
    files: tuple[tuple[str, bytes], ...] = ()  #: By absolute path, if `value` is such a one.


def absolute(path: FilePath) -> str:
    encode_name(os.fsdecode(path))
    return os.path.abspath(os.fsdecode(path))


def file_option(setter: str, path: FilePath) -> Option:
    name = absolute(path)
    files = with_imports(name) if setter == "add_rules" else {name: contents_of(name)}
    return Option(setter, name, tuple(files.items()))


def lexicon_option(name: str, contents: bytes) -> Option:
    """A user lexicon that is no file. Messages call it by the name."""
    return Option("add_user_lexicon", name, ((name, contents),))


def words_option(words: Iterable[UserWord | str] | Mapping[str, str]) -> Option:
    if isinstance(words, Mapping):
        words = [UserWord(text, reading) for text, reading in words.items()]
    rows = ["word\treading\ttag"]
    for given in [words] if isinstance(words, str) else words:
        word = UserWord(given) if isinstance(given, str) else given
        fields = (word.text, word.reading, word.tag)
        if not word.text.strip() or not set("\t\r\n").isdisjoint("".join(fields)):
            raise ArgumentError(f"{word} is empty, or has a tab or a line break")
        rows.append("\t".join('"' + field.replace('"', '""') + '"' for field in fields))
    return lexicon_option("<user words>", encode_text("\n".join(rows)))


@dataclass(frozen=True)
class Recipe:
    """It holds the user's files, but only the path and the stamp of a model, which is large."""

    options: tuple[Option, ...]
    model: str = ""
    stamp: str = ""

    @staticmethod
    def of(options: Iterable[Option], model: FilePath | None = None) -> Recipe:
        model = model or os.environ.get("LANGDU_MODEL")
        if not model:
            return Recipe(tuple(options))
        return Recipe(tuple(options), absolute(model), model_stamp(absolute(model)))

    def on_this_machine(self) -> Recipe:
        """The same, with the path that its model has here."""
        if not self.model:
            return self
        for path in (self.model, os.environ.get("LANGDU_MODEL"), f"{BUNDLE}/langdu.image"):
            with suppress(FileError):
                if path and model_stamp(path) == self.stamp:
                    return replace(self, model=absolute(path))
        raise ModelError(
            f"the engine was made with the model {self.model}, which is missing or different "
            "here; copy it to that path, or to the one that LANGDU_MODEL names"
        )

    def open(self) -> Handle:
        if not any(option.files for option in self.options):
            return self._open_below("")
        with tempfile.TemporaryDirectory(prefix="langdu-") as root:
            try:
                return self._open_below(root)
            except Error as error:
                message = str(error)
                for index in range(len(self.options)):
                    message = message.replace(f"{root}/{index}/", "")
                raise type(error)(message) from None

    def _open_below(self, root: str) -> Handle:
        options = Handle(c.options_create, c.options_destroy)
        if self.model:
            c.options_set_model(options, encode_name(self.model))
        for index, (setter, value, files) in enumerate(self.options):
            folder = f"{root}/{index}/" if files else ""
            for name, contents in files:
                copy = Path(folder + name)
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(contents)
            getattr(c, "options_" + setter)(options, encode_name(folder + value))
        return Handle(c.engine_open, c.engine_close, options)
