//! Unicode classes in the `regex` crate's syntax, with the set operations done here.
//!
//! The crate's own negation is wrong for a set that has both U+D7FF and U+E000: it takes the
//! surrogates between them for a gap, and so puts both characters in the result.

use regex_syntax::ast::{self, Ast, ClassSet, ClassSetBinaryOpKind, ClassSetItem};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{ClassUnicode, ClassUnicodeRange};

use super::crate_syntax::fault;
use super::rust;
use crate::pattern::Node;
use crate::regex::ClassNames;
use crate::{Result, SymbolSet, Unit};

/// The closure of the set under Unicode's simple case folding.
pub(super) fn fold_simply(set: &SymbolSet) -> SymbolSet {
    let ends = set.ranges().iter().filter_map(|r| char::from_u32(r.0).zip(char::from_u32(r.1)));
    let mut class = ClassUnicode::new(ends.map(|(low, high)| ClassUnicodeRange::new(low, high)));
    class.case_fold_simple();
    SymbolSet::from_ranges(class.iter().map(|range| range.start().into()..=range.end().into()))
}

pub(super) struct Evaluator<'a> {
    pub text: &'a str,
    pub ignore_case: bool,
    /// Learns each name that it meets, such as `\d` or `\p{L}`.
    pub names: &'a mut ClassNames,
}

impl Evaluator<'_> {
    pub(super) fn item(&mut self, item: &ClassSetItem) -> Result<SymbolSet> {
        let (set, negated) = match item {
            ClassSetItem::Empty(_) => (SymbolSet::default(), false),
            ClassSetItem::Literal(literal) => (SymbolSet::single(literal.c), false),
            ClassSetItem::Range(range) => (SymbolSet::range(range.start.c, range.end.c), false),
            ClassSetItem::Union(union) => {
                let sets = union.items.iter().map(|item| self.item(item));
                return Ok(SymbolSet::union_of(&sets.collect::<Result<Vec<_>>>()?));
            }
            ClassSetItem::Bracketed(class) => return self.bracketed(class),
            ClassSetItem::Ascii(class) => {
                let item = ClassSetItem::Ascii(ast::ClassAscii { negated: false, ..class.clone() });
                let kind = ClassSet::Item(item);
                let bracket = ast::ClassBracketed { span: class.span, negated: false, kind };
                (self.translate(&Ast::class_bracketed(bracket))?, class.negated)
            }
            ClassSetItem::Perl(class) => {
                let positive = Ast::class_perl(ast::ClassPerl { negated: false, ..class.clone() });
                // These are closed under case folding already.
                let set = self.named(&positive)?;
                return Ok(if class.negated { Unit::Char.all().difference(&set) } else { set });
            }
            ClassSetItem::Unicode(class) => {
                let mut positive = ast::ClassUnicode { negated: false, ..class.clone() };
                if let ast::ClassUnicodeKind::NamedValue { op, .. } = &mut positive.kind {
                    *op = ast::ClassUnicodeOpKind::Equal;
                }
                (self.named(&Ast::class_unicode(positive))?, class.is_negated())
            }
        };
        let set = if self.ignore_case { fold_simply(&set) } else { set };
        Ok(if negated { Unit::Char.all().difference(&set) } else { set })
    }

    pub(super) fn bracketed(&mut self, class: &ast::ClassBracketed) -> Result<SymbolSet> {
        let set = self.set(&class.kind)?;
        Ok(if class.negated { Unit::Char.all().difference(&set) } else { set })
    }

    fn set(&mut self, set: &ClassSet) -> Result<SymbolSet> {
        let op = match set {
            ClassSet::Item(item) => return self.item(item),
            ClassSet::BinaryOp(op) => op,
        };
        let (left, right) = (self.set(&op.lhs)?, self.set(&op.rhs)?);
        Ok(match op.kind {
            ClassSetBinaryOpKind::Intersection => left.intersection(&right),
            ClassSetBinaryOpKind::Difference => left.difference(&right),
            ClassSetBinaryOpKind::SymmetricDifference => {
                left.difference(&right).union(&right.difference(&left))
            }
        })
    }

    /// The set of a named class that is not negated.
    fn named(&mut self, class: &Ast) -> Result<SymbolSet> {
        let written = &self.text[class.span().start.offset..class.span().end.offset];
        let name = written[..2].to_ascii_lowercase() + &written[2..].replace("!=", "=");
        if let Some(set) = self.names.get(&name) {
            return Ok(set.clone());
        }
        let set = self.translate(class)?;
        if name.bytes().all(|byte| byte.is_ascii_graphic()) {
            self.names.add_with_opposite(&name, &set, &Unit::Char.all());
        }
        Ok(set)
    }

    fn translate(&self, class: &Ast) -> Result<SymbolSet> {
        let hir = TranslatorBuilder::new().build().translate(self.text, class);
        let hir = hir.map_err(|error| fault(&error.kind().to_string(), error.span(), None))?;
        Ok(match rust::node(&hir, Unit::Char) {
            Some(Node::Set(set)) => set,
            _ => unreachable!("a Unicode class is one set"),
        })
    }
}
