use super::*;
use crate::model::{Clip, Motion, Shape, ShapeKey};

/// The figure's body with its poses as frames.
fn baked() -> Model {
    let skinned = figure();
    let mut model = Model { joints: Vec::new(), clips: Vec::new(), ..figure() };
    model.meshes.truncate(1);
    model.meshes[0].points.iter_mut().for_each(|point| point.weights = Weights::default());
    for clip in &skinned.clips {
        let key = |tick: u8| {
            let positions = skinned.pose_at(clip, tick.into()).positions(&skinned.meshes[0]);
            model.shapes.push(Shape { name: format!("{}.{tick}", clip.name), positions });
            ShapeKey { shape: model.shapes.len() - 1, markers: vec![Vec3::splat(tick.into())], boxes: Vec::new() }
        };
        let motion = Motion::Shapes([0, 3, 6].map(key).into());
        model.clips.push(Clip::new(clip.name.clone(), 30.0, 3, motion));
    }
    model
}

#[test]
fn a_change_to_the_basis_reaches_frames_that_the_file_lacks() {
    let mut expected = baked();
    expected.meshes[0].points[0].position.y += 0.25;
    expected.shapes.iter_mut().for_each(|shape| shape.positions[0].y += 0.25);
    let one_clip = Model { clips: expected.clips[..1].into(), ..expected.clone() };
    let (edited, _) = fitted_to(&baked(), &one_clip.to_glb().unwrap(), ABLE);
    for (found, wanted) in edited.shapes.iter().zip(&expected.shapes) {
        assert!(
            found.positions[0].distance(wanted.positions[0]) < 1e-5 && found.positions[1..] == wanted.positions[1..]
        );
    }
    assert_eq!((&edited.meshes, &edited.clips), (&expected.meshes, &expected.clips));
}

#[test]
fn a_hat_without_shape_keys_rides_on_the_head() {
    let mut model = baked();
    let (first, hat) = (model.meshes[0].points.len(), hat(Weights::default()));
    model.meshes[0].faces.push(hat.faces[0]);
    model.meshes[0].faces.last_mut().unwrap().corners.iter_mut().for_each(|corner| corner.point += first as u32);
    model.shapes.iter_mut().for_each(|shape| shape.positions.extend(hat.points.iter().map(|point| point.position)));
    model.meshes[0].points.extend(&hat.points);
    let (edited, notes) = fitted_to(&baked(), &model.to_glb().unwrap(), ABLE);
    let skinned = figure();
    let worn = skinned.pose_at(&skinned.clips[1], 3.0).positions(&super::hat(Weights::rigid(HEAD)));
    assert!(edited.shapes[4].positions[first..].iter().zip(worn).all(|(found, worn)| found.distance(worn) < 1e-3));
    assert_says(&notes.warnings, &["follow the nearest part of the model"]);
}

#[test]
fn frames_can_be_reordered_and_mixed() {
    let original = baked();
    let mut model = original.clone();
    // Its middle frame falls halfway between the walk's last and the idle's first.
    let keys = [5, 0].map(|shape| ShapeKey { shape, ..ShapeKey::default() });
    (model.clips[1].ticks, model.clips[1].motion) = (vec![0.0, 2.0], Motion::Shapes(keys.into()));
    let (edited, _) = fitted_to(&original, &model.to_glb().unwrap(), ABLE);
    let Motion::Shapes(keys) = &edited.clips[1].motion else { unreachable!() };
    assert_eq!(
        keys.iter().map(|key| (key.shape, key.markers[0].x)).collect::<Vec<_>>(),
        [(5, 0.0), (6, 3.0), (0, 6.0)]
    );
    let halfway = original.shapes[5].positions[9].midpoint(original.shapes[0].positions[9]);
    assert!(edited.shapes[6].positions[9].distance(halfway) < 1e-5 && edited.shapes[..6] == original.shapes);
}

#[test]
fn shape_keys_without_names_are_known_by_their_order() {
    let mut expected = baked();
    expected.shapes[4].positions[0].y += 0.25;
    let one_clip = Model { clips: expected.clips[1..].into(), ..expected.clone() };
    let nameless = |json: &mut Value| json["meshes"][0]["extras"] = serde_json::json!({});
    let (mut edited, notes) = fitted_to(&baked(), &tampered(&one_clip, nameless), ABLE);
    assert_says(&notes.problems, &[]);
    let found = std::mem::replace(&mut edited.shapes[4].positions[0], expected.shapes[4].positions[0]);
    assert!(found.distance(expected.shapes[4].positions[0]) < 1e-5);
    assert_same(&edited, &expected);

    let glb = tampered(&one_clip, |json| {
        nameless(json);
        json["animations"] = serde_json::json!([]);
    });
    let refusal = fit(baked(), &Scene::parse(&glb, None).unwrap(), ABLE, &mut Notes::default()).err().unwrap();
    assert!(refusal.to_string().contains("lost their names"));
}

#[test]
fn a_clip_that_was_only_slowed_is_reported() {
    let mut model = baked();
    model.clips[1].ticks.iter_mut().for_each(|tick| *tick *= 2.0);
    let (edited, notes) = fitted_to(&baked(), &model.to_glb().unwrap(), Abilities { clip_lengths: false, ..ABLE });
    assert_same(&edited, &baked());
    assert_says(&notes.warnings, &["stretched to their old length: 01_walk"]);
}
