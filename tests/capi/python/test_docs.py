"""The examples in the manual and in the package's own documentation."""

import doctest
import unittest

from harness import SOURCE

import langdu


class Examples(unittest.TestCase):
    def test_they_print_what_they_show(self) -> None:
        pages = [str(SOURCE / "docs" / page) for page in ("python.md", "migrating.md")]
        results = [doctest.testfile(page, False, encoding="utf-8", verbose=False) for page in pages]
        for failed, attempted in [*results, doctest.testmod(langdu, verbose=False)]:
            self.assertGreater(attempted, 0)
            self.assertEqual(failed, 0)
