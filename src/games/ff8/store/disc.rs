//! `FF8DISCn.IMG`, which is nearly all of a PlayStation disc and has no names in it.
//!
//! A root table leads to `field.bin`, the packed program that runs the fields. Inside that is a second table: the main
//! characters, and then three files for each field. Both tables hold sectors of the disc, not of the IMG.

use std::sync::Arc;

use memchr::memmem;

use super::{Archive, Changed, Stored, Update, members_inside};
use crate::bytes::{Cursor, Put, Record, Trace, peek, record};
use crate::codec::lzs;
use crate::error::{Context, Error, ErrorKind, Result};
use crate::games::ff8::names;
use crate::games::ff8::raw::SECTOR;
use crate::games::{Check, Rewrite};
use crate::limits;

/// European discs have the root table five sectors in.
const ROOT_PLACES: [u64; 2] = [0, 5 * SECTOR as u64];
const FIELD_BIN: usize = 2;
/// The end of the function that comes just before the second table.
const BEFORE_TABLE: [u32; 7] = [0x2405_0004, 0x8FBF_0018, 0x8FB1_0014, 0x8FB0_0010, 0x27BD_0020, 0x03E0_0008, 0];
const AFTER_TABLE: Extent = Extent { sector: 0x0001_0000, bytes: 0x0003_0002 };
const MAIN_CHARACTERS: usize = 76;
/// Where the IMG starts on the discs for which that is known.
const USUAL_FIRST_SECTOR: u32 = 826;
/// In a field's unpacked data, after twelve pointers.
const FIELD_NAME: std::ops::Range<usize> = 48..56;

record! {
    struct Extent {
        sector: u32,
        bytes: u32,
    }
}

pub(crate) struct DiscImage {
    root: Root,
    /// Where the second table is in `field.bin`, once that is unpacked.
    table_at: usize,
    table: Vec<Extent>,
}

/// The IMG, with what is needed to find `field.bin` in it.
struct Root {
    file: Stored,
    first_sector: u32,
    table_at: u64,
    field_bin: Extent,
}

impl DiscImage {
    /// `first_sector` is where the IMG starts on its disc. For a loose IMG it is worked out.
    pub fn open(file: Stored, first_sector: Option<u32>) -> Result<Arc<Self>> {
        let (candidates, seen) = Root::candidates(&file, first_sector)?;
        let mut first_fault = None;
        for root in candidates {
            match root.field_bin().and_then(|program| root.field_table(Cursor::new(&program))) {
                Ok((table_at, table)) => return Ok(Arc::new(Self { root, table_at, table })),
                Err(error) => _ = first_fault.get_or_insert(error),
            }
        }
        let error =
            first_fault.unwrap_or_else(|| Error::unsupported(format!("no root table leads to field.bin: {seen}")));
        let advice = "If the image is whole, please post the report of `figurine check --json`";
        Err(if error.kind() == ErrorKind::Unsupported { error.advise(advice) } else { error }.in_file(&file))
    }

    pub fn main_characters(self: &Arc<Self>) -> impl Iterator<Item = Stored> {
        (0..MAIN_CHARACTERS).map(|number| self.member(number, &format!("{}.mch", names::main_key(number))))
    }

    /// Each field's name and `chara.one`. Unused places in the table are left out.
    pub fn fields(self: &Arc<Self>) -> impl Iterator<Item = Result<(String, Stored)>> {
        (MAIN_CHARACTERS + 2..self.table.len()).step_by(3).filter_map(|index| {
            let name = self.field_name(index - 1).transpose()?;
            Some(name.map(|name| (name.clone(), self.member(index, &format!("{name}/chara.one")))))
        })
    }

    /// How many fields [`Self::fields`] leaves out because the IMG ends before their data does.
    pub fn fields_past_the_end(&self) -> usize {
        let data = self.table.iter().skip(MAIN_CHARACTERS + 1).step_by(3);
        let listed = data.filter(|extent| extent.bytes > 0 && extent.sector >= self.root.first_sector);
        listed.filter(|&&extent| self.root.offset(extent).is_none()).count()
    }

    fn member(self: &Arc<Self>, index: usize, name: &str) -> Stored {
        Stored::member(self.clone(), index, name, self.table[index].bytes)
    }

