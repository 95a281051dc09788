//! The tuning parameters of the search.
//!
//! None of them can make a result wrong. Each trades length against time, and was chosen with the
//! length benchmark. Lengths are in characters, and budgets in the units of [`cost`]: unoptimised,
//! one unit takes about a quarter of a microsecond.

/// The budgets of the efforts.
pub(super) mod effort {
    /// Polishing a regex of `length`, which is all that `fast` does.
    pub(crate) fn polishing(length: usize) -> u64 {
        40 * length as u64
    }

    /// What `fast` gets beyond that, so that even a tiny regex is polished.
    pub(crate) const LEAST_POLISHING: u64 = 1_000;

    /// The search of `default`, from a regex of `length`.
    pub(crate) fn default(length: usize) -> u64 {
        let length = length as u64;
        (1_500 * length).min(30_000 + 1_000 * length).min(800_000)
    }

    /// The length that is assumed while there is no regex yet.
    pub(crate) const ASSUMED_LENGTH: usize = 2_000;

    /// The percentage of `default` for the whole language. The rest is for pieces of its regex.
    pub(crate) const WHOLE_PERCENT: u64 = 70;

    /// The most that the pieces of a regex of `length` get.
    pub(crate) fn pieces(length: usize) -> u64 {
        1_000 * length as u64
    }

    /// In a longer regex of a large DFA, such as a word list, the budget of `default` would be
    /// spent before any piece got shorter.
    pub(crate) const MAX_LENGTH_FOR_DEFAULT: usize = 30_000;

    /// A longer regex is not checked for ambiguity, so nothing that is done to it may add any.
    pub(crate) const MAX_CHECKED_LENGTH: usize = 2_000;

    /// The rounds of `max` for a small DFA, and for a large one, where only pieces can get better.
    pub(crate) const ROUNDS: [u64; 2] = [250, 60];

    /// One round of `max`. Every fourth is longer.
    pub(crate) fn round(round: u64, length: usize) -> u64 {
        (3_000 * length as u64).min(300_000) * if round % 4 == 1 { 3 } else { 1 }
    }

    /// Whether a round may start from the DFA again. Every fourth, and the last tenth, go on from
    /// the best so far.
    pub(crate) fn may_restart(round: u64, rounds: u64) -> bool {
        !round.is_multiple_of(4) && round <= rounds * 9 / 10
    }

    /// The percentages of a round that may be spent on pieces. The first is chosen one time in
    /// three.
    pub(crate) const PIECES_PERCENT: [u64; 2] = [30, 80];

    /// A candidate that is getting shorter is followed while it is below this, given the best.
    pub(crate) fn worth_following(best: usize) -> usize {
        best * 5 / 4
    }
}

/// The first candidates.
pub(super) mod first {
    /// By how much the labels of an elimination may grow, given the length of a known regex.
    pub(crate) fn growth(known: usize) -> usize {
        4 * known + 100
    }

    /// The most states of the reversed DFA. It may be exponentially larger, and is then of no use.
    pub(crate) fn reversed_states(states: usize) -> usize {
        states.min(2_000) + states.min(20)
    }
}

/// Factoring a large DFA.
pub(super) mod factor {
    /// The whole budget, for a DFA of this many states.
    pub(crate) fn budget(states: usize) -> u64 {
        (20_000 * states as u64).min(12_000_000)
    }

    /// The sizes of DFA that are factored. The other stages do as well on smaller ones.
    pub(crate) const STATES: std::ops::RangeInclusive<usize> = 60..=20_000;

    /// A DFA is left alone unless one state in this many reads a class. Word lists have no overlaps.
    pub(crate) const CLASS_STATE_ODDS: usize = 8;

    /// A part is not cut further if its regex is this short, or its DFA this small.
    pub(crate) const SHORT: usize = 30;
    pub(crate) const FEW_STATES: usize = 20;

    /// A regex that is this short is not searched at all.
    pub(crate) const TINY: usize = 12;

    /// How many cuts are tried for each way of ranking them.
    pub(crate) const CUTS_OF_A_KIND: usize = 3;

    /// Comparing the languages of all states takes memory for each pair of them.
    pub(crate) const MAX_STATES_TO_COMPARE: usize = 3_000;

    /// By how much the labels of a part's first elimination may grow.
    pub(crate) const GROWTH: usize = 2_000;

    /// The most states of a DFA that is derived from one of this many `states`.
    pub(crate) fn subsets(states: usize) -> usize {
        2 * states + 20
    }

