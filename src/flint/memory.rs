//! What the system says of the memory in use. FLINT and GMP keep no count, and GMP's allocator is the host's.

/// The bytes of fresh memory that this thread has touched since it began. Only Linux tells.
pub(crate) fn touched_by_thread() -> Option<u64> {
    #[cfg(target_os = "linux")]
    // SAFETY: the record is plain data, for which zeros are a value, and the system only writes to it.
    unsafe {
        let mut usage: libc::rusage = std::mem::zeroed();
        (libc::getrusage(libc::RUSAGE_THREAD, &mut usage) == 0).then(|| usage.ru_minflt as u64 * page_bytes())
    }
    #[cfg(not(target_os = "linux"))]
    None
}

/// The bytes that the process holds in memory, without those that belong to files.
pub(crate) fn resident_in_process() -> Option<u64> {
    let text = std::fs::read_to_string("/proc/self/statm").ok()?;
    let mut pages = text.split(' ').skip(1).map(|count| count.parse::<u64>().ok());
    Some(pages.next()??.saturating_sub(pages.next()??) * page_bytes())
}

fn page_bytes() -> u64 {
    // SAFETY: it only reads a constant of the system.
    unsafe { libc::sysconf(libc::_SC_PAGESIZE) }.max(0) as u64
}
