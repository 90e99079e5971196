//! Times each optimal AIFV solver on the weights 1/t, and again on half as many symbols to show how the time grows.

use std::time::Instant;

use bitgrove::{AifvKind, Source, aifv_of_kind};

/// The best time of three runs, or `None` if the solver refuses the source.
fn milliseconds(kind: AifvKind, symbols: u64) -> Option<f64> {
    let source = Source::from_counts((1..=symbols).map(|rank| (rank.to_string(), 1_000_000_000 / rank))).ok()?;
    let time = |_| {
        let start = Instant::now();
        std::hint::black_box(aifv_of_kind(&source, kind)).ok().map(|_| 1e3 * start.elapsed().as_secs_f64())
    };
    (0..3).filter_map(time).reduce(f64::min)
}

/// The most memory that the process has held so far. Only Linux reports it.
fn peak_memory() -> Option<String> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    Some(status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().to_owned())
}

fn main() {
    let cases = [
        ("AIFV", AifvKind::with_trees(2), 256),
        ("AIFV", AifvKind::with_trees(2), 512),
        ("AIFV-3", AifvKind::with_trees(3), 32),
        ("AIFV-4", AifvKind::with_trees(4), 32),
        ("AIFV-5", AifvKind::with_trees(5), 24),
        ("3-ary", AifvKind::with_radix(3), 96),
        ("5-ary", AifvKind::with_radix(5), 96),
    ];
    for (name, kind, symbols) in cases {
        let [half, whole] =
            [symbols / 2, symbols].map(|symbols| kind.and_then(|kind| milliseconds(kind, symbols)).unwrap_or(f64::NAN));
        println!(
            "{name:7} n = {symbols:3}: {whole:7.1} ms, {:5.1} × half of n; peak {}",
            whole / half,
            peak_memory().unwrap_or_default()
        );
    }
}
