"""The wheel: the Python package, with the library, what that needs, and the model in lib/."""

import base64
import hashlib
import shutil
import zipfile
from pathlib import Path

from build_tree import ROOT, SUMMARY, BuildTree, copy_python_package, files_below, output_of
from bundle import bundle_libraries, platform_tag


def metadata(version: str) -> str:
    return (
        f"Metadata-Version: 2.1\nName: langdu\nVersion: {version}\nSummary: {SUMMARY}\n"
        "License: Apache-2.0 for the code, CC-BY-SA-4.0 for the model; see NOTICE\n"
        "Requires-Python: >=3.9\nClassifier: Operating System :: POSIX :: Linux\n"
        "Classifier: Typing :: Typed\nDescription-Content-Type: text/markdown\n\n"
        + (ROOT / "docs/python.md").read_text(encoding="utf-8")
    )


def record_line(name: Path, data: bytes) -> str:
    digest = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={digest},{len(data)}\n"


def make_wheel(build: BuildTree, scratch: Path, quick: bool) -> Path:
    tree = scratch / "tree"
    lib = copy_python_package(tree) / "lib"
    info = tree / f"langdu-{build.version}.dist-info"
    lib.mkdir()
    output_of("strip", "-o", lib / "liblangdu.so.0", build.path / "liblangdu.so.0")
    shutil.copyfile(build.path / "langdu.image", lib / "langdu.image")
    tag = "py3-none-" + platform_tag(
        bundle_libraries([lib / "liblangdu.so.0"], lib, info / "licenses")
    )
    for name in ("LICENSE", "NOTICE"):
        shutil.copyfile(ROOT / name, info / "licenses" / name)
    (info / "METADATA").write_text(metadata(build.version), encoding="utf-8")
    (info / "WHEEL").write_text(
        f"Wheel-Version: 1.0\nGenerator: langdu\nRoot-Is-Purelib: false\nTag: {tag}\n"
    )
    files = [*files_below(lib.parent), *files_below(info)]
    record = info / "RECORD"
    lines = [record_line(file.relative_to(tree), file.read_bytes()) for file in files]
    record.write_text("".join(lines) + f"{record.relative_to(tree)},,\n")

    wheel = scratch / f"langdu-{build.version}-{tag}.whl"
    with zipfile.ZipFile(wheel, "w") as archive:
        for file in [*files, record]:
            entry = zipfile.ZipInfo(str(file.relative_to(tree)))
            entry.external_attr = 0o100644 << 16
            method = zipfile.ZIP_STORED if quick else zipfile.ZIP_DEFLATED
            archive.writestr(entry, file.read_bytes(), method)
    return wheel
