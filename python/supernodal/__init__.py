"""An independent second opinion on a SPICE deck.

    run = supernodal.solve("rc.cir", parameters={"load": 2e3}).analyses[0]
    run["time"], run["v(out)"], run.measurements
    assert supernodal.check("rc.cir").verdict == "match"
"""

from ._call import Netlist
from ._native import library as _library
from .analyses import Analysis, Waveforms
from .diagnostics import (
    DeckWarning,
    Diagnostic,
    Error,
    FailedError,
    InvalidError,
    MismatchError,
    NoReferenceError,
    UnsolvedError,
    UnsupportedError,
    UsageError,
    WriteError,
)
from .operations import check, convert, explain, merge, solve
from .results import Deck, Figure, Report, Solution, Text

__version__: str = _library.sna_version().decode()

__all__ = [
    "Analysis",
    "Deck",
    "DeckWarning",
    "Diagnostic",
    "Error",
    "FailedError",
    "Figure",
    "InvalidError",
    "MismatchError",
    "Netlist",
    "NoReferenceError",
    "Report",
    "Solution",
    "Text",
    "UnsolvedError",
    "UnsupportedError",
    "UsageError",
    "Waveforms",
    "WriteError",
    "check",
    "convert",
    "explain",
    "merge",
    "solve",
]
