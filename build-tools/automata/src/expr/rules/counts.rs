//! Multiplies out nested counts, and writes each count in its shortest form: `(x+)?` is `x*`.

use crate::expr::{Expr, Kind, Pool};
use crate::regex::{Binding, Count};

pub(super) fn repeat<'a>(pool: &mut Pool<'a>, body: Expr<'a>, count: Count) -> Expr<'a> {
    let (base, inner) = body.as_power();
    if base != body
        && let Some(product) = product(inner, count)
    {
        return pool.repeat(base, product);
    }
    // `(x+|y)?` is `x*|y`.
    if let (Kind::Union(branches), 0, 1) = (body.kind(), count.min, count.max)
        && let Some(at) =
            branches.iter().position(|b| matches!(b.kind(), Kind::Repeat(_, c) if c.min == 1))
    {
        let mut branches = branches.to_vec();
        let (inner, count) = branches[at].repeated();
        branches[at] = pool.raw_repeat(inner, Count { min: 0, ..count });
        return pool.raw_union(&mut branches);
    }
    shortest_form(pool, body, count)
}

/// The count of `(x{inner}){outer}`, unless it has gaps, as `(xx+)?` has at one.
fn product(inner: Count, outer: Count) -> Option<Count> {
    let (min, max, times) = (u64::from(inner.min), u64::from(inner.max), u64::from(outer.min));
    let gapless = outer.min == outer.max || (times + 1) * min <= times * max + 1;
    let unbounded = inner.is_unbounded() || outer.is_unbounded();
    let max = if unbounded { Count::MANY } else { inner.max.checked_mul(outer.max)? };
    gapless.then_some(Count { min: inner.min.checked_mul(outer.min)?, max })
}

/// `x{2}`, `x{1,2}` and `x{2,}` are shorter as `xx`, `xx?` and `xx+`, if `x` is short.
fn shortest_form<'a>(pool: &mut Pool<'a>, body: Expr<'a>, count: Count) -> Expr<'a> {
    let (copies, tail) = match (count.min, count.max) {
        (0 | 5.., _) | (1, Count::MANY) => return pool.raw_repeat(body, count),
        (min, Count::MANY) => (min - 1, Count::PLUS),
        (min, max) if min == max => (min, Count::exactly(0)),
        (min, max) => (min, Count { min: 0, max: max - min }),
    };
    let atom = body.len_in(Binding::Atom);
    let tail_len = if tail.max == 0 { 0 } else { atom + tail.length() };
    if copies as usize * body.len_in(Binding::Sequence) + tail_len > atom + count.length() {
        return pool.raw_repeat(body, count);
    }
    let mut parts = body.parts().repeat(copies as usize);
    if tail.max != 0 {
        parts.push(pool.raw_repeat(body, tail));
    }
    pool.raw_concat(&parts)
}

#[test]
fn examples() {
    crate::support::testing::simplifies(&[
        ("(a+)?", "a*"),
        ("(a?)+", "a*"),
        ("(a{2}){3}", "a{6}"),
        ("(a{2,3}){2,9}", "a{4,27}"),
        ("(a(a(aa?)?)?)?", "a{0,4}"),
        ("(ab(ab(ab)?)?)?", "(ab){0,3}"),
        ("(a+|bc)?", "a*|bc"),
        ("a{2}", "aa"),
        ("a{1,2}", "aa?"),
        ("a{3,}", "aaa+"),
        ("(aa+)?", "(aa+)?"),
        ("(a{5}){1,3}", "(a{5}){1,3}"),
    ]);
}
