//! Character references, such as `&lt;` and `&#955;`.

use std::borrow::Cow;

/// XML's five, and those of HTML that occur in diagrams of automata.
const NAMED: [(&str, char); 26] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", ' '),
    ("epsilon", 'ε'),
    ("epsi", 'ε'),
    ("varepsilon", 'ϵ'),
    ("lambda", 'λ'),
    ("Lambda", 'Λ'),
    ("Sigma", 'Σ'),
    ("sigma", 'σ'),
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("phi", 'φ'),
    ("empty", '∅'),
    ("rarr", '→'),
    ("cup", '∪'),
    ("middot", '·'),
    ("hellip", '…'),
    ("ndash", '–'),
    ("minus", '−'),
    ("prime", '′'),
];

/// `text` with the known references replaced, and the first that is not known.
pub(super) fn decode(text: &str) -> (Cow<'_, str>, Option<&str>) {
    let Some((first, rest)) = text.split_once('&') else { return (text.into(), None) };
    let (mut decoded, mut unknown) = (first.to_owned(), None);
    for piece in rest.split('&') {
        let reference = piece.split_once(';');
        if let Some((name, after)) = reference
            && let Some(c) = character(name)
        {
            decoded.push(c);
            decoded += after;
        } else {
            unknown = unknown.or(reference.map(|(name, _)| name));
            decoded.push('&');
            decoded += piece;
        }
    }
    (decoded.into(), unknown)
}

fn character(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        return NAMED.iter().find(|&&(known, _)| known == name).map(|&(_, c)| c);
    };
    let (digits, radix) = number.strip_prefix(['x', 'X']).map_or((number, 10), |hex| (hex, 16));
    char::from_u32(u32::from_str_radix(digits, radix).ok()?)
}
