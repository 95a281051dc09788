//! The arguments that say what to read, and reading it.

use std::num::NonZeroU32;
use std::path::{Path, PathBuf};

use arden_automata::Error;
use arden_compiler::files::{self, Format, Found, Hint, Import, Labels, Report, Setting, Source};
use arden_compiler::{Definition, Diagnostic, Level, Overrides, nearest};
use clap::builder::{OsStringValueParser, TypedValueParser};

use crate::choice::choice;
use crate::outcome::{Failure, Outcome, tell};

/// One item, from a file or an expression.
#[derive(clap::Args)]
pub(crate) struct Input {
    /// A .dfa, JFLAP, DOT, Mermaid, JSON, CSV or TSV file, or `-` for standard input
    // With `-e` this may be a word, and so may be empty, which clap's parser of paths refuses.
    #[arg(required_unless_present = "expr", value_parser = OsStringValueParser::new().map(PathBuf::from))]
    #[arg(value_hint = clap::ValueHint::FilePath)]
    pub file: Option<PathBuf>,

    /// A `lang` expression, in place of FILE
    #[arg(short, long, allow_hyphen_values = true)]
    pub expr: Option<String>,

    /// The item to use, if the file has several
    #[arg(long, value_name = "ITEM")]
    pub name: Option<String>,

    #[command(flatten)]
    pub reading: ReadFlags,
}

/// How to read any file.
#[derive(clap::Args)]
pub(crate) struct ReadFlags {
    #[command(flatten)]
    limits: LimitFlags,

    #[command(flatten)]
    importing: ImportFlags,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Limits")]
pub(crate) struct LimitFlags {
    /// The maximum number of states in any automaton, including intermediate ones [default: 100000]
    #[arg(long, value_name = "N")]
    max_states: Option<NonZeroU32>,

    /// The maximum length of a regex, in characters [default: 100000]
    #[arg(long, value_name = "N")]
    max_regex_len: Option<NonZeroU32>,
}

/// Settings for what a file from another tool may not specify.
#[derive(clap::Args, Clone)]
#[command(next_help_heading = "Importing")]
struct ImportFlags {
    /// The input format [default: detected from the extension, or else from the contents]
    #[arg(long, value_name = "FORMAT", value_parser = choice(Format::ALL, Format::name))]
    from: Option<Format>,

    /// How to read labels such as `a,b` and `0-9`
    #[arg(long, value_name = "HOW", value_parser = choice(Labels::ALL, Labels::name))]
    labels: Option<Labels>,

    /// A spelling of ε (the empty word) that the file uses, such as '~'; may be repeated
    #[arg(long, value_name = "SIGN", allow_hyphen_values = true)]
    epsilon: Vec<String>,

    /// The start states, replacing any that the file marks
    #[arg(long, value_name = "STATES")]
    start: Option<Vec<String>>,

    /// The accepting states, replacing any that the file marks; use '' for none
    #[arg(long, value_name = "STATES")]
    accept: Option<Vec<String>>,

    /// The encoding of a file that is not in Unicode, such as windows-1251
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,

    #[arg(skip)]
    are_defaults: bool,
}

/// A checked item, with the source that its errors point into.
pub(crate) struct Item {
    pub source: Source,
    pub definition: Definition,
}

impl Input {
    /// The item, which must have an automaton of its own.
    pub(crate) fn load(&self) -> Outcome<Item> {
        self.load_conditions()?.with_automaton()
    }

