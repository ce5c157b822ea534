//! The console's rules, on squares whose colours can be worked out by hand.

use glam::{Vec2, Vec3};

use crate::codec::png;
use crate::model::*;
use crate::render::{Angle, animated_png, picture};

const FRONT: Angle = Angle { yaw: 0.0, pitch: 0.0 };

fn empty() -> Model {
    Model { meshes: vec![Mesh::default()], ..Model::new(1.0) }
}

/// Adds a square that faces +Z. `colour` is out of 255 without a texel, and out of 128 with one.
fn square(model: &mut Model, z: f32, blend: Blend, colour: [u8; 3], texels: &[[u8; 4]]) {
    let texture = (!texels.is_empty()).then(|| {
        model.textures.push(Texture { image: Image::new([texels.len(), 1], texels.to_vec()), ..Texture::default() });
        model.textures.len() - 1
    });
    let material = model.add_material(Material { texture, blend, ..Material::default() });
    let colour = Vec3::from(colour.map(f32::from)) / if texture.is_some() { 128.0 } else { 255.0 };
    let mesh = &mut model.meshes[0];
    let first = mesh.points.len();
    let uvs = [Vec2::Y, Vec2::ONE, Vec2::X, Vec2::ZERO];
    mesh.points.extend(uvs.map(|uv| Point { position: Vec3::new(uv.x, 1.0 - uv.y, z), ..Point::default() }));
    let corner = |i: usize| Corner { point: (first + i) as u32, uv: uvs[i], colour, normal: Vec3::ZERO };
    mesh.faces.extend([[0, 1, 2], [0, 2, 3]].map(|face| Face {
        corners: face.map(corner),
        material,
        ..Face::default()
    }));
}

fn shot(model: &Model, angle: Angle) -> Image {
    picture(&model.rest_pose(), 16, angle).unwrap()
}

/// The colour of a square, which must be the same all over: a seam would show here.
fn colour(model: &Model) -> [u8; 4] {
    let inside = shot(model, FRONT).crop([1, 1], [14, 14]).unwrap().pixels;
    assert!(inside.iter().all(|pixel| *pixel == inside[0]), "{inside:?}");
    inside[0]
}

fn over_grey(blend: Blend, front: [u8; 3], texels: &[[u8; 4]]) -> [u8; 4] {
    let mut model = empty();
    square(&mut model, 1.0, blend, front, texels);
    square(&mut model, 0.0, Blend::Cutout, [100; 3], &[]);
    colour(&model)
}

#[test]
fn the_four_modes_work_on_display_values() {
    let front = [200, 80, 0];
    assert_eq!(over_grey(Blend::Average, front, &[]), [150, 90, 50, 255]);
    assert_eq!(over_grey(Blend::Add, front, &[]), [255, 180, 100, 255]);
    assert_eq!(over_grey(Blend::Subtract, front, &[]), [0, 20, 100, 255]);
    assert_eq!(over_grey(Blend::AddQuarter, front, &[]), [150, 120, 100, 255]);
}

#[test]
fn only_flagged_texels_of_a_translucent_face_blend() {
    let with_alpha = |blend, alpha| over_grey(blend, [128; 3], &[[40, 40, 40, alpha]])[0];
    assert_eq!([0, 128, 255].map(|alpha| with_alpha(Blend::Add, alpha)), [100, 140, 40]);
    assert_eq!([0, 128, 255].map(|alpha| with_alpha(Blend::Cutout, alpha)), [100, 40, 40]);
    assert_eq!([0, 128, 255].map(|alpha| with_alpha(Blend::Opaque, alpha)), [40, 40, 40]);
    assert_eq!([0, 51, 255].map(|alpha| with_alpha(Blend::Alpha, alpha)), [100, 88, 40]);
}

#[test]
fn a_corner_darkens_or_brightens_its_texel() {
    assert_eq!(over_grey(Blend::Cutout, [64, 192, 255], &[[164, 82, 200, 255]]), [82, 123, 255, 255]);
}

#[test]
fn light_on_nothing_is_exact_over_black() {
    let mut model = empty();
    square(&mut model, 0.0, Blend::Add, [100, 20, 0], &[]);
    assert_eq!(colour(&model), [255, 51, 0, 100]);
}

