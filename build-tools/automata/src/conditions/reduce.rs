//! Separating a rule's length bounds from the rest, and simplifying each condition by the others.

use super::relax::relax;
use super::{Condition, Conditions, Lengths};
use crate::pattern::{Node, simplify};
use crate::{Dfa, Lang, Limits, Regex, Result, SymbolSet};

/// The most states that the DFA of a regex may have here. A larger one stays as it is written.
const MAX_STATES: usize = 20_000;

/// Above this many, the forbidden languages become one, so that a word list is one pattern.
const MAX_NEGATED: usize = 8;

/// A rule as the words within `lengths` that meet all `parts`.
pub(super) struct Reduced {
    pub lengths: Lengths,
    /// Whether the parts as they are written would allow other lengths.
    pub needs_lengths: bool,
    /// The conditions. The first has the smallest alphabet, so the others need only consider words
    /// over that alphabet.
    pub parts: Vec<ReducedCondition>,
}

pub(super) struct ReducedCondition {
    pub lang: Lang,
    pub negated: bool,
    /// The DFA of the words over the first part's alphabet that satisfy this part, or `None` if it
    /// is too large.
    pub satisfying: Option<Dfa>,
    /// A smaller DFA that agrees with `satisfying` within the rule's lengths.
    pub relaxed: Option<Dfa>,
}

impl Conditions<'_> {
    pub(super) fn reduce(&self) -> Result<Reduced> {
        let (mut lengths, mut needed, mut forbidden) = (Lengths::default(), Vec::new(), Vec::new());
        for condition in self.list {
            match condition {
                Condition::Length(bounds) => lengths = lengths.and(*bounds),
                Condition::In(lang) => needed.push(lang.clone()),
                Condition::NotIn(lang) => forbidden.push(lang.clone()),
            }
        }
        if forbidden.len() > MAX_NEGATED
            && let Ok(all) = forbidden[0].union(&forbidden[1..], self.limits)
        {
            forbidden = vec![all];
        }
        let mut needs_lengths = lengths != Lengths::default();

        let alphabets = needed.iter().map(|lang| symbols_of(lang, self.limits)).enumerate();
        let narrowest = alphabets.min_by_key(|(_, symbols)| symbols.len());
        let (first, alphabet) = narrowest.unwrap_or((0, self.unit.all()));
        needed.get_mut(..=first).unwrap_or_default().rotate_right(usize::from(first > 0));
        let is_narrow = alphabet != self.unit.all();
        let anything = Dfa::anything(self.unit, &alphabet);

        let mut parts = Vec::new();
        let langs = needed.into_iter().map(|lang| (lang, false));
        for (index, (lang, negated)) in
            langs.chain(forbidden.into_iter().map(|lang| (lang, true))).enumerate()
        {
            let lang = if is_narrow && index > 0 { over(&lang, &alphabet) } else { lang };
            let limits = self.limits.with_max_states(self.limits.max_states.min(MAX_STATES));
            let satisfying =
                lang.dfa(limits).ok().and_then(|dfa| match (negated, is_narrow && index > 0) {
                    (true, _) => anything.minus(dfa, self.limits).ok(),
                    (false, true) => anything.intersection(dfa, self.limits).ok(),
                    (false, false) => Some(dfa.clone()),
                });
            if let Some(satisfying) =
                satisfying.as_ref().filter(|satisfying| !satisfying.is_empty())
            {
                let own = Lengths::of(satisfying);
                lengths = lengths.and(own);
                let may_go = index > 0 || !is_narrow;
                if may_go && own.difference(satisfying, &anything, self.limits) == Ok(None) {
                    needs_lengths |= own != Lengths::default();
                    continue;
                }
            }
            parts.push(ReducedCondition { lang, negated, satisfying, relaxed: None });
        }
        for part in &mut parts {
            part.relaxed =
                part.satisfying.as_ref().and_then(|dfa| relax(dfa, lengths, self.limits));
        }
        Ok(Reduced { lengths, needs_lengths, parts })
    }
}

/// A superset of the symbols that occur in the language's words.
fn symbols_of(lang: &Lang, limits: Limits) -> SymbolSet {
    match lang.regex() {
        Some(regex) => SymbolSet::union_of(regex.tree.distinct_sets()),
        None => lang.dfa(limits).map_or_else(|_| lang.unit().all(), Dfa::symbols),
    }
}

/// A simpler language that has the same words over `alphabet`.
///
/// Where no word has a newline, the `.` of `.*--` may as well be any symbol.
fn over(lang: &Lang, alphabet: &SymbolSet) -> Lang {
    let (Some(regex), all) = (lang.regex(), lang.unit().all()) else { return lang.clone() };
    let node = Node::from(&regex.tree).map_sets(&mut |set| match set.intersection(alphabet) {
        common if common == *alphabet => Node::Set(all.clone()),
        // Restrict a class to the alphabet only if that makes it shorter to write, as it does for
        // `\s`.
        common if common.is_empty() || common.ranges().len() < set.ranges().len() => {
            Node::Set(common)
        }
        _ => Node::Set(set.clone()),
    });
    match simplify(&node, &all).skeleton() {
        tree if tree == regex.tree => lang.clone(),
        tree => Regex { tree, source: None, growth: None, ..regex.clone() }.into(),
    }
}
