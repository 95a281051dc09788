//! PCRE2, in `pcre2test`.

use arden_automata::Dialect;

use crate::reading;
use crate::replay::{self, Job, hex};

fn pcre2test(modifiers: &str, jobs: &[Job]) -> Vec<String> {
    let script = |job: &Job| {
        let mut script = format!("/{}/{modifiers}\n", hex(job.pattern.as_bytes()));
        for (word, _) in &job.words {
            for digits in hex(word).as_bytes().chunks(2) {
                script.extend(['\\', 'x', digits[0].into(), digits[1].into()]);
            }
            // A modifier keeps the line of the empty word from being blank.
            script += "\\=ovector=1\n";
        }
        script + "\n"
    };
    let input: String = jobs.iter().map(script).collect();
    let mut answers = Vec::<String>::new();
    // It repeats each line of the input, and then gives the result.
    for line in replay::run(replay::program("pcre2test").arg("-q"), &input).lines() {
        let result = match line {
            _ if line.starts_with('/') => {
                answers.push(String::new());
                continue;
            }
            "" | "Matched, but too many substrings" => continue,
            _ if line.starts_with('\\') => continue,
            _ if line.starts_with(" 0:") => "1",
            "No match" => "0",
            fault => &format!(" {fault} "),
        };
        answers.last_mut().expect("a pattern comes first").push_str(result);
    }
    answers
}

#[test]
#[ignore = "needs pcre2test"]
fn interpreted() {
    replay::check(&replay::jobs(Dialect::Pcre, |_| true), |jobs| pcre2test("hex", jobs));
    reading::check(Dialect::Pcre, |_| true, |jobs| pcre2test("hex,utf", jobs));
}

/// With the stack that PHP gives it.
#[test]
#[ignore = "needs pcre2test"]
fn compiled() {
    replay::check(&replay::jobs(Dialect::Pcre, |_| true), |jobs| {
        pcre2test("hex,jit,jitstack=192", jobs)
    });
}

/// The JIT takes stack for every copy of a possessive count before it reads anything.
#[test]
#[ignore = "needs pcre2test"]
fn a_large_count_fits_the_default_jit_stack() {
    let words = [("a", true), ("abc", true), ("b", false), ("", false)];
    let job = Job::of_rule(r#"regex("(a|bc){1,1400}")"#, Dialect::Pcre, &words);
    replay::check(&[job], |jobs| pcre2test("hex,jit", jobs));
}