    /// `None` if the file with this number is not a field's packed data.
    fn field_name(&self, index: usize) -> Result<Option<String>> {
        let extent = self.table[index];
        if self.root.offset(extent).is_none() {
            return Ok(None);
        }
        let packed = self.read(index, 0, extent.bytes.min(128) as usize)?;
        let start = lzs::unpack_start(&packed, FIELD_NAME.end);
        Ok(start.get(FIELD_NAME).filter(|_| is_packed(&packed, extent)).map(|name| {
            let name: Vec<u8> = name.iter().copied().take_while(|&c| c.is_ascii_alphanumeric() || c == b'_').collect();
            let numbered = || format!("field{:03}", (index - MAIN_CHARACTERS) / 3);
            if name.is_empty() { numbered() } else { names::label(&String::from_utf8_lossy(&name)) }
        }))
    }

    /// Patches that give the game a new second table.
    fn write_table(&self, table: &[Extent], rewrite: &mut Rewrite) -> Result<Vec<(u64, Vec<u8>)>> {
        let Root { field_bin, table_at, .. } = self.root;
        let mut program = self.root.field_bin()?;
        table.iter().enumerate().for_each(|(i, &extent)| program.put_at(self.table_at + i * Extent::SIZE, extent));
        let (patch, extent) = self.root.replace(field_bin, "field.bin", lzs::pack(&program), rewrite)?;
        let mut record = Vec::new();
        record.put(extent);
        Ok(vec![patch, (table_at + (FIELD_BIN * Extent::SIZE) as u64, record)])
    }
}

impl Archive for DiscImage {
    fn body(&self) -> &Stored {
        &self.root.file
    }

    fn read(&self, member: usize, offset: u64, len: usize) -> Result<Vec<u8>> {
        self.root.file.read_range(self.root.start(self.table[member])? + offset, len)
    }

    /// Files stay in their sectors. The game reads as much as the table says, so one that grows changes that too.
    fn update(&self, members: &[Changed], rewrite: &mut Rewrite) -> Result<Vec<(Stored, Update)>> {
        let mut table = self.table.clone();
        let mut patches = Vec::new();
        for (index, file, update) in members {
            let (patch, extent) = self.root.replace(table[*index], file.path(), update.applied(file)?, rewrite)?;
            table[*index] = extent;
            patches.push(patch);
        }
        if table != self.table {
            patches.extend(self.write_table(&table, rewrite)?);
        }
        Ok(vec![(self.root.file.clone(), Update::Patches(patches))])
    }

    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let Root { file, first_sector, table_at, field_bin } = &self.root;
        let sector = file.read_range(*table_at, SECTOR)?;
        trace.cursor(format_args!("{file}, root table"), &sector).table::<Extent>("files", SECTOR / Extent::SIZE)?;
        let program = self.root.field_bin()?;
        let (at, table) = self.root.field_table(trace.cursor(format_args!("{file}/field.bin, unpacked"), &program))?;
        let shape = format!(
            "the IMG starts at sector {first_sector}, its root table is at {table_at:#x}, field.bin is {} bytes at \
             sector {}, and unpacked it has {} files listed at {at:#x}",
            field_bin.bytes,
            field_bin.sector,
            table.len(),
        );
        Ok(vec![
            Check::new(
                "76 characters and three files a field",
                (table.len() - MAIN_CHARACTERS).is_multiple_of(3),
                shape,
            ),
            members_inside(table.iter().map(|&extent| extent.bytes == 0 || self.root.offset(extent).is_some())),
        ])
    }
}

impl Root {
    /// Each way of reading the IMG under which `field.bin` looks packed; and what is where the root table should be.
    fn candidates(file: &Stored, known_start: Option<u32>) -> Result<(Vec<Self>, String)> {
        let (mut candidates, mut seen) = (Vec::new(), Vec::new());
        for table_at in ROOT_PLACES.into_iter().filter(|at| at + SECTOR as u64 <= file.len()) {
            let table: Vec<Extent> = Cursor::new(&file.read_range(table_at, SECTOR)?).table("files", 256)?;
            let lowest = table.iter().take_while(|file| file.bytes > 0).map(|file| file.sector).min().unwrap_or(0);
            let guesses = [USUAL_FIRST_SECTOR].into_iter().chain((lowest.saturating_sub(64)..lowest).rev());
            for first_sector in known_start.map_or_else(|| guesses.collect(), |start| vec![start]) {
                let root = Self { file: file.clone(), first_sector, table_at, field_bin: table[FIELD_BIN] };
                if let Some(at) = root.offset(root.field_bin)
                    && is_packed(&file.read_range(at, root.field_bin.bytes.min(4) as usize)?, root.field_bin)
                {
                    candidates.push(root);
                }
            }
            let pairs: Vec<_> = table[..=FIELD_BIN].iter().map(|file| (file.sector, file.bytes)).collect();
            seen.push(format!("at {table_at:#x} the first sectors and sizes are {pairs:?}"));
        }
        let start = known_start.map_or("an unknown sector".into(), |sector| format!("sector {sector}"));
        seen.push(format!("the file is {} bytes long and starts at {start}", file.len()));
        Ok((candidates, seen.join("; ")))
    }

