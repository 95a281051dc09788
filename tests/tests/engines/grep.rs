//! POSIX, in `grep -E`.

use arden_automata::Dialect;

use crate::reading;
use crate::replay::{self, Job};

/// Tries the words as records with `end` after each.
fn grep(flags: &str, end: u8, jobs: &[Job]) -> Vec<String> {
    let folder = tempfile::tempdir().unwrap();
    let [pattern, words] = ["pattern", "words"].map(|name| folder.path().join(name));
    let answer = |job: &Job| {
        let records = job.words.iter().map(|(word, _)| [word, &[end][..]].concat());
        std::fs::write(&pattern, &job.pattern).unwrap();
        std::fs::write(&words, records.collect::<Vec<_>>().concat()).unwrap();
        let output = replay::program("grep").arg(flags).args([&pattern, &words]).output().unwrap();
        if !matches!(output.status.code(), Some(0 | 1)) || !output.stderr.is_empty() {
            return format!("{}: {}", output.status, String::from_utf8_lossy(&output.stderr));
        }
        let mut bits = vec!["0"; job.words.len()];
        for record in str::from_utf8(&output.stdout).unwrap().split_terminator(char::from(end)) {
            bits[record.split_once(':').unwrap().0.parse::<usize>().unwrap() - 1] = "1";
        }
        bits.concat()
    };
    jobs.iter().map(answer).collect()
}

fn replay(flags: &str, end: u8) {
    let jobs = replay::jobs(Dialect::Posix, |word| !word.contains(&end));
    replay::check(&jobs, |jobs| grep(flags, end, jobs));
}

#[test]
#[ignore = "needs GNU grep"]
fn lines() {
    replay("-Eanf", b'\n');
    reading::check(
        Dialect::Posix,
        |word| !word.contains(&b'\n'),
        |jobs| grep("-Eanf", b'\n', jobs),
    );
}

#[test]
#[ignore = "needs GNU grep"]
fn strings_with_newlines() {
    replay("-Eanzf", 0);
}
