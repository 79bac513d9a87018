"""What the operations give: reports, decks and texts."""

from __future__ import annotations

import os
import tempfile
import warnings
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Iterable
from xml.etree import ElementTree

from . import _native, _notebook
from ._native import Handle, decode, decode_optional, library
from .analyses import Analysis
from .diagnostics import (
    ERROR_OF_VERDICT,
    DeckWarning,
    Diagnostic,
    UsageError,
    WriteError,
    diagnostics_of_deck,
    diagnostics_of_report,
    error_with,
)


def _write(report: Handle, path: str | os.PathLike[str], format: str | None) -> None:
    format = format or ("html" if Path(path).suffix.lower() in (".html", ".htm") else "xml")
    if format not in _native.REPORT_FORMATS:
        raise UsageError(f"format takes xml, junit or html, not '{format}'")
    with report.lock:
        known = len(diagnostics_of_report(report))
        status = library.sna_report_write(
            report.address, _native.REPORT_FORMATS.index(format), _native.encode(path)
        )
        said = diagnostics_of_report(report)[known:]
    if status == _native.OUT_OF_MEMORY:
        raise MemoryError("supernodal ran out of memory")
    if status != _native.OK:
        # The library gives each message once.
        raise error_with(WriteError, said) if said else WriteError(f"cannot write {path}")


def _page(report: Handle) -> str:
    with tempfile.TemporaryDirectory(prefix="supernodal-") as folder:
        path = Path(folder, "page.html")
        _write(report, path, "html")
        return path.read_text(encoding="utf-8")


def warn_of(diagnostics: Iterable[Diagnostic], stacklevel: int) -> None:
    for diagnostic in diagnostics:
        if diagnostic.severity == "warning":
            warnings.warn(diagnostic.text, DeckWarning, stacklevel=stacklevel + 1)


@dataclass(frozen=True)
class Figure:
    """One line of a part's datasheet. A truth table has only its `text`."""

    name: str
    temperature: float
    text: str
    value: float
    reference: float
    unit: str
    condition: str


class Deck:
    """What became of one deck, or of one part of a library."""

    _is_compared = True

    def __init__(self, report: Handle, deck: int) -> None:
        self._report, self._address = report, deck
        self.path = os.fsdecode(library.sna_deck_path(deck))
        self.title = decode(library.sna_deck_title(deck))
        self.verdict = _native.verdict_name(library.sna_deck_verdict(deck), self._is_compared)
        self.caveat = decode_optional(library.sna_deck_caveat(deck))
        self.is_tolerated = bool(library.sna_deck_is_tolerated(deck))
        self.script_output = decode(library.sna_deck_script_output(deck) or b"")

    def __bool__(self) -> bool:
        return self.verdict not in ERROR_OF_VERDICT or self.is_tolerated

    @cached_property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        return diagnostics_of_deck(self._address)

    @cached_property
    def analyses(self) -> tuple[Analysis, ...]:
        """One for each analysis of each step, in the order in which they ran."""
        found = _native.until_null(lambda index: library.sna_deck_analysis(self._address, index))
        return tuple(Analysis(self._report, address, self._is_compared) for address in found)

    @cached_property
    def xml(self) -> ElementTree.Element:
        """Its element of the XML report, with all that was found."""
        return ElementTree.fromstring(library.sna_deck_xml(self._address))

    @cached_property
    def figures(self) -> tuple[Figure, ...]:
        """For a part of a library: its datasheet, at each temperature."""
        return tuple(
            Figure(
                name=element.get("name", ""),
                temperature=float(element.get("temperature", "nan")),
                text=element.get("text", ""),
                value=float(element.get("sna", "nan")),
                reference=float(element.get("reference", "nan")),
                unit=element.get("unit", ""),
                condition=element.get("condition", ""),
            )
            for element in self.xml.iterfind("part/figure")
        )

    def __repr__(self) -> str:
        caveat = f" ({self.caveat})" if self.caveat else ""
        return f"<{type(self).__name__} {self.title}: {self.verdict}{caveat}>"

    def _repr_html_(self) -> str:
        caveat = f" ({self.caveat})" if self.caveat else ""
        rows = [(item.name, f"{item.text} at {item.temperature:g} °C") for item in self.figures]
        rows += [(item.severity, item.message) for item in self.diagnostics]
        return _notebook.table(f"{self.title}: {self.verdict}{caveat}", (), rows)


class Solution(Deck):
    """A deck that was solved on our side alone."""

    _is_compared = False

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """As Report.write()."""
        _write(self._report, path, format)

    def _repr_html_(self) -> str:
        return _notebook.framed(_page(self._report))


class Report:
    """The result of a check. It is true if the command would exit with 0."""

    def __init__(self, report: Handle) -> None:
        self._report = report
        found = _native.until_null(lambda index: library.sna_report_deck(report.address, index))
        self.decks = tuple(Deck(report, address) for address in found)
        self.verdict = _native.verdict_name(library.sna_report_verdict(report.address))
        self.exit_status = int(library.sna_report_exit_status(report.address))
        self._own_diagnostics = diagnostics_of_report(report)

    def __bool__(self) -> bool:
        return self.exit_status == 0

    @property
    def diagnostics(self) -> tuple[Diagnostic, ...]:
        """Those of every deck, and then those that belong to none."""
        return (*(item for deck in self.decks for item in deck.diagnostics), *self._own_diagnostics)

    @property
    def analyses(self) -> tuple[Analysis, ...]:
        """Those of every deck."""
        return tuple(analysis for deck in self.decks for analysis in deck.analyses)

    def raise_for_verdict(self) -> None:
        """Unless the check passed, raises the exception of a failing deck's verdict."""
        failing = [deck for deck in self.decks if not deck]
        if failing:
            verdicts = [deck.verdict for deck in failing]
            verdict = self.verdict if self.verdict in verdicts else verdicts[0]
            said = tuple(item for deck in failing for item in deck.diagnostics)
            raise error_with(ERROR_OF_VERDICT[verdict], said)

    def write(self, path: str | os.PathLike[str], format: str | None = None) -> None:
        """Writes "xml", "junit" or "html". The default is HTML for a .html file, and else XML."""
        _write(self._report, path, format)

    def __repr__(self) -> str:
        most_named = 5
        notable = sorted((deck for deck in self.decks if not deck or deck.caveat), key=bool)
        named = "".join(f" {deck!r}" for deck in notable[:most_named])
        count = f"{len(self.decks)} deck{'' if len(self.decks) == 1 else 's'}"
        return f"<Report of {count}: {self.verdict}{named}>"

    def _repr_html_(self) -> str:
        return _notebook.framed(_page(self._report))


class Text(str):
    """A derivation or a converted deck: a string, with the messages that came with it."""

    diagnostics: tuple[Diagnostic, ...] = ()
    is_html = False

    def _repr_html_(self) -> str | None:
        return _notebook.framed(self) if self.is_html else None

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        printer.text(str(self))