    /// The item, even if its conditions together are too large for one automaton.
    pub(crate) fn load_conditions(&self) -> Outcome<Item> {
        let source = match (&self.file, &self.expr) {
            // An imported file has one item, and `--name` names it.
            (Some(path), None) => {
                open(path, &Import { item: self.name.clone(), ..self.reading.import() })?
            }
            (None, Some(expr)) => Source::expression(expr).with_wording(wording),
            _ => {
                return Err(Failure::new(
                    "both a file and `-e` are given",
                    "give only one of them",
                ));
            }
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

impl LimitFlags {
    pub(crate) fn overrides(&self) -> Overrides {
        let [max_states, max_regex_len] =
            [self.max_states, self.max_regex_len].map(|limit| Some(limit?.get() as usize));
        Overrides { max_states, max_regex_len }
    }
}

impl ReadFlags {
    pub(crate) fn overrides(&self) -> Overrides {
        self.limits.overrides()
    }

    fn import(&self) -> Import {
        let ImportFlags { from, labels, epsilon, start, accept, encoding, are_defaults } =
            self.importing.clone();
        Import { format: from, labels, epsilon, start, accept, encoding, are_defaults, item: None }
    }

    /// Lets `--from`, `--start` and `--accept` supply only what a file does not say itself.
    pub(crate) fn share_between_files(&mut self) {
        self.importing.are_defaults = true;
    }

    pub(crate) fn open(&self, path: &Path) -> Result<Source, Report> {
        open(path, &self.import())
    }

    pub(crate) fn open_found(&self, found: &Found) -> Result<Source, Report> {
        if found.by_search {
            Ok(found.open(&self.import())?.with_wording(wording))
        } else {
            self.open(&found.path)
        }
    }

    /// The files that `path` stands for. A directory without any is probably a mistake, so it is an
    /// error.
    pub(crate) fn find(&self, path: &Path) -> Result<Vec<Found>, Report> {
        if is_stdin(path) {
            let (name, path) = ("stdin".to_owned(), path.to_owned());
            return Ok(vec![Found { name, path, by_search: false }]);
        }
        let wanted = self
            .importing
            .from
            .map_or("`.dfa` file, nor any other automaton".to_owned(), |format| {
                format!("`.{}` file", format.name())
            });
        let none = || Report::error(format_args!("{} has no {wanted}", path.display()));
        Some(files::find(path, &self.import())?).filter(|found| !found.is_empty()).ok_or_else(none)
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
        if self.importing.labels == Some(Labels::Events) && source.format() != Format::Dfa {
            module.definitions.iter().for_each(print_events);
        }
        Ok(module.definitions)
    }
}

impl Item {
    pub(crate) fn with_automaton(self) -> Outcome<Self> {
        self.definition.require_automaton().map_err(|error| self.report(error))?;
        Ok(self)
    }

    pub(crate) fn report(&self, diagnostic: Diagnostic) -> Failure {
        Report(self.source.render(&[diagnostic], true)).into()
    }

    /// Passes `result` on, reporting an engine error at the item's name.
    pub(crate) fn or_report<T>(&self, result: Result<T, Error>) -> Outcome<T> {
        result.map_err(|error| self.report(self.definition.diagnose(&error)))
    }
}

fn open(path: &Path, import: &Import) -> Result<Source, Report> {
    if path.as_os_str().is_empty() {
        return Err(Report::error("the name of the file is empty"));
    }
    let source = if is_stdin(path) {
        Source::read(Path::new("<stdin>"), std::io::stdin().lock(), import)
    } else {
        Source::open(path, import)
    };
    Ok(source?.with_wording(wording))
}

/// A hint, with the command's flag for its setting.
pub(crate) fn wording(hint: &Hint) -> String {
    let values = || hint.values.iter().map(|value| &*value.name).collect::<Vec<_>>().join("|");
    hint.to_text(match hint.setting {
        Setting::Format => "--from FORMAT",
        Setting::Labels => return hint.to_text(&format!("--labels {}", values())),
        Setting::Epsilon => "--epsilon SIGN",
        Setting::Start => "--start STATE",
        Setting::Accept => "--accept STATES",
        Setting::Name => "--name ITEM",
        Setting::Encoding => "--encoding NAME",
        Setting::MaxStates => "--max-states N",
        Setting::MaxRegexLen => "--max-regex-len N",
    })
}

/// Prints the character that arden chose for each imported event, since the regex cannot be used
/// without them.
fn print_events(definition: &Definition) {
    let unit = definition.automaton.unit();
    let events = definition.events.iter();
    let pairs = events
        .map(|event| format!("{} = {}", event.name.escape_debug(), unit.literal(event.symbol)));
    tell(format_args!("note: the events are {}", pairs.collect::<Vec<_>>().join(", ")));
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
