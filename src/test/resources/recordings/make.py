#!/usr/bin/env python3
"""Writes the files beside it with NumPy, SciPy and h5py, so that the readers are tested on other programs' output."""
import os

import h5py
import numpy as np
import scipy.io
import scipy.sparse

os.chdir(os.path.dirname(os.path.abspath(__file__)))

volts = np.array([0.5, -2, 30, 0, 0, 7])
pair = np.array([[1, 10], [2, 20], [3, -30], [4, 40], [5, 50]], dtype=">i2")
seconds = np.arange(6) * 1e-3
hits = np.array(
    [(2**60 + 1, 3, b"ab"), (2**60 + 2, 0, b"cd")],
    dtype=np.dtype([("time", "<u8"), ("channel", "u1"), ("tag", "S2")], align=True),
)
long = np.arange(3000, dtype="<i2") % 251 - 100

signal = {"volts": volts, "t": seconds, "pair": pair, "wide": pair.T, "fs": 1000.0}
np.savez_compressed("signal.npz", **signal, phase=np.ones(6, complex))
for name, packed in ("signal.mat", True), ("plain.mat", False):
    more = {"note": "text", "run": {"gain": 2, "trace": np.uint8([200, 1, 3])}, "thin": scipy.sparse.csc_matrix(volts)}
    scipy.io.savemat(name, {**signal, **more}, do_compression=packed)

with h5py.File("signal.h5", "w", libver="latest") as file:
    file.attrs["sample_rate"] = 1000
    file["scope/volts"] = volts.astype("<f2")
    file["scope/t"] = seconds
    file["pair"] = pair
    file.create_dataset("wide", data=pair.T, chunks=(1, 2), compression="gzip", shuffle=True)
    file.create_dataset("long", data=long, chunks=(1024,), compression="lzf")
    file.create_dataset("summed", data=np.int16([4660, 22136, -1]), chunks=(3,), fletcher32=True)
    file["cube"] = np.zeros((2, 2, 2))
    file["note"] = "text"
    file["elsewhere"] = h5py.ExternalLink("hits.h5", "/hits")
    file["scope/loop"] = file["scope"]

with h5py.File("unwritten.h5", "w", libver="latest") as file:
    file.create_dataset("half", shape=(4,), chunks=(2,), dtype="i2", fillvalue=-1)[:2] = 5

with h5py.File("signal73.mat", "w", userblock_size=512) as file:
    for name, array, kind in ("volts", volts[:, None], "double"), ("pair", pair, "int16"), ("square", pair[:2], "int16"), ("note", np.uint16([[104, 105]]), "char"):
        file[name] = array.T
        file[name].attrs["MATLAB_class"] = np.bytes_(kind)
with open("signal73.mat", "r+b") as file:
    file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")

np.save("hits.npy", hits)
np.savez("hits.npz", time=hits["time"], channel=hits["channel"])
scipy.io.savemat("hits.mat", {"hits": {"time": hits["time"], "channel": hits["channel"]}})
with h5py.File("hits.h5", "w", libver="latest") as file:
    file["hits"] = hits
np.savez("uneven.npz", time=[0, 1, 5, 6, 13.0], level=[0, 4, 0, 2, 0.0])

ramps = np.arange(24, dtype="i2").reshape(2, 12)
with h5py.File("growing.h5", "w", libver="latest") as file:
    file.create_dataset("appended", data=ramps, maxshape=(2, None), chunks=(1, 5))
    file.create_dataset("roomy", data=ramps.T, maxshape=(40, 4), chunks=(5, 1))
    file.create_dataset("endless", data=ramps, maxshape=(None, None), chunks=(1, 5))
    file["appended"].attrs.update(sample_rate=20, sample_rate_units="kHz")
    file["roomy"].attrs.update(sample_rate=3, sample_rate_unit="per frame")
    file.attrs["fs"] = 50
np.savez("matrix.npz", log=np.c_[np.arange(20) ** 2, np.arange(20) % 3])
