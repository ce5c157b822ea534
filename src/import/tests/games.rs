//! The whole way, through each game's encoder.

use glam::Quat;

use super::*;
use crate::catalog::Catalog;
use crate::import::verify::compare;
use crate::model::edit::Edit;
use crate::model::{Motion, Weapon};
use crate::testing::sample_path;

/// Asserts that no model's own export asks for any change to the game's files.
fn assert_identical(catalog: &Catalog) {
    let trips = crate::batch::run(catalog.entries(), |entry| {
        let import = catalog.import_bytes(&entry.load()?.with_weapon(Weapon::All).to_glb()?, None)?;
        let is_quiet = import.changes().is_empty() && import.problems().is_empty() && import.warnings().is_empty();
        Ok((!is_quiet || !import.rewrite.changes.is_empty()).then(|| format!("{import:?}")))
    });
    let faults: Vec<String> = trips.into_iter().filter_map(|trip| trip.unwrap()).collect();
    assert_eq!(faults, [""; 0]);
}

#[test]
fn the_demo_comes_back_unchanged_in_all_five_formats() {
    let catalog = Catalog::demo();
    assert_eq!(catalog.entries().len(), 5);
    assert_identical(&catalog);
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn every_sample_comes_back_unchanged() {
    let catalog = Catalog::open([sample_path("")]);
    assert!(catalog.entries().len() > 190);
    assert_identical(&catalog);
}

#[test]
fn an_edit_reaches_each_game() {
    let catalog = Catalog::demo();
    for entry in catalog.entries() {
        let mut model = entry.load().unwrap();
        let points = model.meshes[0].points.iter_mut().map(|point| &mut point.position);
        let frames = model.shapes.iter_mut().flat_map(|shape| &mut shape.positions);
        points.chain(frames).for_each(|position| position.y += (position.y - 1.3).max(0.0));
        let import = catalog.import_bytes(&model.to_glb().unwrap(), None).unwrap();
        assert_says(import.problems(), &[]);
        let top = |model: &Model| model.rest_pose().triangles().concat().iter().map(|at| at[1]).fold(0.0, f32::max);
        let found = import.result().unwrap().entry(entry.id()).unwrap().load().unwrap();
        assert!(top(&model) > 1.8 && (top(&found) - top(&model)).abs() < 0.01, "{}", entry.id());
    }
}

/// Reshapes one of a Chrono Cross model's weapons and binds it to the root. Returns the warnings.
fn reshape_a_weapon(catalog: &Catalog, id: &str, name: &str) -> Vec<String> {
    let mut model = catalog.entry(id).unwrap().load().unwrap().with_weapon(Weapon::All);
    for point in &mut model.meshes.iter_mut().find(|mesh| mesh.name == name).unwrap().points {
        *point = Point { position: point.position * 1.25, weights: Weights::rigid(0) };
    }
    let import = catalog.import_bytes(&model.to_glb().unwrap(), None).unwrap();
    assert_says(import.problems(), &[]);
    assert_eq!(import.rewrite.changes.len(), 1);
    import.warnings().to_vec()
}

#[test]
fn a_weapon_that_the_game_keeps_on_its_joint_reads_back() {
    assert_says(&reshape_a_weapon(&Catalog::demo(), "chrono-cross/demo", "Weapon0"), &["a weapon is rigid"]);
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn a_weapon_that_both_hands_hold_can_be_edited_in_either() {
    let catalog = Catalog::open([sample_path("chrono-cross/synthetic/figure")]);
    let warnings = |name| reshape_a_weapon(&catalog, "chrono-cross/figure", name);
    assert_says(&warnings("Weapon0"), &["is rigid"]);
    assert_says(&warnings("Weapon0_second"), &["is rigid", "Weapon0 becomes a copy of Weapon0_second"]);
}

#[test]
#[ignore = "needs FIGURINE_SAMPLES"]
fn colours_on_a_model_that_crash_lights_are_reported() {
    let catalog = Catalog::open([sample_path("crash/S0000003.NSF")]);
    let mut model = catalog.entry("crash2/Cry1G").unwrap().load().unwrap();
    model.meshes[0].faces[..2].iter_mut().flat_map(|face| &mut face.corners).for_each(|corner| corner.colour = Vec3::X);
    let import = catalog.import_bytes(&model.to_glb().unwrap(), None).unwrap();
    assert!(import.warnings()[0].starts_with("2 faces of Body lose their colours"), "{import:?}");
}

#[test]
fn reading_back_notices_each_kind_of_fault() {
    let verdict = |spoil: fn(&mut Model)| {
        let mut result = figure();
        spoil(&mut result);
        compare(&Edit { original: figure(), edited: figure() }, &result, 0.002)
    };
    assert_eq!(verdict(|model| model.meshes[0].faces.reverse()), Ok(Vec::new()));
    assert!(verdict(|model| _ = model.meshes[0].faces.remove(30)).is_err());
    assert!(verdict(|model| model.meshes[0].faces[30].corners.swap(0, 1)).is_err());
    assert!(verdict(|model| model.meshes[1].points[2].position.x += 0.01).is_err());
    assert!(
        verdict(|model| model.meshes[0].points.iter_mut().for_each(|point| point.weights = Weights::rigid(0))).is_err()
    );
    let turn = |model: &mut Model| {
        let Motion::Joints(tracks) = &mut model.clips[0].motion else { unreachable!() };
        tracks[HEAD].rotations[3] *= Quat::from_rotation_y(0.1);
    };
    assert_eq!(verdict(turn), Err("clip 00_idle turns Head otherwise at frame 3".into()));
    let blue = |model: &mut Model| {
        model.meshes[1].faces.iter_mut().flat_map(|face| &mut face.corners).for_each(|corner| corner.colour = Vec3::Z)
    };
    assert_says(&verdict(blue).unwrap(), &["faces of Staff have plainly other colours"]);
}

proptest::proptest! {
    #![proptest_config(crate::testing::seeded(60))]

    #[test]
    fn no_number_in_the_json_causes_a_panic(
        place: proptest::sample::Index,
        number in proptest::sample::select(&[0.0, 1.0, 3.0, -1.0, 255.0, 1e9, 1e19, 3e38, 1e-40][..]),
    ) {
        fn numbers(json: &mut Value) -> Vec<&mut Value> {
            match json {
                Value::Array(items) => items.iter_mut().flat_map(numbers).collect(),
                Value::Object(fields) => fields.values_mut().flat_map(numbers).collect(),
                Value::Number(_) => vec![json],
                _ => Vec::new(),
            }
        }
        let mut model = figure();
        model.meshes[0].faces.truncate(40);
        model.clips.remove(0);
        let glb = tampered(&model, |json| {
            let mut numbers = numbers(json);
            let chosen = numbers.swap_remove(place.index(numbers.len()));
            *chosen = if chosen.is_u64() { (number as u64).into() } else { number.into() };
        });
        let outcome = Scene::parse(&glb, None).and_then(|scene| fit(model, &scene, ABLE, &mut Notes::default()));
        proptest::prop_assert!(outcome.err().is_none_or(|error| error.kind() != crate::ErrorKind::Internal));
    }
}
