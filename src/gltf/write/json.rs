//! The document as text. Accessors and channels are half of a file and run to thousands, so they are spelled out
//! here, several times faster than a serialiser that must look at every key.

use serde::Serialize;
use serde_json::Result;

use super::schema::{Accessor, Animation, Channel, Document};

impl Document<'_> {
    pub fn write(&self, out: &mut Vec<u8>) -> Result<()> {
        serde_json::to_writer(&mut *out, self)?;
        // Reopens the object.
        out.pop();
        list(out, ",\"animations\":", &self.animations, |out, _, animation| animation.write(out))?;
        list(out, ",\"accessors\":", &self.accessors, |out, _, accessor| accessor.write(out))?;
        text(out, "}")
    }
}

impl Animation<'_> {
    fn write(&self, out: &mut Vec<u8>) -> Result<()> {
        value(out, "{\"name\":", self.name)?;
        list(out, ",\"channels\":", &self.channels, |out, sampler, Channel { node, path, .. }| {
            value(out, "{\"sampler\":", sampler)?;
            value(out, ",\"target\":{\"node\":", node)?;
            [",\"path\":\"", path, "\"}}"].iter().try_for_each(|part| text(out, part))
        })?;
        list(out, ",\"samplers\":", &self.channels, |out, _, Channel { input, output, .. }| {
            value(out, "{\"input\":", input)?;
            value(out, ",\"output\":", output)?;
            text(out, "}")
        })?;
        value(out, ",\"extras\":", &self.extras)?;
        text(out, "}")
    }
}

impl Accessor {
    fn write(&self, out: &mut Vec<u8>) -> Result<()> {
        ["{\"type\":\"", self.shape].iter().try_for_each(|part| text(out, part))?;
        value(out, "\",\"componentType\":", self.component_type)?;
        value(out, ",\"count\":", self.count)?;
        if let Some(view) = self.buffer_view {
            value(out, ",\"bufferView\":", view)?;
        }
        if self.byte_offset > 0 {
            value(out, ",\"byteOffset\":", self.byte_offset)?;
        }
        if self.normalized {
            text(out, ",\"normalized\":true")?;
        }
        if let Some([min, max]) = &self.bounds {
            let width = if self.shape == "SCALAR" { 1 } else { 3 };
            value(out, ",\"min\":", &min[..width])?;
            value(out, ",\"max\":", &max[..width])?;
        }
        if let Some(sparse) = &self.sparse {
            value(out, ",\"sparse\":", sparse)?;
        }
        text(out, "}")
    }
}

#[inline]
fn text(out: &mut Vec<u8>, text: &str) -> Result<()> {
    out.extend_from_slice(text.as_bytes());
    Ok(())
}

#[inline]
fn value(out: &mut Vec<u8>, before: &str, value: impl Serialize) -> Result<()> {
    text(out, before)?;
    serde_json::to_writer(out, &value)
}

/// Nothing at all if there are no items, since glTF forbids empty arrays.
fn list<T>(
    out: &mut Vec<u8>,
    before: &str,
    items: &[T],
    write: impl Fn(&mut Vec<u8>, usize, &T) -> Result<()>,
) -> Result<()> {
    if items.is_empty() {
        return Ok(());
    }
    text(out, before)?;
    for (index, item) in items.iter().enumerate() {
        out.push(if index == 0 { b'[' } else { b',' });
        write(out, index, item)?;
    }
    text(out, "]")
}
