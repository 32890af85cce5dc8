"""The engine, with the command as its oracle."""

import json
import random

from harness import BUILD, Case

import langdu
from langdu import Engine, Layer, UserWord

TEXT = "𠮷田说：小老鼠有2个女儿，在bank等一会儿😀。"
engine = Engine()


class WithCommand(Case):
    def command(self, options: str, text: str) -> str:
        script = f'"$langdu" read {options} "$text" 2>/dev/null'
        return self.shell(script, langdu=BUILD / "langdu", text=text)[:-1]


class Reading(WithCommand):
    def test_words_and_syllables_are_the_commands_with_offsets_in_characters(self) -> None:
        def characters(offset: int) -> int:
            return len(TEXT.encode()[:offset].decode())

        words = engine.read(TEXT).words
        printed = json.loads(self.command("-f json", TEXT))["words"]
        self.assertEqual(
            [(w.text, w.begin, w.end, w.normalized, w.pos, w.source, w.break_level) for w in words],
            [(w["text"], characters(w["begin"]), characters(w["end"]), w["normalized"], w["pos"],
              w["source"], w["break"]) for w in printed],
        )
        self.assertEqual(
            [(s.hanzi, s.begin, s.pinyin, s.spoken, s.ipa) for w in words for s in w.syllables],
            [(s["hanzi"], characters(s["begin"]), s["pinyin"], s["spoken"], s["ipa"])
             for w in printed for s in w["syllables"]],
        )
        self.assertEqual([word.english for word in words if word.english], ["B AE1 NG K"])

    def test_each_format_is_the_commands(self) -> None:
        names = "table words normalized pinyin spoken prosody phones ipa json".split()
        self.assertLess(set(names), set(langdu.format_names()))
        carried = engine.read(TEXT, layer=Layer.WORDS, formats=names).formats
        for name in names:
            self.assertEqual(engine.format(TEXT, name), self.command(f"-f {name}", TEXT), name)
            self.assertEqual(carried[name], engine.format(TEXT, name), name)

    def test_spans_give_back_the_words_of_any_text(self) -> None:
        draw = random.Random(1)
        for _ in range(300):
            text = "".join(draw.choices(TEXT + " \n\0é\u200b*-", k=draw.randrange(30)))
            for word in engine.read(text).words:
                self.assertEqual(text[word.begin:word.end], word.text)

    def test_a_low_layer_leaves_later_fields_empty(self) -> None:
        self.assertEqual(engine.read("你好", layer=Layer.WORDS).syllables, ())
        first = engine.read("你好", layer=Layer.PINYIN).syllables[0]
        self.assertEqual((first.pinyin, first.ipa), ("ni3", ""))

    def test_what_cannot_be_read_is_listed(self) -> None:
        self.assertEqual([word.text for word in engine.read("你好한").unknown], ["한"])

    def test_markup_lasts_for_one_call(self) -> None:
        ssml = '<break time="90ms"/>银<mark name="m"/>行<break time="300ms"/>到'
        utterance = engine.read(ssml, markup="ssml")
        self.assertEqual(utterance.marks, (langdu.Mark("m", ssml.index("<mark"), 0),))
        self.assertEqual((utterance.leading_pause_ms, utterance.words[0].pause_ms), (90, 300))
        pinned = engine.read("{行|heng2}", markup="inline").syllables[0]
        self.assertEqual((pinned.pinyin, pinned.decided_by, pinned.begin), ("heng2", "markup", 1))
        self.assertIn("{", engine.format("{行|heng2}", "words"))

    def test_alternatives_come_best_first(self) -> None:
        cuts = engine.segmentations("日文章鱼怎么说", 3, formats=["words"])
        self.assertEqual(
            "\t".join(f"{cut.cost:.2f}\t{cut.utterance.formats['words']}" for cut in cuts),
            self.command("-f words --nbest 3", "日文章鱼怎么说"),
        )
        variants = engine.pronunciations("我们的朋友", 2)
        self.assertEqual(len({variant.utterance.syllables for variant in variants}), 2)
        self.assertIn("digraph", engine.lattice("日文", "dot"))

    def test_the_dictionary_can_be_asked(self) -> None:
        self.assertEqual([engine.has_word(word) for word in ("銀行", "行银", "")], [1, 0, 0])
        self.assertLessEqual({"xing2", "hang2"}, set(engine.hanzi_readings("行")))
        self.assertEqual(engine.hanzi_readings("a"), ())
        self.assertEqual(langdu.spell("lv4", "tone-marks"), "lǜ")


