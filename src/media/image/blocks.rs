//! Images packed in blocks of one size, and the cache that keeps a block from being unpacked twice.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use rustc_hash::FxHashMap;

use crate::error::{Error, Result};
use crate::media::file::Source;

/// Enough for the first block of every file on a disc, which is read once to find models and again to load them.
const CACHE_BYTES: usize = 64 << 20;

pub(super) trait Unpack: Send + Sync {
    /// Fills `block`.
    fn unpack(&self, index: u64, block: &mut [u8]) -> Result<()>;
}

/// Whoever comes first unpacks the block, and others who want it wait.
type Slot = Arc<OnceLock<Result<Vec<u8>>>>;

/// One for all the inputs, so that memory does not grow with their number.
#[derive(Default)]
pub(in crate::media) struct Cache {
    images: AtomicUsize,
    slots: Mutex<Slots>,
}

#[derive(Default)]
struct Slots {
    by_key: FxHashMap<(usize, u64), Slot>,
    /// Keys and sizes, oldest first.
    queue: VecDeque<((usize, u64), usize)>,
    bytes: usize,
}

impl Cache {
    fn slot(&self, key: (usize, u64), size: usize) -> Slot {
        let mut slots = self.slots.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(slot) = slots.by_key.get(&key) {
            return slot.clone();
        }
        while slots.bytes + size > CACHE_BYTES
            && let Some((oldest, size)) = slots.queue.pop_front()
        {
            slots.by_key.remove(&oldest);
            slots.bytes -= size;
        }
        slots.bytes += size;
        slots.queue.push_back((key, size));
        slots.by_key.entry(key).or_default().clone()
    }
}

pub(super) struct Blocks<U> {
    packed: U,
    size: usize,
    cache: Arc<Cache>,
    image: usize,
}

impl<U> Blocks<U> {
    pub fn new(packed: U, size: usize, cache: &Arc<Cache>) -> Self {
        Self { packed, size, cache: cache.clone(), image: cache.images.fetch_add(1, Ordering::Relaxed) }
    }
}

impl<U: Unpack> Source for Blocks<U> {
    fn read_at(&self, mut offset: u64, mut buffer: &mut [u8]) -> Result<()> {
        while !buffer.is_empty() {
            let (index, skip) = (offset / self.size as u64, (offset % self.size as u64) as usize);
            let slot = self.cache.slot((self.image, index), self.size);
            let block = slot.get_or_init(|| {
                let mut block = vec![0; self.size];
                self.packed.unpack(index, &mut block).map(|()| block)
            });
            let (part, rest) = buffer.split_at_mut(buffer.len().min(self.size - skip));
            part.copy_from_slice(&block.as_ref().map_err(Error::clone)?[skip..][..part.len()]);
            offset += part.len() as u64;
            buffer = rest;
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Counting(AtomicUsize);

    impl Unpack for Counting {
        fn unpack(&self, index: u64, block: &mut [u8]) -> Result<()> {
            self.0.fetch_add(1, Ordering::Relaxed);
            block[0] = index as u8;
            Ok(())
        }
    }

    #[test]
    fn a_block_is_unpacked_once_until_newer_ones_push_it_out() {
        let size = CACHE_BYTES / 4;
        let blocks = Blocks::new(Counting(AtomicUsize::new(0)), size, &Arc::default());
        let unpacked_after = |index: u64| {
            let mut byte = [0];
            blocks.read_at(index * size as u64, &mut byte).unwrap();
            assert_eq!(byte, [index as u8]);
            blocks.packed.0.load(Ordering::Relaxed)
        };
        assert_eq!([0, 1, 0, 2, 3, 0, 4, 1, 0].map(unpacked_after), [1, 2, 2, 3, 4, 4, 5, 5, 6]);
    }
}
