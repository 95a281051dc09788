//! Legends: small sample automata beside the real one, which explain its notation.

use super::parse::DotGraph;

/// Whether a subgraph with this name or label is meant as a legend.
pub(super) fn is_title(text: &str) -> bool {
    let text = text.to_lowercase();
    let bare = text.trim_start_matches("cluster").trim_matches(|c: char| !c.is_alphabetic());
    ["legend", "légende", "leyenda", "легенда", "图例"].iter().any(|word| text.contains(word))
        || ["key", "notation", "symbols used", "how to read"].contains(&bare)
}

/// For each node, whether it belongs to a legend.
///
/// A title is not enough: `Key` may as well head the states that read a key. So whatever is joined
/// to the rest of the graph stays a part of it.
pub(super) fn members(graph: &DotGraph) -> Vec<bool> {
    let mut is_member: Vec<_> = graph.nodes.iter().map(|node| node.is_under_legend_title).collect();
    let mut stack: Vec<_> = (0..is_member.len()).filter(|&node| !is_member[node]).collect();
    if stack.is_empty() || stack.len() == is_member.len() {
        return vec![false; is_member.len()];
    }
    let mut neighbours = vec![Vec::new(); is_member.len()];
    for edge in &graph.edges {
        neighbours[edge.from].push(edge.to);
        // An arrow without a label may only point from the legend at what it explains.
        if edge.attributes.edge_label().is_some() {
            neighbours[edge.to].push(edge.from);
        }
    }
    while let Some(node) = stack.pop() {
        stack.extend(neighbours[node].iter().filter(|&&next| std::mem::take(&mut is_member[next])));
    }
    is_member
}
