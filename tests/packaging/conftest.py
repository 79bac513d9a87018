"""These tests take the command and the library that `./run tests` left in build/."""

import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def checkout(tmp_path_factory):
    """The sources alone, in another folder."""
    copy = tmp_path_factory.mktemp("checkout") / "supernodal"
    left_out = shutil.ignore_patterns("build", ".git", "autom4te.cache", "*.egg-info")
    return Path(shutil.copytree(ROOT, copy, ignore=left_out))


@pytest.fixture(scope="session")
def build():
    return ROOT / "build"
