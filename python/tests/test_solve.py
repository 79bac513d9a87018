import gc
import gzip
import math
import pickle
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from numpy.testing import assert_allclose

import supernodal

DIVIDER = "Divider\n.param top=1k\nV1 in 0 2 ac 1\nR1 in out {top}\nR2 out 0 1k\n"


@pytest.mark.parametrize("load", [2e3, 2000, "2k", np.float32(2000), np.int64(2000)])
def test_a_transient_follows_its_parameter(load):
    run = supernodal.solve("rc.cir", parameters={"load": load}).analyses[0]
    assert (run.type, run.verdict, run.axes) == ("tran", "solved", ("time",))
    assert list(run) == ["time", "v(in)", "v(out)", "i(v1)"]
    assert run["time"].dtype == np.float64 and run["time"][-1] == pytest.approx(5e-3)
    assert_allclose(run["v(out)"], 1 - np.exp(-run["time"] / 2e-3), atol=1e-3)
    assert run.measurements == {"half": pytest.approx(2e-3 * math.log(2), rel=1e-3)}


def test_phasors_are_complex_and_printed_outputs_are_added():
    deck = (
        "t\nV1 in 0 ac 1\nR1 in out 1k\nC1 out 0 1u\n.ac dec 5 1 1meg\n.print ac vdb(out) i(r1)\n"
    )
    run = supernodal.solve(deck).analyses[0]
    gain = 1 / (1 + 2j * np.pi * run["frequency"] * 1e-3)
    assert_allclose(run["frequency"], np.logspace(0, 6, 31))
    assert_allclose(run["V(OUT)"], gain)
    assert_allclose(run["vdb(out)"], 20 * np.log10(abs(gain)), atol=1e-9)
    assert_allclose(run["i(r1)"], (1 - gain) / 1e3)


def test_each_step_is_an_analysis():
    runs = supernodal.solve(DIVIDER + ".step param top list 1k 3k\n.op\n").analyses
    assert [run.stepped for run in runs] == [{"top": 1e3}, {"top": 3e3}]
    assert_allclose([run["out"] for run in runs], [[1.0], [0.5]])


def test_named_results():
    solution = supernodal.solve(DIVIDER + ".tf v(out) v1\n.noise v(out) v1 dec 1 1 100\n")
    transfer, density = solution.analyses[:2]
    assert_allclose(sorted(values[0] for values in transfer.values()), [0.5, 500, 2000])
    assert_allclose(density["onoise_spectrum"], math.sqrt(4 * 1.380649e-23 * 300.15 * 500), 1e-5)


def test_a_missing_signal_suggests_another():
    run = supernodal.solve("rc.cir").analyses[0]
    assert "v(out)" in run and "v(oot)" not in run and 3 not in run and "out\0" not in run
    with pytest.raises(KeyError, match=r"did you mean v\(out\)"):
        run["v(oot)"]


def test_arrays_are_the_callers_own_and_results_outlive_their_solution():
    run = supernodal.solve(DIVIDER + ".op\n").analyses[0]
    gc.collect()
    run["out"][0] = 7
    assert run["out"][0] == pytest.approx(1)
    with pytest.raises(TypeError, match="dict"):
        pickle.dumps(run)
    assert pickle.loads(pickle.dumps(dict(run)))["v(in)"][0] == 2


@pytest.mark.parametrize(
    "encode",
    [
        str,
        str.encode,
        lambda text: text.encode("utf-16"),
        lambda text: gzip.compress(text.encode()),
    ],
)
def test_decks_in_memory_include_from_the_folder_of_their_name(encode):
    Path("lib").mkdir()
    Path("lib/load.inc").write_text("R1 a 0 3\n")
    deck = supernodal.Netlist(encode("t\n.include load.inc\nI1 0 a 2µ\n.op\n"), Path("lib/x.cir"))
    assert supernodal.solve(deck).analyses[0]["a"][0] == pytest.approx(6e-6)


def test_an_invalid_deck_raises_with_its_diagnostics():
    with pytest.raises(supernodal.InvalidError, match="<deck>:6:9: error: unknown") as caught:
        supernodal.solve(DIVIDER + "R3 a 0 {tip}\n.op\n")
    error = pickle.loads(pickle.dumps(caught.value)).diagnostics[0]
    assert (error.severity, error.file, error.line, error.column) == ("error", "<deck>", 6, 9)
    assert "top" in error.hint


@pytest.mark.parametrize(
    "arguments, kind, words",
    [
        ({"deck": "absent.cir"}, supernodal.InvalidError, "cannot read absent.cir"),
        ({"deck": "rc.cir\0"}, ValueError, "null"),
        ({"deck": 5}, TypeError, "int"),
        ({"deck": DIVIDER + ".disto dec 1 1 10\n"}, supernodal.UnsupportedError, "disto"),
        ({"dialect": "eldo"}, supernodal.UsageError, "ltspice"),
        ({"parameters": {"load": math.nan}}, supernodal.UsageError, "finite"),
        ({"parameters": {"load": 1j}}, TypeError, "complex"),
        ({"parameters": {"load": "1\n.end"}}, supernodal.UsageError, "NAME=VALUE"),
        ({"limits": {"elements": 1}}, supernodal.InvalidError, "limit"),
        ({"timeout": 1e-9}, supernodal.UnsolvedError, "timed out"),
    ],
)
def test_bad_input(arguments, kind, words):
    with pytest.raises(kind, match=words):
        supernodal.solve(**{"deck": "rc.cir", **arguments})


def test_a_warning_names_the_callers_line():
    with pytest.warns(supernodal.DeckWarning, match="lod") as caught:
        supernodal.solve("rc.cir", parameters={"lod": 1})
    assert caught[0].filename == __file__


def test_threads():
    def output(top):
        return supernodal.solve(DIVIDER + ".op\n", parameters={"top": top}).analyses[0]["out"][0]

    tops = np.arange(1, 17) * 100
    with ThreadPoolExecutor(4) as pool:
        assert_allclose(list(pool.map(output, tops)), 2e3 / (1e3 + tops))
