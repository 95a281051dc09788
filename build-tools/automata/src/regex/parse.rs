//! Reading the `regex` crate's syntax.
//!
//! The structure comes from the syntax tree, not from the crate's simplified form: it has the
//! positions for errors, and it is what a backtracking engine would run.

use regex_syntax::ast::{self, AssertionKind, Ast, Flag, RepetitionKind, RepetitionRange};
use regex_syntax::hir::Hir;
use regex_syntax::hir::translate::TranslatorBuilder;
use rustc_hash::FxHashMap;

use super::{ClassNames, Count, Regex, Tree, hir};
use crate::{Error, Result, SymbolSet, Unit};

/// The longest text, in bytes. Its syntax tree takes some hundreds of times as much.
const MAX_LEN: usize = 1 << 20;

/// The most nodes, and ranges of distinct classes, that a regex's leaves may come to.
const MAX_SIZE: usize = 1 << 21;

pub(super) fn regex(text: &str) -> Result<Regex> {
    let ast = syntax(text)?;
    let mut reader = Reader::new(text, Unit::Char);
    let mut tree = reader.read(&ast, Ends::BOTH);
    if reader.needs_bytes {
        reader = Reader::new(text, Unit::Byte);
        tree = reader.read(&ast, Ends::BOTH);
    }
    let (mut source, mut from) = (String::new(), 0);
    for anchor in &reader.anchors {
        source += &text[from..anchor.start.offset];
        from = anchor.end.offset;
    }
    source += &text[from..];
    let source = source.bytes().all(|byte| matches!(byte, b' '..=b'~')).then_some(source);
    Ok(Regex { names: reader.names, source, ..Regex::new(reader.unit, tree?) })
}

pub(super) fn class(text: &str, unit: Unit) -> Result<Regex> {
    let ast = syntax(text)?;
    let mut reader = Reader::new(text, unit);
    reader.flags.unicode = unit == Unit::Char;
    let mut tree = reader.read(&ast, Ends::NEITHER)?;
    if let Tree::Union(branches) = &tree
        && let Some(sets) = branches.iter().map(as_set).collect::<Option<Vec<_>>>()
    {
        tree = Tree::Set(SymbolSet::union_of(sets));
    }
    if as_set(&tree).is_none() {
        let help = r"a class stands for one symbol, as `[a-z]` and `\p{L}` do";
        return Err(fault("this is not a single class", ast.span(), Some(help)));
    }
    Ok(Regex { names: reader.names, ..Regex::new(unit, tree) })
}

fn as_set(tree: &Tree) -> Option<&SymbolSet> {
    if let Tree::Set(set) = tree { Some(set) } else { None }
}

fn syntax(text: &str) -> Result<Ast> {
    if text.len() > MAX_LEN {
        let message = format!("this regex is longer than the limit of {} MiB", MAX_LEN >> 20);
        return Err(Error::unsupported(message, "split it, and join the parts with `|` or `+`"));
    }
    ast::parse::Parser::new().parse(text).map_err(|error| {
        let help = match error.kind() {
            ast::ErrorKind::UnsupportedLookAround => {
                let message = "lookaround is not supported";
                return fault(message, error.span(), Some(&lookaround_help(text, error.span())));
            }
            ast::ErrorKind::UnsupportedBackreference => {
                Some("no automaton can compare two parts of a word: list the cases with `|`")
            }
            ast::ErrorKind::NestLimitExceeded(limit) => {
                let message = format!("this regex is nested more than {limit} levels deep");
                return fault(&message, error.span(), Some("name inner parts with `let`"));
            }
            _ => None,
        };
        fault(&error.kind().to_string(), error.span(), help)
    })
}

fn fault(message: &str, span: &ast::Span, help: Option<&str>) -> Error {
    let span = span.start.offset..span.end.offset;
    Error::Syntax { message: message.to_owned(), span, help: help.map(str::to_owned) }
}

