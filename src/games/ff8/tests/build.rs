//! Files laid out word by word from `docs/formats/ff8.md`, sharing no code with the raw layer.

use crate::bytes::Put;
use crate::codec::lzs;

pub const SECTOR: usize = 0x800;
pub const DUMMY: &[u8] = b"This is dummy file. Made for test";

#[derive(Debug, Clone)]
pub struct Shape {
    /// Parent from 1, and length.
    pub bones: Vec<(u16, i16)>,
    pub parts: Vec<Part>,
    pub blink: Vec<u8>,
}

#[derive(Debug, Clone)]
pub struct Part {
    /// Bone from 1, and vertices.
    pub ranges: Vec<(u16, Vec<[i16; 3]>)>,
    /// Vertices within the part, and flags.
    pub faces: Vec<(Vec<u16>, u16)>,
}

/// Four bones in a row: two boxes of quads in one part, and an additive spike of triangles in another.
pub fn tower(width: i16) -> Shape {
    let corner = |i: i16| [width * (i % 2 * 2 - 1), width * (i / 2 % 2 * 2 - 1), -40 * (i / 4)];
    let quads = [[0, 2, 1, 3], [4, 5, 6, 7], [0, 1, 4, 5], [2, 6, 3, 7], [0, 4, 2, 6], [1, 3, 5, 7]];
    let boxes = Part {
        ranges: [3, 2].map(|bone| (bone, (0..8).map(corner).collect())).into(),
        faces: [0, 8].into_iter().flat_map(|first| quads.map(|quad| (quad.map(|i| first + i).into(), 1))).collect(),
    };
    let spike = Part {
        ranges: vec![(4, vec![corner(0), corner(1), corner(2), [0, 0, -40]])],
        faces: [[0, 2, 1], [0, 1, 3], [1, 2, 3], [2, 0, 3]].map(|triangle| (triangle.into(), 5)).into(),
    };
    Shape { bones: vec![(0, 0), (1, -40), (2, -40), (3, -40)], parts: vec![boxes, spike], blink: Vec::new() }
}

impl Shape {
    /// The same with its vertices multiplied, as in the Remaster.
    pub fn enlarged(mut self, by: i16) -> Self {
        let ranges = self.parts.iter_mut().flat_map(|part| &mut part.ranges);
        ranges.flat_map(|(_, vertices)| vertices).flatten().for_each(|value| *value *= by);
        self
    }

    /// A model block that ends with `clips`.
    pub fn block(&self, clips: &[u8]) -> Vec<u8> {
        let [mut bones, mut vertices, mut faces, mut parts, mut ranges] = [const { Vec::new() }; 5];
        for &(parent, length) in &self.bones {
            bones.put([parent, parent * 64, 0, 0, length as u16]);
            bones.pad_to(64, 0);
        }
        let mut totals = [0u16; 2];
        for part in &self.parts {
            let counts = [3, 4].map(|corners| part.faces.iter().filter(|face| face.0.len() == corners).count() as u16);
            parts.put([ranges.len() as u16 / 8, part.ranges.len() as u16, 0, 0, 0, 0, 0, 0]);
            parts.put([totals[0], counts[0], totals[1], counts[1], 0, 0, 0, 0]);
            totals = [totals[0] + counts[0], totals[1] + counts[1]];
            for (bone, own) in &part.ranges {
                ranges.put([vertices.len() as u16 / 8, own.len() as u16, *bone, 0]);
                own.iter().for_each(|&[x, y, z]| vertices.put([x, y, z, 0]));
            }
            part.faces.iter().for_each(|(corners, flags)| face(&mut faces, corners, *flags));
        }
        let sections = [bones, vertices, self.blink.clone(), faces, parts, ranges];
        let mut out = Vec::new();
        sections.iter().zip([64, 8, 1, 64, 32, 8]).for_each(|(section, size)| out.put(section.len() as u32 / size));
        out.put([0, 0, totals[0], totals[1]]);
        (0..7).for_each(|count| out.put(0x40 + sections[..count].concat().len() as u32));
        out.put([0xFFu8, 0xFF, 0xFF, 1]);
        [out, sections.concat(), clips.to_vec()].concat()
    }
}

fn face(out: &mut Vec<u8>, corners: &[u16], flags: u16) {
    out.extend(if corners.len() == 3 { [7, 6, 1, 0x25] } else { [9, 7, 1, 0x2D] });
    out.put([0x54, 0, flags, 0]);
    let indices: [u16; 4] = std::array::from_fn(|corner| corners.get(corner).copied().unwrap_or(0));
    out.put([indices, indices]);
    out.extend([0x40; 16]);
    out.extend([1, 2, 14, 2, 1, 13, 14, 13]);
    out.pad_to(64, 0);
}

