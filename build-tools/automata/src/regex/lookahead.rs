//! One regex that checks several conditions, with a lookahead for each but one.

use super::print::{Printer, TextForm};
use super::proof::read_back;
use super::{ClassNames, Dialect, Regex, RegexProof, Tree, capacity, fit, possessive};
use crate::pattern::{Direction, Node, anchor_at};
use crate::{Error, Limits, Result, SymbolSet, Unit};

/// The text for the words that meet all conditions of some alternative. A condition is a regex and
/// whether it is negated, and each alternative has one that is not.
///
/// Each piece is proven against its regex, and the whole must read back as those pieces.
pub(crate) fn prove(
    alternatives: &[Vec<(Regex, bool)>],
    dialect: Dialect,
    limits: Limits,
) -> Result<String> {
    let regexes = || alternatives.iter().flatten().map(|(regex, _)| regex);
    let mut together = Regex::new(Unit::Char, Tree::concat(regexes().map(|one| one.tree.clone())));
    for regex in regexes() {
        together.names.extend(&regex.names);
        together.unicode_names |= regex.unicode_names;
    }
    let names = together.names_in(dialect);
    let fitted = fit::fit(&together.tree, dialect, Unit::Char, &names, limits)?;
    let groups = capacity::check(&fitted, dialect, Unit::Char)?;
    let printer = Printer::new(dialect, Unit::Char, &names, &fitted)
        .plain_groups(groups == capacity::Groups::Plain);
    let pieces = Pieces { printer, names: &names, dialect, limits };

    let mut branches = Vec::new();
    for conditions in alternatives {
        let reader = conditions.iter().position(|(_, negated)| !negated);
        let reader = reader.expect("some condition is not negated");
        let others = conditions.iter().enumerate().filter(|&(at, _)| at != reader);
        let looks = others.map(|(_, (regex, negated))| {
            Ok(pieces.prove(regex, true)?.look(Direction::Ahead, *negated))
        });
        let parts = looks.chain([pieces.prove(&conditions[reader].0, false)]);
        branches.push(Node::concat(parts.collect::<Result<Vec<_>>>()?));
    }
    let whole = Node::concat([Node::Anchor(Direction::Behind), Node::union(branches)]);
    let text = pieces.printer.print_node(&whole);
    if *read_back(&text, dialect, TextForm::Anchored, Unit::Char)?.node() != whole {
        let message = "the proof failed: the regex with lookahead does not read back as its parts";
        return Err(Error::unsupported(message, "this is a bug in arden: please report it"));
    }
    Ok(text)
}

struct Pieces<'a> {
    printer: Printer<'a>,
    names: &'a ClassNames,
    dialect: Dialect,
    limits: Limits,
}

impl Pieces<'_> {
    /// Returns a proven pattern that matches at the start of exactly the words of `regex`. It reads
    /// to the end of the input unless `may_stop_early` is set, since an HTML form field needs its
    /// whole value matched.
    fn prove(&self, regex: &Regex, may_stop_early: bool) -> Result<Node> {
        let tree = fit::fit(&regex.tree, self.dialect, Unit::Char, self.names, self.limits)?;
        let marks = if self.dialect.recurses() {
            possessive::wanted(&tree, self.dialect, true)
        } else {
            Vec::new()
        };
        let node = match Node::with_possessive(&tree, &mut marks.into_iter()) {
            // This is how the empty class is printed.
            node if node.is_nothing() => {
                Node::concat([Node::Set(SymbolSet::single('a')), Node::Anchor(Direction::Behind)])
            }
            node if may_stop_early => {
                anchor_at(node, Direction::Ahead, &self.dialect.symbols(Unit::Char))
            }
            node => Node::concat([node, Node::Anchor(Direction::Ahead)]),
        };
        let alone =
            self.printer.print_node(&Node::concat([Node::Anchor(Direction::Behind), node.clone()]));
        RegexProof::against_regex(regex, self.limits)
            .check(&alone, self.dialect, TextForm::Anchored)
            .map(|()| node)
    }
}
