"""Usage: rows.py DESIGN CAPTURE. Prints a capture's rows, which must be the same by every way."""
import os
import socket
import sys
import threading
import time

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
reading, writing = os.pipe()
os.set_blocking(reading, False)
check(open(reading, "rb"), open(writing, "wb"))
reading, writing = os.pipe()
with open(reading, "rb", buffering=0) as left, open(writing, "wb", buffering=0) as later:
    later.write(sent[:4096])
    rows = squats.stream(design, left)
    next(rows)
    rows.close()
    later.write(b"later")
    later.close()
    time.sleep(0.1)
    assert left.read() == b"later", "a stream that was left went on reading"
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
