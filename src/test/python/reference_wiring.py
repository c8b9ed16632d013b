"""An array's wiring, written from docs/codes/disjunct.md alone.

Usage: reference_wiring.py CHANNELS K CHANNEL...    prints each channel's codeword in hex.
"""

import math
import sys


def prime_power(q):
    """(p, e), or None."""
    p = next(p for p in range(2, q + 1) if q % p == 0)
    e = round(math.log(q, p))
    return (p, e) if p**e == q else None


class Field:
    def __init__(self, q):
        self.q = q
        self.p, self.e = prime_power(q)
        for self.tail in range(1, q):
            if self.e == 1 or self.order_of_x() == q - 1:
                return

    def order_of_x(self):
        power = 1
        for n in range(1, self.q):
            power = self.times(power, self.p)
            if power == 1:
                return n
        return 0

    def digits(self, a):
        return [a // self.p**i % self.p for i in range(self.e)]

    def number(self, digits):
        return sum(d % self.p * self.p**i for i, d in enumerate(digits))

    def plus(self, a, b, sign=1):
        return self.number(x + sign * y for x, y in zip(self.digits(a), self.digits(b)))

    def times(self, a, b):
        product = [0] * (2 * self.e)
        for i, x in enumerate(self.digits(a)):
            for j, y in enumerate(self.digits(b)):
                product[i + j] += x * y
        for top in range(2 * self.e - 1, self.e - 1, -1):
            for i, t in enumerate(self.digits(self.tail)):
                product[top - self.e + i] -= product[top] * t
        return self.number(product[: self.e])

    def over(self, a, b):
        return next(c for c in range(self.q) if self.times(c, b) == a)


def layouts(channels, k):
    """(wires, blocks, q, sizes of the digits) for every choice."""
    yield channels, 1, 0, [channels]
    for q in filter(prime_power, range(2, min(channels, 1025))):
        m = next(m for m in range(1, 30) if q**m >= channels)
        blocks = k * (m - 1) + 1
        sizes, turn = [1] * m, 0
        while math.prod(sizes) < channels:
            sizes[turn % m] += 1
            turn += 1
        if blocks == m or blocks <= q + 1:
            yield sum(sizes) + (blocks - m) * q, blocks, q, sizes


def value(field, digits, point):
    total = 0
    for i, digit in enumerate(digits):
        term = digit
        for j in range(len(digits)):
            if j != i:
                above = 1 if point == field.q else field.plus(point, j, -1)
                term = field.times(term, field.over(above, field.plus(i, j, -1)))
        total = field.plus(total, term)
    return total


def main(channels, k, *wanted):
    wires, blocks, q, sizes = min(layouts(channels, k))
    field = Field(max(q, 2))
    for channel in wanted:
        digits = [channel // math.prod(sizes[:i]) % size for i, size in enumerate(sizes)]
        values = digits + [value(field, digits, point) for point in range(len(sizes), blocks)]
        word, start = 0, 0
        for chosen, size in zip(values, sizes + [q] * blocks):
            word |= 1 << start + chosen
            start += size
        print(f"{word:0{(wires + 3) // 4}x}")


main(*map(int, sys.argv[1:]))
