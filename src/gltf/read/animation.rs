//! Animations, and their value at any moment.

use glam::{Quat, Vec3};
use serde::Deserialize;

use super::accessor::Data;
use super::schema::{self, item};
use super::{Node, Placement};
use crate::error::{Error, Result};

pub(crate) struct Animation {
    pub name: String,
    /// The game frames a second that export wrote, if the file still says.
    pub fps: Option<f32>,
    channels: Vec<Channel>,
}

struct Channel {
    node: usize,
    property: Property,
    interpolation: Interpolation,
    /// In seconds; at least one, and never falling.
    times: Vec<f32>,
    /// `width` numbers for each key, or three times that for a spline: in-tangent, value, out-tangent.
    values: Vec<f32>,
    width: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Property {
    Translation,
    Rotation,
    Scale,
    Weights,
}

#[derive(Deserialize, Default, Clone, Copy, PartialEq)]
#[serde(rename_all = "UPPERCASE")]
pub(super) enum Interpolation {
    Step,
    #[default]
    Linear,
    CubicSpline,
}

/// A moment this near a key, in seconds, is on it. Without that, rounding would pick the wrong side of a step.
const ON_KEY: f32 = 1e-4;

impl Animation {
    pub(super) fn read(data: &Data, animation: &schema::Animation) -> Result<Self> {
        let mut channels = Vec::new();
        for channel in &animation.channels {
            let property = match channel.target.path.as_str() {
                "translation" => Property::Translation,
                "rotation" => Property::Rotation,
                "scale" => Property::Scale,
                "weights" => Property::Weights,
                _ => continue,
            };
            let Some(node) = channel.target.node else { continue };
            item(&data.document.nodes, node, "node")?;
            channels.push(Channel::read(data, item(&animation.samplers, channel.sampler, "sampler")?, node, property)?);
        }
        let fps = animation.extras["fps"].as_f64().map(|fps| fps as f32).filter(|fps| fps.is_normal() && *fps > 0.0);
        Ok(Self { name: animation.name.clone(), fps, channels })
    }

    /// The times of the channel with the most keys.
    pub fn key_times(&self) -> &[f32] {
        self.channels.iter().map(|channel| &channel.times[..]).max_by_key(|times| times.len()).unwrap_or_default()
    }

    /// The times of the first key and the last, unless there are none.
    pub fn span(&self) -> Option<[f32; 2]> {
        let spans = self.channels.iter().map(|channel| [channel.times[0], channel.times[channel.times.len() - 1]]);
        spans.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])
    }

    /// Where each node is in its parent.
    pub fn placements(&self, nodes: &[Node], seconds: f32) -> Vec<Placement> {
        let mut placements: Vec<Placement> = nodes.iter().map(|node| node.placement).collect();
        for channel in &self.channels {
            let placement = &mut placements[channel.node];
            match channel.property {
                Property::Translation => placement.translation = channel.vector(seconds),
                Property::Rotation => placement.rotation = channel.rotation(seconds),
                Property::Scale => placement.scale = channel.vector(seconds),
                Property::Weights => {}
            }
        }
        placements
    }

    /// The weights of a node's morph targets, if the animation moves them.
    pub fn weights(&self, node: usize, seconds: f32) -> Option<Vec<f32>> {
        let channel =
            self.channels.iter().find(|channel| (channel.node, channel.property) == (node, Property::Weights))?;
        let moment = channel.moment(seconds);
        Some((0..channel.width).map(|place| channel.number(moment, place)).collect())
    }
}

impl Channel {
    fn read(data: &Data, sampler: &schema::Sampler, node: usize, property: Property) -> Result<Self> {
        let (times, values) = (data.keys(sampler.input)?, data.keys(sampler.output)?);
        if times.is_empty() || !times.is_sorted() {
            return Err(Error::malformed("a channel's keys are missing or out of order"));
        }
        let rows = times.len() * if sampler.interpolation == Interpolation::CubicSpline { 3 } else { 1 };
        let width = match property {
            Property::Translation | Property::Scale => 3,
            Property::Rotation => 4,
            Property::Weights => values.len() / rows,
        };
        if values.len() != rows * width {
            return Err(Error::malformed("a channel does not have a value for each key"));
        }
        Ok(Self { node, property, interpolation: sampler.interpolation, times, values, width })
    }

    /// The key at or before `seconds`, and how far it is to the next.
    fn moment(&self, seconds: f32) -> (usize, f32) {
        let key = self.times.partition_point(|&time| time <= seconds + ON_KEY).saturating_sub(1);
        let since = seconds - self.times[key];
        match self.times.get(key + 1) {
            Some(next) if since > ON_KEY && self.interpolation != Interpolation::Step => {
                (key, since / (next - self.times[key]))
            }
            _ => (key, 0.0),
        }
    }

    fn number(&self, (key, t): (usize, f32), place: usize) -> f32 {
        let row = |row: usize| self.values[row * self.width + place];
        match self.interpolation {
            Interpolation::CubicSpline if t == 0.0 => row(3 * key + 1),
            Interpolation::CubicSpline => {
                let (gap, s) = (self.times[key + 1] - self.times[key], 1.0 - t);
                let from = (1.0 + 2.0 * t) * row(3 * key + 1) + t * gap * row(3 * key + 2);
                let to = (1.0 + 2.0 * s) * row(3 * key + 4) - s * gap * row(3 * key + 3);
                s * s * from + t * t * to
            }
            _ if t == 0.0 => row(key),
            _ => row(key) + t * (row(key + 1) - row(key)),
        }
    }

    fn vector(&self, seconds: f32) -> Vec3 {
        let moment = self.moment(seconds);
        Vec3::from_array([0, 1, 2].map(|place| self.number(moment, place)))
    }

    fn rotation(&self, seconds: f32) -> Quat {
        let at = |moment| super::unit_rotation([0, 1, 2, 3].map(|place| self.number(moment, place)));
        match self.moment(seconds) {
            (key, t) if t > 0.0 && self.interpolation == Interpolation::Linear => {
                at((key, 0.0)).slerp(at((key + 1, 0.0)), t)
            }
            moment => at(moment),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn channel(interpolation: Interpolation, values: &[f32]) -> Channel {
        let (times, values) = (vec![1.0, 3.0], values.to_vec());
        Channel { node: 0, property: Property::Weights, interpolation, times, values, width: 1 }
    }

    #[test]
    fn each_kind_of_interpolation_follows_the_specification() {
        let curve = |channel: Channel| [0.0, 1.5, 2.99999, 9.0].map(|time| channel.number(channel.moment(time), 0));
        assert_eq!(curve(channel(Interpolation::Step, &[2.0, 6.0])), [2.0, 2.0, 6.0, 6.0]);
        assert_eq!(curve(channel(Interpolation::Linear, &[2.0, 6.0])), [2.0, 3.0, 6.0, 6.0]);
        // The cubic x^3, from x = 1 to 3, with its slopes there.
        let cubic = channel(Interpolation::CubicSpline, &[0.0, 1.0, 3.0, 27.0, 27.0, 0.0]);
        assert_eq!(curve(cubic), [1.0, 3.375, 27.0, 27.0]);
    }
}
