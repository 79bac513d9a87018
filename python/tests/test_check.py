import math
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import pytest
from numpy.testing import assert_allclose

import supernodal

LOAD = "Load\nI1 0 a 1\nR1 a 0 {}\n.op\n"


def test_a_match_has_both_sides():
    report = supernodal.check("rc.cir")
    assert report and (report.verdict, report.exit_status) == ("match", 0)
    report.raise_for_verdict()
    run = report.analyses[0]
    for side in run, run.reference:
        assert_allclose(side["v(out)"], 1 - np.exp(-side["time"] / 1e-3), atol=2e-3)
        assert side.measurements["half"] == pytest.approx(1e-3 * math.log(2), rel=2e-3)
    assert [path.name for path in Path().iterdir()] == ["rc.cir"]


def test_harmonics_have_both_sides():
    deck = "t\nV1 a 0 sin(0 2 1k)\nR1 a 0 1\n.tran 1u 2m\n.four 1k v(a)\n"
    harmonics = supernodal.check(deck).analyses[1]
    assert harmonics.type == "four"
    for side in harmonics, harmonics.reference:
        assert side["h1(v(a))"][0] == pytest.approx(2, rel=1e-2)


def test_a_mismatch_is_false_and_can_be_raised():
    report = supernodal.check(LOAD.format(2), against=LOAD.format(3))
    assert not report and (report.verdict, report.exit_status) == ("mismatch", 1)
    run = report.analyses[0]
    assert (run["a"][0], run.reference["a"][0]) == pytest.approx((2, 3))
    assert run.verdict == "mismatch" and run.blames and "r1" in run.ruling
    with pytest.raises(supernodal.MismatchError, match=r"v\(a\)") as caught:
        report.raise_for_verdict()
    assert "mismatch" in [item.code for item in caught.value.diagnostics]


def test_several_decks_give_the_gravest_verdict():
    report = supernodal.check([Path("rc.cir"), LOAD.format("{x}"), LOAD.format(1)])
    assert [deck.verdict for deck in report.decks] == ["match", "invalid", "match"]
    assert report.verdict == "invalid" and len(report.analyses[0]) == 0
    assert report.analyses[0].measurements["half"] == pytest.approx(6.93e-4, rel=2e-3)


def test_a_library_has_figures():
    library = supernodal.Netlist(".model zener d(bv=12 ibv=5m)\n", "parts.lib")
    (part,) = supernodal.check(library).decks
    breakdown = [item for item in part.figures if item.name == "breakdown"]
    assert part.verdict == "match" and breakdown[0].unit == "V"
    assert (breakdown[0].value, breakdown[0].reference) == pytest.approx((12, 12), rel=0.02)


def test_a_stored_report_is_a_baseline_and_can_be_opened():
    supernodal.check("rc.cir").write("baseline.xml")
    assert supernodal.check("rc.cir", baseline="baseline.xml")
    assert (
        supernodal.check("rc.cir", baseline="baseline.xml", parameters={"load": 2e3}).verdict
        == "failed"
    )
    assert supernodal.merge("baseline.xml").decks[0].path == "rc.cir"


def test_reports_are_written_but_never_over_a_deck():
    report = supernodal.check(".")
    report.write("page.html")
    report.write(Path("junit.xml"), "junit")
    assert "<html" in Path("page.html").read_text()
    assert ElementTree.parse("junit.xml").find(".//testcase") is not None
    for _ in range(2):
        with pytest.raises(supernodal.WriteError, match="rc.cir"):
            report.write("rc.cir")
    assert Path("rc.cir").read_text().startswith("Low pass")


@pytest.mark.parametrize(
    "arguments, words",
    [
        ({"decks": []}, "no deck"),
        ({"decks": "rc.cir", "baseline": "absent.xml"}, "absent.xml"),
        ({"decks": ".", "exclude": "*.cir"}, "found no deck"),
        ({"decks": [supernodal.Netlist("a"), supernodal.Netlist("b")]}, "two decks"),
    ],
)
def test_a_check_that_cannot_start_raises(arguments, words):
    with pytest.raises(supernodal.UsageError, match=words):
        supernodal.check(**arguments)
