"""HTML for Jupyter and its like."""

from __future__ import annotations

import itertools
from html import escape
from typing import Any, Iterable, Mapping, Sequence

import numpy
from numpy.typing import NDArray

_MOST_ROWS = 40


def framed(page: str) -> str:
    """A whole page, kept apart from the notebook's own styles and scripts."""
    return (
        f'<iframe srcdoc="{escape(page)}" sandbox="allow-scripts" title="supernodal" '
        'style="width: 100%; height: 40em; border: 0; resize: vertical"></iframe>'
    )


def table(caption: str, headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(tag: str, cells: Sequence[str]) -> str:
        return "<tr>" + "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    body = "".join(line("td", row) for row in rows)
    return f"<table><caption>{escape(caption)}</caption>{line('th', headings)}{body}</table>"


def _summary(name: str, values: NDArray[Any]) -> tuple[str, ...]:
    if numpy.iscomplexobj(values):
        name, values = f"|{name}|", numpy.abs(values)
    figures = (values.min(), values.max(), values[-1]) if len(values) else ()
    return (name, str(len(values)), *(f"{figure:.6g}" for figure in figures))


def waveform_table(
    caption: str, waveforms: Mapping[str, NDArray[Any]], measurements: Mapping[str, float]
) -> str:
    rows = [_summary(name, waveforms[name]) for name in itertools.islice(waveforms, _MOST_ROWS)]
    if len(waveforms) > _MOST_ROWS:
        rows.append((f"and {len(waveforms) - _MOST_ROWS} more",))
    view = table(caption, ("signal", "points", "least", "greatest", "last"), rows)
    if measurements:
        values = ((name, f"{value:.6g}") for name, value in measurements.items())
        view += table("measurements", ("name", "value"), values)
    return view
