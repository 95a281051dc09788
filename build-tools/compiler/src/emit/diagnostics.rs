//! Errors and warnings as tokens, for the macro.

use proc_macro2::{Delimiter, Group, Ident, Literal, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

use super::stub;
use crate::Output;
use crate::diagnostic::{Diagnostic, Level, Site, UsedFileSite};

/// The whole expansion: the diagnostics, the valid items, and stubs for the items with errors.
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
            stub::report(&main, output)
        } else {
            main
        });
        tokens.extend(
            diagnostic.0.note.iter().map(|(site, note)| error(site, &format!("note: {note}"))),
        );
    }
    // This makes cargo expand the macro again when a used file changes.
    for path in output.used.iter().filter_map(|path| path.to_str()) {
        tokens.extend(quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
        ));
    }
    tokens.extend(output.to_rust(krate));
    tokens
}

fn text(diagnostic: &Diagnostic) -> String {
    let help = diagnostic.advice().map(|help| format!("\nhelp: {help}"));
    let place = diagnostic.0.elsewhere.as_ref().map(excerpt);
    format!("{}{}{}", diagnostic.message(), place.unwrap_or_default(), help.unwrap_or_default())
}

/// A macro can point only at its own tokens, so the message shows the place in a used file.
fn excerpt(UsedFileSite { file, bytes, .. }: &UsedFileSite) -> String {
    /// The most characters shown on each side of the place.
    const CONTEXT: usize = 80;
    let (before, rest) = file.text.split_at(bytes.start);
    let (line, start) =
        (before.split('\n').count(), before.rsplit('\n').next().unwrap_or_default());
    let column = start.chars().count();
    let start: String = start.chars().skip(column.saturating_sub(CONTEXT)).collect();
    let rest: String =
        rest.chars().take_while(|c| !matches!(c, '\n' | '\r')).take(CONTEXT).collect();
    let indent = " ".repeat(start.chars().count());
    let marks =
        "^".repeat(file.text[bytes.clone()].chars().count().min(rest.chars().count()).max(1));
    let text = (start + &rest).replace('\t', " ");
    format!("\n--> {}:{line}:{}\n| {text}\n| {indent}{marks}", file.path.display(), column + 1)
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