    /// The limit on states while reversing a DFA. It bounds the total size of the subsets too, and
    /// after `.*` each holds nearly all states, so it is higher than [`subsets`].
    pub(crate) fn reversing(states: usize) -> usize {
        subsets(states) + (states * states / 2).min(10_000)
    }

    /// The search of a small part whose regex has this `length`.
    pub(crate) fn small_part(length: usize) -> u64 {
        (600 * length as u64).min(300_000)
    }

    /// Whether the reversed DFA is so much smaller that only it is worth cutting.
    pub(crate) fn is_much_smaller(reversed: usize, states: usize) -> bool {
        2 * reversed < states
    }

    /// The length that is expected of a part, from the states of its DFA.
    pub(crate) fn length_for_states(states: usize) -> usize {
        30 + states / 2
    }
}

/// Sharing one budget between finding automata and improving their regexes.
pub(super) mod solve {
    /// The percentage for finding automata. Some languages gain most from better automata and some
    /// from better regexes, so rounds alternate.
    pub(crate) fn nfa_percent(round: u64) -> u64 {
        [40, 80][(round % 2) as usize]
    }

    /// How many NFAs get a better order, given the work that is left and the shortest length.
    pub(crate) fn nfas_to_improve(left: u64, shortest: usize) -> u64 {
        (left / (60 * shortest as u64 + 1)).clamp(1, 8)
    }

    /// A candidate of more than this many times the shortest length is dropped.
    pub(crate) const MAX_RATIO: usize = 2;

    /// By how much the labels may grow in the search for an order.
    pub(crate) fn growth(length: usize) -> usize {
        3 * length + 50
    }

    /// Below this length the second best order is polished too. That is cheap, and it may overtake.
    pub(crate) const SHORT: usize = 100;
}

/// The search for small NFAs.
pub(super) mod nfas {
    /// How many states the universal automaton may have beyond the DFA's. More states allow more
    /// NFAs, but are harder to search. The first round uses the first value.
    pub(crate) const EXTRA_STATES: [usize; 6] = [16, 2, 6, 12, 32, 100];

    /// How many pairs of states are intersected for each state that there is room for.
    pub(crate) const PAIRS_PER_STATE: usize = 8;

    /// A later round walks from its starting points in random order once in this many times.
    pub(crate) const SHUFFLE_ODDS: usize = 4;

    /// The percentages of its budget that a walk from one random NFA may get. Stopping a walk early
    /// keeps the candidates more diverse.
    pub(crate) const EXPLORING_PERCENT: [u64; 6] = [2, 6, 25, 100, 100, 100];

    /// The chance in 100 that the walk accepts each further [`step`] uphill.
    pub(crate) const HEAT: usize = 60;

    pub(crate) fn step(length: usize) -> usize {
        1 + length / 40
    }

    /// The walk ends after this many steps that find nothing new, given the NFAs seen so far.
    pub(crate) fn patience(seen: usize) -> usize {
        10 + 2 * seen.min(100)
    }

    /// When edges are torn out at random, each goes once in this many times.
    pub(crate) const TEAR_ODDS: usize = 8;

    /// A new state gets each possible edge with the odds of one in up to this many.
    pub(crate) const MAX_GRAFT_ODDS: usize = 3;

    /// An NFA that scored up to this before is tried again, since another order may do better.
    pub(crate) fn worth_retrying(bound: usize) -> usize {
        bound + bound / 16
    }

    /// The longest regex that is scored.
    pub(crate) fn worth_scoring(bound: usize) -> usize {
        bound + bound / 8
    }

    /// By how much the labels may grow while an NFA is scored.
    pub(crate) fn growth(bound: usize) -> usize {
        2 * bound + 20
    }

    /// The score of an unsafe regex, which is only useful as a step towards others.
    pub(crate) fn unsafe_score(length: usize) -> usize {
        length * 6 / 5
    }

    /// The longest regex that becomes a candidate, given the shortest.
    pub(crate) fn worth_keeping(shortest: usize) -> usize {
        shortest * 3 / 2
    }

    /// The costs used to choose a path for a missed word: of a new ε-edge, a new edge on symbols, a
    /// new state, and an edge that should be avoided. Each new edge also gets a random cost of up
    /// to [`NOISE`].
    pub(crate) const EPSILON_PRICE: u32 = 6;
    pub(crate) const SYMBOLS_PRICE: u32 = 10;
    pub(crate) const STATE_PRICE: u32 = 4;
    pub(crate) const AVOIDED_PRICE: u32 = 100;
    pub(crate) const NOISE: u64 = 8;

