//! Large automata: each pattern of `large.txt` is converted from its minimal DFA alone.

use std::time::Instant;

use arden_automata::{Automaton, Conversion, Dialect, Effort, Lang, Limits, Regex};

pub(crate) fn measure(effort: Effort, show: bool) {
    println!("\n| `{}`, large | states | / source | time |\n|---|--:|--:|--:|", effort.name());
    let mut logs = Vec::new();
    for pattern in include_str!("large.txt").lines() {
        let source = Regex::parse(pattern).unwrap();
        let dfa = Lang::from(source.clone()).dfa(Limits::default()).unwrap().clone();
        let (automaton, started) = (Automaton::from(&dfa), Instant::now());
        let result = Conversion::new(&automaton).effort(effort).prover(&dfa).convert(Dialect::Rust);
        let (name, states, time) =
            (pattern.replace('|', r"\|"), dfa.state_count(), started.elapsed());
        let Ok((converted, proven)) = result else {
            println!("| `{name}` | {states} | refused | {time:.0?} |");
            continue;
        };
        let ratio = converted.regex.length() as f64 / source.length() as f64;
        println!("| `{name}` | {states} | {ratio:.2} | {time:.0?} |");
        if show {
            println!("{}", proven.bare);
        }
        logs.push(ratio.ln());
    }
    let mean = (logs.iter().sum::<f64>() / logs.len() as f64).exp();
    println!("| **{} converted** | | {mean:.3} | |", logs.len());
}
