//! A pattern as several conditions.
//!
//! A lookahead at a fixed distance from the start is a condition on the whole input:
//! `^(?=.{1,253}$)(?!-)[a-z.-]+$` is three simple ones. So is a lookbehind near the end.

use super::{Direction, Greed, Node, Pattern, SMALL_DFA, search, simplify};
use crate::regex::Count;
use crate::{Condition, Conditions, Constraints, Dialect, Limits, Result};

impl Pattern {
    /// Splits the pattern into one or more conditions that together have the same language.
    ///
    /// # Errors
    ///
    /// Fails if the automaton of a condition would exceed the limits.
    #[doc(hidden)]
    pub fn conditions(&self, limits: Limits) -> Result<Vec<Condition>> {
        self.conditions_of(self.whole_node(), limits)
    }

    /// Converts the pattern to length bounds and patterns without lookaround, or to one such
    /// pattern if that is about as short.
    ///
    /// # Errors
    ///
    /// Fails if some condition has no regex within the limits.
    #[doc(hidden)]
    pub fn constraints(&self, dialect: Dialect, limits: Limits) -> Result<Constraints> {
        let small = limits.with_max_states(limits.max_states.min(SMALL_DFA));
        let of = |node: &Node| {
            let (conditions, whole) =
                (self.conditions_of(node.clone(), limits)?, self.lang_of(node, small).ok());
            let (unit, whole) = (self.unit(), whole.as_ref());
            Conditions { unit, list: &conditions, whole, unicode_names: true, limits }
                .constraints(dialect)
        };
        let node = self.whole_node();
        let (together, branches) = (of(&node), alternatives(&node));
        if branches.len() < 2 {
            return together;
        }
        let apart: Result<Vec<_>> = branches.iter().map(of).collect();
        let alternatives =
            apart.map(|apart| apart.into_iter().flat_map(|one| one.alternatives).collect());
        match (
            together,
            alternatives.map(|alternatives| Constraints { alternatives, dialect, limits }),
        ) {
            (Ok(together), Ok(apart)) if apart.size() * 3 / 2 < together.size() => Ok(apart),
            (Ok(together), _) => Ok(together),
            (Err(_), apart) => apart,
        }
    }

    fn conditions_of(&self, node: Node, limits: Limits) -> Result<Vec<Condition>> {
        let all = &self.reading.all;
        let (parts, mut rest, mut conditions) = (node.into_parts(), Vec::new(), Vec::new());
        for (at, part) in parts.iter().enumerate() {
            let Node::Look { side, negated, body } = part else {
                rest.push(part.clone());
                continue;
            };
            // What lies between the lookaround and the end of the input that it looks away from.
            let passed = if *side == Direction::Ahead { &parts[..at] } else { &parts[at + 1..] };
            let Some(passed) = any_symbols_for(passed, all) else {
                rest.push(part.clone());
                continue;
            };
            let condition = side.attach(passed, search::open((**body).clone(), *side, all));
            let lang = self.lang_of(&simplify(&condition, all), limits)?;
            conditions.push(if *negated { Condition::NotIn(lang) } else { Condition::In(lang) });
        }
        conditions.push(Condition::In(self.lang_of(&Node::concat(rest), limits)?));
        Ok(conditions)
    }
}

/// As many symbols as `parts` read, if that is always the same number.
fn any_symbols_for(parts: &[Node], all: &crate::SymbolSet) -> Option<Node> {
    let lengths = parts.iter().map(Node::lengths);
    let length = { lengths }.try_fold(0_u32, |sum, (fewest, most)| {
        sum.checked_add(u32::try_from(fewest).ok().filter(|_| fewest == most)?)
    })?;
    Some(match length {
        0 => Node::EMPTY,
        _ => Node::Set(all.clone()).repeat(Count::exactly(length), Greed::Greedy),
    })
}

/// The branches of a pattern for whole strings, with the plain ones as one.
fn alternatives(node: &Node) -> Vec<Node> {
    let branches = match node {
        Node::Union(branches) => branches.clone(),
        Node::Repeat(body, Count::OPTIONAL, Greed::Greedy | Greed::Lazy) => {
            alternatives(body).into_iter().chain([Node::EMPTY]).collect()
        }
        _ => return vec![node.clone()],
    };
    let (plain, mut others): (Vec<_>, Vec<_>) = branches.into_iter().partition(Node::is_plain);
    others.extend((!plain.is_empty()).then(|| Node::union(plain)));
    others
}
