//! Random checked strings, drawn from the matcher's own tables.
//!
//! `automata` reads the tables, `search` finds a word of a given length in them, `sampler` chooses
//! the lengths, and `shrink` makes a failing word simpler. A word is a `Vec<char>`. In a language of
//! bytes, U+0000 to U+00FF stand for the bytes.

mod alphabet;
mod automata;
mod part;
mod sampler;
mod search;
mod shrink;

use alloc::collections::BTreeMap;
use alloc::format;
use alloc::sync::Arc;
use core::any::TypeId;
use core::fmt;
use std::sync::{Mutex, OnceLock, PoisonError};

use arden_matcher::unstable::RuleView;
use proptest::arbitrary::{Arbitrary, any};
use proptest::strategy::{BoxedStrategy, NewTree, Strategy, ValueTree};
use proptest::test_runner::TestRunner;

use self::automata::Automata;
use self::sampler::Sampler;
use self::shrink::Shrinker;
use super::Valid;
use crate::Language;

/// Generates strings directly from the item's automaton, so it needs no regex and discards no
/// values.
///
/// About one value in eight has the minimum length, and one in eight the maximum. Values shrink to
/// shorter and simpler strings, which are all valid. If the language is empty, the test is aborted.
impl<L: Language + 'static> Arbitrary for Valid<L> {
    type Parameters = ();
    type Strategy = BoxedStrategy<Self>;

    fn arbitrary_with((): ()) -> Self::Strategy {
        Strings { name: L::NAME, sampler: sampler::<L>() }
            .prop_map(|text| Self::new(text).expect("the text came from the matcher's own tables"))
            .boxed()
    }
}

/// The sampler of `L`. It is kept, since `prop_flat_map` makes a new strategy for every value.
fn sampler<L: Language + 'static>() -> Option<Arc<Sampler>> {
    type Slot = Arc<OnceLock<Option<Arc<Sampler>>>>;
    static SLOTS: Mutex<BTreeMap<TypeId, Slot>> = Mutex::new(BTreeMap::new());

    let mut slots = SLOTS.lock().unwrap_or_else(PoisonError::into_inner);
    let slot = Arc::clone(slots.entry(TypeId::of::<L>()).or_default());
    // Tests of other languages need not wait for this one.
    drop(slots);
    let view = || RuleView::new(L::__rule_v2(), L::__tables_v1());
    slot.get_or_init(|| Sampler::new(Automata::new(&view())).map(Arc::new)).clone()
}

/// The strings of a language. It has no sampler if none was found.
struct Strings {
    name: &'static str,
    sampler: Option<Arc<Sampler>>,
}

impl Strategy for Strings {
    type Tree = Shrinker;
    type Value = alloc::string::String;

    fn new_tree(&self, runner: &mut TestRunner) -> NewTree<Self> {
        let Some(sampler) = &self.sampler else {
            return Err(format!("found no string in the language `{}`", self.name).into());
        };
        let seed = any::<u64>().new_tree(runner)?.current();
        let word = sampler.draw(&mut fastrand::Rng::with_seed(seed));
        Ok(Shrinker::new(Arc::clone(sampler), word))
    }
}

impl fmt::Debug for Strings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Strings").field(&self.name).finish()
    }
}
