"""The examples in the package's own documentation."""

import doctest
import unittest

import langdu


class Examples(unittest.TestCase):
    def test_they_print_what_they_show(self) -> None:
        failed, attempted = doctest.testmod(langdu, verbose=False)
        self.assertGreater(attempted, 0)
        self.assertEqual(failed, 0)
