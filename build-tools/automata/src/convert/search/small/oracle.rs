//! Deciding quickly whether an expression meets a goal.
//!
//! Running the expression on the DFA's states shows that it accepts no extra word. Showing that it
//! misses no word needs its position automaton, which is slower. So it is first run on sample
//! words, many of which are packed into one integer.

use super::bits::{Bits, CAPACITY, bit, has, members};
use super::dfa::DEAD;
use super::goal::{Ends, Goal};
use super::nfa::{Coverage, SmallNfa};
use crate::alphabet::classes::ClassId;
use crate::convert::search::tuning::cost;
use crate::convert::search::tuning::edits::{MAX_LENGTH, MAX_ROWS};
use crate::expr::{Expr, Kind, Memo, Positions};

pub(crate) struct Oracle<'t> {
    pub goal: Goal<'t>,
    /// For each set that was met, its index in `labels`.
    ids: Memo<usize>,
    labels: Vec<SetInfo>,
    /// Words of the language that earlier expressions missed, which others tend to miss too.
    rows: Vec<SampleRow>,
    steps: u64,
}

struct SetInfo {
    /// `None` if the set cuts across the classes.
    classes: Option<Bits>,
    /// For each state of the whole, where the set may lead.
    images: Box<[Bits]>,
    /// For each row, the places where the set matches.
    places: [Bits; MAX_ROWS],
}

/// Several words side by side, with a bit for each place in them.
#[derive(Default)]
struct SampleRow {
    starts: Bits,
    ends: Bits,
    /// Each place that has a symbol after it, with that symbol's class.
    symbols: Vec<(usize, ClassId)>,
    len: usize,
}

/// What an expression is run on.
#[derive(Clone, Copy)]
enum Track {
    Dfa,
    SampleRow(usize),
}

impl<'t> Oracle<'t> {
    pub(crate) fn new(goal: Goal<'t>) -> Self {
        Self { goal, ids: Memo::default(), labels: Vec::new(), rows: Vec::new(), steps: 0 }
    }

    /// Whether `expr` is known to meet the goal. Returns `false` if it is too long to check.
    pub(crate) fn approves(&mut self, expr: Expr<'_>, work: &mut u64) -> bool {
        let mut may_meet = expr.len <= MAX_LENGTH && self.is_sound(expr);
        for row in 0..self.rows.len() {
            let SampleRow { starts, ends, .. } = self.rows[row];
            may_meet = may_meet && ends & !self.run(expr, starts, Track::SampleRow(row)) == 0;
        }
        *work += 1 + cost::oracle_steps(std::mem::take(&mut self.steps));
        let Some(nfa) = may_meet.then(|| self.nfa(expr, work)).flatten() else { return false };
        let coverage = nfa.coverage(self.goal.needed, work);
        if let Coverage::Misses(word) = &coverage {
            self.remember(word);
        }
        matches!(coverage, Coverage::Whole(_))
    }

    /// Whether `expr` is known to accept no more than it may. Returns `false` if one of its sets is
    /// not a union of classes.
    pub(crate) fn is_sound(&mut self, expr: Expr<'_>) -> bool {
        self.run(expr, self.goal.ends.from, Track::Dfa) & !self.goal.ends.to == 0
    }

