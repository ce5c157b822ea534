//! Clips: each distinct frame becomes a shape, shown at the game frame that its descriptor implies.

use glam::{IVec3, U8Vec3, Vec3};
use rustc_hash::FxHashMap;

use crate::games::crash::UNITS_PER_METRE;
use crate::games::crash::asset::{NamedClip, Parts};
use crate::games::crash::raw::{Frame, Geometry, Timing, Title};
use crate::model::{Clip, Extras, Model, Motion, Shape, ShapeKey};

/// The metres in one unit of a frame's origin, on each axis.
pub fn unit(geometry: &Geometry) -> Vec3 {
    IVec3::from(geometry.header.scale).as_vec3() / (4096.0 * UNITS_PER_METRE)
}

/// Where a frame's positions or markers are, in metres.
pub fn place(points: &[[u8; 3]], frame: &Frame, title: Title, unit: Vec3) -> Vec<Vec3> {
    let (origin, step) = (Vec3::from_array(frame.origin.map(f32::from)), title.step() as f32);
    points.iter().map(|&point| (U8Vec3::from(point).as_vec3() * step + origin) * unit).collect()
}

pub fn add_clips(parts: &Parts, model: &mut Model) {
    let unit = unit(&parts.geometry);
    let mut shapes = FxHashMap::default();
    for clip @ NamedClip { name, raw, .. } in &parts.clips {
        let mut keys = Vec::with_capacity(raw.frames.len());
        for (number, frame) in raw.frames.iter().enumerate() {
            let place = |points| place(points, frame, raw.title, unit);
            let shape = *shapes.entry((raw.title, frame.origin, frame.positions.as_flattened())).or_insert_with(|| {
                model.shapes.push(Shape { name: format!("{name}.{number}"), positions: place(&frame.positions) });
                model.shapes.len() - 1
            });
            keys.push(ShapeKey { shape, markers: place(&frame.markers), boxes: boxes(frame) });
        }
        let timing = timing(clip, &mut model.warnings);
        model.clips.push(Clip {
            ticks: timing.ticks().map(|tick| tick as f32).collect(),
            extras: Extras::from_iter([
                ("gameFrames".into(), timing.length.into()),
                ("halfRate".into(), timing.half_rate.into()),
            ]),
            ..Clip::new(name.clone(), clip.fps, 0, Motion::Shapes(keys))
        });
    }
    model.warnings.extend(untimed(&parts.clips));
}

/// One warning for all the clips whose speed is unknown, since a folder of loose entries has dozens.
fn untimed(clips: &[NamedClip]) -> Option<String> {
    let clips = clips.iter().filter(|clip| clip.link.timing().is_none() && clip.raw.frames.len() > 1);
    let (clips, play) = match &clips.map(|clip| clip.name.as_str()).collect::<Vec<_>>()[..] {
        [] => return None,
        [name] => (format!("clip {name}"), "it plays"),
        names => (format!("clips {}", names.join(", ")), "they play"),
    };
    Some(format!("no script gives the speed of {clips}, so {play} at half rate, as most do"))
}

fn boxes(frame: &Frame) -> Vec<[Vec3; 2]> {
    let metres = |values: [i32; 3]| IVec3::from(values).as_vec3() / (256.0 * UNITS_PER_METRE);
    frame.boxes.iter().map(|each| [each.low, each.high].map(|corner| metres(each.centre) + metres(corner))).collect()
}

/// A timing with as many stored frames as the clip has.
fn timing(NamedClip { name, link, raw, .. }: &NamedClip, warnings: &mut Vec<String>) -> Timing {
    let frames = raw.frames.len();
    if link.guessed {
        warnings
            .push(format!("no script links clip {name} to a model: this one is a guess, by its number of vertices"));
    }
    match link.timing() {
        Some(timing) if timing.stored_frames() == frames => timing,
        Some(timing) => {
            let expected = timing.stored_frames();
            warnings.push(format!("clip {name} has {frames} frames, but its script expects {expected}"));
            Timing::even(frames, timing.half_rate)
        }
        None => Timing::even(frames, true),
    }
}