/// A clip section in which each of `lengths` is a clip's frames. A rotation takes `size` bytes.
pub fn clips(bones: usize, size: usize, lengths: &[usize]) -> Vec<u8> {
    let mut out = Vec::new();
    out.put(lengths.len() as u16);
    for &frames in lengths {
        out.put([frames as u16, bones as u16]);
        for frame in 0..frames {
            out.put([-4 * frame as i16, 2, 8]);
            // Every bone turns about X, and the bits that the game ignores are set.
            let rotation =
                if size == 4 { vec![frame as u8, 0, 0, 0xC0] } else { vec![frame as u8, 0xF0, 0, 0x10, 0, 0] };
            out.extend(rotation.repeat(bones));
        }
    }
    out
}

/// 16 by 16 texels of 8 bits. Texel `n` has the colour word `first + n`, up to the 200th.
pub fn tim(first: u16) -> Vec<u8> {
    let mut out = Vec::new();
    out.put([0x10u32, 9, 12 + 512]);
    out.put([0u16, 480, 256, 1]);
    (0..256).for_each(|index| out.put(first + index));
    out.put(12u32 + 256);
    out.put([0u16, 0, 8, 16]);
    out.extend((0..=255).map(|index: u8| index.min(200)));
    out
}

pub fn mch(shape: &Shape) -> Vec<u8> {
    let mut out = Vec::new();
    out.put([0x100, u32::MAX, 0x100 + tim(1).len() as u32]);
    out.resize(0x100, 0);
    out.extend([tim(1), shape.block(&clips(shape.bones.len(), 6, &[1]))].concat());
    out.pad_to(16, 0);
    out
}

