//! Times the split matcher for a host name beside one table for it. The results are in
//! docs/speed.md.
//!
//! `cargo bench -p arden-tests --bench split`

use std::hint::black_box;
use std::time::{Duration, Instant};

use arden::__private::unstable::leak;
use arden::__private::{v1, v2};
use arden_automata::{Limits, Matcher};
use arden_tests::split::load;
use fastrand::Rng;

const HOST: &str = r#"len(1..=253)
    & regex(r"[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?(\.[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?)*")"#;

/// The two take turns, so that a busy spell slows both alike. The best turn counts.
const ROUNDS: usize = 50;

const NAMES: usize = 40_000;

fn main() {
    let host = arden_tests::lang(HOST);
    let split = host.matcher().expect("the host name has a matcher").split;
    let matcher = Matcher::new(host.minimal(), Limits::default()).expect("and one table too");
    println!("One table has {} bytes, and the split {}.\n", matcher.as_bytes().len(), split.size());

    // Both are loaded at run time, since generated code has only one of them.
    let (whole, rule) = (leak(matcher.as_bytes()), load(&split));
    let names = names();
    let accepted = |mut stream: arden::Stream, name: &str| {
        stream.feed(name.as_bytes());
        usize::from(stream.is_accepting())
    };
    println!("| function | one table, ns | split, ns | ratio |\n|---|--:|--:|--:|");
    row(
        "is_match",
        &names,
        |name| v1::is_match(whole, name).into(),
        |name| v2::is_match(rule, name).into(),
    );
    row(
        "is_match_bytes",
        &names,
        |name| v1::is_match_bytes(whole, name.as_bytes()).into(),
        |name| v2::is_match_bytes(rule, name.as_bytes()).into(),
    );
    row(
        "check",
        &names,
        |name| v1::check(whole, name).map_or_else(|rejection| rejection.offset(), |()| 0),
        |name| v2::check(rule, name).map_or_else(|rejection| rejection.offset(), |()| 0),
    );
    row(
        "longest_prefix",
        &names,
        |name| v1::longest_prefix(whole, name).unwrap_or(0),
        |name| v2::longest_prefix(rule, name).unwrap_or(0),
    );
    row(
        "stream",
        &names,
        |name| accepted(v1::stream(whole), name),
        |name| accepted(v2::stream(rule), name),
    );
}

/// Prints the time for one name, and how many times faster the split is.
fn row(
    function: &str,
    names: &[String],
    whole: impl Fn(&str) -> usize,
    split: impl Fn(&str) -> usize,
) {
    assert!(names.iter().all(|name| whole(name) == split(name)), "they disagree on {function}");
    let mut best = [Duration::MAX; 2];
    for _ in 0..ROUNDS {
        best = [best[0].min(time(names, &whole)), best[1].min(time(names, &split))];
    }
    let [whole, split] = best.map(|time| time.as_nanos() as f64 / names.len() as f64);
    println!("| `{function}` | {whole:.0} | {split:.0} | {:.2} |", whole / split);
}

fn time(names: &[String], function: impl Fn(&str) -> usize) -> Duration {
    let start = Instant::now();
    black_box(names.iter().map(|name| function(black_box(name))).sum::<usize>());
    start.elapsed()
}

/// Names of 10 to 100 bytes. About half have a character that no host name has.
fn names() -> Vec<String> {
    let rng = &mut Rng::with_seed(0);
    let name = |_| {
        let mut name: Vec<char> = (0..rng.usize(10..=100)).map(|_| rng.digit(36)).collect();
        let mut at = rng.usize(2..12);
        while at + 2 < name.len() {
            name[at] = if rng.usize(..3) == 0 { '-' } else { '.' };
            at += rng.usize(3..14);
        }
        if rng.bool() {
            let at = rng.usize(..name.len());
            name[at] = ['_', ' ', '/', ':'][rng.usize(..4)];
        }
        String::from_iter(name)
    };
    (0..NAMES).map(name).collect()
}
