//! Items and assertions.

use proc_macro2::{Delimiter, Span, TokenStream};

use super::attrs::{attrs, unknown};
use super::cursor::Cursor;
use super::{
    Alphabet, Attrs, Expr, Machine, Name, Production, Result, Text, expr, grammar, machine,
};
use crate::diagnostic::{Diagnostic, Diagnostics, Site};
use crate::name_map::NameMap;

const KEYWORDS: [&str; 7] = ["dfa", "nfa", "grammar", "lang", "let", "assert", "use"];

/// The keyword of an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// `dfa`
    Dfa,
    /// `nfa`
    Nfa,
    /// `grammar`
    Grammar,
    /// `lang`
    Lang,
}

pub(crate) enum Item {
    /// The body is missing if it had a syntax error.
    Definition(Head, Option<ItemBody>),
    Assertion(Assertion),
    /// The path of a `use`.
    Use(Text),
}

/// What is known of an item even if its body is broken.
#[derive(Clone, Debug)]
pub(crate) struct Head {
    pub attrs: Attrs,
    pub vis: TokenStream,
    /// `None` for a `let`.
    pub kind: Option<Kind>,
    pub name: Name,
    pub variants: Variants,
}

/// The names that a machine declares, unless a syntax error may have swallowed some.
#[derive(Clone, Debug, Default)]
pub(crate) struct Variants {
    pub states: Option<Vec<String>>,
    pub events: Option<Vec<String>>,
}

impl Head {
    pub(crate) fn new(attrs: Attrs, vis: TokenStream, kind: Option<Kind>, name: Name) -> Self {
        Self { attrs, vis, kind, name, variants: Variants::default() }
    }

    /// An error on the item's name, which says "`Name` `predicate`".
    pub(crate) fn error(&self, predicate: &str) -> Diagnostic {
        Diagnostic::error(self.name.span, format!("`{}` {predicate}", self.name.text))
    }
}

impl Variants {
    fn of(machine: &Machine) -> Self {
        let events = match &machine.alphabet {
            Some(Alphabet::Events(events)) => &events[..],
            _ => &[],
        };
        let distinct = |names: NameMap<()>| Some(names.names().map(str::to_owned).collect());
        Self {
            states: distinct(machine.rows.iter().map(|row| (&*row.name.text, ())).collect()),
            events: distinct(events.iter().map(|event| (&*event.name.text, ())).collect()),
        }
    }
}

pub(crate) enum ItemBody {
    Machine(Machine),
    Grammar(Vec<Production>),
    Expr(Expr),
}

pub(crate) struct Assertion {
    pub attrs: Attrs,
    pub left: Expr,
    /// `==`, or else `<=`.
    pub equal: bool,
    pub right: Expr,
    pub site: Site,
}

pub(crate) fn items(tokens: TokenStream, diagnostics: &mut Diagnostics) -> Vec<Item> {
    let mut items = Vec::new();
    let Some(mut cursor) = diagnostics.ok_or_push(Cursor::root(tokens)) else { return items };
    while !cursor.is_done() && !diagnostics.is_full() {
        let attrs = attrs(&mut cursor, diagnostics);
        let start = cursor.at;
        if cursor.is_done() && attrs.given.is_empty() && attrs.docs.is_empty() {
            break;
        }
        if let Err(error) = item(&mut cursor, attrs, &mut items, diagnostics) {
            diagnostics.push(error);
            skip(&mut cursor, start);
        }
    }
    items
}

/// Skips a broken item. A forgotten `;` does not take the next item with it.
fn skip(cursor: &mut Cursor, start: usize) {
    let begins_item = cursor.sees("#")
        || cursor.sees_keyword("pub")
        || KEYWORDS.iter().any(|k| cursor.sees_keyword(k));
    if cursor.at == start || !begins_item {
        cursor.recover(start);
    }
}

