//! Our pictures of the samples against those beside them, which an independent decoder and renderer drew.

use glam::{Vec2, Vec3};

use crate::codec::png;
use crate::model::{Image, Model, Pose, Weapon};
use crate::render::camera::{Angle, Camera};
use crate::render::{draw, opening_pose};
use crate::{Catalog, testing};

/// The share of pixels that may have no counterpart within a pixel in the other picture.
const TOLERANCE: f32 = 0.02;
/// How far a channel may be out, of 255.
const LEVELS: u8 = 16;

#[derive(Clone, Copy, PartialEq)]
enum Compare {
    Colours,
    /// For a model that only adds light, which our picture holds as it would be over black.
    Light,
    /// For references in false colours, or under a light of their own.
    Outline,
}

/// One view cut from a reference, with its background made transparent.
fn panel(path: &str, at: [usize; 2], size: [usize; 2]) -> Image {
    let (whole, pixels) = png::decode(&testing::sample(path)).unwrap();
    let background = pixels[pixels.len() - whole[0]];
    let mut panel = Image::new(whole, pixels).crop(at, size).unwrap();
    for (at, pixel) in panel.pixels.iter_mut().enumerate() {
        let is_label = path.starts_with("crash") && at % size[0] < 60 && at / size[0] < 16;
        pixel[3] = if is_label || *pixel == background { 0 } else { 255 };
    }
    panel
}

fn covered(image: &Image) -> impl Iterator<Item = [usize; 2]> {
    (0..image.pixels.len()).filter(|&at| image.pixels[at][3] > 127).map(|at| [at % image.width, at / image.width])
}

/// The centroid of what is drawn, from the picture's middle with Y up, and the root of its area.
fn extent(image: &Image) -> (Vec2, f32) {
    let area = covered(image).count() as f32;
    let middle = Vec2::new(image.width as f32, image.height as f32) / 2.0;
    let sum: Vec2 = covered(image).map(|[x, y]| Vec2::new(x as f32, y as f32) + 0.5 - middle).sum();
    (sum / area * Vec2::new(1.0, -1.0), area.sqrt())
}

/// `pose`, as large as it is in `reference` and in the same place.
fn drawn_like(reference: &Image, pose: &Pose, angle: Angle, compare: Compare) -> Image {
    let drawn = |camera: &Camera| match (draw(pose, 0.0, camera), compare) {
        (picture, Compare::Light) => added_to(reference.pixels[0], picture),
        (picture, _) => picture,
    };
    let first = Camera::framing([pose.clone()], angle, reference.height);
    let ((our_middle, our_side), (middle, side)) = (extent(&drawn(&first)), extent(reference));
    let pixels_per_metre = first.pixels_per_metre * side / our_side;
    let centre = first.centre + our_middle / first.pixels_per_metre - middle / pixels_per_metre;
    drawn(&Camera { centre, pixels_per_metre, size: reference.size(), ..first })
}

fn added_to(background: [u8; 4], mut light: Image) -> Image {
    for pixel in light.pixels.iter_mut().filter(|pixel| pixel[3] > 0) {
        let added = |i: usize| background[i].saturating_add((u32::from(pixel[i]) * u32::from(pixel[3]) / 255) as u8);
        *pixel = [added(0), added(1), added(2), 255];
    }
    light
}

/// The share of `one` that `other` has nothing like. The references have hard edges and ours are smoothed, so a
/// colour need only lie within the range of those around its place.
fn unmatched(one: &Image, other: &Image, compare: Compare) -> f32 {
    let is_matched = |&[x, y]: &[usize; 2]| {
        let [columns, rows] = [(x, one.width), (y, one.height)].map(|(at, len)| at.saturating_sub(1)..len.min(at + 2));
        let around =
            rows.flat_map(|row| &other.pixels[row * one.width..][columns.clone()]).filter(|pixel| pixel[3] > 0);
        let colour = |pixel: &[u8; 4]| Vec3::new(pixel[0].into(), pixel[1].into(), pixel[2].into());
        let range = around.map(|pixel| [colour(pixel); 2]).reduce(|[low, high], [it, _]| [low.min(it), high.max(it)]);
        let own = colour(&one.pixels[y * one.width + x]);
        range.is_some_and(|[low, high]| {
            compare == Compare::Outline || own.clamp(low, high).abs_diff_eq(own, LEVELS.into())
        })
    };
    covered(one).filter(|place| !is_matched(place)).count() as f32 / covered(one).count() as f32
}

fn difference(reference: &Image, pose: &Pose, [yaw, pitch]: [f32; 2], compare: Compare) -> f32 {
    let ours = drawn_like(reference, pose, Angle { yaw, pitch }, compare);
    unmatched(&ours, reference, compare).max(unmatched(reference, &ours, Compare::Outline))
}

#[track_caller]
fn assert_agrees(reference: &Image, pose: &Pose, angle: [f32; 2], compare: Compare) {
    let (id, difference) = (pose.model.id(), difference(reference, pose, angle, compare));
    println!("{id} from {angle:?}: {:.2}% of pixels differ", difference * 100.0);
    assert!(difference < TOLERANCE, "{id} from {angle:?}: {difference}");
}

