//! Time, memory and reads of whole processes.

use std::io::{BufRead, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

use crate::{Result, figurine};

/// How many thumbnails fill the gallery's first screen.
const FIRST_SCREEN: usize = 24;

/// In milliseconds.
pub struct Medians<const N: usize>(pub [f64; N]);

impl<const N: usize> Medians<N> {
    /// Runs the jobs in turn, so that they meet the same noise. Each starts with `out` removed, and off the clock.
    pub fn of(rounds: usize, out: &Path, jobs: [&dyn Fn() -> Result<()>; N]) -> Result<Self> {
        let mut times = [(); N].map(|()| Vec::new());
        for _ in 0..rounds {
            for (job, times) in jobs.iter().zip(&mut times) {
                clear(out)?;
                let start = Instant::now();
                job()?;
                times.push(start.elapsed().as_secs_f64() * 1e3);
            }
        }
        Ok(Self(times.map(|mut times| *times.select_nth_unstable_by(rounds / 2, f64::total_cmp).1)))
    }
}

pub fn clear(folder: &Path) -> Result<()> {
    if folder.exists() {
        std::fs::remove_dir_all(folder)?;
    }
    Ok(())
}

pub fn run(command: &mut Command) -> Result<()> {
    let status = command.stdout(Stdio::null()).stderr(Stdio::null()).status();
    if status.is_ok_and(|status| status.success()) { Ok(()) } else { Err(format!("{command:?} failed").into()) }
}

/// The largest resident set of a command that writes to `out`.
pub fn peak_megabytes(command: &Command, out: &Path) -> Result<f64> {
    clear(out)?;
    let report = out.with_file_name("peak");
    run(Command::new("time")
        .args(["-f", "%M", "-o"])
        .arg(&report)
        .arg(command.get_program())
        .args(command.get_args()))?;
    Ok(std::fs::read_to_string(report)?.trim().parse::<f64>()? * 1024.0 / 1e6)
}

/// Linux adds a child's reads to its parent's count when it ends.
pub fn megabytes_read(command: &mut Command) -> Result<f64> {
    let so_far = || -> Result<f64> {
        let counts = std::fs::read_to_string("/proc/self/io")?;
        Ok(counts.lines().find_map(|line| line.strip_prefix("rchar: ")).ok_or("no count of reads")?.parse()?)
    };
    let before = so_far()?;
    run(command)?;
    Ok((so_far()? - before) / 1e6)
}

/// Milliseconds from starting the viewer until a screenful of thumbnails has arrived.
pub fn first_thumbnails(input: &Path) -> Result<f64> {
    let start = Instant::now();
    let mut server = figurine()
        .arg("view")
        .arg(input)
        .args(["--port", "0", "--no-open"])
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()?;
    let url = server.stdout.take().and_then(|out| BufReader::new(out).lines().next());
    let fetched = url.ok_or("the viewer printed no address".into()).and_then(|url| fetch_thumbnails(&url?));
    let elapsed = start.elapsed().as_secs_f64() * 1e3;
    server.kill()?;
    server.wait()?;
    fetched.map(|()| elapsed)
}

fn fetch_thumbnails(url: &str) -> Result<()> {
    let get = |routes: &[String]| -> Result<Vec<u8>> {
        let urls = routes.iter().map(|route| format!("{url}{route}"));
        let output =
            Command::new("curl").args(["--silent", "--fail", "--fail-early", "--noproxy", "*"]).args(urls).output()?;
        if output.status.success() { Ok(output.stdout) } else { Err(format!("{routes:?} could not be fetched").into()) }
    };
    for _ in 0..1000 {
        let catalog: serde_json::Value = serde_json::from_slice(&get(&["api/catalog".into()])?)?;
        let ids = catalog["models"].as_array().into_iter().flatten().filter_map(|model| model["id"].as_str());
        let routes: Vec<String> = ids.take(FIRST_SCREEN).map(|id| format!("api/thumbnail?id={id}")).collect();
        if routes.len() == FIRST_SCREEN {
            return get(&routes).map(drop);
        }
    }
    Err("the viewer listed too few models".into())
}
