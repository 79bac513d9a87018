"""One call of the library: its options, its decks, and a wait that Ctrl-C can end."""

from __future__ import annotations

import ctypes
import math
import numbers
import os
import threading
import time
from dataclasses import dataclass
from typing import Any, Callable, Iterable, Mapping, Union

from . import _native
from ._native import Handle, decode, encode, library
from .diagnostics import UsageError


@dataclass(frozen=True)
class Netlist:
    """A deck or a library in memory. Its includes are looked for from the folder of `name`."""

    text: str | bytes
    name: str | os.PathLike[str] = "<deck>"


FilePath = Union[str, "os.PathLike[str]"]
Source = Union[FilePath, bytes, Netlist]
Several = Union[FilePath, Iterable[FilePath]]
Value = Union[float, str]
Progress = Callable[[str, float], object]

_SIGNAL_SECONDS = 0.1  # a signal that another thread took is seen only between two waits
_PROGRESS_SECONDS = 0.1
_STOP_SECONDS = 2.0  # a factorisation cannot be stopped, and is then left to end by itself


def _spelled(name: str, value: object) -> str:
    if isinstance(value, (str, os.PathLike)):
        return os.fspath(value)
    if isinstance(value, numbers.Integral):
        return str(int(value))
    if not isinstance(value, numbers.Real):
        raise TypeError(f"{name} takes a real number or a string, not {type(value).__name__}")
    if not math.isfinite(value):
        raise UsageError(f"{name} must be finite, not {value}")
    return repr(float(value))


def _require_memory(status: int) -> None:
    if status == _native.OUT_OF_MEMORY:
        raise MemoryError("supernodal ran out of memory")


class Call:
    """In set(), add() and assign(), a keyword is the command's option, and None its default."""

    def __init__(self, progress: Progress | None = None) -> None:
        address = ctypes.c_void_p()
        _require_memory(library.sna_options_new(address))
        self._options = Handle(address.value, library.sna_options_free)
        self._progress = progress
        self._next_progress = 0.0
        self._failure: BaseException | None = None
        self._names: set[bytes] = set()

    def _set(self, keyword: str, value: str | None) -> None:
        status = library.sna_options_set(
            self._options.address,
            encode(keyword.replace("_", "-")),
            None if value is None else encode(value),
        )
        _require_memory(status)
        if status != _native.OK:
            raise UsageError(decode(library.sna_options_error(self._options.address)))

    def set(self, **options: Value | FilePath | None) -> None:
        for name, value in options.items():
            if value is not None:
                self._set(name, _spelled(name, value))

    def switch(self, **flags: bool) -> None:
        for name, is_on in flags.items():
            if is_on:
                self._set(name, None)

    def add(self, **lists: Several) -> None:
        for name, values in lists.items():
            for value in [values] if isinstance(values, (str, os.PathLike)) else values:
                self._set(name, _spelled(name, value))

    def assign(self, **tables: Mapping[str, Value] | None) -> None:
        for name, table in tables.items():
            for key, value in (table or {}).items():
                self._set(name, f"{key}={_spelled(key, value)}")

    def path_of(self, source: Source) -> bytes:
        """The name by which the library finds the deck."""
        if isinstance(source, bytes) or (isinstance(source, str) and "\n" in source):
            number = f" {len(self._names) + 1}" if self._names else ""
            source = Netlist(source, f"<deck{number}>")
        if not isinstance(source, Netlist):
            return encode(source)
        name, text = encode(source.name), source.text
        if name in self._names:
            raise UsageError(f"two decks are named '{source.name}'")
        self._names.add(name)
        content = text.encode(errors="surrogateescape") if isinstance(text, str) else text
        status = library.sna_options_add_deck(self._options.address, name, content, len(content))
        _require_memory(status)
        if status != _native.OK:
            raise UsageError("a deck in memory needs a name, and must be under 2 GB")
        return name

    def _tell_progress(self, _context: None, activity: bytes, fraction: float) -> None:
        if self._progress is None or self._failure or time.monotonic() < self._next_progress:
            return
        try:
            self._progress(decode(activity), fraction)
        except BaseException as failure:  # it cannot pass through C
            self._failure = failure
            library.sna_options_cancel(self._options.address)
        self._next_progress = time.monotonic() + _PROGRESS_SECONDS

    def run(self, operation: Callable[..., int], *arguments: Any) -> Handle:
        """Python sees no signal while it is in C, so another thread makes the call."""
        outcome: list[tuple[int, Handle]] = []
        has_ended = threading.Event()

        def work() -> None:
            try:
                report, callback = ctypes.c_void_p(), _native.ProgressCallback(self._tell_progress)
                if self._progress:
                    library.sna_options_set_progress(self._options.address, callback, None)
                status = operation(report, *arguments, self._options.address)
                outcome.append((status, Handle(report.value, library.sna_report_free)))
            except BaseException as failure:
                self._failure = failure
            finally:
                has_ended.set()

        thread = threading.Thread(target=work, name="supernodal", daemon=True)
        try:
            thread.start()
            while not has_ended.wait(_SIGNAL_SECONDS):
                pass
        except BaseException:
            library.sna_options_cancel(self._options.address)
            if thread.is_alive():
                has_ended.wait(_STOP_SECONDS)
            raise
        if self._failure:
            raise self._failure
        status, handle = outcome.pop()
        _require_memory(status)
        if status != _native.OK:
            raise UsageError("no deck was given")
        return handle
