//! The attributes that bear on an automaton, and the text that a label shows.

use std::rc::Rc;

use crate::error::Span;
use crate::read::drawing::Caption;
use crate::read::entities;

/// An `ID` of DOT's grammar.
#[derive(Clone)]
pub(super) struct Value {
    pub text: String,
    pub is_html: bool,
    pub span: Span,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Shape {
    #[default]
    Round,
    Double,
    Point,
    /// Text without an outline.
    Bare,
    Note,
    Angular,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum Direction {
    #[default]
    Forward,
    Back,
    Both,
    None,
}

/// Those of a node or of an edge. It is cheap to copy, since every one starts from the defaults.
#[derive(Clone, Default)]
pub(super) struct Attributes {
    pub label: Option<Caption>,
    /// `xlabel`, `taillabel` or `headlabel`.
    pub outer_label: Option<Caption>,
    pub shape: Shape,
    pub peripheries: Option<u8>,
    pub direction: Direction,
    pub is_headless: bool,
    pub is_invisible: bool,
    /// Whether its colour, its pen or its size hides its outline.
    pub faint: [bool; 3],
    pub is_start: bool,
    pub is_final: bool,
}

/// One `key=value`, read once however many nodes it is for.
#[derive(Clone)]
pub(super) enum Setting {
    Label(Option<Caption>),
    OuterLabel(Caption),
    Shape(Shape),
    Peripheries(Option<u8>),
    Direction(Direction),
    Headless(bool),
    Invisible(bool),
    Faint(usize, bool),
    Start(bool),
    Final(bool),
}

impl Setting {
    /// `None` if it changes only how the graph looks.
    pub(super) fn new(key: &str, value: &Value) -> Option<Self> {
        let word = value.text.trim().to_ascii_lowercase();
        let is_true = ["true", "yes", "1"].contains(&&*word);
        let is_tiny = || word.parse::<f64>().is_ok_and(|size| size <= 0.02);
        let is_pale = ["white", "#ffffff", "transparent", "none", "invis"].contains(&&*word);
        Some(match key {
            "label" => Self::Label((value.text != "\\N").then(|| value.caption())),
            "xlabel" | "taillabel" | "headlabel" => Self::OuterLabel(value.caption()),
            "shape" => Self::Shape(match &*word {
                "circle" | "ellipse" | "oval" | "" => Shape::Round,
                "doublecircle" | "doubleoctagon" | "tripleoctagon" => Shape::Double,
                "point" => Shape::Point,
                "none" | "plain" | "plaintext" | "underline" => Shape::Bare,
                "note" => Shape::Note,
                _ => Shape::Angular,
            }),
            "peripheries" => Self::Peripheries(word.parse::<f64>().ok().map(|count| count as u8)),
            "dir" => Self::Direction(match &*word {
                "back" => Direction::Back,
                "both" => Direction::Both,
                "none" => Direction::None,
                _ => Direction::Forward,
            }),
            "arrowhead" => Self::Headless(word == "none"),
            "style" => Self::Invisible(word.contains("invis")),
            "color" => Self::Faint(0, is_pale),
            "penwidth" => Self::Faint(1, is_tiny()),
            "width" => Self::Faint(2, is_tiny()),
            "root" | "is_start" | "initial" | "is_initial" => Self::Start(is_true),
            "is_final" | "final" | "accepting" | "is_accepting" => Self::Final(is_true),
            _ => return None,
        })
    }
}

impl Attributes {
    pub(super) fn apply(&mut self, settings: &[Setting]) {
        for setting in settings.iter().cloned() {
            match setting {
                Setting::Label(label) => self.label = label,
                Setting::OuterLabel(label) => self.outer_label = Some(label),
                Setting::Shape(shape) => self.shape = shape,
                Setting::Peripheries(count) => self.peripheries = count,
                Setting::Direction(direction) => self.direction = direction,
                Setting::Headless(value) => self.is_headless = value,
                Setting::Invisible(value) => self.is_invisible = value,
                Setting::Faint(cause, value) => self.faint[cause] = value,
                Setting::Start(value) => self.is_start = value,
                Setting::Final(value) => self.is_final = value,
            }
        }
    }

    pub(super) fn accepts(&self) -> bool {
        self.is_final
            || self.shape == Shape::Double && self.peripheries.is_none()
            || self.peripheries >= Some(2)
    }

    /// The label of an edge, wherever it stands.
    pub(super) fn edge_label(&self) -> Option<&Caption> {
        let main = self.label.as_ref().filter(|label| !label.as_str().trim().is_empty());
        main.or(self.outer_label.as_ref()).or(self.label.as_ref())
    }
}

impl Value {
    /// The text that Graphviz shows for it.
    pub(super) fn caption(&self) -> Caption {
        let text = if self.is_html { without_tags(&self.text) } else { unescape(&self.text) };
        Caption { text: Some(Rc::from(entities::decode(&text).0)), span: self.span.clone() }
    }
}

/// Graphviz drops the backslash of an escape that it does not know. Here it stays, so that `\d`
/// is not silently `d`. So does that of a line break with no line to break.
fn unescape(text: &str) -> String {
    if ["\\n", "\\r"].contains(&text.trim()) {
        return text.to_owned();
    }
    let (mut shown, mut chars) = (String::new(), text.chars());
    while let Some(c) = chars.next() {
        match (c, (c == '\\').then(|| chars.next()).flatten()) {
            (_, Some('n' | 'l')) => shown.push('\n'),
            (_, Some('r')) => shown.push('\r'),
            (_, None | Some('\\')) => shown.push(c),
            (_, Some(other)) => shown.extend([c, other]),
        }
    }
    shown
}

/// The text of an HTML label, with a line for each of its lines and cells.
fn without_tags(html: &str) -> String {
    let html = html.replace(['\n', '\t'], " ");
    let mut pieces = html.split('<');
    let mut text = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (tag, after) = piece.split_once('>').unwrap_or((piece, ""));
        let name = tag.split_whitespace().next().unwrap_or_default().trim_end_matches('/');
        match &*name.to_ascii_lowercase() {
            "br" | "/td" => text.push('\n'),
            "sup" => text.push('^'),
            _ => {}
        }
        text += after;
    }
    text.lines().map(str::trim).filter(|line| !line.is_empty()).collect::<Vec<_>>().join("\n")
}
