//! The part of a large diagram that a step changes, drawn again by itself.
//!
//! Cropping the whole figure would not do: a new edge may join states at opposite ends of it.

use arden_formats::diagram::{Diagram, Edge, Figure, Layout, Point};

use crate::page::Page;

/// The space in pixels that a 1400 by 760 slide has for a figure above its text, for a figure
/// beside its text, and for a close-up.
const ABOVE: Point = Point::new(1360.0, 400.0);
const BESIDE: Point = Point::new(800.0, 640.0);
const CLOSE_UP: Point = Point::new(660.0, 340.0);

/// A figure that is shrunk further than this has labels of less than 13 pixels.
const LEGIBLE: f64 = 0.87;

/// A part with more states is no easier to read than the whole.
const MAX_STATES: usize = 12;

/// Whether `figure` is so flat that it is shown larger above the words than beside them.
pub(crate) fn is_wide(figure: &Figure) -> bool {
    let size = figure.bounds().size();
    size.x > 2.5 * size.y
}

/// Whether the labels of `figure` are hard to read once it is shrunk to fit on a slide.
pub(crate) fn is_large(figure: &Figure) -> bool {
    scale_on_slide(figure) < LEGIBLE
}

/// A close-up for each page whose figure is too small to read, if the page marks some edges.
pub(crate) fn draw(pages: &[Page], figures: &[Option<Figure>]) -> Vec<Option<Figure>> {
    let part = |(page, figure): (&Page, &Option<Figure>)| {
        let figure = figure.as_ref().filter(|figure| is_large(figure))?;
        let part = marked_part(&page.picture.as_ref()?.diagram);
        (1..=MAX_STATES).contains(&part.nodes.len()).then(|| (part, scale_on_slide(figure)))
    };
    let mut parts = pages.iter().zip(figures).map(part).peekable();
    let mut close_ups = Vec::new();
    while let Some(part) = parts.next() {
        let Some(part) = part else {
            close_ups.push(None);
            continue;
        };
        // The page that removes a state uses the same layout as the page that chose it, so that
        // only that state disappears.
        let is_removal = |next: &Option<(Diagram, f64)>| {
            next.as_ref().is_some_and(|(next, _)| is_left_after(next, &part.0))
        };
        let removal = parts.next_if(is_removal).flatten();
        let (diagrams, scales): (Vec<_>, Vec<_>) = [part].into_iter().chain(removal).unzip();
        let layout = Layout::within(CLOSE_UP.x, &diagrams);
        let mut drawn =
            layout.and_then(|own| own.draw_all(&diagrams)).unwrap_or_default().into_iter();
        let if_larger = |shrunk| drawn.next().filter(|figure| scale(figure, CLOSE_UP) > shrunk);
        close_ups.extend(scales.into_iter().map(if_larger));
    }
    close_ups
}

fn scale_on_slide(figure: &Figure) -> f64 {
    scale(figure, if is_wide(figure) { ABOVE } else { BESIDE })
}

/// By how much `figure` grows or shrinks to fill `room`.
fn scale(figure: &Figure, room: Point) -> f64 {
    let size = figure.bounds().size();
    (room.x / size.x).min(room.y / size.y)
}

/// The edges that have a class, and the states at their ends.
fn marked_part(diagram: &Diagram) -> Diagram {
    let marked = || diagram.edges.iter().filter(|edge| edge.class.is_some());
    let mut ends: Vec<_> = marked().flat_map(|edge| [edge.from, edge.to]).collect();
    ends.sort_unstable();
    ends.dedup();
    let index = |state| ends.partition_point(|&other| other < state);
    let edge = |edge: &Edge| Edge { from: index(edge.from), to: index(edge.to), ..edge.clone() };
    Diagram {
        nodes: ends.iter().map(|&state| diagram.nodes[state].clone()).collect(),
        edges: marked().map(edge).collect(),
    }
}

/// Whether `after` has the states of `before`, less the one that `before` marks as the next to go.
fn is_left_after(after: &Diagram, before: &Diagram) -> bool {
    let is_next = |class: &str| class.split(' ').any(|class| class == "next");
    let kept = before.nodes.iter().filter(|node| !node.class.as_deref().is_some_and(is_next));
    after.nodes.len() < before.nodes.len()
        && kept.map(|node| &node.name).eq(after.nodes.iter().map(|node| &node.name))
}
