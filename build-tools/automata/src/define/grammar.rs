//! From a linear grammar to a DFA by item sets, after Kumar and Malathi.

use crate::{Automaton, Dfa, Label, Limits, Nfa, Result, StateId, SymbolSet, Unit};

/// A right-linear or left-linear grammar. Nonterminal 0 is the start symbol.
///
/// ```
/// use arden_automata::{Grammar, Limits, Linearity, SymbolSet, Unit};
///
/// // S -> 'a' S | 'b'
/// let mut grammar = Grammar::new(Unit::Char, Linearity::Right, vec!["S".to_owned()]);
/// grammar.add_rule(0, vec![SymbolSet::single('a')], Some(0));
/// grammar.add_rule(0, vec![SymbolSet::single('b')], None);
/// assert!(grammar.item_sets(Limits::default())?.dfa.accepts("aab".chars()));
/// # Ok::<(), arden_automata::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grammar {
    unit: Unit,
    linearity: Linearity,
    nonterminals: Vec<String>,
    rules: Vec<Rule>,
}

/// Whether the nonterminal in a rule's body comes last (right-linear) or first (left-linear).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Linearity {
    /// The nonterminal comes last, as in `A -> 'a' B`.
    Right,
    /// The nonterminal comes first, as in `A -> B 'a'`.
    Left,
}

/// A rule of a [`Grammar`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The nonterminal on the left of the arrow.
    pub head: usize,
    /// The terminals, in reading order.
    pub terminals: Vec<SymbolSet>,
    /// The nonterminal on the right of the arrow, if there is one.
    pub nonterminal: Option<usize>,
}

/// An item, as in LR parsing: a rule with a dot that marks how much of it has been read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// An index into [`Grammar::rules`].
    pub rule: usize,
    /// The number of the rule's terminals that come before the dot. In a left-linear rule, the
    /// nonterminal is before the dot too.
    pub dot: usize,
}

/// The DFA of a grammar, before minimisation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ItemSets {
    /// The automaton. Its transitions are the GOTO function.
    pub dfa: Dfa,
    /// The set of items for each state of the automaton.
    pub sets: Vec<Vec<Item>>,
}

impl Grammar {
    /// Creates a grammar with these nonterminals and no rules.
    ///
    /// # Panics
    ///
    /// Panics if `nonterminals` is empty.
    pub fn new(unit: Unit, linearity: Linearity, nonterminals: Vec<String>) -> Self {
        assert!(!nonterminals.is_empty(), "a grammar needs a start symbol");
        Self { unit, linearity, nonterminals, rules: Vec::new() }
    }

    /// Adds the rule that rewrites `head` to `terminals` and an optional `nonterminal`. Without
    /// terminals, it is a unit rule or an ε rule.
    ///
    /// # Panics
    ///
    /// Panics if `head` or `nonterminal` is not the index of a nonterminal.
    pub fn add_rule(&mut self, head: usize, terminals: Vec<SymbolSet>, nonterminal: Option<usize>) {
        assert!(
            head.max(nonterminal.unwrap_or(0)) < self.nonterminals.len(),
            "no such nonterminal"
        );
        self.rules.push(Rule { head, terminals, nonterminal });
    }

    /// Returns whether the grammar is right-linear or left-linear.
    pub fn linearity(&self) -> Linearity {
        self.linearity
    }

    /// Returns the names of the nonterminals.
    pub fn nonterminals(&self) -> &[String] {
        &self.nonterminals
    }

    /// Returns the rules, in the order in which they were added.
    pub fn rules(&self) -> &[Rule] {
        &self.rules
    }

