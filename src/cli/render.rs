//! `figurine render`.

use std::path::PathBuf;

use super::terminal::{self, counted};
use super::{Outcome, args};
use crate::catalog::Entry;
use crate::codec::png;
use crate::error::{Context, Error, Result};
use crate::model::{Clip, Image, Model, Weapon};
use crate::output::{self, Existing, Names};
use crate::render::sheet::Sheet;
use crate::render::{self, Angle};

const EXAMPLES: &str = "\
Examples:
  figurine render --demo -o pictures
  figurine render game.chd -o pictures --sheet
  figurine render game.chd -o pictures --only cloud --clip idle
  figurine render CLOUD.LZS -o pictures --clip 00 --frame 4 --yaw 90 --pitch 0";

const SIZE: u32 = 512;
const SIZE_ON_SHEET: u32 = 160;

/// Draw each model as a PNG, an animated PNG or one contact sheet, with no GPU
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    inputs: args::Inputs,
    /// The folder to write to
    #[arg(long, short, value_name = "DIR")]
    output: PathBuf,
    /// Animate this clip: its name (00_idle), or the part before or after the first `_`
    #[arg(long, value_name = "NAME")]
    clip: Option<String>,
    /// Draw only this frame, counted from 0, of that clip or of the first
    #[arg(long, value_name = "N")]
    frame: Option<usize>,
    /// The side of each picture in pixels [default: 512, or 160 on a sheet]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=i64::from(render::LARGEST_SIZE)))]
    size: Option<u32>,
    /// Put all the models, with their names, in one sheet.png
    #[arg(long)]
    sheet: bool,
    /// Degrees from the model's front, round towards its left [default: 35]
    #[arg(long, value_name = "DEG", allow_negative_numbers = true, value_parser = degrees)]
    yaw: Option<f32>,
    /// Degrees above the horizon [default: 10, or 30 for something flat]
    #[arg(long, value_name = "DEG", allow_negative_numbers = true, value_parser = degrees)]
    pitch: Option<f32>,
    /// Which of a character's weapons to draw
    #[arg(long, value_name = "N|all|none", default_value = "0", value_parser = args::weapon)]
    weapon: Weapon,
    /// Replace files that exist with other content
    #[arg(long)]
    force: bool,
}

pub(super) fn run(args: &Args) -> Result<Outcome> {
    let catalog = args.inputs.open();
    let chosen = args.inputs.chosen_with_stems(&catalog);
    let drawn = if args.sheet {
        draw_sheet(&chosen, args)?
    } else {
        successes(terminal::with_progress("Drawing", &chosen, |(entry, stem)| draw_file(entry, stem, args))).len()
    };
    if drawn > 0 {
        let failed = if drawn < chosen.len() { format!("; {} failed", chosen.len() - drawn) } else { String::new() };
        terminal::print([format!("Drew {} in {}{failed}", counted(drawn, "model"), args.output.display())])?;
    }
    Ok(Outcome::done_if(drawn > 0 && drawn == chosen.len() && catalog.failed().next().is_none()))
}

fn draw_file(entry: &Entry, stem: &str, args: &Args) -> Result<()> {
    let model = args.load(entry)?;
    let clip = args.clip_of(&model)?;
    let size = args.size.unwrap_or(SIZE);
    let bytes = match clip {
        Some(clip) if args.frame.is_none() => render::animated_png(&model, clip, size, args.angle(&model)),
        _ => args.still(&model, size).and_then(|picture| png::encode(picture.size(), &picture.pixels)),
    };
    let clip = clip.map(|clip| format!(".{}", Names::default().next(&clip.name))).unwrap_or_default();
    let frame = args.frame.map(|frame| format!(".frame{frame}")).unwrap_or_default();
    args.save(&format!("{stem}{clip}{frame}.png"), &bytes.in_file(entry.id())?)
}

/// Returns how many models are on the sheet.
fn draw_sheet(chosen: &[(&Entry, String)], args: &Args) -> Result<usize> {
    let size = args.size.unwrap_or(SIZE_ON_SHEET);
    let mut sheet = Sheet::new(chosen.len(), size)?;
    let draw = |&(entry, _): &(&Entry, String)| {
        Ok((args.still(&args.load(entry)?, size)?, [entry.name().to_owned(), entry.id().to_owned()]))
    };
    let pictures = successes(terminal::with_progress("Drawing", chosen, draw));
    for (picture, [name, id]) in &pictures {
        sheet.add(picture, [name, id]);
    }
    if !pictures.is_empty() {
        args.save("sheet.png", &png::encode(sheet.image().size(), &sheet.image().pixels)?)?;
    }
    Ok(pictures.len())
}

/// Tells the user of the others.
fn successes<T>(results: Vec<Result<T>>) -> Vec<T> {
    results.into_iter().filter_map(|result| result.map_err(terminal::error).ok()).collect()
}

impl Args {
    fn load(&self, entry: &Entry) -> Result<Model> {
        let model = entry.load()?.with_weapon(self.weapon);
        model.warnings.iter().for_each(|warning| terminal::warning(format_args!("{}: {warning}", model.id)));
        Ok(model)
    }

    /// The clip that `--clip` names.
    fn clip_of<'a>(&self, model: &'a Model) -> Result<Option<&'a Clip>> {
        let Some(wanted) = &self.clip else { return Ok(None) };
        let loosely = |clip: &&Clip| {
            let (key, label) = clip.name.split_once('_').unwrap_or_default();
            [&clip.name, key, label].iter().any(|name| name.eq_ignore_ascii_case(wanted))
        };
        let clip = model.clips.iter().find(|clip| clip.name == *wanted).or_else(|| model.clips.iter().find(loosely));
        let missing = || Error::refused(format!("there is no clip {wanted}")).in_file(&model.id);
        clip.map(Some).ok_or_else(|| missing().advise("`figurine list --json` names the clips"))
    }

    fn still(&self, model: &Model, size: u32) -> Result<Image> {
        let frame = self.frame.unwrap_or(0);
        let clip = self.clip_of(model)?.or(model.clips.first());
        let pose = match clip {
            _ if self.clip.is_none() && self.frame.is_none() => Some(render::opening_pose(model)),
            Some(clip) => clip.frame_keys().nth(frame).map(|key| model.pose_at(clip, clip.ticks[key])),
            None => (frame == 0).then(|| model.rest_pose()),
        };
        let last = clip.map_or(0, |clip| clip.frames() - 1);
        let missing = || Error::refused(format!("there is no frame {frame}: the last is {last}")).in_file(&model.id);
        render::picture(&pose.ok_or_else(missing)?, size, self.angle(model))
    }

    fn angle(&self, model: &Model) -> Angle {
        let usual = Angle::suiting(model);
        Angle { yaw: self.yaw.unwrap_or(usual.yaw), pitch: self.pitch.unwrap_or(usual.pitch) }
    }

    fn save(&self, path: &str, bytes: &[u8]) -> Result<()> {
        output::write(&self.output.join(path), bytes, Existing::forced(self.force)).map(drop)
    }
}

fn degrees(text: &str) -> Result<f32, &'static str> {
    text.parse().ok().filter(|degrees| (-360.0..=360.0).contains(degrees)).ok_or("expected a number from -360 to 360")
}
