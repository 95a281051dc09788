//! What an engine is asked, and checking what it answers.

use std::fmt::Write;
use std::process::Command;

use arden_automata::{Dialect, Unit};

use crate::cases;

/// One regex, and the words to try on it.
pub(crate) struct Job {
    pub name: String,
    pub pattern: String,
    /// Whether the engine is to read bytes.
    pub is_bytes: bool,
    /// Each with whether it is in the language.
    pub words: Vec<(Vec<u8>, bool)>,
}

impl Job {
    /// The regex that an item with this expression gets by default.
    pub(crate) fn of_rule(rule: &str, dialect: Dialect, words: &[(&str, bool)]) -> Self {
        let pattern = arden_tests::lang(rule).prover().prove(dialect).unwrap().anchored;
        let words = words.iter().map(|&(word, is_in)| (word.into(), is_in)).collect();
        Self { name: rule.to_owned(), pattern, is_bytes: false, words }
    }

    /// A `1` or a `0` for each word.
    pub(crate) fn answer(&self, mut is_match: impl FnMut(&[u8]) -> bool) -> String {
        self.words.iter().map(|(word, _)| if is_match(word) { '1' } else { '0' }).collect()
    }
}

/// Every case that the dialect can say, with the words that `can_take` lets through.
pub(crate) fn jobs(dialect: Dialect, can_take: impl Fn(&[u8]) -> bool) -> Vec<Job> {
    let reads_bytes = matches!(dialect, Dialect::Rust | Dialect::Pcre | Dialect::Python);
    let mut jobs = Vec::new();
    for case in cases::all().iter().chain(&crate::limits::cases(dialect)) {
        let Some(pattern) = case.pattern(dialect) else { continue };
        let is_bytes = reads_bytes && case.dfa.unit() == Unit::Byte;
        let words = case
            .words
            .iter()
            .filter(|(word, _)| can_take(word) && (is_bytes || str::from_utf8(word).is_ok()));
        let words = words.cloned().collect();
        jobs.push(Job { name: case.name.clone(), pattern, is_bytes, words });
    }
    assert!(jobs.len() > 200, "only {} cases have a `{}` regex", jobs.len(), dialect.name());
    jobs
}

/// `engine` gives a line for each job: its [answer](Job::answer), or else what went wrong.
pub(crate) fn check(jobs: &[Job], engine: impl FnOnce(&[Job]) -> Vec<String>) {
    let brief = |text: &str| text.chars().take(200).collect::<String>();
    let answers = engine(jobs);
    assert_eq!(answers.len(), jobs.len(), "the last line is {:?}", answers.last());
    let mut faults = String::new();
    for (job, answer) in jobs.iter().zip(answers) {
        let fault = if answer.len() != job.words.len() || answer.contains(|c| c != '0' && c != '1')
        {
            Some(brief(&answer))
        } else {
            let mut pairs = job.words.iter().zip(answer.chars());
            pairs.find(|((_, expected), bit)| *expected != (*bit == '1')).map(|((word, _), bit)| {
                let verb = if bit == '1' { "accepts" } else { "rejects" };
                format!("wrongly {verb} {:?}", brief(&String::from_utf8_lossy(word)))
            })
        };
        if let Some(fault) = fault {
            writeln!(faults, "{}: {:?}: {fault}", job.name, brief(&job.pattern)).unwrap();
        }
    }
    assert!(faults.is_empty(), "{faults}");
}

/// A program that is stopped if it runs away, as it would on exponential backtracking.
pub(crate) fn program(name: &str) -> Command {
    let mut command = Command::new("timeout");
    command.args(["300", name]).env("LC_ALL", "C.UTF-8");
    command
}

/// What the program prints, given `input`. It must succeed.
pub(crate) fn run(command: &mut Command, input: &str) -> String {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, input).unwrap();
    let output = command.stdin(file.reopen().unwrap()).output().unwrap();
    let stderr = String::from_utf8_lossy(&output.stderr);
    assert!(output.status.success(), "{command:?}: {}\n{stderr}", output.status);
    String::from_utf8_lossy(&output.stdout).into_owned()
}

pub(crate) fn hex(bytes: &[u8]) -> String {
    let digits = bytes.iter().flat_map(|byte| [byte >> 4, byte & 15]);
    digits.map(|digit| char::from(b"0123456789abcdef"[usize::from(digit)])).collect()
}
