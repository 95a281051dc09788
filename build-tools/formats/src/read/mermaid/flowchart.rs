//! The syntax of flowcharts: `p((p)) -->|a| q(((q)))`.

use super::chart::{Chart, ChartShape};
use super::scanner::Scanner;
use super::text::shown;
use crate::error::Span;
use crate::read::drawing::Caption;
use crate::{Error, Result};

/// The brackets around the text of a node, longest first.
const BRACKETS: [(&str, &str, ChartShape); 10] = [
    ("(((", ")))", ChartShape::DoubleCircle),
    ("((", "))", ChartShape::Circle),
    ("([", "])", ChartShape::Other),
    ("[[", "]]", ChartShape::Other),
    ("[(", ")]", ChartShape::Other),
    ("{{", "}}", ChartShape::Other),
    ("(", ")", ChartShape::Other),
    ("[", "]", ChartShape::Other),
    ("{", "}", ChartShape::Other),
    (">", "]", ChartShape::Other),
];

/// A link, without its ends.
struct FlowchartLink {
    label: Caption,
    is_visible: bool,
    /// Whether it has an arrowhead at its left end, and at its right.
    heads: [bool; 2],
}

pub(super) fn parse(scanner: &mut Scanner<'_>, chart: &mut Chart) -> Result<()> {
    // For each open subgraph, whether it is a legend or is inside one.
    let mut subgraphs = Vec::new();
    loop {
        scanner.skip_blank();
        if scanner.rest().is_empty() {
            return Ok(());
        } else if scanner.eat_keyword("subgraph") {
            scanner.skip_spaces();
            let id = scanner.take_id().0;
            let title = format!("{id} {}", scanner.take_statement()).to_lowercase();
            let is_legend = title.split(|c: char| !c.is_alphabetic()).any(|word| word == "legend");
            subgraphs.push(is_legend || subgraphs.last() == Some(&true));
            chart.groups.insert(id.to_owned());
        } else if !subgraphs.is_empty() && scanner.eat_keyword("end") {
            subgraphs.pop();
        } else if !chart.read_styling(scanner) {
            chart.is_in_legend = subgraphs.last() == Some(&true);
            chain(scanner, chart)?;
        }
    }
}

/// Reads `a & b --> c --> d`.
fn chain(scanner: &mut Scanner<'_>, chart: &mut Chart) -> Result<()> {
    let mut sources = nodes(scanner, chart)?;
    while !scanner.at_statement_end() {
        let FlowchartLink { label, is_visible, heads } = link(scanner)?;
        scanner.take_while(char::is_whitespace);
        let targets = nodes(scanner, chart)?;
        for &from in sources.iter().filter(|_| is_visible) {
            for &to in &targets {
                chart.add_edge(from, label.clone(), to, heads[1])?;
                if heads[0] {
                    chart.add_edge(to, label.clone(), from, true)?;
                }
            }
        }
        sources = targets;
    }
    Ok(())
}

fn nodes(scanner: &mut Scanner<'_>, chart: &mut Chart) -> Result<Vec<usize>> {
    let mut nodes = Vec::new();
    loop {
        scanner.skip_spaces();
        nodes.push(node(scanner, chart)?);
        scanner.skip_spaces();
        if !scanner.eat("&") {
            return Ok(nodes);
        }
    }
}

fn node(scanner: &mut Scanner<'_>, chart: &mut Chart) -> Result<usize> {
    let (id, span) = scanner.take_id();
    if id.is_empty() {
        return Err(scanner.expected("a node"));
    }
    let at = chart.node(id, span);
    if scanner.eat("@{") {
        let (properties, _) = enclosed(scanner, "}")?;
        for (key, value) in properties.split([',', '\n']).filter_map(|pair| pair.split_once(':')) {
            let value = value.trim().trim_matches(['"', '\'']);
            match key.trim() {
                "label" => chart.nodes[at].text = Some(shown(value)),
                "shape" => chart.nodes[at].shape = ChartShape::named(value),
                _ => {}
            }
        }
    } else if let Some(&(_, closer, shape)) = BRACKETS.iter().find(|(open, ..)| scanner.eat(open)) {
        chart.nodes[at].text = Some(shown(enclosed(scanner, closer)?.0));
        chart.nodes[at].shape = shape;
    }
    chart.read_class(scanner, at);
    Ok(at)
}

