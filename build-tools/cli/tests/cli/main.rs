//! The `arden` command, run as a user runs it.

mod check;
mod constraints;
mod convert;
mod equiv;
mod examples;
mod explain;
mod frozen_script;
mod generate;
mod harness;
mod importing;
mod input;
mod manual;
mod matching;
mod other_formats;
mod regex;
mod round_trip;
mod studio;
mod transcripts;
mod translate;
