//! What the encoder makes of each kind of edit.

use proptest::prelude::*;

use super::*;
use crate::console::powervr::PixelFormat;
use crate::games::soulcalibur::raw::{PAGE_SIDE, Surface, Term};
use crate::model::{Blend, Material};

/// The figure after `change`, as wanted and as read back, with what the encoder said.
fn round_trip(change: impl FnOnce(&mut Model)) -> (Model, Catalog, Rewrite) {
    let catalog = open_one("model", &FIGURE.model);
    let (wanted, rewrite) = rewritten(&catalog, change);
    (wanted, reopened(&catalog, &rewrite), rewrite)
}

#[test]
fn an_edit_that_changes_nothing_storable_writes_nothing() {
    let catalog = open_one("entry", &FIGURE.entry);
    assert!(rewritten(&catalog, |_| ()).1.changes.is_empty());
    let (_, rewrite) = rewritten(&catalog, |model| model.meshes[0].faces[0].corners[0].colour = Vec3::X);
    assert!(rewrite.changes.is_empty() && rewrite.warnings[0].contains("vertex colours of Body were dropped"));
    assert!(rebuilt_unchanged(&FIGURE.model) == FIGURE.model);
}

#[test]
fn faces_can_be_removed_added_remapped_and_reweighted_at_once() {
    let (wanted, after, _) = round_trip(|model| {
        let mesh = &mut model.meshes[0];
        mesh.faces
            .retain(|face| face.origin.unwrap() % 7 != 3 && mesh.points[face.points()[0]].weights.heaviest() != 10);
        mesh.faces[20].corners[1].uv = vec2(-0.2, 0.7);
        mesh.faces[30].corners.swap(1, 2);
        mesh.points[100].weights = Weights::new([(9, 0.3), (1, 0.3), (17, 0.2), (4, 0.196), (0, 0.004)]);
        add_hat(model, 9);
    });
    assert_same_faces(&wanted, &first(&after));
    assert_eq!(failed_checks(&after), [""; 0]);
}

#[test]
fn a_turned_normal_keeps_its_gain_and_shine_and_points_inwards() {
    let mut body = body_of(&FIGURE.model);
    for normal in body.bones.iter_mut().flat_map(|bone| &mut bone.normals) {
        normal.vector = normal.vector.map(|part| 2.0 * part);
        *normal = normal.with_shine(0x33);
    }
    let catalog = open_one("model", &body.to_bytes());
    let (_, rewrite) = rewritten(&catalog, |model| {
        model.meshes[0].faces.iter_mut().flat_map(|face| &mut face.corners).for_each(|corner| corner.normal = Vec3::X);
    });
    // The spine's X axis is the model's.
    let normals = body_of(&content(&reopened(&catalog, &rewrite), "model")).bones[0].normals.clone();
    let kept = |normal: &Term| normal.shine() == 0x33 && Vec3::from(normal.vector).abs_diff_eq(-2.0 * Vec3::X, 0.01);
    assert!(!normals.is_empty() && normals.iter().all(kept), "{normals:?}");
}

#[test]
fn every_broken_limit_is_reported_at_once() {
    let (_, rewrite) = rewritten(&open_one("model", &FIGURE.model), |model| {
        add_hat(model, 4200);
        let corners = model.meshes[0].faces.iter_mut().rev().flat_map(|face| &mut face.corners).enumerate();
        corners
            .take(5000)
            .for_each(|(n, corner)| corner.normal = Vec3::new((n % 70) as f32, (n / 70) as f32, 70.0).normalize());
    });
    let [vertices, normals] = &rewrite.problems[..] else { panic!("{:?}", rewrite.problems) };
    assert!(vertices.contains("vertices in Body are") && vertices.contains("over the limit of 4096"), "{vertices}");
    assert!(normals.contains("normals in Body are") && rewrite.changes.is_empty());
}

#[test]
fn what_may_go_wrong_in_the_game_is_a_warning() {
    let (_, _, rewrite) = round_trip(|model| {
        add_hat(model, 1500);
        model.materials.push(Material::default());
        model.meshes[0].faces[0].material = 1;
        model.meshes[0].faces[0].corners[0].uv.x = 40.1;
    });
    let [material, uvs, size] = &rewrite.warnings[..] else { panic!("{:?}", rewrite.warnings) };
    assert!(material.contains("paint them from page 0") && uvs.contains("up to 26 texels"), "{uvs}");
    assert!(size.contains("vertices against 1704"), "{size}");
}

/// The figure with the faces of its swatches, in the lower half of the page, read as ARGB4444.
fn mixed_formats() -> Catalog {
    let mut body = body_of(&FIGURE.model);
    let (mut swatches, face): (Vec<_>, _) =
        body.groups.remove(0).into_iter().partition(|strip| strip.corners[0].uv().y > 0.5);
    swatches.iter_mut().for_each(|strip| strip.surface = Surface::new(0, PixelFormat::Argb4444, false));
    body.groups = vec![swatches, face];
    open([("model", &body.to_bytes()[..]), ("model.tex", &FIGURE.block)])
}

