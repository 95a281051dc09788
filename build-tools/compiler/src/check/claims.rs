//! `assert`, `accepts` and `rejects`.

use arden_automata::{Symbol, Unit, Word};

use super::Context;
use super::lang::evaluate_together;
use crate::definition::Rule;
use crate::diagnostic::{Diagnostic, Level};
use crate::syntax::{Assertion, Claim, ClaimedWord, Expr, ExprKind, Head};

pub(super) fn words(cx: &mut Context<'_>, head: &Head, rule: &Rule) {
    for Claim { word, site, accepted } in &head.attrs.claims {
        let (bytes, shown) = match word {
            ClaimedWord::Text(text) => (text.word.to_bytes(), text.word.to_string()),
            ClaimedWord::Events(names) => {
                let symbols: Result<Vec<_>, _> =
                    names.iter().map(|name| cx.events.resolve(name)).collect();
                let Some(symbols) = cx.diagnostics.ok_or_push(symbols) else { continue };
                let names: Vec<_> = names.iter().map(|name| name.text.as_str()).collect();
                (symbols.into_iter().flat_map(encode).collect(), format!("[{}]", names.join(", ")))
            }
        };
        let word = Word::from_bytes(rule.unit, &bytes);
        let verdict = word.map_or(Ok(false), |word| rule.accepts(word.symbols(), cx.limits));
        let Some(verdict) = cx.attempt(head.name.span, verdict) else { return };
        if verdict != *accepted {
            let (does, should) =
                if *accepted { ("rejects", "accept") } else { ("accepts", "reject") };
            let message = format!("`{}` {does} {shown}, which it should {should}", head.name.text);
            cx.diagnostics.push(Diagnostic::error(site, message).at_level(Level::Refuted));
        }
    }
}

fn encode((unit, symbol): (Unit, Symbol)) -> Vec<u8> {
    match (unit, char::from_u32(symbol)) {
        (Unit::Char, Some(c)) => c.to_string().into_bytes(),
        _ => vec![symbol as u8],
    }
}

pub(super) fn assertion(cx: &mut Context<'_>, assertion: &Assertion) -> Option<()> {
    let (Assertion { left, equal, right, site, .. }, limits) = (assertion, cx.limits);
    let langs = evaluate_together(cx, [left, right])?;
    let ours = cx.attempt(&left.site, langs[0].dfa(limits))?;
    let theirs = cx.attempt(&right.site, langs[1].dfa(limits))?;
    let found = if *equal {
        ours.difference(theirs, limits).map(|found| found.map(|found| (found.word, found.in_left)))
    } else {
        ours.word_outside(theirs, limits).map(|found| found.map(|word| (word, true)))
    };
    let (word, in_left) = cx.attempt(site, found)??;

    let (left, right) = (describe(left, "left"), describe(right, "right"));
    let (yes, no) = if in_left { (left, right) } else { (right, left) };
    let word = cx.events.spell(&word);
    let message = format!("assertion failed: {yes} accepts {word}, but {no} does not");
    cx.diagnostics.push(Diagnostic::error(site, message).at_level(Level::Refuted));
    Some(())
}

fn describe(expr: &Expr, side: &str) -> String {
    match &expr.kind {
        ExprKind::Name(name) => format!("`{}`", name.text),
        _ => format!("the {side} side"),
    }
}
