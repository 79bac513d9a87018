"""libsupernodal, and the functions of its header that this package calls."""

from __future__ import annotations

import ctypes
import itertools
import os
import threading
import weakref
from ctypes import POINTER, c_char_p, c_double, c_int, c_size_t, c_void_p
from pathlib import Path
from typing import Any, Callable, Iterator, NoReturn

OK, BAD_ARGUMENT, OUT_OF_MEMORY, NOT_FOUND, CANNOT_WRITE, CANCELLED = range(6)
OURS, REFERENCE = range(2)
PLAIN_STYLE = 0
SEVERITIES = ("note", "warning", "error")
REPORT_FORMATS = ("xml", "junit", "html")

ProgressCallback = ctypes.CFUNCTYPE(None, c_void_p, c_char_p, c_double)

_handle, _string = c_void_p, c_char_p
_out, _strings, _numbers = POINTER(c_void_p), POINTER(c_char_p), POINTER(c_double)

# By name without sna_: the result, then the arguments.
SIGNATURES: dict[str, tuple[Any, ...]] = {
    "version": (_string,),
    "verdict_name": (_string, c_int),
    "options_new": (c_int, _out),
    "options_free": (None, _handle),
    "options_set": (c_int, _handle, _string, _string),
    "options_error": (_string, _handle),
    "options_add_deck": (c_int, _handle, _string, _string, c_size_t),
    "options_cancel": (None, _handle),
    "options_set_progress": (None, _handle, ProgressCallback, _handle),
    "check": (c_int, _out, _strings, c_size_t, _handle),
    "merge": (c_int, _out, _strings, c_size_t, _handle),
    "solve": (c_int, _out, _string, _string, _handle),
    "explain_to_text": (c_int, _out, _string, _handle),
    "convert_to_text": (c_int, _out, _string, _handle),
    "report_free": (None, _handle),
    "report_exit_status": (c_int, _handle),
    "report_verdict": (c_int, _handle),
    "report_deck": (_handle, _handle, c_size_t),
    "report_diagnostic": (_handle, _handle, c_size_t),
    "report_write": (c_int, _handle, c_int, _string),
    "deck_title": (_string, _handle),
    "deck_path": (_string, _handle),
    "deck_verdict": (c_int, _handle),
    "deck_is_tolerated": (c_int, _handle),
    "deck_caveat": (_string, _handle),
    "deck_script_output": (_string, _handle),
    "deck_text": (_string, _handle),
    "deck_xml": (_string, _handle),
    "deck_diagnostic": (_handle, _handle, c_size_t),
    "deck_analysis": (_handle, _handle, c_size_t),
    "analysis_type": (_string, _handle),
    "analysis_step": (_string, _handle),
    "analysis_stepped": (_string, _numbers, _handle, c_size_t),
    "analysis_bench": (_string, _handle),
    "analysis_is_skipped": (c_int, _handle),
    "analysis_verdict": (c_int, _handle),
    "analysis_ruling": (_string, _strings, _handle),
    "analysis_measurement": (_string, _numbers, _handle, c_size_t),
    "analysis_axis_count": (c_size_t, _handle),
    "analysis_waveform_count": (c_size_t, _handle, c_int),
    "analysis_waveform": (_handle, _handle, c_int, c_size_t),
    "analysis_find_waveform": (_handle, _handle, c_int, _string),
    "waveform_name": (_string, _handle),
    "waveform_length": (c_size_t, _handle),
    "waveform_is_complex": (c_int, _handle),
    "waveform_values": (_handle, _handle),
    "diagnostic_severity": (c_int, _handle),
    "diagnostic_code": (_string, _handle),
    "diagnostic_message": (_string, _handle),
    "diagnostic_hint": (_string, _handle),
    "diagnostic_position": (_string, POINTER(c_int), POINTER(c_int), _handle),
    "diagnostic_format": (c_int, _out, _handle, _handle, c_int),
}


def _load() -> ctypes.CDLL:
    bundled = Path(__file__).with_name("libsupernodal.so")
    name = os.environ.get("SUPERNODAL_LIBRARY") or (
        str(bundled) if bundled.exists() else "libsupernodal.so.0"
    )
    try:
        loaded = ctypes.CDLL(name)
        for function_name, (result, *arguments) in SIGNATURES.items():
            function = getattr(loaded, "sna_" + function_name)
            function.restype, function.argtypes = result, arguments
    except (OSError, AttributeError) as error:
        raise ImportError(
            f"supernodal cannot use its C library: {error}. Install the package with pip, or set "
            "SUPERNODAL_LIBRARY to the libsupernodal.so of this release."
        ) from None
    return loaded


library = _load()

free = ctypes.CDLL(None).free
free.restype, free.argtypes = None, [c_void_p]


def encode(text: str | os.PathLike[str]) -> bytes:
    encoded = os.fsencode(text)
    if b"\0" in encoded:  # C would take it for the end
        raise ValueError(f"{text!r} holds a null character")
    return encoded


def decode(text: bytes) -> str:
    return text.decode(errors="replace")


def decode_optional(text: bytes | None) -> str | None:
    return None if text is None else decode(text)


def until_null(item_at: Callable[[int], Any]) -> Iterator[Any]:
    """The items of a C list that gives NULL past its last."""
    return itertools.takewhile(lambda item: item is not None, map(item_at, itertools.count()))


def verdict_name(verdict: int, is_compared: bool = True) -> str:
    return (
        "solved" if verdict == 0 and not is_compared else decode(library.sna_verdict_name(verdict))
    )


class Handle:
    """Owns a C object. Whatever points into that object must hold its handle."""

    def __init__(self, address: int | None, release: Callable[[int | None], None]) -> None:
        self.address = address
        self.lock = threading.RLock()  # for the calls that change the object
        # At exit, a thread may still be at work on it.
        weakref.finalize(self, release, address).atexit = False

    def __reduce__(self) -> NoReturn:
        raise TypeError(
            "a result of supernodal cannot be pickled or copied; "
            "take what you need from it, such as dict(analysis)"
        )
