//! Every kernel, on every instruction set that this CPU has, against a plain interpreter.

mod agreement;
mod generated;
mod memory;
mod programs;
mod reasons;
mod rejections;
mod sizes;
mod splits;
mod stored;
mod streams;
mod zoo;
