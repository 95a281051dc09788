//! Rust files that are kept with a crate's sources, and so must stand on their own.

use std::str::FromStr;

use proc_macro2::TokenStream;

use super::Report;
use crate::Output;

/// The path by which generated code knows the `arden` crate.
#[derive(Clone, Debug)]
pub struct CratePath(String);

impl Default for CratePath {
    fn default() -> Self {
        Self("::arden".to_owned())
    }
}

impl FromStr for CratePath {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let path = syn::parse::Parser::parse_str(syn::Path::parse_mod_style, text)
            .map_err(|_| "expected a path, such as `rules` or `crate::deps::arden`")?;
        // A crate's name is made absolute, so that no item of the file can hide it.
        let is_rooted = path.leading_colon.is_some()
            || ["crate", "self", "super"].iter().any(|root| path.segments[0].ident == root);
        Ok(Self(if is_rooted { text.to_owned() } else { format!("::{text}") }))
    }
}

impl Output {
    /// The Rust items, for `mod` or `include!`. rustfmt leaves them as they are.
    ///
    /// `origin` is what an error calls the source.
    pub fn to_standalone(&self, krate: &CratePath, origin: &str) -> Result<String, Report> {
        let krate: TokenStream = krate.0.parse().expect("it was parsed as a path");
        // One attribute for the whole file would be an inner one, which `include!` refuses.
        let mut text = String::new();
        for file in self.to_syntax(&krate, origin) {
            let mut file = file?;
            for item in std::mem::take(&mut file.items) {
                file.items = vec![item];
                text += &format!("\n#[rustfmt::skip]\n{}", prettyplease::unparse(&file));
            }
        }
        Ok(text)
    }
}
