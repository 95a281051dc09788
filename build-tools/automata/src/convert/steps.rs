//! The recorded steps of a conversion, from which it can be explained.
//!
//! Ask for the steps with [`Conversion::record`](crate::Conversion::record). A [`StateId`] in a
//! step belongs to the automaton that was converted, or to the automaton of the most recent
//! [`Step::Chosen`].

use crate::{Automaton, Regex, StateId};

/// One step of a conversion.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// The conversion switched to another automaton of the same language. The following steps refer
    /// to that automaton.
    #[non_exhaustive]
    Chosen {
        /// How the automaton was made.
        origin: Origin,
        /// The automaton.
        automaton: Automaton,
    },
    /// The search compared these starting points.
    #[non_exhaustive]
    Compared {
        /// Each starting point, with the length of the best regex that it gave before rewriting.
        candidates: Vec<(Origin, usize)>,
    },
    /// A new start state and a new end state were added, and parallel edges were merged.
    #[non_exhaustive]
    Prepared {
        /// The states that no accepted word passes through, which are left out.
        useless: Vec<StateId>,
        /// Every edge.
        arrows: Vec<Arrow>,
    },
    /// The automaton's bridge states were found.
    #[non_exhaustive]
    Bridges {
        /// The states, in the order in which every accepted word passes them.
        states: Vec<StateId>,
    },
    /// A group of states was split into parts that can be converted separately.
    #[non_exhaustive]
    Chopped {
        /// The state through which the group is entered.
        from: Vertex,
        /// The state through which the group is left.
        to: Vertex,
        /// The bridge states between the parts, if the parts are in sequence (a vertical chop). It
        /// is empty if they are in parallel (a horizontal chop).
        at: Vec<StateId>,
        /// The states inside each part.
        parts: Vec<Vec<StateId>>,
    },
    /// The remaining cycles were found. Singh and Loura call them circles.
    #[non_exhaustive]
    Circles {
        /// The strongly connected components that contain a cycle.
        components: Vec<Vec<StateId>>,
        /// The states that lie on more than one cycle.
        common: Vec<StateId>,
        /// The states that start an outer cycle and have a direct edge to the final state.
        exits: Vec<StateId>,
    },
    /// A state was removed.
    #[non_exhaustive]
    Eliminated {
        /// The state.
        state: StateId,
        /// Why this state was chosen.
        reason: Reason,
        /// The weight of each state just before the removal, including the removed state.
        weights: Vec<(StateId, usize)>,
        /// Every edge that is left.
        arrows: Vec<Arrow>,
    },
    /// The unknowns of the equations stand for these sets of states, not for single states.
    #[non_exhaustive]
    Subsets {
        /// For each unknown, its states.
        sets: Vec<Vec<StateId>>,
    },
    /// A system of equations was set up.
    #[non_exhaustive]
    Equations {
        /// Whether unknowns stand before their coefficients, as in `X = Ya`, or after them.
        unknown_first: bool,
        /// The equations. The last one defines the whole language.
        system: Vec<Equation>,
    },
    /// The equation of one unknown was solved, and the solution was substituted into the other
    /// equations.
    #[non_exhaustive]
    Solved {
        /// The solved equation, in which the unknown no longer appears on the right.
        solution: Equation,
        /// The coefficient that Arden's lemma starred, if the unknown depended on itself.
        starred: Option<Regex>,
        /// The equations that are left.
        system: Vec<Equation>,
    },
    /// A table of the transitive closure was filled in.
    #[non_exhaustive]
    Table {
        /// The highest state that paths may now pass through. It is `None` in the first table.
        through: Option<StateId>,
        /// For each pair of states, the regex of the paths from the first to the second.
        cells: Vec<Vec<Regex>>,
    },
    /// The search shortened a finished regex.
    #[non_exhaustive]
    Rewritten {
        /// The regex before.
        before: Regex,
        /// The regex after.
        after: Regex,
    },
}

/// A state during elimination.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Vertex {
    /// The start state that the conversion added.
    Start,
    /// A state of the automaton.
    State(StateId),
    /// The end state that the conversion added.
    End,
}

/// An edge during elimination.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Arrow {
    /// The source state.
    pub from: Vertex,
    /// The regex that labels the edge.
    pub label: Regex,
    /// The target state.
    pub to: Vertex,
}

/// An equation over languages, of the form `unknown = terms | constant`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Equation {
    /// The unknown on the left side. `None` stands for the whole language.
    pub unknown: Option<usize>,
    /// The unknowns on the right side, each with its coefficient.
    pub terms: Vec<(usize, Regex)>,
    /// The term without an unknown, or `None` if that term is ∅.
    pub constant: Option<Regex>,
}

/// The reason why a state was the next to be eliminated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// The state was next in the order of declaration.
    Declared,
    /// The state was next in the order that the caller gave.
    Given,
    /// The state had the least weight.
    Lightest,
    /// The state had the least weight in a part that cannot be split further.
    LightestInPart,
    /// Only bridge states were left, and this state had the least weight among them.
    Bridge,
    /// The state had the least weight among those that lie on at most one cycle.
    Uncommon,
    /// Only states on several cycles were left, and this state had the least weight among them.
    Common,
    /// The state starts an outer cycle and leads directly to the final state, so it was kept until
    /// last.
    DirectExit,
    /// The state was next in the best order that the search found.
    Searched,
}

/// The origin of an automaton or a regex that the search started from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Origin {
    /// The automaton as written.
    Written,
    /// The minimal DFA.
    Minimal,
    /// The minimal DFA of the reversed language, with its edges reversed.
    Reversed,
    /// An NFA whose states are sets of states of the minimal DFA, with all redundant edges deleted.
    Pruned,
    /// A regex that the author wrote.
    Hint,
    /// A factorisation of the language into smaller languages, which were converted separately.
    Factored,
}
