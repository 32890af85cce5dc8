"""The tarball: an installation that runs wherever it is unpacked."""

from pathlib import Path

from build_tree import BuildTree, output_of
from bundle import bundle_libraries, platform_tag


def make_tarball(build: BuildTree, scratch: Path, quick: bool) -> Path:
    prefix = scratch / f"langdu-{build.version}"
    build.install(prefix)
    command, library = build.command_and_library(prefix)
    licences = prefix / build.options["datadir"] / "doc/langdu/licenses"
    tag = platform_tag(bundle_libraries([command, library], library.parent / "langdu", licences))

    tarball = scratch / f"{prefix.name}-{tag}.tar{'' if quick else '.gz'}"
    output_of("tar", "--create", "--auto-compress", "--file", tarball, "--sort=name", "--owner=0",
              "--group=0", "--numeric-owner", f"--mtime=@{build.time}", prefix.name, folder=scratch)
    return tarball
