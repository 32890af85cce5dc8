"""The ctypes declarations against the header, by the C compiler's account of it."""

import ctypes
import re
import sys

from harness import SOURCE, Case

import langdu
from langdu import _abi

HEADER = re.sub(r"/\*.*?\*/", "", (SOURCE / "capi/langdu.h").read_text(), flags=re.DOTALL)
STRUCTS = {
    "text": _abi.Text, "word": _abi.Word, "syllable": _abi.Syllable, "mark": _abi.Mark,
    "token": _abi.Token, "voice_input": _abi.VoiceInput,
}


class Binding(Case):
    def test_every_function_is_declared_with_all_its_arguments(self) -> None:
        declared = {name: len(arguments) for name, (_, arguments) in _abi.INFALLIBLE.items()}
        for name, arguments in {**_abi.BRIEF, **_abi.LENGTHY}.items():
            declared[name] = len(arguments) + 1
        self.assertEqual(declared, {
            name: 0 if arguments == "void" else arguments.count(",") + 1
            for name, arguments in re.findall(r"langdu_(\w+)\(([^)]*)\);", HEADER)
        })

    def test_structs_and_constants_are_those_of_c(self) -> None:
        self.assertEqual(set(STRUCTS), set(re.findall(r"struct langdu_(\w+) {", HEADER)))
        facts = {f"LANGDU_LAYER_{layer.name}": int(layer) for layer in langdu.Layer}
        for name in ("RANK_SEGMENTATIONS", "RANK_PRONUNCIATIONS", "SPELLING_SIZE"):
            facts["LANGDU_" + name] = getattr(_abi, name)
        for status, error in _abi.ERRORS.items():
            facts["LANGDU_ERROR_" + re.sub("OutOf|Error", "", error.__name__).upper()] = status
        for name, struct in STRUCTS.items():
            facts[f"sizeof(langdu_{name})"] = ctypes.sizeof(struct)
            for field, kind in struct._fields_:
                facts[f"offsetof(langdu_{name}, {field})"] = getattr(struct, field).offset
                facts[f"sizeof(((langdu_{name}*)0)->{field})"] = ctypes.sizeof(kind)
        self.write("facts.c", "#include <langdu.h>\n" + "".join(
            f'_Static_assert({fact} == {value}, "");\n' for fact, value in facts.items()
        ))
        self.assertEqual(self.shell('cc -fsyntax-only -I"$capi" facts.c', capi=SOURCE / "capi"), "")

    def test_a_missing_library_is_an_import_error_that_says_what_to_do(self) -> None:
        output = self.shell('"$python" -B -c "import langdu"', 1, python=sys.executable,
                            PYTHONPATH=SOURCE / "capi/python", LANGDU_LIBRARY="./none.so")
        self.assertRegex(output, "ImportError: cannot use ./none.so: .* LANGDU_LIBRARY")