    /// The most configurations that one check of an NFA explores.
    pub(crate) const MAX_CONFIGS: usize = 2_000;
}

/// The search for an order of elimination.
pub(super) mod order {
    /// How many of the lightest states a beam of `width` tries as the next to go.
    pub(crate) fn choices(width: usize) -> usize {
        5 + width / 16
    }

    /// The factor by which the beam widens, if the remaining budget is `times` the cost of the last
    /// beam.
    pub(crate) fn widening(times: u64) -> usize {
        if times > 24 { 8 } else { times as usize }
    }

    /// After the first round, estimates are raised at random by up to this many thousandths.
    pub(crate) const NOISE: usize = 100;

    /// An inherited order is dropped if it lacks more states than this.
    pub(crate) const MAX_NEW_STATES: usize = 4;

    /// How many of an inherited order's own states look for a better place.
    pub(crate) const MOVED_STATES: usize = 3;
}

/// Edits of a regex.
pub(super) mod edits {
    /// A longer regex takes too long to check for each edit. Its pieces are edited instead.
    pub(crate) const MAX_LENGTH: usize = 500;

    /// How many single classes of the DFA may replace a set.
    pub(crate) const SINGLE_CLASSES: usize = 6;

    /// A branch is combined with each of this many of the others.
    pub(crate) const BRANCHES: usize = 5;

    /// How many rows of 128 symbols of sample words are kept.
    pub(crate) const MAX_ROWS: usize = 8;
}

/// Converting pieces of a regex again.
pub(super) mod pieces {
    use std::ops::RangeInclusive;

    /// Shorter pieces have little to gain, and longer ones are about as hard as the whole.
    pub(crate) const LENGTHS: RangeInclusive<usize> = 9..=2_000;

    /// The most children of a node that one piece spans.
    pub(crate) const SPAN: usize = 6;

    /// The most edges of a piece's position automaton, and the most states of its DFA.
    pub(crate) const MAX_EDGES: usize = 20_000;
    pub(crate) const MAX_STATES: usize = 100;

    /// The most states on the way to that DFA.
    pub(crate) fn subsets(positions: usize) -> usize {
        2 * positions + 10
    }

    /// The work for each character of a piece. After the first round, it is doubled a random number
    /// of times, fewer than [`DOUBLINGS`].
    pub(crate) const SOLVING: u64 = 40;
    pub(crate) const DOUBLINGS: usize = 6;

    /// One in this many later rounds requires each piece to keep exactly its own language.
    pub(crate) const EXACT_ODDS: usize = 4;

    /// By how much the labels of a piece's first elimination may grow.
    pub(crate) fn growth(length: usize) -> usize {
        4 * length + 50
    }
}

/// The costs of steps that create no expression, so that budgets track time without using a clock.
pub(super) mod cost {
    /// A loop of this many steps of a few machine instructions each.
    pub(crate) fn bit_steps(steps: usize) -> u64 {
        steps as u64 / 8
    }

    /// A loop of this many steps that each look something up, or copy it.
    pub(crate) fn lookups(steps: usize) -> u64 {
        steps as u64 / 4
    }

    /// Making or copying a list of this many items.
    pub(crate) fn list(items: usize) -> u64 {
        items as u64 / 2
    }

    /// This many steps that each call functions and may allocate.
    pub(crate) fn calls(steps: usize) -> u64 {
        steps as u64
    }

    /// This many steps of an elimination on lengths alone.
    pub(crate) fn length_steps(steps: f64) -> u64 {
        steps as u64 / 16
    }

    /// This many steps of running a regex on sets of states.
    pub(crate) fn oracle_steps(steps: u64) -> u64 {
        steps / 12
    }

    /// Finding every edge of a universal automaton of `size` states, for a DFA.
    pub(crate) fn universal(size: usize, states: usize, classes: usize) -> u64 {
        lookups(size * (classes + 4) * (4 + states / 4))
    }

    /// Minimising a DFA.
    pub(crate) fn minimizing(edges: usize) -> u64 {
        calls(20 + 4 * edges)
    }

    /// Determinising and minimising a position automaton.
    pub(crate) fn determinizing(positions: usize, edges: usize) -> u64 {
        calls(100 + 16 * positions + 2 * edges)
    }
}