/// The text up to `closer`, without its quotes. Only text in quotes may hold the closer.
fn enclosed<'a>(scanner: &mut Scanner<'a>, closer: &str) -> Result<(&'a str, Span)> {
    let opening = scanner.position() - 1..scanner.position();
    let unclosed = || Error::at(&opening, format!("this is never closed with `{closer}`"));
    if let Some(text) = quoted(scanner)? {
        return if scanner.eat(closer) { Ok(text) } else { Err(unclosed()) };
    }
    // A closer on a later line is that of another node or label.
    let is_whole = |(text, _): &(&str, Span)| closer == "}" || !text.contains('\n');
    scanner.until(closer).filter(is_whole).ok_or_else(unclosed)
}

fn quoted<'a>(scanner: &mut Scanner<'a>) -> Result<Option<(&'a str, Span)>> {
    scanner.skip_spaces();
    let unclosed = scanner.expected("a second `\"` after this one");
    if !scanner.eat("\"") {
        return Ok(None);
    }
    let text = scanner.until("\"").ok_or(unclosed)?;
    scanner.skip_spaces();
    Ok(Some(text))
}

/// Reads `-->`, `-->|a|` or `-- a -->`, with a line that may be longer, dotted or thick.
fn link(scanner: &mut Scanner<'_>) -> Result<FlowchartLink> {
    let fault = scanner.expected("a link such as `-->`, or the end of the line");
    // A link may have an id, as in `e1@-->`.
    if !scanner.take_id().0.is_empty() && !scanner.eat("@") {
        return Err(fault);
    }
    let (start, has_tail) = (scanner.position(), scanner.eat("<"));
    let rest = scanner.rest();
    let (signs, closer) = match rest.get(..2) {
        Some("--") => ("-", "--"),
        Some("==") => ("=", "=="),
        Some("-.") => ("-.", ".-"),
        Some("~~") => ("~", ""),
        _ => return Err(fault),
    };
    let line = scanner.take_while(|c| signs.contains(c)).0;
    let mut label = None;
    if line.len() == 2 && !closer.is_empty() && !has_head(scanner.rest()) {
        label = Some(inner_label(scanner, closer).ok_or(fault)??);
        scanner.take_while(|c| signs.contains(c));
    }
    // Mermaid takes an `o` or an `x` here for a head, even if a word goes on from it.
    let is_headed = ["o", "x", ">"].iter().any(|head| scanner.eat(head));
    let span = start..scanner.position();
    scanner.skip_spaces();
    if scanner.eat("|") {
        label = Some(enclosed(scanner, "|")?);
    }
    let label = label.map(|(text, span)| (shown(text), span));
    let label = match label.filter(|(text, _)| !text.trim().is_empty()) {
        Some((text, span)) => Caption::new(&text, span),
        None => Caption { text: None, span },
    };
    Ok(FlowchartLink { label, is_visible: signs != "~", heads: [has_tail, is_headed] })
}

fn has_head(rest: &str) -> bool {
    rest.starts_with(['>', 'o', 'x'])
}

/// The label in `-- a -->`, if the link goes on in the same line.
fn inner_label<'a>(scanner: &mut Scanner<'a>, closer: &str) -> Option<Result<(&'a str, Span)>> {
    match quoted(scanner) {
        Err(error) => Some(Err(error)),
        Ok(Some(text)) => scanner.eat(closer).then_some(Ok(text)),
        Ok(None) => {
            let (text, span) = scanner.until(closer).filter(|(text, _)| !text.contains('\n'))?;
            Some(Ok((text, span.start..span.start + text.trim_end().len())))
        }
    }
}