    /// Builds the grammar's DFA, whose states are sets of items.
    ///
    /// GOTO moves a dot over a terminal. In a right-linear grammar, CLOSURE adds `B`'s rules
    /// wherever the dot stands before `B`, and a completed rule accepts. In a left-linear grammar,
    /// a completed `B` moves the dot over `B`, and a completed start symbol accepts.
    ///
    /// # Errors
    ///
    /// Fails if an automaton would exceed the [limits](Limits).
    pub fn item_sets(&self, limits: Limits) -> Result<ItemSets> {
        // Items are the states of an NFA whose ε-closure is CLOSURE, so its subsets are item sets.
        let (mut nfa, mut items) = (Nfa::new(self.unit), Vec::new());
        let junctions = self.nonterminals.len() + 1;
        (0..junctions).for_each(|_| _ = nfa.add_state());
        for (index, rule) in self.rules.iter().enumerate() {
            let (from, to) = self.ends(rule.head, rule.nonterminal);
            let first = nfa.state_count();
            for dot in 0..=rule.terminals.len() {
                nfa.add_state();
                items.push(Item { rule: index, dot });
            }
            for (dot, terminal) in rule.terminals.iter().enumerate() {
                nfa.add_edge(first + dot, terminal.clone(), first + dot + 1);
            }
            nfa.add_epsilon(from, first);
            nfa.add_epsilon(first + rule.terminals.len(), to);
        }
        let (start, end) = self.ends(0, None);
        nfa.set_start(start);
        nfa.set_accepting(end);

        let (dfa, subsets) = nfa.subsets(limits)?;
        let items_of = |subset: Vec<StateId>| {
            subset
                .into_iter()
                .filter_map(|state| Some(items[state.checked_sub(junctions)?]))
                .collect()
        };
        Ok(ItemSets { dfa, sets: subsets.into_iter().map(items_of).collect() })
    }

    /// Converts the grammar to an NFA that has a state for each nonterminal, and a path for each
    /// rule.
    pub fn to_automaton(&self) -> Automaton {
        let mut automaton = Automaton::new(self.unit);
        let mut taken: rustc_hash::FxHashSet<_> = self.nonterminals.iter().cloned().collect();
        let mut fresh = |mut name: String| {
            while !taken.insert(name.clone()) {
                name.push('_');
            }
            name
        };
        let spare = fresh(if self.linearity == Linearity::Right { "Done" } else { "Begin" }.into());
        self.nonterminals.iter().chain([&spare]).for_each(|name| _ = automaton.add_state(name));
        for rule in &self.rules {
            let (mut from, to) = self.ends(rule.head, rule.nonterminal);
            if let Some(word) = rule.terminals.iter().map(SymbolSet::as_single).collect() {
                automaton.add_edge(from, Label::Word(word), to);
                continue;
            }
            for (index, terminal) in rule.terminals.iter().enumerate() {
                let mut next = to;
                if index + 1 < rule.terminals.len() {
                    let name =
                        format!("{}{}", self.nonterminals[rule.head], automaton.states().len());
                    next = automaton.add_state(fresh(name));
                }
                automaton.add_edge(from, terminal.clone(), next);
                from = next;
            }
        }
        let (start, end) = self.ends(0, None);
        automaton.set_start(start);
        automaton.set_accepting(end);
        automaton
    }

    /// The states that a rule leads from and to. One spare state stands for "no nonterminal".
    fn ends(&self, head: usize, nonterminal: Option<usize>) -> (StateId, StateId) {
        let other = nonterminal.unwrap_or(self.nonterminals.len());
        match self.linearity {
            Linearity::Right => (head, other),
            Linearity::Left => (other, head),
        }
    }
}

#[test]
fn ends_in_abb_has_five_item_sets_and_four_states() {
    let mut grammar =
        Grammar::new(Unit::Char, Linearity::Right, ["S", "A", "B"].map(Into::into).into());
    for (head, terminal, next) in
        [(0, 'a', Some(0)), (0, 'b', Some(0)), (0, 'a', Some(1)), (1, 'b', Some(2)), (2, 'b', None)]
    {
        grammar.add_rule(head, vec![SymbolSet::single(terminal)], next);
    }
    let ItemSets { dfa, sets } = grammar.item_sets(Limits::default()).unwrap();
    assert_eq!(sets.len(), 5);
    assert_eq!(sets[0], [0, 1, 2].map(|rule| Item { rule, dot: 0 }));
    assert_eq!(dfa.minimize().state_count(), 4);
    assert_eq!(
        dfa.minimize(),
        crate::support::testing::language(&crate::Regex::parse("[ab]*abb").unwrap())
    );
}
