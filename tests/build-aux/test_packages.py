"""The wheel, the .deb and the tarball, as someone without the checkout would use them."""

import re
import sys
from pathlib import Path

from harness import BUILD, HELLO, SOURCE, Case, needs


class Packages(Case):
    def make(self, kind: str) -> Path:
        return Path(self.shell(
            f'"$package" {kind} --build "$build" --quick --output "$PWD"',
            package=SOURCE / "build-aux/package", build=BUILD,
        ).splitlines()[-1])

    def assert_self_contained(self, binary: Path) -> None:
        found = re.findall(r"(\S+?)\.so\S* => (\S+)", self.shell('ldd "$binary"', binary=binary))
        outside = {name for name, path in found if not path.startswith(str(self.folder))}
        self.assertLess(len(outside), len(found))
        self.assertLessEqual(outside, {"libc", "libm", "libgcc_s", "libstdc++"})

    def test_pip_builds_a_wheel_that_works_in_a_fresh_environment(self) -> None:
        needs("patchelf")
        self.write("use.py", "import langdu, sqlite3\nprint(*langdu.lazy_pinyin('银行行长'))\n"
                             "print(langdu.Engine().format('你好'), langdu.__file__)")
        output = self.shell(
            """pip() { "$python" -m pip --quiet --no-cache-dir --disable-pip-version-check "$@"; }
               pip wheel --no-index "$source" --config-settings "build=$build" \
                 --config-settings quick=yes
               "$python" -m venv --without-pip venv
               pip --python venv/bin/python install --no-index --root-user-action ignore *.whl
               venv/bin/python use.py""",
            python=sys.executable, source=SOURCE, build=BUILD, PYTHONDONTWRITEBYTECODE="1",
        )
        package = next(self.folder.glob("venv/lib/*/site-packages/langdu"))
        self.assertEqual(output.splitlines()[-2:],
                         ["yin hang hang zhang", f"ni2 hao3 {package}/__init__.py"])
        self.assertTrue((package / "py.typed").exists())
        self.assert_self_contained(package / "lib/liblangdu.so.0")
        licences = {path.name for path in package.parent.glob("langdu-*.dist-info/licenses/*")}
        self.assertLessEqual({"LICENSE", "NOTICE"}, licences)

        symbols = self.shell('objdump -T "$lib"/*.so*', lib=package / "lib")
        promised = re.findall(r"manylinux_2_(\d+)", next(self.folder.glob("*.whl")).name)
        needed = max(map(int, re.findall(r"GLIBC_2\.(\d+)", symbols)))
        self.assertTrue(all(int(minor) >= needed for minor in promised), (promised, needed))

    def test_the_tarball_runs_where_it_is_unpacked(self) -> None:
        needs("patchelf")
        output = self.shell(
            """mkdir "un packed" && tar -xf "$tarball" -C "un packed" --strip-components=1
               cd "un packed" && bin/langdu read --format spoken 你好
               lib=$(dirname "$(find "$PWD" -name liblangdu.so)")
               cc "$hello" -Iinclude -L"$lib" -Wl,-rpath,"$lib" -llangdu -o ../hello
               ../hello 老鼠""",
            tarball=self.make("tarball"), hello=HELLO,
        )
        self.assertEqual(output, "ni2 hao3\nlao2 shu3\n")
        self.assert_self_contained(self.folder / "un packed/bin/langdu")
        self.assert_self_contained(next(self.folder.glob("un packed/**/liblangdu.so.0")))

    def test_the_deb_installs_runs_and_goes_without_a_trace(self) -> None:
        needs("dpkg", "dpkg-shlibdeps")
        deb = self.make("deb")
        depends = self.shell('dpkg-deb --field "$deb" Depends', deb=deb)
        for package in ("libc6 (>=", "libstdc++6 (>=", "libsqlite3-0"):
            self.assertIn(package, depends)
        self.assertNotRegex(depends, "-dev|jieba|unicode-data")
        self.assertRegex(self.shell('dpkg-deb --info "$deb" shlibs', deb=deb), "^liblangdu 0 ")
        output = self.shell(
            """mkdir -p root/var/lib/dpkg/{info,updates} && touch root/var/lib/dpkg/status
               in_root() {
                 PATH=$PATH:/usr/sbin:/sbin dpkg --root="$PWD/root" --log=/dev/null \
                   --force-depends,not-root,script-chrootless "$@" &>log || { cat log; return 1; }
               }
               in_root --install "$deb"
               root/usr/bin/langdu read --format spoken 你好
               grep -o -m1 'CC BY-SA 4.0' root/usr/share/doc/langdu/copyright
               LD_LIBRARY_PATH=$(dirname "$(find root -name liblangdu.so.0)") \
                 PYTHONPATH=root/usr/lib/python3/dist-packages \
                 "$python" -c 'import langdu; print(langdu.slug("老鼠"))'
               in_root --purge langdu
               ls root""",
            deb=deb, python=sys.executable,
        )
        self.assertEqual(output, "ni2 hao3\nCC BY-SA 4.0\nlao-shu\nvar\n")
