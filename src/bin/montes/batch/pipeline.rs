//! Lines answered in parallel and written in order, in bounded memory.
//!
//! Each worker reads a line, answers it, and writes whatever has become next in order. So no answer
//! waits for later input, and no thread exists only to pass lines on.

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use super::rows::Rows;
use super::template::Row;
use crate::failure::{Failure, Result};

/// Workers pause when the answers that wait behind a slow line hold this many bytes.
const MOST_WAITING: usize = 8 << 20;
/// What the main thread usually has. GMP puts temporaries on the stack.
const STACK: usize = 8 << 20;
const MOST_WORKERS: usize = 1024;

/// Gives the output for a line, and may use this many threads for it.
type Answer<'a> = &'a (dyn Fn(Row, usize) -> String + Sync);

struct Reader<'a> {
    /// `None` after the end, which a terminal reports only once.
    rows: Option<Rows<'a>>,
    lines: u64,
    outcome: Result<()>,
}

struct Writer {
    out: Box<dyn Write + Send>,
    written: u64,
    waiting: BTreeMap<u64, String>,
    waiting_bytes: usize,
}

struct Pipeline<'a, 'r> {
    reader: Mutex<Reader<'r>>,
    writer: Mutex<Writer>,
    has_room: Condvar,
    idle: AtomicUsize,
    answer: Answer<'a>,
    count: &'a (dyn Fn(u64) + Sync),
}

/// Answers every one of the `rows` on `threads` threads, and tells `count` how many are written.
pub fn run(
    rows: Rows,
    out: Box<dyn Write + Send>,
    threads: usize,
    answer: Answer,
    count: &(dyn Fn(u64) + Sync),
) -> Result<()> {
    let workers = match threads {
        0 => thread::available_parallelism().map_or(1, usize::from),
        count => count.min(MOST_WORKERS),
    };
    let pipeline = Pipeline {
        reader: Mutex::new(Reader { rows: Some(rows), lines: 0, outcome: Ok(()) }),
        writer: Mutex::new(Writer { out, written: 0, waiting: BTreeMap::new(), waiting_bytes: 0 }),
        has_room: Condvar::new(),
        idle: AtomicUsize::new(workers),
        answer,
        count,
    };
    count(0);
    thread::scope(|scope| {
        for _ in 1..workers {
            if thread::Builder::new().stack_size(STACK).spawn_scoped(scope, || pipeline.work()).is_err() {
                pipeline.idle.fetch_sub(1, Relaxed);
            }
        }
        pipeline.work();
    });
    pipeline.reader.into_inner().unwrap_or_else(PoisonError::into_inner).outcome
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Pipeline<'_, '_> {
    fn work(&self) {
        while let Some((number, line)) = self.read() {
            // A large line may use the cores that no other line is using.
            let answer = (self.answer)(line, self.idle.fetch_sub(1, Relaxed));
            self.idle.fetch_add(1, Relaxed);
            self.write(number, answer);
        }
    }

    fn read(&self) -> Option<(u64, Row)> {
        let mut reader = lock(&self.reader);
        match reader.rows.as_mut()?.next() {
            Ok(Some(line)) => {
                reader.lines += 1;
                Some((reader.lines - 1, line))
            }
            end => {
                (reader.rows, reader.outcome) = (None, end.map(drop));
                None
            }
        }
    }

    fn write(&self, number: u64, answer: String) {
        let mut guard = lock(&self.writer);
        let writer = &mut *guard;
        let was_full = writer.waiting_bytes > MOST_WAITING;
        writer.waiting_bytes += answer.len();
        writer.waiting.insert(number, answer);
        while let Some(answer) = writer.waiting.remove(&writer.written) {
            // Another worker may be blocked on the input for good, so a failure ends the process here.
            let sent = writer.out.write_all(answer.as_bytes()).and_then(|()| writer.out.flush());
            sent.unwrap_or_else(|error| Failure::output(error).exit());
            writer.waiting_bytes -= answer.len();
            writer.written += 1;
            (self.count)(writer.written);
        }
        if was_full {
            self.has_room.notify_all();
        }
        drop(self.has_room.wait_while(guard, |writer| writer.waiting_bytes > MOST_WAITING));
    }
}
