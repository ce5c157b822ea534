//! The one place where a model's indices and numbers are checked. Everything after it may trust them.

use rustc_hash::FxHashSet;

use super::{Clip, Image, Mesh, Model, Motion};
use crate::error::{Context, Error, Result};
use crate::limits;

/// Far beyond any scene, and small enough that sums and products of positions stay finite.
const FARTHEST_METRES: f32 = 1e6;

impl Model {
    /// The model, if all that its types' comments promise is true of it.
    pub(crate) fn checked(self) -> Result<Self> {
        self.check_sizes()?;
        let is_bare_rig = self.meshes.is_empty() && !self.joints.is_empty() && !self.clips.is_empty();
        require(is_bare_rig || self.meshes.iter().any(|mesh| !mesh.faces.is_empty()), "the model has no faces")?;
        unique(self.joints.iter().map(|joint| &joint.name).chain(self.meshes.iter().map(|mesh| &mesh.name)))?;
        unique(self.textures.iter().map(|texture| &texture.name))?;
        unique(self.clips.iter().map(|clip| &clip.name))?;
        for (index, joint) in self.joints.iter().enumerate() {
            require(joint.parent.is_none_or(|parent| parent < index), "it comes before its parent")
                .and(require(
                    near(&joint.rest.translation) && joint.rest.rotation.is_normalized(),
                    "it is out of range",
                ))
                .within(format_args!("joint {index}"))?;
        }
        for texture in &self.textures {
            let mut images = texture.blinks.iter().flat_map(|blink| &blink.frames).chain([&texture.image]);
            require(images.all(is_whole), "it is empty or incomplete").within(&texture.name)?;
        }
        let known = |texture| texture < self.textures.len();
        require(self.materials.iter().all(|material| material.texture.is_none_or(known)), "a texture is missing")?;
        require(self.flipbooks.iter().all(|flipbook| !flipbook.steps.is_empty()), "a flipbook is empty")?;
        require(self.attachments.iter().all(|point| point.joint < self.joints.len()), "an attachment has no joint")?;
        for mesh in &self.meshes {
            self.check_mesh(mesh).within(format_args!("mesh {}", mesh.name))?;
        }
        for shape in &self.shapes {
            let fits = matches!(&self.meshes[..], [mesh] if mesh.points.len() == shape.positions.len());
            require(fits && self.joints.is_empty() && shape.positions.iter().all(near), "it does not fit the mesh")
                .within(format_args!("frame {}", shape.name))?;
        }
        for clip in &self.clips {
            self.check_clip(clip).within(format_args!("clip {}", clip.name))?;
        }
        Ok(self)
    }

    fn check_sizes(&self) -> Result<()> {
        limits::JOINTS.check(self.joints.len())?;
        limits::CLIPS.check(self.clips.len())?;
        limits::POINTS.check(self.meshes.iter().map(|mesh| mesh.points.len()).sum())?;
        limits::TRIANGLES.check(self.meshes.iter().map(|mesh| mesh.faces.len()).sum())?;
        limits::TEXELS.check(self.textures.iter().map(|texture| texture.image.pixels.len()).sum())?;
        Ok(())
    }

    fn check_mesh(&self, mesh: &Mesh) -> Result<()> {
        for point in &mesh.points {
            require(near(&point.position), "a vertex is out of range")?;
            let bound = (point.weights.count() == 0) == self.joints.is_empty();
            let known = point.weights.iter().all(|(joint, _)| joint < self.joints.len());
            require(bound && known, "a vertex follows no joint, or one that does not exist")?;
        }
        for face in &mesh.faces {
            require(face.material < self.materials.len(), "a face has no material")?;
            require(
                face.flipbook.is_none_or(|book| usize::from(book) < self.flipbooks.len()),
                "a flipbook is missing",
            )?;
            for corner in &face.corners {
                require((corner.point as usize) < mesh.points.len(), "a face uses a vertex that does not exist")?;
                let finite = corner.uv.is_finite() && corner.colour.is_finite() && corner.normal.is_finite();
                require(finite, "a corner has a value that is not a number")?;
            }
        }
        Ok(())
    }

    fn check_clip(&self, clip: &Clip) -> Result<()> {
        let keys = clip.ticks.len();
        require(clip.fps > 0.0 && clip.ticks.first() == Some(&0.0), "it has no frames")?;
        require(clip.ticks.is_sorted_by(|a, b| a < b), "its frames are out of order")?;
        let fits = match &clip.motion {
            Motion::Joints(tracks) => {
                let whole = |len| len == 1 || len == keys;
                !tracks.is_empty()
                    && tracks.len() == self.joints.len()
                    && tracks.iter().all(|track| whole(track.translations.len()) && whole(track.rotations.len()))
                    && tracks.iter().all(|track| track.translations.iter().all(near))
                    && tracks.iter().all(|track| track.rotations.iter().all(|rotation| rotation.is_normalized()))
            }
            Motion::Shapes(shapes) => shapes.len() == keys && shapes.iter().all(|key| key.shape < self.shapes.len()),
        };
        require(fits, "it does not fit the model")
    }
}

#[inline]
fn require(holds: bool, otherwise: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::malformed(otherwise)) }
}

#[inline]
fn near(position: &glam::Vec3) -> bool {
    position.abs().cmplt(glam::Vec3::splat(FARTHEST_METRES)).all()
}

fn is_whole(image: &Image) -> bool {
    !image.pixels.is_empty() && image.pixels.len() == image.width * image.height
}

fn unique<'a>(mut names: impl Iterator<Item = &'a String>) -> Result<()> {
    let mut seen = FxHashSet::default();
    names.find(|name| !seen.insert(*name)).map_or(Ok(()), |name| Err(Error::malformed(format!("{name} occurs twice"))))
}
