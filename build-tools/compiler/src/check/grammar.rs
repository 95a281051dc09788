//! The checks of a `grammar`.

use arden_automata::{Grammar, Label as Terminal, Linearity, SymbolSet};

use super::budget::check_word_states;
use super::labels::LabelResolver;
use super::{CheckedBody, Context};
use crate::diagnostic::Diagnostic;
use crate::name_map::NameMap;
use crate::syntax::{GrammarSymbol, Head, Label, Name, Production};

pub(super) fn check(
    cx: &mut Context<'_>,
    head: &Head,
    productions: &[Production],
) -> Option<CheckedBody> {
    if productions.is_empty() {
        let error = head.error("has no rule");
        cx.diagnostics.push(
            error.help("the first rule defines the start symbol, as in `S -> 'a' S | \"\";`"),
        );
        return None;
    }
    let errors = cx.diagnostics.errors;
    let terminals =
        productions.iter().flat_map(|rule| &rule.symbols).flat_map(|symbol| match symbol {
            GrammarSymbol::Terminal(labels) => &labels[..],
            GrammarSymbol::Nonterminal(_) => &[],
        });
    let symbols = terminals.clone().map(Label::inner_states).sum();
    cx.diagnostics.ok_or_push(check_word_states(symbols, cx.limits, head.name.span))?;
    let mut labels = LabelResolver::new(None, terminals, cx.diagnostics);
    let (mut ids, mut heads) = (NameMap::default(), Vec::new());
    for Production { head, .. } in productions {
        if *ids.entry(&head.text, heads.len()) == heads.len() {
            heads.push(head);
        }
    }

    let (mut rules, mut settled) = (Vec::new(), None);
    for production in productions {
        let (mut terminals, mut nonterminals) = (Vec::new(), Vec::new());
        for symbol in &production.symbols {
            match symbol {
                _ if cx.diagnostics.is_full() => return None,
                GrammarSymbol::Terminal(choice) => {
                    terminals.extend(
                        cx.diagnostics
                            .ok_or_push(terminal(&mut labels, choice))
                            .unwrap_or_default(),
                    );
                }
                GrammarSymbol::Nonterminal(name) => {
                    nonterminals.push((
                        terminals.len(),
                        cx.diagnostics.ok_or_push(nonterminal(&ids, name)),
                    ));
                }
            }
        }
        let places: Vec<_> = nonterminals.iter().map(|&(place, _)| place).collect();
        cx.diagnostics.ok_or_push(check_linear(production, &places, terminals.len(), &mut settled));
        rules.push((
            *ids.get(&production.head.text).expect("each head was numbered"),
            terminals,
            nonterminals.first().and_then(|&(_, id)| id),
        ));
    }
    if cx.diagnostics.errors > errors {
        return None;
    }

    let linearity = settled.map_or(Linearity::Right, |(linearity, _)| linearity);
    let mut grammar =
        Grammar::new(labels.unit, linearity, heads.iter().map(|name| name.text.clone()).collect());
    rules.into_iter().for_each(|(head, terminals, next)| grammar.add_rule(head, terminals, next));
    warn_of_unused(cx, &grammar, &heads);
    let written = cx.attempt(head.name.span, grammar.item_sets(cx.limits))?.dfa;
    if written.is_empty() {
        cx.warn(
            head.error("accepts nothing")
                .help("every derivation needs a rule without a nonterminal to end it"),
        );
    }
    let lang = cx.attempt(head.name.span, labels.lang(&written))?;
    let automaton = grammar.to_automaton();
    Some(CheckedBody {
        grammar: Some(grammar),
        ..CheckedBody::new(automaton, written, lang.into())
    })
}

fn terminal(labels: &mut LabelResolver, choice: &[Label]) -> Result<Vec<SymbolSet>, Diagnostic> {
    if let [only] = choice
        && let Terminal::Word(word) = labels.resolve(only)?
    {
        return Ok(word.into_iter().map(SymbolSet::single).collect());
    }
    let sets = choice.iter().map(|label| labels.symbols(label)).collect::<Result<Vec<_>, _>>()?;
    let union = labels.union(sets)[0].clone();
    choice.iter().try_for_each(|label| labels.check_size(&label.site))?;
    Ok(vec![union])
}

fn nonterminal(ids: &NameMap<usize>, name: &Name) -> Result<usize, Diagnostic> {
    ids.get(name.text.as_str()).copied().ok_or_else(|| {
        Diagnostic::error(name.span, format!("unknown nonterminal `{}`", name.text))
            .help("give it a rule, or put a terminal in quotes")
            .suggest(&name.text, ids.names())
    })
}

/// Checks that a rule is linear. `places` has the number of terminals before each nonterminal. The
/// first rule that is only left-linear or only right-linear decides the direction for all rules.
fn check_linear<'a>(
    rule: &'a Production,
    places: &[usize],
    terminals: usize,
    settled: &mut Option<(Linearity, &'a Production)>,
) -> Result<(), Diagnostic> {
    let help = "a rule may have at most one nonterminal, which must come last in every rule or \
        first in every rule";
    let fault = |message: &str| Diagnostic::error(&rule.site, message).help(help);
    let linearity = match *places {
        [] => return Ok(()),
        [_] if terminals == 0 => return Ok(()),
        [0] => Linearity::Left,
        [place] if place == terminals => Linearity::Right,
        [_] => {
            return Err(fault(
                "this rule is neither right-linear nor left-linear: its nonterminal is in the \
                 middle",
            ));
        }
        _ => return Err(fault("this rule is not linear: it has more than one nonterminal")),
    };
    let (first, witness) = *settled.get_or_insert((linearity, rule));
    if first == linearity {
        return Ok(());
    }
    let (this, that) =
        if linearity == Linearity::Left { ("left", "right") } else { ("right", "left") };
    Err(fault(&format!("this rule is {this}-linear, but the grammar is {that}-linear"))
        .note(&witness.site, format!("this rule is {that}-linear")))
}

fn warn_of_unused(cx: &mut Context<'_>, grammar: &Grammar, heads: &[&Name]) {
    let mut uses = vec![Vec::new(); heads.len()];
    grammar.rules().iter().for_each(|rule| uses[rule.head].extend(rule.nonterminal));
    let (mut used, mut stack) = (vec![false; heads.len()], vec![0]);
    while let Some(id) = stack.pop() {
        used[id] = true;
        stack.append(&mut uses[id]);
    }
    for (name, _) in heads.iter().zip(used).filter(|(_, used)| !used) {
        let message =
            format!("nonterminal `{}` cannot be reached from `{}`", name.text, heads[0].text);
        cx.warn(
            Diagnostic::error(name.span, message).help("the first rule defines the start symbol"),
        );
    }
}
