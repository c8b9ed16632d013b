#!/usr/bin/env python3
"""What a researcher would write: CoMa in NumPy, then the smallest cover with SciPy's milp.

Arguments: a codebook CSV and a file of registers in hex. Prints the nanoseconds for one register,
then the rows of the codebook that each register decodes to.
"""

import sys
import time

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp


def bits(words):
    return np.array([[int(word, 16) >> i & 1 for i in range(4 * len(word))] for word in words], dtype=bool)


def decode(register):
    survivors = np.flatnonzero(~tests[~register].any(axis=0))
    cover = LinearConstraint(tests[:, survivors][register].astype(float), lb=1)
    ones = np.ones(len(survivors))
    return survivors[milp(ones, constraints=cover, integrality=ones, bounds=Bounds(0, 1)).x > 0.5]


with open(sys.argv[1], encoding="ascii") as codebook, open(sys.argv[2], encoding="ascii") as dump:
    tests = np.ascontiguousarray(bits([row.split(",")[3] for row in codebook.read().split()[1:]]).T)
    registers = bits(dump.read().split())

decode(registers[0])
start = time.perf_counter_ns()
decoded = [decode(register) for register in registers]
print((time.perf_counter_ns() - start) / len(registers))
for rows in decoded:
    print(*rows)
