//! Where a loop can be possessive without a change of language.
//!
//! Java and PCRE's JIT use stack for each iteration of `(a|bc)*`, and run out after a few thousand
//! characters. They use none for `(a|bc)*+`, which never gives back what it matched. That loses no
//! word if the next symbol decides every choice in the loop, and each choice prefers reading to
//! skipping: the first path found through the loop is then the only one that can reach the end.

use super::{Count, Dialect, Tree};
use crate::SymbolSet;
use crate::pattern::{Greed, Node};

/// A loop with at most this many iterations cannot overflow a stack.
const FEW_TURNS: u32 = 50;

/// For each quantifier of a whole-string regex, in the order of the text: whether it would gain by
/// being possessive. With `only_decided`, just those that are sure to lose no word by it.
pub(super) fn wanted(tree: &Tree, dialect: Dialect, only_decided: bool) -> Vec<bool> {
    // PCRE copies a counted group, and its JIT uses stack for all copies of a possessive one at
    // once.
    let gains = |count: Count| dialect != Dialect::Pcre || count.is_unbounded();
    let is_wanted = |found: LoopFacts| {
        found.is_deep && (found.is_decided || !only_decided) && gains(found.count)
    };
    loops(tree).into_iter().map(is_wanted).collect()
}

/// The tree of a pattern for whole strings, if the pattern is plain but for possessive quantifiers
/// that lose no word.
pub(crate) fn plain_equivalent(pattern: &Node) -> Option<Tree> {
    /// Lists the greed of each quantifier, in the order of the text.
    fn list(node: &Node, greeds: &mut Vec<Greed>) {
        node.children().iter().for_each(|child| list(child, greeds));
        if let Node::Repeat(.., greed) = node {
            greeds.push(*greed);
        }
    }
    if pattern.any(&|node| node.is_assertion() || matches!(node, Node::Atomic(_))) {
        return None;
    }
    let (tree, mut greeds) = (pattern.skeleton(), Vec::new());
    list(pattern, &mut greeds);
    let is_harmless = |(greed, found): (&Greed, LoopFacts)| match greed {
        Greed::Greedy => true,
        Greed::Lazy => false,
        Greed::Possessive => found.is_decided,
    };
    (!greeds.contains(&Greed::Possessive) || greeds.iter().zip(loops(&tree)).all(is_harmless))
        .then_some(tree)
}

/// Whether each loop that could overflow a stack may be possessive.
pub(crate) fn has_bounded_stack(tree: &Tree) -> bool {
    loops(tree).iter().all(|found| found.is_decided || !found.is_deep)
}

#[derive(Clone, Copy)]
struct LoopFacts {
    count: Count,
    /// Whether it runs over a group, and often. Over a single class, the engines loop in place.
    is_deep: bool,
    /// Whether the next symbol decides every choice in it.
    is_decided: bool,
}

/// Each quantifier, in the order of the text.
fn loops(tree: &Tree) -> Vec<LoopFacts> {
    let mut loops = Vec::new();
    Annotated::new(tree).is_decided(&SymbolSet::default(), &mut loops);
    loops.reverse();
    loops
}

/// A tree with the facts that the test needs.
struct Annotated<'a> {
    tree: &'a Tree,
    children: Vec<Self>,
    /// The symbols that its words start with.
    first: SymbolSet,
    nullable: bool,
}

impl<'a> Annotated<'a> {
    fn new(tree: &'a Tree) -> Self {
        let children: Vec<_> = tree.children().iter().map(Self::new).collect();
        let first_required = children.iter().position(|child| !child.nullable);
        let (leading, nullable) = match tree {
            Tree::Set(set) => return Self { tree, children, first: set.clone(), nullable: false },
            Tree::Concat(_) => {
                (first_required.map_or(children.len(), |at| at + 1), first_required.is_none())
            }
            Tree::Union(_) => (children.len(), children.iter().any(|child| child.nullable)),
            Tree::Repeat(_, count) => (1, count.min == 0 || first_required.is_none()),
        };
        let first = SymbolSet::union_of(children[..leading].iter().map(|child| &child.first));
        Self { tree, children, first, nullable }
    }

    /// Whether the next symbol decides every choice in it, given the symbols that may `follow` it.
    /// Marks its quantifiers from right to left.
    fn is_decided(&self, follow: &SymbolSet, marks: &mut Vec<LoopFacts>) -> bool {
        let can_skip = || self.first.intersection(follow).is_empty();
        let mut decided = true;
        match self.tree {
            Tree::Set(_) => {}
            Tree::Concat(_) => {
                let mut follow = follow.clone();
                for part in self.children.iter().rev() {
                    decided &= part.is_decided(&follow, marks);
                    follow =
                        if part.nullable { follow.union(&part.first) } else { part.first.clone() };
                }
            }
            Tree::Union(_) => {
                for (from_last, branch) in self.children.iter().rev().enumerate() {
                    decided &= branch.is_decided(follow, marks);
                    decided &= !branch.nullable || (from_last == 0 && can_skip());
                }
                let apart: usize = self.children.iter().map(|branch| branch.first.len()).sum();
                decided &= apart == self.first.len();
            }
            Tree::Repeat(_, count) => {
                let (body, at, loops) = (&self.children[0], marks.len(), count.max > 1);
                let is_deep = count.max > FEW_TURNS && !body.children.is_empty();
                marks.push(LoopFacts { count: *count, is_deep, is_decided: false });
                let next = if loops { follow.union(&self.first) } else { follow.clone() };
                decided = body.is_decided(&next, marks)
                    && !body.nullable
                    && (count.min == count.max || can_skip());
                marks[at].is_decided = decided;
            }
        }
        decided
    }
}

#[cfg(test)]
mod tests {
    use crate::Dialect;
    use crate::support::testing::anchored;

    #[test]
    fn a_loop_is_possessive_only_if_that_loses_no_word() {
        for (regex, text) in [
            ("(ab|c)*d", "(ab|c)*+d"),
            ("(a(bc)*d)+", "(a(bc)*+d)++"),
            ("(ab?)*b", "(ab?)*b"),
            ("(a|ab)*c", "(a|ab)*c"),
            ("(a(b*|c))*", "(a(b*|c))*"),
            ("((ab)*c)*cd", "((ab)*+c)*cd"),
            // The next symbol does not decide these, but the proof shows that no word is lost.
            ("(ab)*a", "(ab)*+a"),
            ("((ab)*c)*ad", "((ab)*+c)*+ad"),
            ("[ab]*(cd){2,3}", "[ab]*(cd){2,3}"),
        ] {
            assert_eq!(anchored(regex, Dialect::Java).unwrap(), format!(r"^{text}\z"));
        }
    }
}
