import os
from pathlib import Path

import pytest

RC = """Low pass
.param load=1k
V1 in 0 1 ac 1
R1 in out {load}
C1 out 0 1u ic=0
.tran 10u 5m uic
.meas tran half when v(out)=0.5
"""


@pytest.fixture(autouse=True)
def scratch(tmp_path, monkeypatch):
    """Each test runs in a folder of its own, which holds rc.cir."""
    monkeypatch.chdir(tmp_path)
    Path("rc.cir").write_text(RC)
    return tmp_path


@pytest.fixture
def source_tree():
    return Path(os.path.abspath(__file__)).parents[2]
