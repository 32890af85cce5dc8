"""The READMEs and docs/ say what is so. examples.py tells how to write an example."""

import re
import tempfile
import unittest
from collections.abc import Iterable
from pathlib import Path

from examples import Examples, needs_corpora, unrun_faults
from harness import SOURCE
from pages import Page, manual
from readings import reading_faults
from sessions import CORPORA, Desk
from usage import FLAG, flags_at_or_below


def page_faults(page: Page, desk: Desk) -> Iterable[str]:
    yield from (f"the link {link} leads nowhere" for link in page.broken_links())
    yield from (f"this is not in a fenced block: {line}" for line in page.unfenced_code())
    yield from unrun_faults(page.blocks(), page.spans())
    yield from reading_faults(desk, page)
    yield from Examples(desk).faults([block for block in page.blocks() if not needs_corpora(block)])


class AtDesk(unittest.TestCase):
    def setUp(self) -> None:
        self.desk = Desk(Path(self.enterContext(tempfile.TemporaryDirectory())))

    def assert_none(self, faults: Iterable[str]) -> None:
        if found := list(faults):
            self.fail("\n" + "\n".join(found))


class Pages(AtDesk):
    """It gets a test for each page, and another if the page has examples with the corpora."""

    @classmethod
    def add(cls, page: Page) -> None:
        with_corpora = list(filter(needs_corpora, page.blocks()))

        def test(self: Pages) -> None:
            self.assert_none(page_faults(page, self.desk))

        def test_with_corpora(self: Pages) -> None:
            if not CORPORA.is_dir():
                self.skipTest(f"{page.path.name} has examples that need LANGDU_CORPORA")
            self.assert_none(Examples(self.desk).faults(with_corpora))

        name = "test_" + re.sub(r"\W", "_", page.path.stem)
        setattr(cls, name, test)
        if with_corpora:
            setattr(cls, name + "_with_corpora", test_with_corpora)

    def test_the_readmes_table_has_every_page(self) -> None:
        tables = str(Page(SOURCE / "README.md").tables())
        paths = (path.relative_to(SOURCE) for path in SOURCE.glob("docs/*.md"))
        self.assert_none(f"{path} is missing" for path in paths if f"]({path})" not in tables)

    def test_the_options_that_tables_explain_exist(self) -> None:
        known = flags_at_or_below("langdu")
        self.assert_none(
            f"{page.path.name}: no command has {flag}"
            for page in manual() for table in page.tables() for row in table.rows
            if row[0].startswith("`-") for flag in FLAG.findall(row[0]) if flag not in known)


for each in manual():
    Pages.add(each)


class Faults(AtDesk):
    """Each check can fail."""

    def faults_in(self, markdown: str) -> str:
        self.desk.write("page.md", f"# A page\n\n{markdown}\n")
        return "\n".join(page_faults(Page(self.desk.folder / "page.md"), self.desk))

    def test_output_is_compared(self) -> None:
        session = "```console\n$ langdu read -f spoken 你好\n{}\n```"
        for right in ("ni2 hao3", "ni2 …"):
            self.assertEqual(self.faults_in(session.format(right)), "")
        for wrong in ("ni3 hao3", "ni2", "… hao2", ""):
            self.assertIn("ni2 hao3\n(status 0)", self.faults_in(session.format(wrong)))

    def test_what_is_wrong_or_unchecked_is_named(self) -> None:
        for markdown, fault in {
            "```console\n$ false\n```": "status 1",
            "```console\n$ cat a.rules\nrule\n```": "no command uses a.rules",
            "```python\n>>> 1 + 1\n3\n```": "Expected",
            "```python\nprint(1)\n```": "begins with >>>",
            "```c\nint x;\n```": "does not name a file",
            "```c\n/* capi/examples/hello.c */\nint x;\n```": "no excerpt",
            "```sh\nlangdu read 你好\n```": "no comment names",
            "```sh\nbuild-aux/absent\n```": "no comment names",
            "```sh\nmeson setup build -Dabsent=1  # build-aux/build\n```": "no option -Dabsent",
            "```text\nlangdu read 你好\n```": "holds a command",
            "```\nlangdu read 你好\n```": "the language",
            "    langdu read 你好": "not in a fenced block",
            "`langdu train absent`": "no command absent",
            "`langdu read --absent`": "no option --absent",
            "`langdu read --region us`": "does not take us",
            "[a](absent.md)": "leads nowhere",
            "[a](#a-page) [b](page.md#absent)": "page.md#absent leads nowhere",
            "| `--format` | for `2个` |\n| - | - |\n| `normalized` | `二个` |": "两个",
            "| written | said |\n| - | - |\n| `2个` | 二个 |": "两个",
            "银行 yin2 xing2": "yin2 hang2",
            "我的 tɤ": "the page has tɤ",
        }.items():
            with self.subTest(markdown):
                self.assertIn(fault, self.faults_in(markdown))
