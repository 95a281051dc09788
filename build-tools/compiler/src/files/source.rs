//! The text of a file, on its way through the pipeline.

use std::fmt;
use std::io::Read;
use std::path::Path;

use arden_formats::Text;
use proc_macro2::{TokenStream, TokenTree};

use super::{Format, Hint, Import, import, warnings};
use crate::syntax::{self, MAX_FILE_SIZE};
use crate::{Definition, Diagnostic, Level, Module, Options, Output, Overrides, Place};

/// Text in `.dfa` syntax or an imported format, and what to call it in messages.
#[derive(Clone, Debug)]
pub struct Source {
    pub(super) name: String,
    text: Text,
    syntax: Syntax,
    place: Place,
    pub(super) wording: fn(&Hint) -> String,
}

#[derive(Clone, Debug)]
enum Syntax {
    Items,
    Expression,
    Imported(Format, Import),
}

/// A failure, ready to print.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Report(pub String);

impl Report {
    /// An error that has no place in any source.
    pub fn error(message: impl fmt::Display) -> Self {
        Self(format!("error: {message}"))
    }

    /// An error from the file system.
    pub fn io(verb: &str, path: &Path, error: &std::io::Error) -> Self {
        Self::error(format_args!("cannot {verb} {}: {error}", path.display()))
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl Source {
    /// Items in `.dfa` syntax, which cannot use other files.
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self {
            name: name.into(),
            text: text.into().into(),
            syntax: Syntax::Items,
            place: Place::Alone,
            wording: Hint::to_string,
        }
    }

    /// One `lang` expression.
    pub fn expression(text: impl Into<String>) -> Self {
        Self { syntax: Syntax::Expression, ..Self::new("<expression>", text) }
    }

    /// Reads a file in any format.
    pub fn open(path: &Path, import: &Import) -> Result<Self, Report> {
        let file = std::fs::File::open(path).map_err(|error| Report::io("read", path, &error))?;
        Self::read(path, file, import)
    }

    /// Reads a stream or bytes, and calls them `path`.
    ///
    /// The format is the one that `import` names, or else the extension, or else the text.
    pub fn read(path: &Path, reader: impl Read, import: &Import) -> Result<Self, Report> {
        let mut bytes = Vec::new();
        reader
            .take(MAX_FILE_SIZE + 1)
            .read_to_end(&mut bytes)
            .map_err(|error| Report::io("read", path, &error))?;
        let name = path.display().to_string();
        if bytes.len() as u64 > MAX_FILE_SIZE {
            return Err(Report::error(format_args!(
                "{name} is larger than the limit of {} MiB\nhelp: split it into several files",
                MAX_FILE_SIZE >> 20
            )));
        }
        let text = Text::decode(&bytes, import.encoding.as_deref())
            .map_err(|error| Report::error(format_args!("cannot read {name}: {error}")))?;
        let (named, own) = (import.format, Format::of_path(path));
        let format = if import.are_defaults { own.or(named) } else { named.or(own) };
        let guess = format.unwrap_or_else(|| Format::sniff(text.as_str()));
        if format.is_none()
            && guess == Format::Dfa
            && let Some(error) = arden_formats::unsupported(text.as_str())
        {
            return Err(Report::error(format_args!("cannot read {name}: {error}")));
        }
        let syntax = match guess {
            Format::Dfa
                if !import.are_defaults && (import.start.is_some() || import.accept.is_some()) =>
            {
                return Err(Report::error(format_args!(
                    "start and accepting states can be named only for imported files, and \
                     {name} is in `.dfa` syntax\n\
                     help: write `start` and `accept` in the file"
                )));
            }
            Format::Dfa => Syntax::Items,
            format => Syntax::Imported(format, import.clone()),
        };
        let place = Place::File(path.to_owned());
        Ok(Self { name, text, syntax, place, wording: Hint::to_string })
    }

    /// Sets the function with which [`render`](Self::render) words hints, so that each front end
    /// can name its own flags or methods.
    #[must_use]
    pub fn with_wording(self, wording: fn(&Hint) -> String) -> Self {
        Self { wording, ..self }
    }

    /// A copy of the source in which `use` may not read other files.
    #[must_use]
    pub fn alone(&self) -> Self {
        Self { place: Place::Alone, ..self.clone() }
    }

    /// The format of the text.
    pub fn format(&self) -> Format {
        match self.syntax {
            Syntax::Items | Syntax::Expression => Format::Dfa,
            Syntax::Imported(format, _) => format,
        }
    }

    /// What messages call it.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The text.
    pub fn text(&self) -> &str {
        self.text.as_str()
    }

    /// Reads and checks the items.
    pub fn check(&self, overrides: Overrides) -> Module {
        let module = |definitions, diagnostics| Module {
            definitions,
            diagnostics,
            broken: Vec::new(),
            used: Vec::new(),
        };
        let checked = match &self.syntax {
            Syntax::Items => self.lex().map(|tokens| crate::check(tokens, overrides, &self.place)),
            Syntax::Expression => {
                self.lex().map(|tokens| crate::check_expression(tokens, overrides))
            }
            Syntax::Imported(format, import) => {
                let imported = self.import(*format, import, overrides);
                imported.map(|(item, warnings)| module(vec![item], warnings))
            }
        };
        checked.unwrap_or_else(|error| module(Vec::new(), vec![error]))
    }

    /// The one item of an imported file, and the warnings about it.
    fn import(
        &self,
        format: Format,
        import: &Import,
        overrides: Overrides,
    ) -> Result<(Definition, Vec<Diagnostic>), Diagnostic> {
        let options =
            Options { limits: overrides.apply(Options::default().limits), ..Options::default() };
        let stem = Path::new(&self.name).file_stem().unwrap_or_default().to_string_lossy();
        let imported = arden_formats::import(&self.text, format, &stem, import, options.limits)?;
        let automaton = &imported.machine.automaton;
        let mut warnings = warnings::about_states(automaton, &imported.spans);
        let labels = imported.warnings.iter().cloned().map(Diagnostic::from);
        warnings.extend(labels.map(|warning| warning.at_level(Level::Warning)));
        // A file with no accepting state gets this far only if the user said that none is meant.
        let should_accept = automaton.states().iter().any(|state| state.accepting);
        let item = import::define(imported, options)?;
        let is_empty = should_accept && item.minimal().is_empty();
        warnings.extend(is_empty.then(warnings::accepts_nothing));
        Ok((item, warnings))
    }

    fn lex(&self) -> Result<TokenStream, Diagnostic> {
        let doubt = self.text.encoding_error(0..self.text().len());
        match (syntax::lex(self.text()), doubt) {
            (Ok(tokens), None) => Ok(tokens),
            (Ok(tokens), Some(_)) => self.check_code_page(tokens.clone()).map(|()| tokens),
            (Err(error), None) => Err(error),
            (Err(_), Some(doubt)) => Err(doubt.into()),
        }
    }

    /// With an unknown code page, only comments may go beyond ASCII.
    fn check_code_page(&self, tokens: TokenStream) -> Result<(), Diagnostic> {
        let mut stack = vec![tokens.into_iter()];
        while let Some(tokens) = stack.last_mut() {
            let span = match tokens.next() {
                None => {
                    stack.pop();
                    continue;
                }
                Some(TokenTree::Group(group)) => {
                    stack.push(group.stream().into_iter());
                    continue;
                }
                Some(token) => token.span().byte_range(),
            };
            let is_doc = self.text().get(span.clone()).is_some_and(|text| text.starts_with('/'));
            if let Some(doubt) = self.text.encoding_error(span).filter(|_| !is_doc) {
                return Err(doubt.into());
            }
        }
        Ok(())
    }
}

impl Output {
    /// The level of the worst diagnostic.
    pub fn worst(&self) -> Option<Level> {
        self.diagnostics.iter().map(Diagnostic::level).max()
    }

    /// The Rust items as a formatted file, marked as generated from `origin`.
    pub fn to_file(&self, krate: &TokenStream, origin: &str) -> Result<String, Report> {
        let mut text =
            format!("// @generated by arden from {}. Do not edit.\n\n", origin.escape_debug());
        for file in self.to_syntax(krate, origin) {
            text += &prettyplease::unparse(&file?);
        }
        Ok(text)
    }

    /// One item at a time, since a syntax tree is a hundred times the size of its text.
    pub(super) fn to_syntax(
        &self,
        krate: &TokenStream,
        origin: &str,
    ) -> impl Iterator<Item = Result<syn::File, Report>> {
        self.expansions(krate).map(move |tokens| {
            syn::parse2(tokens).map_err(|error| {
                Report::error(format_args!(
                    "an attribute or visibility in {origin} is not valid Rust: {error}"
                ))
            })
        })
    }
}
