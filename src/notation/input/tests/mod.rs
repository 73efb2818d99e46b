mod expansion;
mod forms;
mod functions;
mod labels;
mod limits;
mod manual;
mod pasted;
mod refusals;
mod relations;
mod round_trip;

use std::collections::BTreeMap;

use super::{Cause, Form, InputError, Letter, Univariate, parse};
use crate::algebra::Rat;
use crate::testing::rat;

#[track_caller]
fn letter(name: &str) -> Letter {
    Letter::from_name(name).unwrap()
}

fn values(pairs: &[(&str, &str)]) -> BTreeMap<Letter, Rat> {
    pairs
        .iter()
        .map(|(name, value)| (letter(name), rat(value)))
        .collect()
}

/// In the default unknown.
fn read_with(text: &str, pairs: &[(&str, &str)]) -> Result<Univariate, InputError> {
    let equation = parse(text)?;
    equation.univariate(&equation.unknown(), &values(pairs))
}

fn read(text: &str) -> Result<Univariate, InputError> {
    read_with(text, &[])
}

/// Any equation that can be solved, in the default unknown.
fn form(text: &str) -> Result<Form, InputError> {
    let equation = parse(text)?;
    equation.form(&equation.unknown(), &BTreeMap::new())
}
