//! Runs the command as a user would.
#![cfg(test)]
#![expect(missing_docs, reason = "public only so that each test program may use a part")]

use std::ffi::OsStr;
use std::path::{Path, PathBuf};
use std::process::Command;

/// How a run ended.
#[derive(Debug)]
pub struct Run {
    pub code: i32,
    pub stdout: String,
    pub stderr: String,
}

pub fn command() -> Command {
    Command::new(env!("CARGO_BIN_EXE_figurine"))
}

/// Runs `figurine` in `folder`. No run may panic.
pub fn figurine(folder: &Path, args: &[&dyn AsRef<OsStr>]) -> Run {
    finish(command().current_dir(folder).args(args.iter().map(|arg| arg.as_ref())))
}

pub fn finish(command: &mut Command) -> Run {
    let output = command.output().unwrap();
    let [stdout, stderr] = [output.stdout, output.stderr].map(|text| String::from_utf8(text).unwrap());
    assert!(!stderr.contains("panicked"), "{stderr}");
    Run { code: output.status.code().unwrap(), stdout, stderr }
}

impl Run {
    /// The run, if it ended with `code`.
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}{}", self.stdout, self.stderr);
        self
    }

    pub fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

/// A path in the folder of real game files. Tests that use it are `#[ignore]`d, and fail if it is missing.
pub fn sample_path(path: &str) -> PathBuf {
    let folder = std::env::var_os("FIGURINE_SAMPLES").expect("FIGURINE_SAMPLES must name the samples folder");
    Path::new(&folder).join(path).canonicalize().expect("the sample is missing")
}

/// Every file under `folder` with its content, by path.
pub fn tree(folder: &Path) -> Vec<(PathBuf, Vec<u8>)> {
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).unwrap().map(Result::unwrap) {
        if entry.path().is_dir() {
            let name = PathBuf::from(entry.file_name());
            files.extend(tree(&entry.path()).into_iter().map(|(path, bytes)| (name.join(path), bytes)));
        } else {
            files.push((entry.file_name().into(), std::fs::read(entry.path()).unwrap()));
        }
    }
    files.sort();
    files
}
