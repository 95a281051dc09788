//! Every dialect, replayed on its real engine.
//!
//! The tests that need another program are ignored. `.ci/run` installs those programs and runs the
//! tests, and one that is missing fails them.

mod browser;
mod cases;
mod constraints;
mod grep;
mod limits;
mod pcre;
mod postgres;
mod reading;
mod replay;
mod scripted;

use arden_automata::Dialect;

fn regex_crate(jobs: &[replay::Job]) -> Vec<String> {
    let answer = |job: &replay::Job| {
        let answers: Result<String, regex::Error> = if job.is_bytes {
            regex::bytes::Regex::new(&job.pattern)
                .map(|regex| job.answer(|word| regex.is_match(word)))
        } else {
            regex::Regex::new(&job.pattern)
                .map(|regex| job.answer(|word| regex.is_match(str::from_utf8(word).unwrap())))
        };
        answers.unwrap_or_else(|error| error.to_string())
    };
    jobs.iter().map(answer).collect()
}

#[test]
fn the_regex_crate() {
    replay::check(&replay::jobs(Dialect::Rust, |_| true), regex_crate);
    reading::check(Dialect::Rust, |_| true, regex_crate);
}
