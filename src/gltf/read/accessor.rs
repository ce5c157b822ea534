//! Buffers, views and accessors, as lists of finite numbers.

use std::borrow::Cow;
use std::cell::Cell;
use std::path::Path;

use super::container;
use super::schema::{Accessor, Document, Sparse, item};
use crate::error::{Context, Error, Result};
use crate::limits;

pub(super) struct Data<'a> {
    pub document: &'a Document,
    buffers: Vec<Cow<'a, [u8]>>,
    /// Accessors can overlap, repeat or have no bytes at all, so the file's size does not bound this.
    numbers_read: Cell<usize>,
    keys_read: Cell<usize>,
}

/// How one number is stored.
#[derive(Clone, Copy)]
struct Component {
    size: usize,
    read: fn(&[u8]) -> f32,
    /// What stands for 1 when the accessor is normalised.
    full: f32,
}

impl Component {
    fn of(code: u32) -> Result<Self> {
        let (size, full, read): (_, _, fn(&[u8]) -> f32) = match code {
            5120 => (1, 127.0, |b| (b[0] as i8).into()),
            5121 => (1, 255.0, |b| b[0].into()),
            5122 => (2, 32767.0, |b| i16::from_le_bytes([b[0], b[1]]).into()),
            5123 => (2, 65535.0, |b| u16::from_le_bytes([b[0], b[1]]).into()),
            // Only indices are this wide, and those within the limits are exact as floats.
            5125 => (4, 1.0, |b| u32::from_le_bytes([b[0], b[1], b[2], b[3]]) as f32),
            5126 => (4, 1.0, |b| f32::from_le_bytes([b[0], b[1], b[2], b[3]])),
            _ => return Err(Error::malformed(format!("{code} is no component type"))),
        };
        Ok(Self { size, read, full })
    }
}

impl<'a> Data<'a> {
    pub fn new(document: &'a Document, mut binary: Option<&'a [u8]>, folder: Option<&Path>) -> Result<Self> {
        let mut buffers = Vec::new();
        let mut total = 0;
        for (index, buffer) in document.buffers.iter().enumerate() {
            let bytes = match &buffer.uri {
                Some(uri) => container::fetch(uri, folder).map(Cow::Owned),
                None => binary.take().map(Cow::Borrowed).ok_or_else(|| Error::malformed("its data is missing")),
            };
            let bytes = bytes.within(format_args!("buffer {index}"))?;
            total = limits::GLTF_BYTES.check(total + bytes.len())?;
            buffers.push(bytes);
        }
        Ok(Self { document, buffers, numbers_read: Cell::new(0), keys_read: Cell::new(0) })
    }

    pub fn view(&self, index: usize) -> Result<&[u8]> {
        let view = item(&self.document.buffer_views, index, "buffer view")?;
        let rest = item(&self.buffers, view.buffer, "buffer")?.get(view.byte_offset..);
        let bytes = rest.and_then(|rest| rest.get(..view.byte_length));
        bytes.ok_or_else(|| Error::malformed(format!("buffer view {index} runs past the end of its buffer")))
    }

    /// An accessor's elements, which must have `N` numbers each.
    pub fn elements<const N: usize>(&self, index: usize) -> Result<Vec<[f32; N]>> {
        match self.numbers(index)? {
            (numbers, width) if width == N => Ok(numbers.as_chunks().0.to_vec()),
            (_, width) => Err(Error::malformed(format!("accessor {index} has elements of {width} numbers, not {N}"))),
        }
    }

    /// [`Self::numbers`] for an animation, which keeps them all.
    pub fn keys(&self, index: usize) -> Result<Vec<f32>> {
        let (numbers, _) = self.numbers(index)?;
        self.keys_read.set(limits::GLTF_KEYS.check(self.keys_read.get() + numbers.len())?);
        Ok(numbers)
    }

    /// An accessor's numbers in a row, and how many make an element.
    pub fn numbers(&self, index: usize) -> Result<(Vec<f32>, usize)> {
        let accessor = item(&self.document.accessors, index, "accessor")?;
        self.decode(accessor).within(format_args!("accessor {index}"))
    }

    fn decode(&self, accessor: &Accessor) -> Result<(Vec<f32>, usize)> {
        let width = match accessor.shape.as_str() {
            "SCALAR" => 1,
            "VEC2" => 2,
            "VEC3" => 3,
            "VEC4" => 4,
            "MAT4" => 16,
            shape => return Err(Error::malformed(format!("the type {shape:?} has no use here"))),
        };
        let len = limits::ACCESSOR_NUMBERS.check(accessor.count.saturating_mul(width))?;
        self.numbers_read.set(limits::GLTF_NUMBERS.check(self.numbers_read.get() + len)?);
        let component = Component::of(accessor.component_type)?;
        let mut numbers = match accessor.buffer_view {
            Some(view) => self.run(view, accessor.byte_offset, component, [accessor.count, width])?,
            None => vec![0.0; len],
        };
        if let Some(sparse) = &accessor.sparse {
            self.substitute(sparse, component, width, &mut numbers)?;
        }
        if accessor.normalized {
            numbers.iter_mut().for_each(|number| *number = (*number / component.full).max(-1.0));
        }
        if !numbers.iter().all(|number| number.is_finite()) {
            return Err(Error::malformed("it holds a value that is not a number"));
        }
        Ok((numbers, width))
    }

    fn substitute(&self, sparse: &Sparse, component: Component, width: usize, numbers: &mut [f32]) -> Result<()> {
        let Sparse { count, indices, values } = sparse;
        let beyond = || Error::malformed("it replaces elements that it does not have");
        if *count > numbers.len() / width {
            return Err(beyond());
        }
        let places =
            self.run(indices.buffer_view, indices.byte_offset, Component::of(indices.component_type)?, [*count, 1])?;
        let values = self.run(values.buffer_view, values.byte_offset, component, [*count, width])?;
        for (place, value) in places.into_iter().zip(values.chunks_exact(width)) {
            numbers.chunks_exact_mut(width).nth(place as usize).ok_or_else(beyond)?.copy_from_slice(value);
        }
        Ok(())
    }

    fn run(&self, view: usize, offset: usize, component: Component, [count, width]: [usize; 2]) -> Result<Vec<f32>> {
        let bytes = self.view(view)?.get(offset..).unwrap_or_default();
        let size = component.size * width;
        let stride = self.document.buffer_views[view].byte_stride.unwrap_or(size);
        let needed = count.checked_sub(1).map_or(0, |last| last.saturating_mul(stride).saturating_add(size));
        if stride < size || needed > bytes.len() {
            return Err(Error::malformed(format!("{count} elements do not fit buffer view {view}")));
        }
        let mut numbers = Vec::with_capacity(count * width);
        for element in bytes[..needed].chunks(stride) {
            numbers.extend(element[..size].chunks_exact(component.size).map(component.read));
        }
        Ok(numbers)
    }
}
