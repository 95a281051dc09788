//! Pages as HTML.

use arden_formats::diagram::{Diagram, Figure, Layout};

use crate::page::{Block, Page, Style, Text};
use crate::{close_ups, figures};

/// The colours, and the look of pages and figures. The studio uses them too.
pub const LESSON_CSS: &str = include_str!("lesson.css");
const DECK_CSS: &str = include_str!("deck.css");

/// Renders the pages as one HTML file with a slide for each. It has no script and loads nothing.
pub fn document(name: &str, method: &str, pages: &[Page]) -> String {
    let (name, method) = (escape(name), escape(method));
    let figures = figures::draw(pages, |_| None);
    let total = pages.len();
    let close_ups = close_ups::draw(pages, &figures);
    let pictures = figures.into_iter().zip(close_ups);
    let slides = pages.iter().zip(pictures).zip(1..).map(|((page, (figure, part)), number)| {
        let link = |to: usize, word| match (1..=total).contains(&to) {
            true => format!(r##"<a href="#step-{to}">{word}</a>"##),
            false => format!("<span>{word}</span>"),
        };
        let (back, next) = (link(number - 1, "← Back"), link(number + 1, "Next →"));
        let class = match figure.as_ref().filter(|figure| close_ups::is_wide(figure)) {
            Some(figure) if close_ups::is_large(figure) => r#" class="wide large""#,
            Some(_) => r#" class="wide""#,
            None => "",
        };
let figure = match figure {
            Some(figure) => format!("<figure>{}</figure>\n", figure.inline()),
            None if page.picture.is_some() => "<figure>This is too large to draw.</figure>\n".into(),
            None => String::new(),
        };
        let part = part.as_ref().map(close_up).unwrap_or_default();
        format!(
            "<section id=\"step-{number}\"{class}>\n<header><h2>{}</h2>\
             <p><b>{name}</b> by {method}</p><nav>{back}<b>{number} / {total}</b>{next}</nav></header>\n\
             {figure}{part}<div class=\"lesson\">{}</div>\n</section>\n",
            inline(&page.title),
            body(page),
        )
    });
    format!(
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <meta http-equiv=\"Content-Security-Policy\" \
         content=\"default-src 'none'; style-src 'unsafe-inline'\">\n\
         <title>{name}: from automaton to regex</title>\n\
         <style>\n{LESSON_CSS}{DECK_CSS}</style>\n</head>\n<body>\n{}</body>\n</html>\n",
        slides.collect::<String>(),
    )
}

/// A page as pieces of HTML, for a caller that arranges them itself.
pub struct Slide<'a> {
    /// The heading.
    pub title: String,
    /// The text and the tables, after a close-up of the figure if it needs one.
    pub body: String,
    /// The figure, unless there is none or it is too large to draw.
    pub svg: Option<String>,
    /// The names of the figure's states, in the order of their indices in the SVG.
    pub states: Vec<&'a str>,
}

/// Renders each page as a slide. `place` may supply the layout of the automaton as written.
pub fn slides(pages: &[Page], place: impl Fn(&[&Diagram]) -> Option<Layout>) -> Vec<Slide<'_>> {
    let figures = figures::draw(pages, place);
    let parts = close_ups::draw(pages, &figures);
    let slides = pages.iter().zip(figures).zip(parts).map(|((page, figure), part)| {
        let nodes = page.picture.iter().flat_map(|picture| &picture.diagram.nodes);
        Slide {
            title: inline(&page.title),
            body: part.as_ref().map(close_up).unwrap_or_default() + &body(page),
            svg: figure.map(|figure| figure.inline()),
            states: nodes.map(|node| node.name.as_str()).collect(),
        }
    });
    slides.collect()
}

/// The enlarged part of a figure, with its caption.
fn close_up(part: &Figure) -> String {
    let caption = "<figcaption>The edges of this step, enlarged</figcaption>";
    format!("<figure class=\"close-up\">{caption}{}</figure>\n", part.inline())
}

/// All of a page but its title and its picture.
fn body(page: &Page) -> String {
    let row = |tag, cells: &[Text]| format!("<tr>{}</tr>\n", elements(tag, cells));
    let block = |block: &Block| match block {
        Block::Prose(text) => format!("<p>{}</p>\n", inline(text)),
        Block::Display(lines) => format!("<div class=\"display\">{}</div>\n", elements("p", lines)),
        Block::Table(table) => format!(
            "<table>\n<thead>{}</thead>\n<tbody>{}</tbody></table>\n",
            row("th", &table.head),
            table.rows.iter().map(|cells| row("td", cells)).collect::<String>(),
        ),
        Block::Answer(regex) => format!("<p class=\"answer\"><code>{}</code></p>\n", escape(regex)),
    };
    page.blocks.iter().map(block).collect()
}

fn elements(tag: &str, texts: &[Text]) -> String {
    let element = |text: &Text| {
        let class = if text.is_marked { r#" class="marked""# } else { "" };
        format!("<{tag}{class}>{}</{tag}>", inline(text))
    };
    texts.iter().map(element).collect()
}

fn inline(text: &Text) -> String {
    let span = |(style, words): &(Style, String)| match style {
        Style::Plain => escape(words),
        Style::State => variable(words),
        Style::Code => format!("<code>{}</code>", escape(words)),
    };
    text.spans.iter().map(span).collect()
}

/// A name as the diagrams set it: `q0` has a subscript.
fn variable(name: &str) -> String {
    if let Some(inner) = name.strip_prefix('⟨').and_then(|rest| rest.strip_suffix('⟩')) {
        return format!("⟨{}⟩", variable(inner));
    }
    match name.split_at_checked(1) {
        Some((letter, digits))
            if letter.starts_with(char::is_alphabetic) && digits.parse::<u32>().is_ok() =>
        {
            format!("<var>{letter}<sub>{digits}</sub></var>")
        }
        _ => format!("<var>{}</var>", escape(name)),
    }
}

/// For text between tags.
fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
