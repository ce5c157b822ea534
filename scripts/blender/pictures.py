"""Checks that Blender's picture of each exported model is the one that `figurine render` draws.

Usage: pictures.py EXPORT_FOLDER RENDER_FOLDER, the latter from `figurine render --frame 0 --yaw 30 --pitch 0`.
"""

import json
import math
import sys
import tempfile
from pathlib import Path

import bpy
import numpy as np
import stage
from numpy.typing import NDArray
from PIL import Image

YAW, SIZE = 30, 128
#: How much of the picture's side the model fills: in `figurine render`, and in `stage.photograph`.
OUR_FILL, THEIR_FILL = 0.92, 1 / 1.1
#: The two smooth edges differently, so they are compared at this size.
COMPARED = 32
#: Mean differences over the model, of 255. glTF interpolates in linear light, and only approximates the console's
#: translucent modes, so models that have them get the second pair.
TOLERANCES = {"solid": (8, 14), "translucent": (24, 24)}

Levels = NDArray[np.float32]


def keep_what_faces_the_camera() -> bool:
    """Freezes the pose, turns it to the camera and removes back faces, which Cycles would draw. False if none remain."""
    import bmesh  # These exist only once bpy has been imported.
    from mathutils import Matrix

    graph, kept = bpy.context.evaluated_depsgraph_get(), []
    for item in stage.shown_meshes():
        mesh, faces = bpy.data.meshes.new_from_object(item.evaluated_get(graph)), bmesh.new()
        mesh.transform(Matrix.Rotation(math.radians(-YAW), 4, "Z") @ item.matrix_world)
        faces.from_mesh(mesh)
        faces.normal_update()
        culled = [material.use_backface_culling for material in mesh.materials]
        unseen = [f for f in faces.faces if f.calc_area() == 0 or (f.normal.y >= 0 and culled[f.material_index])]
        bmesh.ops.delete(faces, geom=unseen, context="FACES")
        faces.to_mesh(mesh)
        kept.append(bpy.data.objects.new("Frozen", mesh))
    for item in list(bpy.context.scene.objects):
        bpy.data.objects.remove(item)
    for item in kept:
        bpy.context.scene.collection.objects.link(item)
    if not any(item.data.polygons for item in kept):
        return False
    # Depth does not show in the picture, but `stage.photograph` would stand back for it.
    width, height, depth = np.ptp(stage.posed_points(), axis=0)
    for item in kept:
        item.scale.y = min(1, max(width, height) / max(depth, 1e-9))
    bpy.context.view_layer.update()
    return True


def levels(path: Path, fill: float) -> Levels:
    """The square that the model fills: its colours over black, and its alpha."""
    with Image.open(path) as image:
        low, high = image.width * (1 - fill) / 2, image.width * (1 + fill) / 2
        over_black = image.convert("RGBA").convert("RGBa")
    small = over_black.resize((COMPARED, COMPARED), Image.Resampling.BILINEAR, (low, low, high, high))
    return np.asarray(small, np.float32)


def photographed() -> Levels:
    if not keep_what_faces_the_camera():
        return np.zeros((COMPARED, COMPARED, 4), np.float32)
    with tempfile.TemporaryDirectory() as folder:
        stage.photograph(Path(folder) / "view.png", 0, SIZE)
        return levels(Path(folder) / "view.png", THEIR_FILL)


def differences(picture: Path) -> tuple[float, float]:
    """Of the scene from our picture, in cover and in colour. Lit colours are left out: each program has its lights."""
    lit = any(node.type == "BSDF_PRINCIPLED" for material in bpy.data.materials for node in material.node_tree.nodes)
    ours, theirs = levels(picture, OUR_FILL), photographed()
    gaps = np.abs(ours - theirs)[np.maximum(ours, theirs)[..., 3] > 0]
    return (float(gaps[:, 3].mean()), 0 if lit else float(gaps[:, :3].mean())) if len(gaps) else (0, 0)


def main(exported: Path, rendered: Path) -> int:
    found: dict[str, list[tuple[float, float]]] = {}
    faulty = 0
    for model in json.loads((exported / "manifest.json").read_text(encoding="utf-8"))["models"]:
        file = Path(model["files"][0])
        stage.load(exported / file)
        if model["clips"]:
            stage.play(model["clips"][0]["name"], 0)
        solid = all(material.get("blend") in ("opaque", "cutout", None) for material in bpy.data.materials)
        kind = "solid" if solid else "translucent"
        cover, colour = differences(rendered / file.with_suffix(".frame0.png"))
        found.setdefault(kind, []).append((cover, colour))
        if cover > TOLERANCES[kind][0] or colour > TOLERANCES[kind][1]:
            faulty += 1
            print(f"{model['id']} ({kind}): cover differs by {cover:.1f} and colour by {colour:.1f}", file=sys.stderr)
    for kind, gaps in found.items():
        median, worst = np.median(gaps, axis=0).round(1), np.max(gaps, axis=0).round(1)
        print(f"pictures: {len(gaps)} {kind} models; cover and colour differ by {median}, and at worst by {worst}")
    return int(faulty > 0 or not found)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
