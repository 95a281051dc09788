//! The text that a cell of a Markdown table shows.

use crate::read::entities;

/// Whether `line` is the rule under a Markdown table's header, such as `|---|:-:|`.
pub(super) fn is_rule(line: &str) -> bool {
    line.contains('|') && line.contains('-') && line.chars().all(|c| "|-: \t".contains(c))
}

/// HTML tags, and what they show.
const MARKUP: [(&str, &str); 13] = [
    ("<br>", "\n"),
    ("<br/>", "\n"),
    ("<br />", "\n"),
    ("<b>", ""),
    ("</b>", ""),
    ("<strong>", ""),
    ("</strong>", ""),
    ("<em>", ""),
    ("</em>", ""),
    ("<code>", ""),
    ("</code>", ""),
    ("<sub>", ""),
    ("</sub>", ""),
];

/// The same for LaTeX between dollar signs.
const MATH: [(&str, &str); 10] = [
    (r"\rightarrow", "→"),
    (r"\to", "→"),
    (r"\emptyset", "∅"),
    (r"\varnothing", "∅"),
    (r"\phi", "φ"),
    (r"\delta", "δ"),
    (r"\ast", "*"),
    ("^*", "*"),
    (r"\{", "{"),
    (r"\}", "}"),
];

/// A longer cell is left as it is, since the search for closing signs takes quadratic time.
const MAX_CELL: usize = 250;

/// `cell` without its emphasis, backticks and escapes.
pub(super) fn shown(cell: &str) -> String {
    if cell.len() > MAX_CELL {
        return cell.to_owned();
    }
    let (mut text, mut rest) = (String::new(), cell);
    while let Some(c) = rest.chars().next() {
        let in_word = text.ends_with(char::is_alphanumeric);
        let emphasis = || {
            // Inside a word, `a*b*` is more likely a regex and `q_1_2` a name.
            let mut signs = ["**", "*", "__", "_"].into_iter().filter(|&s| !in_word || s == "**");
            signs.find_map(|sign| emphasised(rest, sign))
        };
        rest = if let Some((code, after)) = between(rest, "``").or_else(|| between(rest, "`")) {
            text += &if code.trim().is_empty() { code } else { code.trim() }.replace(r"\|", "|");
            after
        } else if let Some((math, after)) = between(rest, "$").filter(|(math, _)| is_tight(math)) {
            text += &MATH.iter().fold(math.to_owned(), |math, (from, to)| math.replace(from, to));
            after
        } else if let Some((inside, after)) = emphasis() {
            text += &shown(inside);
            after
        } else if let Some((tag, to)) = MARKUP.iter().find(|(tag, _)| rest.starts_with(tag)) {
            text += to;
            &rest[tag.len()..]
        } else if c == '\\' && rest[1..].starts_with(|c| r"\`*_|<>#+-~${}[]".contains(c)) {
            text += &rest[1..2];
            &rest[2..]
        } else if let Some(end) = rest.find(';').filter(|&end| c == '&' && end < 12) {
            text += &entities::decode(&rest[..=end]).0;
            &rest[end + 1..]
        } else {
            text.push(c);
            &rest[c.len_utf8()..]
        };
    }
    text
}

/// What stands between the `sign` that `text` begins with and the next, and what follows that.
fn between<'a>(text: &'a str, sign: &str) -> Option<(&'a str, &'a str)> {
    text.strip_prefix(sign)?.split_once(sign).filter(|(inside, _)| !inside.is_empty())
}

/// The same for a sign of emphasis. The stars of `*p, *q` emphasise nothing.
fn emphasised<'a>(text: &'a str, sign: &str) -> Option<(&'a str, &'a str)> {
    let rest = text.strip_prefix(sign)?;
    let mut ends = rest.char_indices().map(|(at, _)| rest.split_at(at));
    let (inside, after) = ends.find_map(|(inside, after)| {
        let after = after.strip_prefix(sign).filter(|after| !after.starts_with(&sign[..1]))?;
        (!inside.ends_with('\\')).then_some((inside, after))
    })?;
    let is_word = is_tight(inside) && inside.contains(|c| !sign.contains(c));
    (is_word && !after.starts_with(char::is_alphanumeric)).then_some((inside, after))
}

fn is_tight(text: &str) -> bool {
    text.trim() == text && !text.ends_with(',')
}
