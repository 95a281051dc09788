//! Breaking text into lines, and estimating its size without a font.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::Point;

/// The font size of labels, which are monospaced so that their width is known.
pub(super) const LABEL_SIZE: f64 = 15.0;
/// The font size of names.
pub(super) const NAME_SIZE: f64 = 17.0;
/// From one line to the next.
pub(super) const LEADING: f64 = 17.0;

/// Text in lines.
#[derive(Clone, Debug, Default)]
pub(super) struct TextBlock {
    pub lines: Vec<String>,
    pub size: Point,
    pub is_cut: bool,
}

impl TextBlock {
    pub(super) fn label(text: &str) -> Self {
        Self::new(text, 22, 4, monospaced_width)
    }

    pub(super) fn legend(text: &str) -> Self {
        Self::new(text, 60, 2, monospaced_width)
    }

    pub(super) fn name(text: &str) -> Self {
        let em = |c: char| match c {
            'f' | 'i' | 'j' | 'l' | 'r' | 't' | ' ' | ',' | '.' | '\'' | '(' | ')' => 0.33,
            'm' | 'w' | 'A'..='Z' => 0.72,
            _ => 0.5 * c.width().unwrap_or(1) as f64,
        };
        Self::new(text, 12, 3, |line| line.chars().map(em).sum::<f64>() * NAME_SIZE)
    }

    fn new(text: &str, columns: usize, most: usize, width: impl Fn(&str) -> f64) -> Self {
        let (mut lines, mut rest) = (Vec::new(), text);
        while !rest.is_empty() && lines.len() < most {
            let (line, after) = rest.split_at(line_end(rest, columns));
            // A space at a break is a regex's symbol, unless it follows a comma.
            let line = if line.ends_with(", ") { line.trim_end() } else { line };
            lines.push(line.replace(char::is_control, "\u{FFFD}"));
            rest = after;
        }
        let is_cut = !rest.is_empty();
        if let Some(last) = lines.last_mut().filter(|_| is_cut) {
            last.push('…');
        }
        let widest = lines.iter().map(|line| width(line)).fold(0.0, f64::max);
        Self { size: Point::new(widest, lines.len() as f64 * LEADING), lines, is_cut }
    }

    /// The radius of a state with this name, leaving room for a second circle.
    pub(super) fn radius(&self) -> f64 {
        (self.size.length() / 2.0 + 6.0).max(22.0).ceil()
    }
}

fn monospaced_width(line: &str) -> f64 {
    line.width() as f64 * 0.602 * LABEL_SIZE
}

/// Where the first line ends: after a separator if one is near, else at the last column.
fn line_end(text: &str, columns: usize) -> usize {
    let (mut used, mut pause, mut previous) = (0, None, ' ');
    for (at, c) in text.char_indices() {
        let separates = " ,|_+".contains(previous) || previous.is_lowercase() && c.is_uppercase();
        if separates && c != ' ' && used * 3 >= columns {
            pause = Some(at);
        }
        used += c.width().unwrap_or(1).max(1);
        if used > columns {
            return pause.unwrap_or(at);
        }
        previous = c;
    }
    text.len()
}
