//! The attributes that bear on an automaton, and the text that a label shows.

use std::cmp::Ordering;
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
pub(super) enum DotShape {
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

/// What is drawn at one end of an edge, from the least like an arrow to the most.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Tip {
    None,
    /// A dot or a bar, for example.
    Ornament,
    #[default]
    Arrow,
}

/// The attributes of a node or an edge. They are cheap to clone, since each node and edge starts
/// from a copy of the defaults.
#[derive(Clone, Default)]
pub(super) struct Attributes {
    pub label: Option<Caption>,
    /// `xlabel`, `taillabel` or `headlabel`.
    pub outer_label: Option<Caption>,
    pub shape: DotShape,
    pub peripheries: Option<u8>,
    /// `dir`. See [`Self::direction`] for what is drawn.
    dir: Direction,
    head: Tip,
    tail: Tip,
    pub has_pale_text: bool,
    pub is_invisible: bool,
    /// Whether its colour, its pen or its size hides its outline.
    pub faint: [bool; 3],
    pub is_start: bool,
    /// `root`, which some programs put on the start. To Graphviz it is the centre of a layout.
    pub is_root: bool,
    pub is_final: bool,
}

/// One `key=value`, read once however many nodes it is for.
#[derive(Clone)]
pub(super) enum Setting {
    Label(Option<Caption>),
    OuterLabel(Caption),
    Shape(DotShape),
    Peripheries(Option<u8>),
    Direction(Direction),
    Head(Tip),
    Tail(Tip),
    PaleText(bool),
    Invisible(bool),
    Faint(usize, bool),
    Start(bool),
    Root(bool),
    Final(bool),
}

impl Setting {
    /// `None` if it changes only how the graph looks.
    pub(super) fn new(key: &str, value: &Value) -> Option<Self> {
        let word = value.text.trim().to_ascii_lowercase();
        let is_true = ["true", "yes", "1"].contains(&&*word);
        let is_tiny = || word.parse::<f64>().is_ok_and(|size| size <= 0.02);
        let is_pale = ["white", "#ffffff", "transparent", "none", "invis"].contains(&&*word);
        let tip = || match word.strip_prefix('o').unwrap_or(&word) {
            "none" => Tip::None,
            "dot" | "box" | "tee" | "diamond" => Tip::Ornament,
            _ => Tip::Arrow,
        };
        Some(match key {
            "label" => Self::Label((value.text != "\\N").then(|| value.caption())),
            "xlabel" | "taillabel" | "headlabel" => Self::OuterLabel(value.caption()),
            "shape" => Self::Shape(match &*word {
                "circle" | "ellipse" | "oval" | "" => DotShape::Round,
                "doublecircle" | "doubleoctagon" | "tripleoctagon" => DotShape::Double,
                "point" => DotShape::Point,
                "none" | "plain" | "plaintext" | "underline" => DotShape::Bare,
                "note" => DotShape::Note,
                _ => DotShape::Angular,
            }),
            "peripheries" => Self::Peripheries(word.parse::<f64>().ok().map(|count| count as u8)),
            "dir" => Self::Direction(match &*word {
                "back" => Direction::Back,
                "both" => Direction::Both,
                "none" => Direction::None,
                _ => Direction::Forward,
            }),
            "arrowhead" => Self::Head(tip()),
            "arrowtail" => Self::Tail(tip()),
            "fontcolor" => Self::PaleText(is_pale),
            "style" => Self::Invisible(word.contains("invis")),
            "color" => Self::Faint(0, is_pale),
            "penwidth" => Self::Faint(1, is_tiny()),
            "width" => Self::Faint(2, is_tiny()),
            "root" => Self::Root(is_true),
            "is_start" | "initial" | "is_initial" => Self::Start(is_true),
            "is_final" | "final" | "accepting" | "is_accepting" => Self::Final(is_true),
            _ => return None,
        })
    }

    /// Whether both set the same attribute.
    pub(super) fn overrides(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Faint(cause, _), Self::Faint(other, _)) => cause == other,
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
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
                Setting::Direction(direction) => self.dir = direction,
                Setting::Head(tip) => self.head = tip,
                Setting::Tail(tip) => self.tail = tip,
                Setting::PaleText(value) => self.has_pale_text = value,
                Setting::Root(value) => self.is_root = value,
                Setting::Invisible(value) => self.is_invisible = value,
                Setting::Faint(cause, value) => self.faint[cause] = value,
                Setting::Start(value) => self.is_start = value,
                Setting::Final(value) => self.is_final = value,
            }
        }
    }

    /// Which way an edge points. With `dir=both` and one arrowhead, that is one way.
    pub(super) fn direction(&self) -> Direction {
        match (self.dir, self.head.cmp(&self.tail)) {
            (Direction::Both, Ordering::Greater) => Direction::Forward,
            (Direction::Both, Ordering::Less) => Direction::Back,
            (Direction::Both, Ordering::Equal) if self.head == Tip::None => Direction::None,
            (direction, _) => direction,
        }
    }

    pub(super) fn has_arrowhead(&self) -> bool {
        match self.direction() {
            Direction::Forward | Direction::Both => self.head != Tip::None,
            Direction::Back => self.tail != Tip::None,
            Direction::None => false,
        }
    }

    pub(super) fn may_start(&self) -> bool {
        self.is_start || self.is_root
    }

    pub(super) fn accepts(&self) -> bool {
        self.is_final
            || self.shape == DotShape::Double && self.peripheries.is_none()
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
/// is not silently `d`. So does that of a `\n` or `\r` that is a whole item, as in `\t, \n`: it is
/// meant as a symbol, and has no line to break.
fn unescape(text: &str) -> String {
    let (mut shown, mut chars, mut is_stacked) = (String::new(), text.chars(), false);
    while let Some(c) = chars.next() {
        match (c, (c == '\\').then(|| chars.next()).flatten()) {
            (_, Some(letter @ ('n' | 'r' | 'l'))) => {
                let before = shown.trim_end_matches(' ').chars().next_back();
                let is_item = match (before, chars.as_str().trim_start().chars().next()) {
                    (None | Some(','), Some(',')) => true,
                    // Where the items are stacked, the last line may end in a break too.
                    (None | Some(','), None) => !is_stacked,
                    _ => false,
                };
                if is_item && letter != 'l' {
                    shown.extend([c, letter]);
                } else {
                    shown.push(if letter == 'r' { '\r' } else { '\n' });
                    is_stacked = true;
                }
            }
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
