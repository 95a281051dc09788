//! Adds up neighbouring repeats of one thing: `xx*` is `x+`, and `x{3}x{2}` is `x{5}`.

use super::Merge;
use crate::expr::{Expr, Kind, Pool, sequence_len};
use crate::regex::{Binding, Count};

pub(super) fn merge<'a>(pool: &mut Pool<'a>, parts: &[Expr<'a>], seam: usize) -> Option<Merge<'a>> {
    let base = parts[seam].repeated().0;
    if parts[seam - 1].repeated().0 != base {
        return None;
    }
    let in_run = |part: &&Expr<'a>| part.repeated().0 == base;
    let start = seam - parts[..seam].iter().rev().take_while(in_run).count();
    let end = seam + parts[seam..].iter().take_while(in_run).count();
    let run = &parts[start..end];
    let count = run.iter().fold(Count::exactly(0), |total, part| total.then(part.repeated().1));
    let with = pool.repeat(base, count);

    // On a tie the usual form wins, `xx?` over `x?x`, so that factoring finds it.
    let (new, old) = (with.len_in(Binding::Sequence), sequence_len(run));
    let is_usual_form =
        new == old && with.parts() != run && !matches!(base.kind(), Kind::Concat(_));
    (new < old || is_usual_form).then_some(Merge { start, end, with })
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("aa*", "a+"),
        ("a*a", "a+"),
        ("a*a*", "a*"),
        ("a?a", "aa?"),
        ("aaaa", "aaaa"),
        ("aaaaa", "a{5}"),
        ("[a-z][a-z]", "[a-z]{2}"),
        ("[a-z]{2}[a-z]?[a-z]{0,3}", "[a-z]{2,6}"),
        ("(ab)*(ab)+", "(ab)+"),
    ]);
}
