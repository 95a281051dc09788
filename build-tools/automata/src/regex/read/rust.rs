//! Rust text as the `regex` crate itself understands it, which is what a proof must go by.

use regex_syntax::hir::{Class, Hir, HirKind, Look};

use super::Reading;
use crate::pattern::{Direction, Greed, Node};
use crate::regex::{Count, Tree, capacity};
use crate::{Error, Result, SymbolSet, Unit, Word};

/// Reads a text without lookaround, and checks that `Regex::new` would load it.
pub(super) fn read(text: &str, unit: Unit) -> Result<Reading> {
    let unreadable = |why: &dyn std::fmt::Display| {
        let message = format!("the `regex` crate cannot load this regex: {why}");
        Error::unsupported(message, "use the method `best`, which keeps within its limits")
    };
    let mut parser = regex_syntax::ParserBuilder::new().utf8(unit == Unit::Char).build();
    let hir = parser.parse(text).map_err(|error| match &error {
        regex_syntax::Error::Parse(error) => unreadable(error.kind()),
        regex_syntax::Error::Translate(error) => unreadable(error.kind()),
        other => unreadable(other),
    })?;
    capacity::rust::check(&hir)?;
    let node = node(&hir, unit).ok_or_else(|| unreadable(&"it has bytes that are not UTF-8"))?;
    Ok(Reading { node, ..Reading::new(unit, unit.all()) })
}

/// The node of `hir`, or `None` if it has bytes where characters are wanted.
pub(super) fn node(hir: &Hir, unit: Unit) -> Option<Node> {
    let each = |hirs: &[Hir]| hirs.iter().map(|hir| node(hir, unit)).collect::<Option<Vec<_>>>();
    Some(match hir.kind() {
        HirKind::Empty => Node::EMPTY,
        HirKind::Look(look) => assertion(*look, unit),
        HirKind::Literal(literal) => {
            let word = Word::from_bytes(unit, &literal.0)?;
            Node::concat(word.symbols().iter().map(|&symbol| Node::Set(SymbolSet::single(symbol))))
        }
        HirKind::Class(Class::Unicode(class)) => characters(
            SymbolSet::from_ranges(class.iter().map(|r| r.start().into()..=r.end().into())),
            unit,
        ),
        HirKind::Class(Class::Bytes(class)) if unit == Unit::Byte || class.is_ascii() => Node::Set(
            SymbolSet::from_ranges(class.iter().map(|r| r.start().into()..=r.end().into())),
        ),
        HirKind::Class(Class::Bytes(_)) => return None,
        HirKind::Repetition(repeat) => {
            let count = Count { min: repeat.min, max: repeat.max.unwrap_or(Count::MANY) };
            node(&repeat.sub, unit)?.repeat(count, Greed::Greedy)
        }
        HirKind::Capture(capture) => node(&capture.sub, unit)?,
        HirKind::Concat(parts) => Node::concat(each(parts)?),
        HirKind::Alternation(branches) => Node::union(each(branches)?),
    })
}

/// One of these characters, in `unit`.
pub(super) fn characters(set: SymbolSet, unit: Unit) -> Node {
    match unit {
        Unit::Char => Node::Set(set),
        Unit::Byte => Node::from(&Tree::Set(set).to_bytes()),
    }
}

fn assertion(look: Look, unit: Unit) -> Node {
    const BOUNDARY: &str = r"(?<!\w)(?=\w)|(?<=\w)(?!\w)";
    const NO_BOUNDARY: &str = r"(?<=\w)(?=\w)|(?<!\w)(?!\w)";
    let (text, is_ascii) = match look {
        Look::Start => return Node::Anchor(Direction::Behind),
        Look::End => return Node::Anchor(Direction::Ahead),
        Look::StartLF => (r"\A|(?<=\n)", true),
        Look::EndLF => (r"\z|(?=\n)", true),
        Look::StartCRLF => (r"\A|(?<=\n)|(?<=\r)(?!\n)", true),
        Look::EndCRLF => (r"\z|(?=\r)|(?<!\r)(?=\n)", true),
        Look::WordAscii => (BOUNDARY, true),
        Look::WordAsciiNegate => (NO_BOUNDARY, true),
        Look::WordStartAscii => (r"(?<!\w)(?=\w)", true),
        Look::WordEndAscii => (r"(?<=\w)(?!\w)", true),
        Look::WordStartHalfAscii => (r"(?<!\w)", true),
        Look::WordEndHalfAscii => (r"(?!\w)", true),
        Look::WordUnicode => (BOUNDARY, false),
        // Over bytes these three hold only beside a whole character, or at an end.
        Look::WordUnicodeNegate => (r"(?<=\w)(?=\w)|(?<=\A|\W)(?=\W|\z)", false),
        Look::WordStartUnicode => (r"(?<!\w)(?=\w)", false),
        Look::WordEndUnicode => (r"(?<=\w)(?!\w)", false),
        Look::WordStartHalfUnicode => (r"(?<=\A|\W)", false),
        Look::WordEndHalfUnicode => (r"(?=\W|\z)", false),
    };
    let text = if is_ascii { format!("(?-u){text}") } else { text.to_owned() };
    let node = super::crate_syntax::read(&text).expect("these patterns are well-formed").node;
    node.map_sets(&mut |set| characters(set.clone(), unit))
}
