"""One engine in threads, in other processes, and on a cluster."""

import importlib.util
import multiprocessing
import os
import pickle
import shutil
import sqlite3
import sys
import threading
import unittest
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from unittest import mock

from harness import BUILD, SOURCE, Case

import langdu
from langdu import Engine

LINES = [f"第{number}家银行有{number % 7}只老鼠。" for number in range(400)]
engine = Engine()


def read_in_child(line: str) -> tuple[str, list[str]]:
    langdu.add_word("朗读器")
    return engine.format(line), langdu.lcut("朗读器")


class Threads(Case):
    def test_threads_share_an_engine(self) -> None:
        with ThreadPoolExecutor(8) as threads:
            self.assertEqual(list(threads.map(engine.read, LINES)), list(map(engine.read, LINES)))

    def test_python_runs_while_the_library_works(self) -> None:
        # With so long an interval, the other thread runs only when this one gives up the GIL.
        self.addCleanup(sys.setswitchinterval, sys.getswitchinterval())
        sys.setswitchinterval(1000)
        go, has_run = threading.Event(), threading.Event()
        other = threading.Thread(target=lambda: (go.wait(), has_run.set()))
        other.start()
        self.addCleanup(other.join)
        text = "".join(LINES)
        go.set()
        self.assertFalse(has_run.is_set())
        self.assertTrue(any(engine.format(text) and has_run.is_set() for _ in range(1000)))

    def test_children_that_are_forked_while_threads_read_can_read(self) -> None:
        done = threading.Event()

        def keep_busy() -> None:
            while not done.is_set():
                read_in_child(LINES[0] * 50)

        busy = threading.Thread(target=keep_busy)
        busy.start()
        self.addCleanup(busy.join)
        self.addCleanup(done.set)
        with multiprocessing.get_context("fork").Pool(2, maxtasksperchild=1) as children:
            results = children.map_async(read_in_child, LINES[:12], 1).get(120)
        self.assertEqual(results, [(engine.format(line), ["朗读器"]) for line in LINES[:12]])


class Pickles(Case):
    def test_an_engine_carries_its_files_to_a_process_that_lacks_them(self) -> None:
        self.write("gone/shared/noise.rules", 'rule noise: "[咳]" -> "";')
        mine = Engine(
            region="tw",
            user_lexicons=[self.write("gone/words.tsv", "重庆\tzhong4 qing4\n")],
            rules=[self.write("gone/rules/my.rules", 'import "../shared/noise.rules";')],
            user_words={"WTO": "世贸"},
        )
        shutil.rmtree(self.folder / "gone")
        with multiprocessing.get_context("spawn").Pool(1) as worker:
            spoken = worker.apply_async(mine.format, ["[咳]重庆WTO垃圾"]).get(120)
            utterance = worker.apply_async(mine.read, ["你好"]).get(120)
            failure = worker.apply_async(mine.format, ["好", "x"])
            self.assertRaisesRegex(langdu.ArgumentError, "no format x", failure.get, 120)
        self.assertEqual(spoken, "zhong4 qing4 shi4 mao4 le4 se4")
        self.assertEqual(utterance, mine.read("你好"))

    def test_a_sqlite_lexicon_is_carried_with_the_edits_in_its_log(self) -> None:
        self.shell('"$langdu" lexicon add --lexicon my.sqlite 重庆 zhong4 qing4',
                   langdu=BUILD / "langdu")
        with closing(sqlite3.connect(self.folder / "my.sqlite")) as editor:
            editor.executescript(
                "PRAGMA journal_mode = WAL; UPDATE readings SET reading = 'chong1 qing4';"
            )
            mine = pickle.loads(pickle.dumps(Engine(user_lexicons=self.folder / "my.sqlite")))
        self.assertEqual(mine.format("重庆"), "chong1 qing4")

    def test_a_chosen_model_must_be_the_same_where_it_arrives(self) -> None:
        link = self.folder / "my.image"
        link.symlink_to(BUILD / "langdu.image")
        sent = pickle.dumps(Engine(link))
        self.assertLess(len(sent), 1000)
        link.unlink()
        self.write("my.image", "another")
        self.assertRaisesRegex(langdu.ModelError, "missing or different", pickle.loads, sent)
        with mock.patch.dict(os.environ, LANGDU_MODEL=str(BUILD / "langdu.image")):
            self.assertEqual(pickle.loads(sent).format("你好"), "ni2 hao3")

    def test_the_first_format_opens_and_another_release_is_a_warning(self) -> None:
        lexicon = ("add_user_lexicon", "/a.tsv", (("/a.tsv", "好\thao4".encode()),))
        received = Engine.__new__(Engine)
        with self.assertWarnsRegex(RuntimeWarning, "0.0.1"):
            received.__setstate__((1, "0.0.1", (lexicon,), "", ""))
        self.assertEqual(received.format("好"), "hao4")
        self.assertRaisesRegex(langdu.ModelError, "newer", received.__setstate__, (2,))

    @unittest.skipUnless(importlib.util.find_spec("distributed"), "Dask is not installed")
    def test_the_dask_example_reads_a_corpus_in_order_on_a_local_cluster(self) -> None:
        lines = LINES * 12
        self.write("corpus.txt", "\n".join(lines))
        mine = Engine(user_lexicons=self.write("mine.tsv", "银行\tyin2 xing2\n"))
        output = self.shell(
            'timeout 300 "$python" -B "$example" corpus.txt --user-lexicon mine.tsv >out; cat out',
            python=sys.executable, example=SOURCE / "capi/python/examples/dask_corpus.py",
            PYTHONPATH=SOURCE / "capi/python", LANGDU_LIBRARY=BUILD / "liblangdu.so.0",
        )
        self.assertIn("yin2 xing2", output)
        self.assertEqual(output.splitlines()[-len(lines):], list(map(mine.format, lines)))
