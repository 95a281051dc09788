//! Stands in for the vector kernels on the architectures that have none.

use super::scan::Filter;
use super::{Cpu, Level, WithFinder};
use crate::tables::{State, Tables};

#[inline]
pub(super) fn detect() -> Level {
    Level::Portable
}

#[inline]
pub(super) fn short(_: Cpu, _: &Tables, _: State, _: &[u8]) -> Option<State> {
    None
}

#[inline]
pub(super) fn fits(_: Cpu, _: &[u8; 256], _: &[u8; 64], _: &[u8]) -> Option<bool> {
    None
}

pub(super) fn can_shuffle(_: Cpu, _: &Tables) -> bool {
    false
}

pub(super) fn shuffle(
    _: Cpu,
    _: &Tables,
    _: Option<&[u8; 256]>,
    _: State,
    _: &[[u8; 64]],
) -> Option<State> {
    None
}

pub(super) fn skip(_: Cpu, _: &Filter, _: &[u8]) -> Option<usize> {
    None
}

#[inline]
pub(super) fn with_finder<W: WithFinder>(_: Cpu, code: W, _: &[u8]) -> Result<W::Output, W> {
    Err(code)
}
