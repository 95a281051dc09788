//! Evaluating expressions over languages.

use std::borrow::Cow;

use arden_automata::{Automaton, Lang, Limits, Regex, Result, Unit};

use super::budget::{Budget, check_spelled};
use super::labels::regex_error;
use super::{Context, Meaning};
use crate::diagnostic::Diagnostic;
use crate::syntax::{Expr, ExprKind, Function, Head, Label, LabelKind, Operator, Suffix};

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
    let (mut leaves, mut budget) = (Vec::new(), Budget::default());
    exprs.iter().try_for_each(|expr| read_leaves(cx, expr, &mut leaves, &mut budget))?;
    let leaves: Vec<_> = leaves.into_iter().collect::<Option<_>>()?;
    let unit =
        if leaves.iter().any(|leaf| leaf.unit() == Unit::Byte) { Unit::Byte } else { Unit::Char };
    let (leaves, limits, anything) = (leaves.into_iter(), cx.limits, Lang::anything(unit));
    let mut evaluator = Evaluator { leaves, anything, limits, budget };
    let langs = exprs.iter().map(|expr| cx.diagnostics.keep(evaluator.evaluate(expr)));
    langs.collect::<Option<Vec<_>>>()?.try_into().ok()
}

/// Goes on after a leaf with an error, which is `None`, but not once the budget is spent.
fn read_leaves<'a>(
    cx: &mut Context<'a>,
    expr: &Expr,
    leaves: &mut Vec<Option<Cow<'a, Lang>>>,
    budget: &mut Budget,
) -> Option<()> {
    let leaf = match &expr.kind {
        _ if cx.diagnostics.is_full() => return None,
        ExprKind::Label(label) => literal(label, cx.limits).map(|lang| Some(Cow::Owned(lang))),
        ExprKind::Regex(text) => match Regex::parse(&text.value()) {
            Ok(regex) => Ok(Some(Cow::Owned(regex.into()))),
            Err(error) => Err(regex_error(text, &error)),
        },
        ExprKind::Name(name) => cx.scope.lookup(name).map(|lang| lang.map(Cow::Borrowed)),
        ExprKind::Call(_, inner) | ExprKind::Not(_, inner) | ExprKind::Suffixed(inner, _) => {
            return read_leaves(cx, inner, leaves, budget);
        }
        ExprKind::Chain(first, rest) => {
            read_leaves(cx, first, leaves, budget)?;
            return rest.iter().try_for_each(|(_, next)| read_leaves(cx, next, leaves, budget));
        }
    };
    let leaf = cx.diagnostics.keep(leaf).flatten();
    if let Some(lang) = &leaf {
        cx.diagnostics.keep(budget.spend(lang, cx.limits, &expr.site))?;
    }
    leaves.push(leaf);
    Some(())
}

fn literal(label: &Label, limits: Limits) -> Result<Lang, Diagnostic> {
    match &label.kind {
        LabelKind::Symbols(unit, set) => Ok(Lang::symbols(*unit, set.clone())),
        LabelKind::Word(text) => {
            check_spelled(text.word.symbols().len(), limits, &label.site)?;
            Ok(Lang::from(&text.word))
        }
        LabelKind::Class(text) => Regex::parse_class(&text.value(), Unit::Char)
            .map(Lang::from)
            .map_err(|error| regex_error(text, &error)),
        LabelKind::Event(_) | LabelKind::Rest => {
            Err(Diagnostic::error(&label.site, "`_` is no language")
                .help(r#"for any one character, write `regex("(?s).")`"#))
        }
    }
}

struct Evaluator<'a> {
    /// In the order in which evaluation meets them.
    leaves: std::vec::IntoIter<Cow<'a, Lang>>,
    /// Every word, in the unit of the result.
    anything: Lang,
    limits: Limits,
    budget: Budget,
}

impl Evaluator<'_> {
    fn evaluate(&mut self, expr: &Expr) -> Result<Lang, Diagnostic> {
        let limits = self.limits;
        let result = match &expr.kind {
            ExprKind::Label(_) | ExprKind::Regex(_) | ExprKind::Name(_) => {
                let leaf = self.leaves.next().expect("each leaf was read");
                if leaf.unit() == self.anything.unit() {
                    return Ok(leaf.into_owned());
                }
                leaf.to_bytes(limits)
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
