//! A PC archive: names in an `.fl` file, places in an `.fi` file, and the members, mostly packed, in an `.fs` file.

use std::ops::Range;
use std::sync::{Arc, OnceLock};

use super::{Archive, Changed, Named, Stored, Update, members_inside};
use crate::bytes::{Put, Record, Trace, peek, record};
use crate::codec::lzs;
use crate::error::{Context, Error, Result};
use crate::games::{Check, Rewrite};
use crate::limits;

const STORED: u32 = 0;
const LZS: u32 = 1;
const LZ4: u32 = 2;
const LZ4_TAG: [u8; 4] = *b"4ZL_";

record! {
    struct Place {
        size: u32,
        offset: u32,
        method: u32,
    }
}

pub(crate) struct Set {
    fl: Stored,
    fi: Stored,
    fs: Stored,
    places: Vec<Place>,
    /// The members' offsets, rising. A packed member's stored size is known only from the next one.
    starts: Vec<u32>,
    /// A member that is itself read piece by piece, unpacked once. See [`Self::keep_unpacked`].
    kept: OnceLock<(usize, Vec<u8>)>,
}

impl Set {
    /// The set, and its members.
    pub fn open([fl, fi, fs]: [Stored; 3]) -> Result<(Arc<Self>, Vec<Named>)> {
        let list = String::from_utf8_lossy(&fl.read()?).to_ascii_lowercase();
        let places = read_places(&fi, &fi.read()?, &Trace::off())?;
        let count = names(&list).count();
        if count > places.len() {
            let cause = format!("it has {} records, but {} lists {count} files", places.len(), fl.name());
            return Err(Error::malformed(cause).in_file(&fi));
        }
        let mut starts: Vec<u32> = places.iter().filter(|place| place.size > 0).map(|place| place.offset).collect();
        starts.sort_unstable();
        let set = Arc::new(Self { fl, fi, fs, places, starts, kept: OnceLock::new() });
        let members = names(&list).enumerate().map(|(index, name)| {
            let last_part = name.rsplit(['\\', '/']).next().unwrap_or(name);
            (name.to_owned(), Stored::member(set.clone(), index, last_part, set.places[index].size))
        });
        let members = members.collect();
        Ok((set, members))
    }

    /// Holds one packed member in memory from now on, for an inner archive from which many files are wanted.
    pub fn keep_unpacked(&self, member: &Stored) -> Result<()> {
        if let super::Home::Member(_, index) = member.0.home
            && self.places.get(index).is_some_and(|place| place.method != STORED)
        {
            let bytes = member.read()?;
            self.kept.get_or_init(|| (index, bytes));
        }
        Ok(())
    }

    /// From a member's start to the next member's.
    fn extent(&self, place: Place) -> Range<u64> {
        let next = self.starts.get(self.starts.partition_point(|&start| start <= place.offset));
        place.offset.into()..next.map_or(self.fs.len(), |&next| self.fs.len().min(next.into()))
    }

    fn unpack(&self, place: Place) -> Result<Vec<u8>> {
        let size = limits::FILE_BYTES.check(place.size as usize)?;
        let extent = self.extent(place);
        // Neither method makes data more than an eighth larger.
        let stored = extent.end.saturating_sub(extent.start).min((size + size / 8 + 64) as u64);
        let packed = self.fs.read_range(extent.start, stored as usize)?;
        let mut bytes = match place.method {
            LZS => lzs::unpack(&packed)?,
            LZ4 => unpack_lz4(&packed, size)?,
            method => return Err(Error::unsupported(format!("it is packed by method {method}, which is unknown"))),
        };
        if bytes.len() < size {
            return Err(Error::malformed(format!("it unpacks to {} bytes, and should to {size}", bytes.len())));
        }
        bytes.truncate(size);
        Ok(bytes)
    }
}

impl Archive for Set {
    fn body(&self) -> &Stored {
        &self.fs
    }

    fn read(&self, member: usize, offset: u64, len: usize) -> Result<Vec<u8>> {
        let place = self.places[member];
        let part = |bytes: &[u8]| bytes[offset as usize..][..len].to_vec();
        match self.kept.get() {
            _ if len == 0 => Ok(Vec::new()),
            _ if place.method == STORED => self.fs.read_range(u64::from(place.offset) + offset, len),
            Some((kept, bytes)) if *kept == member => Ok(part(bytes)),
            _ => self.unpack(place).map(|bytes| if len == bytes.len() { bytes } else { part(&bytes) }),
        }
    }

