"""An analysis and its waveforms, as NumPy arrays."""

from __future__ import annotations

import ctypes
import difflib
import itertools
from functools import cached_property
from typing import Any, Iterator, Mapping

import numpy
from numpy.typing import NDArray

from . import _native, _notebook
from ._native import Handle, decode, decode_optional, library


class Waveforms(Mapping[str, NDArray[Any]]):
    """One side's results by name: the axes, such as "time", and then the signals.

    A name may be in any letter case, and a node's name alone is its voltage. Each look-up gives a
    new array, which is complex for a phasor and has one item for an operating point.
    """

    def __init__(self, report: Handle, analysis: int, side: int) -> None:
        self._report, self._address, self._side = report, analysis, side

    # Mapping would compare arrays, which have no truth value.
    __eq__ = object.__eq__
    __hash__ = object.__hash__

    def __len__(self) -> int:
        return int(library.sna_analysis_waveform_count(self._address, self._side))

    def __iter__(self) -> Iterator[str]:
        for index in range(len(self)):
            waveform = library.sna_analysis_waveform(self._address, self._side, index)
            yield decode(library.sna_waveform_name(waveform))

    def _find(self, name: object) -> int | None:
        if not isinstance(name, str) or "\0" in name:
            return None
        found: int | None = library.sna_analysis_find_waveform(
            self._address, self._side, name.encode(errors="replace")
        )
        return found

    def __contains__(self, name: object) -> bool:
        return self._find(name) is not None

    def _advice(self, name: object) -> str:
        most_searched = 10000
        if not self:
            return "this analysis has no waveforms"
        names = list(itertools.islice(self, most_searched))
        likely = difflib.get_close_matches(str(name).lower(), names, n=1)
        guess = f"did you mean {likely[0]}? " if likely else ""
        return guess + "For solve(), .print in the deck adds outputs, such as a resistor's current"

    def __getitem__(self, name: str) -> NDArray[Any]:
        waveform = self._find(name)
        if waveform is None:
            raise KeyError(f"no signal {name}: {self._advice(name)}")
        is_complex = library.sna_waveform_is_complex(waveform)
        values = numpy.empty(
            library.sna_waveform_length(waveform), complex if is_complex else float
        )
        ctypes.memmove(values.ctypes.data, library.sna_waveform_values(waveform), values.nbytes)
        return values

    @property
    def axes(self) -> tuple[str, ...]:
        """The names of what is swept: none for .op, and two for nested sweeps, the inner first."""
        return tuple(itertools.islice(self, library.sna_analysis_axis_count(self._address)))

    @cached_property
    def measurements(self) -> dict[str, float]:
        """The results of .meas by their names in lower case; NaN for one that found no value."""
        values = (ctypes.c_double * 2)()
        names = _native.until_null(
            lambda index: library.sna_analysis_measurement(values, self._address, index)
        )
        return {decode(name): values[self._side] for name in names}

    def _heading(self) -> str:
        return "reference"

    def __repr__(self) -> str:
        most_named = 8
        names = ", ".join(itertools.islice(self, most_named))
        rest = f" and {len(self) - most_named} more" if len(self) > most_named else ""
        return f"<{type(self).__name__} {self._heading()}: {names or 'no waveforms'}{rest}>"

    def _repr_html_(self) -> str:
        return _notebook.waveform_table(self._heading(), self, self.measurements)


class Analysis(Waveforms):
    """One analysis at one step, with our side's waveforms."""

    def __init__(self, report: Handle, analysis: int, is_compared: bool) -> None:
        super().__init__(report, analysis, _native.OURS)
        blames = ctypes.c_char_p()
        self.type = decode(library.sna_analysis_type(analysis))
        self.step = decode_optional(library.sna_analysis_step(analysis))
        self.bench = decode_optional(library.sna_analysis_bench(analysis))
        self.ruling = decode_optional(library.sna_analysis_ruling(blames, analysis))
        self.blames = decode_optional(blames.value)
        self.verdict = (
            "skipped"
            if library.sna_analysis_is_skipped(analysis)
            else _native.verdict_name(library.sna_analysis_verdict(analysis), is_compared)
        )

    @cached_property
    def stepped(self) -> dict[str, float]:
        """What .step sets for this analysis."""
        value = ctypes.c_double()
        names = _native.until_null(
            lambda index: library.sna_analysis_stepped(value, self._address, index)
        )
        return {decode(name): value.value for name in names}

    @cached_property
    def reference(self) -> Waveforms:
        """After a check: the other side's results, on its own time points."""
        return Waveforms(self._report, self._address, _native.REFERENCE)

    def _heading(self) -> str:
        return f".{self.type}{f' with {self.step}' if self.step else ''}, {self.verdict}"