fn item(
    cursor: &mut Cursor,
    attrs: Attrs,
    items: &mut Vec<Item>,
    diagnostics: &mut Diagnostics,
) -> Result<()> {
    let start = cursor.at;
    if cursor.eat_keyword("pub") && cursor.sees_group(0, Delimiter::Parenthesis) {
        cursor.at += 1;
    }
    let vis = cursor.tokens_since(start);
    let keyword = cursor.name("`dfa`, `nfa`, `grammar`, `lang`, `let`, `assert` or `use`")?;
    let makes_no_type: Option<(_, &[_])> = match keyword.text.as_str() {
        "let" => Some(("a `let`", &["max_states", "accepts", "rejects", "message"])),
        "assert" => Some(("an `assert`", &["max_states"])),
        "use" => Some(("a `use`", &[])),
        _ => None,
    };
    if let Some((what, allowed)) = makes_no_type {
        attrs.allow_only(allowed, what, diagnostics);
        if !vis.is_empty() {
            let error = Diagnostic::error(cursor.since(start), format!("{what} cannot be public"));
            diagnostics.push(
                error.help("remove `pub`; only `dfa`, `nfa`, `grammar` and `lang` become types"),
            );
        }
    }
    let kind = match keyword.text.as_str() {
        name if cursor.sees("::") || name == "dfa" && cursor.sees("!") => {
            let error = Diagnostic::error(keyword.span, "expected an item, found a macro call");
            return Err(error.help("write the items alone, without `dfa! { … }` around them"));
        }
        "dfa" => Some(Kind::Dfa),
        "nfa" => Some(Kind::Nfa),
        "grammar" => Some(Kind::Grammar),
        "lang" => Some(Kind::Lang),
        "let" => None,
        "use" => {
            let help = r#"`use` takes a file, as in `use "common.dfa";`"#;
            items.push(Item::Use(
                cursor.string("a path in quotes").map_err(|error| error.help(help))?,
            ));
            return cursor.expect(";");
        }
        "assert" => {
            items.push(Item::Assertion(assertion(cursor, attrs)?));
            return Ok(());
        }
        _ => {
            // The item's name still gets a stub.
            if let Ok(name) = cursor.name("a name") {
                items.push(Item::Definition(Head::new(attrs, vis, Some(Kind::Dfa), name), None));
            }
            return Err(unknown(&keyword, "kind of item", &KEYWORDS));
        }
    };

    let mut head = Head::new(attrs, vis, kind, cursor.name("a name")?);
    let errors = diagnostics.errors;
    let (body, outcome) = match body(cursor, kind, keyword.span, diagnostics) {
        // Checking a machine skips its broken parts, and can still find errors in the rest.
        Ok(body) if diagnostics.errors == errors || matches!(body, ItemBody::Machine(_)) => {
            (Some(body), Ok(()))
        }
        other => (None, other.map(drop)),
    };
    if let Some(ItemBody::Machine(machine @ Machine { has_gaps: false, .. })) = &body {
        head.variants = Variants::of(machine);
    }
    items.push(Item::Definition(head, body));
    outcome
}

fn body(
    cursor: &mut Cursor,
    kind: Option<Kind>,
    keyword: Span,
    diagnostics: &mut Diagnostics,
) -> Result<ItemBody> {
    if matches!(kind, Some(Kind::Lang) | None) {
        cursor.expect("=")?;
        let expr = expr::expr(cursor)?;
        cursor.expect(";")?;
        return Ok(ItemBody::Expr(expr));
    }
    let frame = Some([keyword, cursor.span()]);
    let mut inside = cursor.group(Delimiter::Brace, "`{`")?;
    cursor.eat(";");
    Ok(match kind {
        Some(Kind::Grammar) => ItemBody::Grammar(grammar::productions(&mut inside, diagnostics)),
        _ => ItemBody::Machine(Machine { frame, ..machine::machine(&mut inside, diagnostics) }),
    })
}

fn assertion(cursor: &mut Cursor, attrs: Attrs) -> Result<Assertion> {
    let start = cursor.at;
    let left = expr::expr(cursor)?;
    let equal = cursor.eat("==");
    if !equal && !cursor.eat("<=") {
        return Err(cursor.expected("`==` or `<=`"));
    }
    let right = expr::expr(cursor)?;
    let site = cursor.since(start);
    cursor.expect(";")?;
    Ok(Assertion { attrs, left, equal, right, site })
}
