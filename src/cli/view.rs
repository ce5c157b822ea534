//! `figurine view`.

use std::path::PathBuf;

use super::{Outcome, args, terminal};
use crate::error::{Error, Result};
use crate::viewer::Viewer;

const EXAMPLES: &str = "\
Examples:
  figurine view
  figurine \"Final Fantasy VII (Disc 1).chd\"
  figurine view disc1.cue disc2.cue --port 0 --no-open";

/// Show the models in the browser, until Ctrl-C. `figurine INPUT` does the same
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Game files, folders, zips or disc images, read as one collection [default: the built-in figure]
    #[arg(value_name = "INPUT")]
    paths: Vec<PathBuf>,
    /// Show the built-in figure, which needs no disc
    #[arg(long, conflicts_with = "paths")]
    demo: bool,
    /// The port on 127.0.0.1, or 0 for any that is free [default: 4517, or any if that is busy]
    #[arg(long, value_name = "N")]
    port: Option<u16>,
    /// Only print the address
    #[arg(long)]
    no_open: bool,
}

pub(super) fn run(args: &Args) -> Result<Outcome> {
    // A mistyped path is better heard of here than in a browser.
    for path in &args.paths {
        path.metadata().map_err(|error| Error::io(path, &error))?;
    }
    let viewer = Viewer::bind(args.port)?;
    let url = viewer.url();
    terminal::print([&url])?;
    if !args.no_open {
        // Some systems' openers do not return until the browser closes.
        std::thread::spawn(move || open::that(&url).map_err(|_| terminal::say("Open that address in a browser.")));
    }
    let is_demo = args.demo || args.paths.is_empty();
    viewer.serve(is_demo, || {
        let catalog = args::open(&args.paths, is_demo);
        if catalog.entries().is_empty() {
            args::explain_empty(&catalog);
        }
        terminal::say(format_args!(
            "Showing {}. Press Ctrl-C to stop.",
            terminal::counted(catalog.entries().len(), "model")
        ));
        catalog
    });
    Ok(Outcome::Done)
}
