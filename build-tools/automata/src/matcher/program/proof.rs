//! The proof that a program accepts exactly the ASCII words of a language.

use super::format::{Bytecode, MANY, MAX_CLASSES, MAX_STEPS, ProgramStep, StepKind};
use crate::matcher::proof::malformed;
use crate::regex::{Count, Tree};
use crate::{Dfa, Error, Limits, Nfa, Regex, Result, Symbol, SymbolSet};

pub(super) fn prove(bytes: &[u8], written: &Dfa, limits: Limits) -> Result<()> {
    let code = Bytecode::read(bytes).filter(is_well_formed).ok_or_else(malformed)?;
    let ascii = SymbolSet::range(0_u8, 127_u8);
    // A program that is marked as ASCII-only is also run on other input, so it must accept the
    // whole language.
    let restricted;
    let expected = if code.is_ascii {
        written
    } else {
        restricted = written.intersection(&Dfa::anything(written.unit(), &ascii), limits)?;
        &restricted
    };
    match expected.difference(&to_nfa(&code, written, limits)?.determinize(limits)?, limits)? {
        Some(difference) => Err(Error::unproven("the matcher's program", difference)),
        None => Ok(()),
    }
}

/// What the runtime assumes. It takes the steps in order and starts again where one leads back,
/// which follows every path only if they are sorted.
fn is_well_formed(code: &Bytecode) -> bool {
    let is_sound = |ProgramStep { from, to, reads }: &ProgramStep| match reads {
        _ if usize::from(*from.max(to)) > MAX_STEPS => false,
        StepKind::Nothing => true,
        &StepKind::Words { class, separator, first } => {
            let [class, separator, first] =
                [class, separator, first].map(|index| code.classes.get(usize::from(index)));
            separator.and(class.zip(first)).is_some_and(|(class, first)| first & !class == 0)
        }
        &StepKind::Run { class, min, max } => {
            usize::from(class) < code.classes.len() && min <= max && min < MANY
        }
        StepKind::Literal(pairs) => {
            !pairs.is_empty()
                && pairs.iter().all(|(value, mask)| value.is_ascii() && !mask.is_ascii())
        }
    };
    code.classes.len() <= MAX_CLASSES
        && code.steps.len() <= MAX_STEPS
        && usize::from(code.accepting) <= MAX_STEPS
        && code.steps.is_sorted_by_key(|step| step.from)
        && code.steps.iter().all(is_sound)
        && (code.shortest, code.longest) == code.lengths()
}

fn to_nfa(code: &Bytecode, written: &Dfa, limits: Limits) -> Result<Nfa> {
    let set = |has: &dyn Fn(u8) -> bool| {
        let members = (0..128).filter(|&byte| has(byte)).map(Symbol::from);
        Tree::Set(SymbolSet::from_ranges(members.map(|symbol| symbol..=symbol)))
    };
    let classes: Vec<_> =
        code.classes.iter().map(|class| set(&|byte| class >> byte & 1 == 1)).collect();
    let mut nfa = Nfa::new(written.unit());
    (0..=MAX_STEPS).for_each(|_| _ = nfa.add_state());
    nfa.set_start(0);
    nfa.set_accepting(code.accepting.into());
    for ProgramStep { from, to, reads } in &code.steps {
        let tree = match reads {
            StepKind::Nothing => Tree::EMPTY,
            &StepKind::Words { class, separator, first } => {
                let [class, separator, first] =
                    [class, separator, first].map(|index| classes[usize::from(index)].clone());
                Tree::union([class, Tree::concat([separator, first])]).repeat(Count::STAR)
            }
            &StepKind::Run { class, min, max } => {
                let max = if max == MANY { Count::MANY } else { max.into() };
                classes[usize::from(class)].clone().repeat(Count { min: min.into(), max })
            }
            StepKind::Literal(pairs) => {
                Tree::concat(pairs.iter().map(|&(value, mask)| set(&|byte| byte & mask == value)))
            }
        };
        nfa.splice((*from).into(), &Regex::new(written.unit(), tree).to_nfa(limits)?, (*to).into());
    }
    Ok(nfa)
}
