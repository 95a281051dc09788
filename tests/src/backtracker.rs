//! A backtracking engine that counts its steps. It shares no code with arden's own analysis.

use std::collections::HashMap;

use arden_automata::Dfa;
use fastrand::Rng;
use regex_syntax::ast::{self, Ast, RepetitionKind, RepetitionRange};

/// The length of the words that [`Backtracker::most_visits`] tries.
const LENGTH: usize = 120;

/// A run stops once it has come to one place this often.
pub const GIVE_UP: u32 = 20;

/// A regex as it is written, with its counts written out.
pub struct Backtracker {
    program: Vec<Step>,
    start: usize,
    classes: HashMap<String, regex::Regex>,
}

enum Step {
    /// The text of a character or a class, and the next step.
    Read(String, usize),
    /// Tries the first, and then the second.
    Fork(usize, usize),
    End,
}

impl Backtracker {
    /// Compiles a regex for whole strings, without anchors. Its only flag may be a leading `(?s)`.
    ///
    /// # Panics
    ///
    /// If the regex has anything else.
    pub fn new(regex: &str) -> Self {
        let (flags, regex) = regex.strip_prefix("(?s)").map_or(("", regex), |rest| ("(?s)", rest));
        let mut this = Self { program: vec![Step::End], start: 0, classes: HashMap::new() };
        this.start = this.compile(&ast::parse::Parser::new().parse(regex).unwrap(), regex, 0);
        for step in &this.program {
            if let Step::Read(text, _) = step {
                let class = || regex::Regex::new(&format!("{flags}{text}")).unwrap();
                this.classes.entry(text.clone()).or_insert_with(class);
            }
        }
        this
    }

    fn push(&mut self, step: Step) -> usize {
        self.program.push(step);
        self.program.len() - 1
    }

    /// The first step of `ast`, which goes on to `next`.
    fn compile(&mut self, ast: &Ast, text: &str, next: usize) -> usize {
        match ast {
            Ast::Empty(_) => next,
            Ast::Flags(_) | Ast::Assertion(_) => panic!("a flag or an anchor in {text}"),
            Ast::Group(group) => self.compile(&group.ast, text, next),
            Ast::Concat(parts) => {
                parts.asts.iter().rfold(next, |next, part| self.compile(part, text, next))
            }
            Ast::Alternation(branches) => {
                let starts: Vec<_> =
                    branches.asts.iter().map(|branch| self.compile(branch, text, next)).collect();
                let fork = |later, first| self.push(Step::Fork(first, later));
                starts.into_iter().rev().reduce(fork).unwrap()
            }
            Ast::Repetition(repeat) => {
                let (min, max) = match repeat.op.kind {
                    RepetitionKind::ZeroOrOne => (0, Some(1)),
                    RepetitionKind::ZeroOrMore => (0, None),
                    RepetitionKind::OneOrMore => (1, None),
                    RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
                    RepetitionKind::Range(RepetitionRange::Exactly(n)) => (n, Some(n)),
                    RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
                };
                let mut start = next;
                if max.is_none() {
                    start = self.push(Step::End);
                    self.program[start] = Step::Fork(self.compile(&repeat.ast, text, start), next);
                }
                for _ in min..max.unwrap_or(min) {
                    let body = self.compile(&repeat.ast, text, start);
                    start = self.push(Step::Fork(body, next));
                }
                (0..min).fold(start, |start, _| self.compile(&repeat.ast, text, start))
            }
            _ => {
                let span = ast.span().start.offset..ast.span().end.offset;
                self.push(Step::Read(text[span].to_owned(), next))
            }
        }
    }

    /// Whether `word` matches, and the most times that one symbol of the regex was tried on one
    /// character of the word. `None` if that reached [`GIVE_UP`].
    pub fn run(&self, word: &[char]) -> Option<(bool, u32)> {
        let (mut visits, mut matches, mut most) = (HashMap::new(), HashMap::new(), 0);
        let mut pending = vec![(self.start, 0)];
        while let Some((step, at)) = pending.pop() {
            match &self.program[step] {
                Step::End if at == word.len() => return Some((true, most)),
                Step::End => {}
                Step::Fork(first, second) => pending.extend([(*second, at), (*first, at)]),
                Step::Read(class, next) => {
                    let Some(&c) = word.get(at) else { continue };
                    let count = visits.entry((step, at)).or_insert(0);
                    *count += 1;
                    most = most.max(*count);
                    if most == GIVE_UP {
                        return None;
                    }
                    let test = || self.classes[class].is_match(c.encode_utf8(&mut [0; 4]));
                    if *matches.entry((step, c)).or_insert_with(test) {
                        pending.push((*next, at + 1));
                    }
                }
            }
        }
        Some((false, most))
    }

    /// The largest count of [`run`](Self::run) on `tries` words that repeat a short piece of a
    /// path through `dfa`, and then mostly fail.
    ///
    /// # Panics
    ///
    /// If the regex and `dfa` disagree on one of them.
    pub fn most_visits(&self, dfa: &Dfa, tries: usize, rng: &mut Rng) -> u32 {
        let visits = |_| {
            let (mut state, mut word) = (Dfa::START, Vec::new());
            let (stem, piece) = (rng.usize(..=dfa.state_count().min(12)), rng.usize(1..7));
            while word.len() < stem + piece
                && let Some((set, next)) = rng.choice(dfa.edges(state))
            {
                word.extend(rng.choice(set.ranges()).and_then(|&(low, _)| char::from_u32(low)));
                state = next;
            }
            while (piece..LENGTH).contains(&word.len()) {
                word.push(word[word.len() - piece]);
            }
            word.push(rng.choice(['\n', '\u{10FFFF}']).unwrap());
            self.run(&word).map_or(GIVE_UP, |(is_match, most)| {
                assert_eq!(is_match, dfa.accepts(word.iter().copied()), "{word:?}");
                most
            })
        };
        (0..tries).map(visits).max().unwrap_or(0)
    }
}
