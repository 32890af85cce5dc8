"""An installation, after it has been moved from its prefix."""

import os

from harness import BUILD, HELLO, SOURCE, Case, needs


class Installation(Case):
    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        cls.shell(
            """meson install -C "$build" --no-rebuild --quiet --destdir "$PWD/staged"
               mv "$(dirname "$(dirname "$(find staged -path '*/bin/langdu')")")" moved""",
            build=BUILD,
        )

    def with_pkg_config(self, script: str) -> str:
        """It sees no other package, as on a machine without our dependencies' headers."""
        folder = next(self.folder.glob("moved/**/langdu.pc")).parent
        return self.shell(script, PKG_CONFIG_LIBDIR=folder, hello=HELLO)

    def test_the_command_finds_its_model_also_through_a_link(self) -> None:
        output = self.shell("ln -s moved/bin/langdu link && ./link read --format spoken 你好")
        self.assertEqual(output, "ni2 hao3\n")

    def test_a_program_links_the_shared_library_by_pkg_config(self) -> None:
        self.assertEqual(self.with_pkg_config(
            """cc "$hello" -o shared $(pkg-config --cflags --libs langdu)
               LD_LIBRARY_PATH=$(pkg-config --variable=libdir langdu) ./shared 老鼠"""
        ), "lao2 shu3\n")

    def test_a_program_links_the_static_library_by_pkg_config(self) -> None:
        self.assertEqual(self.with_pkg_config(
            """flags=$(pkg-config --cflags --libs --static langdu)
               cc "$hello" -o static ${flags/-llangdu/-l:liblangdu.a}
               LANGDU_MODEL=$(pkg-config --variable=model langdu) ./static 一会儿
               mv static moved/bin && moved/bin/static 老鼠"""
        ), "yi2 huir4\nlao2 shu3\n")

    def test_the_cmake_example_builds(self) -> None:
        needs("cmake", "make")
        output = self.shell(
            """cmake -S "$example" -B cmake -DCMAKE_PREFIX_PATH="$PWD/moved"
               cmake --build cmake && cmake/hello 老虎""",
            example=SOURCE / "capi/examples/cmake",
        )
        self.assertEqual(output.splitlines()[-1], "lao2 hu3")

    def test_it_has_the_manual_page_the_completions_and_the_terms(self) -> None:
        for name in ("man/man1/langdu.1", "bash-completion/completions/langdu",
                     "zsh/site-functions/_langdu", "fish/vendor_completions.d/langdu.fish",
                     "doc/langdu/NOTICE"):
            self.assertIn("langdu", (self.folder / "moved/share" / name).read_text(), name)

    def test_a_user_who_may_not_write_to_it_can_read_and_is_refused_edits(self) -> None:
        user = "setpriv --reuid=65534 --regid=65534 --clear-groups" if os.geteuid() == 0 else ""
        self.shell("chmod a+rx . && chmod -R a+rX,a-w moved/share/langdu")
        self.addCleanup(self.shell, "chmod -R u+w moved/share/langdu")
        langdu = f"{user} moved/bin/langdu"
        lexicon = "moved/share/langdu/langdu.sqlite"
        self.assertEqual(self.shell(f"{langdu} read -f pinyin 银行"), "yin2 hang2\n")
        self.assertEqual(self.shell(f"{langdu} read -f words --model {lexicon} 好吗"), "好 吗\n")
        self.assertIn("yin2 hang2", self.shell(f"{langdu} lexicon lookup 银行"))
        refusal = self.shell(f"{langdu} lexicon add 朗读器 lang3 du2 qi4", status=1)
        self.assertIn("langdu.sqlite: Permission denied", refusal)
