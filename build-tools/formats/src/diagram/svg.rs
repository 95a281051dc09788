//! The picture, as SVG.

use std::fmt;

use super::geometry::Curve;
use super::route::{Circle, Stroke};
use super::text::{LABEL_SIZE, LEADING, NAME_SIZE, TextBlock};
use super::{Diagram, Node, Point, Rect};
use crate::write::xml::escape;

/// The picture of a [`Diagram`].
///
/// It is drawn in `currentColor` on no background, and has no ids, so a page may hold many. A state
/// is a `<g class="state" data-node="INDEX">` and an arrow a
/// `<g class="edge" data-edge="INDEX">`, with the diagram's own classes added. Setting `color` on
/// such a group colours all of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    body: String,
    pub(super) bounds: Rect,
}

const NAME_FONT: &str = "'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif";
const LABEL_FONT: &str = "Menlo, Consolas, 'DejaVu Sans Mono', monospace";

/// It matches only when the picture is a document of its own, with no page to give it a colour.
const DARK_STYLE: &str = "<style>@media (prefers-color-scheme: dark) \
    { svg.arden:root { color: #e6e6e6; background: #1b1b1b } }</style>\n";

const HEAD_LENGTH: f64 = 10.0;

impl Figure {
    pub(super) fn new(diagram: &Diagram, circles: &[Circle], strokes: &[Stroke]) -> Self {
        let (arrows, entries) = strokes.split_at(diagram.edges.len());
        let mut body = String::new();
        for (index, (edge, stroke)) in diagram.edges.iter().zip(arrows).enumerate() {
            let (class, block) =
                (classes("edge", edge.class.as_deref()), TextBlock::label(&edge.label));
            // A lone dot or dash is easily missed.
            let is_slight = edge.label.len() == 1 && !edge.label.contains(char::is_alphanumeric);
            let font = label_font() + if is_slight { r#" font-weight="bold""# } else { "" };
            let label = stroke.label.map(|rect| text(&block, rect.centre(), &font, escape));
            body += &format!(
                "<g class=\"{class}\" data-edge=\"{index}\">{}{}{}</g>\n",
                tooltip(&block, &edge.label),
                arrow(stroke.curve),
                label.unwrap_or_default(),
            );
        }
        let mut entries = entries.iter();
        for (index, (node, &circle)) in diagram.nodes.iter().zip(circles).enumerate() {
            let entry = node.start.then(|| entries.next()).flatten();
            body += &state(index, node, circle, entry);
        }

        let discs = circles.iter().map(|c| Rect::holding([c.centre]).grown(c.radius));
        let lines = strokes.iter().map(|stroke| Rect::holding(stroke.curve.points(20.0)));
        let all = discs.chain(lines).chain(strokes.iter().filter_map(|stroke| stroke.label));
        Self { body, bounds: all.reduce(Rect::union).unwrap_or_default().grown(12.0) }
    }

    /// The part of the plane that it shows: all that is drawn, and a margin.
    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// The same picture, with a line of text below it.
    #[must_use]
    pub(crate) fn with_legend(self, legend: &str) -> Self {
        let (block, below) = (TextBlock::legend(legend), self.bounds.max.y);
        let centre = Point::new(self.bounds.centre().x, below + block.size.y / 2.0);
        let line = text(&block, centre, &label_font(), escape);
        Self {
            body: format!(
                "{}<g class=\"legend\">{}{line}</g>\n",
                self.body,
                tooltip(&block, legend)
            ),
            bounds: self.bounds.union(Rect::around(centre, block.size).grown(12.0)),
        }
    }

    /// An `<svg>` element for an HTML page, in the colour of the text around it.
    pub fn inline(&self) -> String {
        self.element("")
    }

    /// An SVG file, which follows the reader's choice of light or dark.
    pub fn document(&self) -> String {
        self.element(DARK_STYLE)
    }

    fn element(&self, style: &str) -> String {
        let (corner, size) = (self.bounds.min, self.bounds.size());
        let (width, height) = (size.x.ceil(), size.y.ceil());
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"arden\" role=\"img\" \
             aria-label=\"State diagram\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"{} {width} {height}\" fill=\"currentColor\" stroke-width=\"1.3\" \
             text-anchor=\"middle\">\n{style}{}</svg>\n",
            Pair(corner),
            self.body,
        )
    }
}

