"""The calls that are shaped like pypinyin's."""

import random
import unittest
from unittest import mock

from harness import SOURCE

import langdu
from langdu import Style, lazy_pinyin, pinyin, pypinyin, slug
from langdu._dictionary import Dictionary
from langdu.pypinyin._styles import styled


class Styles(unittest.TestCase):
    def test_each_style(self) -> None:
        for style, expected in {
            Style.NORMAL: "zhong lv shui de you yue",
            Style.TONE: "zhōng lǜ shuǐ de yǒu yuè",
            Style.TONE2: "zho1ng lv4 shui3 de yo3u yue4",
            Style.TONE3: "zhong1 lv4 shui3 de you3 yue4",
            Style.INITIALS: "zh l sh d  ",
            Style.FIRST_LETTER: "z l s d y y",
            Style.FINALS: "ong v uei e iou ve",
            Style.FINALS_TONE: "ōng ǜ uěi e iǒu üè",
            Style.FINALS_TONE2: "o1ng v4 ue3i e io3u ve4",
            Style.FINALS_TONE3: "ong1 v4 uei3 e iou3 ve4",
            Style.BOPOMOFO: "ㄓㄨㄥ ㄌㄩˋ ㄕㄨㄟˇ ㄉㄜ˙ ㄧㄡˇ ㄩㄝˋ",
            Style.BOPOMOFO_FIRST: "ㄓ ㄌ ㄕ ㄉ ㄧ ㄩ",
        }.items():
            self.assertEqual(slug("中绿水的有月", style, separator=" "), expected)

    def test_the_options_of_styles(self) -> None:
        self.assertEqual(lazy_pinyin("我们", Style.TONE2, neutral_tone_with_five=True),
                         ["wo3", "me5n"])
        self.assertEqual(lazy_pinyin("战略", v_to_u=True), ["zhan", "lüe"])
        self.assertEqual(lazy_pinyin("我有水", Style.INITIALS, strict=False), ["w", "y", "sh"])
        self.assertEqual(lazy_pinyin("我有水去", pypinyin.FINALS, strict=False),
                         ["o", "ou", "ui", "u"])

    def test_every_syllable_is_split_and_marked_as_in_the_library(self) -> None:
        table = (SOURCE / "lexicon/data/syllables.tsv").read_text().splitlines()
        for letters, initial, final in (row.split("\t") for row in table if row[0] != "#"):
            for tone in "12345":
                self.assertEqual(styled(letters + tone, Style.TONE, True, False, False),
                                 langdu.spell(letters + tone, "tone-marks"))
            # pypinyin has one final i, none for a syllabic nasal, and o for yo; wong is a loan.
            if final not in ("ii", "iii", "m", "n", "ng", "io") and letters != "wong":
                parts = [styled(letters + "1", style, True, False, False)
                         for style in (Style.INITIALS, Style.FINALS)]
                self.assertEqual(parts, [initial.strip("-"), final])


class Readings(unittest.TestCase):
    def test_context_decides_also_across_the_callers_words(self) -> None:
        self.assertEqual(pinyin("银行行长"), [["yín"], ["háng"], ["háng"], ["zhǎng"]])
        self.assertEqual(lazy_pinyin(["a", "b", "银", "行"]), ["a", "b", "yin", "hang"])
        self.assertEqual(lazy_pinyin(["他", "还", "钱"]), ["ta", "huan", "qian"])

    def test_a_list_of_words_is_read_as_their_text_is(self) -> None:
        for cut in ("把 钱 还给 他", "背 着 书包", "这 几 行 字", "一月 一 号", "银 行 行 长"):
            words = cut.split()
            self.assertEqual(lazy_pinyin(words, Style.TONE3, tone_sandhi=True),
                             lazy_pinyin("".join(words), Style.TONE3, tone_sandhi=True))

    def test_heteronyms_follow_the_reading_here(self) -> None:
        readings = pinyin("银行", Style.NORMAL, heteronym=True)[1]
        self.assertEqual(readings[:2], ["hang", "xing"])
        self.assertEqual(len(readings), len(set(readings)))

    def test_sandhi_keeps_one_syllable_for_each_hanzi(self) -> None:
        self.assertEqual(lazy_pinyin("你好一会儿", Style.TONE3, tone_sandhi=True),
                         ["ni2", "hao3", "yi2", "hui4", "er"])

    def test_other_text_goes_to_errors_in_runs(self) -> None:
        text = "有2个 ☆a好"
        self.assertEqual(lazy_pinyin(text), ["you", "2", "ge", " ☆a", "hao"])
        self.assertEqual(lazy_pinyin(text, errors="ignore"), ["you", "ge", "hao"])
        self.assertEqual(lazy_pinyin("好☆☆", errors="replace"), ["hao", "26062606"])
        self.assertEqual(lazy_pinyin("好ab", errors=list), ["hao", "a", "b"])
        self.assertEqual(pinyin("a", errors=lambda chars: [["x", "y"]]), [["x"]])
        with self.assertRaises(pypinyin.PinyinNotFoundException) as caught:
            pinyin(text, errors="exception")
        self.assertEqual(caught.exception.chars, "2")

    def test_each_hanzi_has_one_item_among_numbers_and_symbols(self) -> None:
        hanzi = "年月日点分万元第个人々\uf900"
        draw = random.Random(3)
        for _ in range(400):
            text = "".join(draw.choices(hanzi + "0125%¥-/: \ufe0f", k=10)).lstrip("々")
            items = lazy_pinyin("人" + text.replace("々", "人々"), errors=lambda run: ["-"] * len(run))
            shape = [char in hanzi for char in "人" + text.replace("々", "人々")]
            self.assertEqual([item != "-" for item in items], shape, text)

    def test_readings_can_be_added(self) -> None:
        with mock.patch.object(pypinyin, "shared", Dictionary()):
            langdu.load_phrases_dict({"银行": [["yín"], ["xing"]]})
            langdu.load_phrases_dict({"重庆": [["zho4ng"], ["qi4ng"]]}, style="tone2")
            langdu.load_single_dict({ord("好"): "hào,hǎo"})
            self.assertRaises(langdu.InputError, langdu.load_phrases_dict, {"老鼠": [["lǎo"]]})
            self.assertEqual(slug("重庆银行，好", Style.TONE3), "zhong4-qing4-yin2-xing-，-hao4")

    def test_what_cannot_be_honoured_raises(self) -> None:
        self.assertRaises(langdu.UnsupportedError, pinyin, "好", style=12)
        self.assertRaises(langdu.ArgumentError, pinyin, "好", errors="skip")
        self.assertRaises(TypeError, pinyin, 5)
