"""The calls that are shaped like jieba's, with jieba as the oracle of their shapes."""

import inspect
import io
import pickle
import random
import unittest

from harness import Case

import langdu
import langdu.jieba.posseg as pseg
from langdu import jieba


class Cuts(Case):
    def test_the_words_join_to_the_text(self) -> None:
        draw = random.Random(2)
        for _ in range(400):
            text = "".join(draw.choices("中国人民银行 \r\n\t\u3000\u200b\u0301\0a1.%*😀", k=12))
            self.assertEqual("".join(jieba.cut(text)), text)
            self.assertEqual([word for word, _ in pseg.cut(text)], jieba.lcut(text))
            for word, begin, end in jieba.tokenize(text, "search"):
                self.assertEqual(text[begin:end], word)

    def test_without_the_hmm_no_word_is_guessed(self) -> None:
        self.assertIn("曾小贤", langdu.lcut("曾小贤来了"))
        self.assertNotIn("曾小贤", langdu.lcut("曾小贤来了", HMM=False))

    def test_user_words_belong_to_their_tokenizer(self) -> None:
        mine = jieba.Tokenizer()
        mine.add_word("的朗读", tag="nz")
        mine.load_userdict(io.StringIO("器很 3 a\n"))
        mine.load_userdict(self.write("words.txt", "好用啊\n"))
        expected = ["我", "的朗读", "器很", "好用啊"]
        self.assertEqual(mine.lcut("我的朗读器很好用啊"), expected)
        self.assertEqual(pickle.loads(pickle.dumps(mine.lcut))("我的朗读器很好用啊"), expected)
        self.assertEqual(str(pseg.POSTokenizer(mine).lcut("的朗读")[0]), "的朗读/nz")
        self.assertNotIn("的朗读", jieba.lcut("我的朗读"))

    def test_words_can_be_deleted_and_cut(self) -> None:
        mine = jieba.Tokenizer()
        mine.add_word("我的")
        mine.add_word("我的", freq=0)
        mine.del_word("展览馆")
        mine.suggest_freq(("朋", "友"), True)
        self.assertEqual(mine.lcut("我的朋友在展览馆"), ["我", "的", "朋", "友", "在", "展览", "馆"])
        mine.suggest_freq("朋友", True)
        self.assertEqual(mine.lcut("朋友"), ["朋友"])

    def test_a_bad_dictionary_changes_nothing(self) -> None:
        mine = jieba.Tokenizer()
        self.assertRaises(langdu.InputError, mine.load_userdict, io.StringIO("银行\tyin2\n"))
        self.assertRaises(langdu.ArgumentError, mine.add_word, "")
        self.assertEqual(mine.lcut("银行"), ["银行"])

    def test_what_cannot_be_honoured_raises(self) -> None:
        for action in (
            lambda: jieba.cut("好", use_paddle=True), lambda: jieba.set_dictionary("dict.txt"),
            lambda: jieba.suggest_freq("好"), lambda: jieba.Tokenizer("dict.txt"),
            jieba.enable_parallel, jieba.enable_paddle,
        ):
            self.assertRaises(NotImplementedError, action)


class BesideJieba(Case):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        try:
            import jieba as original
        except ImportError:
            raise unittest.SkipTest("jieba is not installed") from None
        original.setLogLevel("ERROR")
        words = "我 来到 北京 清华 大学 清华大学 华大 你好 世界".split()
        cls.original = original.Tokenizer(cls.write("dict.txt", "".join(f"{w} 9\n" for w in words)))
        cls.original.tmp_dir = cls.folder
        cls.ours = jieba.Tokenizer()
        cls.ours.add_word("清华大学")

    def test_arguments_have_the_same_names_order_and_defaults(self) -> None:
        for name in ("cut", "cut_for_search", "tokenize", "add_word", "del_word", "suggest_freq",
                     "load_userdict", "set_dictionary"):
            signatures = (inspect.signature(getattr(t, name)) for t in (self.ours, self.original))
            ours, theirs = (
                [(p.name, p.default) for p in each.parameters.values()] for each in signatures
            )
            self.assertEqual(ours, theirs, name)

    def test_results_have_the_same_shape(self) -> None:
        for text in ("", " 你好  世界\r\nhello，2024！\t", "你好世界".encode("gbk")):
            self.assertEqual(self.ours.lcut(text), self.original.lcut(text))
        text = "我来到北京清华大学"
        self.assertEqual(list(self.ours.tokenize(text)), list(self.original.tokenize(text)))
        for cut in (lambda t: t.lcut(text, cut_all=True), lambda t: t.lcut_for_search(text)):
            # Whether 华大 is a word is a matter of the dictionary.
            ours, theirs = ([w for w in cut(t) if w != "华大"] for t in (self.ours, self.original))
            self.assertEqual(ours, theirs)
