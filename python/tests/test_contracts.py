"""The package against the header that it binds, and against its manual."""

import ctypes
import re
from pathlib import Path

from supernodal import _native

SCALARS = {"void": None, "size_t": ctypes.c_size_t, "double": ctypes.c_double}


def shape_in_c(declaration):
    if "*" in declaration or "[" in declaration:
        return "pointer"
    return SCALARS.get(declaration.split()[0], ctypes.c_int)


def shape_in_python(kind):
    return kind if kind in (*SCALARS.values(), ctypes.c_int) else "pointer"


def test_the_signatures_are_the_headers(source_tree):
    text = "".join(path.read_text() for path in (source_tree / "include/supernodal").glob("*.h"))
    declared = {
        name: [
            shape_in_c(part)
            for part in [result, *arguments.split(",")]
            if part is result or part != "void"
        ]
        for result, name, arguments in re.findall(
            r"^(\w[\w ]*[ *])sna_(\w+)\(([^)]*)\);", text, re.M
        )
    }
    for name, signature in _native.SIGNATURES.items():
        assert [shape_in_python(kind) for kind in signature] == declared[name], name


def test_the_manuals_examples_run(source_tree):
    manual = (source_tree / "docs/python.md").read_text()
    Path("rc.cir").write_text(re.search(r"```spice\n(.*?)```", manual, re.S)[1])
    examples = re.findall(r"```python\n(.*?)```", manual, re.S)
    assert len(examples) > 3
    names = {}
    for example in examples:
        exec(example, names)
    for name, test in names.items():
        if name.startswith("test_"):
            test(1e3)
