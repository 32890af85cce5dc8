"""What build-aux/benchmark needs of a tree that was configured before the peers were installed."""

from harness import BUILD, Case


class Benchmark(Case):
    def test_the_program_beside_openfst_is_a_target_whether_or_not_that_is_installed(self) -> None:
        targets = self.shell('meson introspect --targets "$build"', build=BUILD)
        self.assertIn('data-tools/bench/openfst/openfst-bench"', targets)
