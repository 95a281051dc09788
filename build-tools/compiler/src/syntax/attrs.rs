//! Attributes, and the options of `#[dfa(…)]`.

use arden_automata::{Dialect, Effort, Form, Method};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::Lit;

use super::cursor::Cursor;
use super::{Name, Result, Text};
use crate::Options;
use crate::diagnostic::{Diagnostic, Diagnostics, Site, one_of};

const OPTIONS: [&str; 14] = [
    "accepts",
    "rejects",
    "dialects",
    "constraints",
    "derive",
    "message",
    "effort",
    "method",
    "unambiguous",
    "shortest",
    "unicode_names",
    "regex",
    "max_states",
    "max_regex_len",
];

#[derive(Clone, Debug, Default)]
pub(crate) struct Attrs {
    pub docs: TokenStream,
    /// `cfg` and `allow`, which go on all that the item becomes.
    pub shared: TokenStream,
    pub has_cfg: bool,
    /// Whether `#[allow(unused)]` or `#[allow(dead_code)]` turns arden's warnings off.
    pub quiet: bool,
    pub options: Options,
    pub claims: Vec<Claim>,
    pub derives: Vec<Derive>,
    /// What a rejection says of input that this item does not accept.
    pub message: Option<Text>,
    /// The lines of the doc comment, as far as they are string literals.
    pub doc_lines: Vec<String>,
    /// The attributes other than docs, and the options, in order.
    pub given: Vec<Name>,
}

/// An entry of `derive(…)`.
#[derive(Clone, Debug)]
pub(crate) struct Derive {
    pub path: TokenStream,
    /// Its last name, if it may be a trait of the standard library.
    pub standard_name: Option<String>,
}

/// A word of `accepts(…)` or `rejects(…)`.
#[derive(Clone, Debug)]
pub(crate) struct Claim {
    pub word: ClaimedWord,
    pub site: Site,
    pub accepted: bool,
}

#[derive(Clone, Debug)]
pub(crate) enum ClaimedWord {
    Text(Text),
    /// `[Open, Close]`
    Events(Vec<Name>),
}

impl Attrs {
    /// Reports what was given that means nothing on `what`.
    pub(super) fn allow_only(&self, allowed: &[&str], what: &str, diagnostics: &mut Diagnostics) {
        for name in self.given.iter().filter(|name| !allowed.contains(&name.text.as_str())) {
            diagnostics.push(Diagnostic::error(
                name.span,
                format!("`{}` has no effect on {what}", name.text),
            ));
        }
    }

    /// The doc comment as plain text, for a schema's `description`.
    pub(crate) fn description(&self) -> Option<String> {
        let lines = self.doc_lines.iter().flat_map(|text| text.split('\n'));
        let lines: Vec<_> =
            lines.map(|line| line.strip_prefix(' ').unwrap_or(line).trim_end()).collect();
        Some(lines.join("\n").trim().to_owned()).filter(|text| !text.is_empty())
    }

    pub(crate) fn span_of(&self, option: &str) -> Option<Span> {
        self.given.iter().find(|name| name.text == option).map(|name| name.span)
    }
}

pub(super) fn attrs(cursor: &mut Cursor, diagnostics: &mut Diagnostics) -> Attrs {
    let mut attrs = Attrs::default();
    while cursor.sees("#") {
        let read = attribute(cursor, &mut attrs, diagnostics);
        diagnostics.ok_or_push(read);
    }
    if !attrs.options.regex
        && let Some(span) = attrs.span_of("dialects")
    {
        let error = Diagnostic::error(
            span,
            "`dialects` asks for regexes, but `regex = false` turns them off",
        );
        diagnostics.push(
            error.help("remove one of the two, or ask for `constraints(…)` in place of `dialects`"),
        );
    }
    attrs
}

