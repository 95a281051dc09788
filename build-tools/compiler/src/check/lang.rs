//! Evaluating expressions over languages.

use arden_automata::{Automaton, Lang, Limits, Result, Unit};

use super::budget::Budget;
use super::leaves::{self, Leaf};
use super::{Context, Meaning};
use crate::diagnostic::Diagnostic;
use crate::syntax::{Expr, ExprKind, Function, Head, Operator, Suffix};

pub(super) fn check(cx: &mut Context<'_>, head: &Head, expr: &Expr) -> Option<Meaning> {
    let lang = evaluate(cx, expr)?;
    let dfa = cx.attempt(&expr.site, lang.dfa(cx.limits))?.clone();
    if dfa.is_empty() {
        let warning =
            Diagnostic::error(head.name.span, format!("`{}` accepts nothing", head.name.text));
        cx.warn(warning.help("its conditions contradict each other; `#[allow(unused)]` on the item says that this is meant"));
    }
    Some(Meaning::new(Automaton::from(&dfa), dfa, lang))
}

/// The language of `expr`, or `None` once its errors are reported.
pub(super) fn evaluate(cx: &mut Context<'_>, expr: &Expr) -> Option<Lang> {
    evaluate_together(cx, [expr]).map(|[lang]| lang)
}

/// The languages of several expressions, over bytes if any part of any of them is.
pub(super) fn evaluate_together<const N: usize>(
    cx: &mut Context<'_>,
    exprs: [&Expr; N],
) -> Option<[Lang; N]> {
    // The unit comes first, since `!` and `contains` mean more over bytes than over characters.
    let (leaves, budget) = leaves::read(cx, &exprs)?;
    let unit =
        if leaves.iter().any(|leaf| leaf.unit() == Unit::Byte) { Unit::Byte } else { Unit::Char };
    let (leaves, limits, anything) = (leaves.into_iter(), cx.limits, Lang::anything(unit));
    let mut evaluator = Evaluator { leaves, anything, limits, budget };
    let langs = exprs.iter().map(|expr| cx.diagnostics.keep(evaluator.evaluate(expr)));
    langs.collect::<Option<Vec<_>>>()?.try_into().ok()
}

struct Evaluator<'a> {
    /// In the order in which evaluation meets them.
    leaves: std::vec::IntoIter<Leaf<'a>>,
    /// Every word, in the unit of the result.
    anything: Lang,
    limits: Limits,
    budget: Budget,
}

impl Evaluator<'_> {
    fn evaluate(&mut self, expr: &Expr) -> Result<Lang, Diagnostic> {
        let (limits, unit) = (self.limits, self.anything.unit());
        let result = match &expr.kind {
            ExprKind::Label(_) | ExprKind::Regex(..) | ExprKind::Name(_) => {
                match self.leaves.next().expect("each leaf was read") {
                    Leaf::Lang(lang) if lang.unit() == unit => return Ok(lang.into_owned()),
                    Leaf::Lang(lang) => lang.to_bytes(limits),
                    Leaf::Search(pattern) if pattern.unit() == unit => pattern.lang(limits),
                    Leaf::Search(pattern) => {
                        pattern.to_bytes().and_then(|bytes| bytes.lang(limits))
                    }
                }
            }
            ExprKind::Call(_, inner)
                if matches!(inner.kind, ExprKind::Regex(..))
                    && matches!(self.leaves.as_slice(), [Leaf::Search(_), ..]) =>
            {
                return self.evaluate(inner);
            }
            ExprKind::Call(function, inner) => {
                let (inner, anything) = (self.evaluate(inner)?, &self.anything);
                match function {
                    Function::Contains => anything.concat(&[inner, anything.clone()], limits),
                    Function::StartsWith => inner.concat(std::slice::from_ref(anything), limits),
                    Function::EndsWith => anything.concat(&[inner], limits),
                }
            }
            ExprKind::Not(times, inner) if times % 2 == 0 => return self.evaluate(inner),
            ExprKind::Not(_, inner) => {
                let inner = self.evaluate(inner)?;
                self.anything.minus(&inner, limits)
            }
            ExprKind::Suffixed(base, suffixes) => {
                return suffixes.iter().try_fold(self.evaluate(base)?, |lang, suffix| {
                    let result = match *suffix {
                        Suffix::Repeat(min, max) => lang.repeat(min, max, limits),
                        Suffix::Reverse => lang.reverse(limits),
                    };
                    self.made(result, expr)
                });
            }
            ExprKind::Chain(first, rest) => {
                let mut runs = rest.chunk_by(|a, b| a.0 == b.0);
                return runs.try_fold(self.evaluate(first)?, |lang, run| {
                    let operands = run.iter().map(|(_, operand)| self.evaluate(operand));
                    let operands = operands.collect::<Result<Vec<_>, _>>()?;
                    self.made(apply(run[0].0, &lang, &operands, limits), expr)
                });
            }
        };
        self.made(result, expr)
    }

    /// The result of one operation of `expr`, once it is paid for.
    fn made(&mut self, result: Result<Lang>, expr: &Expr) -> Result<Lang, Diagnostic> {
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
