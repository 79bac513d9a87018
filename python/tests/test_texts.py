import html
import json
import re

import pytest

import supernodal

DIVIDER = "Divider\n.param top=3k\nV1 in 0 2\nR1 in out {top}\nR2 out 0 1k\n.op\n"


def test_explain_gives_a_closed_form():
    assert "v(out)/v(in) = R2/(R1 + R2)" in supernodal.explain(DIVIDER, solve="v(out)/v(in)")
    assert json.loads(supernodal.explain(DIVIDER, format="json"))
    with pytest.raises(supernodal.UsageError, match="latex"):
        supernodal.explain(DIVIDER, format="pdf")


def test_a_converted_deck_can_be_solved():
    flat = supernodal.convert(DIVIDER, "spice3", flatten=True, verify=True, parameters={"top": 7e3})
    assert "{" not in flat
    assert supernodal.solve(flat).analyses[0]["out"][0] == pytest.approx(0.25)
    with pytest.raises(supernodal.InvalidError):
        supernodal.convert("absent.cir")


def page_in(frame):
    return html.unescape(re.fullmatch(r'<iframe srcdoc="([^"<]*)"[^<]*</iframe>', frame)[1])


def test_results_show_themselves_in_a_notebook():
    for result in supernodal.check("rc.cir"), supernodal.solve("rc.cir"):
        page = page_in(result._repr_html_())
        assert "<html" in page and "rc.cir" in page and "v(out)" in page
    assert supernodal.solve("rc.cir").xml.find("analysis/*[@signal='v(out)']") is not None
    assert "<html" in page_in(supernodal.explain(DIVIDER, format="html")._repr_html_())
    assert supernodal.explain(DIVIDER)._repr_html_() is None


def test_names_stay_text_in_a_notebook():
    deck = supernodal.Netlist("t\nI1 0 a<b> 2\nR1 a<b> 0 1\n.op\n", "<i>.cir")
    (checked,) = supernodal.check(deck).decks
    assert "&lt;i&gt;.cir" in checked._repr_html_()
    assert "<td>v(a&lt;b&gt;)</td><td>1</td><td>2</td>" in checked.analyses[0]._repr_html_()
