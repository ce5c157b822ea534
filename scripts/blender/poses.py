"""Checks that Blender sees in an export what figurine meant: one armature, every face and clip, and the same poses.

Usage: poses.py EXPORT_FOLDER POSES, where POSES is the output of `examples/poses.rs` for the same input.
"""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import bpy
import numpy as np
import stage

#: As a fraction of the model's size.
TOLERANCE = 5e-4


def farthest(points: stage.Points, others: stage.Points) -> float:
    """How far the worst of `points` is from its nearest among `others`."""
    from mathutils.kdtree import KDTree  # It exists only once bpy has been imported.

    tree = KDTree(len(others))
    for index, point in enumerate(others.tolist()):
        tree.insert(point, index)
    tree.balance()
    return max(float(tree.find(point)[2]) for point in points.tolist())


def disagreement(expected: list[list[float]]) -> float:
    ours, theirs = np.array(expected, np.float32), stage.posed_points()
    size = max(float(np.ptp(ours, axis=0).max()), 0.1)
    return max(farthest(ours, theirs), farthest(theirs, ours)) / size


def faults(folder: Path, model: dict[str, Any], poses: dict[str, Any], errors: list[float]) -> Iterator[str]:
    """What differs in one model of the manifest. Each pose's disagreement is added to `errors`."""
    played = set()
    for file in model["files"]:
        stage.load(folder / file)
        bones = [len(item.data.bones) for item in bpy.data.objects if item.type == "ARMATURE"]
        if bones != ([model["joints"]] if model["joints"] else []):
            yield f"armatures of {bones} bones, for {model['joints']} joints"
        faces = sum(len(item.data.polygons) for item in stage.shown_meshes())
        if faces != model["triangles"]:
            yield f"{faces} faces, for {model['triangles']} triangles"
        clips = [action.name for action in bpy.data.actions]
        played.update(clips)
        for clip in clips or [None]:
            if clip:
                stage.play(clip, poses["clips"][clip]["seconds"])
            errors.append(disagreement(poses["clips"][clip]["points"] if clip else poses["rest"]))
            if errors[-1] > TOLERANCE:
                yield f"{clip or 'the rest pose'} is off by {errors[-1]:.2%} of the model's size"
    if played != set(poses["clips"]):
        yield f"clips {sorted(played ^ set(poses['clips']))} are missing"


def main(folder: Path, poses_file: Path) -> int:
    models = {model["id"]: model for model in json.loads((folder / "manifest.json").read_bytes())["models"]}
    errors: list[float] = []
    found = []
    with poses_file.open(encoding="utf-8") as lines:
        for poses in map(json.loads, lines):
            found += [f"{poses['id']}: {fault}" for fault in faults(folder, models.pop(poses["id"]), poses, errors)]
    found += [f"{name}: no poses were given" for name in models]
    print(*found, f"Blender: {len(errors)} poses, the worst off by {max(errors):.4%}; {len(found)} faults", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
