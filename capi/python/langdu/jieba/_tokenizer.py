"""jieba's Tokenizer."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from typing import IO, NoReturn

from .._abi import RANK_SEGMENTATIONS
from .._dictionary import Dictionary
from .._library import encode_text
from .._reader import Reader
from .._recipe import FilePath, file_option, lexicon_option
from ..errors import ArgumentError, InputError, UnsupportedError
from ..results import Layer

_SPACE = re.compile(r"\r\n|.", re.DOTALL)
_ANY_SPACE = re.compile(r"\s")
_LONGEST_WORD = 16


def decoded(text: str | bytes) -> str:
    if not isinstance(text, bytes):
        return text
    for encoding in ("utf-8", "gb18030"):
        try:
            return text.decode(encoding)
        except UnicodeDecodeError:
            pass
    raise InputError("the text is neither UTF-8 nor GBK")


def refuse_paddle(use_paddle: bool) -> None:
    if use_paddle:
        raise UnsupportedError("there is no Paddle mode; leave out use_paddle")


class Tokenizer:
    """A segmenter with user words of its own. HMM=False leaves out the guessing of new words."""

    def __init__(self, dictionary: FilePath | None = None):
        if dictionary is not None:
            self.set_dictionary(dictionary)
        self._dictionary = Dictionary()

    def initialize(self) -> None:
        self._dictionary.pool()

    def lcut(
        self, sentence: str | bytes, cut_all: bool = False, HMM: bool = True,
        use_paddle: bool = False,
    ) -> list[str]:
        """The words and, one by one, the spaces. With `cut_all`, every listed word besides."""
        refuse_paddle(use_paddle)
        text = decoded(sentence)
        if cut_all:
            return self._every_word(text)
        if not self._dictionary.splits and not _ANY_SPACE.search(text):
            pool = self._dictionary.pool(bool(HMM))
            words = pool.read(text, "none", Layer.WORDS, lambda read: read.format("words")).split()
            if "".join(words) == text:
                return words
        return [word for word, _ in self._tagged(text, HMM)]

    def cut(
        self, sentence: str | bytes, cut_all: bool = False, HMM: bool = True,
        use_paddle: bool = False,
    ) -> Iterator[str]:
        return iter(self.lcut(sentence, cut_all, HMM, use_paddle))

    def lcut_for_search(self, sentence: str | bytes, HMM: bool = True) -> list[str]:
        """The words, each after the listed words of two and three hanzi within it."""
        return [word for word, _, _ in self.tokenize(decoded(sentence), "search", HMM)]

    def cut_for_search(self, sentence: str | bytes, HMM: bool = True) -> Iterator[str]:
        return iter(self.lcut_for_search(sentence, HMM))

    def tokenize(
        self, unicode_sentence: str, mode: str = "default", HMM: bool = True
    ) -> Iterator[tuple[str, int, int]]:
        """Each word with its begin and end."""
        if mode not in ("default", "search"):
            raise ArgumentError(f"the mode is default or search, not {mode}")
        tokens, start = [], 0
        for word in self.lcut(unicode_sentence, HMM=HMM):
            for size in range(2, min(len(word), 4)) if mode == "search" else ():
                parts = ((word[at:at + size], start + at) for at in range(len(word) - size + 1))
                tokens += [(part, at, at + size) for part, at in parts if self._is_listed(part)]
            tokens.append((word, start, start + len(word)))
            start += len(word)
        return iter(tokens)

    def load_userdict(self, f: FilePath | IO[str] | IO[bytes]) -> None:
        """A path or an open file, in jieba's format or any other of langdu's user lexicons."""
        if isinstance(f, (str, os.PathLike)):
            self._dictionary.add_lexicon(file_option("add_user_lexicon", f))
        else:
            contents = f.read()
            data = contents if isinstance(contents, bytes) else encode_text(contents)
            self._dictionary.add_lexicon(lexicon_option("<user dictionary>", data))

    def add_word(self, word: str | bytes, freq: int | None = None, tag: str | None = None) -> None:
        """The word wins wherever it occurs, whatever `freq` is; but 0 deletes it."""
        if freq is not None and int(freq) == 0:
            self.del_word(word)
        else:
            self._dictionary.add_word(decoded(word), tag or "")

    def del_word(self, word: str | bytes) -> None:
        """Wherever the word would still be found, it is cut in the next best way."""
        text = decoded(word)
        self._dictionary.remove_word(text)
        cuts = self._dictionary.pool().read(text, "none", Layer.WORDS, lambda reader: [
            tuple(word.text for word in alternative.utterance.words)
            for alternative in reader.alternatives(RANK_SEGMENTATIONS, 2, Layer.WORDS, ())
        ])
        self._dictionary.splits[text] = next(
            (cut for cut in cuts if len(cut) > 1 and "".join(cut) == text), tuple(text)
        )

    def suggest_freq(self, segment: str | Sequence[str], tune: bool = False) -> None:
        """Keeps a word whole, or cuts it into the given parts. There is no frequency to return."""
        if not tune:
            raise UnsupportedError("there are no frequencies to suggest; pass tune=True")
        if isinstance(segment, str) or len(segment) == 1:
            self.add_word("".join(segment))
        else:
            self._dictionary.remove_word("".join(segment))
            self._dictionary.splits["".join(segment)] = tuple(segment)

    def set_dictionary(self, dictionary_path: FilePath) -> NoReturn:
        raise UnsupportedError(
            "the main dictionary is compiled into the model; use load_userdict, or LANGDU_MODEL"
        )

    def _is_listed(self, word: str) -> bool:
        return word not in self._dictionary.splits and self._dictionary.pool().has_word(word)

    def _tagged(self, text: str, guesses_words: bool) -> Iterator[tuple[str, str]]:
        pool = self._dictionary.pool(bool(guesses_words))
        done = 0
        for begin, end, tag in pool.read(text, "none", Layer.WORDS, Reader.word_spans):
            if begin > done:
                yield from ((space, "x") for space in _SPACE.findall(text, done, begin))
            if end > done:
                yield from self._parts(text[max(begin, done):end], tag)
                done = end
        yield from ((space, "x") for space in _SPACE.findall(text, done))

    def _parts(self, word: str, tag: str) -> Iterator[tuple[str, str]]:
        parts = self._dictionary.splits.get(word, ())
        if len(parts) < 2:
            yield word, "x" if tag == "w" else tag
            return
        for part in filter(None, parts):
            spans = self._dictionary.pool().read(part, "none", Layer.WORDS, Reader.word_spans)
            yield from self._parts(part, spans[-1][2] if spans else "x")

    def _every_word(self, text: str) -> list[str]:
        ends: list[set[int]] = [set() for _ in text]
        for _, begin, end in self.tokenize(text, HMM=False):
            ends[begin].add(end)
        words, covered = [], 0
        for begin, chosen in enumerate(ends):
            reach = range(begin + 2, min(begin + _LONGEST_WORD, len(text)) + 1)
            chosen.update(end for end in reach if self._is_listed(text[begin:end]))
            longer = sorted(chosen - {begin + 1})
            for end in longer or ([begin + 1] if begin >= covered else []):
                words.append(text[begin:end])
                covered = max(covered, end)
        return words
