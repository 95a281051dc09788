//! Random patterns, read by arden and by each real engine. The proofs trust these readers.

use arden_automata::{Dialect, Limits, Pattern};
use arden_tests::patterns;
use fastrand::Rng;

use crate::replay::{self, Job};

/// How many patterns each engine gets.
const PATTERNS: usize = 1_000;

/// Checks `engine` on patterns that arden reads, with the words that `can_take` lets through.
pub(crate) fn check(
    dialect: Dialect,
    can_take: impl Fn(&[u8]) -> bool,
    engine: impl FnOnce(&[Job]) -> Vec<String>,
) {
    let (rng, limits) =
        (&mut Rng::with_seed(dialect as u64), Limits::default().with_max_states(500));
    let (mut jobs, mut must_load) = (Vec::new(), Vec::new());
    while jobs.len() < PATTERNS {
        let text = patterns::pattern(rng);
        let Ok(pattern) = Pattern::parse(&text, dialect) else { continue };
        let Ok(dfa) = pattern.dfa(limits) else { continue };
        // The manual lists where arden's reading is exact only for some input.
        let is_inexact =
            pattern.warnings().iter().any(|warning| warning.message.contains("ignore case"));
        let loads = pattern.means_the_same_in(dialect, limits);
        let may_split_pairs = match dialect {
            Dialect::EcmaScript => {
                !loads || ["(?!", "(?<!", r"\B"].iter().any(|part| text.contains(part))
            }
            Dialect::Java => !text.starts_with('^') || text.contains("(?<"),
            _ => false,
        };
        if may_split_pairs && text.contains(['😀', 'D']) {
            continue;
        }
        let words = patterns::words(rng).into_iter().filter(|word| {
            can_take(word.as_bytes())
                && (word.is_ascii() || !is_inexact)
                && !(may_split_pairs && word.contains('😀'))
        });
        let words =
            words.map(|word| (word.clone().into_bytes(), dfa.accepts(word.chars()))).collect();
        jobs.push(Job { name: dialect.name().to_owned(), pattern: text, is_bytes: false, words });
        must_load.push(loads);
    }

    // arden also reads some patterns that it knows an engine may refuse.
    let (mut loaded, mut answers) = (Vec::new(), Vec::new());
    for ((answer, job), must_load) in engine(&jobs).into_iter().zip(jobs).zip(must_load) {
        if must_load || answer.chars().all(|c| c == '0' || c == '1') {
            loaded.push(job);
            answers.push(answer);
        }
    }
    assert!(loaded.len() > PATTERNS / 2, "the engine loaded only {}", loaded.len());
    replay::check(&loaded, |_| answers);
}
