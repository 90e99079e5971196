//! A progress bar on standard error, which is drawn only on a terminal.

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

const STEPS: f64 = 1000.0;

/// The bar is erased when this is dropped.
pub struct TerminalProgress {
    bar: ProgressBar,
    /// The position that was last drawn, from 0 to `STEPS`. Most calls do not change it.
    shown: u64,
}

impl TerminalProgress {
    pub fn new(label: &str) -> Self {
        let style = ProgressStyle::with_template("{msg} {wide_bar} {percent:>3}%, {eta} left");
        let bar = ProgressBar::new(STEPS as u64)
            .with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()))
            .with_message(label.to_owned())
            .with_finish(ProgressFinish::AndClear);
        Self { bar, shown: 0 }
    }

    /// `done` is the share of the work that is finished, from 0 to 1.
    pub fn show(&mut self, done: f64) {
        let position = (done * STEPS) as u64;
        if position != self.shown {
            self.shown = position;
            self.bar.set_position(position);
        }
    }
}
