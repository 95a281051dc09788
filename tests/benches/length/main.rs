//! The length of arden's regexes on the corpus, as ratios to other tools' and to people's.
//!
//! Arguments are efforts, and parts of the names of the cases to run. `--show` prints the regexes.
//! `--linear` measures those for a backtracking engine, and not the shortest. `--large` measures
//! automata of hundreds of states, in place of the corpus.

mod large;

use std::time::{Duration, Instant};

use arden_automata::{Dialect, Effort, Regex};
use arden_tests::corpus::{self, Case};

struct Row {
    case: Case,
    length: usize,
    time: Duration,
}

fn main() {
    let mut args: Vec<_> = std::env::args().skip(1).collect();
    let show = args.iter().any(|arg| arg == "--show");
    let is_linear = args.iter().any(|arg| arg == "--linear");
    let is_large = args.iter().any(|arg| arg == "--large");
    let dialect = if is_linear { Dialect::EcmaScript } else { Dialect::Rust };
    let mut efforts = Effort::ALL.to_vec();
    efforts.retain(|effort| args.iter().any(|arg| arg == effort.name()));
    args.retain(|arg| !arg.starts_with('-') && efforts.iter().all(|effort| arg != effort.name()));
    if efforts.is_empty() {
        efforts.extend([Effort::Fast, Effort::Default]);
    }
    for effort in efforts {
        if is_large {
            large::measure(effort, show);
            continue;
        }
        let is_wanted =
            |case: &Case| args.is_empty() || args.iter().any(|arg| case.name.contains(arg));
        let rows: Vec<_> = corpus::cases()
            .into_iter()
            .filter(is_wanted)
            .map(|case| measure(case, effort, dialect, show))
            .collect();
        println!(
            "\n| `{}` | cases | / best peer | / source | longer than a peer | total | median | slowest |",
            effort.name()
        );
        println!("|---|--:|--:|--:|--:|--:|--:|--:|");
        let family = |row: &Row| row.case.name.split('-').next().unwrap_or_default();
        for rows in rows.chunk_by(|a, b| family(a) == family(b)) {
            summarize(family(&rows[0]), rows);
        }
        summarize("**all**", &rows);
    }
}

/// The time covers what a build does: reading, converting and proving, for Rust and for a schema.
fn measure(case: Case, effort: Effort, dialect: Dialect, show: bool) -> Row {
    let started = Instant::now();
    let definition = case.definition();
    let mut prover = definition.conversion().effort(effort).prover(definition.written());
    for dialect in [Dialect::Rust, Dialect::EcmaScript] {
        prover.prove(dialect).unwrap();
    }
    let time = started.elapsed();
    let (converted, proven) = prover.convert(dialect).unwrap();
    let (length, text) = (converted.regex.length() - longer_classes(&proven.bare), proven.bare);
    if show {
        println!("{:27} {length:5} {:5} {time:6.0?} {text}", case.name, case.best_peer);
    }
    Row { case, length, time }
}

/// The characters that `regex` spends on readable ranges, such as `[/0-9]` for `[/-9]`. The peers'
/// lengths count every class in its fewest ranges, however they wrote it.
fn longer_classes(regex: &str) -> usize {
    let classes = regex::Regex::new(r"\\.|(\[(?:\\.|[^\]\\])+\])").unwrap();
    let extra = |text: &str| {
        let class = Regex::parse(text).unwrap();
        let ranges = class.as_class().unwrap().ranges().iter();
        let fewest: u32 = ranges.map(|&(low, high)| (high - low + 1).min(3)).sum();
        class.length().saturating_sub(2 + fewest as usize)
    };
    classes.captures_iter(regex).filter_map(|found| Some(extra(found.get(1)?.as_str()))).sum()
}

fn summarize(name: &str, rows: &[Row]) {
    let mean = |base: fn(&Case) -> Option<usize>| {
        let logs: Vec<_> = rows
            .iter()
            .filter_map(|row| Some((row.length as f64 / base(&row.case)? as f64).ln()))
            .collect();
        let mean = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
        if logs.is_empty() { String::new() } else { format!("{mean:.3}") }
    };
    let mut times: Vec<_> = rows.iter().map(|row| row.time).collect();
    times.sort();
    let (Some(median), Some(slowest)) = (times.get(times.len() / 2), times.last()) else { return };
    println!(
        "| {name} | {} | {} | {} | {} | {:.1?} | {median:.1?} | {slowest:.1?} |",
        rows.len(),
        mean(|case| Some(case.best_peer)),
        mean(|case| case.source_regex),
        rows.iter().filter(|row| row.length > row.case.best_peer).count(),
        times.iter().sum::<Duration>(),
    );
}