    /// The ends of each of `parts`, given the ends of their concatenation.
    pub(crate) fn ends(&mut self, parts: &[Expr<'_>], outer: Ends, work: &mut u64) -> Vec<Ends> {
        let mut ends = vec![outer; parts.len()];
        for at in 1..parts.len() {
            ends[at].from = self.run(parts[at - 1], ends[at - 1].from, Track::Dfa);
        }
        for at in (1..parts.len()).rev() {
            let (states, to) = (0..self.goal.whole.states, ends[at].to);
            let is_fine = |&state: &Bits| self.run(parts[at], state, Track::Dfa) & !to == 0;
            ends[at - 1].to = states.map(bit).filter(is_fine).sum();
        }
        *work += cost::oracle_steps(std::mem::take(&mut self.steps));
        ends
    }

    /// Where the words of `expr` lead from any of `from`.
    fn run(&mut self, expr: Expr<'_>, mut from: Bits, track: Track) -> Bits {
        self.steps += 1;
        match expr.kind() {
            _ if from == 0 => 0,
            Kind::Nothing => 0,
            Kind::Empty => from,
            Kind::Set(_) => {
                let label = self.label(expr);
                let Track::SampleRow(row) = track else {
                    let mut to = 0;
                    for state in members(from) {
                        to |= label.images[state];
                    }
                    return to;
                };
                (from & label.places[row]) << 1
            }
            Kind::Concat(parts) => {
                let mut at = 0;
                while at < parts.len() && from != 0 {
                    (from, at) = (self.run(parts[at], from, track), at + 1);
                }
                from
            }
            Kind::Union(branches) => {
                let (mut to, mut at) = (0, 0);
                while at < branches.len() {
                    (to, at) = (to | self.run(branches[at], from, track), at + 1);
                }
                to
            }
            Kind::Repeat(body, count) => {
                let (mut to, mut turns) = (0, 0);
                while from != 0 && turns <= count.max {
                    if turns >= count.min {
                        from &= !to;
                        to |= from;
                    }
                    from = if turns < count.max { self.run(*body, from, track) } else { 0 };
                    turns += 1;
                }
                to
            }
        }
    }

    /// The classes of a set, unless it cuts across them.
    fn classes(&mut self, set: Expr<'_>) -> Option<Bits> {
        self.label(set).classes
    }

    fn label(&mut self, set: Expr<'_>) -> &SetInfo {
        if let Some(id) = self.ids.get(set.id as u64) {
            return &self.labels.as_slice()[id];
        }
        let small = self.goal.whole;
        let classes = if let Kind::Set(set) = set.kind() { small.classes_of(set) } else { None };
        let mut images = vec![bit(DEAD); CAPACITY].into_boxed_slice();
        for state in (0..small.states).filter(|_| classes.is_some()) {
            images[state] = members(classes.unwrap_or(0))
                .fold(0, |to, class| to | bit(small.next(state, class)));
        }
        let places = std::array::from_fn(|row| {
            let symbols = self.rows.get(row).map_or(&[][..], |row| &row.symbols);
            symbols
                .iter()
                .filter(|&&(_, class)| has(classes.unwrap_or(0), class))
                .map(|&(place, _)| bit(place))
                .sum()
        });
        self.steps += 200 + (small.states * small.classes) as u64;
        self.ids.insert(set.id as u64, self.labels.len());
        self.labels.push(SetInfo { classes, images, places });
        &self.labels[self.labels.len() - 1]
    }

    fn remember(&mut self, word: &[ClassId]) {
        let has_room = |row: &SampleRow| row.len + word.len() < CAPACITY;
        if !self.rows.last().is_some_and(has_room) {
            if self.rows.len() == MAX_ROWS || word.len() >= CAPACITY {
                return;
            }
            self.rows.push(SampleRow::default());
        }
        let index = self.rows.len() - 1;
        let row = &mut self.rows[index];
        for (place, &class) in (row.len..).zip(word) {
            row.symbols.push((place, class));
            for label in &mut self.labels {
                label.places[index] |= Bits::from(has(label.classes.unwrap_or(0), class)) << place;
            }
        }
        row.starts |= bit(row.len);
        row.ends |= bit(row.len + word.len());
        row.len += word.len() + 1;
    }

    /// The position automaton of `expr`, if it fits.
    fn nfa(&mut self, expr: Expr<'_>, work: &mut u64) -> Option<SmallNfa> {
        *work += cost::calls(2 * expr.len);
        let positions = Positions::new(expr, 16 * CAPACITY)
            .filter(|positions| positions.sets.len() <= CAPACITY)?;
        let mut nfa = SmallNfa::new(positions.sets.len(), self.goal.needed.classes, 0);
        for (from, follow) in positions.follow.iter().enumerate() {
            nfa.accepting |= Bits::from(positions.endings[from] > 0) << from;
            for &to in follow {
                for class in members(self.classes(positions.sets[to])?) {
                    nfa.next[from * nfa.classes + class] |= bit(to);
                }
            }
        }
        *work += cost::list(positions.edges);
        Some(nfa)
    }
}

#[test]
fn verdicts() {
    use crate::support::testing::{language, with_verbatim};

    let dfa = language(&crate::Regex::parse("[ab]*abb|c{2,3}").unwrap());
    let small = super::dfa::SmallDfa::new(&dfa).unwrap();
    for (regex, equal) in [
        ("(b*a)+bb|ccc?", true),
        ("(a*b)*a+bb|cc|ccc", true),
        ("[ab]*abb|c{2,4}", false),
        ("[ab]*ab+|c{2,3}", false),
        ("[ab]+abb|c{2,3}", false),
        ("[abd]*abb|c{2,3}", false),
        ("([ab]{0,20})abb|c{2,3}", false),
    ] {
        with_verbatim(regex, |_, expr| {
            // The second time, it has a sample word.
            let mut oracle = Oracle::new(Goal::exactly(&small));
            assert_eq!([(); 2].map(|()| oracle.approves(expr, &mut 0)), [equal; 2], "{regex}");
        });
    }
}
