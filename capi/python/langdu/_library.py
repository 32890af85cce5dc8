"""Loads the shared library, and turns its statuses into exceptions."""

from __future__ import annotations

import ctypes
import os
import weakref
from collections.abc import Callable
from itertools import count, takewhile
from types import SimpleNamespace
from typing import Any

from . import _abi
from .errors import ArgumentError, InputError, InternalError

SONAME = "liblangdu.so.0"
BUNDLE = os.path.join(os.path.dirname(os.path.abspath(__file__)), "lib")


def _raising(function: Callable[..., int]) -> Callable[..., None]:
    def call(*arguments: object) -> None:
        error = _abi.HANDLE()
        if status := function(*arguments, error):
            message = c.error_message(error).decode(errors="replace")
            c.error_destroy(error)
            raise _abi.ERRORS.get(status, InternalError)(message)

    return call


def _bind(path: str) -> SimpleNamespace:
    releasing_gil, holding_gil = ctypes.CDLL(path), ctypes.PyDLL(path)

    def declared(library: ctypes.CDLL, name: str, result: Any, arguments: list[Any]) -> Any:
        function = library["langdu_" + name]
        function.restype, function.argtypes = result, arguments
        return function

    functions = {name: declared(holding_gil, name, *types)
                 for name, types in _abi.INFALLIBLE.items()}
    error = ctypes.POINTER(_abi.HANDLE)
    for library, table in ((holding_gil, _abi.BRIEF), (releasing_gil, _abi.LENGTHY)):
        for name, arguments in table.items():
            functions[name] = _raising(declared(library, name, ctypes.c_int, [*arguments, error]))
    return SimpleNamespace(**functions)


def _load() -> SimpleNamespace:
    bundled = os.path.join(BUNDLE, SONAME)
    path = os.environ.get("LANGDU_LIBRARY") or (bundled if os.path.exists(bundled) else SONAME)
    try:
        return _bind(path)
    except (OSError, AttributeError) as error:
        raise ImportError(
            f"cannot use {path}: {error}. Install langdu's wheel, or set LANGDU_LIBRARY to the "
            f"{SONAME} of this release"
        ) from None


#: The C API, without the prefix langdu_ and the argument for the error.
c = _load()


class Handle:
    """An object of the library. It is destroyed once no call, in any thread, can be using it."""

    def __init__(self, create: Callable[..., None], destroy: Callable[..., None], *given: object):
        self._as_parameter_ = _abi.HANDLE()
        create(*given, self._as_parameter_)
        # Not at exit, when a daemon thread may still be inside the library.
        weakref.finalize(self, destroy, self._as_parameter_).atexit = False


def encode_text(text: str) -> bytes:
    if not isinstance(text, str):
        raise TypeError(f"the text must be a str, not {type(text).__name__}")
    try:
        return text.encode()
    except UnicodeEncodeError as error:
        raise InputError(f"the character at offset {error.start} is a lone surrogate") from None


def encode_name(name: str) -> bytes:
    """For an argument that C takes as a string, where a zero byte would cut it short."""
    encoded = os.fsencode(name)
    if b"\0" in encoded:
        raise ArgumentError(f"{name!r} has a null character")
    return encoded


def _names(name_at: Callable[[int], bytes]) -> tuple[str, ...]:
    return tuple(name.decode() for name in takewhile(bool, map(name_at, count())))


def library_version() -> str:
    return str(c.version().decode())


def voice_names() -> tuple[str, ...]:
    """The built-in voices, for `Engine(voice=...)`."""
    return _names(c.voice_name)


def format_names() -> tuple[str, ...]:
    """The formats, for `Engine.format`."""
    return _names(c.format_name)


def spell(syllable: str, notation: str) -> str:
    """A syllable such as "lv4" or "huar1" in "tone-marks" or "zhuyin"."""
    spelled = ctypes.create_string_buffer(_abi.SPELLING_SIZE)
    c.syllable_spell(encode_name(syllable), encode_name(notation), spelled)
    return spelled.value.decode()