fn attribute(cursor: &mut Cursor, attrs: &mut Attrs, diagnostics: &mut Diagnostics) -> Result<()> {
    let start = cursor.at;
    cursor.expect("#")?;
    let inner = cursor.eat("!");
    let mut inside = cursor.group(Delimiter::Bracket, "`[`")?;
    let name = inside.name("an attribute")?;
    match name.text.as_str() {
        // `//!` describes a file, and belongs to no item.
        "doc" if inner => {}
        _ if inner => {
            return Err(Diagnostic::error(
                cursor.since(start),
                "put this attribute on an item, without `!`",
            ));
        }
        "doc" => {
            attrs.doc_lines.extend(doc(&mut inside)?);
            attrs.docs.extend(cursor.tokens_since(start));
        }
        "cfg" | "allow" => {
            let mut list = inside.group(Delimiter::Parenthesis, "`(`")?;
            while !list.is_done() {
                attrs.quiet |= name.text == "allow"
                    && (list.sees_keyword("unused") || list.sees_keyword("dead_code"));
                list.at += 1;
            }
            inside.finish("`]`")?;
            attrs.has_cfg |= name.text == "cfg";
            attrs.shared.extend(cursor.tokens_since(start));
            attrs.given.push(name);
        }
        "dfa" => {
            let mut list = inside.group(Delimiter::Parenthesis, "options in parentheses")?;
            while !list.is_done() {
                diagnostics.ok_or_push(
                    option(&mut list, attrs)
                        .and_then(|()| if list.sees(",") { Ok(()) } else { list.finish("`,`") }),
                );
                while !list.is_done() && !list.eat(",") {
                    list.at += 1;
                }
            }
        }
        other => {
            return Err(Diagnostic::error(name.span, format!("unknown attribute `{other}`"))
                .help("an item takes doc comments, `cfg`, `allow` and `dfa`"));
        }
    }
    Ok(())
}

/// What Rust allows after `doc`, and its text if that is a literal. Any other expression could
/// overflow the stack of the formatter.
fn doc(cursor: &mut Cursor) -> Result<Option<String>> {
    if !cursor.eat("=") {
        cursor.group(Delimiter::Parenthesis, "`=` or `(`")?;
        return cursor.finish("`]`").map(|()| None);
    }
    let text =
        cursor.literal(|lit| if let Lit::Str(text) = lit { Some(text.value()) } else { None });
    if text.is_none() {
        while cursor.eat("::") || cursor.name("a macro").is_ok() {}
        if !(cursor.eat("!") && matches!(cursor.peek(0), Some(TokenTree::Group(_)))) {
            return Err(cursor.expected("a string, or a macro that expands to a string"));
        }
        cursor.at += 1;
    }
    cursor.finish("`]`").map(|()| text)
}

fn option(cursor: &mut Cursor, attrs: &mut Attrs) -> Result<()> {
    let name = cursor.name("an option")?;
    let (key, options) = (name.text.as_str(), &mut attrs.options);
    match key {
        "accepts" | "rejects" => {
            let claim = |list: &mut Cursor| {
                let (start, word) = (list.at, claimed_word(list)?);
                Ok(Claim { word, site: list.since(start), accepted: key == "accepts" })
            };
            attrs.claims.extend(cursor.parenthesized(|list| list.list(claim))?);
        }
        "derive" => {
            attrs.derives.extend(cursor.parenthesized(|list| list.list(path))?);
        }
        "dialects" => {
            for dialect in cursor.parenthesized(|list| list.list(dialect))? {
                if !options.dialects.contains(&dialect) {
                    options.dialects.push(dialect);
                }
            }
        }
        "constraints" => {
            let form =
                |list: &mut Cursor| choose(&list.name("a form")?, "form", Form::ALL, Form::name);
            for form in cursor.parenthesized(|list| list.list(form))? {
                if !options.constraints.contains(&form) {
                    options.constraints.push(form);
                }
            }
        }
        "message" => {
            cursor.expect("=")?;
            let text = cursor.string("a message in quotes")?;
            if text.value().trim().is_empty() {
                return Err(Diagnostic::error(text.span, "this message is empty")
                    .help("say what the input needs, as in \"needs a digit\""));
            }
            attrs.message = Some(text);
        }
        "effort" => options.effort = choose(&quoted(cursor)?, key, Effort::ALL, Effort::name)?,
        "method" => options.method = choose(&quoted(cursor)?, key, Method::ALL, Method::name)?,
        "unambiguous" => options.unambiguous = switch(cursor)?,
        "shortest" => options.shortest = switch(cursor)?,
        "unicode_names" => options.unicode_names = switch(cursor)?,
        "regex" => options.regex = boolean(cursor)?,
        "max_states" => options.limits.max_states = limit(cursor)?,
        "max_regex_len" => options.limits.max_regex_len = limit(cursor)?,
        _ => return Err(unknown(&name, "option", &OPTIONS)),
    }
    if let Some(first) =
        Some(key).filter(|key| !OPTIONS[..5].contains(key)).and_then(|key| attrs.span_of(key))
    {
        let error = Diagnostic::error(name.span, format!("`{key}` is given twice"));
        return Err(error.note(first, "it is first given here"));
    }
    attrs.given.push(name);
    Ok(())
}

