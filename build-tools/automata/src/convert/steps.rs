//! What a conversion did, recorded so that it can be explained.
//!
//! Ask for the steps with [`Conversion::record`](crate::Conversion::record). A [`StateId`] in a
//! step belongs to the automaton that was converted, or to that of the last [`Step::Chosen`].

use crate::{Automaton, Regex, StateId};

/// One step of a conversion.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Step {
    /// The steps that follow are on another automaton of the same language.
    #[non_exhaustive]
    Chosen {
        /// How it was made.
        origin: Origin,
        /// The automaton.
        automaton: Automaton,
    },
    /// The search compared these starting points.
    #[non_exhaustive]
    Compared {
        /// Each with the length of the best regex that it gave at first, before rewriting.
        candidates: Vec<(Origin, usize)>,
    },
    /// A fresh start and end were added, and parallel edges merged.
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
    /// Some states were split into parts that can be converted apart.
    #[non_exhaustive]
    Chopped {
        /// Where the whole is entered.
        from: Vertex,
        /// Where the whole is left.
        to: Vertex,
        /// The states between the parts of a vertical chop. A horizontal chop has none.
        at: Vec<StateId>,
        /// The states inside each part.
        parts: Vec<Vec<StateId>>,
    },
    /// The circles that remain were found.
    #[non_exhaustive]
    Circles {
        /// The strongly connected components that have a circle.
        components: Vec<Vec<StateId>>,
        /// The states that lie on more than one circle.
        common: Vec<StateId>,
        /// The starts of outer circles that have a direct edge to the final state.
        exits: Vec<StateId>,
    },
    /// A state was removed.
    #[non_exhaustive]
    Eliminated {
        /// The state.
        state: StateId,
        /// Why it was next.
        reason: Reason,
        /// The weight of each state just before, this one included.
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
        /// The equations. The last is that of the whole language.
        system: Vec<Equation>,
    },
    /// An unknown was solved for, and put into the other equations.
    #[non_exhaustive]
    Solved {
        /// Its equation, without itself on the right.
        solution: Equation,
        /// The coefficient that Arden's lemma starred, if the unknown depended on itself.
        starred: Option<Regex>,
        /// The equations that are left.
        system: Vec<Equation>,
    },
    /// A table of the transitive closure was filled in.
    #[non_exhaustive]
    Table {
        /// The last state that paths may now pass through. The first table has none.
        through: Option<StateId>,
        /// The paths from each state to each state.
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
    /// The fresh start.
    Start,
    /// A state of the automaton.
    State(StateId),
    /// The fresh end.
    End,
}

/// An edge during elimination.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Arrow {
    /// Where it starts.
    pub from: Vertex,
    /// What it reads.
    pub label: Regex,
    /// Where it ends.
    pub to: Vertex,
}

/// `unknown = terms | constant`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Equation {
    /// The left side. `None` is the whole language.
    pub unknown: Option<usize>,
    /// Unknowns, each with its coefficient.
    pub terms: Vec<(usize, Regex)>,
    /// The term without an unknown, unless that is ∅.
    pub constant: Option<Regex>,
}

/// Why a state was removed next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// It was declared next.
    Declared,
    /// It was next in the order given.
    Given,
    /// It was the lightest.
    Lightest,
    /// It was the lightest of a part that cannot be chopped further.
    LightestInPart,
    /// Only states between parts were left, and it was the lightest of those.
    Bridge,
    /// It was the lightest of those on one circle at most.
    Uncommon,
    /// Only states on several circles were left, and it was the lightest of those.
    Common,
    /// It starts an outer circle and leads straight to the final state, so it was kept to the end.
    DirectExit,
    /// It was next in the best order found.
    Searched,
}

/// Where an automaton or regex that the search started from came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Origin {
    /// The automaton as written.
    Written,
    /// The minimal DFA.
    Minimal,
    /// The minimal DFA of the reversed language, turned around.
    Reversed,
    /// An NFA whose states are sets of the minimal DFA's, with all needless edges deleted.
    Pruned,
    /// A regex that the author wrote.
    Hint,
    /// The language cut into smaller ones, which were converted one by one.
    Factored,
}
