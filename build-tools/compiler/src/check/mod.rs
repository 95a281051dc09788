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
mod uses;

use std::path::PathBuf;
use std::rc::Rc;

use arden_automata::{Automaton, Dfa, Grammar, Limits, SymbolSet};
use budget::Budget;
use proc_macro2::{Span, TokenStream};
use scope::{Export, Named, Scope};
use uses::Uses;

use crate::definition::{EventNames, Message, Rule};
use crate::diagnostic::{Diagnostic, Diagnostics, Level, Site};
use crate::syntax::{self, Attrs, Head, Item, ItemBody, Name, Text};
use crate::{Definition, Event, Kind, Module, Overrides};

/// Where an input is, which is where the path of a `use` starts.
#[derive(Clone, Debug)]
pub enum Place {
    /// It is this file.
    File(PathBuf),
    /// It is a macro call in the crate with this root.
    Crate(PathBuf),
    /// The input is a text without a path, and may not read files.
    Alone,
}

/// Reads and checks the items in `tokens`.
pub fn check(tokens: TokenStream, overrides: Overrides, place: &Place) -> Module {
    let mut diagnostics = Diagnostics::default();
    let items = syntax::items(tokens, &mut diagnostics);
    let mut uses = Uses::starting_at(place);
    let (module, _) = check_items(items, diagnostics, overrides, place, &mut uses);
    Module { used: uses.read, ..module }
}

/// Reads and checks one expression, as a `lang` item named `Expr`.
pub fn check_expression(tokens: TokenStream, overrides: Overrides) -> Module {
    let mut diagnostics = Diagnostics::default();
    let item = diagnostics.ok_or_push(syntax::expression(tokens)).map(|expr| {
        let span = expr.site.first.join(expr.site.last).unwrap_or_else(Span::call_site);
        let name = Name { text: "Expr".to_owned(), span };
        let head = Head::new(Attrs::default(), quote::quote!(pub), Some(Kind::Lang), name);
        Item::Definition(head, Some(ItemBody::Expr(expr)))
    });
    check_items(
        item.into_iter().collect(),
        diagnostics,
        overrides,
        &Place::Alone,
        &mut Uses::default(),
    )
    .0
}

/// The module, and what another file gets by using this one.
fn check_items(
    items: Vec<Item>,
    diagnostics: Diagnostics,
    overrides: Overrides,
    place: &Place,
    uses: &mut Uses,
) -> (Module, Vec<Export>) {
    let (definitions, broken, messages, kept) = Default::default();
    let mut checker = Checker {
        scope: Scope::new(&items),
        diagnostics,
        overrides,
        definitions,
        broken,
        messages,
        kept,
    };
    for item in items {
        match item {
            Item::Definition(head @ Head { kind: Some(_), .. }, _) if checker.has_given_up() => {
                checker.broken.push(head)
            }
            _ if checker.has_given_up() => {}
            Item::Definition(head, body) => checker.definition(head, body),
            Item::Assertion(assertion) => {
                _ = claims::assertion(&mut checker.context(&assertion.attrs), &assertion)
            }
            Item::Use(path) => checker.use_file(&path, place, uses),
        }
    }
    let Checker { scope, mut diagnostics, definitions, broken, messages, .. } = checker;
    if diagnostics.errors == 0 {
        let may_be_used = !matches!(place, Place::Crate(_));
        let warnings =
            messages.iter().filter_map(|message| messages::never_shown(message, may_be_used));
        warnings.for_each(|warning| diagnostics.push(warning));
    }
    let exports = if uses.is_inside_use() { scope.exports() } else { Vec::new() };
    (Module { definitions, diagnostics: diagnostics.list, broken, used: Vec::new() }, exports)
}

/// Checks the items of one input, in order.
struct Checker {
    scope: Scope,
    diagnostics: Diagnostics,
    overrides: Overrides,
    definitions: Vec<Definition>,
    broken: Vec<Head>,
    messages: Vec<Rc<Message>>,
    /// The languages that the scope keeps.
    kept: Budget,
}

impl Checker {
    fn has_given_up(&self) -> bool {
        self.kept.is_spent() || self.diagnostics.is_full()
    }

