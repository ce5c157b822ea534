//! A pack: a count, then the offset of each member and of the last one's end.

use crate::bytes::{Cursor, Put, peek};
use crate::error::Result;

/// A character's packs have seven members and two. A word much above that is no count.
const MOST_MEMBERS: usize = 64;
/// Members move by multiples of this, so that each stays as well aligned as the console's transfers could want.
const ALIGNMENT: usize = 32;

#[derive(Debug, Clone, PartialEq, Default)]
pub(crate) struct Pack {
    /// Between the table and the first member.
    padding: Vec<u8>,
    pub members: Vec<Vec<u8>>,
    /// After the last member.
    tail: Vec<u8>,
}

/// The table of the pack that `head` starts, if it could be one. Only the first offset is known to be sound.
#[inline]
pub(crate) fn member_offsets(head: &[u8]) -> Option<Vec<usize>> {
    let [count, first] = peek::<[u32; 2]>(head, 0)?.map(|word| word as usize);
    if !(1..=MOST_MEMBERS).contains(&count) || first < table_len(count) {
        return None;
    }
    (1..=count + 1).map(|word| peek::<u32>(head, 4 * word).map(|offset| offset as usize)).collect()
}

fn table_len(count: usize) -> usize {
    4 * (count + 2)
}

impl Pack {
    pub fn new(mut members: Vec<Vec<u8>>) -> Self {
        members.iter_mut().for_each(|member| member.pad_to(ALIGNMENT, 0));
        let table = table_len(members.len());
        Self { padding: vec![0; table.next_multiple_of(ALIGNMENT) - table], members, tail: Vec::new() }
    }

    /// The pack, and a cursor over each of its members.
    pub fn read(mut pack: Cursor<'_>) -> Result<(Self, Vec<Cursor<'_>>)> {
        let count = pack.read::<u32>("member count")? as usize;
        if !(1..=MOST_MEMBERS).contains(&count) {
            return Err(pack.error(format!("a pack cannot have {count} members")));
        }
        let offsets: Vec<usize> = pack.table::<u32>("offsets", count + 1)?.into_iter().map(|at| at as usize).collect();
        if offsets[0] < pack.position() || !offsets.is_sorted() {
            return Err(pack.error(format!("a pack's offsets should rise from here, but are {offsets:?}")));
        }
        let padding = pack.bytes("padding", offsets[0] - pack.position())?.to_vec();
        let cursors = (0..count).map(|member| pack.take(("member", member), offsets[member + 1] - offsets[member]));
        let cursors = cursors.collect::<Result<Vec<_>>>()?;
        let members = cursors.iter().map(|member| member.data().to_vec()).collect();
        Ok((Self { padding, members, tail: pack.unread().to_vec() }, cursors))
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        out.put(self.members.len() as u32);
        let mut offset = table_len(self.members.len()) + self.padding.len();
        for member in &self.members {
            out.put(offset as u32);
            offset += member.len();
        }
        out.put(offset as u32);
        [&self.padding].into_iter().chain(&self.members).chain([&self.tail]).for_each(|part| out.extend(part));
        out
    }

    /// Replaces the first member, moving the others only if it must, and then into any padding at the end.
    pub fn replace_first(&mut self, mut member: Vec<u8>) {
        let old = self.members[0].len();
        let growth = member.len().saturating_sub(old).next_multiple_of(ALIGNMENT);
        member.resize(old + growth, 0);
        self.members[0] = member;
        if self.tail.iter().all(|&byte| byte == 0) {
            self.tail.truncate(self.tail.len().saturating_sub(growth));
        }
    }
}