    /// Where in the IMG a file starts, if all of it is inside.
    fn offset(&self, Extent { sector, bytes }: Extent) -> Option<u64> {
        let offset = u64::from(sector.checked_sub(self.first_sector)?) * SECTOR as u64;
        (bytes > 0 && offset + u64::from(bytes) <= self.file.len()).then_some(offset)
    }

    fn start(&self, extent: Extent) -> Result<u64> {
        let Extent { sector, bytes } = extent;
        let outside = || Error::malformed(format!("its {bytes} bytes at sector {sector} are not inside the IMG"));
        self.offset(extent).ok_or_else(outside)
    }

    fn field_bin(&self) -> Result<Vec<u8>> {
        let start = self.start(self.field_bin)?;
        let len = (self.field_bin.bytes as usize).next_multiple_of(SECTOR) as u64;
        let packed = self.file.read_range(start, len.min(self.file.len() - start) as usize)?;
        lzs::unpack(&packed).within("field.bin").in_file(&self.file)
    }

    fn field_table(&self, mut program: Cursor) -> Result<(usize, Vec<Extent>)> {
        let mut signature = Vec::new();
        signature.put(BEFORE_TABLE);
        let data = program.data();
        let found = memmem::find_iter(data, &signature).map(|at| at + signature.len()).take(16).find_map(|start| {
            let count = extents(data, start).position(|extent| extent == AFTER_TABLE)?;
            (count >= MAIN_CHARACTERS).then_some((start, count))
        });
        let Some((start, count)) = found else { return Err(self.no_field_table(data)) };
        limits::FILES.check(count)?;
        program.seek(start)?;
        Ok((start, program.table("files", count)?))
    }

    /// Says what most resembles the table that was not found.
    fn no_field_table(&self, program: &[u8]) -> Error {
        let mut longest = (0, 0);
        for start in [0, 4] {
            let mut run = 0;
            for (index, extent) in extents(program, start).enumerate() {
                run = if self.offset(extent).is_some() { run + 1 } else { 0 };
                longest = longest.max((run, start + (index + 1 - run) * Extent::SIZE));
            }
        }
        let (len, (run, at)) = (program.len(), longest);
        Error::unsupported(format!(
            "field.bin unpacks to {len} bytes, without the marks around its table of fields; its longest run of \
             sectors and sizes has {run}, at {at:#x}"
        ))
    }

    /// The patch that puts `bytes` in a file's sectors, and the file's new record.
    fn replace(&self, old: Extent, name: &str, mut bytes: Vec<u8>, rewrite: &mut Rewrite) -> Result<(Patch, Extent)> {
        let room = (old.bytes as usize).next_multiple_of(SECTOR);
        rewrite.budget_sectors(name, bytes.len(), room);
        bytes.resize(bytes.len().clamp(old.bytes as usize, room), 0);
        let extent = Extent { bytes: bytes.len() as u32, ..old };
        Ok(((self.start(old)?, bytes), extent))
    }
}

type Patch = (u64, Vec<u8>);

fn extents(bytes: &[u8], start: usize) -> impl Iterator<Item = Extent> {
    (start..).step_by(Extent::SIZE).map_while(|at| peek(bytes, at))
}

/// Whether a file that starts with `head` is an LZS stream that ends in the file's last sector.
fn is_packed(head: &[u8], extent: Extent) -> bool {
    lzs::packed_len(head).is_some_and(|len| len > 4 && len.div_ceil(SECTOR) == (extent.bytes as usize).div_ceil(SECTOR))
}