/// Shows how to say a lookaround with `&` and `!`, in the author's own terms where it leads.
fn lookaround_help(text: &str, span: &ast::Span) -> String {
    if text[span.start.offset..].starts_with("(?<") {
        return "for `A(?<!B)` write `A & !ends_with(B)`, and for `A(?<=B)`, `A & ends_with(B)`"
            .into();
    }
    let (mut rest, mut terms) = (text.strip_prefix('^').unwrap_or(text), String::new());
    while let Some(not) =
        [("(?=", ""), ("(?!", "!")].iter().find(|(open, _)| rest.starts_with(open))
    {
        // The lookahead ends at the first `)` that leaves a well-formed regex inside.
        let closes = rest.match_indices(')').map(|(at, _)| at).take(100);
        let Some((close, inner)) = { closes }.find_map(|at| Some((at, syntax(&rest[3..at]).ok()?)))
        else {
            break;
        };
        let literal = literal(&rest[3..close]);
        let whole =
            matches!(&inner, Ast::Concat(c) if matches!(c.asts.last(), Some(Ast::Assertion(_))));
        let term = if whole { literal } else { format!("starts_with({literal})") };
        terms += &format!(" & {}{term}", not.1);
        rest = &rest[close + 1..];
    }
    if terms.is_empty() || !matches!(syntax(rest), Ok(Ast::Concat(_) | Ast::Repetition(_))) {
        return "for `(?=B)A` write `A & starts_with(B)`, and for `(?!B)A`, `A & !starts_with(B)`"
            .into();
    }
    format!("say it with `&` and `!`: `{}{terms}`", literal(rest))
}

fn literal(pattern: &str) -> String {
    if pattern.contains('\\') && !pattern.contains('"') {
        format!("regex(r\"{pattern}\")")
    } else {
        format!("regex({pattern:?})")
    }
}

/// Whether nothing can be read before, and after, some part of a regex.
#[derive(Clone, Copy)]
struct Ends {
    start: bool,
    end: bool,
}

impl Ends {
    const BOTH: Self = Self { start: true, end: true };
    const NEITHER: Self = Self { start: false, end: false };
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Flags {
    case_insensitive: bool,
    dot_all: bool,
    crlf: bool,
    unicode: bool,
    verbose: bool,
}

struct Reader<'a> {
    text: &'a str,
    unit: Unit,
    flags: Flags,
    names: ClassNames,
    anchors: Vec<ast::Span>,
    needs_bytes: bool,
    /// Each leaf is translated once: `(?i)\p{L}` takes milliseconds, and kilobytes.
    leaves: FxHashMap<(&'a str, Flags), Tree>,
    size: usize,
}

impl<'a> Reader<'a> {
    fn new(text: &'a str, unit: Unit) -> Self {
        let flags = Flags { unicode: true, ..Flags::default() };
        let (names, anchors, leaves) = Default::default();
        Self { text, unit, flags, names, anchors, needs_bytes: false, leaves, size: 0 }
    }

    fn read(&mut self, ast: &Ast, ends: Ends) -> Result<Tree> {
        match ast {
            Ast::Empty(_) => Ok(Tree::EMPTY),
            Ast::Flags(set) => {
                self.set_flags(&set.flags);
                Ok(Tree::EMPTY)
            }
            Ast::Assertion(assertion) => self.anchor(assertion, ends).map(|()| Tree::EMPTY),
            Ast::Literal(literal) if literal.c.is_ascii() && !self.flags.case_insensitive => {
                Ok(Tree::Set(SymbolSet::single(literal.c)))
            }
            Ast::Literal(_)
            | Ast::Dot(_)
            | Ast::ClassUnicode(_)
            | Ast::ClassPerl(_)
            | Ast::ClassBracketed(_) => self.leaf(ast),
            Ast::Repetition(repetition) => {
                let count = count(&repetition.op)?;
                let ends = if count.max <= 1 { ends } else { Ends::NEITHER };
                Ok(self.read(&repetition.ast, ends)?.repeat(count))
            }
            Ast::Group(group) => {
                let outer = self.flags;
                group.flags().inspect(|flags| self.set_flags(flags));
                let tree = self.read(&group.ast, ends);
                self.flags = outer;
                tree
            }
            Ast::Alternation(alternation) => {
                let branches = alternation.asts.iter().map(|branch| self.read(branch, ends));
                Ok(Tree::union(branches.collect::<Result<Vec<_>>>()?))
            }
            Ast::Concat(concat) => {
                let reads = |ast: &Ast| !matches!(ast, Ast::Flags(_) | Ast::Assertion(_));
                let first = concat.asts.iter().position(reads).unwrap_or(usize::MAX);
                let last = concat.asts.iter().rposition(reads).unwrap_or(0);
                let parts = concat.asts.iter().enumerate().map(|(at, part)| {
                    self.read(
                        part,
                        Ends { start: ends.start && at <= first, end: ends.end && at >= last },
                    )
                });
                Ok(Tree::concat(parts.collect::<Result<Vec<_>>>()?))
            }
        }
    }

