//! Errors and warnings as tokens, for the macro.

use proc_macro2::{Delimiter, Group, Ident, Literal, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::stand_in;
use crate::Output;
use crate::diagnostic::{Diagnostic, Level, Site};

/// The whole expansion: diagnostics, the good items, and stand-ins for the others.
pub(crate) fn for_macro(output: &Output, krate: &TokenStream) -> TokenStream {
    let mut tokens = TokenStream::new();
    let mut is_first = true;
    for diagnostic in &output.diagnostics {
        if diagnostic.level() == Level::Warning {
            tokens.extend(warning(diagnostic));
            continue;
        }
        let main = error(&diagnostic.0.site, &text(diagnostic));
        tokens.extend(if std::mem::take(&mut is_first) {
            stand_in::report(&main, output)
        } else {
            main
        });
        tokens.extend(
            diagnostic.0.note.iter().map(|(site, note)| error(site, &format!("note: {note}"))),
        );
    }
    tokens.extend(output.to_rust(krate));
    tokens
}

fn text(diagnostic: &Diagnostic) -> String {
    let help = diagnostic.advice().map(|help| format!("\nhelp: {help}"));
    format!("{}{}", diagnostic.message(), help.unwrap_or_default())
}

/// Rustc underlines a macro call from its first token to its last, which lets one span a range.
fn error(site: &Site, message: &str) -> TokenStream {
    let mut message = Literal::string(message);
    message.set_span(site.last);
    let mut braces = Group::new(Delimiter::Brace, TokenTree::from(message).into());
    braces.set_span(site.last);
    quote_spanned!(site.first=> ::core::compile_error! #braces)
}

/// Stable Rust gives macros no way to warn, but using something deprecated does.
fn warning(diagnostic: &Diagnostic) -> TokenStream {
    let (note, used) = (text(diagnostic), Ident::new("arden_warning", diagnostic.0.site.first));
    quote! {
        const _: () = {
            #[deprecated(note = #note)]
            const fn arden_warning() {}
            #used();
        };
    }
}
