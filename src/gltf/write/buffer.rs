//! The binary chunk, with its views and accessors.

use glam::Vec3A;
use serde_json::json;

use super::schema::{Accessor, View};
use crate::bytes::Put;

/// What the data in a view is for. Runs of the same use share a view.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Usage {
    Attribute,
    Indices,
    /// Inverse bind matrices, whose view may hold nothing else.
    Matrices,
    /// Keys and pictures, which never reach the GPU as they are.
    Other,
}

pub(super) trait Component: Copy {
    const CODE: u32;
    fn store(self, into: &mut [u8]);
}

macro_rules! components {
    ($($type:ty = $code:literal),*) => {$(
        impl Component for $type {
            const CODE: u32 = $code;

            #[inline]
            fn store(self, into: &mut [u8]) {
                into.copy_from_slice(&self.to_le_bytes());
            }
        }
    )*};
}
components!(u8 = 5121, u16 = 5123, u32 = 5125, f32 = 5126);

#[derive(Default)]
pub(super) struct Buffer {
    pub bytes: Vec<u8>,
    pub views: Vec<View>,
    pub accessors: Vec<Accessor>,
    /// The use and stride of the last view, while more may join it.
    open: Option<(Usage, Option<usize>)>,
}

impl Buffer {
    /// Adds an accessor and returns its index.
    pub fn accessor<C: Component, const N: usize>(
        &mut self,
        usage: Usage,
        elements: impl ExactSizeIterator<Item = [C; N]>,
    ) -> usize {
        let count = elements.len();
        let (view, byte_offset) = self.store(usage, elements);
        let shape = match N {
            1 => "SCALAR",
            2 => "VEC2",
            3 => "VEC3",
            4 => "VEC4",
            _ => "MAT4",
        };
        let buffer_view = Some(view);
        self.push(Accessor { buffer_view, byte_offset, component_type: C::CODE, count, shape, ..Accessor::default() })
    }

    /// An attribute of integers that stand for 0 to 1.
    pub fn normalised<C: Component>(&mut self, elements: impl ExactSizeIterator<Item = [C; 4]>) -> usize {
        let accessor = self.accessor(Usage::Attribute, elements);
        self.accessors[accessor].normalized = true;
        accessor
    }

    /// Positions or their changes, with the bounds that glTF requires.
    pub fn positions(&mut self, positions: impl ExactSizeIterator<Item = Vec3A>) -> usize {
        let (mut min, mut max) = (Vec3A::INFINITY, Vec3A::NEG_INFINITY);
        let measured = positions.map(|position| {
            (min, max) = (min.min(position), max.max(position));
            position.to_array()
        });
        let accessor = self.accessor(Usage::Attribute, measured);
        self.bound(accessor, [min.to_array(), max.to_array()])
    }

    /// Rising key times.
    pub fn times(&mut self, times: &[f32]) -> usize {
        let accessor = self.accessor(Usage::Other, times.iter().map(|&time| [time]));
        self.bound(accessor, [[times[0]; 3], [times[times.len() - 1]; 3]])
    }

    /// `count` floats that are 1 at the rising indices `ones` and 0 elsewhere.
    pub fn one_hot(&mut self, count: usize, ones: &[u32]) -> usize {
        let (index_view, index_offset) = self.store(Usage::Other, ones.iter().map(|&index| [index]));
        let (value_view, value_offset) = self.store(Usage::Other, ones.iter().map(|_| [1.0]));
        let sparse = Some(Box::new(json!({
            "count": ones.len(),
            "indices": {"bufferView": index_view, "byteOffset": index_offset, "componentType": u32::CODE},
            "values": {"bufferView": value_view, "byteOffset": value_offset},
        })));
        self.push(Accessor { component_type: f32::CODE, count, shape: "SCALAR", sparse, ..Accessor::default() })
    }

    /// A view of its own, for a picture.
    pub fn blob(&mut self, bytes: &[u8]) -> usize {
        self.open = None;
        let (view, _) = self.store(Usage::Other, bytes.iter().map(|&byte| [byte]));
        self.open = None;
        view
    }

    fn bound(&mut self, accessor: usize, bounds: [[f32; 3]; 2]) -> usize {
        self.accessors[accessor].bounds = Some(bounds);
        accessor
    }

    fn push(&mut self, accessor: Accessor) -> usize {
        self.accessors.push(accessor);
        self.accessors.len() - 1
    }

    /// Returns the view, and the offset in it.
    fn store<C: Component, const N: usize>(
        &mut self,
        usage: Usage,
        elements: impl ExactSizeIterator<Item = [C; N]>,
    ) -> (usize, usize) {
        let size = size_of::<[C; N]>();
        let byte_stride = (usage == Usage::Attribute).then_some(size);
        self.bytes.pad_to(4, 0);
        let start = self.bytes.len();
        if self.open.replace((usage, byte_stride)) != Some((usage, byte_stride)) {
            let target = match usage {
                Usage::Attribute => Some(34962),
                Usage::Indices => Some(34963),
                Usage::Matrices | Usage::Other => None,
            };
            self.views.push(View { buffer: 0, byte_offset: start, byte_length: 0, byte_stride, target });
        }
        self.bytes.resize(start + size * elements.len(), 0);
        for (slot, element) in self.bytes[start..].chunks_exact_mut(size).zip(elements) {
            slot.chunks_exact_mut(size_of::<C>()).zip(element).for_each(|(into, component)| component.store(into));
        }
        let index = self.views.len() - 1;
        let view = &mut self.views[index];
        view.byte_length = self.bytes.len() - view.byte_offset;
        (index, start - view.byte_offset)
    }
}
