//! Pages as text for a terminal.

use std::io::{self, Write};

use anstyle::{AnsiColor, Style as Ansi};
use unicode_width::UnicodeWidthStr;

use crate::page::{Block, Page, Style, Table, Text};

/// Prose wraps here.
const WIDTH: usize = 80;
/// A table that is wider gets a line for each cell.
const MAX_TABLE_WIDTH: usize = 120;

/// Prints pages as text.
pub struct Terminal<'a> {
    /// Where the text goes.
    pub out: &'a mut dyn Write,
    /// Whether to use ANSI colours.
    pub has_color: bool,
}

impl Terminal<'_> {
    /// Prints `heading`, and then the pages with their numbers.
    pub fn write(&mut self, heading: &str, pages: &[Page]) -> io::Result<()> {
        writeln!(self.out, "{}", self.paint(&Text::from(heading).marked(true)))?;
        for (page, number) in pages.iter().zip(1..) {
            let title = Text::from(format!("{number}. {}", page.title.plain())).marked(true);
            writeln!(self.out, "\n{}", self.paint(&title))?;
            for block in &page.blocks {
                writeln!(self.out)?;
                for line in self.lines(block) {
                    writeln!(self.out, "   {line}")?;
                }
            }
        }
        Ok(())
    }

    fn lines(&self, block: &Block) -> Vec<String> {
        let inset = |text: &Text| format!("  {}", self.paint(text));
        match block {
            Block::Prose(text) => wrap(text).iter().map(|line| self.paint(line)).collect(),
            Block::Display(lines) => lines.iter().map(inset).collect(),
            Block::Table(table) => self.table(table),
            Block::Answer(regex) => vec![inset(&Text::code(regex).marked(true))],
        }
    }

    fn table(&self, Table { head, rows }: &Table) -> Vec<String> {
        let all = || [head].into_iter().chain(rows);
        let widest = |column: usize| all().map(|row| width(&row[column])).max().unwrap_or(0);
        let widths: Vec<_> = (0..head.len()).map(widest).collect();
        if widths.iter().map(|width| width + 2).sum::<usize>() > MAX_TABLE_WIDTH {
            return rows.iter().flat_map(|row| self.record(head, row)).collect();
        }
        let line = |row: &Vec<Text>| {
            let (mut line, mut gap) = (String::new(), 2);
            for (cell, column) in row.iter().zip(&widths) {
                if width(cell) > 0 {
                    line += &(" ".repeat(std::mem::take(&mut gap)) + &self.paint(cell));
                }
                gap += column - width(cell) + 2;
            }
            line
        };
        all().map(line).collect()
    }

    /// One row, with its cells under one another.
    fn record(&self, head: &[Text], row: &[Text]) -> Vec<String> {
        let column = head[1..].iter().map(width).max().unwrap_or(0);
        let cells = head.iter().zip(row).skip(1).filter(|(_, cell)| width(cell) > 0);
        let cells = cells.map(|(title, cell)| {
            let gap = " ".repeat(column - width(title));
            format!("    {}{gap}  {}", self.paint(title), self.paint(cell))
        });
        [format!("  {}", self.paint(&row[0]))].into_iter().chain(cells).collect()
    }

    fn paint(&self, text: &Text) -> String {
        let span = |(style, words): &(Style, String)| {
            let words =
                if *style == Style::Plain { words.replace('\u{A0}', " ") } else { words.clone() };
            let ansi = match style {
                Style::Plain => Ansi::new(),
                Style::State => AnsiColor::Cyan.on_default(),
                Style::Code => AnsiColor::Green.on_default(),
            };
            let ansi = if text.is_marked { ansi.bold() } else { ansi };
            if self.has_color { format!("{ansi}{words}{ansi:#}") } else { words }
        };
        text.spans.iter().map(span).collect()
    }
}

fn width(text: &Text) -> usize {
    text.plain().width()
}

/// Breaks prose at its own spaces, and never inside a name or a regex.
fn wrap(text: &Text) -> Vec<Text> {
    let mut words = vec![Text::default()];
    for (style, span) in &text.spans {
        let pieces = if *style == Style::Plain { span.split(' ').collect() } else { vec![&**span] };
        for (index, piece) in pieces.into_iter().enumerate() {
            words.extend((index > 0).then(Text::default));
            words
                .last_mut()
                .expect("there is one from the start")
                .spans
                .push((*style, piece.into()));
        }
    }
    let mut lines: Vec<Text> = Vec::new();
    for word in words {
        match lines.last_mut() {
            Some(line) if width(line) + 4 + width(&word) <= WIDTH => {
                *line = Text::join([std::mem::take(line), word], " ");
            }
            _ => lines.push(word),
        }
    }
    lines
}
