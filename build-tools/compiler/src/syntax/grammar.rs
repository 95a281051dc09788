//! The body of a `grammar`.

use proc_macro2::Delimiter;

use super::cursor::Cursor;
use super::label::{label, pattern};
use super::machine::docs;
use super::{Label, LabelKind, Name, Result};
use crate::diagnostic::{Diagnostics, Site};

/// One alternative of a rule.
pub(crate) struct Production {
    pub head: Name,
    pub symbols: Vec<GrammarSymbol>,
    pub site: Site,
}

pub(crate) enum GrammarSymbol {
    /// One label, or the choice in `('a' | 'b')`.
    Terminal(Vec<Label>),
    Nonterminal(Name),
}

pub(super) fn productions(cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Vec<Production> {
    let mut productions = Vec::new();
    while !cursor.is_done() {
        docs(cursor, diagnostics);
        let start = cursor.at;
        if diagnostics.ok_or_push(rule(cursor, &mut productions)).is_none() {
            cursor.recover(start);
        }
    }
    productions
}

fn rule(cursor: &mut Cursor, productions: &mut Vec<Production>) -> Result<()> {
    let head = cursor.name("a nonterminal")?;
    cursor.expect("->")?;
    loop {
        let (start, mut symbols) = (cursor.at, Vec::new());
        while !cursor.is_done() && !cursor.sees("|") && !cursor.sees(";") {
            if cursor.sees("->") {
                cursor.at -= 1;
                return Err(cursor.expected("`;` before the next rule"));
            }
            symbols.push(symbol(cursor)?);
        }
        if symbols.is_empty() {
            return Err(cursor
                .expected("a terminal or a nonterminal")
                .help(r#"write `""` for the empty word"#));
        }
        productions.push(Production { head: head.clone(), symbols, site: cursor.since(start) });
        if !cursor.eat("|") {
            return cursor.expect(";");
        }
    }
}

fn symbol(cursor: &mut Cursor) -> Result<GrammarSymbol> {
    if cursor.sees_group(0, Delimiter::Parenthesis) {
        return cursor.parenthesized(pattern).map(GrammarSymbol::Terminal);
    }
    Ok(match label(cursor)? {
        Label { kind: LabelKind::Event(name), .. } => GrammarSymbol::Nonterminal(name),
        label => GrammarSymbol::Terminal(vec![label]),
    })
}
