//! Results that are computed on demand and shared between threads.
//!
//! No lock is held while computing, so a cancelled call leaves nothing half done, and one thread
//! never waits for another's long call. Two threads may compute the same value.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use crate::error::Result;

#[inline]
pub(crate) fn get_or_try<T>(cell: &OnceLock<T>, compute: impl FnOnce() -> Result<T>) -> Result<&T> {
    if let Some(value) = cell.get() {
        return Ok(value);
    }
    let value = compute()?;
    Ok(cell.get_or_init(|| value))
}

/// The most precise approximation so far of one p-adic object.
#[derive(Debug)]
pub(crate) struct Approximation<T>(Mutex<Option<(i64, Arc<T>)>>);

impl<T> Default for Approximation<T> {
    fn default() -> Self {
        Self(Mutex::new(None))
    }
}

impl<T> Approximation<T> {
    /// The stored value, if it has that many digits.
    pub fn get(&self, digits: i64) -> Option<Arc<T>> {
        let stored = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        stored.as_ref().filter(|(known, _)| *known >= digits).map(|(_, value)| value.clone())
    }

    /// Offers a value that has that many digits.
    pub fn put(&self, digits: i64, value: T) -> Arc<T> {
        let value = Arc::new(value);
        let mut stored = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if stored.as_ref().is_none_or(|(known, _)| *known < digits) {
            *stored = Some((digits, value.clone()));
        }
        value
    }

    pub fn get_or_try(&self, digits: i64, compute: impl FnOnce() -> Result<T>) -> Result<Arc<T>> {
        self.get(digits).map_or_else(|| Ok(self.put(digits, compute()?)), Ok)
    }
}

/// Values by a number, of which only so many are kept.
pub(crate) struct Table<T>(Mutex<HashMap<i64, T>>);

impl<T> Default for Table<T> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<T: Clone> Table<T> {
    const KEPT: usize = 256;

    pub fn get(&self, key: i64) -> Option<T> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).get(&key).cloned()
    }

    /// Stores a value, and returns it.
    pub fn put(&self, key: i64, value: T) -> T {
        let mut values = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if values.len() == Self::KEPT {
            values.clear();
        }
        values.insert(key, value.clone());
        value
    }
}
