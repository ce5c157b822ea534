//! Recognises a model in any of its wrappings. None has a signature, so each is opened until a model's header shows.

use std::ops::Range;

use super::raw::{BLOCK_BYTES, Body, member_offsets};
use crate::bytes::peek;
use crate::codec::nlz;
use crate::media::File;

/// An archive's entry is a pack, whose first member is the pack of the model and its textures.
const DEEPEST: usize = 2;

/// Where a file has its model and its texture block.
#[derive(Debug, Clone)]
pub(super) struct Layout {
    pub compressed: bool,
    /// How many packs are around the model.
    pub depth: usize,
    pub model: Range<u64>,
    /// Empty if there is none.
    pub textures: Range<u64>,
}

impl Layout {
    pub fn has_whole_block(&self) -> bool {
        self.textures.end - self.textures.start == BLOCK_BYTES as u64
    }
}

pub(super) enum Recognised {
    Model(Layout),
    Arcade,
    Other,
}

pub(super) fn recognise(file: &File) -> Recognised {
    let whole = Layout { compressed: false, depth: 0, model: 0..file.len(), textures: 0..0 };
    match file.head() {
        head if Body::starts(head) => Recognised::Model(whole),
        head if Body::starts_arcade(head) => Recognised::Arcade,
        _ => unwrap(file, Layout { compressed: true, ..whole }),
    }
}

/// `member` is what `layout` takes for the model: it may be that, or another pack.
fn unwrap(member: &File, layout: Layout) -> Recognised {
    match nlz::unpack_start(member.head(), Body::HEAD_BYTES) {
        head if Body::starts(&head) => return Recognised::Model(layout),
        head if Body::starts_arcade(&head) => return Recognised::Arcade,
        _ => {}
    }
    // An archive starts with a count too, but its signature is no offset within it.
    let is_pack = |offsets: &Vec<usize>| layout.depth < DEEPEST && offsets[0] as u64 <= member.len();
    let Some(offsets) = member_offsets(member.head()).filter(is_pack) else {
        return Recognised::Other;
    };
    let [first, second] = [0, 1].map(|number| member_span(&offsets, number, member.len()));
    let in_file = |span: &Range<u64>| layout.model.start + span.start..layout.model.start + span.end;
    let inner = Layout { depth: layout.depth + 1, model: in_file(&first), textures: in_file(&second), ..layout };
    let Ok(first) = member.slice(member.path(), first.start, first.end - first.start) else { return Recognised::Other };
    match unwrap(&first, inner.clone()) {
        // Beside a whole texture block there should be a model: loading it will say what is wrong.
        Recognised::Other if offsets.len() == 3 && inner.has_whole_block() => Recognised::Model(inner),
        recognised => recognised,
    }
}

/// The game goes by members' starts alone, so an end that makes no sense is taken to be the end of the pack.
fn member_span(offsets: &[usize], number: usize, pack_len: u64) -> Range<u64> {
    let Some(&[start, end]) = offsets.get(number..number + 2) else { return 0..0 };
    let [start, end] = [start, end].map(|offset| pack_len.min(offset as u64));
    start..if end < start { pack_len } else { end }
}

/// The places of the packs that hold a model, for an archive whose table cannot be used. It reads the whole file, or
/// as much of it as can be read, and stops at `most`.
pub(super) fn scan(archive: &File, most: usize) -> Vec<Range<u64>> {
    const STRIDE: usize = 1 << 20;
    // Room for the table and the start of the stream of a pack that begins at the end of a stride.
    const OVERLAP: usize = 4096;
    let mut found = Vec::new();
    for start in (0..archive.len()).step_by(STRIDE) {
        let len = (archive.len() - start).min((STRIDE + OVERLAP) as u64);
        let Ok(window) = archive.read_range(start, len as usize) else { break };
        let places = (0..window.len().min(STRIDE)).step_by(4);
        let packs = places.filter_map(|at| Some((start + at as u64, body_pack_len(&window[at..])?)));
        found.extend(packs.map(|(at, len)| at..archive.len().min(at + len as u64)).take(most - found.len()));
    }
    found
}

/// The length of the pack that `bytes` start, if its first member is a compressed model.
#[inline]
fn body_pack_len(bytes: &[u8]) -> Option<usize> {
    let [count, first] = peek::<[u32; 2]>(bytes, 0)?;
    if !(1..=8).contains(&count) || first > 2048 {
        return None;
    }
    let offsets = member_offsets(bytes)?;
    let is_model = offsets.is_sorted() && Body::starts(&nlz::unpack_start(bytes.get(offsets[0]..)?, Body::HEAD_BYTES));
    offsets.last().copied().filter(|_| is_model)
}
