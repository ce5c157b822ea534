"""Checks that Blender's picture of each exported model is the one that `figurine render` draws.

Usage: pictures.py EXPORT_FOLDER RENDER_FOLDER, the latter from `figurine render --yaw 30 --pitch 0 --size 160`.
"""

import json
import sys
import tempfile
from pathlib import Path

import bpy
import numpy as np
import stage
from numpy.typing import NDArray
from PIL import Image

YAW, SIZE = 30, 160
#: The two are framed differently, so each is cut to what it shows and compared at this size.
COMPARED = 32
#: Mean differences over the model, of 255. glTF blends in linear light, and only approximates the console's modes.
COVER_TOLERANCE, COLOUR_TOLERANCE = 20, 12


def cull_back_faces() -> None:
    """Cycles takes no notice of a material's own setting."""
    for material in bpy.data.materials:
        if not material.use_backface_culling:
            continue
        nodes, links = material.node_tree.nodes, material.node_tree.links
        surface = next(node for node in nodes if node.type == "OUTPUT_MATERIAL").inputs["Surface"]
        mix = nodes.new("ShaderNodeMixShader")
        links.new(nodes.new("ShaderNodeNewGeometry").outputs["Backfacing"], mix.inputs[0])
        links.new(surface.links[0].from_socket, mix.inputs[1])
        links.new(nodes.new("ShaderNodeBsdfTransparent").outputs[0], mix.inputs[2])
        links.new(mix.outputs[0], surface)


def levels(path: Path) -> NDArray[np.float32]:
    """What a picture shows, over black, and its alpha."""
    with Image.open(path) as image:
        shown = image.convert("RGBA").convert("RGBa")
    box = shown.getchannel("a").point(lambda alpha: alpha > 32).getbbox()
    return np.asarray(shown.resize((COMPARED, COMPARED), Image.Resampling.BILINEAR, box), np.float32)


def differences(model: Path, first_clip: str | None, picture: Path) -> tuple[float, float]:
    """In cover and in colour. A lit model's colour is not compared, since each program has its own lights."""
    stage.load(model)
    if first_clip:
        stage.play(first_clip, 0)
    lit = any(node.type == "BSDF_PRINCIPLED" for material in bpy.data.materials for node in material.node_tree.nodes)
    cull_back_faces()
    with tempfile.TemporaryDirectory() as folder:
        stage.photograph(Path(folder) / "view.png", YAW, SIZE)
        ours, theirs = levels(picture), levels(Path(folder) / "view.png")
    gaps = np.abs(ours - theirs)[np.maximum(ours, theirs)[..., 3] > 0]
    return (float(gaps[:, 3].mean()), 0 if lit else float(gaps[:, :3].mean())) if len(gaps) else (0, 0)


def main(exported: Path, rendered: Path) -> int:
    models = json.loads((exported / "manifest.json").read_text(encoding="utf-8"))["models"]
    found, faulty = [], 0
    for model in models:
        file = Path(model["files"][0])
        first_clip = next((clip["name"] for clip in model["clips"]), None)
        cover, colour = differences(exported / file, first_clip, rendered / file.with_suffix(".png"))
        found.append((cover, colour))
        if cover > COVER_TOLERANCE or colour > COLOUR_TOLERANCE:
            faulty += 1
            print(f"{model['id']}: cover differs by {cover:.1f} and colour by {colour:.1f}", file=sys.stderr)
    cover, colour = np.median(found, axis=0)
    print(
        f"pictures: {len(models)} models, {faulty} unlike; median differences: cover {cover:.1f}, colour {colour:.1f}"
    )
    return int(faulty > 0)


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
