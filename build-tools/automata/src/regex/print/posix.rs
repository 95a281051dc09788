//! POSIX bracket expressions, which have no escapes, so a special character is made literal by its
//! position.

use crate::SymbolSet;
use crate::regex::class::Members;

/// The bracket for `set`, which is a part of `all`.
pub(super) fn bracket(set: &SymbolSet, all: &SymbolSet) -> String {
    // NUL would end the pattern, so the side without it is the one to list.
    let negated = set.contains('\0');
    let (mut items, mut awkward) = (String::new(), String::new());
    let listed = if negated { &all.difference(set) } else { set };
    for (low, high) in Members::listing(listed, all).ranges {
        let mut ascii: Vec<_> = (low..=high.min(0x7F)).filter_map(char::from_u32).collect();
        // These three may lie within a range, but not end one.
        while let Some(c) = ascii.pop_if(|c| "]^-".contains(*c)) {
            awkward.push(c);
        }
        while ascii.first().is_some_and(|&c| "]^-".contains(c)) {
            awkward.push(ascii.remove(0));
        }
        match ascii[..] {
            [first, _, .., last] => items.extend([first, '-', last]),
            _ => items.extend(ascii),
        }
        // Beyond ASCII a range follows the locale's collation, if it is accepted at all.
        items.extend((low.max(0x80)..=high).filter_map(char::from_u32));
    }
    // In ascending order, `[` never comes before the `.`, `:` or `=` that would open a name.
    let [close, caret, dash] = ["]", "^", "-"].map(|c| if awkward.contains(c) { c } else { "" });
    match (negated, close.is_empty() && items.is_empty()) {
        (true, _) => format!("[^{close}{items}{caret}{dash}]"),
        (false, true) => format!("[{dash}{caret}]"),
        (false, false) => format!("[{close}{items}{caret}{dash}]"),
    }
}
