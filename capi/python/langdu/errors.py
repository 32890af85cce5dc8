"""One exception for each status of the C API."""


class Error(Exception):
    """Any failure of langdu. The message names the cause and the place."""


class ArgumentError(Error, ValueError):
    """An unknown name, a number out of range, or an engine that has been closed."""


class InputError(Error, ValueError):
    """Malformed text, markup, user lexicon or rule file, or a token that a vocabulary lacks."""


class FileError(Error, OSError):
    """A file is missing, or cannot be read or written."""


class ModelError(Error):
    """An image or lexicon is cut off, damaged, foreign or too new."""


class LimitError(Error):
    """A stated limit was reached."""


class OutOfMemoryError(Error, MemoryError):
    """The library could not allocate memory."""


class InternalError(Error):
    """A fault in langdu itself."""


class UnsupportedError(Error, NotImplementedError):
    """A feature of jieba or pypinyin that langdu does not have."""
