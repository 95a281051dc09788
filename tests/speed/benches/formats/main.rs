//! Times the formats that people validate, on strings of 10 to 200 bytes.
//!
//! `[PATTERNS=/path/to/file] cargo bench -p arden-speed --features peers --bench formats -- [TEXT…]`
//!
//! The file has one pattern on each line. With `TEXT`, only the patterns that contain it are timed.
//! `CHART=/path/to/file.svg` draws the ratios there.

mod chart;
mod strings;

use std::{env, fs, io};

use arden_speed::{Rule, Timings, Workload, best_peer, cell, generated};

const ROUNDS: usize = 12;

/// The engines whose ratios to the fastest peer are shown. `arden` uses the CPU's best instructions.
const COLUMNS: [&str; 5] = ["arden", "AVX2", "portable", "prefix", "stream"];

fn main() -> io::Result<()> {
    let wanted: Vec<_> = env::args().skip(1).filter(|arg| arg != "--bench").collect();
    let is_wanted =
        |pattern: &str| wanted.is_empty() || wanted.iter().any(|text| pattern.contains(text));
    let items = include!(concat!(env!("OUT_DIR"), "/formats.rs"));
    let workload = |(name, arden)| Workload {
        name,
        arden,
        rule: Rule::Pattern { whole: name, absent: None, logos: None },
        text: strings::of(name).join("\0"),
    };
    let workloads: Vec<_> =
        items.into_iter().filter(|(pattern, _)| is_wanted(pattern)).map(workload).collect();
    if workloads.is_empty() {
        return Err(io::Error::other("no pattern contains such a text"));
    }
    let results = arden_speed::time(&workloads, ROUNDS, |_| Ok(Vec::new()))?;

    println!(
        "Ratios to the faster of `regex` and the dense DFA. `check` is to `is_match`, on valid strings.\n"
    );
    println!("| pattern | states | bytes | peer, ns | {} | check |", COLUMNS.join(" | "));
    println!("|---|{}", "--:|".repeat(COLUMNS.len() + 4));
    let rows: Vec<_> = results.iter().map(ratios).collect();
    for ((workload, timings), row) in workloads.iter().zip(&results).zip(&rows) {
        let count = workload.inputs().len();
        let (name, states, bytes) =
            (workload.name.replace('|', r"\|"), workload.arden.states, workload.text.len() / count);
        let peer = cell(Some(best_peer(timings).as_nanos() as f64 / count as f64));
        println!("| `{name}` | {states} | {bytes} | {peer} | {} |", cells(row.iter().copied()));
    }
    let column = |index: usize| rows.iter().map(|row| row[index]).collect::<Option<Vec<_>>>();
    let columns = || (0..=COLUMNS.len()).map(column);
    let mean = |ratios: Vec<f64>| {
        (ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / ratios.len() as f64).exp()
    };
    let least = |ratios: Vec<f64>| ratios.into_iter().reduce(f64::min);
    println!("| **geometric mean** | | | | {} |", cells(columns().map(|ratios| ratios.map(mean))));
    println!("| **slowest** | | | | {} |", cells(columns().map(|ratios| ratios.and_then(least))));
    let named = workloads.iter().zip(&rows).map(|(workload, row)| (workload.name, &row[..]));
    env::var_os("CHART").map_or(Ok(()), |path| fs::write(path, chart::svg(named.collect())))
}

/// A ratio for each of [`COLUMNS`] that this CPU can run, and the one for `check`.
fn ratios(timings: &Timings) -> Vec<Option<f64>> {
    let to_peer =
        COLUMNS.map(|name| Some(best_peer(timings).div_duration_f64(*timings.get(name)?)));
    let check = timings["is_match, valid"].div_duration_f64(timings["check, valid"]);
    to_peer.into_iter().chain([Some(check)]).collect()
}

fn cells(ratios: impl Iterator<Item = Option<f64>>) -> String {
    ratios.map(cell).collect::<Vec<_>>().join(" | ")
}
