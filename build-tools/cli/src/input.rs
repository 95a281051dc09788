//! The arguments that say what to read, and reading it.

use std::num::NonZeroU32;
use std::path::{Path, PathBuf};

use arden_automata::Error;
use arden_compiler::files::{self, Found, Report, Source};
use arden_compiler::{Definition, Diagnostic, Level, Overrides, nearest};

use crate::outcome::{Failure, Outcome, tell};

/// One item, from a file or an expression.
#[derive(clap::Args)]
pub(crate) struct Input {
    /// The file, or `-` for standard input
    #[arg(required_unless_present = "expr")]
    pub file: Option<PathBuf>,

    /// A `lang` expression, in place of FILE
    #[arg(short, long, allow_hyphen_values = true)]
    pub expr: Option<String>,

    /// The item to use, if the file has several
    #[arg(long, value_name = "ITEM")]
    pub name: Option<String>,

    #[command(flatten)]
    pub reading: Reading,
}

/// How to read any file.
#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub(crate) struct Reading {
    /// The most states of any automaton on the way [default: 100000]
    #[arg(long, value_name = "N")]
    max_states: Option<NonZeroU32>,

    /// The longest regex, in characters [default: 100000]
    #[arg(long, value_name = "N")]
    max_regex_len: Option<NonZeroU32>,
}

/// A checked item, with the source that its errors point into.
pub(crate) struct Item {
    pub source: Source,
    pub definition: Definition,
}

impl Input {
    pub(crate) fn load(&self) -> Outcome<Item> {
        let source = match (&self.file, &self.expr) {
            (Some(path), None) => self.reading.open(path)?,
            (None, Some(expr)) => Source::expression(expr),
            _ => return Err(Failure::new("both a file and `-e` are given", "give one of the two")),
        };
        let mut definitions = self.reading.check(&source)?;
        let at = pick(&source, &definitions, self.name.as_deref(), "--name")?;
        Ok(Item { source, definition: definitions.swap_remove(at) })
    }

    /// With `-e` there is no FILE, so what stands in its place is the command's next argument.
    pub(crate) fn take_spare_argument(&mut self) -> Option<PathBuf> {
        self.expr.as_ref().and_then(|_| self.file.take())
    }

    pub(crate) fn reads_stdin(&self) -> bool {
        self.file.as_deref().is_some_and(is_stdin)
    }
}

impl Reading {
    pub(crate) fn overrides(&self) -> Overrides {
        let [max_states, max_regex_len] =
            [self.max_states, self.max_regex_len].map(|limit| Some(limit?.get() as usize));
        Overrides { max_states, max_regex_len }
    }

    pub(crate) fn open(&self, path: &Path) -> Result<Source, Report> {
        if is_stdin(path) {
            return Source::read(Path::new("<stdin>"), std::io::stdin().lock());
        }
        Source::open(path)
    }

    /// The files that `path` stands for. A directory without any is a slip, and must not pass.
    pub(crate) fn find(&self, path: &Path) -> Result<Vec<Found>, Report> {
        if is_stdin(path) {
            return Ok(vec![Found { name: "stdin".to_owned(), path: path.to_owned() }]);
        }
        let none = || Report::error(format_args!("{} has no `.dfa` file", path.display()));
        Some(files::find(path)?).filter(|found| !found.is_empty()).ok_or_else(none)
    }

    /// The items of `source`, if it has no error. Warnings are shown.
    pub(crate) fn check(&self, source: &Source) -> Outcome<Vec<Definition>> {
        let module = source.check(self.overrides());
        let rendered = source.render(&module.diagnostics, true);
        match module.diagnostics.iter().map(Diagnostic::level).max() {
            None => {}
            Some(Level::Warning) => tell(rendered),
            Some(_) => return Err(Report(rendered).into()),
        }
        Ok(module.definitions)
    }
}

impl Item {
    pub(crate) fn report(&self, diagnostic: Diagnostic) -> Failure {
        Report(self.source.render(&[diagnostic], true)).into()
    }

    /// The result, with an error of the engine placed on the item's name.
    pub(crate) fn attempt<T>(&self, result: Result<T, Error>) -> Outcome<T> {
        result.map_err(|error| self.report(self.definition.blame(&error)))
    }
}

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// The index of the item that `flag` names, or else of the only one.
pub(crate) fn pick(
    source: &Source,
    definitions: &[Definition],
    name: Option<&str>,
    flag: &str,
) -> Outcome<usize> {
    let (file, names) = (source.name(), definitions.iter().map(Definition::name));
    let choose = || format!("choose one with `{flag}`: {}", list(names.clone()));
    match (name, definitions.len()) {
        (_, 0) => Err(Failure::new(
            format_args!("{file} has no item"),
            "write a `dfa`, an `nfa`, a `grammar` or a `lang`",
        )),
        (None, 1) => Ok(0),
        (None, count) => Err(Failure::new(format_args!("{file} has {count} items"), choose())),
        (Some(name), _) => names.clone().position(|other| other == name).ok_or_else(|| {
            let near = nearest(name, names.clone()).map(|near| format!("did you mean `{near}`?"));
            Failure::new(format_args!("{file} has no item `{name}`"), near.unwrap_or_else(choose))
        }),
    }
}

/// The first of some names, with commas.
pub(crate) fn list<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let shown: Vec<_> = names.by_ref().take(20).collect();
    shown.join(", ") + if names.next().is_some() { ", …" } else { "" }
}
