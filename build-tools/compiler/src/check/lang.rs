//! Evaluating expressions over languages.

use arden_automata::{Automaton, Condition, Dfa, Error, Lang, Limits, Pattern, Result, Unit};

use super::budget::Budget;
use super::leaves::{self, Leaf};
use super::{CheckedBody, Context};
use crate::definition::Rule;
use crate::diagnostic::Diagnostic;
use crate::syntax::{Expr, ExprKind, Function, Head, Operator, Suffix};

pub(super) fn check(cx: &mut Context<'_>, head: &Head, expr: &Expr) -> Option<CheckedBody> {
    let mut rule = rule(cx, expr)?;
    let dfa = rule.whole.as_ref().map_err(Diagnostic::clone).and_then(|lang| {
        lang.dfa(cx.limits).cloned().map_err(|error| Diagnostic::engine(&expr.site, &error))
    });
    let dfa = match dfa {
        Ok(dfa) => dfa,
        Err(error) if matches!(rule.conditions[..], [Condition::In(_) | Condition::NotIn(_)]) => {
            return cx.diagnostics.ok_or_push(Err(error));
        }
        Err(error) => {
            rule.whole = Err(error);
            return Some(CheckedBody::new(
                Automaton::new(rule.unit),
                Dfa::nothing(rule.unit),
                rule,
            ));
        }
    };
    if dfa.is_empty() {
        cx.warn(head.error("accepts nothing").help(
            "its conditions contradict each other; if that is intended, put `#[allow(unused)]` on \
             the item",
        ));
    }
    Some(CheckedBody::new(Automaton::from(&dfa), dfa, rule))
}

/// The language of `expr` with its conditions, or `None` once its errors are reported.
pub(super) fn rule(cx: &mut Context<'_>, expr: &Expr) -> Option<Rule> {
    let rule = Evaluator::new(cx, &[expr])?.rule(expr);
    cx.diagnostics.ok_or_push(rule)
}

/// The languages of several expressions, over bytes if any part of any of them is.
pub(super) fn evaluate_together<const N: usize>(
    cx: &mut Context<'_>,
    exprs: [&Expr; N],
) -> Option<[Lang; N]> {
    let mut evaluator = Evaluator::new(cx, &exprs)?;
    let langs = exprs.iter().map(|expr| cx.diagnostics.ok_or_push(evaluator.evaluate(expr)));
    langs.collect::<Option<Vec<_>>>()?.try_into().ok()
}

struct Evaluator<'a> {
    /// In the order in which evaluation meets them.
    leaves: std::vec::IntoIter<Leaf<'a>>,
    unit: Unit,
    limits: Limits,
    budget: Budget,
}

impl<'a> Evaluator<'a> {
    fn new(cx: &mut Context<'a>, exprs: &[&Expr]) -> Option<Self> {
        // The unit comes first, since `!` and `contains` mean more over bytes than over characters.
        let (leaves, budget) = leaves::read(cx, exprs)?;
        let has_bytes = leaves.iter().any(|leaf| leaf.unit() == Unit::Byte);
        let unit = if has_bytes { Unit::Byte } else { Unit::Char };
        Some(Self { leaves: leaves.into_iter(), unit, limits: cx.limits, budget })
    }

