"""Writes missing.h5, whose marks for a missing sample are not of the samples' own type."""
import h5py
import numpy

with h5py.File("missing.h5", "w") as file:
    for name, kind, sample, mark in [
        ("narrow", "f4", -999.9, numpy.float64(-999.9)),
        ("wide", "f8", -999.9, numpy.float32(-999.9)),
        ("several", "i2", -998, numpy.array([-999, -998], "i2")),
    ]:
        samples = numpy.zeros(20, kind)
        samples[7] = sample
        file.create_dataset(name, data=samples).attrs["missing_value"] = mark
