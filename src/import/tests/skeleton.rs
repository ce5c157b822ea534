use glam::Quat;
use serde_json::json;

use super::*;
use crate::model::{Joint, Motion, Transform};

/// The same figure and motion, with `outer` applied to all of it and each bone's axes turned by `axes`.
fn rerigged(outer: Transform, axes: Quat) -> Model {
    let mut model = figure();
    let axes = Transform { rotation: axes, ..Transform::default() };
    let change = |joint: &Joint, local| joint.parent.map_or(outer, |_| axes.inverse()) * local * axes;
    for clip in &mut model.clips {
        let Motion::Joints(tracks) = &mut clip.motion else { unreachable!() };
        for (track, joint) in tracks.iter_mut().zip(&model.joints) {
            let keys = (0..clip.ticks.len()).map(|key| change(joint, track.key(key)));
            (track.translations, track.rotations) = keys.map(|key| (key.translation, key.rotation)).unzip();
        }
    }
    model.joints.iter_mut().for_each(|joint| joint.rest = change(joint, joint.rest));
    let points = model.meshes.iter_mut().flat_map(|mesh| &mut mesh.points);
    points.for_each(|point| point.position = outer.apply(point.position));
    model
}

#[test]
fn turned_bones_and_applied_transforms_change_nothing() {
    let outer = Transform { translation: Vec3::new(1.0, 0.0, 2.0), rotation: Quat::from_rotation_x(1.5) };
    for (outer, warnings) in [(Transform::default(), &[][..]), (outer, &["the whole armature was moved"])] {
        let (edited, notes) = fitted(&rerigged(outer, Quat::from_rotation_z(2.0)).to_glb().unwrap());
        assert_same(&edited, &figure());
        assert_says(&notes.warnings, warnings);
    }
}

#[test]
fn a_scaled_node_above_the_armature_changes_nothing() {
    let glb = tampered(&figure(), |json| {
        let armature = json!({"name": "Armature", "scale": [0.01, 0.01, 0.01], "children": [figure().joints.len()]});
        json["nodes"].as_array_mut().unwrap().push(armature);
    });
    let (edited, notes) = fitted(&glb);
    assert_says(&notes.problems, &[]);
    assert_same(&edited, &figure());
}

#[test]
fn every_change_to_the_skeleton_is_named() {
    let mut model = figure();
    model.clips.clear();
    model.joints[HEAD].rest.translation.z += 0.1;
    model.joints[18].parent = Some(16);
    model.joints.push(Joint { name: "Tail".into(), parent: Some(0), rest: Transform::default() });
    let problems = fitted(&model.to_glb().unwrap()).1.problems;
    assert_says(&problems, &["added: Tail", "another parent: RightFoot", "in the rest pose, by up to"]);
    assert!(problems[2].contains("cm: Head, RightFoot."), "{}", problems[2]);

    model.joints[HEAD].name = "Skull".into();
    assert_says(&fitted(&model.to_glb().unwrap()).1.problems, &["missing: Head (the file has Skull, Tail instead)."]);
}
