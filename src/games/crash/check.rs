//! What `figurine check` tests: that a level and its models are written back as they were, and keep the format's rules.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use super::asset::Parts;
use super::decode;
use super::find::{MOST_GUESSES, Origin, Stored};
use super::raw::{
    self, CHUNK_BYTES, Chunk, Clip, Descriptor, Eid, EntryHeader, Envelope, Geometry, Index, Sign, Surface, Title,
    Triangle,
};
use crate::bytes::{Cursor, Trace};
use crate::error::{Context, Result};
use crate::games::{Check, Examine};

/// Passes if all of `outcomes` are true.
fn tally(name: &str, what: &str, outcomes: impl IntoIterator<Item = bool>) -> Check {
    let (good, all) = outcomes.into_iter().fold((0, 0), |(good, all), outcome| (good + usize::from(outcome), all + 1));
    Check::new(name, good == all, format!("{good} of {all} {what}"))
}

pub(super) fn model(stored: &Stored, parts @ Parts { geometry, clips, broken, .. }: &Parts) -> Result<Vec<Check>> {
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
        tally("textures", "textured triangles lie in a page that is present", textured(parts, &triangles)),
        Check::new("clips fit the model", broken.is_empty(), fitting),
        tally("timing", "clips that a script times have the frames that it expects", timed),
        tally(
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

/// A level's NSF file, with its NSD if that is beside it.
pub(super) struct LevelFile(pub Origin);

impl Examine for LevelFile {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let Some(nsf) = &self.0.nsf else { return Ok(Vec::new()) };
        let bytes = nsf.read()?;
        let chunks = read_chunks(trace.cursor(nsf, &bytes)).in_file(nsf)?;
        let sealed = chunks.iter().zip(bytes.chunks(CHUNK_BYTES));
        let mut survey = Survey::of(&chunks);
        let written: Vec<u8> = chunks.iter().flat_map(|chunk| survey.rebuild(chunk).write()).collect();
        let mut checks = vec![
            tally("checksums", "chunks", sealed.map(|(chunk, bytes)| chunk.header.checksum == raw::checksum(bytes))),
            Check::round_trip("level", &bytes, &written),
            survey.scripts(),
            tally("clips", "fit a model of the level", survey.linked),
            outward(&survey.volumes.into_values().flatten().collect::<Vec<_>>()),
        ];
        if let Some(nsd) = &self.0.nsd {
            let bytes = nsd.read()?;
            let index = Index::read(trace.cursor(nsd, &bytes)).in_file(nsd)?;
            checks.extend([Check::round_trip("index", &bytes, &index.write()), agreement(&index, &chunks)]);
        }
        Ok(checks)
    }
}

fn read_chunks(mut file: Cursor<'_>) -> Result<Vec<Chunk<'_>>> {
    let mut chunks = Vec::new();
    while file.remaining() > 0 {
        let (chunk, entries) = Chunk::read(file.take(("chunk", chunks.len()), CHUNK_BYTES)?)?;
        for entry in entries {
            let kind = EntryHeader::sniff(entry.data()).map(|header| header.kind);
            let (_, items) = Envelope::read(entry, "item")?;
            // The models' own checks look inside these. Scenery, sounds and scripts stay listed as unread.
            if matches!(kind, Some(EntryHeader::MODEL | EntryHeader::CLIP)) {
                items.into_iter().for_each(|mut item| _ = item.rest("bytes"));
            }
        }
        chunks.push(chunk);
    }
    Ok(chunks)
}

/// A level's models, and what was learnt of its clips while they were encoded again.
#[derive(Default)]
struct Survey {
    models: BTreeMap<Eid, Geometry>,
    by_positions: BTreeMap<u32, Vec<Eid>>,
    has_scripts: bool,
    descriptors: BTreeMap<(Eid, Title), Descriptor>,
    /// For each clip, whether it fits a model.
    linked: Vec<bool>,
    /// How many clips have a descriptor.
    timed: usize,
    /// What each model encloses in the first frame seen of it, if it is closed.
    volumes: BTreeMap<Eid, Option<f32>>,
}

impl Survey {
    fn of(chunks: &[Chunk]) -> Self {
        let mut survey = Self::default();
        let mut descriptors = Vec::new();
        for entry in chunks.iter().flat_map(|chunk| &chunk.entries).map(|entry| Cursor::new(entry)) {
            match EntryHeader::sniff(entry.data()).map(|header| (header.kind, header.name)) {
                Some((EntryHeader::MODEL, name)) => survey.models.extend(Geometry::read(entry).map(|own| (name, own))),
                Some((EntryHeader::SCRIPT, _)) => {
                    survey.has_scripts = true;
                    descriptors.extend(Descriptor::candidates(entry).unwrap_or_default());
                }
                _ => {}
            }
        }
        for (&name, geometry) in &survey.models {
            survey.by_positions.entry(geometry.header.positions).or_default().push(name);
        }
        descriptors.retain(|found| found.model.is_none_or(|name| survey.models.contains_key(&name)));
        survey.descriptors.extend(descriptors.into_iter().map(|found| ((found.clip, found.title()), found)));
        survey
    }

    /// The chunk with its models and clips encoded anew. What cannot be parsed is carried along, and fails elsewhere.
    fn rebuild<'a>(&mut self, chunk: &Chunk<'a>) -> Chunk<'a> {
        let mut chunk = chunk.clone();
        for entry in &mut chunk.entries {
            let written = EntryHeader::sniff(entry).and_then(|header| match header.kind {
                EntryHeader::MODEL => self.models.get(&header.name).map(Geometry::write),
                EntryHeader::CLIP => {
                    let clip = self.clip(header.name, entry);
                    self.linked.push(clip.is_some());
                    clip
                }
                _ => None,
            });
            if let Some(written) = written {
                *entry = Cow::Owned(written);
            }
        }
        chunk
    }

    fn clip(&mut self, name: Eid, entry: &[u8]) -> Option<Vec<u8>> {
        let sign = Sign::of(entry)?;
        let descriptor = self.descriptors.get(&(name, sign.title()));
        self.timed += usize::from(descriptor.is_some());
        let read = |model: &Eid| {
            let geometry = self.models.get(model)?;
            Some((geometry, Clip::read(Cursor::new(entry), sign.title(), geometry).ok()?))
        };
        match (sign, descriptor.and_then(|descriptor| descriptor.model)) {
            (Sign::Model(model), _) | (_, Some(model)) => {
                let (geometry, clip) = read(&model)?;
                self.volumes.entry(model).or_insert_with(|| volume(geometry, &clip));
                Some(clip.write(geometry))
            }
            // The model is a guess, so the shape that the clip gives it proves nothing.
            (Sign::Positions(count), None) => {
                let mut guesses = self.by_positions.get(&count)?.iter().take(MOST_GUESSES);
                guesses.find_map(read).map(|(geometry, clip)| clip.write(geometry))
            }
        }
    }

    /// A clip that no script plays breaks no rule, but if most are so, the descriptors are not being read rightly.
    fn scripts(&self) -> Check {
        let (timed, clips) = (self.timed, self.linked.len());
        Check::new("scripts", !self.has_scripts || 2 * timed >= clips, format!("they time {timed} of {clips} clips"))
    }
}

