//! How long a caller who wants to cancel can be kept waiting.

use std::backtrace::Backtrace;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex};
use std::time::Instant;

use montes::{ErrorKind, Options, Result};

/// A longer wait than this many seconds is shown, with the place that ended it if `RUST_BACKTRACE` is 1.
const SUSPECT: f64 = 0.5;

/// The calls of one row of the table.
#[derive(Default)]
pub struct Stopwatch {
    pub calls: u32,
    pub cancelled: u32,
    pub seconds: f64,
    /// The longest time with no run of the callback, from the start of a call to its return.
    pub longest_gap: f64,
    /// The longest time from cancelling to the return.
    pub longest_return: f64,
}

impl Stopwatch {
    /// The result of a call, unless it lasts `patience` seconds and is cancelled.
    pub fn call<T>(&mut self, patience: f64, work: impl FnOnce(&Options) -> Result<T>) -> Option<T> {
        let start = Instant::now();
        let state = Arc::new(Mutex::new((start, 0.0f64)));
        let shared = state.clone();
        let options = Options::default().with_callback(move |progress| {
            let (last, longest) = &mut *shared.lock().unwrap();
            let gap = last.elapsed().as_secs_f64();
            if gap > SUSPECT {
                eprintln!("waited {gap:.2} s while {}\n{}", progress.stage, Backtrace::capture());
            }
            (*last, *longest) = (Instant::now(), longest.max(gap));
            if (*last - start).as_secs_f64() < patience {
                ControlFlow::Continue(())
            } else {
                ControlFlow::Break(())
            }
        });
        let result = work(&options);
        let (last, longest) = *state.lock().unwrap();
        let tail = last.elapsed().as_secs_f64();
        self.calls += 1;
        self.seconds += start.elapsed().as_secs_f64();
        self.longest_gap = self.longest_gap.max(longest);
        eprintln!(
            "call {}: {:.2} s, gap {longest:.2} s, then {tail:.2} s",
            self.calls,
            start.elapsed().as_secs_f64()
        );
        match result {
            Err(error) if error.kind() == ErrorKind::Cancelled => {
                self.cancelled += 1;
                self.longest_return = self.longest_return.max(tail);
                None
            }
            result => {
                self.longest_gap = self.longest_gap.max(tail);
                result.inspect_err(|error| eprintln!("{:.200}", error.to_string())).ok()
            }
        }
    }
}
