//! The size of a pattern once the `regex` crate has compiled it.
//!
//! Compiling it to see would add that crate to every build of the macro. So this counts the states
//! of its Thompson NFA, forwards or backwards, whichever has more.

use regex_syntax::hir::{Class, ClassUnicode, Hir, HirKind};
use regex_syntax::utf8::Utf8Sequences;

use crate::Result;
use crate::regex::{Dialect, Tree};

/// What `Regex::new` allows, in bytes.
const LIMIT: u64 = 10 << 20;
/// The bytes of a state, of a transition on a range, and of a branch.
const STATE: u64 = 32;
const RANGE: u64 = 8;
const BRANCH: u64 = 4;

/// Refuses a pattern that `Regex::new` would find too large.
pub(in crate::regex) fn check(hir: &Hir) -> Result<()> {
    let size = estimate(hir);
    if size <= LIMIT {
        return Ok(());
    }
    Err(Dialect::Rust.refuse(
        format_args!(
            "it would compile to about {:.1} MiB, and `Regex::new` stops at 10",
            size as f64 / f64::from(1 << 20)
        ),
        "check the length limit separately from the regex, or keep only the matcher with \
         `#[dfa(regex = false)]`",
    ))
}

/// When its lazy DFA gives up, the `regex` crate uses 32 bytes for each capture group in each state
/// of the NFA: 8 GB for a regex of 75,000 characters. Returns the number of groups that keeps this
/// near 512 MiB.
pub(super) fn max_captures(tree: &Tree) -> usize {
    fn states(tree: &Tree) -> usize {
        let inner = tree.children().iter().map(states).fold(0, usize::saturating_add);
        match tree {
            Tree::Set(set) if set.is_ascii() => 1,
            Tree::Set(set) if set.as_single().is_some() => 4,
            Tree::Set(set) => 10 + set.ranges().len() / 2,
            Tree::Concat(_) => inner,
            Tree::Union(_) => inner.saturating_add(3),
            Tree::Repeat(_, count) => {
                inner.saturating_add(1).saturating_mul(count.copies() as usize)
            }
        }
    }
    (16 << 20) / states(tree).max(1)
}

/// An upper bound. The margin is for collisions in the cache by which the crate shares states.
fn estimate(hir: &Hir) -> u64 {
    let size = size(hir);
    size.saturating_add(size / 32).saturating_add(16 * STATE)
}

fn size(hir: &Hir) -> u64 {
    let sum = |hirs: &[Hir]| hirs.iter().map(size).fold(0, u64::saturating_add);
    let is_literal = |hir: &Hir| matches!(hir.kind(), HirKind::Literal(_));
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => STATE,
        HirKind::Literal(literal) => STATE * literal.0.len() as u64,
        HirKind::Class(Class::Unicode(class)) if !class.is_ascii() => 2 * STATE + utf8(class),
        HirKind::Class(Class::Unicode(class)) => 2 * STATE + RANGE * class.ranges().len() as u64,
        HirKind::Class(Class::Bytes(class)) => 2 * STATE + RANGE * class.ranges().len() as u64,
        HirKind::Capture(capture) => size(&capture.sub).saturating_add(2 * STATE),
        HirKind::Concat(parts) => sum(parts),
        // Literals become a trie, with two states and a branch for each byte.
        HirKind::Alternation(branches) if branches.iter().all(is_literal) => {
            sum(branches) / STATE * (2 * STATE + BRANCH) + STATE + RANGE * branches.len() as u64
        }
        HirKind::Alternation(branches) => {
            sum(branches).saturating_add(2 * STATE + BRANCH * branches.len() as u64)
        }
        HirKind::Repetition(repeat) => {
            let copies = repeat.max.unwrap_or(repeat.min).max(1);
            let may_be_empty = repeat.sub.properties().minimum_len().is_none_or(|len| len == 0);
            let (forks, ends) = match repeat.max {
                Some(max) => (max - repeat.min, 2),
                None if may_be_empty => (2, 1),
                None => (1, 0),
            };
            let own = u64::from(forks) * (STATE + 2 * BRANCH) + ends * STATE;
            size(&repeat.sub).saturating_mul(copies.into()).saturating_add(own)
        }
    }
}

/// Backwards, a class has a branch for each UTF-8 sequence, and these share their first bytes.
fn utf8(class: &ClassUnicode) -> u64 {
    let (mut size, mut previous) = (0, Vec::new());
    for sequence in class.iter().flat_map(|range| Utf8Sequences::new(range.start(), range.end())) {
        let bytes = sequence.as_slice();
        let shared = previous.iter().zip(bytes).take_while(|(old, new)| old == new).count();
        size += BRANCH + STATE * (bytes.len() - shared) as u64;
        previous.clear();
        previous.extend_from_slice(bytes);
    }
    size
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::support::testing::random_regex;

    fn loads(pattern: &str, share_of_estimate: f64) -> bool {
        let pattern = format!("^({pattern})$");
        let hir = regex_syntax::ParserBuilder::new().utf8(false).build().parse(&pattern).unwrap();
        let limit = estimate(&hir) as f64 * share_of_estimate;
        regex::bytes::RegexBuilder::new(&pattern).size_limit(limit as usize).build().is_ok()
    }

    #[test]
    fn the_estimate_is_enough_and_close() {
        for pattern in [
            r"\p{L}{1,10}",
            r"\w{5}\d{20}",
            r"[\p{Han}\p{Lu}]{8,}",
            r".{0,200}",
            r"(?s:.){100}",
            r"[a-z0-9_]{1,500}",
            r"(?-u:[^a]){300}",
            r"(ab|cd|é😀){100}",
            r"((a*b)+c|d?e){0,100}",
            r"((a?)*b){100}",
        ] {
            assert!(loads(pattern, 1.0), "{pattern} is larger than the estimate");
            assert!(!loads(pattern, 0.75), "{pattern} is far smaller than the estimate");
        }
    }

    #[test]
    fn the_estimate_is_enough_for_random_regexes() {
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..100 {
            let pattern = format!("({}){{20}}", random_regex(&mut rng, 4).replace('c', "[^é]"));
            assert!(loads(&pattern, 1.0), "{pattern}");
        }
    }
}
