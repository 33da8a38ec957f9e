//! Options that cancel a call at a chosen point.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use montes::Options;

/// Options that cancel at the checkpoint with this number, and the count of checkpoints.
pub fn cancelling_at(last: u64) -> (Options, Arc<AtomicU64>) {
    let count = Arc::new(AtomicU64::new(0));
    let seen = Arc::clone(&count);
    let options = Options::default().with_callback(move |_| {
        if seen.fetch_add(1, Relaxed) == last { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    (options, count)
}