    /// A member stays where it is if it fits, and otherwise goes to the end: the rest of the body is never touched.
    fn update(&self, members: &[Changed], _: &mut Rewrite) -> Result<Vec<(Stored, Update)>> {
        let mut places = self.places.clone();
        let mut patches = Vec::new();
        let mut end = self.fs.len();
        for (index, file, update) in members {
            let place = &mut places[*index];
            let extent = self.extent(*place);
            let unshared = self.starts.iter().filter(|&&start| start == place.offset).count() == 1;
            let fits = |len: u64| unshared && (extent.start + len <= extent.end || extent.end == end);
            let size = update.len(file.len());
            let added = if place.method == STORED && fits(size) {
                update.shifted(extent.start)
            } else {
                let packed = pack(place.method, update.applied(file)?);
                vec![(if fits(packed.len() as u64) { extent.start } else { end }, packed)]
            };
            if place.method != STORED || !fits(size) {
                place.offset = to_u32(added[0].0)?;
            }
            place.size = to_u32(size)?;
            end = added.iter().map(|(at, bytes)| at + bytes.len() as u64).fold(end, u64::max);
            patches.extend(added);
        }
        let mut updates = vec![(self.fs.clone(), Update::Patches(patches))];
        if places != self.places {
            let mut table = Vec::new();
            table.put_all(&places);
            updates.push((self.fi.clone(), Update::Patches(vec![(0, table)])));
        }
        Ok(updates)
    }

    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        let (list, table) = (self.fl.read()?, self.fi.read()?);
        let names = names(&String::from_utf8_lossy(trace.cursor(&self.fl, &list).rest("names"))).count();
        let places = read_places(&self.fi, &table, trace)?;
        let mut written = Vec::new();
        written.put_all(&places);
        let by_method = [STORED, LZS, LZ4].map(|method| places.iter().filter(|place| place.method == method).count());
        let [stored, lzs, lz4] = by_method;
        let least_stored = |place: &Place| u64::from(if place.method == STORED { place.size } else { 4 });
        Ok(vec![
            Check::round_trip("index", &table, &written),
            Check::new("a record for each name", names == places.len(), format!("{names} names, {}", places.len())),
            Check::new(
                "known packing methods",
                stored + lzs + lz4 == places.len(),
                format!("of {} members, {stored} are stored, {lzs} LZS and {lz4} LZ4", places.len()),
            ),
            members_inside(places.iter().map(|place| u64::from(place.offset) + least_stored(place) <= self.fs.len())),
        ])
    }
}

fn names(list: &str) -> impl Iterator<Item = &str> {
    list.lines().map(|line| line.trim_matches(|c: char| c <= ' ')).filter(|line| !line.is_empty())
}

fn read_places(fi: &Stored, bytes: &[u8], trace: &Trace) -> Result<Vec<Place>> {
    let count = limits::FILES.check(bytes.len() / Place::SIZE).in_file(fi)?;
    trace.cursor(fi, bytes).table("members", count)
}

fn to_u32(value: u64) -> Result<u32> {
    u32::try_from(value).map_err(|_| Error::refused("the archive would grow past 4 GB"))
}

/// A count of the bytes that follow, a tag, the unpacked size, and one LZ4 block.
fn unpack_lz4(packed: &[u8], size: usize) -> Result<Vec<u8>> {
    let end = peek::<u32>(packed, 0).map_or(0, |count| (count as usize).saturating_add(4));
    let block = packed.get(12..end).ok_or_else(|| Error::malformed("its LZ4 block is cut short"))?;
    // No LZ4 block grows more than 255 times, so a wrong size costs no more memory than a right one.
    let size = size.max(peek::<u32>(packed, 8).unwrap_or(0) as usize).min(block.len().saturating_mul(255));
    lz4_flex::block::decompress(block, limits::FILE_BYTES.check(size)?)
        .map_err(|error| Error::malformed(format!("its LZ4 block cannot be unpacked: {error}")))
}

fn pack(method: u32, bytes: Vec<u8>) -> Vec<u8> {
    match method {
        LZS => lzs::pack(&bytes),
        LZ4 => {
            let block = lz4_flex::block::compress(&bytes);
            let mut out = Vec::new();
            out.put([block.len() as u32 + 8, u32::from_le_bytes(LZ4_TAG), bytes.len() as u32]);
            out.extend(block);
            out
        }
        _ => bytes,
    }
}
