//! Compiles automata from a build script: `.dfa` files, and JFLAP, DOT, Mermaid, JSON, CSV and TSV
//! files too.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), arden_build::Error> {
//!     arden_build::Builder::new().dir("automata").compile()
//! }
//! ```
//!
//! The crate then gets the items of `automata/slug.dfa` with `arden::include_dfa!("slug");`.

mod error;
mod outputs;

use std::path::{Path, PathBuf};

use arden_compiler::files::{self, Found, Import, Report};
pub use arden_compiler::files::{Format, Labels};
use arden_compiler::{Level, Overrides};
pub use error::Error;
use outputs::Outputs;

/// Says which files to compile, and how to read those that other tools made.
///
/// The options are for all files of the builder. Where files need different ones, use a builder for
/// each:
///
/// ```no_run
/// use arden_build::{Builder, Labels};
///
/// Builder::new().file("automata/number.jff").labels(Labels::List).compile()?;
/// Builder::new().file("automata/door.dot").start(["shut"]).accept(["shut", "locked"]).compile()?;
/// # Ok::<(), arden_build::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use = "nothing happens until `compile` is called"]
pub struct Builder {
    inputs: Vec<PathBuf>,
    out_dir: Option<PathBuf>,
    import: Import,
    limits: Overrides,
}

impl Builder {
    /// A builder with no files yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the automata in a directory, at any depth: `.dfa` and `.jff` files, and the DOT files and
    /// tables that mark a start or an accepting state. JSON, Mermaid and Markdown files are taken
    /// only where [`from`](Self::from) asks for them.
    ///
    /// `include_dfa!` knows each by its path in that directory, without the extension. Cargo
    /// watches the whole directory for new files, so keep other things out of it.
    pub fn dir(self, path: impl AsRef<Path>) -> Self {
        self.file(path)
    }

    /// Adds one file. `include_dfa!` knows it by its name, without the extension.
    pub fn file(mut self, path: impl AsRef<Path>) -> Self {
        self.inputs.push(path.as_ref().to_owned());
        self
    }

    /// Reads each [`file`](Self::file) in this format, whatever its extension, and takes only files
    /// of this format from a [`dir`](Self::dir).
    pub fn from(mut self, format: Format) -> Self {
        self.import.format = Some(format);
        self
    }

    /// Says how to read the labels of imported files. Without this, a label that has more than one
    /// reading, such as `a,b` in JFLAP, is an error.
    pub fn labels(mut self, labels: Labels) -> Self {
        self.import.labels = Some(labels);
        self
    }

    /// Names a sign that imported files use for ε, such as `"~"`. Call it once for each sign.
    ///
    /// `ε` and `λ` need no such call. In quotes, as `'~'`, the sign is still a symbol.
    pub fn epsilon(mut self, sign: impl Into<String>) -> Self {
        self.import.epsilon.push(sign.into());
        self
    }

    /// Names the start states of an imported [`file`](Self::file), in place of any that it marks.
    /// In a [`dir`](Self::dir), it is for the files that mark none.
    pub fn start(mut self, states: impl IntoIterator<Item: Into<String>>) -> Self {
        self.import.start = Some(states.into_iter().map(Into::into).collect());
        self
    }

    /// Names the accepting states, as [`start`](Self::start) names the starts.
    pub fn accept(mut self, states: impl IntoIterator<Item: Into<String>>) -> Self {
        self.import.accept = Some(states.into_iter().map(Into::into).collect());
        self
    }

    /// Names the code page of files that are not in Unicode, such as `"windows-1251"`.
    pub fn encoding(mut self, name: impl Into<String>) -> Self {
        self.import.encoding = Some(name.into());
        self
    }

    /// Names the type that an imported file becomes. Without this, `even-zeros.jff` becomes
    /// `EvenZeros`. In a Markdown file with several diagrams, the name also chooses one.
    pub fn item(mut self, name: impl Into<String>) -> Self {
        self.import.item = Some(name.into());
        self
    }

    /// Sets the most states of any automaton, for every item. It wins over an item's own attribute,
    /// and an imported file has no other way to raise the limit.
    pub fn max_states(mut self, limit: usize) -> Self {
        self.limits.max_states = Some(limit);
        self
    }

    /// Sets the longest regex, in characters, as [`max_states`](Self::max_states) sets its limit.
    pub fn max_regex_len(mut self, limit: usize) -> Self {
        self.limits.max_regex_len = Some(limit);
        self
    }

    /// Uses `path` in place of cargo's `OUT_DIR`. The files go into `arden/` there.
    pub fn out_dir(self, path: impl AsRef<Path>) -> Self {
        Self { out_dir: Some(path.as_ref().to_owned()), ..self }
    }

    /// Checks, converts and proves every item, and writes the Rust files that have changed.
    ///
    /// # Errors
    ///
    /// All that is wrong in all the files, each with its place. Nothing is written then.
    pub fn compile(&self) -> Result<(), Error> {
        let fail = |report| Error::new(vec![report]);
        if self.inputs.is_empty() {
            return Err(fail(Report::error("nothing to compile: call `dir` or `file` first")));
        }
        let Some(out_dir) =
            self.out_dir.clone().or_else(|| std::env::var_os("OUT_DIR").map(PathBuf::from))
        else {
            return Err(fail(Report::error(
                "`OUT_DIR` is not set: call this from build.rs, or set `out_dir`",
            )));
        };

        let (mut outputs, mut reports) = (Outputs::new(out_dir.join("arden")), Vec::new());
        for input in &self.inputs {
            println!("cargo::rerun-if-changed={}", input.display());
            for found in files::find(input, &self.import).map_err(fail)? {
                reports.extend(
                    files::on_large_stack(|| translate(&found, &self.import, self.limits))
                        .and_then(|rust| outputs.add(found, rust))
                        .err(),
                );
            }
        }
        if !reports.is_empty() {
            return Err(Error::new(reports));
        }
        outputs.write().map_err(fail)
    }
}

fn translate(found: &Found, import: &Import, limits: Overrides) -> Result<String, Report> {
    let source = found.open(import)?.with_wording(error::wording);
    let output = source.check(limits).compile();
    output.used.iter().for_each(|path| println!("cargo::rerun-if-changed={}", path.display()));
    let rendered = source.render(&output.diagnostics, false);
    if output.worst() > Some(Level::Warning) {
        return Err(Report(rendered));
    }
    for line in rendered.lines() {
        println!("cargo::warning={}", line.strip_prefix("warning: ").unwrap_or(line));
    }
    // `include_dfa!` brings the runtime in under this name, whatever the crate calls it.
    output.to_file(
        &quote::quote!(__arden),
        &found.path.file_name().unwrap_or_default().to_string_lossy(),
    )
}
