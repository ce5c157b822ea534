//! Prints, as JSON, where every model's vertices are in the middle frame of each of its clips.
//!
//!     cargo run --example poses -- INPUT...
//!
//! With no input it reads the demo. `scripts/blender/poses.py` compares these with Blender's.

use figurine::{Catalog, Pose, Weapon};
use serde_json::{Map, Value, json};

fn main() -> figurine::Result<()> {
    let inputs: Vec<_> = std::env::args_os().skip(1).collect();
    let catalog = if inputs.is_empty() { Catalog::demo() } else { Catalog::open(inputs) };
    for entry in catalog.entries() {
        let model = entry.load()?.with_weapon(Weapon::Number(0));
        let mut clips = Map::new();
        for (index, clip) in model.clips().iter().enumerate() {
            let seconds = clip.frame_time(clip.frames() / 2).unwrap_or(0.0);
            let points = model.pose(index, seconds).as_ref().map(points);
            clips.insert(clip.name().to_owned(), json!({"seconds": seconds, "points": points}));
        }
        println!("{}", json!({"id": entry.id(), "rest": points(&model.rest_pose()), "clips": clips}));
    }
    Ok(())
}

/// The distinct corners of the pose's triangles.
fn points(pose: &Pose) -> Value {
    let mut points = pose.triangles().concat();
    points.sort_by_key(|point| point.map(f32::to_bits));
    points.dedup();
    json!(points)
}
