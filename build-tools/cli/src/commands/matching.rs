//! `arden match`

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};

use arden::__private::unstable;
use arden::__private::v1::{self, Tables};
use arden_compiler::files::Report;

use crate::input::Input;
use crate::outcome::{Failure, Outcome, Persistent, is_closed};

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

        let mut judge = Judge { tables, all: true };
        for word in &self.words {
            judge.word(word.as_encoded_bytes(), &mut Persistent(out))?;
        }
        match self.words.is_empty().then(|| judge.lines(out)) {
            // The lines may never end, so the answer is for those that were read.
            Some(Err(Failure::Output(error))) if is_closed(&error) => {}
            outcome => outcome.unwrap_or(Ok(()))?,
        }
        Ok(judge.all.into())
    }
}

struct Judge {
    tables: &'static Tables,
    /// Whether every word so far was accepted.
    all: bool,
}

impl Judge {
    fn lines(&mut self, out: &mut dyn Write) -> Outcome<()> {
        let (mut stdin, mut line) = (BufReader::new(io::stdin().lock()), Vec::new());
        let unreadable = |error| Report::error(format_args!("cannot read the words: {error}"));
        while stdin.read_until(b'\n', &mut line).map_err(unreadable)? > 0 {
            self.word(
                line.strip_suffix(b"\r\n").or(line.strip_suffix(b"\n")).unwrap_or(&line),
                out,
            )?;
            line.clear();
            // Someone who types the words wants each answer before the next word.
            if stdin.buffer().is_empty() {
                out.flush()?;
            }
        }
        Ok(())
    }

    fn word(&mut self, word: &[u8], out: &mut dyn Write) -> io::Result<()> {
        let accepted = v1::is_match_bytes(self.tables, word);
        self.all &= accepted;
        out.write_all(if accepted { b"accept\t" } else { b"reject\t" })?;
        out.write_all(word)?;
        if !accepted {
            write!(out, "\t{}", reason(self.tables, word))?;
        }
        writeln!(out)
    }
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
