//! An output file that a killed run can continue.
//!
//! The file is its own record: answers are appended in order, and each starts with the id and a stamp
//! of its request. Nothing in it is changed until all of it is known to belong to the input.

use std::fs::{File, TryLockError};
use std::io::{self, BufRead, BufReader};
use std::path::Path;

use serde::de::IgnoredAny;

use super::line::Answerer;
use super::rows::Rows;
use crate::failure::{Failure, Result};

/// Opens the output for appending, passes over the rows of `input` that it answers, and counts them.
pub fn open(path: &Path, resume: bool, input: &mut Rows, answerer: &Answerer) -> Result<(File, u64)> {
    let name = path.display();
    let failed = |error: io::Error| Failure::system(error).within(&name);
    let file = File::options().read(resume).append(true).create(true).open(path);
    let file = file.map_err(|error| Failure::invalid(format!("cannot open {name}: {error}")))?;
    if !file.metadata().map_err(failed)?.is_file() {
        return if resume {
            Err(Failure::invalid(format!("{name} is not a file, so it cannot be resumed")))
        } else {
            Ok((file, 0))
        };
    }
    // Some network file systems have no locks, which is no reason to refuse the work.
    if let Err(TryLockError::WouldBlock) = file.try_lock() {
        return Err(Failure::system(format!("another run is writing {name}")));
    }
    if file.metadata().map_err(failed)?.len() == 0 {
        return Ok((file, 0));
    }
    if !resume {
        return Err(Failure::invalid(format!(
            "{name} is not empty: add --resume to continue it, or remove it"
        )));
    }

    let (mut reader, mut answer) = (BufReader::new(&file), Vec::new());
    let (mut done, mut kept) = (0, 0);
    loop {
        answer.clear();
        reader.read_until(b'\n', &mut answer).map_err(failed)?;
        if answer.is_empty() {
            break;
        }
        let foreign = |cause| {
            Failure::invalid(format!("{name} does not belong to this input: its line {} {cause}", done + 1))
        };
        let head =
            input.peek()?.map(|row| answerer.expected_head(row)).ok_or_else(|| foreign("has no request"))?;
        let is_whole = answer.ends_with(b"\n");
        // A crash of the machine can leave zeros where the data had not yet reached the disk.
        let written = answer.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
        if answer[..written].iter().zip(head.as_bytes()).any(|(a, b)| a != b) {
            return Err(foreign("answers another request, or was not written with --output"));
        }
        if !is_whole {
            break;
        }
        if serde_json::from_slice::<IgnoredAny>(&answer).is_err() {
            return Err(foreign("is damaged"));
        }
        input.next()?;
        (done, kept) = (done + 1, kept + answer.len() as u64);
    }
    file.set_len(kept).map_err(failed)?;
    Ok((file, done))
}
