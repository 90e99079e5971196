//! Delays the signals that end the process, for as long as there is a temporary file to remove.

use std::ffi::c_int;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::{fs, io};

use signal_hook::consts::signal;
use signal_hook::{flag, low_level};

#[cfg(unix)]
const TERMINATING_SIGNALS: &[c_int] =
    &[signal::SIGINT, signal::SIGTERM, signal::SIGHUP, signal::SIGQUIT, signal::SIGXCPU, signal::SIGXFSZ];
#[cfg(not(unix))]
const TERMINATING_SIGNALS: &[c_int] = &[signal::SIGINT, signal::SIGTERM];

/// While this guard lives, a signal is only recorded. When it is dropped, that signal ends the process, so that a
/// shell sees the usual status.
pub struct DeferredSignals {
    /// The number of the signal that came, or 0 if none has.
    caught: Arc<AtomicUsize>,
    /// Set when the guard is dropped. From then on, a signal has its default effect at once.
    is_dropped: Arc<AtomicBool>,
}

impl DeferredSignals {
    pub fn start() -> io::Result<Self> {
        let deferred = Self { caught: Arc::default(), is_dropped: Arc::default() };
        let ignored = ignored_signals();
        for &signal in TERMINATING_SIGNALS.iter().filter(|&&signal| ignored & (1 << (signal - 1)) == 0) {
            // A handler cannot be removed again, so this one falls back to the default action once the flag is set.
            flag::register_conditional_default(signal, Arc::clone(&deferred.is_dropped))?;
            flag::register_usize(signal, Arc::clone(&deferred.caught), signal as usize)?;
        }
        Ok(deferred)
    }

    /// Fails once a signal has come.
    pub fn check(&self) -> io::Result<()> {
        if self.caught.load(Ordering::SeqCst) == 0 { Ok(()) } else { Err(io::ErrorKind::Interrupted.into()) }
    }
}

impl Drop for DeferredSignals {
    fn drop(&mut self) {
        self.is_dropped.store(true, Ordering::SeqCst);
        let caught = self.caught.load(Ordering::SeqCst);
        if caught != 0 {
            // This fails only for an unknown signal, and all of ours are known.
            let _ = low_level::emulate_default_handler(caught as c_int);
        }
    }
}

/// A mask in which bit n − 1 is set if the parent process, such as `nohup`, said to ignore signal n. Only Linux lets
/// safe code find this out, so elsewhere the mask is 0.
fn ignored_signals() -> u128 {
    let status = fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok()).unwrap_or(0)
}
