//! Splitting a list whose items may hold commas themselves.

/// The trimmed items between `separators`, which do not count in quotes or brackets.
///
/// A quote or bracket that is a whole item stands for itself, as in `(, )`, and so does a comma, as
/// in `a, ,`.
pub(super) fn items<'a>(text: &'a str, separators: &[char]) -> Vec<&'a str> {
    let (mut items, mut rest) = (Vec::new(), text.trim());
    loop {
        let (item, after) = rest.split_at(item_length(rest, separators));
        items.push(item.trim());
        let mut after = after.chars();
        if after.next().is_none() {
            return items;
        }
        rest = after.as_str().trim_start();
    }
}

fn item_length(text: &str, separators: &[char]) -> usize {
    let mut chars = text.chars();
    let (first, second) = (chars.next(), chars.as_str().trim_start_matches(' '));
    let is_quoted_separator = matches!(first, Some('\'' | '"')) && {
        let mut next = second.chars();
        next.next().is_some() && next.next() == first
    };
    if second.starts_with(separators) && !is_quoted_separator {
        return text.len() - second.len();
    }
    let (mut depth, mut quote) = (0_usize, None);
    let (mut chars, mut previous) = (text.char_indices(), None);
    while let Some((at, c)) = chars.next() {
        // An apostrophe in a name, as in `q'`, opens nothing.
        let may_open = matches!(previous, None | Some('-' | '=' | ' ' | '.' | '(' | '{'))
            || previous == Some('b')
                && (at == 1 || text[..at].ends_with("-b") || text[..at].ends_with(" b"));
        match c {
            '\\' if quote.is_some() || depth > 0 => drop(chars.next()),
            _ if quote == Some(c) => quote = None,
            _ if quote.is_some() => {}
            '\'' | '"' if may_open && text[at + 1..].contains(c) => quote = Some(c),
            '[' if first == Some('[') => quote = Some(']'),
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ if depth == 0 && at > 0 && separators.contains(&c) => return at,
            _ => {}
        }
        previous = Some(c);
    }
    text.len()
}

/// What is inside `text`, if one of the `pairs` of brackets is around it.
pub(super) fn inside<'a>(text: &'a str, pairs: &[(char, char)]) -> Option<&'a str> {
    pairs.iter().find_map(|&(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commas_in_quotes_and_brackets_do_not_split() {
        let cases: [(&str, &[&str]); 8] = [
            ("a,b , c", &["a", "b", "c"]),
            ("a,,,b", &["a", ",", "b"]),
            ("(, )", &["(", ")"]),
            (r"',', '\'', b','", &["','", r"'\''", "b','"]),
            ("' '-',', x", &["' '-','", "x"]),
            ("f(a, b), [^,(], {p, q}", &["f(a, b)", "[^,(]", "{p, q}"]),
            ("q', q''", &["q'", "q''"]),
            ("a,", &["a", ""]),
        ];
        for (text, expected) in cases {
            assert_eq!(items(text, &[',']), expected, "{text}");
        }
    }
}
