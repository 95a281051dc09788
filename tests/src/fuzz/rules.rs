//! Random items in `.dfa` syntax, and what they mean, worked out without the engine.

use std::fmt::{self, Write};

use arden_automata::Unit;

use super::choices::Choices;

/// Writes items over a few symbols.
pub(super) struct Author<'a, 'b> {
    pub choices: &'a mut Choices<'b>,
    pub unit: Unit,
    pub symbols: &'a [char],
}

impl Author<'_, '_> {
    /// A `dfa` or an `nfa`.
    pub(super) fn machine(&mut self, keyword: &str) -> String {
        let states = 1 + self.choices.below(7);
        let accepting = (0..states).filter(|_| !self.choices.one_in(2)).map(|n| n.to_string());
        let accepting = accepting.collect::<Vec<_>>().join(", ");
        let mut text = format!("{keyword} A {{ start 0; accept {accepting};\n");
        for state in 0..states {
            let mut labels: Vec<_> = match keyword {
                "dfa" => self.symbols.iter().map(|&c| self.unit.literal(c.into())).collect(),
                _ => (0..self.choices.below(5)).map(|_| self.label()).collect(),
            };
            labels.retain(|_| !self.choices.one_in(4));
            labels.extend(self.choices.one_in(4).then(|| "_".to_owned()));
            let arm = |label| format!("{label} => {}, ", self.choices.below(states));
            writeln!(text, "{state} {{ {}}}", String::from_iter(labels.iter().map(arm))).unwrap();
        }
        text + "}"
    }

    /// A `grammar`, right-linear or left-linear.
    pub(super) fn grammar(&mut self) -> String {
        let (heads, is_left) = (1 + self.choices.below(4), self.choices.one_in(2));
        let mut text = "grammar A {\n".to_owned();
        for rule in 0..heads + self.choices.below(7) {
            let next = self.choices.below(heads + 1);
            let mut body =
                [self.label(), if next > 0 { format!("N{}", next - 1) } else { String::new() }];
            body.rotate_left(is_left.into());
            writeln!(text, "N{} -> {};", rule % heads, body.join(" ")).unwrap();
        }
        text + "}"
    }

    fn label(&mut self) -> String {
        match (self.choices.below(4), self.unit) {
            (0, Unit::Char) => format!("{:?}", String::from_iter(self.word())),
            (0, Unit::Byte) => {
                let bytes: Vec<_> = self.word().into_iter().map(|c| c as u8).collect();
                format!("b\"{}\"", bytes.escape_ascii())
            }
            (1, unit) => self.range().map(|c| unit.literal(c.into())).join("..="),
            (_, unit) => unit.literal(self.choices.pick(self.symbols).into()),
        }
    }

    fn word(&mut self) -> Vec<char> {
        (0..self.choices.below(4)).map(|_| self.choices.pick(self.symbols)).collect()
    }

    fn range(&mut self) -> [char; 2] {
        let mut ends = [(); 2].map(|()| self.choices.pick(self.symbols));
        ends.sort_unstable();
        ends
    }

    /// An expression over characters.
    pub(super) fn expression(&mut self, depth: usize) -> Expr {
        let kind = self.choices.below(if depth == 0 { 2 } else { 12 });
        let mut operand = || Box::new(self.expression(depth - 1));
        match kind {
            0 => Expr::Word(self.word()),
            1 => Expr::Range(self.range()),
            2..4 => Expr::Binary(operand(), '+', operand()),
            4..7 => Expr::Binary(operand(), ['|', '&', '-'][kind - 4], operand()),
            7 => Expr::Not(operand()),
            8 => Expr::Reverse(operand()),
            9 => {
                Expr::Call(operand(), self.choices.pick(&["contains", "starts_with", "ends_with"]))
            }
            _ => {
                let (body, min) = (operand(), self.choices.below(3));
                Expr::Repeat(body, min, self.choices.below(4).checked_sub(1).map(|more| min + more))
            }
        }
    }
}

pub(super) enum Expr {
    Word(Vec<char>),
    Range([char; 2]),
    Binary(Box<Self>, char, Box<Self>),
    Not(Box<Self>),
    Reverse(Box<Self>),
    Call(Box<Self>, &'static str),
    Repeat(Box<Self>, usize, Option<usize>),
}

impl Expr {
    /// Whether `word` is in its language, by trying every way to cut it.
    pub(super) fn has(&self, word: &[char]) -> bool {
        let mut cuts = (0..=word.len()).map(|at| word.split_at(at));
        match self {
            Self::Word(own) => own == word,
            Self::Range([low, high]) => matches!(word, [c] if (low..=high).contains(&c)),
            Self::Binary(x, '+', y) => cuts.any(|(head, tail)| x.has(head) && y.has(tail)),
            Self::Binary(x, '|', y) => x.has(word) || y.has(word),
            Self::Binary(x, '&', y) => x.has(word) && y.has(word),
            Self::Binary(x, _, y) => x.has(word) && !y.has(word),
            Self::Not(x) => !x.has(word),
            Self::Reverse(x) => x.has(&Vec::from_iter(word.iter().rev().copied())),
            Self::Call(x, "starts_with") => cuts.any(|(head, _)| x.has(head)),
            Self::Call(x, "ends_with") => cuts.any(|(_, tail)| x.has(tail)),
            Self::Call(x, _) => cuts.any(|(_, rest)| (0..=rest.len()).any(|n| x.has(&rest[..n]))),
            Self::Repeat(x, min, max) => x.repeats(word, *min, max.unwrap_or(usize::MAX)),
        }
    }

    fn repeats(&self, word: &[char], min: usize, max: usize) -> bool {
        if word.is_empty() {
            return min == 0 || self.has(word);
        }
        let rest = |at| self.repeats(&word[at..], min.saturating_sub(1), max - 1);
        max > 0 && (1..=word.len()).any(|at| self.has(&word[..at]) && rest(at))
    }
}

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => write!(f, "{:?}", String::from_iter(word)),
            Self::Range([low, high]) => write!(f, "({low:?}..={high:?})"),
            Self::Binary(x, operator, y) => write!(f, "({x} {operator} {y})"),
            Self::Not(x) => write!(f, "(!{x})"),
            Self::Reverse(x) => write!(f, "{x}.reverse()"),
            Self::Call(x, function) => write!(f, "{function}({x})"),
            Self::Repeat(x, min, None) => write!(f, "{x}.repeat({min}..)"),
            Self::Repeat(x, min, Some(max)) => write!(f, "{x}.repeat({min}..={max})"),
        }
    }
}
