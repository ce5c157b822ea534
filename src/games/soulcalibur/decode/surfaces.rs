//! Materials and textures.
//!
//! A page has no pixel format of its own: each strip says how to read the texels under it. So there is a texture for
//! each *view*, a page read in one format, in which the parts meant for other formats look like noise.

use crate::console::powervr::{self, PixelFormat};
use crate::games::soulcalibur::raw::{BLOCK_BYTES, Body, PAGE_BYTES, PAGE_SIDE, Surface};
use crate::model::{Blend, Image, Material, Texture};

pub(crate) type View = (usize, PixelFormat);

/// What a model's materials and textures stand for, by their indices.
pub(crate) struct Surfaces {
    pub materials: Vec<Surface>,
    /// Only of the pages that the texture block holds.
    pub views: Vec<View>,
}

impl Surfaces {
    pub fn of(body: &Body, block: &[u8]) -> Self {
        let mut materials: Vec<Surface> = body.strips().map(|strip| strip.surface).collect();
        materials.dedup();
        materials.sort_unstable();
        materials.dedup();
        let mut views: Vec<View> = materials.iter().map(|surface| (surface.page(), surface.format())).collect();
        views.retain(|&(page, _)| page < block.len() / PAGE_BYTES);
        views.sort_unstable();
        views.dedup();
        Self { materials, views }
    }

    /// The index of the material of one of the model's strips.
    pub fn index(&self, surface: Surface) -> usize {
        self.materials.partition_point(|&known| known < surface)
    }

    pub fn textures(&self, block: &[u8]) -> Vec<Texture> {
        let mut textures = Vec::new();
        for views in self.views.chunk_by(|a, b| a.0 == b.0) {
            let texels = powervr::untwiddle(&block[views[0].0 * PAGE_BYTES..], PAGE_SIDE);
            textures.extend(views.iter().map(|&(page, format)| Texture {
                name: format!("page{page}_{}", format.name().to_lowercase()),
                image: Image::new([PAGE_SIDE; 2], format.decode(&texels)),
                smooth: true,
                blinks: Vec::new(),
            }));
        }
        textures
    }

    pub fn material(&self, surface: Surface) -> Material {
        let texture = self.views.binary_search(&(surface.page(), surface.format())).ok();
        let blend = match surface.format() {
            _ if texture.is_none() || !surface.in_alpha_pass() => Blend::Opaque,
            PixelFormat::Argb4444 => Blend::Alpha,
            _ => Blend::Cutout,
        };
        // The variant says what the texture and the blend do not. The eye fits a gap in the material byte.
        let variant = match texture {
            Some(_) => Some(surface.unknown_bits() ^ surface.eye).filter(|&variant| variant != 0),
            None => Some(surface.material ^ surface.eye.rotate_left(2)),
        };
        Material { texture, blend, double_sided: false, lit: true, variant }
    }
}

/// What is wrong with a texture block, or its absence.
pub(super) fn block_warning(block: &[u8]) -> Option<String> {
    match block.len() {
        0 => Some(
            "there is no texture block, so its materials are plain; for textures, give the disc or HUMAN.DAT, or put \
             the block beside this file, with the same name and the extension .tex"
                .into(),
        ),
        len @ ..BLOCK_BYTES => Some(format!(
            "its texture block has {len} bytes instead of {BLOCK_BYTES}, so faces on page {} and above are plain",
            len / PAGE_BYTES
        )),
        BLOCK_BYTES => None,
        len => Some(format!("its texture block has {len} bytes; only the first {BLOCK_BYTES} are understood")),
    }
}