#[test]
fn the_earlier_of_two_coplanar_faces_is_on_top() {
    let mut model = empty();
    square(&mut model, 0.0, Blend::Cutout, [255, 0, 0], &[]);
    square(&mut model, 0.0, Blend::Cutout, [0, 255, 0], &[]);
    assert!(shot(&model, Angle { yaw: 35.0, pitch: 10.0 }).pixels.iter().all(|pixel| pixel[1] == 0));
}

#[test]
fn backs_are_culled_and_edges_are_smooth_without_a_dark_fringe() {
    let mut model = empty();
    square(&mut model, 0.0, Blend::Cutout, [255; 3], &[]);
    let behind = Angle { yaw: 180.0, pitch: 0.0 };
    assert!(shot(&model, behind).pixels.iter().all(|pixel| pixel[3] == 0));
    model.materials[0].double_sided = true;
    assert_eq!(shot(&model, behind).pixels[8 * 16..][..2], [[255, 255, 255, 85], [255; 4]]);
}

#[test]
fn smooth_textures_are_filtered_and_repeat() {
    let mut model = empty();
    square(&mut model, 0.0, Blend::Opaque, [128; 3], &[[0, 0, 0, 255], [255; 4]]);
    let row = |model: &Model| [1, 7, 8].map(|x| shot(model, FRONT).pixels[8 * 16 + x][0]);
    assert_eq!(row(&model), [0, 0, 255]);
    model.textures[0].smooth = true;
    assert_eq!(row(&model), [98, 110, 145]);
}

#[test]
fn an_animation_has_each_game_frame_and_runs_its_flipbooks() {
    let mut model = empty();
    square(&mut model, 0.0, Blend::Cutout, [128; 3], &[[10, 0, 0, 255], [20, 0, 0, 255]]);
    let steps = [0.25, 0.75].map(|u| [Vec2::new(u, 0.5); 3]).to_vec();
    model.flipbooks.push(Flipbook { steps, steps_per_second: 15.0 });
    model.meshes[0].faces.iter_mut().for_each(|face| face.flipbook = Some(0));
    let positions = model.meshes[0].points.iter().map(|point| point.position).collect();
    model.shapes.push(Shape { name: "still".into(), positions });
    let clip = Clip::new("wait".into(), 30.0, 2, Motion::Shapes(vec![ShapeKey::default(); 2]));
    let clip = Clip { ticks: vec![0.0, 4.0], looping: true, ..clip };

    let bytes = animated_png(&model, &clip, 8, FRONT).unwrap();
    let mut reader = ::png::Decoder::new(std::io::Cursor::new(bytes)).read_info().unwrap();
    let mut frame = [0; 8 * 8 * 4];
    let mut reds = Vec::new();
    for _ in 0..reader.info().animation_control.unwrap().num_frames {
        reader.next_frame(&mut frame).unwrap();
        let control = reader.info().frame_control.unwrap();
        assert_eq!(control.delay_den, 30 * control.delay_num);
        reds.push(frame[4 * (4 * 8 + 4)]);
    }
    assert_eq!(reds, [10, 10, 20, 20, 10]);
}

#[test]
fn a_portrait_finds_a_model_that_starts_collapsed_and_faces_away() {
    let mut model = empty();
    square(&mut model, 0.0, Blend::Cutout, [255; 3], &[]);
    let mirrored = model.meshes[0].points.iter().map(|point| point.position * Vec3::new(-1.0, 1.0, 1.0)).collect();
    model.shapes.extend([vec![Vec3::ZERO; 4], mirrored].map(|positions| Shape { name: String::new(), positions }));
    let keys = [0, 1, 0].map(|shape| ShapeKey { shape, ..ShapeKey::default() }).to_vec();
    model.clips.push(Clip::new("burst".into(), 30.0, 3, Motion::Shapes(keys)));
    assert_eq!(png::decode(&model.to_png(3).unwrap()).unwrap().1[4], [255; 4]);
}

#[test]
fn sizes_and_clips_that_do_not_exist_are_refused() {
    let mut model = empty();
    square(&mut model, 0.0, Blend::Cutout, [255; 3], &[]);
    assert_eq!(png::decode(&model.to_png(1).unwrap()).unwrap().0, [1, 1]);
    for result in [model.to_png(0), model.to_png(4097), model.to_animated_png(0, 8)] {
        assert_eq!(result.unwrap_err().kind(), crate::ErrorKind::Refused);
    }
}
