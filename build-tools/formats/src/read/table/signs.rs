//! `-` for a start and `+` for an accepting state, before or after the name, as some textbooks have.
//!
//! `-1` and `q+` are good names too, so the table as a whole has to show that the signs are marks.

use std::collections::{HashMap, HashSet};

use super::cells::Row;
use super::states::{BRACKETS, Marked};
use crate::read::split;

const MINUS: [char; 4] = ['-', '−', '–', '±'];
const PLUS: [char; 2] = ['+', '±'];

fn is_sign(c: char) -> bool {
    MINUS.contains(&c) || PLUS.contains(&c)
}

/// The name in `text`, if it has signs around it.
pub(super) fn unsigned(text: &str) -> Option<&str> {
    let name = Marked::new(text).name;
    // An apostrophe keeps a spreadsheet from taking a sign for a formula.
    let name = name.strip_prefix('\'').filter(|rest| rest.starts_with(is_sign)).unwrap_or(name);
    let bare = name.trim_matches(is_sign);
    (bare != name && bare.contains(char::is_alphanumeric)).then(|| bare.trim())
}

/// The usual marks for the signs in `signs`.
fn usual_marks(signs: &str) -> String {
    let mark = |signs_for: &[char], mark| if signs.contains(signs_for) { mark } else { "" };
    [mark(&MINUS, "→"), mark(&PLUS, "*")].concat()
}

/// Rewrites a first column that has no heading and only signs, one of them for the start.
pub(super) fn respell_column(rows: &mut [Row<'_>]) {
    let firsts = || rows.iter().filter(|row| row.len() > 1).map(|row| &row[0].text);
    if firsts().all(|text| text.chars().all(is_sign))
        && firsts().filter(|text| text.contains(MINUS)).count() == 1
        && firsts().any(|text| text.contains(PLUS))
        && !rows.iter().flatten().any(|cell| Marked::new(&cell.text).is_marked_name())
    {
        for row in rows.iter_mut().filter(|row| row.len() > 1) {
            row[0].text = usual_marks(&row[0].text).into();
        }
    }
}

/// Rewrites signs that are marks as `→` and `*`. Column `names` has the states, and the columns for
/// which `is_target` holds have the states that they lead to.
pub(super) fn respell(rows: &mut [Row<'_>], names: usize, is_target: impl Fn(usize) -> bool) {
    let cells = || {
        let cells = rows.iter().flat_map(|row| row.iter().enumerate());
        cells.filter(|&(at, _)| at == names || is_target(at)).map(|(at, cell)| (at, &*cell.text))
    };
    let mut spellings = HashMap::new();
    for (text, name) in cells().filter_map(|(_, text)| Some((text, unsigned(text)?))) {
        // `+1` beside `-1` is two states.
        if *spellings.entry(name).or_insert(text) != text {
            return;
        }
    }
    if spellings.is_empty() {
        return;
    }
    let sources: HashSet<_> =
        cells().filter(|&(at, _)| at == names).map(|(_, text)| Marked::new(text).name).collect();
    let sets = cells().filter(|&(at, _)| at != names).map(|(_, text)| text);
    let targets: HashSet<_> = sets
        .flat_map(|set| split::items(split::inside(set, BRACKETS).unwrap_or(set), &[',', ';', ' ']))
        .collect();
    let signs = |name: &str, text: &str| Marked::new(text).name.replacen(name, "", 1);
    let has = |wanted: &[char]| spellings.iter().any(|(n, text)| signs(n, text).contains(wanted));

    let is_never_repeated = !spellings.values().any(|text| targets.contains(text));
    let fills_a_gap =
        spellings.keys().any(|name| targets.contains(name) && !sources.contains(name));
    let are_only_marks =
        has(&MINUS) && has(&PLUS) && !cells().any(|(_, text)| Marked::new(text).is_marked_name());
    let precede_words = spellings
        .iter()
        .all(|(name, text)| name.starts_with(char::is_alphabetic) && text.ends_with(name));
    if !(is_never_repeated && fills_a_gap || are_only_marks && (is_never_repeated || precede_words))
    {
        return;
    }
    let respelled = |(&name, &text): (&&str, &&str)| {
        let others = text.strip_suffix(Marked::new(text).name).unwrap_or_default();
        let others = others.trim_start_matches('\'');
        (text.to_owned(), format!("{others}{}{name}", usual_marks(&signs(name, text))))
    };
    let respelled: HashMap<_, _> = spellings.iter().map(respelled).collect();
    for (at, cell) in rows.iter_mut().flat_map(|row| row.iter_mut().enumerate()) {
        if let Some(text) = respelled.get(&*cell.text).filter(|_| at == names || is_target(at)) {
            cell.text = text.clone().into();
        }
    }
}
