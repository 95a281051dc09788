//! The words, classes, regexes and names that an expression is made of.

use arden_automata::{Dialect, Lang, Limits, Pattern, Regex, Unit};

use super::Context;
use super::budget::{Budget, check_word_states};
use super::labels::{point_into, regex_error};
use super::scope::{Named, Resolved};
use crate::definition::{Progress, Rule};
use crate::diagnostic::{Diagnostic, Site};
use crate::syntax::{Expr, ExprKind, Function, Label, LabelKind, Text};

pub(super) enum Leaf<'a> {
    Lang(Lang),
    Named(&'a Rule),
    /// A regex with anchors or lookaround, together with any `contains`, `starts_with` or
    /// `ends_with` directly around it. The symbols that such a function skips depend on the unit of
    /// the whole expression.
    Pattern(Box<Pattern>),
}

impl Leaf<'_> {
    pub(super) fn unit(&self) -> Unit {
        match self {
            Self::Lang(lang) => lang.unit(),
            Self::Named(rule) => rule.unit,
            Self::Pattern(pattern) => pattern.unit(),
        }
    }

    /// Its language, if that is made already.
    fn lang(&self) -> Option<&Lang> {
        match self {
            Self::Lang(lang) => Some(lang),
            Self::Named(rule) => rule.whole.as_ref().ok(),
            Self::Pattern(_) => None,
        }
    }
}

/// The leaves from left to right, and what they cost, or `None` once their errors are reported.
pub(super) fn read<'a>(cx: &mut Context<'a>, exprs: &[&Expr]) -> Option<(Vec<Leaf<'a>>, Budget)> {
    let mut reader = Reader { cx, leaves: Vec::new(), budget: Budget::default() };
    exprs.iter().try_for_each(|expr| reader.expr(expr, None))?;
    Some((reader.leaves.into_iter().collect::<Option<_>>()?, reader.budget))
}

struct Reader<'c, 'a> {
    cx: &'c mut Context<'a>,
    /// `None` for one that has an error.
    leaves: Vec<Option<Leaf<'a>>>,
    budget: Budget,
}

