//! Rewrites a loop that must end with one of its own branches: `(x|y)*y` is `(x*y)+`.

use super::{Loop, Merge};
use crate::expr::{Pool, Side};
use crate::regex::Count;

/// `gap` parts lie between the loop and the seam, so `y` must be longer than that.
pub(super) fn merge<'a>(
    pool: &mut Pool<'a>,
    site: Loop<'_, 'a>,
    side: Side,
    gap: usize,
) -> Option<Merge<'a>> {
    if site.count.min != 0 || !site.count.is_unbounded() {
        return None;
    }
    let (outside, near, branches) = (site.beside(side), side.opposite(), site.body.branches());
    let next = near.nth(outside, 0);
    let whole = |parts: &[_]| parts.len() > gap && near.common(outside, parts) == parts.len();
    let y = match branches.iter().find(|branch| whole(branch.parts())) {
        Some(&branch) => branch,
        None if gap == 0 && next.branches().iter().all(|branch| branches.contains(branch)) => next,
        None => return None,
    };
    let mut others = branches.to_vec();
    others.retain(|branch| !y.branches().contains(branch));
    let x = pool.raw_union(&mut others);
    let x = pool.star(x);
    let turn = pool.attach(side, y, x);
    let with = pool.repeat(turn, Count::PLUS);
    site.merge_beside(side, y.parts().len(), with)
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("(a|bc)*bc", "(a*bc)+"),
        ("bc(a|bc)*", "(bca*)+"),
        ("(a|bc|de)*(bc|de)", "(a*(bc|de))+"),
        ("(a|bc)*b", "(a|bc)*b"),
    ]);
}
