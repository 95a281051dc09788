//! `arden equiv`

use std::io::Write;
use std::path::{Path, PathBuf};

use arden_automata::{Difference, Lang, Limits, Result};
use arden_compiler::files::Source;

use crate::input::{Input, Item, is_stdin, pick};
use crate::outcome::{Answer, Failure, Outcome};

/// Check that two languages are equal, or show a shortest word that differs
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden equiv old.dfa new.dfa
  arden equiv div3.dfa --regex '(0|1(01*0)*1)*'
  arden equiv rules.dfa rules.dfa --name Slug --other-name OldSlug"#)]
pub(crate) struct Args {
    /// A regex to compare with, in the `regex` crate's syntax. It must match whole strings
    #[arg(long, allow_hyphen_values = true)]
    regex: Option<String>,

    /// The item to use in FILE2 [default: its only item, or the one of the same name]
    #[arg(long, value_name = "ITEM", conflicts_with = "regex")]
    other_name: Option<String>,

    #[command(flatten)]
    input: Input,

    /// The file to compare with
    #[arg(value_name = "FILE2", help_heading = None)]
    other: Option<PathBuf>,
}

impl Args {
    pub(crate) fn run(mut self, out: &mut dyn Write) -> Outcome {
        if self.other.is_none() {
            self.other = self.input.take_spare_argument();
        }
        if self.other.is_some() && self.input.file.is_some() {
            self.input.reading.share_between_files();
        }
        let left = self.input.load()?;
        let right = match (&self.other, &self.regex) {
            (Some(path), None) => self.other_file(path, &left)?,
            (None, Some(regex)) => {
                let source = Source::regex(regex);
                let definition = self.input.reading.check(&source)?.remove(0);
                Item { source, definition }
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
                    "give one of the two",
                ));
            }
        };

        let limits = left.definition.options.limits;
        let found = difference(left.definition.lang(), right.definition.lang(), limits);
        let Some(Difference { word, in_left, .. }) = left.attempt(found)? else {
            writeln!(out, "equal")?;
            return Ok(Answer::Yes);
        };
        let left =
            if self.input.expr.is_some() { "the expression".to_owned() } else { describe(&left) };
        let right = if self.regex.is_some() { "the regex".to_owned() } else { describe(&right) };
        let (yes, no) = if in_left { (left, right) } else { (right, left) };
        writeln!(out, "different: {yes} accepts {word}, but {no} does not")?;
        Ok(Answer::No)
    }

    fn other_file(&self, path: &Path, left: &Item) -> Outcome<Item> {
        if is_stdin(path) && self.input.reads_stdin() {
            return Err(Failure::new(
                "standard input can be read only once",
                "put one side in a file",
            ));
        }
        let source = self.input.reading.open(path)?;
        let mut definitions = self.input.reading.check(&source)?;
        let name = left.definition.name();
        let namesake = definitions.iter().any(|other| other.name() == name).then_some(name);
        let at =
            pick(&source, &definitions, self.other_name.as_deref().or(namesake), "--other-name")?;
        Ok(Item { source, definition: definitions.swap_remove(at) })
    }
}

/// Characters compare with bytes as their UTF-8.
fn difference(left: &Lang, right: &Lang, limits: Limits) -> Result<Option<Difference>> {
    if left.unit() != right.unit() {
        return difference(&left.to_bytes(limits)?, &right.to_bytes(limits)?, limits);
    }
    left.dfa(limits)?.difference(right.dfa(limits)?, limits)
}

fn describe(item: &Item) -> String {
    format!("`{}` in {}", item.definition.name(), item.source.name())
}
