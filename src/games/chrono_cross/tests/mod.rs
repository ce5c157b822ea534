//! The fixtures: the demo figure as the game's files, and containers laid out by hand from the format's description.

mod decoding;
mod discs;
mod edits;
mod finding;
mod properties;
mod samples;

use std::sync::LazyLock;

use super::raw::{ModelFile, Serialise};
use crate::bytes::{Cursor, Put, Trace};
use crate::games::Rewrite;
use crate::games::testing::{assert_mentions, catalog, edit_of, failed, keys, reopened};
use crate::model::{Corner, Face, Mesh};
use crate::{Catalog, Entry, Model};

const JOINTS: usize = 19;
const PLACEHOLDER: &[u8] = b"It's CDMAKE Dummy !\0\0\0\0\0";

static DEMO: LazyLock<Vec<(String, Vec<u8>)>> = LazyLock::new(|| super::demo::files(&crate::demo::figure()).unwrap());

fn model() -> Vec<u8> {
    DEMO[0].1.clone()
}

fn ltd() -> Vec<u8> {
    DEMO[1].1.clone()
}

fn weapons() -> Vec<u8> {
    DEMO[2].1.clone()
}

fn altered_model(alter: impl FnOnce(&mut ModelFile)) -> Vec<u8> {
    let mut file = ModelFile::read(Cursor::new(&model())).unwrap();
    alter(&mut file);
    file.to_bytes()
}

/// The model with one of its sections, counted from 0, replaced.
fn model_with_section(number: usize, content: Vec<u8>) -> Vec<u8> {
    let mut sections = sections(&model());
    sections[number] = content;
    bundle(&sections, true)
}

fn sections(model: &[u8]) -> Vec<Vec<u8>> {
    let offsets: [u32; 7] = crate::bytes::peek(model, 4).unwrap();
    let end = |start| offsets.into_iter().filter(|&offset| offset > start).min().unwrap() as usize;
    offsets[..6]
        .iter()
        .map(|&start| if start == 0 { Vec::new() } else { model[start as usize..end(start)].into() })
        .collect()
}

/// An empty entry gets offset 0.
fn bundle(entries: &[Vec<u8>], has_end: bool) -> Vec<u8> {
    let mut out = vec![0; 4 * (1 + entries.len() + usize::from(has_end))];
    out.put_at(0, entries.len() as u32);
    for (slot, entry) in entries.iter().enumerate().filter(|(_, entry)| !entry.is_empty()) {
        out.put_at(4 + 4 * slot, out.len() as u32);
        out.extend(entry);
        out.pad_to(4, 0x77);
    }
    if has_end {
        out.put_at(4 + 4 * entries.len(), out.len() as u32);
    }
    out
}

fn words(words: &[i16]) -> Vec<u8> {
    words.iter().flat_map(|word| word.to_le_bytes()).collect()
}

/// A palette or image block of `size` words and rows.
fn block(kind: u32, size: [u16; 2], word: impl Fn(u16) -> u16) -> Vec<u8> {
    let mut out = Vec::new();
    out.put([kind, 0, 0]);
    out.put(size);
    (0..size[0] * size[1]).for_each(|at| out.put(word(at)));
    out
}

/// The demo's texture, with a blink strip whose four tiles are of indices 0 to 3.
fn ltc() -> Vec<u8> {
    let strip = [block(0x1101, [256, 1], |_| 0), block(0x1100, [64, 32], |at| at % 64 / 16 * 0x101)];
    bundle(&[ltd(), bundle(&strip, false)], true)
}

/// A clip in which only the root's rotation changes, through these angles about x.
fn clip(joints: usize, angles: &[i16]) -> Vec<u8> {
    let mut out = Vec::new();
    out.put([angles.len() as u32, 1]);
    out.resize(4 + 4 * joints.div_ceil(16), 0);
    let first = out.len() + 4 * angles.len();
    (0..angles.len())
        .for_each(|frame| out.put((first + if frame > 0 { 12 * joints + 6 * (frame - 1) } else { 0 }) as u32));
    out.put(angles[0]);
    out.resize(first + 12 * joints, 0);
    angles[1..].iter().for_each(|&angle| out.put([angle, 0, 0]));
    out
}

/// An attack file with one clip of `frames` frames.
fn attacks(joints: usize, frames: i16) -> Vec<u8> {
    let clips = bundle(&[clip(joints, &(0..frames).collect::<Vec<_>>())], true);
    let mut out = b"drp\0\0\0\0\0\x40\0\0\0\x10\0\0\0\0\0\0\0at0\0".to_vec();
    out.put((clips.len() as u32) << 12 | 0x19);
    [out, clips].concat()
}

/// The table of enemies, in which only the model with this id is listed, and without a weapon.
fn enemy_table(unarmed: u8) -> Vec<u8> {
    let mut table = vec![0; 222 * 0xB0];
    table[0x2D] = unarmed;
    table[0x2F] = 1;
    table
}

/// All four files of a party member.
fn party_member(model: Vec<u8>) -> Catalog {
    catalog([("a.obj", model), ("a.ltc", ltc()), ("a.bin", weapons()), ("at0.prd", attacks(JOINTS, 3))])
}

fn load(catalog: &Catalog) -> Model {
    catalog.entries()[0].load().unwrap()
}

fn entry<'a>(catalog: &'a Catalog, key: &str) -> &'a Entry {
    catalog.entry(&format!("chrono-cross/{key}")).unwrap_or_else(|| panic!("no {key} in {catalog:?}"))
}

fn failed_checks(entry: &Entry) -> Vec<String> {
    failed(entry.copies[0].examine(&Trace::off()).unwrap())
}

/// What all the copies of an entry make of an edit, and the edited model.
fn rewrite(entry: &Entry, change: impl FnOnce(&mut Model)) -> (Rewrite, Model) {
    let (edit, mut all) = (edit_of(entry.load().unwrap(), change), Rewrite::default());
    entry.copies.iter().for_each(|copy| all.append(copy.rewrite(&edit).unwrap()));
    (all, edit.edited)
}

/// Asserts that a mesh has the same triangles, in any order, within the format's precision.
#[track_caller]
fn assert_same_faces(found: &Mesh, wanted: &Mesh) {
    assert_eq!(found.faces.len(), wanted.faces.len());
    let same = |a: &Corner, b: &Corner| {
        let (from, to) = (&found.points[a.point as usize], &wanted.points[b.point as usize]);
        let weighs =
            |(joint, weight): (usize, f32)| from.weights.iter().any(|it| it.0 == joint && (it.1 - weight).abs() < 1e-3);
        from.position.distance(to.position) < 0.0015 && a.uv.abs_diff_eq(b.uv, 1e-4) && to.weights.iter().all(weighs)
    };
    for face in &wanted.faces {
        let matches = |other: &Face| {
            (0..3).any(|turn| (0..3).all(|corner| same(&other.corners[(corner + turn) % 3], &face.corners[corner])))
        };
        assert!(found.faces.iter().any(matches), "{face:?} is missing");
    }
}
