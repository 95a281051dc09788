//! Small changes to an expression. Most change its language, so an oracle must approve each.

use crate::convert::search::tuning::edits;
use crate::expr::{Expr, Kind, Pool, Side};
use crate::regex::Count;

const COUNTS: [Count; 3] = [Count::OPTIONAL, Count::STAR, Count::PLUS];

/// A change to one node. Numbers are indices of its children.
#[derive(Clone, Copy)]
pub(crate) enum Edit<'a> {
    /// Puts something else in its place.
    Become(Expr<'a>),
    /// Drops a child.
    Drop(usize),
    /// Gives it another count, or its first.
    Count(Count),
    /// Moves a part's neighbour into that part: into its body, or into one branch of it.
    Enter(usize, Side, usize),
    /// Moves one end of a child out, to appear beside the node.
    Leave(usize, Side),
    /// Makes a branch of the body a branch beside the repeat.
    Escape(usize),
    /// Makes another branch a branch of this one's body.
    Join(usize, usize),
    /// Makes two branches a sequence, in which those of a mask are optional.
    Fuse(usize, usize, u8),
}

impl<'a> Edit<'a> {
    /// Every edit of `node`. `labels` are the sets that may replace one.
    pub(crate) fn all(node: Expr<'a>, labels: &[Expr<'a>]) -> Vec<Self> {
        let mut edits = Vec::new();
        let (children, (_, count)) = (node.children(), node.repeated());
        edits.extend(COUNTS.into_iter().filter(|&other| other != count).map(Self::Count));
        match node.kind() {
            Kind::Nothing | Kind::Empty => {}
            Kind::Set(_) => edits.extend(
                labels.iter().filter(|&&label| label != node).map(|&label| Self::Become(label)),
            ),
            Kind::Repeat(body, _) => {
                edits.extend([
                    Self::Become(*body),
                    Self::Leave(0, Side::Front),
                    Self::Leave(0, Side::Back),
                ]);
                if !COUNTS.contains(&count) {
                    edits.push(Self::Count(Count { max: Count::MANY, ..count }));
                    edits.push(Self::Count(Count { min: count.min.saturating_sub(1), ..count }));
                }
                if let Kind::Union(branches) = body.kind() {
                    edits.extend((0..branches.len()).map(Self::Escape));
                }
            }
            Kind::Concat(_) => {
                for (at, part) in children.iter().enumerate() {
                    edits.push(Self::Drop(at));
                    if !part.children().is_empty() {
                        let (body, _) = part.repeated();
                        let ways = if body == *part { 0 } else { 1 }
                            + body.branches().len() * usize::from(body.branches().len() > 1);
                        for (side, possible) in
                            [(Side::Front, at > 0), (Side::Back, at + 1 < children.len())]
                        {
                            edits.extend(
                                (0..ways * usize::from(possible))
                                    .map(|way| Self::Enter(at, side, way)),
                            );
                        }
                    }
                }
            }
            Kind::Union(_) => {
                for (at, branch) in children.iter().enumerate() {
                    edits.push(Self::Drop(at));
                    if branch.parts().len() > 1 {
                        edits.extend(Side::BOTH.map(|side| Self::Leave(at, side)));
                    }
                    for other in
                        (0..children.len().min(edits::BRANCHES)).filter(|&other| other != at)
                    {
                        edits.extend([1, 2, 3].map(|mask| Self::Fuse(at, other, mask)));
                        edits.extend(
                            matches!(branch.kind(), Kind::Repeat(..))
                                .then_some(Self::Join(at, other)),
                        );
                    }
                }
            }
        }
        edits
    }

    /// Whether it is worth building, if only a shorter node will do.
    pub(crate) fn may_shorten(self, node: Expr<'a>) -> bool {
        match self {
            Self::Become(other) => other.len < node.len,
            Self::Count(count) => {
                matches!(node.kind(), Kind::Repeat(_, old) if count.length() < old.length())
            }
            _ => true,
        }
    }

    /// The node after this edit.
    pub(crate) fn apply(self, pool: &mut Pool<'a>, node: Expr<'a>) -> Expr<'a> {
        let mut children = node.children().to_vec();
        match self {
            Self::Become(other) => return other,
            Self::Count(count) => return pool.repeat(node.repeated().0, count),
            Self::Drop(at) => drop(children.remove(at)),
            Self::Enter(at, side, way) => {
                let neighbour = if side == Side::Front { at - 1 } else { at + 1 };
                let (body, count) = children[at].repeated();
                let mut branches = body.branches().to_vec();
                let body = match branches.get_mut(way) {
                    Some(branch) => {
                        *branch = pool.attach(side, children[neighbour], *branch);
                        pool.any_of(&branches)
                    }
                    None => pool.attach(side, children[neighbour], body),
                };
                children[at] = pool.repeat(body, count);
                children.remove(neighbour);
            }
            Self::Leave(at, side) => {
                let child = children[at];
                let (end, rest) = side.split(child.parts(), 1);
                children[at] = pool.raw_concat(rest);
                let node = pool.assemble(node, &children);
                return pool.attach(side, end[0], node);
            }
            Self::Escape(at) => {
                let mut branches = children[0].branches().to_vec();
                let escaped = branches.remove(at);
                let body = pool.raw_union(&mut branches);
                let node = pool.repeat(body, node.repeated().1);
                return pool.union(node, escaped);
            }
            Self::Join(at, other) => {
                let (body, count) = children[at].repeated();
                let body = pool.union(body, children[other]);
                children[at] = pool.repeat(body, count);
                children.remove(other);
            }
            Self::Fuse(first, second, mask) => {
                let [x, y] = [(first, 1), (second, 2)].map(|(at, bit)| {
                    if mask & bit == 0 { children[at] } else { pool.optional(children[at]) }
                });
                children[first] = pool.concat(x, y);
                children.remove(second);
            }
        }
        pool.assemble(node, &children)
    }
}

#[test]
fn examples() {
    for (before, after) in [
        ("ab*c", "ac"),
        ("a{2,9}", "aa+"),
        ("a(bc|de)*", "(abc|de)*"),
        ("(abc)*", "(ab)*c"),
        ("(a|bc)*", "a*|bc"),
        ("a*|bc", "(a|bc)*"),
        ("ab|c", "abc?"),
    ] {
        crate::support::testing::with_verbatim(before, |pool, expr| {
            let edited =
                Edit::all(expr, &[]).into_iter().map(|edit| edit.apply(pool, expr).to_tree());
            let texts: Vec<_> =
                edited.map(|tree| crate::Regex::new(crate::Unit::Char, tree).to_string()).collect();
            assert!(texts.iter().any(|text| text == after), "{before} gave {texts:?}");
        });
    }
}
