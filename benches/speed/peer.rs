//! One call of PARI that may not finish, timed in a gp of its own.

use crate::common::gp;
use crate::timing::{duration, gp_prelude, rounded};

/// PARI's time for a call.
#[derive(Clone, Copy)]
pub struct Peer {
    pub seconds: f64,
    /// Whether it was stopped, or filled its stack, so that the time is only a lower bound.
    pub is_cut: bool,
}

/// The seconds that PARI gets beside our time: enough to show a clear lead, and few if we are slow too.
pub fn patience(ours: f64) -> f64 {
    (100.0 * ours).clamp(0.05, 0.5).max(3.0 * ours)
}

impl Peer {
    /// Times `call` after the statements of `setup`, for up to `limit` seconds. If it finishes, its result `r`
    /// must pass `check`.
    pub fn time(setup: &str, call: &str, check: &str, limit: f64) -> Self {
        Self::time_in(&gp::program(), setup, call, check, limit)
    }

    /// The same in the gp with this name.
    pub fn time_in(program: &str, setup: &str, call: &str, check: &str, limit: f64) -> Self {
        // gp's `alarm` counts whole seconds. It installs the handler, and `ualarm` then brings it forward.
        let sooner = if limit < 1.0 { format!("ualarm({:.0}, 0);", limit * 1e6) } else { String::new() };
        let answer = gp::run_in(
            program,
            &format!(
                "{}\ninstall(ualarm, \"vLL\", , \"libc.so.6\");\n{setup};
            start = cpu_clock(); r = iferr(alarm({}); {sooner} r = {call}; alarm(0); r, E, alarm(0); E); \
            t = (cpu_clock() - start) / 1e6;
            if (type(r) != \"t_ERROR\" && t < 0.03, t = seconds(() -> {call}));
            print(if (type(r) == \"t_ERROR\", errname(r), {check})); printf(\"%.9f\\n\", t);",
                gp_prelude(),
                limit.ceil(),
            ),
        );
        let is_cut = matches!(&answer[0][..], "e_ALARM" | "e_STACK");
        assert!(is_cut || answer[0] == "1", "PARI gives {} for {check:.200} after {setup:.200}", answer[0]);
        Self { seconds: answer[1].parse().unwrap(), is_cut }
    }

    pub fn duration(self) -> String {
        format!("{}{}", if self.is_cut { "stopped at " } else { "" }, duration(self.seconds))
    }

    pub fn ratio(self, ours: f64) -> String {
        format!("{}{}", if self.is_cut { "over " } else { "" }, rounded(self.seconds / ours))
    }
}
