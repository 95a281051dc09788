//! Reading a user's pattern in the `regex` crate's syntax, with lookaround.
//!
//! The structure comes from the syntax tree, not from the crate's simplified form: it has the
//! positions for errors, and it is what a backtracking engine would run.

use std::ops::Range;

use regex_syntax::ast::{
    self, AssertionKind, Ast, ClassSetItem, Flag, RepetitionKind, RepetitionRange,
};
use regex_syntax::hir::translate::TranslatorBuilder;
use rustc_hash::FxHashMap;

use super::crate_classes::Evaluator;
use super::{MAX_LEN, MAX_SIZE, Portability, Reading, rust};
use crate::pattern::{Direction, Greed, Node};
use crate::regex::{Count, Regex, Tree};
use crate::{Error, Result, SymbolSet, Unit};

/// The pattern reads characters, unless it can match bytes that are not UTF-8.
pub(super) fn read(text: &str) -> Result<Reading> {
    let (ast, lookaround) = parse(text)?;
    let mut reader = CrateReader::new(text, &lookaround, Unit::Char);
    let mut node = reader.read(&ast);
    if reader.needs_bytes {
        reader = CrateReader::new(text, &lookaround, Unit::Byte);
        node = reader.read(&ast);
    }
    let (mut source, mut from) = (String::new(), 0);
    for anchor in &reader.anchors {
        source += &text[from..anchor.start];
        from = anchor.end;
    }
    source += &text[from..];
    let source = source.bytes().all(|byte| matches!(byte, b' '..=b'~')).then_some(source);
    Ok(Reading { node: node?, source, ..reader.out })
}

/// Reads one class, such as `\p{L}` or `[a-f0-9]`.
pub(crate) fn class(text: &str, unit: Unit) -> Result<Regex> {
    let (ast, lookaround) = parse(text)?;
    let mut reader = CrateReader::new(text, &lookaround, unit);
    reader.flags.unicode = unit == Unit::Char;
    let node = reader.read(&ast)?;
    let branches =
        if let Node::Union(branches) = &node { branches } else { std::slice::from_ref(&node) };
    let sets = branches.iter().map(|node| if let Node::Set(set) = node { Some(set) } else { None });
    let Some(sets) = sets.collect::<Option<Vec<_>>>() else {
        let help = r"a class stands for one symbol, as `[a-z]` and `\p{L}` do";
        return Err(fault("this is not a single class", ast.span(), Some(help)));
    };
    Ok(Regex { names: reader.out.names, ..Regex::new(unit, Tree::Set(SymbolSet::union_of(sets))) })
}

/// For the offset of each lookaround group: where it looks, and whether it is negated.
type Lookaround = FxHashMap<usize, (Direction, bool)>;

/// The crate's parser stops at lookaround, and says where. So that opener is replaced by one of a
/// plain group, of the same length, and the text is parsed again.
fn parse(text: &str) -> Result<(Ast, Lookaround)> {
    let (mut patched, mut lookaround) = (text.to_owned(), Lookaround::default());
    loop {
        if patched.len() > MAX_LEN || lookaround.len() * patched.len() > 4 * MAX_LEN {
            let message = "this regex is too long, or has too much lookaround for its length";
            return Err(Error::unsupported(
                message,
                "split it, and join the parts with `|` or `&`",
            ));
        }
        let error = match ast::parse::Parser::new().parse(&patched) {
            Ok(ast) => return Ok((ast, lookaround)),
            Err(error) => error,
        };
        let span = range(error.span());
        let (message, help) = match error.kind() {
            ast::ErrorKind::UnsupportedLookAround => {
                let negated = text[..span.end].ends_with('!');
                let (side, opener) = if text[..span.end - 1].ends_with('<') {
                    (Direction::Behind, "?U:")
                } else {
                    (Direction::Ahead, "?:")
                };
                patched.replace_range(span.end - opener.len()..span.end, opener);
                lookaround.insert(span.start, (side, negated));
                continue;
            }
            ast::ErrorKind::UnsupportedBackreference => (
                error.kind().to_string(),
                Some("an automaton cannot compare two parts of its input: list the cases with `|`"),
            ),
            ast::ErrorKind::NestLimitExceeded(limit) => (
                format!("this regex is nested more than {limit} levels deep"),
                Some("name inner parts with `let`"),
            ),
            ast::ErrorKind::FlagUnrecognized if text[span.start..].starts_with('>') => (
                "`rust` has no atomic groups".to_owned(),
                Some("name the dialect that the pattern was written for, such as `pcre`"),
            ),
            kind => (kind.to_string(), None),
        };
        return Err(fault(&message, error.span(), help));
    }
}

