//! Prints the results as Markdown tables.

use crate::engines::Timings;
use crate::workloads::Workload;

const RUST_PEERS: [&str; 3] = ["regex", "dense", "logos"];

pub(crate) fn print(results: &[(&Workload, Timings)]) {
    println!("Long input is in GB/s, and short strings are in ns each.");
    println!("A ratio is against the fastest Rust peer.\n");
    let peers = ["arden", "regex", "dense", "logos", "re2c", "Hyperscan", "read"];
    table(results, &peers, &["arden"]);
    let ours = ["bytes", "check", "prefix", "stream", "AVX2", "SSSE3", "portable"];
    table(results, &ours, &["AVX2", "portable"]);
}

/// A column of speeds for each of `engines`, and one of ratios for each of `compared`.
fn table(results: &[(&Workload, Timings)], engines: &[&str], compared: &[&str]) {
    let ratios = compared.iter().map(|name| format!("{name} ratio"));
    let heads: Vec<_> = engines.iter().map(ToString::to_string).chain(ratios).collect();
    println!("| work | states | {} |", heads.join(" | "));
    println!("|---|{}", "--:|".repeat(heads.len() + 1));
    for (workload, timings) in results {
        let nanos = |name: &str| Some(timings.get(name)?.as_nanos() as f64);
        let speed = |name: &&str| match workload.inputs()[..] {
            [long] => Some(long.len() as f64 / nanos(name)?),
            ref short => Some(nanos(name)? / short.len() as f64),
        };
        let best = RUST_PEERS.into_iter().filter_map(nanos).fold(f64::MAX, f64::min);
        let ratios = compared.iter().map(|name| Some(best / nanos(name)?));
        let cells: Vec<_> = engines.iter().map(speed).chain(ratios).map(cell).collect();
        println!(
            "| {} | {} | {} |",
            workload.name,
            workload.arden.tables.state_count(),
            cells.join(" | ")
        );
    }
    println!();
}

fn cell(value: Option<f64>) -> String {
    match value {
        Some(value @ ..3.0) => format!("{value:.2}"),
        Some(value @ ..30.0) => format!("{value:.1}"),
        Some(value) => format!("{value:.0}"),
        None => "–".into(),
    }
}
