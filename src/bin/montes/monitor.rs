//! A thread beside the work, which shows progress on a terminal and enforces the time limit.

use std::io::{self, IsTerminal, Write};
use std::ops::ControlFlow;
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use montes::Options;

use crate::failure::{Failure, Result};

/// Work that ends sooner than this shows no progress.
const PATIENCE: Duration = Duration::from_millis(400);
const TICK: Duration = Duration::from_millis(80);
/// Work that lasts this long is worth a faster build, if there could be one.
const LONG: Duration = Duration::from_secs(5);
const ADVICE: &str = "montes: this build lacks fft_small, which would speed up large inputs on this processor. \
    To get it, install again with CFLAGS=\"-O3 -fPIC -march=x86-64-v3\" in the environment.";

/// The stage of the work, its units that are done, and their total or 0.
type Stage = Arc<Mutex<Option<(&'static str, u64, u64)>>>;

/// Dropping it clears the display and lifts the time limit.
pub struct Monitor {
    /// `None` if nothing is shown.
    stage: Option<Stage>,
    thread: Option<(Sender<()>, JoinHandle<()>)>,
    started: Instant,
    timeout: Option<Duration>,
}

impl Monitor {
    /// The time limit ends the process, so it also holds inside one long call and while input is awaited.
    pub fn start(timeout: Option<Duration>, may_show: bool) -> Result<Self> {
        Self::since(Instant::now(), timeout, may_show)
    }

    /// Clears the display for good, and keeps the time limit.
    pub fn hide(&mut self) -> Result<()> {
        Self::since(self.started, self.timeout, false).map(|hidden| *self = hidden)
    }

    fn since(started: Instant, timeout: Option<Duration>, may_show: bool) -> Result<Self> {
        let stage = (may_show && io::stderr().is_terminal()).then(Stage::default);
        if stage.is_none() && timeout.is_none() {
            return Ok(Self { stage, thread: None, started, timeout });
        }
        let (stop, stopped) = channel();
        let shared = stage.clone();
        let watch = move || {
            let (mut bar, mut advice) = (None, cfg!(flint_could_be_faster).then_some(ADVICE));
            let wait = || timeout.map_or(TICK, |limit| limit.saturating_sub(started.elapsed()).min(TICK));
            while stopped.recv_timeout(wait()) == Err(RecvTimeoutError::Timeout) {
                if let Some(limit) = timeout.filter(|&limit| started.elapsed() >= limit) {
                    drop(bar);
                    Failure::timeout(limit).exit();
                }
                let now =
                    shared.as_ref().and_then(|stage| *stage.lock().unwrap_or_else(PoisonError::into_inner));
                if let Some(now) = now.filter(|_| started.elapsed() >= PATIENCE) {
                    let bar =
                        bar.get_or_insert_with(|| ProgressBar::new_spinner().with_elapsed(started.elapsed()));
                    if let Some(advice) = advice.take_if(|_| started.elapsed() >= LONG) {
                        bar.suspend(|| drop(writeln!(io::stderr(), "{advice}")));
                    }
                    draw(bar, now);
                }
            }
        };
        let thread = thread::Builder::new().spawn(watch).map_err(Failure::system)?;
        Ok(Self { stage, thread: Some((stop, thread)), started, timeout })
    }

    /// Makes calls with these options report here.
    pub fn observe(&self, options: Options) -> Options {
        let Some(stage) = self.stage.clone() else { return options };
        options.with_callback(move |progress| {
            set(&stage, (progress.stage, progress.done, progress.total));
            ControlFlow::Continue(())
        })
    }

    pub fn count(&self, what: &'static str, done: u64) {
        if let Some(stage) = &self.stage {
            set(stage, (what, done, 0));
        }
    }
}

impl Drop for Monitor {
    fn drop(&mut self) {
        if let Some((stop, thread)) = self.thread.take() {
            drop(stop);
            // A display that broke has no bearing on the answer.
            let _ = thread.join();
        }
    }
}

fn set(stage: &Stage, now: (&'static str, u64, u64)) {
    *stage.lock().unwrap_or_else(PoisonError::into_inner) = Some(now);
}

/// A bar clears itself when it is dropped.
fn draw(bar: &ProgressBar, (stage, done, total): (&'static str, u64, u64)) {
    let template = match (done, total) {
        (0, 0) => "{spinner} {msg} [{elapsed}]",
        (_, 0) => "{spinner} {msg} {human_pos} [{elapsed}]",
        _ => "{spinner} {msg} {bar:30} {pos}/{len} [{elapsed}]",
    };
    bar.set_style(
        ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_spinner()),
    );
    bar.update(|state| {
        state.set_len(total);
        state.set_pos(done);
    });
    bar.set_message(stage);
}
