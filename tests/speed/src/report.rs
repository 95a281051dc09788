//! The numbers in the reports.

use std::time::Duration;

use crate::Timings;

/// The time of the fastest Rust peer.
#[must_use]
pub fn best_peer(timings: &Timings) -> Duration {
    let peers = ["regex", "dense", "logos"].into_iter().filter_map(|name| timings.get(name));
    *peers.min().expect("the dense DFA runs every workload")
}

/// A figure with two or three digits, or a dash for none.
#[must_use]
pub fn cell(value: Option<f64>) -> String {
    match value {
        Some(value @ ..3.0) => format!("{value:.2}"),
        Some(value @ ..30.0) => format!("{value:.1}"),
        Some(value) => format!("{value:.0}"),
        None => "–".into(),
    }
}
