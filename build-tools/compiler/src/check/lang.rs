//! Evaluating expressions over languages.

use arden_automata::{Automaton, Lang, Limits, Regex, Result, Unit};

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
    let mut leaves = Vec::new();
    exprs.iter().for_each(|expr| read_leaves(cx, expr, &mut leaves));
    let leaves: Vec<_> = leaves.into_iter().collect::<Option<_>>()?;
    let unit =
        if leaves.iter().any(|leaf| leaf.unit() == Unit::Byte) { Unit::Byte } else { Unit::Char };
    let mut evaluator = Evaluator { leaves: leaves.into_iter(), unit, limits: cx.limits };
    let langs = exprs.iter().map(|expr| cx.diagnostics.keep(evaluator.evaluate(expr)));
    langs.collect::<Option<Vec<_>>>()?.try_into().ok()
}

fn read_leaves(cx: &mut Context<'_>, expr: &Expr, leaves: &mut Vec<Option<Lang>>) {
    let leaf = match &expr.kind {
        ExprKind::Label(label) => literal(label).map(Some),
        ExprKind::Regex(text) => match Regex::parse(&text.value()) {
            Ok(regex) => Ok(Some(regex.into())),
            Err(error) => Err(regex_error(text, &error)),
        },
        ExprKind::Name(name) => cx.scope.lookup(name).map(Option::<&Lang>::cloned),
        ExprKind::Call(_, inner) | ExprKind::Not(_, inner) | ExprKind::Suffixed(inner, _) => {
            return read_leaves(cx, inner, leaves);
        }
        ExprKind::Chain(first, rest) => {
            read_leaves(cx, first, leaves);
            return rest.iter().for_each(|(_, operand)| read_leaves(cx, operand, leaves));
        }
    };
    leaves.push(cx.diagnostics.keep(leaf).flatten());
}

fn literal(label: &Label) -> Result<Lang, Diagnostic> {
    match &label.kind {
        LabelKind::Symbols(unit, set) => Ok(Lang::symbols(*unit, set.clone())),
        LabelKind::Word(text) => Ok(Lang::from(&text.word)),
        LabelKind::Class(text) => Regex::parse_class(&text.value(), Unit::Char)
            .map(Lang::from)
            .map_err(|error| regex_error(text, &error)),
        LabelKind::Event(_) | LabelKind::Rest => {
            Err(Diagnostic::error(&label.site, "`_` is no language")
                .help(r#"for any one character, write `regex("(?s).")`"#))
        }
    }
}

struct Evaluator {
    /// In the order in which evaluation meets them.
    leaves: std::vec::IntoIter<Lang>,
    unit: Unit,
    limits: Limits,
}

impl Evaluator {
    fn evaluate(&mut self, expr: &Expr) -> Result<Lang, Diagnostic> {
        let (limits, anything) = (self.limits, Lang::anything(self.unit));
        let result = match &expr.kind {
            ExprKind::Label(_) | ExprKind::Regex(_) | ExprKind::Name(_) => {
                let leaf = self.leaves.next().expect("each leaf was read");
                if leaf.unit() == self.unit { Ok(leaf) } else { leaf.to_bytes(limits) }
            }
            ExprKind::Call(function, inner) => {
                let inner = self.evaluate(inner)?;
                match function {
                    Function::Contains => anything.concat(&[inner, anything.clone()], limits),
                    Function::StartsWith => inner.concat(&[anything], limits),
                    Function::EndsWith => anything.concat(&[inner], limits),
                }
            }
            ExprKind::Not(times, inner) if times % 2 == 0 => return self.evaluate(inner),
            ExprKind::Not(_, inner) => anything.minus(&self.evaluate(inner)?, limits),
            ExprKind::Suffixed(base, suffixes) => {
                suffixes.iter().try_fold(self.evaluate(base)?, |lang, suffix| match *suffix {
                    Suffix::Repeat(min, max) => lang.repeat(min, max, limits),
                    Suffix::Reverse => lang.reverse(limits),
                })
            }
            ExprKind::Chain(first, rest) => {
                let mut lang = Ok(self.evaluate(first)?);
                for run in rest.chunk_by(|a, b| a.0 == b.0) {
                    let operands = run.iter().map(|(_, operand)| self.evaluate(operand));
                    let operands = operands.collect::<Result<Vec<_>, _>>()?;
                    lang = lang.and_then(|lang| apply(run[0].0, lang, &operands, limits));
                }
                lang
            }
        };
        result.map_err(|error| Diagnostic::engine(&expr.site, &error))
    }
}

fn apply(operator: Operator, first: Lang, rest: &[Lang], limits: Limits) -> Result<Lang> {
    match operator {
        Operator::Union => first.union(rest, limits),
        Operator::Concat => first.concat(rest, limits),
        Operator::Intersection => {
            rest.iter().try_fold(first, |lang, other| lang.intersection(other, limits))
        }
        Operator::Minus => first.minus(&rest[0].union(&rest[1..], limits)?, limits),
    }
}
