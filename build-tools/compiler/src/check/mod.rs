//! Checking: from syntax to definitions, with every error on its token.

mod budget;
mod claims;
mod grammar;
mod labels;
mod lang;
mod leaves;
mod machine;
mod messages;
mod scope;

use arden_automata::{Automaton, Dfa, Grammar, Lang, Limits, SymbolSet};
use budget::Budget;
use proc_macro2::{Span, TokenStream};
use scope::{Named, Scope};

use crate::diagnostic::{Diagnostic, Diagnostics, Level, Site};
use crate::rule::{Message, Rule};
use crate::syntax::{self, Attrs, Body, Head, Item, Name};
use crate::{Definition, Event, Kind, Module, Overrides};

/// Reads and checks the items in `tokens`.
pub fn check(tokens: TokenStream, overrides: Overrides) -> Module {
    let mut diagnostics = Diagnostics::default();
    let items = syntax::items(tokens, &mut diagnostics);
    check_items(items, diagnostics, overrides)
}

/// Reads and checks one expression, as a `lang` item named `Expr`.
pub fn check_expression(tokens: TokenStream, overrides: Overrides) -> Module {
    let mut diagnostics = Diagnostics::default();
    let item = diagnostics.keep(syntax::expression(tokens)).map(|expr| {
        let span = expr.site.first.join(expr.site.last).unwrap_or_else(Span::call_site);
        let name = Name { text: "Expr".to_owned(), span };
        let head = Head::new(Attrs::default(), quote::quote!(pub), Some(Kind::Lang), name);
        Item::Definition(head, Some(Body::Expr(expr)))
    });
    check_items(item.into_iter().collect(), diagnostics, overrides)
}

fn check_items(items: Vec<Item>, mut diagnostics: Diagnostics, overrides: Overrides) -> Module {
    let (mut definitions, mut broken) = (Vec::new(), Vec::new());
    let mut scope = Scope::new(&items);
    let (mut kept, mut messages) = (Budget::default(), Vec::new());
    for item in items {
        if kept.is_spent() || diagnostics.is_full() {
            if let Item::Definition(head @ Head { kind: Some(_), .. }, _) = item {
                broken.push(head);
            }
            continue;
        }
        let attrs = match &item {
            Item::Definition(head, _) => &head.attrs,
            Item::Assertion(assertion) => &assertion.attrs,
        };
        let (limits, quiet) = (overrides.apply(attrs.options.limits), attrs.quiet);
        let mut cx = Context {
            scope: &scope,
            diagnostics: &mut diagnostics,
            limits,
            quiet,
            anchored_regex: None,
        };
        let (head, body) = match item {
            Item::Definition(head, body) => (head, body),
            Item::Assertion(assertion) => {
                claims::assertion(&mut cx, &assertion);
                continue;
            }
        };
        if cx.diagnostics.keep(scope.check_name(&head, body.as_ref())).is_none() {
            continue;
        }
        let (mut rule, mut definition) = match body {
            Some(Body::Expr(expr)) if head.kind.is_none() => (lang::rule(&mut cx, &expr), None),
            body => {
                let definition = body.and_then(|body| define(&mut cx, &head, &body));
                (definition.as_ref().map(|definition| definition.rule.clone()), definition)
            }
        };
        if let Some(rule) = &mut rule {
            if let Some(text) = &head.attrs.message {
                let message = Message::new(text.value(), Some(text.span.into()));
                rule.set_message(&message);
                messages.extend((!quiet).then_some(message));
            }
            if let Some(definition) = &mut definition {
                definition.rule.messages.clone_from(&rule.messages);
                messages::note_shown(rule, limits);
            }
            claims::words(&mut cx, &head, rule);
            if let Ok(lang) = &rule.whole {
                cx.diagnostics.keep(kept.spend(lang, limits, head.name.span));
            }
        }
        let anchored_regex = cx.anchored_regex;
        scope.declare(&head, rule.map(|rule| Named { rule, anchored_regex }));
        match definition {
            Some(definition) => definitions.push(definition),
            None if head.kind.is_some() => broken.push(head),
            None => {}
        }
    }
    if diagnostics.errors == 0 {
        let warnings = messages.iter().filter_map(|message| messages::never_shown(message));
        warnings.for_each(|warning| diagnostics.push(warning));
    }
    Module { definitions, diagnostics: diagnostics.list, broken }
}

/// What the checks of one item work with.
struct Context<'a> {
    scope: &'a Scope,
    diagnostics: &'a mut Diagnostics,
    limits: Limits,
    quiet: bool,
    /// The item's first regex that has anchors or lookaround, and is not searched for.
    anchored_regex: Option<Site>,
}

impl Context<'_> {
    fn warn(&mut self, diagnostic: Diagnostic) {
        if !self.quiet {
            self.diagnostics.push(diagnostic.at_level(Level::Warning));
        }
    }

    /// The value, or `None` once the engine's error is reported at `site`.
    fn attempt<T>(
        &mut self,
        site: impl Into<Site>,
        result: arden_automata::Result<T>,
    ) -> Option<T> {
        self.diagnostics.keep(result.map_err(|error| Diagnostic::engine(site, &error)))
    }
}

/// What the body of an item says.
struct Meaning {
    automaton: Automaton,
    written: Dfa,
    rule: Rule,
    alphabet: SymbolSet,
    events: Vec<Event>,
    grammar: Option<Grammar>,
    state_docs: Vec<TokenStream>,
}

impl Meaning {
    fn new(automaton: Automaton, written: Dfa, lang: Lang) -> Self {
        Self::of_rule(automaton, written, lang.into())
    }

    fn of_rule(automaton: Automaton, written: Dfa, rule: Rule) -> Self {
        let alphabet = automaton.unit().all();
        Self {
            automaton,
            written,
            rule,
            alphabet,
            events: Vec::new(),
            grammar: None,
            state_docs: Vec::new(),
        }
    }
}

fn define(cx: &mut Context<'_>, head: &Head, body: &Body) -> Option<Definition> {
    let Meaning { automaton, written, rule, alphabet, events, grammar, state_docs } = match body {
        Body::Machine(machine) => machine::check(cx, head, machine)?,
        Body::Grammar(productions) => grammar::check(cx, head, productions)?,
        Body::Expr(expr) => lang::check(cx, head, expr)?,
    };
    let (head, mut options) = (head.clone(), head.attrs.options.clone());
    options.limits = cx.limits;
    Some(Definition {
        automaton,
        alphabet,
        events,
        grammar,
        options,
        head,
        written,
        rule,
        state_docs,
        spellings: None,
    })
}
