"""Builds the C library with the project's own Autotools, and puts it into the Python package.

With SUPERNODAL_LIBRARY set to a libsupernodal.so of this release, that is taken instead.
"""

import os
import re
import shutil
import subprocess
import sysconfig
import tempfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
AUTOTOOLS_FILES = ("configure.ac", "Makefile.am")
AUTOTOOLS_FOLDERS = ("dist", "include", "m4", "reports", "src", "tests")
BUILT_FILES = shutil.ignore_patterns("*.o", "*.lo", "*.la", "*.bytes", ".deps", ".libs")


def version() -> str:
    found = re.findall(r"AC_INIT\(\[supernodal\], \[(.*?)\]", (ROOT / "configure.ac").read_text())
    return str(found[0])


def build_library(folder: Path) -> Path:
    """In a copy, so that the checkout may be configured in any way, and stays as it is."""
    for name in AUTOTOOLS_FILES:
        shutil.copy(ROOT / name, folder)
    for name in AUTOTOOLS_FOLDERS:
        shutil.copytree(ROOT / name, folder / name, ignore=BUILT_FILES)
    for command in (
        ["autoreconf", "-i"],
        ["./configure", "-q", "--disable-dependency-tracking"],
        ["make", f"-j{len(os.sched_getaffinity(0))}", "libsupernodal.la"],
    ):
        try:
            subprocess.run(command, cwd=folder, env={"CFLAGS": "-O2", **os.environ}, check=True)
        except (OSError, subprocess.CalledProcessError) as error:
            raise SystemExit(
                f"The C library could not be built: {error}\n"
                "docs/install.md lists what it needs; on Debian: apt-get build-dep ."
            ) from None
    return folder / ".libs/libsupernodal.so"


class BuildWithLibrary(build_py):
    def run(self) -> None:
        super().run()
        packages = ROOT / "python" if self.editable_mode else Path(self.build_lib)
        with tempfile.TemporaryDirectory() as folder:
            library = os.environ.get("SUPERNODAL_LIBRARY") or build_library(Path(folder))
            shutil.copy(library, packages / "supernodal/libsupernodal.so")


setup(
    version=version(),
    cmdclass={"build_py": BuildWithLibrary},
    options={
        "build": {"build_base": "build/python"},
        # It is loaded with ctypes, so one wheel serves every version of Python.
        "bdist_wheel": {"plat_name": sysconfig.get_platform()},
    },
)
