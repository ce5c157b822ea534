"""Takes models through Blender and back into the game's files, as docs/modding.md tells an artist to.

Untouched, or only disturbed, a model must give back the very same files. Edited, it is exported again from the written
files, and Blender must see in that what it saw in the edit, while all the other sections keep their bytes.

Usage: round_trip.py FIGURINE INPUT_FOLDER [--only GLOB]... [--edit GLOB]... [--pictures FOLDER]
"""

import argparse
import filecmp
import fnmatch
import json
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import bpy
import edits
import numpy as np
import sections
import stage
from PIL import Image, ImageDraw
from poses import farthest

#: By game: how far rounding to the format can move a posed vertex, in metres.
PRECISION = {"ff7": 0.008, "ff8": 0.012, "chrono-cross": 0.004, "crash2": 0.035, "soulcalibur": 0.001}
#: The mean error that a palette may leave in a repainted picture, of 1.
PAINT_PRECISION = 0.02
#: By game: the sections that hold its mesh, its textures and one clip. An edit of one must leave all others alone.
HOLDERS = {
    "ff7": (r": skeleton$", r": texture$", r": clip {number}$"),
    "ff8": (r": (header|vertices|faces|parts|skin ranges|padding)$", r": texture \d", r"\.one: |: clip {number}$"),
    "chrono-cross": (r": geometry$", r"\.lt[cd]: ", r": clips$"),
    "crash2": (r": entry \w+[GV]: ", r": page ", r": entry {key}: "),
    "soulcalibur": (r": (header|bone|strip|end|member 0|offsets|padding)", r": member 1", r"$^"),
}
HOLDER_OF = {"head": 0, "hat": 0, "paint": 1, "clip": 2}
#: Sections that change along with any other.
WRAPPING = r": (LZS stream|section table|entry offsets|end offset)$"


@dataclass
class Trip:
    """One model, and where its files are."""

    figurine: Path
    game_files: Path
    work: Path
    model: dict[str, Any]
    pictures: Path | None

    def run(self, *args: str | Path) -> str:
        done = subprocess.run([self.figurine, *args], capture_output=True, encoding="utf-8", check=False)
        if done.returncode:
            raise RuntimeError(f"figurine {args[0]} failed: {done.stdout}{done.stderr}")
        return done.stdout + done.stderr if args[0] == "import" else done.stdout

    def open(self, folder: Path) -> None:
        rates = [round(clip["fps"]) for clip in self.model["clips"]]
        stage.load(folder / self.model["files"][0], max(rates, default=24))

    def send_back(self) -> Path:
        """Exports the scene with Blender's default settings, and returns the folder that import made of it."""
        edited, written = self.work / "edited.glb", self.work / "written"
        bpy.ops.export_scene.gltf(filepath=str(edited))
        shutil.rmtree(written, ignore_errors=True)
        report = self.run("import", edited, "--into", self.game_files, "-o", written)
        print(*(line for line in report.splitlines() if not line.startswith("Wrote")), sep="\n")
        return written

    def sections(self, folder: Path) -> dict[str, bytes]:
        return sections.sections(folder, json.loads(self.run("inspect", folder, "--only", self.model["id"], "--json")))

    def unchanged(self, disturbed: bool) -> Iterator[str]:
        self.open(self.work / "exported")
        if disturbed:
            edits.disturb()
        written = self.send_back()
        for file in (path for path in self.game_files.rglob("*") if path.is_file()):
            if not filecmp.cmp(file, written / file.relative_to(self.game_files), shallow=False):
                yield f"{file.name} has changed"

    def edited(self, edit: str) -> Iterator[str]:
        self.open(self.work / "exported")
        before = Look.of_scene(edit)
        if not edits.EDITS[edit]():
            return
        written = self.send_back()
        wanted = Look.of_scene(edit)
        self.run("export", written, "--only", self.model["id"], "-o", self.work / "again", "--force")
        self.open(self.work / "again")
        found = Look.of_scene(edit)
        if self.pictures:
            stage.photograph(self.pictures / f"{re.sub(r'[/@]', '_', self.model['id'])}_{edit}.png", 20, 300)

        precision = [PRECISION[self.model["game"]], PAINT_PRECISION]
        size, error = wanted.distances(before), wanted.distances(found)
        print(f"{self.model['id']}, {edit}: off by {error[0] * 1000:.1f} mm and {error[1] * 255:.1f} levels")
        if all(np.less_equal(size, precision)):
            yield "the edit is too small to show anything"
        if any(np.greater(error, precision)):
            yield "it came back otherwise"
        yield from self.stray_changes(written, edit)

    def stray_changes(self, written: Path, edit: str) -> Iterator[str]:
        old, new = self.sections(self.game_files), self.sections(written)
        changed = [name for name in old if old[name] != new.get(name)]
        print(f"  {len(old) - len(changed)} of {len(old)} sections keep their bytes")
        action = edits.edited_action()
        words = action.name.split("_") if action else [""]
        number = next((int(word) for word in words if word.isdigit()), 0)
        holder = HOLDERS[self.model["game"]][HOLDER_OF[edit]].format(key=words[0], number=number)
        if not any(re.search(holder, name) for name in changed):
            yield "the section that should have changed has not"
        yield from (f"{name} has changed" for name in changed if not re.search(f"{holder}|{WRAPPING}", name))


