//! The engines that a script in `drivers/` speaks to.
//!
//! A driver reads a job a line: `text` or `bytes`, the pattern, and the words, all but the first in
//! hex and with commas between. It writes a line for each, as [`replay::check`] wants.

use arden_automata::Dialect;

use crate::reading;
use crate::replay::{self, Job, hex};

const DRIVERS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/engines/drivers");

pub(crate) fn drive(command: &[&str], jobs: &[Job]) -> Vec<String> {
    let line = |job: &Job| {
        let words: String = job.words.iter().map(|(word, _)| format!(",{}", hex(word))).collect();
        let kind = if job.is_bytes { "bytes" } else { "text" };
        format!("{kind},{}{words}\n", hex(job.pattern.as_bytes()))
    };
    let mut program = replay::program(command[0]);
    program.args(&command[1..]).current_dir(DRIVERS);
    let input: String = jobs.iter().map(line).collect();
    replay::run(&mut program, &input).lines().map(str::to_owned).collect()
}

/// Checks the regexes that arden prints with one command, and those that it reads with another.
fn check(dialect: Dialect, can_take: fn(&[u8]) -> bool, printed: &[&str], read: &[&str]) {
    replay::check(&replay::jobs(dialect, can_take), |jobs| drive(printed, jobs));
    reading::check(dialect, can_take, |jobs| drive(read, jobs));
}

#[test]
#[ignore = "needs Node"]
fn node() {
    let lenient = ["node", "replay.js", "--or-without-u"];
    check(Dialect::EcmaScript, |_| true, &lenient[..2], &lenient);
}

#[test]
#[ignore = "needs Python"]
fn python() {
    let [strict, lenient] =
        ["error", "ignore"].map(|warnings| ["python3", "-W", warnings, "replay.py"]);
    check(Dialect::Python, |_| true, &strict, &lenient);
}

#[test]
#[ignore = "needs Go"]
fn go() {
    let command = ["go", "run", "replay.go"];
    check(Dialect::Re2, |_| true, &command, &command);
}

#[test]
#[ignore = "needs a JDK"]
fn java() {
    let command = ["java", "Replay.java"];
    check(Dialect::Java, |_| true, &command, &command);
}

/// The shortest regex for this rule loops over a group, which takes stack for each turn.
#[test]
#[ignore = "needs a JDK"]
fn long_input_fits_the_java_stack() {
    let stem = "ab.".repeat(20_000);
    let [host, other] = ["com", "org"].map(|end| format!("{stem}a.{end}"));
    let words = [(&*host, true), (&*other, false)];
    let job = Job::of_rule(r#"regex(r"[a-z][a-z.]*[a-z]\.com")"#, Dialect::Java, &words);
    replay::check(&[job], |jobs| drive(&["java", "Replay.java"], jobs));
}

#[test]
#[ignore = "needs Ruby"]
fn ruby() {
    let command = ["ruby", "replay.rb"];
    check(Dialect::Ruby, |_| true, &command, &command);
}

#[test]
#[ignore = "needs Mono"]
fn mono() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("Replay.exe").display().to_string();
    let mut compiler = replay::program("mcs");
    replay::run(compiler.args([&format!("-out:{program}"), "Replay.cs"]).current_dir(DRIVERS), "");
    check(Dialect::DotNet, |_| true, &["mono", &program], &["mono", &program]);
}

#[test]
#[ignore = "needs a JDK"]
fn xerces() {
    let is_xml = |word: &[u8]| {
        let is_bad =
            |c| matches!(c, '\0'..'\t' | '\x0B' | '\x0C' | '\x0E'..' ' | '\u{FFFE}' | '\u{FFFF}');
        !String::from_utf8_lossy(word).contains(is_bad)
    };
    let command = ["java", "ReplaySchema.java"];
    replay::check(&replay::jobs(Dialect::Xsd, is_xml), |jobs| drive(&command, jobs));
    // Beyond ASCII, its `.`, `\d` and `\w` are not those of the standard.
    reading::check(
        Dialect::Xsd,
        |word| word.is_ascii() && is_xml(word),
        |jobs| drive(&command, jobs),
    );
}
