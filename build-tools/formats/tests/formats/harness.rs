//! Reading text, and saying what should come of it.

use arden_automata::{Limits, Regex};
use arden_formats::{Error, Format, Imported, Labels, Options, Text, import};

/// A file, and the options to read it with.
pub(crate) struct File {
    format: Format,
    bytes: Vec<u8>,
    options: Options,
}

impl File {
    pub(crate) fn new(format: Format, contents: impl AsRef<[u8]>) -> Self {
        Self { format, bytes: contents.as_ref().to_vec(), options: Options::default() }
    }

    pub(crate) fn with(mut self, change: impl FnOnce(&mut Options)) -> Self {
        change(&mut self.options);
        self
    }

    pub(crate) fn labels(self, labels: Labels) -> Self {
        self.with(|options| options.labels = Some(labels))
    }

    pub(crate) fn epsilon(self, sign: &str) -> Self {
        self.with(|options| options.epsilon.push(sign.to_owned()))
    }

    pub(crate) fn start(self, states: &str) -> Self {
        self.with(|options| options.start = Some(vec![states.to_owned()]))
    }

    pub(crate) fn accept(self, states: &str) -> Self {
        self.with(|options| options.accept = Some(vec![states.to_owned()]))
    }

    /// The automaton, or the error and the text that it points at.
    pub(crate) fn read(&self) -> Result<Imported, (Error, String)> {
        let text = Text::decode(&self.bytes, self.options.encoding.as_deref());
        let text = text.map_err(|error| (error, String::new()))?;
        import(&text, self.format, "test", &self.options, Limits::default()).map_err(|error| {
            let culprit = text.as_str()[error.span.clone().unwrap_or_default()].to_owned();
            (error, culprit)
        })
    }

    #[track_caller]
    pub(crate) fn ok(&self) -> Imported {
        match self.read() {
            Ok(imported) => imported,
            Err((error, at)) => panic!("{error}\nat {at:?} in:\n{}", self.shown()),
        }
    }

    #[track_caller]
    pub(crate) fn names(&self) -> Vec<String> {
        self.ok().machine.automaton.states().iter().map(|state| state.name.clone()).collect()
    }

    /// Asserts that its language is that of `regex`.
    #[track_caller]
    pub(crate) fn is(&self, regex: &str) {
        let limits = Limits::default();
        let read = self.ok().machine.automaton.to_nfa().determinize(limits).unwrap();
        let wanted =
            Regex::parse(regex).unwrap().to_nfa(limits).unwrap().determinize(limits).unwrap();
        let difference = read.difference(&wanted, limits).unwrap();
        assert!(difference.is_none(), "not {regex}: {difference:?}\n{}", self.shown());
    }

    /// Asserts an error that has `words` in it, and points at `culprit`.
    #[track_caller]
    pub(crate) fn fails(&self, words: &str, culprit: &str) {
        let Err((error, at)) = self.read() else { panic!("no error in:\n{}", self.shown()) };
        assert!(
            error.to_string().contains(words),
            "{words:?} is not in: {error}\n{}",
            self.shown()
        );
        assert_eq!(at, culprit, "{error}");
    }

    fn shown(&self) -> String {
        String::from_utf8_lossy(&self.bytes).chars().take(1_000).collect()
    }
}

pub(crate) const JFLAP: &str = include_str!("fixtures/ends-in-ab.jff");
pub(crate) const DOT: &str = include_str!("fixtures/ends-in-ab.dot");
pub(crate) const MATRIX: &str = include_str!("fixtures/ends-in-ab.csv");
pub(crate) const EDGES: &str = include_str!("fixtures/ends-in-ab.tsv");
pub(crate) const JSON: &str = include_str!("fixtures/ends-in-ab.json");
pub(crate) const FLOWCHART: &str = include_str!("fixtures/ends-in-ab.mmd");
pub(crate) const MARKDOWN: &str = include_str!("fixtures/ends-in-ab.md");

/// One automaton of [`ENDS_IN_AB`] in each format.
pub(crate) const FIXTURES: [(Format, &str); 7] = [
    (Format::Jflap, JFLAP),
    (Format::Dot, DOT),
    (Format::Csv, MATRIX),
    (Format::Tsv, EDGES),
    (Format::Json, JSON),
    (Format::Mermaid, FLOWCHART),
    (Format::Mermaid, MARKDOWN),
];
pub(crate) const ENDS_IN_AB: &str = "[ab]*ab";
