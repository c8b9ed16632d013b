#!/usr/bin/env python3
"""Writes chunked.h5.gz with h5py and hdf5plugin: every filter that is read, in every list of chunks."""
import gzip
import io
import itertools
from pathlib import Path

import h5py
import hdf5plugin
import numpy as np

FILTERS = {
    "plain": {},
    "gzip": {"compression": "gzip", "shuffle": True},
    "lzf": {"compression": "lzf", "fletcher32": True},
    "lz4": dict(hdf5plugin.LZ4(nbytes=64)),
}
GREATEST = {"fixed": (300, 2), "roomy": (300, 5000), "long": (None, 9), "wide": (900, None), "paged": (None, 30000), "free": (None, None)}

samples = np.stack([np.arange(300) // 20, np.arange(300) * 37 % 101], axis=1)
image = io.BytesIO()
with h5py.File(image, "w", libver="latest") as file:
    file["type"] = np.dtype(">i4")
    for (packing, options), (room, shape) in itertools.product(FILTERS.items(), GREATEST.items()):
        file.create_dataset(f"pairs/{packing}-{room}", data=samples, dtype=file["type"], chunks=(47, 1), maxshape=shape, **options)
    file.create_dataset("many", data=np.arange(40000) % 7, dtype="i1", chunks=(1,))
Path(__file__).with_name("chunked.h5.gz").write_bytes(gzip.compress(image.getvalue(), mtime=0))
