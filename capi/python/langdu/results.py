"""What an engine returns. Offsets count characters: `text[item.begin:item.end]` is the source."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import IntEnum


class Layer(IntEnum):
    """How far to analyse. Each layer includes those before it; fields of later ones are empty."""

    WORDS = 10
    PINYIN = 20
    PROSODY = 30
    SPOKEN = 40
    IPA = 50


@dataclass(frozen=True)
class Syllable:
    """One that is read from digits or symbols has their span."""

    hanzi: str
    begin: int
    end: int
    pinyin: str  #: With its dictionary tone: "lao3".
    spoken: str  #: After sandhi: "lao2", "huar1". Empty for an erhua suffix.
    ipa: str
    ends_morpheme: bool
    break_level: int  #: After the syllable; a long number has breaks inside.
    decided_by: str  #: What gave it `pinyin`: "dictionary", "polyphone", "user" and so on.
    certainty: float  #: An estimate of the chance that `pinyin` is right.
    runner_up: str  #: The likeliest other reading, or empty.


@dataclass(frozen=True)
class Word:
    text: str
    begin: int
    end: int
    normalized: str
    pos: str  #: A PKU tag, such as "n" or "nr".
    source: str  #: "dictionary", "name", "number", "unknown" and so on.
    cost: float  #: Negative log probability, without context.
    break_level: int  #: After the word: 0 none, 1 prosodic word, up to 4 sentence.
    pause_ms: int  #: The length that markup gave to the break, or 0.
    english: str  #: ARPAbet for the word's Latin letters.
    syllables: tuple[Syllable, ...]


@dataclass(frozen=True)
class Mark:
    """An SSML <mark>."""

    name: str
    offset: int
    word: int  #: The index of the first word that ends after it.


@dataclass(frozen=True)
class Token:
    """The span is what it was read from, and is empty if nothing was written for it."""

    text: str
    begin: int
    end: int


@dataclass(frozen=True)
class VoiceInput:
    """A text as the engine's voice takes it."""

    line: str
    tokens: tuple[Token, ...]
    tones: tuple[int, ...]  #: One for each token.
    ids: tuple[int, ...]  #: Empty without a vocabulary.
    normalized: str
    word2ph: tuple[int, ...]  #: How many tokens each character of `normalized` has.
    omitted: tuple[Token, ...]  #: Text that the voice cannot say.


@dataclass(frozen=True)
class Utterance:
    text: str
    words: tuple[Word, ...]
    marks: tuple[Mark, ...]
    leading_pause_ms: int
    formats: Mapping[str, str] = field(hash=False)  #: Those that were asked for, by name.
    voice: VoiceInput | None  #: If the engine has a voice, from Layer.SPOKEN.

    @property
    def syllables(self) -> tuple[Syllable, ...]:
        return tuple(syllable for word in self.words for syllable in word.syllables)

    @property
    def unknown(self) -> tuple[Word, ...]:
        """The words that are kept, but could not be read."""
        return tuple(word for word in self.words if word.source == "unknown")


@dataclass(frozen=True)
class Alternative:
    cost: float
    utterance: Utterance


@dataclass(frozen=True)
class Sentence:
    """Add `offset` to an offset of the utterance to get its place in the stream."""

    offset: int
    utterance: Utterance
