//! Putting off the signals that end the process, for as long as there is a temporary file to remove.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::{fs, io};

use signal_hook::consts::signal;
use signal_hook::{flag, low_level};

#[cfg(unix)]
const ENDING: &[c_int] =
    &[signal::SIGINT, signal::SIGTERM, signal::SIGHUP, signal::SIGQUIT, signal::SIGXCPU, signal::SIGXFSZ];
#[cfg(not(unix))]
const ENDING: &[c_int] = &[signal::SIGINT, signal::SIGTERM];

/// When it is dropped, a signal that came meanwhile ends the process, so that a shell sees the usual status.
pub struct Deferred {
    /// The signal's number, or 0.
    caught: Arc<AtomicUsize>,
    is_over: Arc<AtomicBool>,
}

impl Deferred {
    pub fn start() -> io::Result<Self> {
        let deferred = Self { caught: Arc::default(), is_over: Arc::default() };
        let ignored = ignored_signals();
        for &signal in ENDING.iter().filter(|&&signal| ignored & (1 << (signal - 1)) == 0) {
            // A handler cannot be taken away again, so it is told when to act as if it were not there.
            flag::register_conditional_default(signal, Arc::clone(&deferred.is_over))?;
            flag::register_usize(signal, Arc::clone(&deferred.caught), signal as usize)?;
        }
        Ok(deferred)
    }

    /// Fails once a signal has come.
    pub fn check(&self) -> io::Result<()> {
        if self.caught.load(Ordering::SeqCst) == 0 { Ok(()) } else { Err(io::ErrorKind::Interrupted.into()) }
    }
}

impl Drop for Deferred {
    fn drop(&mut self) {
        self.is_over.store(true, Ordering::SeqCst);
        let caught = self.caught.load(Ordering::SeqCst);
        if caught != 0 {
            let _ = low_level::emulate_default_handler(caught as c_int);
        }
    }
}

/// A bit for each signal that the parent, such as `nohup`, said to ignore. Only Linux tells this to safe code.
fn ignored_signals() -> u128 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()).unwrap_or(0)
}
