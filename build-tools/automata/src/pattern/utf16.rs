//! For .NET, whose engine reads UTF-16 code units.
//!
//! A character beyond U+FFFF is two units to it, a high surrogate and a low one, and `[^a]` matches
//! each of them alone. Here, and only here, sets may hold surrogates.

use super::Node;
use crate::alphabet::classes::Classes;
use crate::finite::dfa::Row;
use crate::regex::{Count, Tree};
use crate::support::sorted::sort_by;
use crate::{Dfa, Limits, Result, Symbol, SymbolSet};

const HIGH: (Symbol, Symbol) = (0xD800, 0xDBFF);
const LOW: (Symbol, Symbol) = (0xDC00, 0xDFFF);
const SURROGATES: (Symbol, Symbol) = (HIGH.0, LOW.1);
const ASTRAL: (Symbol, Symbol) = (0x1_0000, 0x10_FFFF);

fn set(range: (Symbol, Symbol)) -> SymbolSet {
    SymbolSet::from_pieces(vec![range])
}

/// Every code unit.
pub(crate) fn all() -> SymbolSet {
    set((0, 0xFFFF))
}

pub(crate) fn surrogates() -> SymbolSet {
    set(SURROGATES)
}

/// The character of a surrogate pair, if the two are one.
pub(crate) fn combine(high: Symbol, low: Symbol) -> Option<Symbol> {
    ((HIGH.0..=HIGH.1).contains(&high) && (LOW.0..=LOW.1).contains(&low))
        .then(|| ASTRAL.0 + ((high - HIGH.0) << 10) + (low - LOW.0))
}

/// The surrogate pair of a character beyond U+FFFF.
pub(crate) fn split(symbol: Symbol) -> Option<(Symbol, Symbol)> {
    symbol.checked_sub(ASTRAL.0).map(|offset| (HIGH.0 + (offset >> 10), LOW.0 + (offset & 0x3FF)))
}

/// The characters whose high surrogate is in one set, and whose low surrogate is in another.
fn combine_sets(highs: &SymbolSet, lows: &SymbolSet) -> SymbolSet {
    let (highs, lows) = (highs.intersection(&set(HIGH)), lows.intersection(&set(LOW)));
    let pieces = highs.iter().flat_map(|high| {
        let ranges = lows.ranges().iter();
        ranges.filter_map(move |&(from, to)| combine(high, from).zip(combine(high, to)))
    });
    SymbolSet::from_pieces(pieces.collect())
}

/// Whether a loop over a class that has every astral character can be one over code units.
///
/// Two consecutive loops of this kind could share one character between them. That does no harm if
/// either may be empty, since the other can then take the whole character.
fn may_loop_over_units(count: Count, astral_may_follow: bool) -> bool {
    count == Count::STAR || (count == Count::PLUS && !astral_may_follow)
}

/// Rewrites each class, and each loop over one, for which `change` has a result. It is told whether
/// a symbol of `wide` may follow.
fn rewrite(
    tree: &Tree,
    wide: &SymbolSet,
    follows: bool,
    change: &impl Fn(&Tree, bool) -> Option<Tree>,
) -> Tree {
    let may_start = |tree: &Tree, follows: bool| {
        let (first, nullable) = tree.first();
        !first.intersection(wide).is_empty() || (nullable && follows)
    };
    change(tree, follows).unwrap_or_else(|| match tree {
        Tree::Set(_) => tree.clone(),
        Tree::Union(branches) => {
            Tree::union(branches.iter().map(|branch| rewrite(branch, wide, follows, change)))
        }
        Tree::Repeat(body, count) => {
            let follows = follows || (count.max > 1 && may_start(body, false));
            rewrite(body, wide, follows, change).repeat(*count)
        }
        Tree::Concat(parts) => {
            let (mut follows, mut reversed) = (follows, Vec::new());
            for part in parts.iter().rev() {
                reversed.push(rewrite(part, wide, follows, change));
                follows = may_start(part, follows);
            }
            Tree::concat(reversed.into_iter().rev())
        }
    })
}

/// The tree over code units that matches the same well-formed strings.
pub(crate) fn encode(tree: &Tree) -> Tree {
    let astral = set(ASTRAL);
    rewrite(tree, &astral, false, &|tree, follows| match tree.as_run()? {
        (symbols, _) if matches!(tree, Tree::Set(_)) => Some(encode_set(symbols)),
        (symbols, count) if astral.is_subset(symbols) && may_loop_over_units(count, follows) => {
            Some(Tree::Set(symbols.difference(&astral).union(&surrogates())).repeat(count))
        }
        _ => None,
    })
}

