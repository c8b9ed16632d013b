"""Usage: rows.py DESIGN CAPTURE. Prints a capture's rows, which must be the same by every way."""
import os
import socket
import sys
import threading

import numpy as np
import squats

design, capture = sys.argv[1:]
with open(capture, "rb") as file:
    sent = file.read()
whole = squats.decode(design, capture)


def send(out, heard):
    """Holds the second half back until rows of the first have come."""
    with out:
        out.write(sent[:len(sent) // 2])
        out.flush()
        if heard.wait(60):
            out.write(sent[len(sent) // 2:])


def check(source, out):
    heard = threading.Event()
    threading.Thread(target=send, args=(out, heard)).start()
    parts = []
    with source:
        for part in squats.stream(design, source):
            parts.append(part)
            heard.set()
    assert np.concatenate(parts).tobytes() == whole.tobytes()


reading, writing = os.pipe()
check(open(reading, "rb"), open(writing, "wb"))
near, far = socket.socketpair()
with far:
    writer = far.makefile("wb")
check(near, writer)
for attempt in (lambda: squats.decode(design, design), lambda: list(squats.stream(capture, file))):
    try:
        with open(capture, "rb") as file:
            attempt()
        raise AssertionError("bad input was taken")
    except squats.Error as e:
        assert str(e).startswith("error: "), e
for row in whole:
    print(*row[["time", "run", "channel", "code", "status"]].item(), sep=",")
