use proptest::prelude::*;

use super::*;
use crate::model::Weapon;

proptest! {
    #![proptest_config(crate::testing::seeded(4))]

    #[test]
    fn a_moved_part_keeps_its_points_and_faces_in_any_order(
        order in Just((0..figure().meshes[0].faces.len()).collect::<Vec<_>>()).prop_shuffle(),
    ) {
        let mut expected = figure();
        grow_head(&mut expected.meshes[0], HEAD);
        let mut shuffled = expected.clone();
        for (place, &face) in order.iter().enumerate() {
            shuffled.meshes[0].faces[place] = expected.meshes[0].faces[face];
            shuffled.meshes[0].faces[place].corners.rotate_left(place % 3);
        }
        let (mut edited, _) = fitted(&shuffled.to_glb().unwrap());
        for (found, wanted) in edited.meshes[0].points.iter_mut().zip(&expected.meshes[0].points) {
            prop_assert!(found.position.distance(wanted.position) < 1e-5);
            found.position = wanted.position;
        }
        assert_same(&edited, &expected);
    }
}

#[test]
fn a_move_too_small_to_store_is_no_change() {
    let mut nudged = figure();
    nudged.meshes[0].points.iter_mut().for_each(|point| point.position.x += 0.0005);
    assert_same(&fitted(&nudged.to_glb().unwrap()).0, &figure());
}

#[test]
fn a_weapon_left_out_stays_and_a_deleted_face_goes() {
    let mut expected = figure();
    expected.meshes[0].faces.remove(7);
    let (edited, notes) = fitted(&expected.clone().with_weapon(Weapon::None).to_glb().unwrap());
    assert_same(&edited, &expected);
    assert_says(&notes.warnings, &[]);
}

#[test]
fn a_face_torn_from_its_neighbours_gets_points_of_its_own() {
    let mut torn = figure();
    let Mesh { points, faces, .. } = &mut torn.meshes[0];
    let count = points.len();
    for corner in &mut faces[20].corners {
        let point = points[corner.point as usize];
        corner.point = points.len() as u32;
        points.push(Point { position: point.position + Vec3::Z, ..point });
    }
    let mesh = fitted(&torn.to_glb().unwrap()).0.meshes.remove(0);
    assert_eq!(mesh.points[..count], figure().meshes[0].points);
    assert_eq!((mesh.points.len(), mesh.faces.len()), (count + 3, torn.meshes[0].faces.len()));
    assert_eq!(mesh.faces.iter().filter(|face| face.points().iter().all(|&point| point >= count)).count(), 1);
}

#[test]
fn a_new_object_joins_the_body_and_its_weights_are_reduced() {
    let mut model = figure();
    model.meshes.push(hat(Weights::new([(HEAD, 0.6), (1, 0.3), (0, 0.1)])));
    let (edited, notes) = fitted(&model.to_glb().unwrap());
    let body = &edited.meshes[0];
    assert_eq!((edited.meshes.len(), body.faces.last().unwrap().origin), (2, None));
    assert_eq!(body.faces[..body.faces.len() - 1], figure().meshes[0].faces);
    assert!(body.points.last().unwrap().weights.difference(&Weights::new([(HEAD, 2.0), (1, 1.0)])) < 1e-6);
    assert_says(&notes.warnings, &["3 vertices of Body follow more bones than the game allows"]);
}

#[test]
fn a_mirrored_child_of_a_bone_follows_it_and_still_faces_out() {
    let mut model = figure();
    model.meshes.push(hat(Weights::rigid(0)));
    let glb = tampered(&model, |json| {
        let node = json["nodes"].as_array().unwrap().len() - 1;
        json["nodes"][node] = serde_json::json!({"name": "Hat", "mesh": 2, "scale": [-2, 1, 1]});
        json["nodes"][HEAD]["children"] = serde_json::json!([node]);
    });
    let body = fitted(&glb).0.meshes.remove(0);
    let (face, head) = (body.faces.last().unwrap(), model.bind_transforms()[HEAD]);
    let corner = body.points[face.points()[2]];
    assert_eq!(corner.weights, Weights::rigid(HEAD));
    assert!(corner.position.distance(head.apply(Vec3::new(-0.5, 1.7, 0.0))) < 1e-5);
    assert!(body.face_normal(face).dot(head.rotation * Vec3::Z) > 0.0);
}

#[test]
fn an_object_that_follows_no_bone_is_refused() {
    let mut model = figure();
    model.meshes.push(hat(Weights::rigid(0)));
    let glb = tampered(&model, |json| named(&mut json["nodes"], "Hat")["skin"] = Value::Null);
    assert_says(&fitted(&glb).1.problems, &["Hat follows no bone"]);
}

#[test]
fn renamed_objects_are_known_by_their_shape() {
    let mut model = figure();
    model.meshes.iter_mut().for_each(|mesh| mesh.name.insert_str(0, "My"));
    assert_same(&fitted(&model.to_glb().unwrap()).0, &figure());
}

#[test]
fn a_weapon_joined_to_the_body_is_taken_apart_again() {
    let mut model = figure();
    let staff = model.meshes.pop().unwrap();
    let body = &mut model.meshes[0];
    let shifted = |corner: Corner| Corner { point: corner.point + body.points.len() as u32, ..corner };
    body.faces.extend(staff.faces.iter().map(|face| Face { corners: face.corners.map(shifted), ..*face }));
    body.points.extend(staff.points);
    assert_same(&fitted(&model.to_glb().unwrap()).0, &figure());
}

#[test]
fn the_fifth_weight_that_blender_drops_is_kept() {
    let five = Weights::new([(0, 0.3), (1, 0.25), (2, 0.2), (3, 0.15), (4, 0.1)]);
    let [original, exported] = [five, Weights::new(five.iter().take(4))].map(|weights| {
        let mut model = figure();
        model.meshes[0].points[3].weights = weights;
        model
    });
    assert_same(&fitted_to(&original, &exported.to_glb().unwrap(), ABLE).0, &original);
}
