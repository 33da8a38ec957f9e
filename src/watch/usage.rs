//! What Linux says of the memory in use. FLINT and GMP keep no count, and GMP's allocator is the host's.
//! On other systems there is no answer.

use std::fs::read_to_string;

/// No page is smaller.
const PAGE_BYTES: u64 = 4096;

/// The bytes of fresh memory that this thread has touched since it began, or fewer.
pub(super) fn touched_by_thread() -> Option<u64> {
    // The count of minor page faults is the eighth number after the thread's name, which is in brackets.
    let record = read_to_string("/proc/thread-self/stat").ok()?;
    Some(record.rsplit(')').next()?.split_whitespace().nth(7)?.parse::<u64>().ok()? * PAGE_BYTES)
}

/// The bytes that the process holds in memory without those that belong to files, or fewer.
pub(super) fn resident_in_process() -> Option<u64> {
    let record = read_to_string("/proc/self/statm").ok()?;
    let mut pages = record.split(' ').skip(1).map(|count| count.parse::<u64>().ok());
    Some(pages.next()??.saturating_sub(pages.next()??) * PAGE_BYTES)
}