fn state(index: usize, node: &Node, circle: Circle, entry: Option<&Stroke>) -> String {
    let (Circle { centre, radius }, block) = (circle, TextBlock::name(&node.name));
    let ring = |radius: f64| {
        let (x, y) = (round(centre.x), round(centre.y));
        format!(r#"<circle cx="{x}" cy="{y}" r="{radius}" fill="none" stroke="currentColor"/>"#)
    };
    let font = format!(r#"font-family="{NAME_FONT}" font-size="{NAME_SIZE}""#);
    format!(
        "<g class=\"{}\" data-node=\"{index}\">{}{}{}{}{}</g>\n",
        classes("state", node.class.as_deref()),
        tooltip(&block, &node.name),
        ring(radius),
        if node.accepting { ring(radius - 4.0) } else { String::new() },
        entry.map(|stroke| arrow(stroke.curve)).unwrap_or_default(),
        text(&block, centre, &font, if block.lines.len() == 1 { variable } else { escape }),
    )
}

/// A name such as `q0` as mathematics sets it: an italic letter with a subscript.
fn variable(name: &str) -> String {
    let letter = name.trim_end_matches(|c: char| c.is_ascii_digit());
    let italic = format!(r#"<tspan font-style="italic">{letter}</tspan>"#);
    match &name[letter.len()..] {
        _ if letter.len() != 1 || !letter.starts_with(char::is_alphabetic) => escape(name),
        "" => italic,
        digits => format!(r#"{italic}<tspan dy="4" font-size="12">{digits}</tspan>"#),
    }
}

fn text(block: &TextBlock, centre: Point, font: &str, markup: fn(&str) -> String) -> String {
    // Not every renderer knows `dominant-baseline`, so the baseline is placed by hand.
    let first = centre.y - (block.size.y - LEADING) / 2.0 + 4.5;
    let lines = block.lines.iter().zip(0..).map(|(line, index)| {
        let (x, y) = (round(centre.x), round(first + LEADING * f64::from(index)));
        format!(r#"<text x="{x}" y="{y}" {font} xml:space="preserve">{}</text>"#, markup(line))
    });
    lines.collect()
}

fn label_font() -> String {
    format!(r#"font-family="{LABEL_FONT}" font-size="{LABEL_SIZE}""#)
}

fn tooltip(block: &TextBlock, whole: &str) -> String {
    if block.is_cut { format!("<title>{}</title>", escape(whole)) } else { String::new() }
}

/// The head is a path of its own: a marker would need an id, and would not take the arrow's colour.
fn arrow(curve: Curve) -> String {
    let [start, first, second, tip] = curve.0;
    let before = curve.at(1.0 - (HEAD_LENGTH * 0.7 / curve.length().max(HEAD_LENGTH)));
    let way = (tip - before).unit();
    let (base, wing) = (tip - way * HEAD_LENGTH, way.left() * 3.8);
    let notch = tip - way * (HEAD_LENGTH * 0.75);
    let [start, first, second, tip, left, notch, right] =
        [start, first, second, tip, base + wing, notch, base - wing].map(Pair);
    format!(
        "<path d=\"M{start}C{first} {second} {notch}\" fill=\"none\" stroke=\"currentColor\"/>\
         <path class=\"head\" d=\"M{tip}L{left} {notch} {right}Z\"/>"
    )
}

fn classes(own: &str, more: Option<&str>) -> String {
    more.map_or_else(|| own.to_owned(), |more| format!("{own} {}", escape(more)))
}

/// To a tenth of a pixel, and never minus zero.
fn round(value: f64) -> f64 {
    (value * 10.0).round() / 10.0 + 0.0
}

struct Pair(Point);

impl fmt::Display for Pair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", round(self.0.x), round(self.0.y))
    }
}
