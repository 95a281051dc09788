//! Times arden's matcher beside its peers. The method and the results are in docs/speed.md.
//!
//! `cargo bench -p arden-tests --features peers --bench speed -- [--foreign] [NAME…]`

mod engines;
mod foreign;
mod inputs;
mod report;
mod workloads;

use std::process::ExitCode;
use std::time::Duration;
use std::{env, io, thread};

use self::engines::{Engine, Timings};
use self::workloads::Workload;

/// Each round gives every engine a turn at every workload, so that a busy spell slows them all
/// alike. The best turn counts.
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

    let mut contests = Vec::new();
    for workload in &workloads {
        eprintln!("preparing {}", workload.name);
        let mut engines = engines::of(workload);
        if flags.iter().any(|flag| flag == "--foreign") {
            engines.extend(foreign::of(workload)?);
        }
        assert_agreement(workload, &mut engines);
        engines.push(engines::plain_read());
        contests.push(engines);
    }

    let mut results: Vec<_> = workloads.iter().map(|workload| (workload, Timings::new())).collect();
    for round in 1..=ROUNDS {
        eprintln!("round {round} of {ROUNDS}");
        for ((workload, timings), engines) in results.iter_mut().zip(&mut contests) {
            let inputs = workload.inputs();
            for engine in engines {
                let best = timings.entry(engine.name).or_insert(Duration::MAX);
                *best = (engine.run)(&inputs).time.min(*best);
            }
        }
    }
    report::print(&results);
    Ok(())
}

fn assert_agreement(workload: &Workload, engines: &mut [Engine]) {
    let inputs = workload.inputs();
    let damaged = inputs::near_misses(inputs[0]);
    let all = [inputs, damaged.iter().map(String::as_str).collect()].concat();
    let verdicts: Vec<_> = engines.iter_mut().map(|it| (it.name, (it.run)(&all).digest)).collect();
    let agree = verdicts.iter().all(|&(_, digest)| digest == verdicts[0].1);
    assert!(agree, "the engines disagree on {}: {verdicts:?}", workload.name);
}
