//! Turning the author's names into identifiers.

use proc_macro2::{Ident, Span};

use crate::name_map::NameMap;
use crate::syntax::Name;

/// The type that is named after an item, with a suffix such as `State`.
pub(super) fn item(name: &Name, suffix: &str) -> Ident {
    ident(&format!("{}{suffix}", name.text), name.span)
}

/// The variants for these names, which are kept wherever Rust allows.
///
/// A number gets an `S` in front. A name that cannot be a variant, or would hide one of the enum's
/// own `members`, gets a `_` behind.
pub(super) fn variants<'a>(
    names: impl Iterator<Item = &'a str> + Clone,
    members: &[&'a str],
) -> Vec<Ident> {
    let reserved = [members, &["self", "Self", "super", "crate"]].concat();
    let mut taken: NameMap<()> =
        names.clone().chain(reserved.iter().copied()).map(|name| (name, ())).collect();
    let variant = |name: &str| {
        let is_number = name.starts_with(|c: char| c.is_ascii_digit());
        let mut text = if is_number { format!("S{name}") } else { name.to_owned() };
        if is_number || reserved.contains(&name) {
            while taken.get(&text).is_some() {
                text.push('_');
            }
            taken.entry(&text, ());
        }
        ident(&text, Span::call_site())
    };
    names.map(variant).collect()
}

/// The identifier, raw if it is a keyword in any edition.
fn ident(text: &str, span: Span) -> Ident {
    let plain = Ident::new(text, span);
    let may_be_keyword = text.bytes().all(|byte| byte.is_ascii_lowercase());
    let is_keyword = || text == "gen" || syn::parse2::<Ident>(quote::quote!(#plain)).is_err();
    if may_be_keyword && is_keyword() { Ident::new_raw(text, span) } else { plain }
}