/// Six times the signed volume, if the mesh is closed: each edge is then run along as often one way as the other.
fn volume(geometry: &Geometry, clip: &Clip) -> Option<f32> {
    let triangles = geometry.strips.triangles(geometry.points(), geometry.colours.len()).ok()?;
    let frame = &clip.frames[0];
    let positions = decode::place(&frame.positions, frame, clip.title, decode::unit(geometry));
    let mut edges: BTreeMap<[u32; 2], i32> = BTreeMap::new();
    let mut volume = 0.0;
    for [a, b, c] in triangles.iter().filter(|each| each.look.one_sided).map(|each| each.look.wind(each.points)) {
        for (from, to) in [(a, b), (b, c), (c, a)] {
            *edges.entry([from.min(to), from.max(to)]).or_default() += if from < to { 1 } else { -1 };
        }
        let [a, b, c] = [a, b, c].map(|point| positions[point as usize] - positions[0]);
        volume += a.dot(b.cross(c));
    }
    (volume != 0.0 && edges.values().all(|&balance| balance == 0)).then_some(volume)
}

/// A model may be meant to be seen from inside, so only a level's majority shows a wrong winding or axis.
fn outward(volumes: &[f32]) -> Check {
    let outward = volumes.iter().filter(|&&volume| volume > 0.0).count();
    Check::new("outward faces", 2 * outward >= volumes.len(), format!("{outward} of {} closed models", volumes.len()))
}

fn agreement(index: &Index, chunks: &[Chunk]) -> Check {
    let mut found = BTreeSet::new();
    for (place, chunk) in chunks.iter().enumerate() {
        let names = chunk.entries.iter().filter_map(|entry| EntryHeader::sniff(entry)).map(|header| header.name);
        found.extend(names.chain(chunk.header.page()).map(|name| (name, place)));
    }
    let listed: BTreeSet<_> = index.places().collect();
    let detail = format!(
        "it lists {} entries in {} chunks, and the level has {} in {}; {} are where it says",
        listed.len(),
        index.chunks,
        found.len(),
        chunks.len(),
        listed.intersection(&found).count()
    );
    Check::new("index", listed == found && index.chunks as usize == chunks.len(), detail)
}