    /// The next leaf, if `expr` is no more than that.
    fn leaf_of(&self, expr: &Expr) -> Option<&Leaf<'a>> {
        let next = self.leaves.as_slice().first();
        match &expr.kind {
            ExprKind::Label(_)
            | ExprKind::Regex(..)
            | ExprKind::Integers(..)
            | ExprKind::Name(_)
            | ExprKind::Event(..) => next,
            ExprKind::Call(_, inner) if matches!(inner.kind, ExprKind::Regex(..)) => {
                next.filter(|leaf| matches!(leaf, Leaf::Pattern(_)))
            }
            _ => None,
        }
    }

    /// Like [`evaluate`](Self::evaluate), but keeps the operands of `&` and `-` as separate
    /// conditions, and does not fail if their product is too large.
    fn rule(&mut self, expr: &Expr) -> Result<Rule, Diagnostic> {
        let (unit, limits) = (self.unit, self.limits);
        match (&expr.kind, self.leaf_of(expr)) {
            (_, Some(&Leaf::Named(rule))) if rule.unit == unit => {
                self.leaves.next();
                Ok(rule.clone())
            }
            (_, Some(Leaf::Pattern(pattern))) => {
                let conditions =
                    self.in_unit(pattern).and_then(|pattern| pattern.conditions(limits));
                let conditions =
                    conditions.map_err(|error| Diagnostic::engine(&expr.site, &error))?;
                if let [Condition::In(lang)] = &conditions[..] {
                    self.leaves.next();
                    return self.charge(Ok(lang.clone()), expr).map(Rule::from);
                }
                Ok(Rule::new(unit, self.evaluate(expr), conditions))
            }
            (ExprKind::Length(lengths), _) => Ok(Rule::of_length(*lengths, self.evaluate(expr)?)),
            (ExprKind::Integers(min, max), _) => {
                Ok(Rule::of_integers(*min, *max, self.evaluate(expr)?))
            }
            (ExprKind::Not(times, inner), _) if times % 2 == 1 => {
                let inner = self.evaluate(inner)?;
                let whole = Lang::anything(unit).minus(&inner, limits);
                Ok(Rule::new(
                    unit,
                    self.unless_too_large(whole, expr)?,
                    vec![Condition::NotIn(inner)],
                ))
            }
            (ExprKind::Chain(first, rest), _)
                if rest.iter().all(|(op, _)| *op == Operator::Intersection) =>
            {
                let (mut rule, mut others) = (self.rule(first)?, Vec::new());
                for (_, next) in rest {
                    let next = self.rule(next)?;
                    rule.conditions.extend(next.conditions);
                    rule.messages.extend(next.messages);
                    others.push(next.whole);
                }
                let others = others.into_iter().collect();
                self.join(rule, Operator::Intersection, others, expr)
            }
            (ExprKind::Chain(first, rest), _)
                if rest.iter().all(|(op, _)| *op == Operator::Minus) =>
            {
                let mut rule = self.rule(first)?;
                let others = rest.iter().map(|(_, next)| self.evaluate(next));
                let others = others.collect::<Result<Vec<_>, _>>()?;
                rule.conditions.extend(others.iter().cloned().map(Condition::NotIn));
                rule.messages.resize(rule.conditions.len(), None);
                self.join(rule, Operator::Minus, Ok(others), expr)
            }
            _ => self.evaluate(expr).map(Rule::from),
        }
    }

    /// Joins `others` to the whole language of `rule`.
    fn join(
        &mut self,
        mut rule: Rule,
        operator: Operator,
        others: Result<Vec<Lang>, Diagnostic>,
        expr: &Expr,
    ) -> Result<Rule, Diagnostic> {
        rule.whole = match (rule.whole, others) {
            (Ok(first), Ok(others)) => {
                self.unless_too_large(apply(operator, &first, &others, self.limits), expr)?
            }
            (Err(error), _) | (_, Err(error)) => Err(error),
        };
        Ok(rule)
    }

    /// Like [`charge`](Self::charge), but an automaton that is too large is returned as the inner
    /// error, which is not fatal.
    fn unless_too_large(
        &mut self,
        result: Result<Lang>,
        expr: &Expr,
    ) -> Result<Result<Lang, Diagnostic>, Diagnostic> {
        match result {
            Err(Error::TooManyStates { .. } | Error::TooManyTransitions { .. }) => {
                Ok(self.charge(result, expr))
            }
            _ => self.charge(result, expr).map(Ok),
        }
    }

    fn in_unit(&self, pattern: &Pattern) -> Result<Pattern> {
        if self.unit == Unit::Byte { pattern.to_bytes() } else { Ok(pattern.clone()) }
    }

    fn leaf(&mut self, expr: &Expr) -> Result<Lang, Diagnostic> {
        let lang = match self.leaves.next().expect("each leaf was read") {
            Leaf::Lang(lang) => lang,
            Leaf::Named(rule) => rule.whole.clone()?,
            Leaf::Pattern(pattern) => {
                let lang = self.in_unit(&pattern).and_then(|pattern| pattern.lang(self.limits));
                return self.charge(lang, expr);
            }
        };
        if lang.unit() == self.unit {
            Ok(lang)
        } else {
            self.charge(lang.to_bytes(self.limits), expr)
        }
    }

    fn evaluate(&mut self, expr: &Expr) -> Result<Lang, Diagnostic> {
        let (limits, unit) = (self.limits, self.unit);
        let result = match &expr.kind {
            ExprKind::Label(_)
            | ExprKind::Regex(..)
            | ExprKind::Integers(..)
            | ExprKind::Name(_)
            | ExprKind::Event(..) => {
                return self.leaf(expr);
            }
            ExprKind::Call(..) if self.leaf_of(expr).is_some() => return self.leaf(expr),
            ExprKind::Length(lengths) => Ok(Lang::of_lengths(unit, *lengths)),
            ExprKind::Call(function, inner) => {
                let (inner, anything) = (self.evaluate(inner)?, Lang::anything(unit));
                match function {
                    Function::Contains => anything.concat(&[inner, anything.clone()], limits),
                    Function::StartsWith => inner.concat(&[anything], limits),
                    Function::EndsWith => anything.concat(&[inner], limits),
                }
            }
            ExprKind::Not(times, inner) if times % 2 == 0 => return self.evaluate(inner),
            ExprKind::Not(_, inner) => Lang::anything(unit).minus(&self.evaluate(inner)?, limits),
            ExprKind::Suffixed(base, suffixes) => {
                return suffixes.iter().try_fold(self.evaluate(base)?, |lang, suffix| {
                    let result = match *suffix {
                        Suffix::Repeat(min, max) => lang.repeat(min, max, limits),
                        Suffix::Reverse => lang.reverse(limits),
                    };
                    self.charge(result, expr)
                });
            }
            ExprKind::Chain(first, rest) => {
                let mut runs = rest.chunk_by(|a, b| a.0 == b.0);
                return runs.try_fold(self.evaluate(first)?, |lang, run| {
                    let operands = run.iter().map(|(_, operand)| self.evaluate(operand));
                    let operands = operands.collect::<Result<Vec<_>, _>>()?;
                    self.charge(apply(run[0].0, &lang, &operands, limits), expr)
                });
            }
        };
        self.charge(result, expr)
    }

    /// Charges the result of one operation in `expr` to the budget, and returns it.
    fn charge(&mut self, result: Result<Lang>, expr: &Expr) -> Result<Lang, Diagnostic> {
        let lang = result.map_err(|error| Diagnostic::engine(&expr.site, &error))?;
        self.budget.spend(&lang, self.limits, &expr.site).map(|()| lang)
    }
}

fn apply(operator: Operator, first: &Lang, rest: &[Lang], limits: Limits) -> Result<Lang> {
    match operator {
        Operator::Union => first.union(rest, limits),
        Operator::Concat => first.concat(rest, limits),
        Operator::Intersection => first.intersection(rest, limits),
        Operator::Minus => first.minus(&rest[0].union(&rest[1..], limits)?, limits),
    }
}
