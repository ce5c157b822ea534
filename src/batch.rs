//! The one runner for work on many things: parallel, in order, and never stopped by one of them.

use std::panic::{AssertUnwindSafe, catch_unwind};

use rayon::prelude::*;

use crate::error::{Error, ErrorKind, Result};

/// The outcome of `work` on each item, in the items' order whatever the number of threads.
pub(crate) fn run<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> Result<R> + Sync) -> Vec<Result<R>> {
    // Starting the threads would take longer than one small model does.
    if items.len() < 2 {
        return items.iter().map(|item| isolated(|| work(item))).collect();
    }
    items.par_iter().with_max_len(1).map(|item| isolated(|| work(item))).collect()
}

/// Runs `work`, turning a panic (which is always a bug of ours) into an error.
pub(crate) fn isolated<R>(work: impl FnOnce() -> Result<R>) -> Result<R> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str).or(panic.downcast_ref::<&str>().copied());
        Err(Error::new(ErrorKind::Internal, text.unwrap_or("an unknown fault")))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn one_panic_costs_one_item() {
        let results = run(&[1, 0, 3], |&n| if n == 0 { panic!("zero") } else { Ok(6 / n) });
        let results: Vec<_> = results.into_iter().map(|result| result.map_err(|error| error.kind())).collect();
        assert_eq!(results, [Ok(6), Err(ErrorKind::Internal), Ok(2)]);
    }
}
