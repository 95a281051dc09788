//! What the two speed benchmarks share. The method and the results are in docs/speed.md.

#![cfg(feature = "peers")]

mod engines;
mod report;
mod workload;

use std::io;
use std::time::Duration;

use fastrand::Rng;

pub use self::engines::{Engine, PASSES, Timings, Turn};
pub use self::report::{best_peer, cell};
pub use self::workload::{Generated, Rule, Workload, needs_unicode};

/// Times every engine on every workload. `foreign` gives the engines that are not Rust crates.
///
/// Each round gives every engine a turn at every workload, so that a busy spell slows them all
/// alike. The best turn counts.
///
/// # Errors
///
/// If `foreign` fails.
pub fn time(
    workloads: &[Workload],
    rounds: usize,
    foreign: impl Fn(&Workload) -> io::Result<Vec<Engine>>,
) -> io::Result<Vec<Timings>> {
    let mut contests = Vec::new();
    for workload in workloads {
        let mut engines = engines::of(workload);
        engines.extend(foreign(workload)?);
        assert_agreement(workload, &mut engines);
        engines.extend(engines::yardsticks(workload));
        contests.push((workload.inputs(), engines));
    }

    let mut results = vec![Timings::new(); workloads.len()];
    for round in 1..=rounds {
        eprint!("\rround {round} of {rounds}");
        for (timings, (inputs, engines)) in results.iter_mut().zip(&mut contests) {
            for engine in engines {
                let best = timings.entry(engine.name).or_insert(Duration::MAX);
                *best = (engine.run)(inputs).time.min(*best);
            }
        }
    }
    eprintln!();
    Ok(results)
}

fn assert_agreement(workload: &Workload, engines: &mut [Engine]) {
    let inputs = workload.inputs();
    let damaged = near_misses(inputs[0]);
    let all = [inputs, damaged.iter().map(String::as_str).collect()].concat();
    let verdicts: Vec<_> = engines.iter_mut().map(|it| (it.name, (it.run)(&all).digest)).collect();
    let agree = verdicts.iter().all(|&(_, digest)| digest == verdicts[0].1);
    assert!(agree, "the engines disagree on {}: {verdicts:?}", workload.name);
}

/// Variants of `text` on which the engines must agree too.
fn near_misses(text: &str) -> Vec<String> {
    let rng = &mut Rng::with_seed(2);
    let mut variant = |stray: &str| {
        let at = (0..=rng.usize(..=text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        [text[..at].to_owned(), [&text[..at], stray, &text[at..]].concat()]
    };
    ["0", "1", "a", "\"", "*/", "error", "é"].into_iter().flat_map(&mut variant).collect()
}