pub(super) fn dialect(cursor: &mut Cursor) -> Result<Dialect> {
    let name = cursor.name("a dialect")?;
    // The nearest name to `javascript` is `java`.
    let is_javascript = matches!(name.text.as_str(), "javascript" | "js");
    choose(&name, "dialect", Dialect::ALL, Dialect::name).map_err(|error| {
        error.maybe_help(is_javascript.then_some("JavaScript's dialect is `ecmascript`"))
    })
}

fn claimed_word(cursor: &mut Cursor) -> Result<ClaimedWord> {
    if let Some(text) = cursor.text() {
        return Ok(ClaimedWord::Text(text));
    }
    let mut events = cursor.group(Delimiter::Bracket, "a string, or events in `[…]`")?;
    let names =
        if events.is_done() { Vec::new() } else { events.list(|list| list.name("an event"))? };
    events.finish("`,`").map(|()| ClaimedWord::Events(names))
}

/// The path of a derive macro.
fn path(cursor: &mut Cursor) -> Result<Derive> {
    let start = cursor.at;
    cursor.eat("::");
    let mut last = cursor.name("a trait")?;
    while cursor.eat("::") {
        last = cursor.name("a trait")?;
    }
    let path = cursor.tokens_since(start);
    let text = path.to_string().replace(' ', "");
    let is_standard = text == last.text
        || ["core::", "std::"].iter().any(|root| text.trim_start_matches(':').starts_with(root));
    Ok(Derive { standard_name: is_standard.then_some(last.text), path })
}

fn quoted(cursor: &mut Cursor) -> Result<Name> {
    cursor.expect("=")?;
    cursor.string("a name in quotes").map(|text| Name { text: text.value(), span: text.span })
}

/// An option that is on if it is only named.
fn switch(cursor: &mut Cursor) -> Result<bool> {
    Ok(!cursor.sees("=") || boolean(cursor)?)
}

fn boolean(cursor: &mut Cursor) -> Result<bool> {
    cursor.expect("=")?;
    let value = cursor.eat_keyword("true");
    if value || cursor.eat_keyword("false") {
        Ok(value)
    } else {
        Err(cursor.expected("`true` or `false`"))
    }
}

fn limit(cursor: &mut Cursor) -> Result<usize> {
    cursor.expect("=")?;
    Ok(cursor.number::<std::num::NonZeroU32>("a limit")?.get() as usize)
}

fn choose<T: Copy>(
    name: &Name,
    what: &str,
    all: &[T],
    name_of: fn(T) -> &'static str,
) -> Result<T> {
    let found = all.iter().copied().find(|&choice| name_of(choice) == name.text);
    found.ok_or_else(|| unknown(name, what, &all.iter().copied().map(name_of).collect::<Vec<_>>()))
}

pub(super) fn unknown(name: &Name, what: &str, known: &[&str]) -> Diagnostic {
    Diagnostic::error(name.span, format!("unknown {what} `{}`", name.text))
        .help(format!("use {}", one_of(known.iter().copied())))
        .suggest(&name.text, known.iter().copied())
}
