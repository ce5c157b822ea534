"""Edits that an artist might make to the model in Blender's scene."""

import math
from collections.abc import Callable

import bpy
import numpy as np
import stage

#: The share of a model's height, from the top, that counts as its head when it has no bone of that name.
HEAD_SHARE = 0.25
PAINT = (1.0, 0.0, 0.0)


def body() -> bpy.types.Object:
    return max(stage.shown_meshes(), key=lambda item: len(item.data.polygons))


def armature() -> bpy.types.Object | None:
    return next((item for item in bpy.data.objects if item.type == "ARMATURE"), None)


def head_bone() -> str | None:
    """The bone called Head, or else the one that the highest vertex follows."""
    item = body()
    if "Head" in item.vertex_groups:
        return "Head"
    highest = max(item.data.vertices, key=lambda vertex: vertex.co.z)
    return str(item.vertex_groups[highest.groups[0].group].name) if highest.groups else None


def head_vertices() -> list[int]:
    item, rig, bone = body(), armature(), head_bone()
    if rig and bone:
        names = {bone, *(child.name for child in rig.data.bones[bone].children_recursive)}
        groups = {item.vertex_groups[name].index for name in names}
        return [v.index for v in item.data.vertices if sum(g.weight for g in v.groups if g.group in groups) > 0.5]
    heights = [vertex.co.z for vertex in item.data.vertices]
    neck = max(heights) - HEAD_SHARE * (max(heights) - min(heights))
    return [index for index, height in enumerate(heights) if height > neck]


def bigger_head() -> bool:
    """Scales the head in the mesh and in each of its shape keys."""
    mesh, head = body().data, head_vertices()
    for points in [mesh.vertices, *(key.data for key in (mesh.shape_keys.key_blocks if mesh.shape_keys else []))]:
        flat = np.empty(3 * len(points), np.float32)
        points.foreach_get("co", flat)
        places = flat.reshape(-1, 3)
        centre = places[head].mean(axis=0)
        places[head] = centre + 1.4 * (places[head] - centre)
        points.foreach_set("co", flat)
    mesh.update()
    return True


def hat() -> bool:
    """Adds a cone with a new lit material and an unapplied scale, as a child of the head's bone."""
    item, rig, bone = body(), armature(), head_bone()
    head = np.array([item.data.vertices[index].co for index in head_vertices()])
    width = float(np.ptp(head[:, 0]))
    top = (*head.mean(axis=0)[:2], float(head[:, 2].max()) + width / 4)
    if rig:
        rig.data.pose_position = "REST"
    bpy.ops.mesh.primitive_cone_add(vertices=6, location=top)
    cone = bpy.context.object
    cone.name, cone.scale = "Hat", (width / 2, width / 2, width / 2)
    material = bpy.data.materials.new("Felt")
    material.node_tree.nodes["Principled BSDF"].inputs["Base Color"].default_value = (0.8, 0.05, 0.05, 1)
    cone.data.materials.append(material)
    if rig:
        bpy.context.view_layer.update()
        placed = cone.matrix_world.copy()
        cone.parent, cone.parent_type, cone.parent_bone = rig, "BONE", bone
        cone.matrix_world = placed
        rig.data.pose_position = "POSE"
    return True


def textures() -> list[bpy.types.Image]:
    """The pictures that the body shows."""
    nodes = [node for material in body().data.materials for node in material.node_tree.nodes]
    return list({node.image.name: node.image for node in nodes if node.type == "TEX_IMAGE"}.values())


def pixels(image: bpy.types.Image) -> stage.Points:
    flat = np.empty(len(image.pixels), np.float32)
    image.pixels.foreach_get(flat)
    return flat.reshape(image.size[1], image.size[0], 4)


def repainted() -> bool:
    """Paints red stripes over the solid texels of each picture."""
    for image in textures():
        texels = pixels(image)
        stripes = (np.arange(image.size[1]) % 8 < 4)[:, None] & (texels[..., 3] == 1)
        texels[stripes, :3] = PAINT
        image.pixels.foreach_set(texels.ravel())
        image.pack()
    return bool(textures())


def edited_action() -> bpy.types.Action | None:
    """The last of the longest clips, since the first may also be the bind pose."""
    return max(reversed(bpy.data.actions), key=lambda action: action.frame_range[1], default=None)


def changed_clip() -> bool:
    """Turns the head throughout one clip, or plays a clip of shape keys backwards."""
    from mathutils import Quaternion  # It exists only once bpy has been imported.

    action = edited_action()
    if action is None:
        return False
    curves = action.layers[0].strips[0].channelbags[0].fcurves
    if armature():
        path = f'pose.bones["{head_bone()}"].rotation_quaternion'
        for keys in zip(*(curves.find(path, index=index).keyframe_points for index in range(4)), strict=True):
            turned = Quaternion([key.co.y for key in keys]) @ Quaternion((0.6, 0.8, 0), math.radians(50))
            for key, value in zip(keys, turned, strict=True):
                key.co.y = value
    else:
        for curve in curves:
            values = [key.co.y for key in curve.keyframe_points]
            for key, value in zip(curve.keyframe_points, reversed(values), strict=True):
                key.co.y = value
    return True


#: Each returns whether the model has anything for it to change.
EDITS: dict[str, Callable[[], bool]] = {"head": bigger_head, "hat": hat, "paint": repainted, "clip": changed_clip}


def disturb() -> None:
    """Does several things at once that must change nothing in the game."""
    for material in bpy.data.materials:
        make_lit(material)
    for item in stage.shown_meshes():
        bpy.context.view_layer.objects.active = item
        bpy.ops.object.mode_set(mode="EDIT")
        bpy.ops.mesh.select_all(action="SELECT")
        bpy.ops.mesh.sort_elements(type="RANDOMIZE", elements={"VERT", "FACE"})
        bpy.ops.object.mode_set(mode="OBJECT")
        item.name = item.data.name = "Renamed"
    if rig := armature():
        rig.rotation_mode, rig.rotation_euler, rig.location = "XYZ", (0.3, 0, 2), (1, 2, 3)
        bpy.ops.object.select_all(action="SELECT")
        bpy.ops.object.transform_apply()


def make_lit(material: bpy.types.Material) -> None:
    """Feeds an unlit material's colour to a Principled BSDF instead."""
    nodes, links = material.node_tree.nodes, material.node_tree.links
    emission = next((node for node in nodes if node.type == "EMISSION"), None)
    if emission and emission.inputs["Color"].links:
        shader = nodes.new("ShaderNodeBsdfPrincipled")
        links.new(emission.inputs["Color"].links[0].from_socket, shader.inputs["Base Color"])
        links.new(shader.outputs[0], next(node for node in nodes if node.type == "OUTPUT_MATERIAL").inputs[0])
