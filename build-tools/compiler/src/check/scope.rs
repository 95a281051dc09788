//! The names that an expression can use: items, and the events of their alphabets.

use std::rc::Rc;

use arden_automata::{Lang, SymbolSet};
use proc_macro2::Span;

use crate::Kind;
use crate::definition::{EventNames, Rule};
use crate::diagnostic::{Diagnostic, Site, list_of};
use crate::name_map::NameMap;
use crate::syntax::{Alphabet, Head, Item, ItemBody, Machine, Name};

pub(super) struct Scope {
    earlier: NameMap<Entry>,
    /// Every item, to tell a name used too soon from an unknown one.
    all: NameMap<Span>,
    /// The files whose items are in scope.
    used: Vec<Rc<[Export]>>,
    /// Whether a `use` failed, so that an unknown name may be one of that file's.
    pub has_failed_use: bool,
}

struct Entry {
    /// Its name, or the `use` that brought it in.
    span: Span,
    is_used: bool,
    has_cfg: bool,
    /// Whether other items have the same name under other `cfg` attributes.
    has_cfg_variants: bool,
    /// `None` if the item has an error.
    named: Option<Named>,
}

/// What the name of an item stands for in an expression.
#[derive(Clone)]
pub(super) struct Named {
    pub rule: Rule,
    /// A regex in it whose anchors or lookaround would not see the input around it.
    pub anchored_regex: Option<Site>,
    /// The events that it declares, or that the items which it is made of do.
    pub events: EventNames,
}

/// An item, as a file that uses its file sees it.
pub(super) struct Export {
    name: String,
    has_cfg_variants: bool,
    pub named: Option<Named>,
}

