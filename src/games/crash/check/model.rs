//! The checks of one model and its clips.

use crate::error::Result;
use crate::games::Check;
use crate::games::crash::asset::Parts;
use crate::games::crash::find::Stored;
use crate::games::crash::raw::{self, Geometry, Surface, Title, Triangle};

pub fn model(stored: &Stored, parts @ Parts { geometry, clips, broken, .. }: &Parts) -> Result<Vec<Check>> {
    let triangles = geometry.strips.triangles(geometry.points(), geometry.colours.len())?;
    let (mut read, mut written) = (Vec::new(), Vec::new());
    for clip in clips {
        read.extend_from_slice(&clip.link.stored.bytes()?);
        written.extend(clip.raw.write(geometry));
    }
    let faults: String = broken.iter().take(3).map(|(_, error)| format!("; {}", error.brief())).collect();
    let fitting = format!("{} of {} have its counts and layout{faults}", clips.len(), clips.len() + broken.len());
    let timed = clips.iter().filter_map(|clip| Some(clip.link.timing()?.stored_frames() == clip.raw.frames.len()));
    let frames = clips.iter().filter(|clip| clip.raw.title == Title::Two).flat_map(|clip| &clip.raw.frames);
    Ok(vec![
        Check::round_trip("model", &stored.bytes()?, &geometry.write()),
        Check::round_trip("clips", &read, &written),
        header_counts(geometry, &triangles),
        Check::all("textures", "textured triangles lie in a page that is present", textured(parts, &triangles)),
        Check::new("clips fit the model", broken.is_empty(), fitting),
        Check::all("timing", "clips that a script times have the frames that it expects", timed),
        Check::all(
            "origins",
            "Crash 2 frames extend the sign of z",
            frames.map(|frame| frame.at_06 == frame.origin[2] >> 15),
        ),
    ])
}

fn header_counts(geometry: &Geometry, triangles: &[Triangle]) -> Check {
    let header = &geometry.header;
    let used = triangles.iter().flat_map(|triangle| triangle.points).max().map_or(0, |last| last as usize + 1);
    let counts = [
        ("command words", header.command_words, geometry.strips.words.len()),
        ("strips", header.strips, geometry.strips.starts()),
        ("texture records", header.records, geometry.records.len()),
        ("positions", header.positions, used + header.markers as usize),
        ("colours", header.colours, geometry.colours.len()),
        ("flipbooks", header.flipbooks, geometry.flipbooks.len()),
    ];
    let describe = |&(what, stated, found): &(&str, u32, usize)| match stated as usize == found {
        true => format!("{found} {what}"),
        false => format!("{found} {what} where it says {stated}"),
    };
    let agree = counts.iter().all(|&(_, stated, found)| stated as usize == found);
    Check::new("header counts", agree, counts.iter().map(describe).collect::<Vec<_>>().join(", "))
}

/// For each textured triangle, whether all that it shows can be found.
fn textured(Parts { geometry, pages, .. }: &Parts, triangles: &[Triangle]) -> impl Iterator<Item = bool> {
    let found = |record: &raw::TextureRecord| record.area().is_some_and(|area| pages[area.view.slot].is_some());
    triangles.iter().filter_map(move |triangle| match triangle.look.surface {
        Surface::Plain => None,
        Surface::Record(number) => Some(geometry.record(number.into()).is_some_and(found)),
        Surface::Flipbook(index) => {
            Some(geometry.flipbook_records(index.into()).is_some_and(|records| records.into_iter().all(found)))
        }
    })
}
