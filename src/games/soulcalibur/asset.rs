//! One character's bytes, wherever they are: loading them, examining them and putting an edit back.

use std::fmt;
use std::ops::Range;

use super::layout::Layout;
use super::raw::{Body, Pack};
use super::table::{TOO_LARGE, Table};
use super::{check, decode, encode};
use crate::bytes::{Cursor, Put, Trace, fingerprint};
use crate::codec::nlz;
use crate::error::{Context, Result};
use crate::games::{Asset, Check, Examine, Rewrite};
use crate::media::{Change, File};
use crate::model::edit::{Abilities, Edit};
use crate::model::{Model, Weights};

pub(super) struct Fighter {
    /// A loose file, or a slice of an archive.
    pub file: File,
    pub layout: Layout,
    pub home: Home,
    /// A texture block in a file of its own.
    pub companion: Option<File>,
    pub warning: Option<String>,
}

pub(super) enum Home {
    Loose,
    Entry {
        archive: File,
        number: usize,
        start: u64,
    },
    /// A pack that was found in an archive without the help of its table.
    Scanned {
        archive: File,
        start: u64,
    },
}

impl Fighter {
    pub fn new(file: File, layout: Layout, home: Home) -> Self {
        Self { file, layout, home, companion: None, warning: None }
    }

    /// Does `work`, and says in its error where in the archive that was.
    fn located<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        if matches!(self.home, Home::Loose) { work() } else { work().within(&self.home) }
    }

    fn read(&self, span: &Range<u64>) -> Result<Vec<u8>> {
        if span.is_empty() {
            Ok(Vec::new())
        } else {
            self.file.read_range(span.start, (span.end - span.start) as usize)
        }
    }

    fn block(&self) -> Result<Vec<u8>> {
        self.companion.as_ref().map_or_else(|| self.read(&self.layout.textures), File::read)
    }

    fn body(&self) -> Result<Body> {
        let stored = self.read(&self.layout.model)?;
        if !self.layout.compressed {
            return Body::read(Cursor::new(&stored));
        }
        Body::read(Cursor::new(&nlz::unpack(&stored)?.bytes)).within("unpacked model")
    }

    fn checks(&self, trace: &Trace) -> Result<Vec<Check>> {
        let bytes = self.file.read()?;
        let name = if matches!(self.home, Home::Loose) {
            self.file.to_string()
        } else {
            format!("{}, {}", self.file, self.home)
        };
        let mut member = trace.cursor(&name, &bytes);
        let mut checks = Vec::new();
        for depth in 1..=self.layout.depth {
            let (pack, mut members) = Pack::read(member)?;
            let is_body = depth == self.layout.depth;
            checks.push(Check::round_trip(if is_body { "body pack" } else { "pack" }, member.data(), &pack.to_bytes()));
            if let Some(textures) = members.get_mut(1).filter(|_| is_body) {
                textures.rest("texture block");
            }
            member = members[0];
        }
        let unpacked = self.layout.compressed.then(|| nlz::unpack(member.data())).transpose()?;
        if let Some(unpacked) = &unpacked {
            checks.push(check::compression(member.bytes("NLZ stream", unpacked.packed_len)?, &unpacked.bytes));
            if member.data()[unpacked.packed_len..].iter().all(|&byte| byte == 0) {
                member.rest("padding");
            }
            member = trace.cursor(format_args!("{name} (unpacked)"), &unpacked.bytes);
        }
        let body = Body::read(member)?;
        checks.push(Check::round_trip("model", member.data(), &body.to_bytes()));
        let block = self.block()?;
        if let Some(companion) = &self.companion {
            trace.cursor(companion, &block).rest("texture block");
        }
        checks.extend(check::invariants(&body, &block)?);
        Ok(checks)
    }

    fn changes(&self, edit: &Edit) -> Result<Rewrite> {
        let mut rewrite = Rewrite::default();
        let encode::Encoded { body, mut block } = encode::edit(&self.body()?, &self.block()?, edit, &mut rewrite);
        if !rewrite.problems.is_empty() {
            return Ok(rewrite);
        }
        if let Some(companion) = &self.companion
            && let Some(block) = block.take()
        {
            rewrite.replace(companion, block);
        }
        if body.is_none() && block.is_none() {
            return Ok(rewrite);
        }
        let mut stored = self.store(body.as_ref(), block.as_deref())?;
        if let Some(body) = body.filter(|_| self.layout.compressed && !stored.problems.is_empty()) {
            stored = self.store(Some(&encode::with_rounded_normals(body)), block.as_deref())?;
            if stored.problems.is_empty() {
                rewrite.warnings.push("to make room, all its normals were rounded, by a fraction of a degree".into());
            }
        }
        rewrite.append(stored);
        Ok(rewrite)
    }

    /// The changes that put a model, a texture block or both where the originals are.
    fn store(&self, body: Option<&Body>, block: Option<&[u8]>) -> Result<Rewrite> {
        let mut bytes = self.file.read()?;
        if let Some(block) = block {
            bytes[self.layout.textures.start as usize..][..block.len()].copy_from_slice(block);
        }
        if let Some(body) = body {
            bytes = self.with_model(bytes, body.to_bytes())?;
        }
        let mut rewrite = Rewrite::default();
        match &self.home {
            Home::Loose => rewrite.replace(&self.file, bytes),
            Home::Entry { archive, number, start } => {
                Table(archive.clone()).put(*number, *start, bytes, &mut rewrite)?
            }
            Home::Scanned { archive, start } => {
                rewrite.budget(format!("bytes in the {}", self.home), bytes.len(), self.file.len() as usize, TOO_LARGE);
                rewrite.changes.push(Change::at(archive, *start, bytes));
            }
        }
        Ok(rewrite)
    }

    /// The file's `bytes` with another model in them. Nothing else moves unless the new stream is the longer.
    fn with_model(&self, mut bytes: Vec<u8>, model: Vec<u8>) -> Result<Vec<u8>> {
        if !self.layout.compressed {
            return Ok(model);
        }
        let old = &mut bytes[self.layout.model.start as usize..self.layout.model.end as usize];
        let mut stream = nlz::pack_smallest(&model);
        // Another stream may follow, at the next multiple of four.
        let following = old.get(nlz::unpack(old)?.packed_len.next_multiple_of(4)..).unwrap_or_default();
        if following.iter().any(|&byte| byte != 0) {
            stream.pad_to(4, 0);
            stream.extend(following);
        }
        if stream.len() > old.len() {
            return repack(&bytes, self.layout.depth, stream);
        }
        stream.resize(old.len(), 0);
        old.copy_from_slice(&stream);
        Ok(bytes)
    }
}