#[test]
fn painting_all_of_one_picture_spares_the_texels_of_another_format() {
    let catalog = mixed_formats();
    let (wanted, rewrite) = rewritten(&catalog, |model| model.textures[1].image.pixels.fill([200, 40, 90, 255]));
    assert!(rewrite.warnings[0].contains("texels of page0_yuv422 were left as they were"));
    let after = reopened(&catalog, &rewrite);
    let model = first(&after);
    for corner in model.meshes[0].faces.iter().flat_map(|face| face.corners.map(|corner| (face.material, corner.uv))) {
        let (view, uv) = (corner.0, corner.1 * PAGE_SIDE as f32);
        let pixel = |model: &Model| model.textures[view].image.pixels[uv.y as usize * PAGE_SIDE + uv.x as usize];
        assert!(
            pixel(&model).iter().zip(pixel(&wanted)).all(|(a, b)| usize::from(a.abs_diff(b)) <= 2 * view),
            "{corner:?}"
        );
    }
    assert!(content(&after, "model") == content(&catalog, "model"));
}

#[test]
fn one_repainted_texel_changes_one_pair_and_a_new_material_chooses_the_pass() {
    let catalog = mixed_formats();
    let (_, rewrite) = rewritten(&catalog, |model| {
        model.textures[1].image.pixels[40 * PAGE_SIDE + 65] = [0, 0, 255, 255];
        model.materials.push(Material { blend: Blend::Alpha, ..model.materials[0] });
        model.meshes[0].faces[0].material = 2;
    });
    let after = reopened(&catalog, &rewrite);
    let changed = content(&after, "model.tex").into_iter().zip(&FIGURE.block).enumerate().filter(|(_, (a, b))| a != *b);
    // Column 64, row 40 is texel 0x2440 when twiddled, and its pair is two further on.
    assert_eq!(changed.map(|(at, _)| at).collect::<Vec<_>>(), [0x4880, 0x4884, 0x4885]);
    let materials =
        body_of(&content(&after, "model")).groups.iter().map(|group| group[0].surface.material).collect::<Vec<_>>();
    assert_eq!(materials, [0x20, 0x30, 0x60]);
}

fn any_point() -> impl Strategy<Value = Point> {
    let weights = prop::collection::vec((0..18usize, 0.001f32..1.0), 1..=5).prop_map(Weights::new);
    (prop::array::uniform3(-2f32..2.0), weights)
        .prop_map(|(position, weights)| Point { position: position.into(), weights })
}

/// Few enough kinds of corner that faces often share an edge, or repeat.
fn any_face() -> impl Strategy<Value = Face> {
    let corner = (0..7u32, prop::bool::weighted(0.1)).prop_map(|(point, seam)| Corner {
        point,
        uv: vec2(point as f32 / 6.1 - 0.2, f32::from(seam) * 1.3),
        normal: Vec3::new(point as f32 - 3.0, f32::from(seam), 1.0).normalize(),
        ..Corner::default()
    });
    (prop::array::uniform3(corner), prop::option::of(0..20u32)).prop_map(|(corners, origin)| Face {
        corners,
        origin,
        ..Face::default()
    })
}

proptest! {
    #![proptest_config(crate::testing::seeded(32))]

    #[test]
    fn any_mesh_survives_encoding(
        points in prop::collection::vec(any_point(), 7),
        faces in prop::collection::vec(any_face(), 1..80),
    ) {
        let (wanted, after, _) = round_trip(|model| (model.meshes[0].points, model.meshes[0].faces) = (points, faces));
        assert_same_faces(&wanted, &first(&after));
        prop_assert!(failed_checks(&after).iter().all(|check| check.contains("faces")));
    }
}

#[test]
fn a_long_ribbon_is_cut_into_strips_that_the_format_can_count() {
    let (wanted, after, _) = round_trip(|model| {
        let point = |n: u32| Point {
            position: Vec3::new((n / 2) as f32 / 100.0, (n % 2) as f32, 0.0),
            weights: Weights::rigid(0),
        };
        let corner = |point: u32| Corner { point, normal: Vec3::Z, ..Corner::default() };
        let face = |n: u32| Face { corners: [n + n % 2, n + 1 - n % 2, n + 2].map(corner), ..Face::default() };
        (model.meshes[0].points, model.meshes[0].faces) = ((0..302).map(point).collect(), (0..300).map(face).collect());
    });
    assert_same_faces(&wanted, &first(&after));
    assert_eq!(body_of(&content(&after, "model")).strips().map(|strip| strip.corners.len()).max(), Some(255));
}
