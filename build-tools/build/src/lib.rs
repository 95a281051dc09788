//! Compiles automata from a build script. It reads `.dfa` files, and imports JFLAP, DOT, Mermaid,
//! JSON, CSV and TSV files.
//!
//! ```no_run
//! // build.rs
//! fn main() -> Result<(), arden_build::Error> {
//!     arden_build::Builder::new().dir("automata").compile()
//! }
//! ```
//!
//! Your crate can then include the items of `automata/slug.dfa` with
//! `arden::include_dfa!("slug");`.

mod error;
mod outputs;

use std::path::{Path, PathBuf};

use arden_compiler::files::{self, Found, Import, Report};
pub use arden_compiler::files::{Format, Labels};
use arden_compiler::{Level, Overrides};
pub use error::Error;
use outputs::Outputs;

/// Selects the files to compile, and configures how files from other tools are imported.
///
/// The options apply to all of a builder's files. If files need different options, use a separate
/// builder for each:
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
    /// Creates a builder with no files.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds the automata in a directory and its subdirectories. These are the `.dfa` and `.jff`
    /// files, and those DOT files and tables that mark a start state or an accepting state. JSON,
    /// Mermaid and Markdown files are added only if [`from`](Self::from) selects their format.
    ///
    /// The name to pass to `include_dfa!` is the file's path within the directory, without the
    /// extension. Cargo reruns the build script whenever anything in the directory changes, so keep
    /// unrelated files out of it.
    pub fn dir(self, path: impl AsRef<Path>) -> Self {
        self.file(path)
    }

    /// Adds one file. The name to pass to `include_dfa!` is the file's name without the extension.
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

    /// Sets how the transition labels of imported files are read. By default an ambiguous label,
    /// such as `a,b` in JFLAP, is an error.
    pub fn labels(mut self, labels: Labels) -> Self {
        self.import.labels = Some(labels);
        self
    }

    /// Adds a spelling of ε (the empty word) that imported files use, such as `"~"`. Call this once
    /// for each spelling.
    ///
    /// `ε` and `λ` are always recognised. A spelling in quotes, such as `'~'`, is still read as an
    /// ordinary symbol.
    pub fn epsilon(mut self, sign: impl Into<String>) -> Self {
        self.import.epsilon.push(sign.into());
        self
    }

    /// Sets the start states of an imported [`file`](Self::file), replacing any that the file
    /// marks. For a [`dir`](Self::dir), this applies only to files that mark no start state.
    pub fn start(mut self, states: impl IntoIterator<Item: Into<String>>) -> Self {
        self.import.start = Some(states.into_iter().map(Into::into).collect());
        self
    }

    /// Sets the accepting states of an imported [`file`](Self::file), replacing any that the file
    /// marks. For a [`dir`](Self::dir), this applies only to files that mark no accepting state.
    pub fn accept(mut self, states: impl IntoIterator<Item: Into<String>>) -> Self {
        self.import.accept = Some(states.into_iter().map(Into::into).collect());
        self
    }

    /// Sets the encoding of files that are not in Unicode, such as `"windows-1251"`.
    pub fn encoding(mut self, name: impl Into<String>) -> Self {
        self.import.encoding = Some(name.into());
        self
    }

    /// Sets the name of the type that is generated for an imported file. By default
    /// `even-zeros.jff` becomes `EvenZeros`. In a Markdown file with several diagrams, the name
    /// also selects the diagram.
    pub fn item(mut self, name: impl Into<String>) -> Self {
        self.import.item = Some(name.into());
        self
    }

    /// Sets the maximum number of states in any automaton, for every item. This overrides an item's
    /// own `max_states` attribute, and is the only way to raise the limit for an imported file.
    pub fn max_states(mut self, limit: usize) -> Self {
        self.limits.max_states = Some(limit);
        self
    }

    /// Sets the maximum length of a regex in characters, for every item. Like
    /// [`max_states`](Self::max_states), this overrides an item's own attribute.
    pub fn max_regex_len(mut self, limit: usize) -> Self {
        self.limits.max_regex_len = Some(limit);
        self
    }

    /// Uses `path` instead of Cargo's `OUT_DIR`. The files are written to its subdirectory
    /// `arden/`.
    pub fn out_dir(self, path: impl AsRef<Path>) -> Self {
        Self { out_dir: Some(path.as_ref().to_owned()), ..self }
    }

    /// Checks, converts and proves every item, and writes the Rust files that have changed.
    ///
    /// # Errors
    ///
    /// Returns every error in every file, each with its location. If any file has an error, nothing
    /// is written.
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