    fn context(&mut self, attrs: &Attrs) -> Context<'_> {
        Context {
            scope: &self.scope,
            diagnostics: &mut self.diagnostics,
            limits: self.overrides.apply(attrs.options.limits),
            quiet: attrs.quiet,
            anchored_regex: None,
            events: EventNames::default(),
        }
    }

    fn use_file(&mut self, path: &Text, place: &Place, uses: &mut Uses) {
        let errors = self.diagnostics.errors;
        // rustc's tokens of a string do not say where in it they are, so a macro lexes it itself.
        let in_macro = matches!(place, Place::Crate(_));
        in_macro.then(proc_macro2::fallback::force);
        let exports = uses.load(path, place, self.overrides, &mut self.diagnostics);
        in_macro.then(proc_macro2::fallback::unforce);

        if let Some(exports) = self.diagnostics.ok_or_push(exports) {
            self.scope
                .import(exports, path.span)
                .into_iter()
                .for_each(|clash| self.diagnostics.push(clash));
        }
        self.scope.has_failed_use |= self.diagnostics.errors > errors;
    }

    fn definition(&mut self, head: Head, body: Option<ItemBody>) {
        if self.diagnostics.ok_or_push(self.scope.check_name(&head, body.as_ref())).is_none() {
            return;
        }
        let message = head
            .attrs
            .message
            .as_ref()
            .map(|text| Message::new(text.value(), Some(text.span.into())));
        self.messages.extend(message.clone().filter(|_| !head.attrs.quiet));

        let mut cx = self.context(&head.attrs);
        let (mut rule, mut definition) = match body {
            Some(ItemBody::Expr(expr)) if head.kind.is_none() => (lang::rule(&mut cx, &expr), None),
            body => {
                let definition = body.and_then(|body| define(&mut cx, &head, &body));
                (definition.as_ref().map(|definition| definition.rule.clone()), definition)
            }
        };
        if let Some(rule) = &mut rule {
            message.inspect(|message| rule.set_message(message));
            if let Some(definition) = &mut definition {
                definition.rule.messages.clone_from(&rule.messages);
                messages::note_shown(rule, cx.limits);
            }
            claims::words(&mut cx, &head, rule);
        }

        let Context { anchored_regex, events, limits, .. } = cx;
        if let Some(Ok(lang)) = rule.as_ref().map(|rule| &rule.whole) {
            self.diagnostics.ok_or_push(self.kept.spend(lang, limits, head.name.span));
        }
        self.scope.declare(&head, rule.map(|rule| Named { rule, anchored_regex, events }));
        match definition {
            Some(definition) => self.definitions.push(definition),
            None if head.kind.is_some() => self.broken.push(head),
            None => {}
        }
    }
}

/// What the checks of one item work with.
struct Context<'a> {
    scope: &'a Scope,
    diagnostics: &'a mut Diagnostics,
    limits: Limits,
    quiet: bool,
    /// The item's first regex that has anchors or lookaround, and is not searched for.
    anchored_regex: Option<Site>,
    /// The item's events, or those of the items that it names.
    events: EventNames,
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
        self.diagnostics.ok_or_push(result.map_err(|error| Diagnostic::engine(site, &error)))
    }
}

/// The result of checking an item's body.
struct CheckedBody {
    automaton: Automaton,
    written: Dfa,
    rule: Rule,
    alphabet: SymbolSet,
    events: Vec<Event>,
    grammar: Option<Grammar>,
    state_docs: Vec<TokenStream>,
}

impl CheckedBody {
    fn new(automaton: Automaton, written: Dfa, rule: Rule) -> Self {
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

fn define(cx: &mut Context<'_>, head: &Head, body: &ItemBody) -> Option<Definition> {
    let CheckedBody { automaton, written, rule, alphabet, events, grammar, state_docs } = match body
    {
        ItemBody::Machine(machine) => machine::check(cx, head, machine)?,
        ItemBody::Grammar(productions) => grammar::check(cx, head, productions)?,
        ItemBody::Expr(expr) => lang::check(cx, head, expr)?,
    };
    let (head, mut options) = (head.clone(), head.attrs.options.clone());
    options.limits = cx.limits;
    cx.events.extend(&EventNames::new(&events, automaton.unit()));
    if let Some(span) =
        head.attrs.span_of("derive").filter(|_| head.kind != Some(Kind::Dfa) && events.is_empty())
    {
        let help =
            "`derive` applies to the enum of a `dfa`'s states, and to the enum of a named alphabet";
        cx.diagnostics
            .push(Diagnostic::error(span, "this item has no enum to derive for").help(help));
    }
    Some(Definition {
        event_names: cx.events.clone(),
        automaton,
        alphabet,
        events,
        grammar,
        options,
        head,
        written,
        rule,
        state_docs,
        imported: None,
    })
}
