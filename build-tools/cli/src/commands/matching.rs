//! `arden match`

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};

use arden::__private::unstable;
use arden::__private::v2::{self, Lengths, Part, Reason, Rule};
use arden_compiler::files::Report;
use arden_compiler::{Check, Definition, ItemMatcher};

use crate::input::Input;
use crate::outcome::{Failure, IgnoreBrokenPipe, Outcome, is_closed};

/// Test whether words, or the lines of standard input, are accepted
///
/// Prints a line for each word, with tab-separated fields: `accept` or `reject`, the word, and for
/// a rejected word the reason. Exits with 1 if any word is rejected.
#[derive(clap::Args)]
#[command(after_help = r#"Examples:
  arden match div3.dfa 110 111
  arden match slug.dfa < names.txt
  arden match file.dfa '[Open, Read, Close]'
  arden match -e 'regex("-?[0-9]+")' -- -12"#)]
pub(crate) struct MatchArgs {
    #[command(flatten)]
    input: Input,

    /// The words to test. If none are given, each line of standard input is a word
    #[arg(value_name = "WORD", help_heading = None)]
    words: Vec<OsString>,
}

impl MatchArgs {
    pub(crate) fn run(mut self, out: &mut dyn Write) -> Outcome {
        self.words.splice(..0, self.input.take_spare_argument().map(OsString::from));
        if self.words.is_empty() && self.input.reads_stdin() {
            let message = "the automaton and the words cannot both come from standard input";
            return Err(Failure::new(message, "give the words as arguments"));
        }
        let item = self.input.load_conditions()?;
        let matcher = item.definition.matcher().map_err(|error| item.report(error))?;

        let mut tester =
            Tester { rule: load(matcher), definition: &item.definition, all_accepted: true };
        for word in &self.words {
            tester.word(word.as_encoded_bytes(), &mut IgnoreBrokenPipe(out))?;
        }
        match self.words.is_empty().then(|| tester.lines(out)) {
            // The lines may never end, so the answer is for those that were read.
            Some(Err(Failure::Output(error))) if is_closed(&error) => {}
            outcome => outcome.unwrap_or(Ok(()))?,
        }
        Ok(tester.all_accepted.into())
    }
}

/// Builds the rule that generated code would hold in statics. Its memory is never freed.
fn load(ItemMatcher { split, reasons, .. }: ItemMatcher) -> &'static Rule {
    let lengths = |bounds: arden_automata::Lengths| {
        Lengths::new(bounds.min as u64, bounds.max.map(|max| max as u64))
    };
    let tables: Vec<_> =
        split.parts().iter().map(|part| unstable::leak(part.matcher().as_bytes())).collect();
    let parts = split.parts().iter().zip(&tables);
    let parts = parts.map(|(part, tables)| Part::new(tables, Vec::from(part.distances()).leak()));
    let reasons = reasons.into_iter().map(|reason| {
        let message = reason.message.map(|message| &*message.leak());
        match reason.check {
            Check::Length(bounds) => Reason::length(lengths(bounds), message),
            Check::Part(index) => Reason::automaton(tables[index], message),
            Check::Tables(own) => Reason::automaton(unstable::leak(own.as_bytes()), message),
            Check::WholeRule => Reason::whole_rule(message),
        }
    });
    let (parts, reasons) = (Vec::from_iter(parts).leak(), Vec::from_iter(reasons).leak());
    Box::leak(Rule::new(lengths(split.lengths()), parts, reasons).into())
}

struct Tester<'a> {
    rule: &'static Rule,
    definition: &'a Definition,
    /// Whether every word so far was accepted.
    all_accepted: bool,
}

impl Tester<'_> {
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
        let events = self.definition.read_events(word);
        let input = events.as_deref().unwrap_or(word);
        let accepted = v2::is_match_bytes(self.rule, input);
        self.all_accepted &= accepted;
        out.write_all(if accepted { b"accept\t" } else { b"reject\t" })?;
        out.write_all(word)?;
        if !accepted {
            write!(out, "\t{}", reason(self.rule, input))?;
        }
        writeln!(out)
    }
}

/// The first thing that is wrong with a rejected word.
fn reason(rule: &'static Rule, word: &[u8]) -> String {
    if let Some(Err(rejection)) = unstable::check_rule_bytes(rule, word) {
        return rejection.to_string();
    }
    let text = word.utf8_chunks().next().map_or("", |chunk| chunk.valid());
    match v2::check(rule, text) {
        Err(rejection) if text.len() == word.len() => rejection.to_string(),
        // A reason would describe only the valid prefix, and so might call a long word too short.
        Err(rejection) if rejection.found().is_some() && rejection.reason().is_none() => {
            rejection.to_string()
        }
        _ => format!("invalid UTF-8 at byte {}", text.len()),
    }
}
