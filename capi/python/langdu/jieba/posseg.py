"""jieba's words with tags: `import langdu.jieba.posseg as pseg`."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from ._tokenizer import Tokenizer, decoded, refuse_paddle


class pair(NamedTuple):
    word: str
    flag: str  #: A PKU tag; as in jieba, punctuation and spaces have "x".

    def __str__(self) -> str:
        return f"{self.word}/{self.flag}"


class POSTokenizer:
    def __init__(self, tokenizer: Tokenizer | None = None):
        self.tokenizer = tokenizer or Tokenizer()

    def lcut(self, sentence: str | bytes, HMM: bool = True, use_paddle: bool = False) -> list[pair]:
        refuse_paddle(use_paddle)
        return [pair(*tagged) for tagged in self.tokenizer._tagged(decoded(sentence), HMM)]

    def cut(
        self, sentence: str | bytes, HMM: bool = True, use_paddle: bool = False
    ) -> Iterator[pair]:
        return iter(self.lcut(sentence, HMM, use_paddle))


dt = POSTokenizer()
cut = dt.cut
lcut = dt.lcut
