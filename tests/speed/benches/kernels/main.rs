//! Times each kernel on the input that suits it, most of it a megabyte long.
//!
//! `cargo bench -p arden-speed --features peers --bench kernels -- [--foreign] [NAME…]`

mod foreign;
mod inputs;
mod workloads;

use std::process::ExitCode;
use std::{env, io, thread};

use arden_speed::{Timings, Workload, best_peer, cell};

const ROUNDS: usize = 30;

fn main() -> ExitCode {
    // Logos recurses wherever the optimiser does not turn a tail call into a jump.
    let bench = thread::Builder::new().stack_size(1 << 30).spawn(run);
    match bench.and_then(|thread| thread.join().expect("the benchmark panicked")) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run() -> io::Result<()> {
    let (flags, names): (Vec<_>, Vec<_>) =
        env::args().skip(1).partition(|arg| arg.starts_with('-'));
    if let Some(flag) = flags.iter().find(|&flag| flag != "--bench" && flag != "--foreign") {
        return Err(io::Error::other(format!(
            "unknown flag `{flag}`: the only one is `--foreign`"
        )));
    }
    let mut workloads = workloads::all();
    workloads.retain(|it| names.is_empty() || names.iter().any(|name| it.name.contains(name)));
    if workloads.is_empty() {
        return Err(io::Error::other("no workload has such a name"));
    }

    let with_foreign = flags.iter().any(|flag| flag == "--foreign");
    let foreign = |workload: &_| if with_foreign { foreign::of(workload) } else { Ok(Vec::new()) };
    let results = arden_speed::time(&workloads, ROUNDS, foreign)?;
    println!("Long input is in GB/s, and short strings are in ns each.");
    println!("A ratio is against the fastest Rust peer.\n");
    let peers = ["arden", "regex", "dense", "logos", "re2c", "Hyperscan", "read"];
    table(&workloads, &results, &peers, &["arden"]);
    let ours = ["bytes", "check", "prefix", "stream", "AVX2", "SSSE3", "portable"];
    table(&workloads, &results, &ours, &["AVX2", "portable"]);
    Ok(())
}

/// A column of speeds for each of `engines`, and one of ratios for each of `compared`.
fn table(workloads: &[Workload], results: &[Timings], engines: &[&str], compared: &[&str]) {
    let ratios = compared.iter().map(|name| format!("{name} ratio"));
    let heads: Vec<_> = engines.iter().map(ToString::to_string).chain(ratios).collect();
    println!("| work | states | {} |", heads.join(" | "));
    println!("|---|{}", "--:|".repeat(heads.len() + 1));
    for (workload, timings) in workloads.iter().zip(results) {
        let nanos = |name: &str| Some(timings.get(name)?.as_nanos() as f64);
        let speed = |name: &&str| match workload.inputs()[..] {
            [long] => Some(long.len() as f64 / nanos(name)?),
            ref short => Some(nanos(name)? / short.len() as f64),
        };
        let ratios =
            compared.iter().map(|name| Some(best_peer(timings).as_nanos() as f64 / nanos(name)?));
        let cells: Vec<_> = engines.iter().map(speed).chain(ratios).map(cell).collect();
        println!("| {} | {} | {} |", workload.name, workload.arden.states, cells.join(" | "));
    }
    println!();
}
