"""The text front end of a Mandarin speech synthesizer.

>>> import langdu
>>> langdu.Engine().format("小老鼠有2个女儿。", "spoken")
'xiao3 lao2 shu3 you2 liang3 ge5 nv3 er2 。'
>>> langdu.lazy_pinyin("银行行长")
['yin', 'hang', 'hang', 'zhang']
"""

from ._library import format_names, library_version, spell, voice_names
from ._recipe import UserWord
from .engine import Engine
from .errors import (
    ArgumentError, Error, FileError, InputError, InternalError, LimitError, ModelError,
    OutOfMemoryError, UnsupportedError,
)
from .jieba import add_word, cut, cut_for_search, lcut, lcut_for_search, load_userdict
from .pypinyin import Style, lazy_pinyin, load_phrases_dict, load_single_dict, pinyin, slug
from .results import (
    Alternative, Layer, Mark, Sentence, Syllable, Token, Utterance, VoiceInput, Word,
)
from .stream import Stream

__version__ = library_version()

__all__ = [
    "Engine", "Layer", "Stream", "UserWord", "format_names", "spell", "voice_names",
    "Alternative", "Mark", "Sentence", "Syllable", "Token", "Utterance", "VoiceInput", "Word",
    "ArgumentError", "Error", "FileError", "InputError", "InternalError", "LimitError",
    "ModelError", "OutOfMemoryError", "UnsupportedError",
    "add_word", "cut", "cut_for_search", "lcut", "lcut_for_search", "load_userdict",
    "Style", "lazy_pinyin", "load_phrases_dict", "load_single_dict", "pinyin", "slug",
]
