"""The operations. A keyword is the command's option of that name; see `supernodal --help`.

A deck is a path, a Netlist, or its text: bytes, or a string with a line break in it.
"""

from __future__ import annotations

import ctypes
import os
from typing import Iterable, Mapping, Sequence

from ._call import Call, FilePath, Netlist, Progress, Several, Source, Value
from ._native import Handle, encode, library
from .diagnostics import ERROR_OF_VERDICT, UsageError, diagnostics_of_report, error_with
from .results import Report, Solution, Text, warn_of

_CALLER = 3  # a warning names the line that called the operation


def _only_deck(report: Handle) -> Solution:
    own = diagnostics_of_report(report)
    address = library.sna_report_deck(report.address, 0)
    if address is None or any(item.severity == "error" for item in own):
        raise error_with(UsageError, own)
    deck = Solution(report, address)
    if not deck:
        raise error_with(ERROR_OF_VERDICT[deck.verdict], deck.diagnostics)
    warn_of(deck.diagnostics + own, _CALLER)
    return deck


def _text_of(deck: Solution, is_html: bool = False) -> Text:
    text = Text(library.sna_deck_text(deck._address).decode(errors="surrogateescape"))
    text.diagnostics, text.is_html = deck.diagnostics, is_html
    return text


def _many_decks(report: Handle) -> Report:
    own = diagnostics_of_report(report)
    if any(item.severity == "error" for item in own):
        raise error_with(UsageError, own)
    warn_of(own, _CALLER)
    return Report(report)


def _array(paths: Sequence[bytes]) -> tuple[ctypes.Array[ctypes.c_char_p], int]:
    return (ctypes.c_char_p * len(paths))(*paths), len(paths)


def _listed(sources: Source | Iterable[Source]) -> list[Source]:
    if isinstance(sources, (str, bytes, os.PathLike, Netlist)):
        return [sources]
    return list(sources)


def solve(
    deck: Source,
    *,
    parameters: Mapping[str, Value] | None = None,
    accuracy: float | None = None,
    dialect: str | None = None,
    include: Several = (),
    confine: Several = (),
    limits: Mapping[str, float] | None = None,
    ngspice_version: int | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    progress: Progress | None = None,
) -> Solution:
    """Solves a deck by supernodal analysis, without ngspice. Raises an Error if it cannot.

    `parameters` replace the values of the deck's .param cards. `progress` is called with an
    activity and a fraction from 0 to 1, in another thread.
    """
    call = Call(progress)
    call.set(accuracy=accuracy, dialect=dialect, ngspice_version=ngspice_version)
    call.set(jobs=jobs, timeout=timeout)
    call.add(include=include, confine=confine)
    call.assign(define=parameters, limit=limits)
    call.switch(waveforms=True)
    call.set(html="-")  # keeps the plots for a page; nothing is written
    return _only_deck(call.run(library.sna_solve, call.path_of(deck), None))


def check(
    decks: Source | Iterable[Source],
    *,
    parameters: Mapping[str, Value] | None = None,
    against: Source | None = None,
    map: Mapping[str, str] | None = None,
    baseline: FilePath | None = None,
    reltol: float | None = None,
    abstol: float | None = None,
    strict: bool = False,
    waveforms: bool | None = None,
    part: str | Iterable[str] = (),
    parts: Several = (),
    extension: str | Iterable[str] = (),
    exclude: Several = (),
    shard: str | None = None,
    dialect: str | None = None,
    include: Several = (),
    confine: Several = (),
    limits: Mapping[str, float] | None = None,
    ngspice_version: int | None = None,
    jobs: int | None = None,
    timeout: float | None = None,
    progress: Progress | None = None,
) -> Report:
    """Solves each deck, runs it in ngspice, and compares. Folders and libraries are taken too.

    A deck that fails gives a verdict, not an exception; see Report.raise_for_verdict().
    `waveforms` keeps both sides' points. It is the default for a single file or text.
    """
    call = Call(progress)
    paths = [call.path_of(deck) for deck in _listed(decks)]
    call.set(against=None if against is None else os.fsdecode(call.path_of(against)))
    call.set(baseline=baseline, reltol=reltol, abstol=abstol, shard=shard, dialect=dialect)
    call.set(ngspice_version=ngspice_version, jobs=jobs, timeout=timeout)
    call.add(part=part, parts=parts, extension=extension, exclude=exclude)
    call.add(include=include, confine=confine)
    call.assign(define=parameters, limit=limits, map=map)
    if waveforms is None:
        waveforms = len(paths) == 1 and not os.path.isdir(paths[0])
    call.switch(strict=strict, waveforms=waveforms)
    return _many_decks(call.run(library.sna_check, *_array(paths)))


def merge(reports: Several) -> Report:
    """Joins XML reports, such as the shards of one run, or opens a stored one."""
    paths = [reports] if isinstance(reports, (str, os.PathLike)) else reports
    return _many_decks(Call().run(library.sna_merge, *_array([encode(path) for path in paths])))


def explain(
    deck: Source,
    *,
    format: str = "text",
    solve: str | None = None,
    local_refs: str | Iterable[str] = (),
    parameters: Mapping[str, Value] | None = None,
    dialect: str | None = None,
    include: Several = (),
    confine: Several = (),
    limits: Mapping[str, float] | None = None,
    ngspice_version: int | None = None,
    timeout: float | None = None,
) -> Text:
    """The derivation of a deck's equations as "text", "latex", "html", "dot" or "json".

    `solve` adds the closed form of an output, such as "v(out)/v(in)".
    """
    call = Call()
    references = local_refs if isinstance(local_refs, str) else ",".join(local_refs)
    call.set(format=format, solve=solve, local_refs=references or None, dialect=dialect)
    call.set(ngspice_version=ngspice_version, timeout=timeout)
    call.add(include=include, confine=confine)
    call.assign(define=parameters, limit=limits)
    report = call.run(library.sna_explain_to_text, call.path_of(deck))
    return _text_of(_only_deck(report), is_html=format == "html")


def convert(
    deck: Source,
    to: str = "ngspice",
    *,
    flatten: bool = False,
    verify: bool = False,
    reltol: float | None = None,
    abstol: float | None = None,
    parameters: Mapping[str, Value] | None = None,
    dialect: str | None = None,
    include: Several = (),
    confine: Several = (),
    limits: Mapping[str, float] | None = None,
    ngspice_version: int | None = None,
    timeout: float | None = None,
) -> Text:
    """A deck or a library for "ngspice", "xyce", "ltspice", "pspice" or "spice3".

    With `verify`, the result is run in ngspice, and anything but a match raises an Error.
    """
    call = Call()
    call.set(to=to, reltol=reltol, abstol=abstol, dialect=dialect)
    call.set(ngspice_version=ngspice_version, timeout=timeout)
    call.add(include=include, confine=confine)
    call.assign(define=parameters, limit=limits)
    call.switch(flatten=flatten, verify=verify)
    return _text_of(_only_deck(call.run(library.sna_convert_to_text, call.path_of(deck))))
