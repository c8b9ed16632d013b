"""Checks a FuseSoC core file against the rules of CAPI2, and prints the files of its default target.

Only the part of CAPI2 that squats writes is known here, so any other key is an error.
"""

import pathlib
import re
import sys

import jsonschema
import yaml


def record(required, **fields):
    return {"type": "object", "properties": fields, "required": required, "additionalProperties": False}


def named(value, **limits):
    return {"type": "object", "additionalProperties": value, **limits}


def array(item):
    return {"type": "array", "items": item, "minItems": 1}


TEXT = {"type": "string"}
FILE = {"oneOf": [TEXT, named(record([], file_type=TEXT, copyto=TEXT), minProperties=1, maxProperties=1)]}
FILESET = record(["files", "file_type"], files=array(FILE), file_type=TEXT)
# Edalize's lint flow needs the tool, and sets Verilator's mode itself.
LINT_OPTIONS = record(["tool"], tool={"const": "verilator"}, verilator_options=array(TEXT))
TARGET = record(
    ["filesets", "toplevel"],
    filesets=array(TEXT), toplevel=TEXT, description=TEXT, flow={"const": "lint"}, flow_options=LINT_OPTIONS,
)
CORE = record(["name"], name=TEXT, description=TEXT, filesets=named(FILESET), targets=named(TARGET))

first, rest = pathlib.Path(sys.argv[1]).read_text().split("\n", 1)
assert first == "CAPI=2:", first
core = yaml.safe_load(rest)
jsonschema.validate(core, CORE)
assert re.fullmatch(r"\w+:\w+:\w+:\d+", core["name"]), core["name"]
for target in core["targets"].values():
    assert {re.sub(r"\w+ \? \((\w+)\)", r"\1", name) for name in target["filesets"]} <= set(core["filesets"]), target
assert {"flow", "flow_options"} <= set(core["targets"]["lint"]), core["targets"]["lint"]
print(core["targets"]["default"]["toplevel"])
for fileset in core["targets"]["default"]["filesets"]:
    for file in [] if "?" in fileset else core["filesets"][fileset]["files"]:
        print(file if isinstance(file, str) else next(iter(file.values()))["copyto"])