@dataclass
class Look:
    """The vertices at three moments of the clip that gets edited, and the pictures by name."""

    poses: list[stage.Points]
    pictures: dict[str, stage.Points]

    @staticmethod
    def of_scene(edit: str) -> "Look":
        action = edits.edited_action()
        poses = []
        if action and edit == "hat" and not edits.armature():
            # A hat without shape keys follows the head only in the game, so it can be compared only in the basis.
            edits.body().show_only_shape_key, edits.body().active_shape_key_index = True, 0
        elif action:
            for frame in (int(action.frame_range[1]) * eighths // 16 * 2 for eighths in (0, 2, 4)):
                stage.play(action.name, frame / bpy.context.scene.render.fps)
                poses.append(stage.posed_points())
        poses = poses or [stage.posed_points()]
        return Look(poses, {image.name: seen_pixels(image) for image in edits.textures()})

    def distances(self, other: "Look") -> tuple[float, float]:
        """The farthest that a vertex is from the other's, and the largest mean difference between two pictures."""
        pairs = list(zip(self.poses, other.poses, strict=True))
        shown = ((picture, other.pictures[name], picture[..., 3] > 0) for name, picture in self.pictures.items())
        errors = (float(np.abs(ours - theirs)[seen, :3].mean()) for ours, theirs, seen in shown if seen.any())
        return max(max(farthest(a, b), farthest(b, a)) for a, b in pairs), max(errors, default=0.0)


def seen_pixels(image: bpy.types.Image) -> stage.Points:
    """With alpha 0 wherever no face shows the picture: a game may keep other things' texels there."""
    mesh, (width, height) = edits.body().data, image.size
    shows = [any(getattr(node, "image", None) == image for node in slot.node_tree.nodes) for slot in mesh.materials]
    mask = Image.new("1", (width, height))
    for face in (face for face in mesh.polygons if shows[face.material_index]):
        uvs = (mesh.uv_layers[0].uv[corner].vector for corner in face.loop_indices)
        ImageDraw.Draw(mask).polygon([(u * width - 0.5, v * height - 0.5) for u, v in uvs], fill=1)
    pixels = edits.pixels(image)
    pixels[..., 3] *= np.array(mask)
    return pixels


def faults(trip: Trip, edit: str) -> list[str]:
    try:
        found = list(trip.edited(edit) if edit in edits.EDITS else trip.unchanged(edit == "disturbed"))
    except RuntimeError as error:
        found = [str(error)]
    return [f"{trip.model['id']}, {edit}: {fault}" for fault in found]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("figurine", type=Path)
    parser.add_argument("folder", type=Path, help="game files")
    parser.add_argument("--only", action="append", default=[], help="the models to try")
    parser.add_argument("--edit", action="append", default=[], help="those of them to edit, by id")
    parser.add_argument("--pictures", type=Path, help="a folder for a render of each edit as it came back")
    args = parser.parse_args()
    found: list[str] = []
    trips = 0
    with tempfile.TemporaryDirectory() as work:
        trip = Trip(args.figurine.resolve(), args.folder, Path(work), {}, args.pictures)
        trip.run("export", args.folder, "-o", trip.work / "exported", *(f"--only={glob}" for glob in args.only))
        for model in json.loads((trip.work / "exported/manifest.json").read_bytes())["models"]:
            trip.model = model
            is_edited = any(fnmatch.fnmatch(trip.model["id"], glob) for glob in args.edit)
            for edit in ["untouched", "disturbed", *edits.EDITS] if is_edited else ["untouched"]:
                found += faults(trip, edit)
                trips += 1
    print(*found, f"Blender and back: {trips} trips, {len(found)} faults", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
