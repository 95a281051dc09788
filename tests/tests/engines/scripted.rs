//! The engines that a script in `drivers/` speaks to.
//!
//! A driver reads a job a line: `text` or `bytes`, the pattern, and the words, all but the first in
//! hex and with commas between. It writes a line for each, as [`replay::check`] wants.

use arden_automata::Dialect;

use crate::replay::{self, Job, hex};

fn replay(dialect: Dialect, program: &str, arguments: &[&str]) {
    let line = |job: &Job| {
        let words: String = job.words.iter().map(|(word, _)| format!(",{}", hex(word))).collect();
        let kind = if job.is_bytes { "bytes" } else { "text" };
        format!("{kind},{}{words}\n", hex(job.pattern.as_bytes()))
    };
    replay::check(&replay::jobs(dialect, |_| true), |jobs| {
        let mut command = replay::program(program);
        command
            .args(arguments)
            .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/engines/drivers"));
        let input: String = jobs.iter().map(line).collect();
        replay::run(&mut command, &input).lines().map(str::to_owned).collect()
    });
}

#[test]
#[ignore = "needs Node"]
fn node() {
    replay(Dialect::EcmaScript, "node", &["replay.js"]);
}

#[test]
#[ignore = "needs Python"]
fn python() {
    replay(Dialect::Python, "python3", &["-W", "error", "replay.py"]);
}

#[test]
#[ignore = "needs Go"]
fn go() {
    replay(Dialect::Re2, "go", &["run", "replay.go"]);
}

#[test]
#[ignore = "needs a JDK"]
fn java() {
    replay(Dialect::Java, "java", &["Replay.java"]);
}