impl<'a> Reader<'_, 'a> {
    /// Goes on after a leaf with an error, but not once the budget is spent. `within` is the
    /// innermost function that `expr` is a part of.
    fn expr(&mut self, expr: &Expr, within: Option<Function>) -> Option<()> {
        let scope = self.cx.scope;
        let leaf = match &expr.kind {
            _ if self.cx.diagnostics.is_full() => return None,
            ExprKind::Length(_) => return Some(()),
            ExprKind::Integers(min, max) => Ok(Some(Leaf::Lang(Lang::integers(*min, *max)))),
            ExprKind::Label(label) => {
                literal(label, self.cx.limits).map(|lang| Some(Leaf::Lang(lang)))
            }
            ExprKind::Regex(text, dialect) => self.piece(text, *dialect, &expr.site, within),
            ExprKind::Name(name) => {
                scope.lookup(name).map(|found| self.name(found, &expr.site, within))
            }
            ExprKind::Event(item, event) => {
                scope.event(item, event).map(|found| self.name(found, &expr.site, within))
            }
            ExprKind::Call(function, inner) => match &inner.kind {
                ExprKind::Regex(text, dialect) => self.search(text, *dialect, *function),
                _ => return self.expr(inner, Some(*function)),
            },
            ExprKind::Not(_, inner) | ExprKind::Suffixed(inner, _) => {
                return self.expr(inner, within);
            }
            ExprKind::Chain(first, rest) => {
                self.expr(first, within)?;
                return rest.iter().try_for_each(|(_, next)| self.expr(next, within));
            }
        };
        let leaf = self.cx.diagnostics.ok_or_push(leaf).flatten();
        if let Some(lang) = leaf.as_ref().and_then(Leaf::lang) {
            self.cx.diagnostics.ok_or_push(self.budget.spend(lang, self.cx.limits, &expr.site))?;
        }
        self.leaves.push(leaf);
        Some(())
    }

    fn pattern(&mut self, text: &Text, dialect: Dialect) -> Result<Pattern, Diagnostic> {
        let pattern = Pattern::parse(&text.value(), dialect).map_err(|e| regex_error(text, &e))?;
        for warning in pattern.warnings() {
            let diagnostic = Diagnostic::error(text.span, &warning.message).help(&warning.help);
            self.cx.warn(point_into(diagnostic, text, &warning.span));
        }
        Ok(pattern)
    }

    fn whole(&self, pattern: Pattern, text: &Text) -> Result<Option<Leaf<'a>>, Diagnostic> {
        let lang =
            pattern.whole().lang(self.cx.limits).map_err(|error| regex_error(text, &error))?;
        Ok(Some(Leaf::Lang(lang)))
    }

    /// A regex that sees only the piece of the input that it matches.
    fn piece(
        &mut self,
        text: &Text,
        dialect: Dialect,
        site: &Site,
        within: Option<Function>,
    ) -> Result<Option<Leaf<'a>>, Diagnostic> {
        let pattern = self.pattern(text, dialect)?;
        if !pattern.looks_around() {
            return self.whole(pattern, text);
        }
        self.note_anchors(site, site, within);
        Ok(Some(Leaf::Pattern(Box::new(pattern.whole()))))
    }

    /// A regex that stands directly in `function`.
    fn search(
        &mut self,
        text: &Text,
        dialect: Dialect,
        function: Function,
    ) -> Result<Option<Leaf<'a>>, Diagnostic> {
        let pattern = self.pattern(text, dialect)?;
        if !pattern.looks_around() {
            return self.whole(pattern, text);
        }
        let anchored =
            pattern.anchored(function == Function::StartsWith, function == Function::EndsWith);
        Ok(Some(Leaf::Pattern(Box::new(anchored))))
    }

    fn name(
        &mut self,
        found: Resolved<'a>,
        site: &Site,
        within: Option<Function>,
    ) -> Option<Leaf<'a>> {
        let (leaf, events) = match found {
            Resolved::Broken => return None,
            Resolved::Event(lang, events) => (Leaf::Lang(*lang), events),
            Resolved::Item(Named { rule, anchored_regex, events }) => {
                anchored_regex.iter().for_each(|regex| self.note_anchors(site, regex, within));
                rule.messages.iter().flatten().for_each(|message| message.advance(Progress::Named));
                (Leaf::Named(rule), events)
            }
        };
        self.cx.events.extend(events);
        Some(leaf)
    }

    /// Warns if the anchors of `regex`, which is used at `site`, seem to refer to the ends of the
    /// input but only refer to the ends of the matched piece.
    fn note_anchors(&mut self, site: &Site, regex: &Site, within: Option<Function>) {
        let Some(function) = within.map(Function::name) else {
            self.cx.anchored_regex.get_or_insert_with(|| regex.clone());
            return;
        };
        let message = format!(
            "this regex's anchors and lookaround see only the piece that it matches, \
             and not the input that `{function}` searches"
        );
        let mut warning = Diagnostic::error(site, message)
            .help(format!("to search as an engine does, write `{function}(regex(…))` directly"));
        if !std::ptr::eq(site, regex) {
            warning = warning.note(regex, "the regex is here");
        }
        self.cx.warn(warning);
    }
}

fn literal(label: &Label, limits: Limits) -> Result<Lang, Diagnostic> {
    match &label.kind {
        LabelKind::Symbols(unit, set) => Ok(Lang::symbols(*unit, set.clone())),
        LabelKind::Word(text) => {
            check_word_states(text.word.symbols().len(), limits, &label.site)?;
            Ok(Lang::from(&text.word))
        }
        LabelKind::Class(text) => Regex::parse_class(&text.value(), Unit::Char)
            .map(Lang::from)
            .map_err(|error| regex_error(text, &error)),
        LabelKind::Event(_) | LabelKind::Rest => {
            Err(Diagnostic::error(&label.site, "`_` is not a language")
                .help(r#"for any one character, write `regex("(?s).")`"#))
        }
    }
}
