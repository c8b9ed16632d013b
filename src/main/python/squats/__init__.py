"""The events of a squats encoder, as NumPy arrays.

The command does the decoding: the one that the variable SQUATS names, or else squats on the path.
"""

from __future__ import annotations

import contextlib
import io
import os
import socket
import subprocess
import tempfile
import threading
import warnings
from collections.abc import Callable, Iterator
from typing import IO, Any, Union, cast

import numpy as np
import numpy.typing as npt

from ._sources import CHUNK, reader

__all__ = ["STATUSES", "Error", "decode", "stream"]

#: The names of the field ``status``, by its value.
STATUSES = ("unique", "estimate", "partial", "ambiguous",
            "gave-up", "overloaded", "inconsistent", "dropped")

_Path = Union[str, "os.PathLike[str]"]


class Error(Exception):
    """The command could not run, or refused its input. The text is its own message."""


def decode(design: _Path, capture: _Path) -> npt.NDArray[np.void]:
    """All rows of a capture or a dump. The command's warnings become Python's."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as messages:
        events = os.path.join(folder, "events.npy")
        with _command(["-o", events, _name(design), _name(capture)], messages) as child:
            child.communicate()
        _check(child, messages)
        return cast("npt.NDArray[np.void]", np.load(events))


def stream(design: _Path, source: IO[bytes] | socket.socket) -> Iterator[npt.NDArray[np.void]]:
    """The rows of an open binary file or a socket, in arrays, as soon as their bytes are in.

    It ends when the source does, and leaves that open. After an early end, it reads no further.
    """
    stop = threading.Event()
    read = reader(source, stop)
    failures: list[Exception] = []
    with tempfile.TemporaryFile() as messages:
        child = _command(["--live", "--format", "npy", _name(design), "-"], messages)
        feeder = threading.Thread(target=_feed, args=(read, child.stdin, failures), daemon=True)
        try:
            feeder.start()
            yield from _arrays(cast(io.BufferedReader, child.stdout))
            child.wait()
        finally:
            stop.set()
            child.terminate()
            cast(io.BufferedReader, child.stdout).close()
            child.wait()
            feeder.join(1)
        if failures:
            raise failures[0]
        _check(child, messages)


def _name(path: _Path) -> str:
    """So that no name is taken for an option."""
    return os.path.abspath(path)


def _command(arguments: list[str], messages: IO[bytes]) -> subprocess.Popen[bytes]:
    program = os.environ.get("SQUATS") or "squats"
    try:
        return subprocess.Popen([program, "decode", *arguments], stdin=subprocess.PIPE,
                                stdout=subprocess.PIPE, stderr=messages)
    except OSError as e:
        raise Error(f"cannot run {program}: {e.strerror}; set SQUATS to the command") from None


def _check(child: subprocess.Popen[bytes], messages: IO[bytes]) -> None:
    messages.seek(0)
    text = messages.read().decode(errors="replace").strip()
    if child.returncode != 0:
        raise Error(text or f"the command ended with status {child.returncode}")
    for line in text.splitlines():
        if line.startswith("warning: "):
            warnings.warn(line.removeprefix("warning: "), stacklevel=3)


def _feed(read: Callable[[], bytes], sink: IO[bytes], failures: list[Exception]) -> None:
    with contextlib.suppress(BrokenPipeError), sink:
        try:
            while piece := read():
                sink.write(piece)
                sink.flush()
        except BrokenPipeError:
            raise
        except Exception as e:
            failures.append(e)


def _arrays(output: io.BufferedReader) -> Iterator[npt.NDArray[np.void]]:
    if not output.peek(1):
        return
    npy: Any = np.lib.format  # It has no types in older releases.
    npy.read_magic(output)
    row = npy.read_array_header_1_0(output)[2]
    rest = bytearray()
    while piece := output.read1(CHUNK):
        rest += piece
        whole = len(rest) - len(rest) % row.itemsize
        if whole:
            yield np.frombuffer(rest[:whole], row)
            del rest[:whole]