fn encode_set(symbols: &SymbolSet) -> Tree {
    let mut lows_by_high: Vec<(Symbol, Vec<(Symbol, Symbol)>)> = Vec::new();
    let astral = symbols.intersection(&set(ASTRAL));
    for (first, last) in astral.ranges().iter().filter_map(|&(a, b)| split(a).zip(split(b))) {
        for high in first.0..=last.0 {
            let from = if high == first.0 { first.1 } else { LOW.0 };
            let to = if high == last.0 { last.1 } else { LOW.1 };
            match lows_by_high.last_mut() {
                Some((known, lows)) if *known == high => lows.push((from, to)),
                _ => lows_by_high.push((high, vec![(from, to)])),
            }
        }
    }
    let pairs = lows_by_high.chunk_by(|a, b| a.1 == b.1).map(|same| {
        let highs = same.iter().map(|&(high, _)| (high, high)).collect();
        Tree::concat([highs, same[0].1.clone()].map(SymbolSet::from_pieces).map(Tree::Set))
    });
    let single = Some(symbols.difference(&astral)).filter(|single| !single.is_empty());
    Tree::union(single.map(Tree::Set).into_iter().chain(pairs))
}

/// The reverse of [`encode`]. `None` if the tree may match half of a character.
pub(super) fn decode(tree: &Tree) -> Option<Tree> {
    let surrogates = surrogates();
    let decoded = rewrite(&join_pairs(tree), &surrogates, false, &|tree, follows| {
        let (units, count) = tree.as_run()?;
        (surrogates.is_subset(units) && may_loop_over_units(count, follows))
            .then(|| Tree::Set(units.difference(&surrogates).union(&set(ASTRAL))).repeat(count))
    });
    let is_whole = |units: &&SymbolSet| units.intersection(&surrogates).is_empty();
    decoded.distinct_sets().iter().all(is_whole).then_some(decoded)
}

pub(super) fn reads_surrogates(node: &Node) -> bool {
    matches!(node, Node::Set(units) if !units.intersection(&surrogates()).is_empty())
}

/// Whether the pattern has a count that a character beyond U+FFFF takes two iterations of.
pub(super) fn counts_halves(node: &Node) -> bool {
    node.any(&|node| {
        matches!(node, Node::Repeat(body, count, _) if count.bound() > 1 && reads_surrogates(body))
    })
}

/// Makes one class of each class of high surrogates that one of low surrogates follows.
fn join_pairs(tree: &Tree) -> Tree {
    let Tree::Concat(parts) = tree else { return tree.map(join_pairs) };
    let mut joined: Vec<Tree> = Vec::new();
    for part in parts {
        match (joined.last_mut(), part) {
            (Some(Tree::Set(highs)), Tree::Set(lows))
                if highs.is_subset(&set(HIGH)) && lows.is_subset(&set(LOW)) =>
            {
                *highs = combine_sets(highs, lows);
            }
            _ => joined.push(join_pairs(part)),
        }
    }
    Tree::concat(joined)
}

/// The DFA over characters that accepts a string if `units` accepts its code units.
pub(super) fn decode_dfa(units: &Dfa, limits: Limits) -> Result<Dfa> {
    let classes = units.classes.sets();
    let having = |range| {
        (0..classes.len())
            .filter(move |&class| !classes[class].intersection(&set(range)).is_empty())
    };
    // Each class of characters, with the one or two classes of units that it stands for.
    let singles = (0..classes.len()).map(|at| (classes[at].difference(&surrogates()), vec![at]));
    let pairs = having(HIGH).flat_map(|high| {
        having(LOW).map(move |low| (combine_sets(&classes[high], &classes[low]), vec![high, low]))
    });
    let mut paths: Vec<_> = singles.chain(pairs).filter(|(set, _)| !set.is_empty()).collect();
    sort_by(&mut paths, |(set, _)| set.ranges()[0].0.into());
    limits.check_transitions(paths.len() * units.state_count())?;

    let row = |state| {
        let targets = paths.iter().map(|(_, path)| {
            path.iter().try_fold(state, |state, &class| units.step_class(state, class))
        });
        let moves = targets.enumerate().filter_map(|(class, target)| Some((class, target?)));
        Row { accepting: units.is_accepting(state), moves: moves.collect() }
    };
    let rows = (0..units.state_count()).map(row).collect();
    let classes = Classes::new(paths.iter().map(|(set, _)| set.clone()).collect());
    // This drops the states that only half a character reaches.
    Dfa { unit: units.unit(), classes, rows }.to_nfa().determinize(limits)
}
