//! The names of items.

use proc_macro2::Span;

use crate::Kind;
use crate::diagnostic::{Diagnostic, Site};
use crate::name_map::NameMap;
use crate::rule::Rule;
use crate::syntax::{Alphabet, Body, Head, Item, Machine, Name};

pub(super) struct Scope {
    earlier: NameMap<Entry>,
    /// Every item, to tell a name used too soon from an unknown one.
    all: NameMap<Span>,
}

struct Entry {
    span: Span,
    has_cfg: bool,
    /// Whether other items of this name stand under other `cfg`s.
    has_twin: bool,
    /// `None` if the item has an error.
    named: Option<Named>,
}

/// What the name of an item stands for in an expression.
pub(super) struct Named {
    pub rule: Rule,
    /// A regex in it whose anchors or lookaround would not see the input around it.
    pub anchored_regex: Option<Site>,
}

impl Scope {
    pub(super) fn new(items: &[Item]) -> Self {
        let names = items.iter().filter_map(|item| match item {
            Item::Definition(head, _) => Some((head.name.text.as_str(), head.name.span)),
            Item::Assertion(_) => None,
        });
        Self { earlier: NameMap::default(), all: names.collect() }
    }

    /// Checks that the item, and each type that it becomes, has a name of its own.
    pub(super) fn check_name(&self, head: &Head, body: Option<&Body>) -> Result<(), Diagnostic> {
        let Name { text, span } = &head.name;
        if let Some(first) =
            self.earlier.get(text).filter(|first| !(first.has_cfg && head.attrs.has_cfg))
        {
            let error = Diagnostic::error(*span, format!("`{text}` is defined twice"));
            return Err(error.note(first.span, "it is first defined here"));
        }
        if ["self", "Self", "super", "crate"].contains(&text.as_str()) {
            return Err(Diagnostic::error(*span, format!("`{text}` cannot name an item")));
        }
        let has_events = matches!(
            body,
            Some(Body::Machine(Machine { alphabet: Some(Alphabet::Events(_)), .. }))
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
        let (has_cfg, has_twin) = (head.attrs.has_cfg, self.earlier.get(text).is_some());
        self.earlier.entry(text, Entry { span: *span, has_cfg, has_twin, named }).has_twin =
            has_twin;
    }

    /// The language of an earlier item, or `None` if that item's error is reported already.
    pub(super) fn lookup(&self, name: &Name) -> Result<Option<&Named>, Diagnostic> {
        let Name { text, span } = name;
        match (self.earlier.get(text), self.all.get(text)) {
            (Some(entry), _) if !entry.has_twin => Ok(entry.named.as_ref()),
            (Some(_), _) => {
                Err(Diagnostic::error(*span, format!("`{text}` has a definition for each `cfg`"))
                    .help("arden cannot tell which is meant: give them different names"))
            }
            (None, Some(&later)) => {
                Err(Diagnostic::error(*span, format!("`{text}` is used before it is defined"))
                    .note(later, "it is defined here")
                    .help("an expression can use earlier items only"))
            }
            (None, None) => Err(Diagnostic::error(*span, format!("unknown item `{text}`"))
                .help(format!("for the word itself, write `\"{text}\"`"))
                .suggest(text, self.earlier.names())),
        }
    }
}
