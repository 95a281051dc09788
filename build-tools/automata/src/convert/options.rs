//! The choices that a conversion offers.

/// An algorithm that turns an automaton into a regex.
///
/// All but [`Best`](Self::Best) run on the automaton as written, so that they can be followed.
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
    /// State elimination in declared or given order.
    Eliminate,
    /// State elimination, lightest state first, after Delgado and Morais.
    Weight,
    /// State elimination with chopping at bridge states, after Han and Wood.
    Bridge,
    /// State elimination by the circle rules of Singh and Loura.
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

    /// Its name in options and flags.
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
    /// One pass, about linear on a sparse automaton.
    Fast,
    /// A search that is short enough to run on every build, unoptimised.
    #[default]
    Default,
    /// A search of some seconds, optimised.
    Max,
}

impl Effort {
    /// Every effort, from least to most.
    pub const ALL: &'static [Self] = &[Self::Fast, Self::Default, Self::Max];

    /// Its name in options and flags.
    pub fn name(self) -> &'static str {
        match self {
            Self::Fast => "fast",
            Self::Default => "default",
            Self::Max => "max",
        }
    }
}