fn range(span: &ast::Span) -> Range<usize> {
    span.start.offset..span.end.offset
}

pub(super) fn fault(message: &str, span: &ast::Span, help: Option<&str>) -> Error {
    Error::Syntax { message: message.to_owned(), span: range(span), help: help.map(str::to_owned) }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct CrateFlags {
    case_insensitive: bool,
    multi_line: bool,
    dot_all: bool,
    crlf: bool,
    unicode: bool,
    verbose: bool,
}

struct CrateReader<'a> {
    text: &'a str,
    lookaround: &'a Lookaround,
    flags: CrateFlags,
    anchors: Vec<Range<usize>>,
    needs_bytes: bool,
    /// Each leaf is translated once: `(?i)\p{L}` takes milliseconds, and kilobytes.
    leaves: FxHashMap<(&'a str, CrateFlags), Node>,
    size: usize,
    out: Reading,
}

impl<'a> CrateReader<'a> {
    fn new(text: &'a str, lookaround: &'a Lookaround, unit: Unit) -> Self {
        let flags = CrateFlags { unicode: true, ..CrateFlags::default() };
        let (anchors, leaves, out) =
            (Vec::new(), FxHashMap::default(), Reading::new(unit, unit.all()));
        Self { text, lookaround, flags, anchors, needs_bytes: false, leaves, size: 0, out }
    }

    fn read(&mut self, ast: &Ast) -> Result<Node> {
        let mut each =
            |asts: &[Ast]| asts.iter().map(|ast| self.read(ast)).collect::<Result<Vec<_>>>();
        match ast {
            Ast::Empty(_) => Ok(Node::EMPTY),
            Ast::Alternation(alternation) => each(&alternation.asts).map(Node::union),
            Ast::Concat(concat) => each(&concat.asts).map(Node::concat),
            Ast::Flags(set) => {
                self.set_flags(&set.flags);
                Ok(Node::EMPTY)
            }
            Ast::Literal(literal) if literal.c.is_ascii() && !self.flags.case_insensitive => {
                Ok(Node::Set(SymbolSet::single(literal.c)))
            }
            Ast::Assertion(assertion) => {
                use AssertionKind::{EndLine, EndText, StartLine, StartText};
                if matches!(assertion.kind, StartLine | StartText | EndLine | EndText) {
                    self.anchors.push(range(&assertion.span));
                }
                self.leaf(ast)
            }
            Ast::Literal(_)
            | Ast::Dot(_)
            | Ast::ClassUnicode(_)
            | Ast::ClassPerl(_)
            | Ast::ClassBracketed(_) => self.leaf(ast),
            Ast::Repetition(repetition) => {
                if let (Ast::Repetition(inner), RepetitionKind::OneOrMore) =
                    (&*repetition.ast, &repetition.op.kind)
                {
                    self.out.warn(
                        inner.op.span.start.offset..repetition.op.span.end.offset,
                        "in `rust` this is a nested repeat, not a possessive one",
                        "if it is meant to be possessive, name a dialect such as `pcre` or `java`",
                    );
                }
                Ok(self.read(&repetition.ast)?.repeat(count(&repetition.op)?, Greed::Greedy))
            }
            Ast::Group(group) => {
                let outer = self.flags;
                group.flags().inspect(|flags| self.set_flags(flags));
                let node = self.read(&group.ast)?;
                self.flags = outer;
                let Some(&(side, negated)) = self.lookaround.get(&group.span.start.offset) else {
                    return Ok(node);
                };
                self.out.has_lookaround = true;
                self.out.doubt(Portability::Doubtful("lookaround"));
                Ok(node.look(side, negated))
            }
        }
    }

    fn set_flags(&mut self, flags: &ast::Flags) {
        let CrateFlags { case_insensitive, multi_line, dot_all, crlf, unicode, verbose } =
            &mut self.flags;
        for (flag, value) in [
            (Flag::CaseInsensitive, case_insensitive),
            (Flag::MultiLine, multi_line),
            (Flag::DotMatchesNewLine, dot_all),
            (Flag::CRLF, crlf),
            (Flag::Unicode, unicode),
            (Flag::IgnoreWhitespace, verbose),
        ] {
            *value = flags.flag_state(flag).unwrap_or(*value);
        }
    }

    fn leaf(&mut self, ast: &Ast) -> Result<Node> {
        let key = (&self.text[range(ast.span())], self.flags);
        if !self.leaves.contains_key(&key) {
            let node = self.new_leaf(ast)?;
            self.size += node.skeleton().range_count();
            self.leaves.insert(key, node);
        }
        let node = &self.leaves[&key];
        self.size += node.size();
        if self.size > MAX_SIZE {
            let message = format!("the classes of this regex have more than {MAX_SIZE} ranges");
            return Err(fault(&message, ast.span(), Some("use fewer large classes")));
        }
        Ok(node.clone())
    }

    /// A character, a class or an assertion means what the crate says, under the flags in force.
    fn new_leaf(&mut self, ast: &Ast) -> Result<Node> {
        let (text, flags, unit) = (self.text, self.flags, self.out.unit);
        let mut classes =
            Evaluator { text, ignore_case: flags.case_insensitive, names: &mut self.out.names };
        let set = match ast {
            _ if !flags.unicode => None,
            Ast::ClassBracketed(class) => Some(classes.bracketed(class)?),
            Ast::ClassUnicode(class) => {
                Some(classes.item(&ClassSetItem::Unicode((**class).clone()))?)
            }
            Ast::ClassPerl(class) => Some(classes.item(&ClassSetItem::Perl((**class).clone()))?),
            _ => None,
        };
        if let Some(set) = set {
            return Ok(rust::characters(set, unit));
        }
        let mut translator = TranslatorBuilder::new()
            .utf8(false)
            .unicode(flags.unicode)
            .case_insensitive(flags.case_insensitive)
            .multi_line(flags.multi_line)
            .dot_matches_new_line(flags.dot_all)
            .crlf(flags.crlf)
            .build();
        let hir = translator.translate(text, ast);
        let hir = hir.map_err(|error| fault(&error.kind().to_string(), error.span(), None))?;
        rust::node(&hir, unit).ok_or_else(|| {
            self.needs_bytes = true;
            let help = "write it in an automaton with byte labels";
            fault("this can match bytes that are not UTF-8", ast.span(), Some(help))
        })
    }
}

fn count(op: &ast::RepetitionOp) -> Result<Count> {
    Ok(match op.kind {
        RepetitionKind::ZeroOrOne => Count::OPTIONAL,
        RepetitionKind::ZeroOrMore => Count::STAR,
        RepetitionKind::OneOrMore => Count::PLUS,
        RepetitionKind::Range(RepetitionRange::AtLeast(min)) => Count { min, max: Count::MANY },
        RepetitionKind::Range(
            RepetitionRange::Exactly(Count::MANY) | RepetitionRange::Bounded(_, Count::MANY),
        ) => {
            return Err(fault(
                "this count is too large",
                &op.span,
                Some("write `{n,}` for no bound"),
            ));
        }
        RepetitionKind::Range(RepetitionRange::Exactly(times)) => Count::exactly(times),
        RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => Count { min, max },
    })
}
