//! Whether a word can match in several ways, and so make a backtracking engine slow.
//!
//! If a word has two parses under a loop, then n copies of it have 2ⁿ. And outside loops, the
//! parses of a word are only polynomially many. So an expression can backtrack exponentially
//! just when one of its loops is ambiguous.

use super::{Expr, Kind, Memo, Pool, Positions};

/// Counted repeats from here up are loops too: `(a|aa){1,40}` is bounded, and still hopeless.
const LOOP_COUNT: u32 = 5;

/// The most edges, and the most pairs of positions, that one check looks at.
const LIMIT: usize = 400_000;

/// Remembers its verdicts. Where an expression is too large to check, it assumes the worst.
#[derive(Default)]
pub(crate) struct Ambiguity {
    ambiguous: Memo<bool>,
    exponential: Memo<bool>,
    overlaps: Memo<bool>,
}

impl Ambiguity {
    pub(crate) fn is_loop(expr: Expr<'_>) -> bool {
        expr.repeated().1.max >= LOOP_COUNT
    }

    /// Whether `expr` is known not to backtrack exponentially, or if `strict` to be unambiguous.
    pub(crate) fn is_safe<'a>(
        &mut self,
        pool: &mut Pool<'a>,
        expr: Expr<'a>,
        strict: bool,
    ) -> bool {
        !if strict { self.is_ambiguous(pool, expr) } else { self.is_exponential(pool, expr) }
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
    ] {
        crate::testing::with_verbatim(regex, |pool, expr| {
            let mut check = Ambiguity::default();
            let verdict = (check.is_ambiguous(pool, expr), check.is_exponential(pool, expr));
            assert_eq!(verdict, (ambiguous, exponential), "{regex}");
        });
    }
}
