use serde_json::json;

use super::*;
use crate::console::psx::texel_at;
use crate::model::{Blend, Image};

/// The figure with its textured faces blended, brightened, and on texels that may blend.
fn glowing(blend: Blend) -> Model {
    let mut model = figure();
    model.materials.iter_mut().for_each(|material| material.blend = blend);
    model.textures[0].image.pixels.iter_mut().for_each(|pixel| pixel[3] = 128);
    let textured = model.meshes[0].faces.iter_mut().filter(|face| face.material == 1);
    textured.flat_map(|face| &mut face.corners).for_each(|corner| corner.colour = Vec3::splat(1.5));
    model
}

#[test]
fn what_export_did_to_colours_is_undone() {
    for blend in [Blend::Cutout, Blend::Average, Blend::Add, Blend::AddQuarter, Blend::Subtract] {
        let original = glowing(blend);
        assert_same(&fitted_to(&original, &original.to_glb().unwrap(), ABLE).0, &original);

        let colour = if blend == Blend::Subtract { [80, 80, 80] } else { [120, 60, 16] };
        let faces = &original.meshes[0].faces;
        let [plain, textured] = [0, 1].map(|material| faces.iter().position(|face| face.material == material).unwrap());
        let [x, y] = texel_at(faces[textured].corners[0].uv, [64, 64]);
        let mut painted = original.clone();
        painted.textures[0].image.pixels[y * 64 + x][..3].copy_from_slice(&colour);
        let wanted = Vec3::from(colour.map(f32::from)) / 255.0;
        [plain, textured].into_iter().for_each(|face| painted.meshes[0].faces[face].corners[1].colour = wanted);

        let (mut edited, _) = fitted_to(&original, &painted.to_glb().unwrap(), ABLE);
        let texel = &mut edited.textures[0].image.pixels[y * 64 + x];
        assert!(texel.iter().zip(colour).all(|(found, wanted)| found.abs_diff(wanted) <= 2), "{blend:?}: {texel:?}");
        texel[..3].copy_from_slice(&colour);
        for face in [plain, textured] {
            let found = std::mem::replace(&mut edited.meshes[0].faces[face].corners[1].colour, wanted);
            assert!(found.abs_diff_eq(wanted, 0.004), "{blend:?}: {found}");
        }
        assert_same(&edited, &painted);
    }
}

#[test]
fn new_lit_materials_and_a_renamed_picture_change_nothing() {
    let glb = tampered(&figure(), |json| {
        for material in json["materials"].as_array_mut().unwrap() {
            let surface = material["pbrMetallicRoughness"].take();
            *material = json!({"name": "Material.001", "doubleSided": true, "pbrMetallicRoughness": surface});
        }
        json["images"][0]["name"] = "Image_0".into();
    });
    let (edited, notes) = fitted(&glb);
    assert_same(&edited, &figure());
    assert_says(&notes.warnings, &[]);
}

#[test]
fn lost_corner_colours_are_kept_and_reported() {
    let glb = tampered(&figure(), |json| {
        json["meshes"][1]["primitives"][0]["attributes"].as_object_mut().unwrap().remove("COLOR_0");
    });
    let (edited, notes) = fitted(&glb);
    assert_same(&edited, &figure());
    assert_says(&notes.warnings, &["faces of Staff came without corner colours"]);
}

#[test]
fn a_larger_picture_is_scaled_down_and_an_erased_texel_is_a_hole() {
    let mut expected = figure();
    expected.textures[0].image.pixels[70] = [0; 4];
    let mut large = expected.clone();
    let texel = |at: usize| expected.textures[0].image.pixels[at / 256 * 64 + at % 128 / 2];
    large.textures[0].image = Image::new([128, 128], (0..128 * 128).map(texel).collect());
    let (edited, notes) = fitted(&large.to_glb().unwrap());
    assert_same(&edited, &expected);
    assert_says(&notes.warnings, &["scaled to the game's size, 64 x 64"]);
}

#[test]
fn a_plain_face_takes_the_nearest_texel_where_all_must_be_textured() {
    let mut model = figure();
    model.textures[0].image.pixels[64 * 9 + 5] = [250, 4, 0, 255];
    model.meshes.push(hat(Weights::rigid(HEAD)));
    let (edited, notes) = fitted_to(&figure(), &model.to_glb().unwrap(), Abilities { plain_faces: false, ..ABLE });
    let face = edited.meshes[0].faces.last().unwrap();
    assert_eq!((face.material, texel_at(face.corners[2].uv, [64, 64]), face.corners[2].colour), (1, [5, 9], Vec3::ONE));
    assert_says(&notes.warnings, &["1 faces of Body have no texture"]);
}

#[test]
fn a_picture_that_the_game_lacks_becomes_corner_colours() {
    let mut model = figure();
    let image = Image::new([1, 1], vec![[51, 0, 255, 255]]);
    model.textures.push(crate::model::Texture { name: "felt".into(), image, ..Default::default() });
    model.materials.push(crate::model::Material { texture: Some(1), ..Default::default() });
    model.meshes.push(hat(Weights::rigid(HEAD)));
    model.meshes[2].faces[0].material = 2;
    let (edited, notes) = fitted(&model.to_glb().unwrap());
    let face = edited.meshes[0].faces.last().unwrap();
    assert!(face.material == 0 && face.corners[0].colour.abs_diff_eq(Vec3::X * 0.2, 1e-4));
    assert_says(&notes.warnings, &["felt becomes corner colours"]);
}

#[test]
fn a_new_textured_face_stays_white_and_is_reported_if_it_has_no_uvs() {
    let mut model = figure();
    model.meshes.push(hat(Weights::rigid(HEAD)));
    model.meshes[2].faces[0].material = 1;
    model.meshes[2].faces[0].corners.iter_mut().for_each(|corner| corner.colour = Vec3::ONE);
    let (edited, notes) = fitted(&model.to_glb().unwrap());
    assert_eq!(edited.meshes[0].faces.last().unwrap().corners.map(|corner| corner.colour), [Vec3::ONE; 3]);
    assert_says(&notes.warnings, &[]);

    let glb = tampered(&model, |json| {
        named(&mut json["meshes"], "Hat")["primitives"][0]["attributes"].as_object_mut().unwrap().remove("TEXCOORD_0");
    });
    assert_says(&fitted(&glb).1.warnings, &["of Body have a texture but no UVs"]);
}

#[test]
fn a_material_that_has_lost_its_picture_is_reported() {
    let glb = tampered(&figure(), |json| {
        let materials = json["materials"].as_array_mut().unwrap().iter_mut();
        materials.for_each(|material| material["pbrMetallicRoughness"] = json!({}));
    });
    assert_says(&fitted(&glb).1.warnings, &["of Body lose their texture"]);
}