pub(super) enum Resolved<'a> {
    Item(&'a Named),
    /// The one symbol of an event, and its alphabet.
    Event(Box<Lang>, &'a EventNames),
    /// Its error is reported already.
    Broken,
}

impl Scope {
    pub(super) fn new(items: &[Item]) -> Self {
        let names = items.iter().filter_map(|item| match item {
            Item::Definition(head, _) => Some((head.name.text.as_str(), head.name.span)),
            Item::Assertion(_) | Item::Use(_) => None,
        });
        Self {
            earlier: NameMap::default(),
            all: names.collect(),
            used: Vec::new(),
            has_failed_use: false,
        }
    }

    /// Checks that the item, and each type that it becomes, has a name of its own.
    pub(super) fn check_name(
        &self,
        head: &Head,
        body: Option<&ItemBody>,
    ) -> Result<(), Diagnostic> {
        let Name { text, span } = &head.name;
        if let Some(first) =
            self.earlier.get(text).filter(|first| !(first.has_cfg && head.attrs.has_cfg))
        {
            return Err(first.clash(text, *span));
        }
        if ["self", "Self", "super", "crate"].contains(&text.as_str()) {
            return Err(Diagnostic::error(
                *span,
                format!("`{text}` is not a valid name for an item"),
            ));
        }
        let has_events = matches!(
            body,
            Some(ItemBody::Machine(Machine { alphabet: Some(Alphabet::Events(_)), .. }))
        );
        for (suffix, emitted) in [("State", head.kind == Some(Kind::Dfa)), ("Event", has_events)] {
            if emitted && let Some(&other) = self.all.get(&format!("{text}{suffix}")) {
                let message = format!("`{text}` needs the name `{text}{suffix}` for its enum");
                return Err(Diagnostic::error(*span, message)
                    .note(other, "that name is taken here")
                    .help("rename one of the two"));
            }
        }
        Ok(())
    }

    pub(super) fn declare(&mut self, head: &Head, named: Option<Named>) {
        let Name { text, span } = &head.name;
        let (has_cfg, has_cfg_variants) = (head.attrs.has_cfg, self.earlier.get(text).is_some());
        let entry = Entry { span: *span, is_used: false, has_cfg, has_cfg_variants, named };
        self.earlier.entry(text, entry).has_cfg_variants = has_cfg_variants;
    }

    /// Brings in the items of the file that the `use` at `span` names. Gives the clashes.
    pub(super) fn import(&mut self, exports: Rc<[Export]>, span: Span) -> Vec<Diagnostic> {
        if self.used.iter().any(|known| Rc::ptr_eq(known, &exports)) {
            return Vec::new();
        }
        let mut clashes = Vec::new();
        for Export { name, has_cfg_variants, named } in exports.iter() {
            clashes.extend(self.earlier.get(name).map(|first| first.clash(name, span)));
            let named = named.clone().map(|named| Named {
                anchored_regex: named.anchored_regex.as_ref().map(|_| span.into()),
                ..named
            });
            self.earlier.entry(
                name,
                Entry {
                    span,
                    is_used: true,
                    has_cfg: false,
                    has_cfg_variants: *has_cfg_variants,
                    named,
                },
            );
        }
        self.used.push(exports);
        clashes
    }

    /// Its own items. Those that it uses are not passed on.
    pub(super) fn exports(&self) -> Vec<Export> {
        let own = self.entries().filter(|(_, entry)| !entry.is_used);
        let export = |(name, entry): (&str, &Entry)| Export {
            name: name.to_owned(),
            has_cfg_variants: entry.has_cfg_variants,
            named: entry.named.clone(),
        };
        own.map(export).collect()
    }

    fn entries(&self) -> impl Iterator<Item = (&str, &Entry)> {
        self.earlier.names().filter_map(|name| Some((name, self.earlier.get(name)?)))
    }

    /// The alphabets in scope, each with its item's name.
    fn alphabets(&self) -> impl Iterator<Item = (&str, &EventNames)> {
        self.entries().filter_map(|(name, entry)| Some((name, &entry.named.as_ref()?.events)))
    }

    /// An earlier item, or else an event of one.
    pub(super) fn lookup(&self, name: &Name) -> Result<Resolved<'_>, Diagnostic> {
        let Name { text, span } = name;
        let error = |message| Diagnostic::error(*span, message);
        if let Some(entry) = self.earlier.get(text) {
            if entry.has_cfg_variants {
                let help = "arden cannot tell which definition is meant: give them different names";
                return Err(error(format!("`{text}` has a definition for each `cfg`")).help(help));
            }
            return Ok(entry.named.as_ref().map_or(Resolved::Broken, Resolved::Item));
        }
        let mut owners = self
            .alphabets()
            .filter_map(|(item, events)| Some((item, events, events.symbol(text)?)));
        if let Some((item, events, symbol)) = owners.next() {
            if let Some((other, ..)) = owners.find(|other| other.2 != symbol) {
                let help = format!("write `{item}::{text}` or `{other}::{text}`");
                return Err(error(format!("`{text}` is an event of both `{item}` and `{other}`"))
                    .help(help));
            }
            let lang = Lang::symbols(symbol.0, SymbolSet::single(symbol.1));
            return Ok(Resolved::Event(lang.into(), events));
        }
        match self.all.get(text) {
            Some(&later) => Err(error(format!("`{text}` is used before it is defined"))
                .note(later, "it is defined here")
                .help("an expression can use earlier items only")),
            None if self.has_failed_use => Ok(Resolved::Broken),
            None => Err(self.unknown(name)),
        }
    }

    /// `item::event`, where `item` may also be the name of the enum of events.
    pub(super) fn event(&self, item: &Name, event: &Name) -> Result<Resolved<'_>, Diagnostic> {
        let of_enum =
            item.text.strip_suffix("Event").filter(|name| self.earlier.get(name).is_some());
        let text = of_enum.filter(|_| self.earlier.get(&item.text).is_none()).unwrap_or(&item.text);
        let events = match self.lookup(&Name { text: text.to_owned(), span: item.span })? {
            Resolved::Item(Named { events, .. }) | Resolved::Event(_, events) => events,
            Resolved::Broken => return Ok(Resolved::Broken),
        };
        let (unit, symbol) = events.resolve(event)?;
        Ok(Resolved::Event(Lang::symbols(unit, SymbolSet::single(symbol)).into(), events))
    }

    fn unknown(&self, Name { text, span }: &Name) -> Diagnostic {
        let events: NameMap<()> = self
            .alphabets()
            .flat_map(|(_, events)| events.names())
            .map(|name| (name, ()))
            .collect();
        let in_scope = match (list_of(self.earlier.names()), list_of(events.names())) {
            (None, _) => "no item is in scope".to_owned(),
            (Some(items), None) => format!("the items in scope are {items}"),
            (Some(items), Some(events)) => {
                format!("the items in scope are {items}, and the events are {events}")
            }
        };
        let mut help =
            format!("{in_scope}; an item of another file needs `use \"FILE.dfa\";` above it");
        // A capital letter suggests an item or an event, and quoting that would give a different
        // language.
        if !text.starts_with(char::is_uppercase) {
            help += &format!(", and plain text needs quotes, as in `\"{text}\"`");
        }
        let error = Diagnostic::error(*span, format!("unknown item `{text}`")).help(help);
        error.suggest(text, self.earlier.names().chain(events.names()))
    }
}

impl Entry {
    fn clash(&self, name: &str, second: Span) -> Diagnostic {
        let first =
            if self.is_used { "this file defines it too" } else { "it is first defined here" };
        Diagnostic::error(second, format!("`{name}` is defined twice")).note(self.span, first)
    }
}
