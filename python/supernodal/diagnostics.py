"""The library's messages, and the exceptions that carry them."""

from __future__ import annotations

import ctypes
import os
from dataclasses import dataclass, field
from typing import Iterable

from . import _native
from ._native import decode, decode_optional, library


@dataclass(frozen=True)
class Diagnostic:
    """One message. str() gives it as the command prints it."""

    severity: str  # "note", "warning" or "error"
    code: str  # stable, such as "no-dc-path"
    message: str
    hint: str | None
    file: str | None
    line: int | None
    column: int | None
    text: str = field(repr=False)

    def __str__(self) -> str:
        return self.text


class DeckWarning(UserWarning):
    """A warning of the library, such as that a card was passed over."""


class Error(Exception):
    """The base of this package's exceptions. `diagnostics` has the errors, warnings and notes."""

    def __init__(self, message: str, diagnostics: Iterable[Diagnostic] = ()) -> None:
        super().__init__(message)
        self.diagnostics = tuple(diagnostics)


class UsageError(Error, ValueError):
    """An option is wrong, or a check could not start."""


class WriteError(Error):
    """A report could not be written, or would have replaced an input."""


class MismatchError(Error):
    """The two sides disagree."""


class FailedError(Error):
    """An expectation, the baseline or strictness is not met."""


class InvalidError(Error):
    """The deck is unreadable, past a limit, or without a unique solution."""


class UnsupportedError(Error):
    """The deck uses a device or feature that is not modelled."""


class UnsolvedError(Error):
    """Our side did not converge, or timed out."""


class NoReferenceError(Error):
    """ngspice is missing, refused the deck, crashed or timed out."""


ERROR_OF_VERDICT: dict[str, type[Error]] = {
    "mismatch": MismatchError,
    "failed": FailedError,
    "invalid": InvalidError,
    "unsupported": UnsupportedError,
    "unsolved": UnsolvedError,
    "no-reference": NoReferenceError,
}


def error_with(kind: type[Error], diagnostics: tuple[Diagnostic, ...]) -> Error:
    errors = [item.text for item in diagnostics if item.severity == "error"]
    return kind("\n".join(errors or map(str, diagnostics)), diagnostics)


def _read(address: int, deck: int | None) -> Diagnostic:
    line, column, formatted = ctypes.c_int(), ctypes.c_int(), ctypes.c_void_p()
    file = library.sna_diagnostic_position(line, column, address)
    if library.sna_diagnostic_format(formatted, address, deck, _native.PLAIN_STYLE) != _native.OK:
        raise MemoryError
    text = decode(ctypes.string_at(formatted))
    _native.free(formatted)
    return Diagnostic(
        severity=_native.SEVERITIES[library.sna_diagnostic_severity(address)],
        code=decode(library.sna_diagnostic_code(address)),
        message=decode(library.sna_diagnostic_message(address)),
        hint=decode_optional(library.sna_diagnostic_hint(address)),
        file=None if file is None else os.fsdecode(file),
        line=line.value or None,
        column=column.value or None,
        text=text.rstrip("\n"),
    )


def diagnostics_of_deck(deck: int) -> tuple[Diagnostic, ...]:
    found = _native.until_null(lambda index: library.sna_deck_diagnostic(deck, index))
    return tuple(_read(address, deck) for address in found)


def diagnostics_of_report(report: _native.Handle) -> tuple[Diagnostic, ...]:
    """Those that belong to no deck."""
    with report.lock:
        found = _native.until_null(lambda i: library.sna_report_diagnostic(report.address, i))
        return tuple(_read(address, None) for address in found)
