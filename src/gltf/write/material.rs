//! Materials, textures and pictures, each written when first used.

use serde_json::{Value, json};

use super::{Look, Writer};
use crate::codec::png;
use crate::error::Result;
use crate::gltf::names;
use crate::gltf::portable::picture_blend;
use crate::model::{Blend, Image};

const UNLIT: &str = "KHR_materials_unlit";
const NEAREST: u32 = 9728;
const LINEAR: u32 = 9729;
const CLAMP: u32 = 33071;
const REPEAT: u32 = 10497;

impl Writer<'_> {
    /// The index in the file of one of the model's materials.
    pub fn material(&mut self, index: usize) -> Result<usize> {
        if let Some(written) = self.materials.iter().position(|&known| known == index) {
            return Ok(written);
        }
        let material = &self.model.materials[index];
        let mut json = json!({
            "name": names::material(self.model, material),
            "pbrMetallicRoughness": {"metallicFactor": 0, "roughnessFactor": 0.9},
            "extras": {"blend": material.blend.name()},
        });
        let mut holes = false;
        if let Some(texture) = material.texture {
            let blend = if self.look == Look::Portable { picture_blend(self.model, material) } else { Blend::Opaque };
            json["pbrMetallicRoughness"]["baseColorTexture"] = json!({"index": self.texture(texture, blend)?});
            holes = self.model.textures[texture].image.pixels.iter().any(|pixel| pixel[3] == 0);
        }
        if material.blend.is_translucent() {
            json["alphaMode"] = "BLEND".into();
        } else if material.blend == Blend::Cutout && holes {
            json["alphaMode"] = "MASK".into();
        }
        if material.double_sided {
            json["doubleSided"] = true.into();
        }
        if let Some(variant) = material.variant {
            json["extras"]["variant"] = variant.into();
        }
        if !material.lit {
            json["extensions"] = json!({UNLIT: {}});
            self.document.extensions_used = vec![UNLIT];
        }
        self.document.materials.push(json);
        self.materials.push(index);
        Ok(self.materials.len() - 1)
    }

    fn texture(&mut self, index: usize, blend: Blend) -> Result<usize> {
        if let Some(written) = self.textures.iter().position(|&known| known == (index, blend)) {
            return Ok(written);
        }
        let texture = &self.model.textures[index];
        let source = match self.look {
            Look::Portable => {
                self.image(names::image(self.model, index, blend), &self.gains.picture(self.model, index, blend))?
            }
            Look::Console => self.image(texture.name.clone(), &texture.image)?,
        };
        let mut json = json!({"source": source, "sampler": self.sampler(texture.smooth)});
        if !texture.blinks.is_empty() {
            json["extras"] = json!({"blinks": self.blinks(index)?});
        }
        self.document.textures.push(json);
        self.textures.push((index, blend));
        Ok(self.textures.len() - 1)
    }

    fn blinks(&mut self, texture: usize) -> Result<Vec<Value>> {
        let texture = &self.model.textures[texture];
        let mut blinks = Vec::new();
        for (number, blink) in texture.blinks.iter().enumerate() {
            let mut images: Vec<usize> = Vec::new();
            for (step, frame) in blink.frames.iter().enumerate() {
                let earlier = blink.frames[..step].iter().position(|earlier| earlier == frame);
                images.push(match earlier {
                    Some(earlier) => images[earlier],
                    None => self.image(format!("{}_blink{number}_{step}", texture.name), frame)?,
                });
            }
            blinks.push(json!({"at": blink.at, "images": images}));
        }
        Ok(blinks)
    }

    fn image(&mut self, name: String, image: &Image) -> Result<usize> {
        let view = self.buffer.blob(&png::encode(image.size(), &image.pixels)?);
        self.document.images.push(json!({"name": name, "mimeType": "image/png", "bufferView": view}));
        Ok(self.document.images.len() - 1)
    }

    fn sampler(&mut self, smooth: bool) -> usize {
        let (filter, wrap) = if smooth { (LINEAR, REPEAT) } else { (NEAREST, CLAMP) };
        let sampler = json!({"magFilter": filter, "minFilter": filter, "wrapS": wrap, "wrapT": wrap});
        let samplers = &mut self.document.samplers;
        samplers.iter().position(|known| *known == sampler).unwrap_or_else(|| {
            samplers.push(sampler);
            samplers.len() - 1
        })
    }
}
