//! The checks of a whole level and its index.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};

use crate::bytes::{Cursor, Trace};
use crate::error::{Context, Result};
use crate::games::crash::decode;
use crate::games::crash::find::{MOST_GUESSES, Origin};
use crate::games::crash::raw::{
    self, CHUNK_BYTES, Chunk, Clip, Descriptor, Eid, EntryHeader, Envelope, Geometry, Index, ModelHint, Title,
};
use crate::games::{Check, Examine};

/// A level's NSF file, with its NSD if that is beside it.
pub struct LevelFile(pub Origin);

impl Examine for LevelFile {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let Some(nsf) = &self.0.nsf else { return Ok(Vec::new()) };
        let bytes = nsf.read()?;
        let chunks = read_chunks(trace.cursor(nsf, &bytes)).in_file(nsf)?;
        let sealed = chunks.iter().zip(bytes.chunks(CHUNK_BYTES));
        let mut survey = Survey::of(&chunks);
        let written: Vec<u8> = chunks.iter().flat_map(|chunk| survey.rebuild(chunk).write()).collect();
        let mut checks = vec![
            Check::all(
                "checksums",
                "chunks",
                sealed.map(|(chunk, bytes)| chunk.header.checksum == raw::checksum(bytes)),
            ),
            Check::round_trip("level", &bytes, &written),
            survey.scripts(),
            Check::all("clips", "fit a model of the level", survey.linked),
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
        let hint = ModelHint::of(entry)?;
        let descriptor = self.descriptors.get(&(name, hint.title()));
        self.timed += usize::from(descriptor.is_some());
        let read = |model: &Eid| {
            let geometry = self.models.get(model)?;
            Some((geometry, Clip::read(Cursor::new(entry), hint.title(), geometry).ok()?))
        };
        match (hint, descriptor.and_then(|descriptor| descriptor.model)) {
            (ModelHint::Model(model), _) | (_, Some(model)) => {
                let (geometry, clip) = read(&model)?;
                self.volumes.entry(model).or_insert_with(|| volume(geometry, &clip));
                Some(clip.write(geometry))
            }
            // The model is a guess, so the shape that the clip gives it proves nothing.
            (ModelHint::Positions(count), None) => {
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
