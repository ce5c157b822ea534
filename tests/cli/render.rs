//! `figurine render`. The rasteriser's own tests are beside it.

use std::ffi::OsStr;
use std::io::Cursor;
use std::path::Path;

use crate::common;

fn render(folder: &Path, options: &str) -> common::Run {
    let words: Vec<&str> = "render --demo -o out --size 24".split(' ').chain(options.split_whitespace()).collect();
    common::figurine(folder, &words.iter().map(|word| word as &dyn AsRef<OsStr>).collect::<Vec<_>>())
}

/// The width, height and number of frames.
fn measure(path: &Path) -> [u32; 3] {
    let reader = png::Decoder::new(Cursor::new(std::fs::read(path).unwrap())).read_info().unwrap();
    let info = reader.info();
    [info.width, info.height, info.animation_control.map_or(1, |control| control.num_frames)]
}

#[test]
fn portraits_clips_and_frames_get_a_file_each() {
    let folder = tempfile::tempdir().unwrap();
    for options in ["", "--clip 01", "--clip 01 --frame 2"] {
        render(folder.path(), &format!("--only ff7/demo {options}")).exits(0);
    }
    let catalog = figurine::Catalog::demo();
    let model = catalog.entry("ff7/demo").unwrap().load().unwrap();
    let (clip, out) = (&model.clips()[1], folder.path().join("out/ff7"));
    assert_eq!(std::fs::read(out.join("demo.png")).unwrap(), model.to_png(24).unwrap());
    assert_eq!(measure(&out.join(format!("demo.{}.png", clip.name()))), [24, 24, clip.frames() as u32]);
    let frame = model.pose(1, clip.frame_time(2).unwrap()).unwrap().to_png(24).unwrap();
    assert_eq!(std::fs::read(out.join(format!("demo.{}.frame2.png", clip.name()))).unwrap(), frame);
}

#[test]
fn a_sheet_has_a_place_for_every_model_and_is_not_replaced_unasked() {
    let folder = tempfile::tempdir().unwrap();
    assert!(render(folder.path(), "--sheet").exits(0).stdout.starts_with("Drew 5 models"));
    assert_eq!(measure(&folder.path().join("out/sheet.png")), [6 + 3 * 30, 6 + 2 * 58, 1]);
    render(folder.path(), "--sheet --jobs 1").exits(0);
    assert!(render(folder.path(), "--sheet --yaw -90").exits(1).stderr.contains("--force"));
    render(folder.path(), "--sheet --yaw -90 --force").exits(0);
}

#[test]
fn what_does_not_exist_is_named_and_nothing_is_written() {
    let folder = tempfile::tempdir().unwrap();
    assert!(render(folder.path(), "--clip dance").exits(1).stderr.contains("ff7/demo: there is no clip dance"));
    assert!(render(folder.path(), "--frame 999 --sheet").exits(1).stderr.contains("there is no frame 999"));
    render(folder.path(), "--yaw nan").exits(2);
    assert!(common::tree(folder.path()).is_empty());
}
