use glam::Quat;

use super::*;
use crate::model::{Clip, Motion, Track};

fn tracks(clip: &mut Clip) -> &mut Vec<Track> {
    let Motion::Joints(tracks) = &mut clip.motion else { unreachable!() };
    tracks
}

/// Without the `extras` that say what export did, as after Blender.
fn anonymous(model: &Model) -> Vec<u8> {
    tampered(model, |json| {
        json["animations"].as_array_mut().unwrap().iter_mut().for_each(|clip| clip["extras"] = Value::Null)
    })
}

/// Sampled on the whole frames of a scene at 24 a second, as Blender does.
fn resampled(mut model: Model) -> Model {
    for clip in &mut model.clips {
        let frames = (clip.duration() * 24.0) as usize + 1;
        let moments: Vec<_> = (0..frames).map(|frame| clip.between(frame as f32 * clip.fps / 24.0)).collect();
        for track in tracks(clip) {
            let keys = moments.iter().map(|&moment| track.sample(moment));
            (track.translations, track.rotations) = keys.map(|key| (key.translation, key.rotation)).unzip();
        }
        *clip = Clip::new(clip.name.clone(), 24.0, frames, clip.motion.clone());
    }
    model
}

fn nodding() -> Model {
    let mut model = figure();
    tracks(&mut model.clips[1])[HEAD].rotations[5] *= Quat::from_rotation_x(0.5);
    model
}

/// Asserts that only the head's key of [`nodding`] differs from the figure.
fn assert_nods(mut edited: Model) {
    let key = |model: &mut Model| tracks(&mut model.clips[1])[HEAD].rotations[5];
    assert!(key(&mut edited).angle_between(key(&mut nodding())) < 2e-3);
    tracks(&mut edited.clips[1])[HEAD].rotations[5] = key(&mut figure());
    assert_same(&edited, &figure());
}

#[test]
fn one_changed_key_is_all_that_changes_whatever_the_export_rate() {
    assert_nods(fitted(&nodding().to_glb().unwrap()).0);
    assert_nods(fitted(&nodding().with_fps(12.5).to_glb().unwrap()).0);
    let (edited, notes) = fitted(&anonymous(&nodding().with_fps(30.0)));
    assert_nods(edited);
    assert_says(&notes.warnings, &["run at 30 frames a second"]);
}

#[test]
fn resampling_leaves_untouched_tracks_as_they_were() {
    for fps in [15.0, 20.0] {
        assert_same(&fitted(&anonymous(&resampled(figure().with_fps(fps)))).0, &figure());
    }
    let (mut edited, notes) = fitted(&anonymous(&resampled(nodding())));
    assert_says(&notes.warnings, &["a little blurred: 01_walk"]);
    tracks(&mut edited.clips[1])[HEAD] = tracks(&mut figure().clips[1])[HEAD].clone();
    assert_same(&edited, &figure());
}

#[test]
fn clips_are_known_by_name_and_the_rest_stay() {
    let mut model = nodding();
    model.clips[0].name = "dance".into();
    model.clips[1].name = "demo|01_walk_demo.001".into();
    let (edited, notes) = fitted(&model.to_glb().unwrap());
    assert_nods(edited);
    assert_says(&notes.warnings, &["that it replaces): dance"]);
}

#[test]
fn a_shortened_clip_is_shorter_or_else_stretched() {
    let mut model = figure();
    model.clips[1].ticks.truncate(8);
    for track in tracks(&mut model.clips[1]) {
        track.translations.truncate(8);
        track.rotations.truncate(8);
    }
    let glb = model.to_glb().unwrap();
    assert_same(&fitted(&glb).0, &model);

    let (mut edited, notes) = fitted_to(&figure(), &glb, Abilities { clip_lengths: false, ..ABLE });
    assert_says(&notes.warnings, &["stretched to their old length: 01_walk"]);
    let [slow, fast] =
        [(&mut edited, 6), (&mut model, 3)].map(|(model, key)| tracks(&mut model.clips[1])[4].rotations[key]);
    assert!(edited.clips[1].frames() == 16 && slow.angle_between(fast) < 2e-3);
}

#[test]
fn a_scaled_bone_is_refused() {
    let glb = tampered(&figure(), |json| json["nodes"][HEAD]["scale"] = serde_json::json!([2, 2, 2]));
    assert_says(&fitted(&glb).1.problems, &["Head is scaled in 00_idle, 01_walk"]);
}