    fn set_flags(&mut self, flags: &ast::Flags) {
        let Flags { case_insensitive, dot_all, crlf, unicode, verbose } = &mut self.flags;
        for (flag, value) in [
            (Flag::CaseInsensitive, case_insensitive),
            (Flag::DotMatchesNewLine, dot_all),
            (Flag::CRLF, crlf),
            (Flag::Unicode, unicode),
            (Flag::IgnoreWhitespace, verbose),
        ] {
            *value = flags.flag_state(flag).unwrap_or(*value);
        }
    }

    fn anchor(&mut self, assertion: &ast::Assertion, ends: Ends) -> Result<()> {
        let (message, help) = match assertion.kind {
            AssertionKind::StartLine | AssertionKind::StartText if !ends.start => (
                "`^` may only stand at the start",
                r"the regex matches whole strings; for the character itself, write `\^`",
            ),
            AssertionKind::EndLine | AssertionKind::EndText if !ends.end => (
                "`$` may only stand at the end",
                r"the regex matches whole strings; for the character itself, write `\$`",
            ),
            AssertionKind::StartLine
            | AssertionKind::StartText
            | AssertionKind::EndLine
            | AssertionKind::EndText => {
                self.anchors.push(assertion.span);
                return Ok(());
            }
            _ => (
                "word boundaries are not supported",
                r"spell out what may stand there, as in `(.*\W)?word(\W.*)?`",
            ),
        };
        Err(fault(message, &assertion.span, Some(help)))
    }

    fn leaf(&mut self, ast: &Ast) -> Result<Tree> {
        let key = (&self.text[ast.span().start.offset..ast.span().end.offset], self.flags);
        if !self.leaves.contains_key(&key) {
            let tree = self.new_leaf(ast)?;
            self.size += tree.range_count();
            self.leaves.insert(key, tree);
        }
        let tree = &self.leaves[&key];
        self.size += tree.measure().0;
        if self.size > MAX_SIZE {
            let message = format!("the classes of this regex have more than {MAX_SIZE} ranges");
            return Err(fault(&message, ast.span(), Some("use fewer large classes")));
        }
        Ok(tree.clone())
    }

    /// A character or class means what the `regex` crate says it does, under the flags in force.
    fn new_leaf(&mut self, ast: &Ast) -> Result<Tree> {
        let hir = self.translate(ast, self.flags)?;
        match ast {
            Ast::ClassBracketed(class) => self.learn_names(&class.kind),
            _ => self.learn_name(ast),
        }
        hir::tree(&hir, self.unit).ok_or_else(|| {
            self.needs_bytes = true;
            let help = "write it in an automaton with byte labels";
            fault("this can match bytes that are not UTF-8", ast.span(), Some(help))
        })
    }

    fn translate(&self, ast: &Ast, flags: Flags) -> Result<Hir> {
        let mut translator = TranslatorBuilder::new()
            .utf8(false)
            .unicode(flags.unicode)
            .case_insensitive(flags.case_insensitive)
            .dot_matches_new_line(flags.dot_all)
            .crlf(flags.crlf)
            .build();
        let hir = translator.translate(self.text, ast);
        hir.map_err(|error| fault(&error.kind().to_string(), error.span(), None))
    }

    fn learn_names(&mut self, class: &ast::ClassSet) {
        use ast::ClassSetItem as Item;
        let items = match class {
            ast::ClassSet::BinaryOp(op) => {
                return [&op.lhs, &op.rhs].into_iter().for_each(|side| self.learn_names(side));
            }
            ast::ClassSet::Item(Item::Union(union)) => &union.items[..],
            ast::ClassSet::Item(item) => std::slice::from_ref(item),
        };
        for item in items {
            match item {
                Item::Unicode(class) => self.learn_name(&Ast::class_unicode(class.clone())),
                Item::Perl(class) => self.learn_name(&Ast::class_perl(class.clone())),
                Item::Bracketed(class) => self.learn_names(&class.kind),
                _ => {}
            }
        }
    }

    /// Learns a name such as `\d` or `\p{L}`, and its opposite.
    fn learn_name(&mut self, ast: &Ast) {
        let name = &self.text[ast.span().start.offset..ast.span().end.offset];
        if matches!(ast, Ast::ClassUnicode(_) | Ast::ClassPerl(_))
            && name.bytes().all(|byte| byte.is_ascii_graphic())
            && let Ok(hir) = self.translate(ast, Flags { unicode: true, ..Flags::default() })
            && let Some(Tree::Set(set)) = hir::tree(&hir, Unit::Char)
        {
            let other_case = char::from(name.as_bytes()[1] ^ 0x20);
            self.names.add(name, set.clone());
            self.names
                .add(&format!("\\{other_case}{}", &name[2..]), Unit::Char.all().difference(&set));
        }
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
