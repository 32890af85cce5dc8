#!/usr/bin/env python3
"""Sum the test cases of all suites in Meson's log, and repeat what they said that they skipped."""

import json
import re
import sys
from pathlib import Path

DOCTEST = re.compile(r"test cases: *\d+ \| *(\d+) passed \| *(\d+) failed")
UNITTEST = re.compile(r"^Ran (\d+) tests? in .*\n\n(.*)", re.MULTILINE)
UNITTEST_SKIP = re.compile(r"\.\.\. skipped ['\"](.*)['\"]$", re.MULTILINE)


def totals_of(output: str, succeeded: bool) -> tuple[int, int]:
    """The cases that passed or skipped, and those that failed. A plain program is one case."""
    if totals := DOCTEST.search(output):
        return int(totals[1]), int(totals[2])
    if totals := UNITTEST.search(output):
        failures = sum(map(int, re.findall(r"(?:failures|errors)=(\d+)", totals[2])))
        return max(int(totals[1]) - failures, 0), failures
    return int(succeeded), 0


def main(log: str) -> None:
    passed = failed = skipped = 0
    for line in Path(log).read_text().splitlines():
        suite = json.loads(line)
        output = (suite.get("stdout") or "") + (suite.get("stderr") or "")
        output = UNITTEST_SKIP.sub(r"\nskipped a test: \1", output)
        for notice in re.findall(r"^skipped a test: .*", output, re.MULTILINE):
            print(notice)
            skipped += 1
        passes, failures = totals_of(output, suite["returncode"] == 0)
        passed += passes
        failed += max(failures, int(suite["returncode"] != 0))
    print(f"{passed - skipped} passed, {failed} failed, {skipped} skipped")


if __name__ == "__main__":
    main(sys.argv[1])
