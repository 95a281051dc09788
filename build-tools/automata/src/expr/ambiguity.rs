//! Whether a word can match in several ways, and so make a backtracking engine slow.
//!
//! If a word has two parses inside a loop, then n copies of it have 2ⁿ. Outside loops, a word has
//! only polynomially many parses. So an expression can backtrack exponentially exactly when one of
//! its loops is ambiguous. For linear time, the number of parses must be [bounded](ways).

use super::{Expr, Kind, Memo, Pool, Positions, ways};
use crate::regex::possessive;

/// A counted repetition with at least this maximum is treated as a loop: `(a|aa){1,40}` is bounded,
/// but still far too slow.
const LOOP_COUNT: u32 = 5;

/// The most edges, and the most pairs of positions, that one check looks at.
const LIMIT: usize = 400_000;

/// The guarantee that a regex gives a backtracking engine. Each level includes those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Safety {
    /// No input takes exponential time.
    #[default]
    Polynomial,
    /// Time grows in proportion to the input.
    Linear,
    /// No loop uses stack space for each iteration, in Java or in PCRE's JIT.
    BoundedStack,
}

/// Checks expressions for ambiguity, and caches the results. If an expression is too large to
/// check, it assumes the worst.
#[derive(Default)]
pub(crate) struct Ambiguity {
    safety: Safety,
    ambiguous: Memo<bool>,
    exponential: Memo<bool>,
    linear: Memo<bool>,
    overlaps: Memo<bool>,
}

impl Ambiguity {
    /// A check whose [`is_safe`](Self::is_safe) asks for `safety`.
    pub(crate) fn new(safety: Safety) -> Self {
        Self { safety, ..Self::default() }
    }

    pub(crate) fn is_loop(expr: Expr<'_>) -> bool {
        match expr.repeated().1.max {
            ..=1 => false,
            LOOP_COUNT.. => true,
            _ => turns(expr) >= LOOP_COUNT,
        }
    }

    /// Whether `expr` is known to have the safety that is asked for, and if `strict` to be
    /// unambiguous.
    pub(crate) fn is_safe<'a>(
        &mut self,
        pool: &mut Pool<'a>,
        expr: Expr<'a>,
        strict: bool,
    ) -> bool {
        let is_fast = match self.safety {
            _ if strict => !self.is_ambiguous(pool, expr),
            Safety::Polynomial => !self.is_exponential(pool, expr),
            _ => !self.is_exponential(pool, expr) && self.is_linear(pool, expr),
        };
        is_fast && self.is_safe_if_unambiguous(pool, expr)
    }

    /// [`is_safe`](Self::is_safe), for an expression that is known to be fast enough.
    pub(crate) fn is_safe_if_unambiguous(&self, pool: &mut Pool<'_>, expr: Expr<'_>) -> bool {
        self.safety < Safety::BoundedStack || {
            pool.work += 4 * expr.len as u64;
            possessive::has_bounded_stack(&expr.to_tree())
        }
    }

    /// Whether a backtracking engine is known to take linear time on `expr`.
    pub(crate) fn is_linear<'a>(&mut self, pool: &mut Pool<'a>, expr: Expr<'a>) -> bool {
        if matches!(expr.repeated().0.kind(), Kind::Set(_))
            || self.ambiguous.get(expr.id.into()) == Some(false)
            || ways::is_simple_search(expr, &pool.unit.all())
        {
            return true;
        }
        if let Some(known) = self.linear.get(expr.id.into()) {
            return known;
        }
        let mut steps = 0;
        let verdict = Positions::new(expr, LIMIT).is_some_and(|mut positions| {
            pool.work += (2 * positions.sets.len() + positions.edges / 2) as u64;
            positions.stop_where_certain(pool.unit);
            !self.has_two_paths(&positions, &mut steps)
                || ways::are_few(&positions, &mut steps, 20 * LIMIT)
        });
        pool.work += steps as u64 / 8;
        self.linear.insert(expr.id.into(), verdict);
        verdict
    }

    pub(crate) fn is_exponential<'a>(&mut self, pool: &mut Pool<'a>, expr: Expr<'a>) -> bool {
        if let Some(known) = self.exponential.get(expr.id.into()) {
            return known;
        }
        let verdict = if Self::is_loop(expr) {
            self.is_ambiguous(pool, expr)
        } else {
            expr.children().iter().any(|&child| self.is_exponential(pool, child))
        };
        self.exponential.insert(expr.id.into(), verdict);
        verdict
    }

    pub(crate) fn is_ambiguous<'a>(&mut self, pool: &mut Pool<'a>, expr: Expr<'a>) -> bool {
        if matches!(expr.repeated().0.kind(), Kind::Set(_)) {
            return false;
        }
        if let Some(known) = self.ambiguous.get(expr.id.into()) {
            return known;
        }
        let mut steps = 0;
        let verdict = match Positions::new(expr, LIMIT) {
            Some(positions) => {
                pool.work += (2 * positions.sets.len() + positions.edges / 2) as u64;
                self.has_two_paths(&positions, &mut steps)
            }
            None => true,
        };
        pool.work += steps as u64 / 8;
        self.ambiguous.insert(expr.id.into(), verdict);
        verdict
    }

    /// Follows two paths on one word from where they part, to see if they meet or both end.
    fn has_two_paths(&mut self, positions: &Positions<'_>, steps: &mut usize) -> bool {
        let (sets, follow, endings) = (&*positions.sets, &*positions.follow, &*positions.endings);
        let mut pairs: Vec<_> = (0..sets.len()).map(|position| (position, position)).collect();
        let mut seen = Memo::default();
        while let Some((p, q)) = pairs.pop() {
            let (ours, theirs) = (&*follow[p], &*follow[q]);
            *steps += ours.len() * theirs.len();
            if endings[p] * endings[q] > usize::from(p == q) || *steps > 20 * LIMIT {
                return true;
            }
            for (index, &a) in ours.iter().enumerate() {
                for &b in if p == q { &theirs[..index] } else { theirs } {
                    if a == b {
                        return true;
                    }
                    let key = if a < b { a * sets.len() + b } else { b * sets.len() + a } as u64;
                    if self.overlap(sets[a], sets[b]) && seen.get(key).is_none() {
                        seen.insert(key, ());
                        pairs.push((a, b));
                    }
                }
            }
        }
        false
    }

    fn overlap(&mut self, a: Expr<'_>, b: Expr<'_>) -> bool {
        if a.id == b.id {
            return true;
        }
        let key = u64::from(a.id) << 32 | u64::from(b.id);
        self.overlaps.get(key).unwrap_or_else(|| {
            let overlap = matches!((a.kind(), b.kind()),
                (Kind::Set(a), Kind::Set(b)) if !a.intersection(b).is_empty());
            self.overlaps.insert(key, overlap);
            overlap
        })
    }
}

