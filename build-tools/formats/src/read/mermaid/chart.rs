//! The nodes and edges of a diagram, in either syntax.

use std::collections::{HashMap, HashSet};

use super::scanner::Scanner;
use crate::Result;
use crate::error::Span;
use crate::read::drawing::{Caption, check_edges};

#[derive(Default)]
pub(super) struct Chart {
    pub nodes: Vec<ChartNode>,
    /// The ids of subgraphs.
    pub groups: HashSet<String>,
    /// Whether what is read now belongs to a legend.
    pub is_in_legend: bool,
    pub is_state_diagram: bool,
    pub ids: HashMap<String, usize>,
    pub edges: Vec<ChartEdge>,
    /// The ids of nodes, each with a class that it has.
    pub classes: Vec<(String, String)>,
    /// The classes, and the ids of nodes, whose style makes them invisible.
    pub hidden_classes: HashSet<String>,
    pub hidden_ids: HashSet<String>,
}

pub(super) struct ChartNode {
    pub id: String,
    /// Where it is first named.
    pub span: Span,
    pub text: Option<String>,
    pub shape: ChartShape,
    pub is_legend: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ChartShape {
    Circle,
    DoubleCircle,
    /// A dot that shows no text.
    Point,
    /// `[*]` before an arrow.
    Entry,
    /// `[*]` after an arrow, or a framed dot.
    Exit,
    Other,
}

pub(super) struct ChartEdge {
    pub from: usize,
    pub to: usize,
    pub label: Caption,
    pub has_head: bool,
}

impl ChartShape {
    pub(super) fn is_round(self) -> bool {
        matches!(self, Self::Circle | Self::DoubleCircle)
    }

    /// The shape in `@{ shape: … }`.
    pub(super) fn named(name: &str) -> Self {
        match name {
            "circle" | "circ" => Self::Circle,
            "dbl-circ" | "double-circle" | "doublecircle" => Self::DoubleCircle,
            "sm-circ" | "small-circle" | "start" | "f-circ" | "filled-circle" | "junction" => {
                Self::Point
            }
            "fr-circ" | "framed-circle" | "stop" => Self::Exit,
            _ => Self::Other,
        }
    }
}

impl ChartNode {
    pub(super) fn shown(&self) -> &str {
        self.text.as_deref().unwrap_or(&self.id).trim()
    }
}

impl Chart {
    /// The node `id`, which is added if it is new.
    pub(super) fn node(&mut self, id: &str, span: Span) -> usize {
        *self.ids.entry(id.to_owned()).or_insert_with(|| {
            let (id, is_legend) = (id.to_owned(), self.is_in_legend);
            self.nodes.push(ChartNode {
                id,
                span,
                text: None,
                shape: ChartShape::Other,
                is_legend,
            });
            self.nodes.len() - 1
        })
    }

    pub(super) fn add_edge(
        &mut self,
        from: usize,
        label: Caption,
        to: usize,
        has_head: bool,
    ) -> Result<()> {
        check_edges(self.edges.len() + 1, &label.span)?;
        self.edges.push(ChartEdge { from, to, label, has_head });
        Ok(())
    }

    /// Reads the `:::class` after the node `at`, if there is one.
    pub(super) fn read_class(&mut self, scanner: &mut Scanner<'_>, at: usize) {
        if scanner.eat(":::") {
            self.classes.push((self.nodes[at].id.clone(), scanner.take_id().0.to_owned()));
        }
    }

    /// Reads a statement that is only about looks, and returns whether one was next.
    pub(super) fn read_styling(&mut self, scanner: &mut Scanner<'_>) -> bool {
        let keywords = ["classDef", "class", "style", "linkStyle", "direction", "click", "title"];
        let Some(keyword) = keywords.into_iter().find(|keyword| scanner.eat_keyword(keyword))
        else {
            if scanner.eat("accDescr {") || scanner.eat("accDescr{") {
                return scanner.until("}").is_some();
            }
            let is_text = scanner.eat("accTitle") || scanner.eat("accDescr");
            return is_text && !scanner.take_line().0.is_empty();
        };
        let statement = scanner.take_statement().replace(", ", ",").replace(": ", ":");
        let (names, value) = statement.split_once([' ', '\t']).unwrap_or((&statement, ""));
        let names = names.split(',').map(str::to_owned);
        let styles = ["display:none", "visibility:hidden", "opacity:0"];
        let hides = value.split(',').any(|style| styles.contains(&style.trim()));
        match keyword {
            "class" => {
                let class: String = value.trim().chars().take(100).collect();
                self.classes.extend(names.map(|id| (id, class.clone())));
            }
            "classDef" if hides => self.hidden_classes.extend(names),
            "style" if hides => self.hidden_ids.extend(names),
            _ => {}
        }
        true
    }
}