/// `bytes` with `stream` as the first member of the pack that is `depth` packs in.
fn repack(bytes: &[u8], depth: usize, stream: Vec<u8>) -> Result<Vec<u8>> {
    let Some(deeper) = depth.checked_sub(1) else { return Ok(stream) };
    let (mut pack, _) = Pack::read(Cursor::new(bytes))?;
    pack.replace_first(repack(&pack.members[0], deeper, stream)?);
    Ok(pack.to_bytes())
}

impl Examine for Fighter {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        self.located(|| self.checks(trace))
    }
}

impl Asset for Fighter {
    fn load(&self) -> Result<Model> {
        let mut model = self.located(|| decode::model(&self.body()?, &self.block()?))?;
        model.warnings.extend(self.warning.clone());
        Ok(model)
    }

    fn fingerprint(&self) -> Result<u128> {
        Ok(fingerprint(&[self.body()?.to_bytes(), self.block()?].concat()))
    }

    fn abilities(&self) -> Result<Abilities> {
        // Each of a vertex's terms is rounded by itself, so their errors add up.
        let position_step = 2.0 / encode::VERTEX_STEPS;
        Ok(Abilities { position_step, weights: Weights::MAX, plain_faces: false, clip_lengths: false })
    }

    fn rewrite(&self, edit: &Edit) -> Result<Rewrite> {
        self.located(|| self.changes(edit))
    }
}

impl fmt::Display for Home {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Loose => f.write_str("file"),
            Self::Entry { number, .. } => write!(f, "entry {number}"),
            Self::Scanned { start, .. } => write!(f, "pack at {start:#x}"),
        }
    }
}
