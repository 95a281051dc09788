//! The choices that a conversion offers.

/// An algorithm that turns an automaton into a regex.
///
/// Every method except [`Best`](Self::Best) runs on the automaton as it was written, so that a
/// reader can follow its steps.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Kleene's transitive closure.
    Closure,
    /// Equations over outgoing edges, solved by Arden's lemma.
    Brzozowski,
    /// Equations over incoming edges, solved by Arden's lemma.
    Arden,
    /// Equations over sets of states, found backwards from the accepting states.
    Reverse,
    /// State elimination, in the order in which the states were declared, or in a given order.
    Eliminate,
    /// State elimination that always removes the state of least weight, after Delgado and Morais. A
    /// state's weight is how much its removal would lengthen the labels.
    Weight,
    /// State elimination that first splits ("chops") the automaton at its bridge states, after Han
    /// and Wood.
    Bridge,
    /// State elimination that first removes the states on the fewest cycles, by the "circle rules"
    /// of Singh and Loura.
    Cycles,
    /// The best of all elimination orders, for up to eight states.
    Exhaustive,
    /// A search over equivalent automata, orders and rewrites.
    #[default]
    Best,
}

impl Method {
    /// Every method.
    pub const ALL: &'static [Self] = &[
        Self::Closure,
        Self::Brzozowski,
        Self::Arden,
        Self::Reverse,
        Self::Eliminate,
        Self::Weight,
        Self::Bridge,
        Self::Cycles,
        Self::Exhaustive,
        Self::Best,
    ];

    /// Returns the name that is used in attributes and command-line flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Closure => "closure",
            Self::Brzozowski => "brzozowski",
            Self::Arden => "arden",
            Self::Reverse => "reverse",
            Self::Eliminate => "eliminate",
            Self::Weight => "weight",
            Self::Bridge => "bridge",
            Self::Cycles => "cycles",
            Self::Exhaustive => "exhaustive",
            Self::Best => "best",
        }
    }
}

/// How hard [`Method::Best`] searches. More effort never gives a longer regex.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Effort {
    /// A single pass, which takes about linear time on a sparse automaton.
    Fast,
    /// A search that is quick enough to run in every build, even without optimisation.
    #[default]
    Default,
    /// A search that takes some seconds in an optimised build.
    Max,
}

impl Effort {
    /// Every effort, from least to most.
    pub const ALL: &'static [Self] = &[Self::Fast, Self::Default, Self::Max];

    /// Returns the name that is used in attributes and command-line flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Default => "default",
            Self::Max => "max",
        }
    }
}
