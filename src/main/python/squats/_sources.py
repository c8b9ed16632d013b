"""Reads whatever bytes a source has, and waits for more only until it is told to stop."""

from __future__ import annotations

import io
import os
import selectors
import socket
import threading
import time
from collections.abc import Callable
from typing import IO, Any, cast

CHUNK = 1 << 16
_PAUSE = 0.01


def reader(source: IO[bytes] | socket.socket, stop: threading.Event) -> Callable[[], bytes]:
    """A function for the next bytes. It gives none at the source's end, or once stop is set."""
    if isinstance(source, socket.socket):
        return _patient(source, source.recv, stop, source.gettimeout())
    if isinstance(source, io.TextIOBase) or not hasattr(source, "read"):
        raise TypeError("the source must be a socket, or a file that is open in binary mode")
    if hasattr(source, "in_waiting"):
        return lambda: _from_port(source, stop)
    raw = getattr(source, "raw", source)
    if isinstance(raw, io.FileIO) and not raw.seekable():
        first = [piece for piece in [_buffered(source)] if piece]
        later = _patient(raw, raw.read, stop, None)
        return lambda: first.pop() if first else later()
    # A thread that waits inside a buffer keeps others from closing it, so only the first read does.
    reads = [getattr(source, "read1", source.read)]
    unlocked = raw.read if isinstance(raw, socket.SocketIO) else reads[0]

    def read() -> bytes:
        while not stop.is_set():
            piece = (reads.pop() if reads else unlocked)(CHUNK)
            if piece is not None:
                return cast(bytes, piece)
            stop.wait(_PAUSE)
        return b""
    return read


def _buffered(source: IO[bytes]) -> bytes:
    """What an earlier read has left in the buffer."""
    if not isinstance(source, io.BufferedReader):
        return b""
    blocking = os.get_blocking(source.fileno())
    os.set_blocking(source.fileno(), False)
    try:
        return source.read1(-1)
    finally:
        os.set_blocking(source.fileno(), blocking)


def _patient(source: io.FileIO | socket.socket, take: Callable[[int], bytes | None],
             stop: threading.Event, limit: float | None) -> Callable[[], bytes]:
    """Reads only when bytes are there. A TLS socket may hold some that the system cannot see."""
    def read() -> bytes:
        start = time.monotonic()
        with selectors.PollSelector() as selector:
            selector.register(source, selectors.EVENT_READ)
            while not stop.is_set():
                if getattr(source, "pending", int)() or selector.select(_PAUSE):
                    piece = None if stop.is_set() else take(CHUNK)
                    if piece is not None:
                        return piece
                elif limit and time.monotonic() - start > limit:
                    raise socket.timeout("timed out")
        return b""
    return read


def _from_port(port: Any, stop: threading.Event) -> bytes:
    """A port of pySerial has no end."""
    while not stop.is_set():
        if port.in_waiting:
            return cast(bytes, port.read(port.in_waiting))
        stop.wait(_PAUSE)
    return b""
