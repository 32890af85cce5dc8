"""langdu.h in ctypes. A test holds the two together."""

from __future__ import annotations

from ctypes import (
    POINTER, Structure, c_char, c_char_p, c_double, c_int, c_int64, c_size_t, c_uint64, c_void_p,
    sizeof, string_at,
)
from typing import Any

from . import errors

RANK_SEGMENTATIONS = 1
RANK_PRONUNCIATIONS = 2
SPELLING_SIZE = 24

ERRORS: dict[int, type[errors.Error]] = {
    1: errors.ArgumentError,
    2: errors.InputError,
    3: errors.FileError,
    4: errors.ModelError,
    5: errors.LimitError,
    6: errors.OutOfMemoryError,
    7: errors.InternalError,
}


class Text(Structure):
    _fields_ = [("data", c_void_p), ("length", c_size_t)]

    def __bytes__(self) -> bytes:
        return string_at(self.data, self.length) if self.length else b""

    def __str__(self) -> str:
        return bytes(self).decode()


class Sized(Structure):
    def __init__(self) -> None:
        super().__init__(size=sizeof(self))


class Word(Sized):
    _fields_ = [
        ("size", c_size_t), ("begin", c_size_t), ("end", c_size_t), ("text", Text),
        ("normalized", Text), ("pos", c_char_p), ("source", c_char_p), ("cost", c_double),
        ("break_level", c_int), ("first_syllable", c_size_t), ("syllable_count", c_size_t),
        ("english", Text), ("pause_ms", c_size_t),
    ]


class Syllable(Sized):
    _fields_ = [
        ("size", c_size_t), ("begin", c_size_t), ("end", c_size_t), ("hanzi", c_char * 8),
        ("pinyin", c_char * 12), ("spoken", c_char * 12), ("ends_morpheme", c_int),
        ("break_level", c_int), ("ipa", Text), ("decided_by", c_char_p), ("certainty", c_double),
        ("runner_up", c_char * 16),
    ]


class Mark(Sized):
    _fields_ = [("size", c_size_t), ("name", Text), ("offset", c_size_t), ("word", c_size_t)]


class Token(Sized):
    _fields_ = [("size", c_size_t), ("begin", c_size_t), ("end", c_size_t), ("text", Text)]


class VoiceInput(Sized):
    _fields_ = [
        ("size", c_size_t), ("line", Text), ("token_count", c_size_t), ("tones", POINTER(c_int64)),
        ("ids", POINTER(c_int64)), ("id_count", c_size_t), ("normalized", Text),
        ("word2ph", POINTER(c_int64)), ("word2ph_count", c_size_t), ("omitted_count", c_size_t),
    ]


HANDLE = c_void_p

# Name: the result and the arguments.
INFALLIBLE: dict[str, tuple[Any, list[Any]]] = {
    "version": (c_char_p, []),
    "voice_name": (c_char_p, [c_size_t]),
    "format_name": (c_char_p, [c_size_t]),
    "error_message": (c_char_p, [HANDLE]),
    "error_destroy": (None, [HANDLE]),
    "options_destroy": (None, [HANDLE]),
    "engine_close": (None, [HANDLE]),
    "engine_has_word": (c_int, [HANDLE, c_char_p, c_size_t]),
    "reader_destroy": (None, [HANDLE]),
    "reader_word_count": (c_size_t, [HANDLE]),
    "reader_syllable_count": (c_size_t, [HANDLE]),
    "reader_unknown_count": (c_size_t, [HANDLE]),
    "reader_mark_count": (c_size_t, [HANDLE]),
    "reader_leading_pause": (c_size_t, [HANDLE]),
}

# Name: the arguments before the error. These are over before the GIL could be handed on.
BRIEF: dict[str, list[Any]] = {
    "options_create": [POINTER(HANDLE)],
    "options_set_model": [HANDLE, c_char_p],
    "options_set_region": [HANDLE, c_char_p],
    "options_set_latin": [HANDLE, c_char_p],
    "options_disable": [HANDLE, c_char_p],
    "options_set_standard": [HANDLE, c_char_p],
    "options_add_user_lexicon": [HANDLE, c_char_p],
    "options_set_encoding": [HANDLE, c_char_p],
    "options_add_rules": [HANDLE, c_char_p],
    "options_set_voice": [HANDLE, c_char_p],
    "options_set_vocabulary": [HANDLE, c_char_p],
    "reader_create": [HANDLE, POINTER(HANDLE)],
    "reader_set_markup": [HANDLE, c_char_p],
    "reader_get_word": [HANDLE, c_size_t, POINTER(Word)],
    "reader_get_syllable": [HANDLE, c_size_t, POINTER(Syllable)],
    "reader_get_mark": [HANDLE, c_size_t, POINTER(Mark)],
    "reader_get_token": [HANDLE, c_size_t, POINTER(Token)],
    "reader_get_omitted": [HANDLE, c_size_t, POINTER(Token)],
    "reader_hanzi_readings": [HANDLE, c_char_p, c_size_t, POINTER(Text)],
    "reader_feed": [HANDLE, c_char_p, c_size_t],
    "reader_finish": [HANDLE],
    "syllable_spell": [c_char_p, c_char_p, c_char_p],
}

# The same for those that do the work. They run without the GIL.
LENGTHY: dict[str, list[Any]] = {
    "engine_open": [HANDLE, POINTER(HANDLE)],
    "reader_read": [HANDLE, c_char_p, c_size_t, c_int],
    "reader_format": [HANDLE, c_char_p, POINTER(Text)],
    "reader_tokenize": [HANDLE, POINTER(VoiceInput)],
    "reader_next": [HANDLE, c_int, POINTER(Text), POINTER(c_uint64)],
    "reader_rank": [HANDLE, c_int, c_size_t, POINTER(c_size_t)],
    "reader_select": [HANDLE, c_size_t, POINTER(c_double)],
    "reader_lattice": [HANDLE, c_char_p, POINTER(Text)],
}
