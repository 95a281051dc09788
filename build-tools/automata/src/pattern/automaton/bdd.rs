//! Boolean formulas as binary decision diagrams, in which equal formulas are equal numbers.

use rustc_hash::FxHashMap;

use crate::{Error, Limits, Result};

/// How deep an operation may recurse, which is how many variables one formula may have.
const MAX_DEPTH: usize = 3_000;

/// A formula of a [`Diagrams`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Formula(u32);

impl Formula {
    pub(super) const FALSE: Self = Self(0);
    pub(super) const TRUE: Self = Self(1);

    pub(super) fn is_constant(self) -> bool {
        self.0 < 2
    }
}

/// "If `variable` then `yes`, else `no`", where those two have only lower variables.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Decision {
    pub variable: usize,
    pub yes: Formula,
    pub no: Formula,
}

/// Makes formulas, each once.
pub(super) struct Diagrams {
    decisions: Vec<Decision>,
    ids: FxHashMap<Decision, Formula>,
    results: FxHashMap<[Formula; 3], Formula>,
    limits: Limits,
}

impl Diagrams {
    pub(super) fn new(limits: Limits) -> Self {
        let constant = |value| Decision { variable: 0, yes: value, no: value };
        let decisions = vec![constant(Formula::FALSE), constant(Formula::TRUE)];
        Self { decisions, ids: FxHashMap::default(), results: FxHashMap::default(), limits }
    }

    pub(super) fn variable(&mut self, variable: usize) -> Formula {
        self.intern(Decision { variable, yes: Formula::TRUE, no: Formula::FALSE })
    }

    /// The first decision of a formula that is not constant.
    pub(super) fn decision(&self, formula: Formula) -> Decision {
        self.decisions[formula.0 as usize]
    }

    /// Its value if every variable is false.
    pub(super) fn holds_if_all_false(&self, mut formula: Formula) -> bool {
        while !formula.is_constant() {
            formula = self.decision(formula).no;
        }
        formula == Formula::TRUE
    }

    pub(super) fn or(&mut self, left: Formula, right: Formula) -> Result<Formula> {
        self.if_else(left, Formula::TRUE, right)
    }

    /// "If `test` then `yes`, else `no`". Every other operator is a case of this one.
    pub(super) fn if_else(&mut self, test: Formula, yes: Formula, no: Formula) -> Result<Formula> {
        self.apply([test, yes, no], 0)
    }

    fn apply(&mut self, operands: [Formula; 3], depth: usize) -> Result<Formula> {
        match operands {
            [Formula::TRUE, result, _]
            | [Formula::FALSE, _, result]
            | [result, Formula::TRUE, Formula::FALSE] => return Ok(result),
            [_, yes, no] if yes == no => return Ok(yes),
            _ => {}
        }
        if let Some(&known) = self.results.get(&operands) {
            return Ok(known);
        }
        if depth > MAX_DEPTH {
            let message = format!(
                "this pattern needs to track more than {MAX_DEPTH} partial matches at once"
            );
            return Err(Error::unsupported(message, "write its lookaround with `&` and `!`"));
        }
        let decisions = operands.map(|operand| self.decision(operand));
        let variable = decisions[0].variable.max(decisions[1].variable).max(decisions[2].variable);
        let (mut yes, mut no) = (operands, operands);
        for at in (0..3).filter(|&at| decisions[at].variable == variable) {
            (yes[at], no[at]) = (decisions[at].yes, decisions[at].no);
        }
        let (yes, no) = (self.apply(yes, depth + 1)?, self.apply(no, depth + 1)?);
        let result = if yes == no { yes } else { self.intern(Decision { variable, yes, no }) };
        self.results.insert(operands, result);
        self.limits.check_transitions(2 * self.results.len()).map(|()| result)
    }

    fn intern(&mut self, decision: Decision) -> Formula {
        *self.ids.entry(decision).or_insert_with(|| {
            self.decisions.push(decision);
            Formula(self.decisions.len() as u32 - 1)
        })
    }
}
