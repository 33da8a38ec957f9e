//! One way of timing, for the library and for gp: the best mean of a few batches of calls.

use std::hint::black_box;
use std::time::Instant;

/// A batch repeats a call until it has lasted this many seconds.
const BATCH: f64 = 0.0004;
/// Batches are run until there are this many, or they have lasted `ENOUGH` seconds.
const BATCHES: usize = 3;
const ENOUGH: f64 = 3.0;

/// Where PARI takes longer than this, the library must not be slower.
pub const NOTICEABLE: f64 = 20e-6;

/// The seconds that `work` takes.
pub fn seconds<T>(mut work: impl FnMut() -> T) -> f64 {
    let (begun, mut best) = (Instant::now(), f64::INFINITY);
    for _ in 0..BATCHES {
        let (start, mut calls) = (Instant::now(), 0.0);
        while calls == 0.0 || start.elapsed().as_secs_f64() < BATCH {
            black_box(work());
            calls += 1.0;
        }
        best = best.min(start.elapsed().as_secs_f64() / calls);
        if begun.elapsed().as_secs_f64() > ENOUGH {
            break;
        }
    }
    best
}

/// Defines the same in gp: `seconds(work)`. Its clock is read once a batch, since that is slow there.
pub fn gp_prelude() -> String {
    format!(
        "install(ZpX_primedec, GG);
        install(clock, \"l\", cpu_clock, \"libc.so.6\");
        batch(work, calls) = my(start = cpu_clock()); for (i = 1, calls, work()); (cpu_clock() - start) / calls / 1e6;
        seconds(work) = my(t = batch(work, 1)); if (t > {ENOUGH} / 3, t, \
            vecmin(vector({BATCHES}, i, batch(work, ceil({BATCH} / max(t, 2e-6))))));
        shape(D) = vecsort(vector(#D[, 1], i, [D[i, 2], D[i, 1]]));"
    )
}

pub fn geometric_mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    (values.map(f64::ln).sum::<f64>() / count).exp()
}

/// Three significant digits.
pub fn rounded(value: f64) -> String {
    format!("{value:.*}", (2 - value.log10().floor() as i32).clamp(0, 4) as usize)
}

pub fn duration(seconds: f64) -> String {
    match seconds {
        ..1e-3 => format!("{} µs", rounded(seconds * 1e6)),
        ..1.0 => format!("{} ms", rounded(seconds * 1e3)),
        _ => format!("{} s", rounded(seconds)),
    }
}
