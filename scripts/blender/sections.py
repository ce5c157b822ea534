"""The bytes of each section of a model's game files, located by `figurine inspect`."""

import re
from collections import defaultdict
from pathlib import Path
from typing import Any


def unpacked(packed: bytes) -> bytes:
    """Square's LZS: flag bytes, literals, and references into a ring of 4096 bytes that is first written at 4078."""
    stream = iter(packed[4 : 4 + int.from_bytes(packed[:4], "little")])
    out = bytearray(4096)
    for flags in stream:
        for bit, first in zip(range(8), stream, strict=False):
            if flags >> bit & 1:
                out.append(first)
                continue
            second = next(stream)
            distance = (len(out) + 4078 - (first | second >> 4 << 8)) % 4096 or 4096
            for _ in range(3 + (second & 15)):
                out.append(out[-distance])
    return bytes(out[4096:])


def layer_bytes(folder: Path, layer: dict[str, Any]) -> bytes:
    """A layer is a file, what a file unpacks to, or a part of a file at a stated offset."""
    data = (folder / re.split("[,:]", layer["name"])[0]).read_bytes()
    offset = re.search(r" at (0x\w+)", layer["name"])
    data = data[int(offset[1], 16) if offset else 0 :]
    data = unpacked(data) if layer["name"].endswith("unpacked") else data
    if len(data) < layer["length"]:
        raise ValueError(f"the bytes of {layer['name']} cannot be found")
    return data


def sections(folder: Path, inspection: dict[str, Any]) -> dict[str, bytes]:
    """By layer and first part of the field's path, wherever they now lie. Any other file is one section."""
    found: dict[str, bytes] = defaultdict(bytes)
    # SoulCalibur's packed members are compared as they are stored.
    for layer in (layer for layer in inspection["items"][0]["layers"] if not layer["name"].endswith("(unpacked)")):
        data, name = layer_bytes(folder, layer), re.sub(r" at 0x\w+", "", layer["name"])
        for field in layer["fields"]:
            section = re.split(r"[/.\[]", re.sub("^(model block|member 0)/", "", field["name"]))[0]
            found[f"{name}: {section}"] += data[field["offset"] : field["offset"] + field["length"]]
    found |= texture_pages(folder)
    inspected = {re.split("[,:]", name)[0] for name in found}
    files = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*") if path.is_file()}
    return found | {f"{name}: file": path.read_bytes() for name, path in files.items() if name not in inspected}


def texture_pages(folder: Path) -> dict[str, bytes]:
    """Crash's, which belong to a level rather than to a model: its chunks of 64 KB that are of kind 1."""
    pages: dict[str, bytes] = {}
    for file in (path for path in folder.rglob("*") if path.suffix.lower() in (".nsf", ".nschunk")):
        data = file.read_bytes()
        chunks = (data[start : start + 0x10000] for start in range(0, len(data), 0x10000))
        pages |= {
            f"{file.relative_to(folder).as_posix()}: page {chunk[4:8].hex()}": chunk
            for chunk in chunks
            if chunk[2] == 1
        }
    return pages
