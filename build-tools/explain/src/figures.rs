//! The pictures of pages, drawn so that no state moves from one to the next.

use std::collections::BTreeMap;

use arden_formats::diagram::{Diagram, Figure, Layout};

use crate::page::{Page, Series};

/// The width in pixels over which a figure's states may spread before it must shrink to fit on a
/// slide.
pub const MAX_WIDTH: f64 = 1300.0;

/// A figure for each page, or `None` where the page has no picture or it is too large to draw.
///
/// `place` may supply the layout of the automaton as written. Everything else is laid out here.
pub(crate) fn draw(
    pages: &[Page],
    place: impl Fn(&[&Diagram]) -> Option<Layout>,
) -> Vec<Option<Figure>> {
    let mut all = BTreeMap::<_, (Vec<_>, Vec<_>)>::new();
    for (index, page) in pages.iter().enumerate() {
        if let Some(picture) = &page.picture {
            let (indices, diagrams) = all.entry(picture.series).or_default();
            indices.push(index);
            diagrams.push(&picture.diagram);
        }
    }
    let mut figures = vec![None; pages.len()];
    for (series, (indices, diagrams)) in all {
        let placed = (series == Series::Written).then(|| place(&diagrams)).flatten();
        let layout = placed.or_else(|| arrange(&diagrams));
        let drawn = layout.and_then(|layout| layout.draw_all(diagrams).ok());
        for (index, figure) in indices.into_iter().zip(drawn.unwrap_or_default()) {
            figures[index] = Some(figure);
        }
    }
    figures
}

/// Places the states of a series from scratch.
fn arrange(diagrams: &[&Diagram]) -> Option<Layout> {
    // The first diagram decides which state is leftmost. That should be the fresh start state, if
    // there is one.
    let has_fresh = |diagram: &&&Diagram| {
        diagram.nodes.iter().any(|node| node.class.as_deref() == Some("fresh"))
    };
    let diagrams = diagrams.iter().find(has_fresh).into_iter().chain(diagrams);
    Layout::within(MAX_WIDTH, diagrams.copied()).ok()
}