fn only_model(path: &str) -> Model {
    Catalog::open([testing::sample_path(path)]).entries()[0].load().unwrap().with_weapon(Weapon::Number(0))
}

#[test]
#[ignore = "needs the samples"]
fn final_fantasy_vii_from_the_front_left_and_back() {
    for name in ["CLOUD", "BARRETT", "KNIGHT2", "ENEMY000", "ENEMY016", "ENEMY017", "ENEMY019", "ENEMY020"] {
        let model = only_model(&format!("ff7/{name}.LZS"));
        for (column, yaw) in [0.0, 90.0, 180.0].into_iter().enumerate() {
            let reference = panel(&format!("ff7/{name}.png"), [320 * column, 0], [320; 2]);
            let compare = if name == "ENEMY000" { Compare::Light } else { Compare::Colours };
            assert_agrees(&reference, &opening_pose(&model), [yaw, 0.0], compare);
        }
    }
    let stage = only_model("ff7/STAGE06.LZS");
    assert_agrees(&panel("ff7/STAGE06.png", [320, 0], [320; 2]), &opening_pose(&stage), [0.0, 90.0], Compare::Colours);
}

#[test]
#[ignore = "needs the samples"]
fn crash_in_the_frames_that_the_references_name() {
    /// The place in the reference, the clip and the frame.
    type View = (usize, &'static str, usize);
    let levels: [(&str, &[View]); 4] = [
        ("S0000003", &[(0, "Cr10V", 0), (1, "CrR0V", 2), (2, "Tf63V", 4), (4, "Bp10V", 0), (5, "WD10V", 0)]),
        ("S0000009", &[(0, "N0a9V", 0), (1, "N4B9V", 8), (3, "CrW0V", 3), (5, "Bd10V", 0)]),
        ("S000000D", &[(1, "CrR0V", 5), (2, "We1aV", 0), (3, "Sc1aV", 0), (4, "BT10V", 0), (5, "Bn10V", 0)]),
        ("S000003C", &[(0, "CR1YV", 0), (1, "CR3YV", 0), (4, "PA1YV", 0)]),
    ];
    for (level, views) in levels {
        let catalog = Catalog::open([testing::sample_path(&format!("crash/{level}.NSF"))]);
        let models: Vec<Model> = catalog.entries().iter().map(|entry| entry.load().unwrap()).collect();
        for &(place, name, frame) in views {
            let mut clips = models.iter().flat_map(|model| model.clips.iter().map(move |clip| (model, clip)));
            let (model, clip) = clips.find(|(_, clip)| clip.name.starts_with(name)).unwrap();
            let pose = model.pose_at(clip, clip.frame_time(frame).unwrap() * clip.fps);
            let reference = panel(&format!("crash/{level}.png"), [place % 3 * 256, place / 3 * 256], [256; 2]);
            let is_lit = model.materials.iter().any(|material| material.lit);
            assert_agrees(&reference, &pose, [-25.0, 10.0], if is_lit { Compare::Outline } else { Compare::Colours });
        }
    }
}

#[test]
#[ignore = "needs the samples"]
fn chrono_cross_from_the_front() {
    for name in ["figure", "beast"] {
        let folder = format!("chrono-cross/synthetic/{name}");
        let model = only_model(&folder);
        let reference = panel(&format!("{folder}/reference.png"), [0, 0], [320; 2]);
        assert_agrees(&reference, &model.rest_pose(), [0.0, 0.0], Compare::Colours);
    }
}

#[test]
#[ignore = "needs the samples"]
fn final_fantasy_viii_and_soulcalibur_in_outline() {
    for (path, picture, size, lefts) in [
        ("ff8/d000.mch", "ff8/d000.reference.png", [400, 440], [0, 400]),
        ("soulcalibur/kilik_1p.bin", "soulcalibur/kilik_1p.png", [180, 420], [0, 180]),
    ] {
        let model = only_model(path);
        for (left, yaw) in lefts.into_iter().zip([0.0, -90.0]) {
            assert_agrees(&panel(picture, [left, 0], size), &model.rest_pose(), [yaw, 0.0], Compare::Outline);
        }
    }
}

#[test]
#[ignore = "needs the samples"]
fn the_comparison_notices_a_wrong_angle_or_washed_out_colours() {
    let (mut cloud, reference) = (only_model("ff7/CLOUD.LZS"), panel("ff7/CLOUD.png", [320, 0], [320; 2]));
    assert!(difference(&reference, &opening_pose(&cloud), [80.0, 0.0], Compare::Outline) > TOLERANCE);
    let corners = cloud.meshes.iter_mut().flat_map(|mesh| &mut mesh.faces).flat_map(|face| &mut face.corners);
    corners.for_each(|corner| corner.colour = corner.colour.powf(0.8));
    assert!(difference(&reference, &opening_pose(&cloud), [90.0, 0.0], Compare::Colours) > TOLERANCE);
}
