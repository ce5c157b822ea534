"""An exported model in headless Blender: importing it, posing it, and taking its picture."""

import logging
import math
from pathlib import Path

import bpy
import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float32]

# The glTF add-on narrates every step.
logging.disable(logging.INFO)


def load(path: Path, fps: int = 24) -> None:
    """Starts an empty scene and imports the file with Blender's default settings."""
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.context.scene.render.fps = fps
    bpy.ops.import_scene.gltf(filepath=str(path))


def shown_meshes() -> list[bpy.types.Object]:
    return [item for item in bpy.context.scene.objects if item.type == "MESH" and item.visible_get()]


def play(clip: str, seconds: float) -> None:
    """Chooses an action as the Action Editor would, and goes to a moment of it."""
    action = bpy.data.actions[clip]
    for owner in [*bpy.data.objects, *bpy.data.shape_keys]:
        if owner.animation_data:
            owner.animation_data.action = action
            owner.animation_data.action_slot = next(iter(owner.animation_data.action_suitable_slots), None)
    frame = seconds * bpy.context.scene.render.fps
    bpy.context.scene.frame_set(math.floor(frame), subframe=frame % 1)


def posed_points() -> Points:
    """Every shown vertex as it is now, in glTF's axes."""
    graph = bpy.context.evaluated_depsgraph_get()
    parts = []
    for item in shown_meshes():
        vertices = item.evaluated_get(graph).data.vertices
        local = np.empty(3 * len(vertices), np.float32)
        vertices.foreach_get("co", local)
        matrix = np.array(item.matrix_world, np.float32)
        parts.append(local.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3])
    x, y, z = np.concatenate(parts).T
    return np.stack([x, z, -y], axis=1)


def photograph(path: Path, degrees: float = 0, size: int = 400) -> None:
    """Renders the scene orthographically with true colours: from the front at 0 degrees, and the model's left at 90."""
    points = posed_points()
    low, high = points.min(axis=0), points.max(axis=0)
    x, y, z = (low + high) / 2
    extent, angle = float((high - low).max()), math.radians(degrees)
    camera = bpy.data.objects.new("Camera", bpy.data.cameras.new("Camera"))
    camera.data.type, camera.data.ortho_scale, camera.data.clip_end = "ORTHO", extent * 1.1, extent * 4
    camera.location = (x + 2 * extent * math.sin(angle), -z - 2 * extent * math.cos(angle), y)
    camera.rotation_euler = (math.pi / 2, 0, angle)
    scene = bpy.context.scene
    scene.collection.objects.link(camera)
    scene.camera = camera
    scene.world = bpy.data.worlds.new("World")
    scene.world.node_tree.nodes["Background"].inputs["Color"].default_value = (1, 1, 1, 1)
    scene.render.engine, scene.cycles.samples, scene.cycles.use_denoising = "CYCLES", 8, False
    scene.view_settings.view_transform = "Standard"
    scene.render.film_transparent = True
    scene.render.resolution_x = scene.render.resolution_y = size
    scene.render.filepath = str(path.resolve())
    bpy.ops.render.render(write_still=True)
