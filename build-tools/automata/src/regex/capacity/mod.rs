//! What each engine will load.
//!
//! Where a manual gives no limit, the figure here lies below the one at which the real engine
//! failed. The tests on the engines load regexes that come close to each.

mod chain;
mod pcre;
pub(super) mod rust;

use super::{Binding, Dialect, Tree};
use crate::{Result, Symbol, Unit};

/// How deep groups may nest. PCRE2 stops at 250, Go at about 250 and Python at about 320.
const MAX_DEPTH: usize = 200;

const SMALLER: &str = "check the length limit separately from the regex, or split the rule in two";

/// How to write groups.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Groups {
    /// `(…)`, which is shorter.
    Plain,
    /// `(?:…)`, for an engine that cannot take so many captures.
    NonCapturing,
}

/// The largest number in a quantifier.
pub(super) fn max_count(dialect: Dialect) -> u32 {
    match dialect {
        Dialect::Textbook => 1,
        Dialect::Posix | Dialect::Postgres => 255,
        Dialect::Re2 => 1_000,
        Dialect::Pcre => 65_535,
        Dialect::Ruby => 100_000,
        // .NET treats the largest number as "no bound".
        Dialect::DotNet => i32::MAX as u32 - 1,
        _ => i32::MAX as u32,
    }
}

/// Whether an XML 1.0 document can hold the character.
pub(super) fn is_xml(symbol: Symbol) -> bool {
    matches!(symbol, 0x09 | 0x0A | 0x0D | 0x20..=0xD7FF | 0xE000..=0xFFFD | 0x1_0000..)
}

/// The largest product of nested counts.
pub(super) fn count_product(tree: &Tree) -> u32 {
    let inner = tree.children().iter().map(count_product).max().unwrap_or(1);
    if let Tree::Repeat(_, count) = tree {
        inner.saturating_mul(count.bound().max(1))
    } else {
        inner
    }
}

/// Refuses a tree that the dialect's engine would not load. For Rust that takes the text: see
/// [`rust::check`].
pub(crate) fn check(tree: &Tree, dialect: Dialect, unit: Unit) -> Result<Groups> {
    let (count, depth) = groups(tree, Binding::Sequence);
    if depth > MAX_DEPTH && !matches!(dialect, Dialect::Rust | Dialect::Textbook) {
        return Err(dialect.refuse(
            format_args!("its groups would nest {depth} deep, and the limit is {MAX_DEPTH}"),
            "use the method `best`, which nests less, or split the rule in two",
        ));
    }
    // PCRE copies a counted group, and its JIT uses stack for the capture of each copy.
    let count = if dialect == Dialect::Pcre { count.max(pcre::group_copies(tree)) } else { count };
    let groups =
        if count <= max_captures(tree, dialect) { Groups::Plain } else { Groups::NonCapturing };

    let excess = match dialect {
        Dialect::Pcre if pcre::size(tree, unit, groups) > pcre::LIMIT => {
            "it would compile to more than the 64 KiB that PCRE2 allows"
        }
        Dialect::EcmaScript if chain::stack(tree) > 30_000 => {
            "it has too long a sequence of parts, and V8 would overflow its stack"
        }
        Dialect::Java if chain::stack(tree) > 16_000 => {
            "it has too long a sequence of parts, and Java would overflow its stack"
        }
        Dialect::Java if tree.distinct_sets().iter().any(|set| set.ranges().len() > 4_000) => {
            "a class has more than 4,000 ranges, and Java would overflow its stack"
        }
        Dialect::Postgres if chain::unrolled(tree).exceeds(30_000, 150_000) => {
            "with its counted repetitions expanded, PostgreSQL would find it too complex"
        }
        Dialect::Re2 if chain::unrolled(tree).exceeds(u64::MAX, 1_000_000) => {
            "with its counted repetitions expanded, RE2 would find it too large"
        }
        _ => return Ok(groups),
    };
    Err(dialect.refuse(excess, SMALLER))
}

/// How many groups may capture before that costs more than the shorter text is worth.
fn max_captures(tree: &Tree, dialect: Dialect) -> usize {
    match dialect {
        // Each point that they can backtrack to holds a copy of the captures.
        Dialect::Pcre => 16,
        Dialect::Python => 100,
        Dialect::Rust => rust::max_captures(tree),
        // V8 has 65,535 registers, for captures and loops alike.
        Dialect::EcmaScript => 5_000,
        // Ruby loads 32,767, and .NET keeps what each iteration of each one captured.
        Dialect::Ruby | Dialect::DotNet => 100,
        _ => usize::MAX,
    }
}

/// The number of groups in the text, and how deep they nest.
fn groups(tree: &Tree, context: Binding) -> (usize, usize) {
    let children = tree.children().iter().map(|child| groups(child, context_in(tree)));
    let (count, depth) = children.fold((0, 0), |all, one| (all.0 + one.0, all.1.max(one.1)));
    let own = usize::from(tree.binding() < context);
    (count + own, depth + own)
}

/// A child of `tree` that binds more loosely than this stands in a group.
fn context_in(tree: &Tree) -> Binding {
    if let Tree::Repeat(..) = tree { Binding::Atom } else { tree.binding() }
}
