"""The three ways to install the Python package. With COMPILE=1 each builds the C library itself."""

import os
import subprocess
import sys

import pytest

USE = """
import importlib.metadata, importlib.resources, sys, supernodal
deck = "Divider\\nV1 in 0 10\\nR1 in out 3k\\nR2 out 0 1k\\n.op\\n"
assert abs(supernodal.solve(deck).analyses[0]["v(out)"][0] - 2.5) < 1e-12
assert supernodal.check(deck).verdict == "match"
assert importlib.metadata.version("supernodal") == supernodal.__version__
assert importlib.resources.files("supernodal").joinpath("py.typed").is_file()
assert any(sys.prefix in line and "libsupernodal" in line for line in open("/proc/self/maps"))
"""
PLAIN = {
    name: value
    for name, value in os.environ.items()
    if name not in ("SUPERNODAL_LIBRARY", "PYTHONPATH")
}


def run(*command, **settings):
    subprocess.run(command, check=True, **{"env": PLAIN, **settings})


@pytest.mark.parametrize("way", ["checkout", "git", "wheel"])
def test_an_installed_package_works_elsewhere(way, checkout, build, tmp_path):
    prebuilt = {"SUPERNODAL_LIBRARY": str(build / ".libs/libsupernodal.so")}
    environment = {**PLAIN, **({} if os.environ.get("COMPILE") else prebuilt)}
    run(sys.executable, "-m", "venv", "--system-site-packages", "--without-pip", tmp_path / "venv")
    python = tmp_path / "venv/bin/python"

    def pip(command, *arguments):
        offline = ("-q", "--no-build-isolation", "--no-index", "--no-cache-dir")
        run(python, "-m", "pip", command, *offline, *arguments, env=environment)

    source = checkout
    if way == "git":
        git = ("git", "-c", "user.name=test", "-c", "user.email=test@example.org", "-C", checkout)
        for command in ("init", "-q"), ("add", "-A"), ("commit", "-qm", "Sources"):
            run(*git, *command)
        source = f"git+file://{checkout}"
    elif way == "wheel":
        pip("wheel", "--no-deps", "-w", tmp_path, checkout)
        (source,) = tmp_path.glob("supernodal-*-py3-none-linux_*.whl")
    pip("install", source)
    run(python, "-c", USE, cwd=tmp_path)
