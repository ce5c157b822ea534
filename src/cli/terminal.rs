//! All that reaches the terminal. Names from files cannot act on it, and a closed pipe is no fault.

use std::fmt::Display;
use std::io::{self, IsTerminal, Write};
use std::path::Path;

use indicatif::{ProgressBar, ProgressStyle};

use crate::batch;
use crate::error::{Error, Result};

/// A line on stderr.
pub(super) fn say(message: impl Display) {
    // With stderr gone there is nobody left to tell.
    io::stderr().write_all((printable(message) + "\n").as_bytes()).ok();
}

pub(super) fn warning(message: impl Display) {
    say(format_args!("warning: {message}"));
}

pub(super) fn error(message: impl Display) {
    say(format_args!("error: {message}"));
}

/// Lines of results, on stdout.
pub(super) fn print(lines: impl IntoIterator<Item = impl Display>) -> Result<()> {
    to_stdout(|out| lines.into_iter().try_for_each(|line| writeln!(out, "{}", printable(line))))
}

pub(super) fn print_json(value: &impl serde::Serialize) -> Result<()> {
    to_stdout(|out| {
        serde_json::to_writer_pretty(&mut *out, value)?;
        writeln!(out)
    })
}

pub(super) fn to_stdout(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
    let mut out = io::BufWriter::new(io::stdout().lock());
    match write(&mut out).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Error::io(Path::new("standard output"), &error)),
        _ => Ok(()),
    }
}

/// Rows as aligned lines. A column of numbers is set to the right.
pub(super) fn table<const N: usize>(heading: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> Vec<String> {
    let rows: Vec<[String; N]> =
        [heading.map(String::from)].into_iter().chain(rows).map(|row| row.map(printable)).collect();
    let columns: [(usize, bool); N] = std::array::from_fn(|column| {
        let width = rows.iter().map(|row| row[column].chars().count()).max().unwrap_or(0);
        (width, rows[1..].iter().all(|row| row[column].parse::<f64>().is_ok()))
    });
    let cell = |(text, (width, numeric)): (&String, (usize, bool))| {
        let padding = " ".repeat(width - text.chars().count());
        if numeric { format!("{padding}{text}") } else { format!("{text}{padding}") }
    };
    let line =
        |row: &[String; N]| row.iter().zip(columns).map(cell).collect::<Vec<_>>().join("  ").trim_end().to_owned();
    rows.iter().map(line).collect()
}

/// "1 model", "2 models".
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// [`batch::run`], with a progress bar if stderr is a terminal.
pub(super) fn with_progress<T: Sync, R: Send>(
    verb: &'static str,
    items: &[T],
    work: impl Fn(&T) -> Result<R> + Sync,
) -> Vec<Result<R>> {
    if items.len() < 2 || !io::stderr().is_terminal() {
        return batch::run(items, work);
    }
    let style = ProgressStyle::with_template("{msg} {bar:40} {pos}/{len}").unwrap_or(ProgressStyle::default_bar());
    let bar = ProgressBar::new(items.len() as u64).with_style(style).with_message(verb);
    let results = batch::run(items, |item| {
        let result = work(item);
        bar.inc(1);
        result
    });
    bar.finish_and_clear();
    results
}

/// With control characters and changes of text direction spelled out.
fn printable(text: impl Display) -> String {
    let acts = |c: char| c.is_control() || matches!(c, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}');
    let mut shown = String::new();
    text.to_string().chars().for_each(|c| if acts(c) { shown.extend(c.escape_default()) } else { shown.push(c) });
    shown
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_cannot_act_on_the_terminal() {
        assert_eq!(printable("a\x1b[2J\né\u{202E}"), "a\\u{1b}[2J\\né\\u{202e}");
    }

    #[test]
    fn numbers_line_up_on_the_right() {
        let rows = [["a", "7"], ["long", "1000"]].map(|row| row.map(String::from));
        assert_eq!(table(["ID", "N"], rows), ["ID       N", "a        7", "long  1000"]);
    }
}
