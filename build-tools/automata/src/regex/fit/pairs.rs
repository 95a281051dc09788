//! Saves a character on each class of two among the branches of a union: `[ab]|cd` is `a|b|cd`.

use crate::SymbolSet;
use crate::regex::Tree;

/// A class is easier to read, so it stays in a regex that has fewer nodes than this.
const LEGIBLE: usize = 1_000;

/// The tree with such classes split, or `None` if it is short enough as it is.
pub(super) fn split(tree: &Tree) -> Option<Tree> {
    (tree.measure().0 >= LEGIBLE).then(|| split_all(tree))
}

fn split_all(tree: &Tree) -> Tree {
    // Other symbols may need an escape outside a class.
    let is_plain = |symbol| u8::try_from(symbol).is_ok_and(|byte| byte.is_ascii_alphanumeric());
    match tree {
        Tree::Union(branches) => Tree::union(branches.iter().map(|branch| match branch {
            Tree::Set(set) if set.len() == 2 && set.iter().all(is_plain) => {
                Tree::union(set.iter().map(|symbol| Tree::Set(SymbolSet::single(symbol))))
            }
            _ => split_all(branch),
        })),
        _ => tree.map(split_all),
    }
}

#[test]
fn only_long_regexes_lose_their_pairs() {
    let text = |copies| {
        let regex = "([ab]|[cd]e|[.-])".repeat(copies);
        crate::support::testing::anchored(&regex, crate::Dialect::Rust).unwrap()
    };
    assert!(text(2).starts_with("^([ab]|[cd]e|[.-])("));
    assert!(text(200).starts_with("^(a|b|[cd]e|[.-])("));
}
