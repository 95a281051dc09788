//! `arden match`

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};

use arden::__private::unstable;
use arden::__private::v1::{self, Tables};
use arden_compiler::files::Report;

use crate::input::Input;
use crate::outcome::{Failure, Outcome};

/// Test words, or the lines of standard input
///
/// Prints `accept` or `reject` for each, a tab and the word, and after another tab why it was
/// rejected. Exits with 1 if any was.
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden match div3.dfa 110 111
  arden match slug.dfa < names.txt
  arden match -e 'regex("-?[0-9]+")' -- -12"#)]
pub(crate) struct Args {
    #[command(flatten)]
    input: Input,

    /// The words. Without any, each line of standard input is one
    #[arg(value_name = "WORD", help_heading = None)]
    words: Vec<OsString>,
}

impl Args {
    pub(crate) fn run(mut self, out: &mut dyn Write) -> Outcome {
        self.words.splice(..0, self.input.take_spare_argument().map(OsString::from));
        if self.words.is_empty() && self.input.reads_stdin() {
            let message = "the automaton and the words cannot both come from standard input";
            return Err(Failure::new(message, "give the words as arguments"));
        }
        let item = self.input.load()?;
        let matcher = item.definition.matcher().map_err(|error| item.report(error))?;
        let tables = unstable::leak(matcher.as_bytes());

        let mut all = true;
        for word in &self.words {
            all &= judge(tables, word.as_encoded_bytes(), out)?;
        }
        if self.words.is_empty() {
            let (mut stdin, mut line) = (BufReader::new(io::stdin().lock()), Vec::new());
            let unreadable = |error| Report::error(format_args!("cannot read the words: {error}"));
            while stdin.read_until(b'\n', &mut line).map_err(unreadable)? > 0 {
                let word = line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(&line);
                all &= judge(tables, word, out)?;
                line.clear();
                // Someone who types the words wants each answer before the next word.
                if stdin.buffer().is_empty() {
                    out.flush()?;
                }
            }
        }
        Ok(all.into())
    }
}

fn judge(tables: &'static Tables, word: &[u8], out: &mut dyn Write) -> io::Result<bool> {
    let accepted = v1::is_match_bytes(tables, word);
    out.write_all(if accepted { b"accept\t" } else { b"reject\t" })?;
    out.write_all(word)?;
    if !accepted {
        write!(out, "\t{}", reason(tables, word))?;
    }
    writeln!(out)?;
    Ok(accepted)
}

/// The first thing that is wrong with a rejected word.
fn reason(tables: &'static Tables, word: &[u8]) -> String {
    if let Some(Err(rejection)) = unstable::check_bytes(tables, word) {
        return rejection.to_string();
    }
    let text = word.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    match v1::check(tables, text) {
        Err(rejection) if text.len() == word.len() || rejection.found().is_some() => {
            rejection.to_string()
        }
        _ => format!("invalid UTF-8 at byte {}", text.len()),
    }
}
