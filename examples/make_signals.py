#!/usr/bin/env python3
"""Writes the example recordings beside this file. They are synthetic."""

import math
import pathlib
import random
import struct
import wave

HERE = pathlib.Path(__file__).resolve().parent
SPIKE = (0.25, 1.0, 0.45, -0.5, -0.3, -0.1)


def spikes(rng, samples, rate, noise):
    """Gaussian noise, with two-phase spikes of two sizes at random times."""
    signal = [rng.gauss(0, noise) for _ in range(samples)]
    for start in range(samples - len(SPIKE)):
        if rng.random() < rate:
            height = rng.gauss(rng.choice((6000, 12000)), 900)
            for offset, share in enumerate(SPIKE):
                signal[start + offset] += height * share
    return [round(value) for value in signal]


def pulses(rng, samples):
    """A photomultiplier on a pedestal of 200 codes: fast rises and slow tails, a few piled up."""
    signal = [rng.gauss(200, 3) for _ in range(samples)]
    for start in range(samples - 100):
        if rng.random() < 1 / 600:
            height = rng.gauss(250 * rng.choice((1, 1, 2, 3)), 20)
            for offset in range(60):
                signal[start + offset] += height * min(offset / 3, math.exp((3 - offset) / 6))
    return [round(value) for value in signal]


def probe(rng, channels, samples):
    """Electrodes with offsets of their own. Number 5 is dead, and number 20 is noisy."""
    columns = []
    for channel in range(channels):
        offset = rng.randrange(-150, 150)
        signal = spikes(rng, samples, rng.choice((1, 1, 4)) / 4000, 1300 if channel == 20 else 300)
        columns.append([offset + (0 if channel == 5 else round(value / 16)) for value in signal])
    return columns


def write_wav(name, channels, rate=20000):
    with wave.open(str(HERE / name), "wb") as out:
        out.setparams((len(channels), 2, rate, 0, "NONE", ""))
        out.writeframes(b"".join(struct.pack(f"<{len(row)}h", *row) for row in zip(*channels)))


def write_hits(name, rng, side, particles):
    """Particles at random times, each of which leaves a patch of hits. Some come in showers."""
    rows, time = [], 0
    for _ in range(particles):
        time += rng.randrange(1, 4000) if rng.random() < 0.8 else 0
        x, y = (min(side - 1, max(0, round(rng.gauss(side / 2, side / 5)))) for _ in "xy")
        patch = {(x, y)}
        while rng.random() < 0.6:
            x, y = rng.choice(((x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)))
            patch.add((x, y))
        rows += [f"{time},{x},{y}\n" for x, y in sorted(patch) if 0 <= x < side and 0 <= y < side]
    (HERE / name).write_text("time_ns,x,y\n" + "".join(rows))


write_hits("array-hits.csv", random.Random(2), 64, 1500)
write_wav("spikes.wav", [spikes(random.Random(1), 60000, 1 / 700, 350)])
write_wav("network.wav", [spikes(random.Random(10 + m), 6400, 1 / 1200, 350) for m in range(10)])
write_wav("digitizer.wav", [pulses(random.Random(3), 65536)], 10**9)
write_wav("probe.wav", probe(random.Random(4), 32, 4096))
