#!/usr/bin/env python3
"""Sum the test cases of all suites in Meson's log, and repeat what they said that they skipped."""

import json
import re
import sys
from pathlib import Path

TOTALS = re.compile(r"test cases: *\d+ \| *(\d+) passed \| *(\d+) failed")


def main(log: str) -> None:
    passed = failed = skipped = 0
    for line in Path(log).read_text().splitlines():
        suite = json.loads(line)
        output = suite.get("stdout") or ""
        for notice in re.findall(r"^skipped a test: .*", output, re.MULTILINE):
            print(notice)
            skipped += 1
        totals = TOTALS.search(output)
        failures = int(totals[2]) if totals else 0
        passed += int(totals[1]) if totals else int(suite["returncode"] == 0)
        failed += max(failures, int(suite["returncode"] != 0))
    print(f"{passed - skipped} passed, {failed} failed, {skipped} skipped")


if __name__ == "__main__":
    main(sys.argv[1])
