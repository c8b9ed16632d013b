#!/usr/bin/env python3
"""The drawn codebooks, written from docs/codes/codebooks.md and docs/codes/hashed.md alone: slow and plain.

Usage: reference_codebook.py KIND SENSORS T LEVELS ZERO K BITS SEED [SENSOR,INDEX,CODE ...]
Prints each event's codeword in hex.
"""

import math
import sys

MASK = 2**64 - 1


class Random:
    def __init__(self, seed):
        self.state = seed

    def next(self):
        self.state = (self.state + 0x9E3779B97F4A7C15) & MASK
        z = (self.state ^ self.state >> 30) * 0xBF58476D1CE4E5B9 & MASK
        z = (z ^ z >> 27) * 0x94D049BB133111EB & MASK
        return z ^ z >> 31

    def below(self, n):
        return (self.next() >> 1) % n

    def bits(self, n):
        return self.next() % 2**n

    def distinct(self, count, n):
        chosen = set()
        for top in range(n - count, n):
            pick = self.below(top + 1)
            chosen.add(top if pick in chosen else pick)
        return sorted(chosen)


def stored(kind, sensors, samples, levels, zero, k, b, rng):
    weight = max(1, math.floor(b * (1 - 2 ** (-1 / k)) + 0.5))
    while weight < b // 2 and math.comb(b, weight) < sensors * samples * levels:
        weight += 1

    def draw():
        if kind == "bernoulli":
            return sum(((rng.next() >> 11) / 2**53 < 0.6931471805599453 / k) << i for i in range(b))
        ones = set()
        while len(ones) < weight:
            ones.add(rng.below(b))
        return sum(1 << i for i in ones)

    words, seen = {}, {0}
    for slot in range(sensors * samples):
        for code in [c for c in range(levels + 1) if c != zero]:
            word = 0
            while word in seen:
                word = draw()
            seen.add(word)
            words[slot // samples, slot % samples, code] = word
    return lambda *event: words[event]


def parity(x):
    return bin(x).count("1") & 1


def invertible(rows):
    basis = []
    for row in rows:
        for vector in basis:
            row = min(row, row ^ vector)
        basis.append(row)
    return all(basis)


def block_widths(b, m):
    return [m] * (b >> m) + [w for w in reversed(range(m)) if b >> w & 1]


def block_levels(a, b, k, m, ends):
    levels = [len(ends) - 1] * len(block_widths(b, m))
    empty = 1.0
    for _ in range(k):
        empty *= 1 - 2.0**-m
    full, first_check = b >> m, -(-a // m)
    guesses, plain, checks = 1.0, 0, 0
    for level, (start, end) in enumerate(zip([0] + ends, ends[:-1])):
        guesses *= 2 ** (end - start)
        while plain < full and (plain + 1) * m <= end:
            levels[plain], plain, guesses = level, plain + 1, guesses * (1 - empty)
        while guesses > max(128, 16 * k) and first_check + checks < full and 8 * (plain + checks + 1) <= 5 * full:
            levels[first_check + checks], checks, guesses = level, checks + 1, guesses * (1 - empty)
    return levels


def hashed(sensors, samples, levels, k, b, rng):
    code_bits, index_bits = levels.bit_length(), (samples - 1).bit_length()
    a = code_bits + index_bits + (sensors - 1).bit_length()
    m = min(10, k.bit_length())
    while m > 1 and sum(block_widths(b, m)) < a:
        m -= 1
    widths = block_widths(b, m)
    ends = list(range(a, 0, -6))[::-1]
    starts = [0] + ends
    bit_levels = [level for level, w in zip(block_levels(a, b, k, m, ends), widths) for _ in range(w)]

    def check_bit(level):
        mask, tables = rng.bits(ends[level]), []
        for digit in [level, rng.below(level)] if level else [level]:
            count = min(4, ends[digit] - starts[digit])
            inputs = [starts[digit] + i for i in rng.distinct(count, ends[digit] - starts[digit])]
            tables.append((inputs, rng.distinct(2 ** (count - 1), 2**count)))
            mask &= ~sum(1 << i for i in inputs)
        return mask, tables

    def choices(checks, x):
        bits = x
        for n, (mask, tables) in enumerate(checks):
            hits = sum(sum((x >> i & 1) << j for j, i in enumerate(inputs)) in ones for inputs, ones in tables)
            bits |= (parity(x & mask) + hits) % 2 << a + n
        return [bits >> sum(widths[:r]) & 2**w - 1 for r, w in enumerate(widths)]

    def crowding(checks):
        free, total = min(15, a), 0
        for probe in probes:
            own = choices(checks, probe)[:64]
            for change in range(1, 2**free):
                other = choices(checks, probe ^ change << a - free)
                total += 4 ** (64 - sum(p != q for p, q in zip(own, other)))
        return total

    rows = [0]
    while not invertible(rows):
        rows = [rng.bits(a) for _ in range(a)]
    probes = [rng.bits(a) for _ in range(4)]
    best = min([[check_bit(level) for level in bit_levels[a:]] for _ in range(8)], key=crowding)

    def word(sensor, index, code):
        address = (sensor << index_bits | index) << code_bits | code
        mixed = sum(parity(address & row) << i for i, row in enumerate(rows))
        return sum(1 << sum(2**w for w in widths[:r]) + choice for r, choice in enumerate(choices(best, mixed)))

    return word


def main(kind, *arguments):
    sensors, samples, levels, zero, k, b, seed = map(int, arguments[:7])
    rng = Random(seed)
    word = hashed(sensors, samples, levels, k, b, rng) if kind == "hashed" else stored(kind, sensors, samples, levels, zero, k, b, rng)
    for event in arguments[7:]:
        print(f"{word(*map(int, event.split(','))):0{(b + 3) // 4}x}")


main(*sys.argv[1:])
