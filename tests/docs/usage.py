"""Commands that are not run are held to the programs' own accounts of their options."""

from __future__ import annotations

import os
import re
import subprocess
from collections.abc import Iterator
from functools import cache

from harness import BUILD, SOURCE
from sessions import CORPUS_PATH

FLAG = re.compile(r"(?<![\w-])--?[a-zA-Z][\w-]*")


@cache
def help_of(*command: str) -> str:
    program = BUILD / "langdu" if command[0] == "langdu" else command[0]
    return subprocess.check_output([program, *command[1:], "--help"], encoding="utf-8")


def subcommands_of(*command: str) -> list[str]:
    listing = help_of(*command).partition("\nSubcommands:\n")[2]
    return re.findall(r"^  ([a-z]\S*)", listing, re.MULTILINE)


def options_of(*command: str) -> dict[str, list[str]]:
    """Each flag, with its choices if it has any."""
    rows = re.findall(r"^  (-\S+)(?: \S*?\{(\S*)\})?", help_of(*command), re.MULTILINE)
    return {flag: choices.split(",") if choices else []
            for flags, choices in rows for flag in FLAG.findall(flags)}


def flags_at_or_below(*command: str) -> set[str]:
    below = [flags_at_or_below(*command, name) for name in subcommands_of(*command)]
    return set(options_of(*command)).union(*below)


def langdu_faults(words: list[str]) -> Iterator[str]:
    command = ["langdu"]
    for word in words:
        if not subcommands_of(*command) or not word[0].islower():
            break
        if word not in subcommands_of(*command):
            yield f"{' '.join(command)} has no command {word}"
            return
        command.append(word)
    options = options_of(*command)
    for word, value in zip(words, [*words[1:], ""]):
        if not FLAG.fullmatch(word):
            continue
        if word not in options:
            yield f"{' '.join(command)} has no option {word}"
        elif options[word] and value.islower() and value not in options[word]:
            yield f"{' '.join(command)} {word} does not take {value}"


def meson_faults(words: list[str]) -> Iterator[str]:
    declared = (SOURCE / "meson_options.txt").read_text()
    for flag in FLAG.findall(" ".join(words)):
        if flag.startswith("-D"):
            is_known = f"option('{flag[2:]}'" in declared
        else:
            is_known = flag in FLAG.findall(help_of("meson", words[0]))
        if not is_known:
            yield f"meson {words[0]} has no option {flag}"


def commands_of(script: str) -> list[list[str]]:
    """The words of each simple command, without comments, quoted text and [brackets]."""
    bare = re.sub(r"""'[^']*'|"[^"]*"|(?<!\S)#.*|\\\n|[][]""", " ", script)
    return [words for part in re.split(r"\s\||&&|;|\n", bare) if (words := part.split())]


def is_ours(program: str) -> bool:
    return "/" in program and os.access(SOURCE / program, os.X_OK)


def option_faults(script: str) -> Iterator[str]:
    for program, *words in commands_of(script):
        if program in ("langdu", "./run"):
            yield from langdu_faults(words)
        elif program == "meson":
            yield from meson_faults(words)


def unrun_script_faults(script: str) -> Iterator[str]:
    """It consists of the checkout's own scripts, or a comment names the one that runs its like."""
    yield from option_faults(script)
    programs = [words[0] for words in commands_of(script)]
    comments = " ".join(re.findall(r"(?<!\S)#.*", script))
    paths = re.findall(r"[\w.-]+(?:/[\w.-]*\w)+", comments)
    named = [path for path in paths if not CORPUS_PATH.match(path)]
    yield from (f"there is no {path}" for path in named if not (SOURCE / path).exists())
    if not named and not all(map(is_ours, programs)):
        yield "no comment names the test or script that runs this"
