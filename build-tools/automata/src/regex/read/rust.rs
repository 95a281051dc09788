//! The Rust dialect, which the `regex` crate's own parser reads.

use regex_syntax::hir::{Hir, HirKind, Look};

use crate::regex::print::Form;
use crate::regex::{Tree, capacity, hir};
use crate::{Error, Result, Unit};

pub(super) fn read(text: &str, form: Form, unit: Unit) -> Result<Tree> {
    let unreadable = |why: &dyn std::fmt::Display| {
        let message = format!("the `regex` crate cannot load this regex: {why}");
        Error::unsupported(message, "use the method `best`, which keeps within its limits")
    };
    let mut parser = regex_syntax::ParserBuilder::new().utf8(unit == Unit::Char).build();
    let parsed = parser.parse(text).map_err(|error| match &error {
        regex_syntax::Error::Parse(error) => unreadable(error.kind()),
        regex_syntax::Error::Translate(error) => unreadable(error.kind()),
        other => unreadable(other),
    })?;
    capacity::rust::check(&parsed)?;
    let is = |hir: &Hir, look| *hir.kind() == HirKind::Look(look);
    let parts = match (form, parsed.kind()) {
        (Form::Anchored, HirKind::Concat(parts)) => match &parts[..] {
            [start, inner @ .., end] if is(start, Look::Start) && is(end, Look::End) => inner,
            _ => return Err(unreadable(&"it lacks an anchor")),
        },
        (Form::Anchored, _) => return Err(unreadable(&"it lacks an anchor")),
        _ => std::slice::from_ref(&parsed),
    };
    let parts = parts.iter().map(|part| hir::tree(part, unit)).collect::<Option<Vec<_>>>();
    parts.map(Tree::concat).ok_or_else(|| unreadable(&"it has a stray assertion"))
}