/// An entry of a field's file: its name, the words after its sizes, and its block.
#[derive(Clone)]
pub struct Entry(pub &'static str, pub Vec<u32>, pub Vec<u8>);

pub fn clips_for(number: u32, sixteenths: u32, lengths: &[usize]) -> Entry {
    Entry("d999", vec![0xD000_0000 | sixteenths << 16 | number, 0], clips(4, 4, lengths))
}

pub fn whole(name: &'static str, shape: &Shape, lengths: &[usize]) -> Entry {
    let block = [tim(1), shape.block(&clips(shape.bones.len(), 4, lengths))].concat();
    Entry(name, vec![0, u32::MAX, tim(1).len() as u32], block)
}

pub fn borrower(name: &'static str, lender: u32, shape: &Shape, lengths: &[usize]) -> Entry {
    Entry(name, vec![0xA000_0000 | lender << 20 | 0x1234, u32::MAX, 0], shape.block(&clips(4, 4, lengths)))
}

/// Entries with equal blocks share one.
pub fn field(is_pc: bool, entries: &[Entry]) -> Vec<u8> {
    field_packed_by(is_pc, lzs::pack, entries)
}

pub fn field_packed_by(is_pc: bool, pack: fn(&[u8]) -> Vec<u8>, entries: &[Entry]) -> Vec<u8> {
    let (mut directory, mut blocks) = (Vec::new(), Vec::new());
    let mut offsets = Vec::new();
    for (index, Entry(name, words, block)) in entries.iter().enumerate() {
        let mut padded = block.clone();
        padded.pad_to(SECTOR, 0);
        let stored = if is_pc { padded.clone() } else { pack(&padded) };
        let earlier = entries[..index].iter().position(|other| other.2 == *block);
        offsets.push(earlier.map_or(SECTOR + blocks.len(), |earlier| offsets[earlier]));
        directory.put([offsets[index], padded.len(), stored.len()].map(|word| word as u32));
        directory.put_all(words);
        directory.extend(name.bytes().chain([0x80, 0x80, 0x80, 0]));
        directory.put(if words[0] >> 28 == 0xA { words[0] >> 20 & 0xFF } else { 0xEEEE_EEEE });
        blocks.extend(earlier.map_or(stored, |_| Vec::new()));
        blocks.pad_to(SECTOR, 0);
    }
    directory.resize(SECTOR, 0);
    let count = if is_pc { (entries.len() as u32).to_le_bytes().into() } else { Vec::new() };
    [count, directory, blocks].concat()
}

/// A file that starts with its length, in which each model has this many textures.
pub fn sized(texture_counts: &[u32], with_directory: bool) -> Vec<u8> {
    let (mut out, mut words) = (vec![0; 4], Vec::new());
    for (model, &count) in texture_counts.iter().enumerate() {
        for to_come in (0..count).rev() {
            words.push(to_come << 28 | out.len() as u32);
            out.extend(tim(1));
        }
        words.extend([u32::MAX, out.len() as u32]);
        out.extend(tower(10 + model as i16).block(&clips(4, 6, &[1, 3])));
        out.pad_to(4, 0);
    }
    if with_directory {
        words.iter().rev().for_each(|&word| out.put(word));
        out.put(texture_counts.len() as u32);
    }
    let len = out.len() as u32;
    out.put_at(0, len);
    out
}

pub fn world() -> Vec<u8> {
    sized(&[2, 4, 2, 2, 2, 2, 2], true)
}

pub type Files = Vec<(String, Vec<u8>)>;

/// The three files of an archive, with every member packed by `method`.
pub fn set(path: &str, method: u32, members: Files) -> Files {
    let [mut fl, mut fi, mut fs] = [const { Vec::new() }; 3];
    for (name, bytes) in members {
        fl.extend(format!("C:\\ff8\\Data\\eng\\{name}\r\n").bytes());
        fi.put([bytes.len() as u32, fs.len() as u32, method]);
        match method {
            0 => fs.extend(bytes),
            1 => fs.extend(lzs::pack(&bytes)),
            _ => {
                let block = lz4_flex::block::compress(&bytes);
                fs.put(block.len() as u32 + 8);
                fs.extend(b"4ZL_");
                fs.put(bytes.len() as u32);
                fs.extend(block);
            }
        }
    }
    [("fl", fl), ("fi", fi), ("fs", fs)].map(|(ending, bytes)| (format!("{path}.{ending}"), bytes)).into()
}

/// The two fields of every test game: both have d000 and p001, with one clip of each in common.
pub fn fields(is_pc: bool) -> [(&'static str, Vec<u8>); 2] {
    let hall = [clips_for(0, 16, &[1, 3]), whole("p001", &tower(10), &[1, 2]), whole("o002", &tower(5), &[1])];
    let gate = [whole("p001", &tower(10), &[1, 4]), clips_for(0, 16, &[3, 5])];
    [("bghall_1", field(is_pc, &hall)), ("bggate_2", field(is_pc, &gate))]
}

/// `field.fs` and its two companions. `methods` are the outer archive's and the inner ones'.
pub fn field_set(path: &str, [outer, inner]: [u32; 2], main: &Shape) -> Files {
    let characters = [("d000", mch(main)), ("d008", DUMMY.into()), ("d009", mch(&tower(7)))];
    let characters = characters.map(|(key, bytes)| (format!("FIELD\\model\\main_chr\\{key}.mch"), bytes));
    let mut members = set("FIELD\\model\\main_chr", inner, characters.into());
    for (name, file) in fields(true) {
        let folder = format!("FIELD\\mapdata\\bg\\{name}");
        let files = vec![(format!("{folder}\\chara.one"), file), (format!("{folder}\\{name}.msd"), b"text".into())];
        members.extend(set(&folder, inner, files));
    }
    members.extend(set("FIELD\\mapdata", inner, vec![("FIELD\\mapdata\\maplist".into(), b"bghall_1\n".into())]));
    set(path, outer, members)
}

pub fn zzz(members: Files) -> Vec<u8> {
    let mut offset = 4 + members.iter().map(|(name, _)| 16 + name.len()).sum::<usize>();
    let mut out = Vec::new();
    out.put(members.len() as u32);
    for (name, bytes) in &members {
        out.put(name.len() as u32);
        out.extend(name.bytes());
        out.put(offset as u64);
        out.put(bytes.len() as u32);
        offset += bytes.len();
    }
    out.extend(members.into_iter().flat_map(|(_, bytes)| bytes));
    out
}

pub const BEFORE_TABLE: &[u8] =
    b"\x04\x00\x05\x24\x18\x00\xBF\x8F\x14\x00\xB1\x8F\x10\x00\xB0\x8F\x20\x00\xBD\x27\x08\x00\xE0\x03\0\0\0\0";

/// An IMG for a disc's sector `first`, with its root table `root` sectors in.
pub fn disc_image(first: usize, root: usize, mark: &[u8], d000: Vec<u8>, fields: &[(&str, Vec<u8>)]) -> Vec<u8> {
    let mut out = vec![0; (root + 1) * SECTOR];
    let mut add = |bytes: &[u8]| {
        let pair = [first + out.len() / SECTOR, bytes.len()].map(|word| word as u32);
        out.extend(bytes);
        out.pad_to(SECTOR, 0);
        pair
    };
    let dummy = add(DUMMY);
    let mut table = vec![dummy; 76 + 3];
    table[0] = add(&d000);
    for (name, file) in fields {
        let mut data = [&[0x80; 48], name.as_bytes()].concat();
        data.resize(100, 0);
        table.extend([dummy, add(&lzs::pack(&data)), add(file)]);
    }
    let mut program = [b"some code...", mark].concat();
    program.put_all(&table);
    program.put([0u16, 1, 2, 3]);
    let field_bin = add(&lzs::pack(&program));
    out.put_at(root * SECTOR, [dummy, dummy, field_bin]);
    out
}
