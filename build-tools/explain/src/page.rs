//! The content of an explanation, independent of how it is displayed.

use arden_formats::diagram::Diagram;

/// One step of an explanation, which is shown as one slide.
pub struct Page {
    pub(crate) title: Text,
    pub(crate) blocks: Vec<Block>,
    pub(crate) picture: Option<Picture>,
}

pub(crate) struct Picture {
    pub series: Series,
    pub diagram: Diagram,
}

/// The automaton that a picture shows. Within a series, no state moves.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Series {
    Written,
    /// The DFA of the subsets or the item sets.
    Determinized,
    /// The equivalent automaton that the conversion switched to.
    Chosen,
    /// The sets that the method `reverse` found.
    Reversed,
}

pub(crate) enum Block {
    Prose(Text),
    /// Lines that are set apart, such as equations.
    Display(Vec<Text>),
    Table(Table),
    /// The finished regex, which is never wrapped or cut.
    Answer(String),
}

pub(crate) struct Table {
    pub head: Vec<Text>,
    pub rows: Vec<Vec<Text>>,
}

/// Prose with state names and regexes in it. It contains no markup, so a name or a regex cannot be
/// mistaken for markup.
#[derive(Clone, Default)]
pub(crate) struct Text {
    pub spans: Vec<(Style, String)>,
    /// Whether it is highlighted.
    pub is_marked: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Style {
    Plain,
    State,
    Code,
}

/// Joins strings and [`Text`]s.
macro_rules! text {
    ($($part:expr),* $(,)?) => {
        $crate::page::Text::join([$($crate::page::Text::from($part)),*], "")
    };
}
pub(crate) use text;

impl Page {
    pub(crate) fn new(title: impl Into<Text>) -> Self {
        Self { title: title.into(), blocks: Vec::new(), picture: None }
    }

    pub(crate) fn showing(self, series: Series, diagram: Diagram) -> Self {
        Self { picture: Some(Picture { series, diagram }), ..self }
    }

    pub(crate) fn say(&mut self, text: impl Into<Text>) {
        self.blocks.push(Block::Prose(text.into()));
    }

    pub(crate) fn display(&mut self, lines: impl IntoIterator<Item = Text>) {
        self.blocks.push(Block::Display(lines.into_iter().collect()));
    }

    /// Adds a table, unless it has no row.
    pub(crate) fn table(
        &mut self,
        head: impl IntoIterator<Item: Into<Text>>,
        rows: impl IntoIterator<Item = Vec<Text>>,
    ) {
        let table = Table {
            head: head.into_iter().map(Into::into).collect(),
            rows: rows.into_iter().collect(),
        };
        self.blocks.extend((!table.rows.is_empty()).then_some(Block::Table(table)));
    }
}

impl Text {
    pub(crate) fn state(name: impl Into<String>) -> Self {
        Self::styled(Style::State, name.into())
    }

    pub(crate) fn code(code: impl Into<String>) -> Self {
        Self::styled(Style::Code, code.into())
    }

    fn styled(style: Style, text: String) -> Self {
        Self { spans: vec![(style, text)], is_marked: false }
    }

    pub(crate) fn marked(self, is_marked: bool) -> Self {
        Self { is_marked, ..self }
    }

    /// The same, with no place to break a line.
    pub(crate) fn unbroken(mut self) -> Self {
        for (_, words) in self.spans.iter_mut().filter(|(style, _)| *style == Style::Plain) {
            *words = words.replace(' ', "\u{A0}");
        }
        self
    }

    pub(crate) fn join(parts: impl IntoIterator<Item = Self>, separator: &str) -> Self {
        let mut joined = Self::default();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 && !separator.is_empty() {
                joined.spans.push((Style::Plain, separator.to_owned()));
            }
            joined.spans.extend(part.spans);
        }
        joined
    }

    /// "a, b and c".
    pub(crate) fn list(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut parts: Vec<_> = parts.into_iter().collect();
        match parts.pop() {
            Some(last) if !parts.is_empty() => text![Self::join(parts, ", "), " and ", last],
            last => last.unwrap_or_default(),
        }
    }

    pub(crate) fn plain(&self) -> String {
        self.spans.iter().map(|(_, text)| text.as_str()).collect()
    }
}

impl From<String> for Text {
    fn from(text: String) -> Self {
        Self::styled(Style::Plain, text)
    }
}

impl From<&str> for Text {
    fn from(text: &str) -> Self {
        text.to_owned().into()
    }
}

impl From<usize> for Text {
    fn from(number: usize) -> Self {
        number.to_string().into()
    }
}

/// "1 state", "2 states".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}
