"""The promise that a program which was linked against any release runs with this one."""

import re
import sys
from xml.etree import ElementTree

from harness import BUILD, HELLO, SOURCE, Case, needs

HEADER = (SOURCE / "capi/langdu.h").read_text()
VERSIONS = (SOURCE / "capi/langdu.map").read_text()
BASELINE = SOURCE / "capi/abi/liblangdu.abi"
END_OF_MARK = "} langdu_mark;"
APPENDED = (END_OF_MARK, "size_t more; " + END_OF_MARK)


class Baseline(Case):
    def check(self, status: int, *changes: tuple[str, str], versions: str = VERSIONS) -> str:
        needs("abidiff")
        header = HEADER
        for old, new in changes:
            self.assertIn(old, header)
            header = header.replace(old, new, 1)
        return self.shell(
            '"$python" "$check" --header "$header" --version-script "$versions"', status,
            python=sys.executable, check=SOURCE / "capi/abi/check_abi.py",
            header=self.write("langdu.h", header), versions=self.write("langdu.map", versions),
        )

    def test_the_header_keeps_the_baseline(self) -> None:
        self.assertEqual(self.check(0), "")

    def test_additions_pass(self) -> None:
        function = "LANGDU_API void langdu_error_destroy"
        self.check(0, (function, "LANGDU_API int langdu_new(int x);\n" + function))
        self.check(0, ("LANGDU_OK = 0,", "LANGDU_OK = 0, LANGDU_NEW = 99,"))
        self.check(0, APPENDED)

    def test_any_other_change_fails_and_is_named(self) -> None:
        offset = ("size_t offset;", "double offset;")
        for named, *changes in [
            ("offset", offset),
            ("offset", offset, APPENDED),
            ("pinyin", ("char pinyin[12];", "char pinyin[11];")),
            ("begin", ("size_t begin, end;", "size_t end, begin;")),
            ("langdu_mark", ("size_t offset;", "size_t inserted, offset;")),
            ("langdu_text", ("} langdu_text;", "size_t more; } langdu_text;")),
            ("LANGDU_LAYER_IPA", ("LANGDU_LAYER_IPA = 50", "LANGDU_LAYER_IPA = 51")),
            ("langdu_reader_rank", ("size_t most", "int most")),
            ("langdu_version", ("langdu_version(void)", "langdu_version(int kind)")),
            ("langdu_version", ("langdu_version(void)", "langdu_release(void)")),
        ]:
            with self.subTest(changes):
                self.assertIn(named, self.check(1, *changes))

    def test_a_changed_symbol_version_fails(self) -> None:
        report = self.check(1, versions=VERSIONS.replace("LANGDU_0.1", "LANGDU_0.0"))
        self.assertIn("langdu_engine_open", report)


class Library(Case):
    def test_it_has_each_symbol_of_the_baseline_in_its_version(self) -> None:
        released = {
            f"{symbol.attrib['name']}@@{symbol.attrib['version']}"
            for symbol in ElementTree.parse(BASELINE).iter("elf-symbol")
        }
        exported = self.shell('nm -D --defined-only -j "$lib"', lib=BUILD / "liblangdu.so").split()
        self.assertIn("langdu_engine_open@@LANGDU_0.1", released)
        self.assertEqual(released - set(exported), set())

    def test_a_program_that_was_linked_before_there_were_versions_runs(self) -> None:
        names = set(re.findall(r"(langdu_\w+)\(", HELLO.read_text()))
        self.write("old.c", "".join(f"void {name}(void) {{}}\n" for name in names))
        output = self.shell(
            """cc -shared -fPIC -Wl,-soname,liblangdu.so.0 old.c -o liblangdu.so
               cc "$hello" -I"$include" -L. -llangdu -o hello
               LD_LIBRARY_PATH=$build ./hello 你好""",
            hello=HELLO, include=SOURCE / "capi", build=BUILD,
        )
        self.assertEqual(output, "ni2 hao3\n")
