//! One character, as the places where its pieces are.

use super::decode::{self, Divisor, Edition, Figure, Playback};
use super::raw::{Container, Contents, RawClip};
use super::store::Stored;
use super::{check, encode, names};
use crate::bytes::{Cursor, Trace, fingerprint};
use crate::codec::png;
use crate::error::{Context, Error, Result};
use crate::games::{Asset, Check, Examine, Rewrite};
use crate::limits;
use crate::model::edit::{Abilities, Edit};
use crate::model::{Image, Model};

pub(super) struct Character {
    pub key: String,
    /// Of the mesh and the textures; `None` for an MCH file that has not been read, or cannot be.
    pub print: Option<u128>,
    pub edition: Edition,
    /// Every copy of the mesh and the textures. The first is the one that is read.
    pub homes: Vec<Place>,
    /// The model whose texture it borrows, and that model's key.
    pub lender: Option<(Place, String)>,
    /// The Remaster's picture for each texture.
    pub pictures: Vec<Option<Stored>>,
    pub clips: Vec<SharedClip>,
    pub warning: Option<String>,
}

/// An entry of a file.
#[derive(Clone, PartialEq)]
pub(super) struct Place {
    pub file: Stored,
    pub entry: usize,
}

#[derive(Clone)]
pub(super) struct SharedClip {
    pub name: String,
    pub playback: Playback,
    /// Every entry that has it, with its index there.
    pub copies: Vec<(Place, usize)>,
}

impl Place {
    fn contents(&self) -> Result<Contents> {
        let bytes = self.file.read()?;
        Container::read(Cursor::new(&bytes))?.contents(self.entry, &Trace::off())
    }
}

impl Character {
    /// The mesh and the textures, from the first home.
    pub fn figure(&self) -> Result<Figure> {
        self.figure_of(self.homes[0].contents()?)
    }

    pub fn figure_of(&self, Contents { mut textures, geometry, clips, .. }: Contents) -> Result<Figure> {
        let geometry = geometry.ok_or_else(|| Error::malformed("the entry holds no model"))?;
        if let Some((lender, _)) = &self.lender {
            let lent = lender.contents().map(|contents| contents.textures);
            textures = lent.unwrap_or_else(|error| vec![Err(error)]).into_iter().take(1).collect();
        }
        let divisor = Divisor::choose(&self.key, self.edition, &geometry);
        // The Remaster's picture for a mesh that it replaced does not fit the old mesh.
        let fits = divisor.is_remaster() || names::remaster_divisor(&self.key).is_none_or(|divisor| divisor == 1);
        let picture = |file: &Option<Stored>| file.as_ref().filter(|_| fits).map(read_picture);
        let pictures = self.pictures.iter().take(textures.len()).map(picture).collect();
        let owner = self.lender.as_ref().map_or(&self.key, |(_, owner)| owner);
        Ok(Figure { owner: names::label(owner), geometry, divisor, textures, pictures, clips })
    }

    /// The clips that a model has when no field gives it any: an MCH file's own pose.
    pub fn own_clips(&self, figure: &Figure) -> Vec<SharedClip> {
        let clip = |(index, _)| SharedClip {
            name: format!("{}_{index:02}", names::label(&self.key)),
            playback: Playback::PLAIN,
            copies: self.homes.iter().map(|home| (home.clone(), index)).collect(),
        };
        figure.clips.clips.iter().enumerate().filter(|(_, clip)| clip.frames() > 0).map(clip).collect()
    }

    /// Reads each field that is the first to have a clip, once. Clips that cannot be used become warnings.
    fn read_clips<'a>(
        &self,
        clips: &'a [SharedClip],
        figure: &Figure,
        warnings: &mut Vec<String>,
    ) -> Vec<(&'a SharedClip, RawClip)> {
        let bones = figure.geometry.bones.len();
        let (mut read, mut misfits, mut keys) = (Vec::new(), Vec::new(), 0);
        for run in clips.chunk_by(|a, b| a.copies[0].0 == b.copies[0].0) {
            let place = &run[0].copies[0].0;
            let section =
                if *place == self.homes[0] { Ok(figure.clips.clone()) } else { place.contents().map(|c| c.clips) };
            let section = match section {
                Ok(section) => section,
                Err(error) => {
                    warnings.push(format!("its clips in {} are left out: {}", place.file, error.brief()));
                    continue;
                }
            };
            for shared in run {
                let Some(clip) = section.clips.get(shared.copies[0].1).filter(|clip| clip.bones == bones) else {
                    misfits.push(&shared.name);
                    continue;
                };
                keys += clip.frames() * bones;
                if let Err(error) = limits::JOINT_KEYS.check(keys).and(limits::CLIPS.check(read.len() + 1)) {
                    warnings.push(format!("the clips from {} on are left out: {}", shared.name, error.brief()));
                    return read;
                }
                read.push((shared, clip.clone()));
            }
        }
        if let [first, ..] = misfits[..] {
            warnings.push(format!(
                "{} clips, such as {first}, are not for its {bones} bones and are left out",
                misfits.len()
            ));
        }
        read
    }
}

fn read_picture(file: &Stored) -> Result<Image> {
    png::decode(&file.read()?).map(|(size, pixels)| Image::new(size, pixels)).in_file(file)
}

impl Asset for Character {
    fn load(&self) -> Result<Model> {
        let figure = self.figure().in_file(&self.homes[0].file)?;
        let mut warnings = Vec::from_iter(self.warning.clone());
        let own = self.own_clips(&figure);
        let mut clips = self.read_clips(&self.clips, &figure, &mut warnings);
        if clips.is_empty() {
            clips = self.read_clips(&own, &figure, &mut warnings);
        }
        let mut model = decode::model(&figure, clips.first().map(|(_, clip)| clip))?;
        let decoded = |(shared, clip): (&SharedClip, RawClip)| {
            decode::clip(shared.name.clone(), &clip, &figure.geometry.bones, shared.playback)
        };
        model.clips = clips.into_iter().map(decoded).collect();
        model.warnings.append(&mut warnings);
        Ok(model)
    }

    fn fingerprint(&self) -> Result<u128> {
        // Equal copies are one character already, so all that matters here is that a broken one says so.
        self.print.map_or_else(|| self.figure().map(|figure| fingerprint(&figure.geometry.to_bytes())), Ok)
    }

    fn abilities(&self) -> Result<Abilities> {
        let position_step = 1.0 / self.figure()?.divisor.steps_per_metre();
        Ok(Abilities { position_step, weights: 1, plain_faces: false, clip_lengths: true })
    }

    fn rewrite(&self, edit: &Edit) -> Result<Rewrite> {
        encode::rewrite(self, edit)
    }
}

impl Examine for Character {
    fn examine(&self, trace: &Trace) -> Result<Vec<Check>> {
        check::character(self, trace).in_file(&self.homes[0].file)
    }
}