/// How often the innermost group of a nest of counts can run: 16 times in `((ab){1,4}c){1,4}`.
fn turns(expr: Expr<'_>) -> u32 {
    let inner = expr.children().iter().map(|&child| turns(child)).max().unwrap_or(1);
    match expr.repeated() {
        (body, count) if !count.is_unbounded() && !body.children().is_empty() => {
            inner.saturating_mul(count.max)
        }
        _ => inner,
    }
}

#[test]
fn linear_time() {
    for (regex, linear) in [
        (r"[0-9]+(\.[0-9]*)?", true),
        (r"[0-9]+\.?[0-9]*", false),
        (r".*\(.*\).*", false),
        ("[ab]*a[ab]{30}", true),
        ("a?a?a?b", true),
        ("a{0,5}a{0,5}b", true),
        ("a{0,50}a{0,50}b", false),
        ("(a|a)(a|a)(a|a)(a|a)b", false),
        ("a[a-z]{1,20000}", true),
        // An engine never backtracks out of a final loop that matches every symbol.
        ("(?s).*error.*", true),
        ("(?s).*cat.*dog.*", false),
        (".*error.*", false),
    ] {
        crate::support::testing::with_verbatim(regex, |pool, expr| {
            assert_eq!(Ambiguity::default().is_linear(pool, expr), linear, "{regex}");
        });
    }
}

#[test]
fn verdicts() {
    // The regex, whether it is ambiguous, and whether exponentially so.
    for (regex, ambiguous, exponential) in [
        ("(a|bc)*", false, false),
        ("[ab]*a[ab]", false, false),
        ("(a{3})*", false, false),
        ("a{0,30}", false, false),
        ("(a+b)*a*", false, false),
        ("a?a?", true, false),
        ("a?|b*", true, false),
        (".*error.*", true, false),
        ("(a*)*", true, true),
        ("(a+)+b", true, true),
        ("(a|a)*", true, true),
        ("(a|ab|b)*", true, true),
        ("(a?b?)*", true, true),
        ("(a?a?b)*", true, true),
        ("(a{1,2})*", true, true),
        ("(a|aa){1,40}", true, true),
        ("x(([a-z]+-?)+y)?", true, true),
        ("([a-z]+ ?){1,4}", true, false),
        ("(([a-z]+ ?){1,4},?){1,4}", true, true),
    ] {
        crate::support::testing::with_verbatim(regex, |pool, expr| {
            let mut check = Ambiguity::default();
            let verdict = (check.is_ambiguous(pool, expr), check.is_exponential(pool, expr));
            assert_eq!(verdict, (ambiguous, exponential), "{regex}");
        });
    }
}
