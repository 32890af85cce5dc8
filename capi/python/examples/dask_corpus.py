"""Read a corpus on a Dask cluster, and print one line for each of its lines, in order.

    python3 dask_corpus.py corpus.txt --scheduler tcp://HOST:8786 --user-lexicon mine.tsv

Every worker needs langdu's wheel, and nothing else: the engine carries the user lexicon there.
"""

from __future__ import annotations

import argparse
from collections import deque
from collections.abc import Iterator
from itertools import islice

import distributed

import langdu

LINES_PER_TASK = 2000
TASKS_PER_THREAD = 3


def read_batch(engine: langdu.Engine, lines: list[str], format_name: str) -> list[str]:
    return [engine.format(line.rstrip("\n"), format_name) for line in lines]


def read_all(
    client: distributed.Client, engine: langdu.Engine, lines: Iterator[str], format_name: str
) -> Iterator[str]:
    """Only a few batches are under way at a time, so the corpus need not fit in memory."""
    sent_engine = client.scatter(engine, broadcast=True)
    most_tasks = TASKS_PER_THREAD * sum(client.nthreads().values())
    tasks: deque[distributed.Future] = deque()
    while batch := list(islice(lines, LINES_PER_TASK)):
        tasks.append(client.submit(read_batch, sent_engine, batch, format_name, pure=False))
        if len(tasks) > most_tasks:
            yield from tasks.popleft().result()
    for task in tasks:
        yield from task.result()


def main() -> None:
    parser = argparse.ArgumentParser(description="Read a corpus on a Dask cluster.")
    parser.add_argument("corpus", help="a text file in UTF-8")
    parser.add_argument("--scheduler", help="its address; by default, start a local cluster")
    parser.add_argument("--format", default="spoken", choices=langdu.format_names())
    parser.add_argument("--user-lexicon", action="append", default=[])
    arguments = parser.parse_args()

    engine = langdu.Engine(user_lexicons=arguments.user_lexicon)
    local = {} if arguments.scheduler else {"host": "127.0.0.1", "dashboard_address": None}
    with distributed.Client(arguments.scheduler, **local) as client:
        with open(arguments.corpus, encoding="utf-8-sig") as corpus:
            for line in read_all(client, engine, corpus, arguments.format):
                print(line)


if __name__ == "__main__":
    main()
