//! The figure's clips, as turns about the model's own axes over one cycle.

use std::f32::consts::TAU;

use glam::{Quat, Vec3};

use super::skeleton::{HEAD, HIPS, LEFT, RIGHT, SPINE};
use crate::model::{Clip, Model, Motion, Track};

const FPS: f32 = 15.0;

/// How far the hips rise, and the joints that turn from the bind pose.
struct Stance {
    lift: f32,
    turns: Vec<(usize, Quat)>,
}

pub(super) fn clips(model: &Model) -> Vec<Clip> {
    vec![clip(model, "00_idle", 30, idle), clip(model, "01_walk", 16, walk)]
}

/// Starts in the bind pose, since some formats have no other.
fn idle(phase: f32) -> Stance {
    let (sway, breath) = (phase.sin(), (1.0 - phase.cos()) / 2.0);
    let turns = vec![
        (SPINE, Quat::from_rotation_x(0.05 * breath) * Quat::from_rotation_z(0.03 * sway)),
        (HEAD, Quat::from_rotation_y(0.22 * sway) * Quat::from_rotation_x(-0.08 * breath)),
        (LEFT.arm, Quat::from_rotation_z(0.12 * breath)),
        (LEFT.forearm, Quat::from_rotation_x(-0.2 * breath)),
        (RIGHT.forearm, Quat::from_rotation_x(-0.08 * breath)),
    ];
    Stance { lift: 0.0, turns }
}

fn walk(phase: f32) -> Stance {
    let mut turns = vec![
        (HIPS, Quat::from_rotation_y(-0.08 * phase.sin())),
        (SPINE, Quat::from_rotation_y(0.18 * phase.sin()) * Quat::from_rotation_x(0.07)),
        (HEAD, Quat::from_rotation_y(-0.1 * phase.sin()) * Quat::from_rotation_z(0.04 * phase.cos())),
        (LEFT.arm, Quat::from_rotation_x(0.6 * phase.sin())),
        (LEFT.forearm, Quat::from_rotation_x(0.25 * phase.sin() - 0.35)),
        (RIGHT.arm, Quat::from_rotation_x(-0.16 * phase.sin())),
    ];
    for side in [LEFT, RIGHT] {
        let thigh = -0.5 * side.sign * phase.sin();
        // The knee bends while its leg swings forward.
        let knee = 0.9 * (side.sign * phase.cos()).max(0.0);
        let angles = [(side.thigh, thigh - knee / 3.0), (side.shin, knee), (side.foot, -0.8 * (thigh + knee / 1.5))];
        turns.extend(angles.map(|(joint, angle)| (joint, Quat::from_rotation_x(angle))));
    }
    Stance { lift: -0.035 * phase.sin().powi(2), turns }
}

fn clip(model: &Model, name: &str, frames: usize, stance: fn(f32) -> Stance) -> Clip {
    let stances: Vec<Stance> = (0..frames).map(|frame| stance(TAU * frame as f32 / frames as f32)).collect();
    let bind = model.bind_transforms();
    let tracks = model.joints.iter().enumerate().map(|(index, joint)| {
        let rotation = |stance: &Stance| {
            let turn =
                stance.turns.iter().find(|(turned, _)| *turned == index).map_or(Quat::IDENTITY, |&(_, turn)| turn);
            (joint.rest.rotation * bind[index].rotation.inverse() * turn * bind[index].rotation).normalize()
        };
        let mut track = Track { rotations: stances.iter().map(rotation).collect(), ..Track::still(joint.rest) };
        if index == HIPS {
            track.translations = stances.iter().map(|stance| joint.rest.translation + Vec3::Y * stance.lift).collect();
        }
        track
    });
    Clip { looping: true, ..Clip::new(name.into(), FPS, frames, Motion::Joints(tracks.collect())) }
}
