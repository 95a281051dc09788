//! `arden equiv`

use std::io::Write;
use std::path::{Path, PathBuf};

use arden_automata::{Dialect, Difference, Lang};
use arden_compiler::equivalence::{between_items, difference, for_input};

use crate::input::{Input, Item, is_stdin, pick};
use crate::outcome::{Answer, Failure, Outcome, tell};
use crate::{choice, pattern};

/// Check that two languages are equal, or show a shortest word that only one of them accepts
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden equiv old.dfa new.dfa
  arden equiv div3.dfa --regex '^(0|1(01*0)*1)*$' --dialect ecmascript
  arden equiv -e 'contains(regex("^a+$", python))' --regex '^aa*$' --dialect python
  arden equiv rules.dfa rules.dfa --name Slug --other-name OldSlug"#)]
pub(crate) struct EquivArgs {
    /// A regex to compare with. Without --dialect, it is read in Rust's syntax and must match the
    /// whole string
    #[arg(long, allow_hyphen_values = true)]
    regex: Option<String>,

    /// Read the regex in this engine's syntax, and treat it as a search that may match anywhere in
    /// the string
    #[arg(long, requires = "regex", value_parser = choice::dialect())]
    dialect: Option<Dialect>,

    /// Require the regex to match the whole string, as Java's `matches` does
    #[arg(long, requires = "regex")]
    whole: bool,

    /// The item to use in FILE2 [default: its only item, or the item with the same name]
    #[arg(long, value_name = "ITEM", conflicts_with = "regex")]
    other_name: Option<String>,

    #[command(flatten)]
    input: Input,

    /// The file to compare with
    #[arg(value_name = "FILE2", help_heading = None)]
    other: Option<PathBuf>,
}

impl EquivArgs {
    pub(crate) fn run(mut self, out: &mut dyn Write) -> Outcome {
        if self.other.is_none() {
            self.other = self.input.take_spare_argument();
        }
        if self.other.is_some() && self.input.file.is_some() {
            self.input.reading.share_between_files();
        }
        let left = self.input.load()?;
        let (found, right_name) = match (&self.other, &self.regex) {
            (Some(path), None) => {
                let item = self.other_file(path, &left)?;
                (between_items(&left.definition, &item.definition), describe(&item))
            }
            (None, Some(regex)) => {
                let (item, regex) = (&left.definition, self.regex(regex, &left)?);
                let spell = |found: Difference| (item.spell(&found.word), found.in_left);
                let found = difference(item.lang(), &regex, item.options.limits);
                (found.map(|found| found.map(spell)), "the regex".to_owned())
            }
            (None, None) => {
                return Err(Failure::new(
                    "nothing to compare with",
                    "give a second file, or `--regex`",
                ));
            }
            _ => {
                return Err(Failure::new(
                    "both a second file and `--regex` are given",
                    "give only one of them",
                ));
            }
        };

        let Some((word, in_left)) = left.or_report(found)? else {
            writeln!(out, "equal")?;
            return Ok(Answer::Yes);
        };
        let left =
            if self.input.expr.is_some() { "the expression".to_owned() } else { describe(&left) };
        let (yes, no) = if in_left { (left, right_name) } else { (right_name, left) };
        writeln!(out, "different: {yes} accepts {word}, but {no} does not")?;
        Ok(Answer::No)
    }

    /// The language of the regex that is to be compared with `item`.
    fn regex(&self, text: &str, item: &Item) -> Outcome<Lang> {
        let (ours, limits) = (item.definition.lang(), item.definition.options.limits);
        let failure = |error| pattern::failure(text, &error);
        let dialect = self.dialect.unwrap_or_default();
        let search = pattern::read(text, dialect, ours.unit())?;
        let search = for_input(search, dialect, ours.unit()).map_err(failure)?;
        if self.dialect.is_some() && !self.whole {
            return search.lang(limits).map_err(failure);
        }
        let whole = search.clone().whole().lang(limits).map_err(failure)?;
        if !self.whole && difference(ours, &whole, limits) == Ok(None) {
            match search.lang(limits).and_then(|search| difference(ours, &search, limits)) {
                Ok(None) => return Ok(whole),
                Ok(Some(Difference { word, .. })) => tell(format_args!(
                    "warning: a search for this regex, as in a JSON Schema, also accepts {word}"
                )),
                Err(_) => tell("warning: a search for this regex may accept more strings"),
            }
            tell(
                "help: add `--dialect` to compare it as that engine's search, or `--whole` to \
                 compare it as a match of the whole string",
            );
        }
        Ok(whole)
    }

    fn other_file(&self, path: &Path, left: &Item) -> Outcome<Item> {
        if is_stdin(path) && self.input.reads_stdin() {
            return Err(Failure::new(
                "standard input can be read only once",
                "put one of the two inputs in a file",
            ));
        }
        let source = self.input.reading.open(path)?;
        let mut definitions = self.input.reading.check(&source)?;
        let name = left.definition.name();
        let namesake = definitions.iter().any(|other| other.name() == name).then_some(name);
        let at =
            pick(&source, &definitions, self.other_name.as_deref().or(namesake), "--other-name")?;
        Item { source, definition: definitions.swap_remove(at) }.with_automaton()
    }
}

fn describe(item: &Item) -> String {
    format!("`{}` in {}", item.definition.name(), item.source.name())
}