class Options(WithCommand):
    def test_each_changes_the_reading_as_it_does_for_the_command(self) -> None:
        self.write("words.txt", "重慶\tzhong4 qing4\n")
        self.write("my.rules", 'rule noise: "[咳]" -> "";')
        for options, flags, text in [
            ({"region": "tw"}, "--region tw", "垃圾"),
            ({"latin": "mandarin"}, "--latin mandarin", "OK"),
            ({"without": "names"}, "--without names", "曾小贤来了"),
            ({"rules": self.folder / "my.rules"}, "--rules my.rules", "[咳]好"),
            ({"user_lexicons": [self.folder / "words.txt"]}, "--user-lexicon words.txt", "重慶"),
        ]:
            with self.subTest(flags):
                output = Engine(**options).format(text, "json")
                self.assertEqual(output, self.command("-f json " + flags, text))
                self.assertNotEqual(output, engine.format(text, "json"))

    def test_a_user_lexicon_may_have_any_encoding(self) -> None:
        words = self.write("old.txt", "重慶\tzhong4 qing4\n".encode("big5"))
        self.assertEqual(Engine(user_lexicons=words, encoding="big5").format("重慶"), "zhong4 qing4")

    def test_user_words_need_no_file(self) -> None:
        mine = Engine(user_words={"WTO": "世贸组织", '# 5"': "五寸"})
        self.assertEqual(mine.format('WTO的# 5"', "normalized"), "世贸组织的五寸")
        word = Engine(user_words=["好吗", UserWord("朗读器", tag="nz")]).read("朗读器").words[0]
        self.assertEqual((word.text, word.pos, word.source), ("朗读器", "nz", "user"))

    def test_a_voice_gives_tokens_and_the_ids_of_its_vocabulary(self) -> None:
        self.assertIn("paddle", langdu.voice_names())
        text = "😀你好한"
        spoken = Engine(voice="paddle").tokenize(text)
        self.assertEqual(spoken.line, "n i2 h ao3")
        self.assertEqual([(t.text, t.begin, t.end) for t in spoken.tokens][:2],
                         [("n", 1, 2), ("i2", 1, 2)])
        self.assertEqual(spoken.omitted, (langdu.Token("한", 3, 4),))
        self.assertEqual((spoken.tones[1], spoken.ids), (2, ()))

        vocabulary = self.write("ids.txt", "n 7\ni2 8\nh 9\nao3 10\n")
        numbered = Engine(voice="paddle", vocabulary=vocabulary)
        self.assertEqual(numbered.tokenize("你好").ids, (7, 8, 9, 10))
        self.assertEqual(numbered.read("你好").voice, numbered.tokenize("你好"))
        self.assertRaisesRegex(langdu.InputError, "uo3", numbered.tokenize, "我")

    def test_a_line_end_is_the_voices_full_stop_unless_a_mark_stands_there(self) -> None:
        for voice, text, line in [
            ("paddle", "# 书\n\n- 书\n- 书\n", "sh u1 sp sh u1 sp sh u1"),
            ("piper", "\n书\r\n书！\n书", "sh u 1 。 sh u 1 ！ sh u 1"),
            ("kokoro", "“书”\n“书”", "“ʂu→”. “ʂu→”"),
        ]:
            self.assertEqual(Engine(voice=voice).tokenize(text).line, line)


class Errors(Case):
    def test_each_names_its_cause(self) -> None:
        words = self.write("bad.tsv", "好\thao3\n银行\tyin2\n")
        for error, message, action in [
            (langdu.ArgumentError, "not xx", lambda: Engine(region="xx")),
            (langdu.ArgumentError, "null", lambda: Engine(region="cn\0")),
            (langdu.ArgumentError, "paddle", lambda: Engine(voice="nobody")),
            (langdu.ArgumentError, "voice", lambda: engine.tokenize("好")),
            (langdu.ArgumentError, "no format x", lambda: engine.format("好", "x")),
            (langdu.ArgumentError, "-1", lambda: engine.segmentations("好", -1)),
            (langdu.ArgumentError, "tab", lambda: Engine(user_words={"a\tb": ""})),
            (langdu.LimitError, "1,?000", lambda: engine.segmentations("好", 5000)),
            (langdu.InputError, "line 1, column", lambda: engine.read("<a", markup="ssml")),
            (langdu.InputError, "offset 1", lambda: engine.read("好\ud800")),
            (langdu.InputError, f"^{words}:2", lambda: Engine(user_lexicons=words)),
            (langdu.FileError, "/none.tsv", lambda: Engine(user_lexicons="/none.tsv")),
            (langdu.ModelError, "bad.tsv", lambda: Engine(words)),
            (TypeError, "langdu.Layer", lambda: engine.read("好", layer="words")),
            (TypeError, "bytes", lambda: engine.read(b"a")),
        ]:
            with self.subTest(message):
                self.assertRaisesRegex(error, message, action)
        self.assertEqual(engine.format("你好"), "ni2 hao3")

    def test_a_closed_engine_refuses_but_its_stream_goes_on(self) -> None:
        with Engine() as closing:
            stream = closing.stream()
        self.assertRaisesRegex(langdu.ArgumentError, "closed", closing.read, "好")
        stream.feed("好。")
        self.assertEqual(len(list(stream)), 1)


class Streams(Case):
    def test_sentences_do_not_depend_on_the_pieces(self) -> None:
        text = f"{TEXT}\n\n  好吗？😀还有一句"
        whole = list(engine.sentences(text, formats=["spoken"]))
        bytewise = engine.sentences((bytearray([b]) for b in text.encode()), formats=["spoken"])
        self.assertEqual(list(bytewise), whole)
        self.assertEqual(len([sentence for sentence in whole if sentence.utterance.words]), 3)
        for sentence in whole:
            self.assertTrue(text.startswith(sentence.utterance.text, sentence.offset))

    def test_a_bad_sentence_fails_alone_and_a_new_stream_counts_from_zero(self) -> None:
        stream = engine.stream()
        stream.feed(b"a\xff\n" + "好。还".encode())
        self.assertRaises(langdu.InputError, list, stream)
        self.assertEqual([(s.offset, s.utterance.text) for s in stream], [(3, "好。")])
        stream.finish()
        stream.feed("一。二。")
        self.assertEqual([sentence.offset for sentence in stream], [0, 2])
