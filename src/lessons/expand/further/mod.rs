//! The letters besides the unknown and the main one: the choice whether to keep them, and the series
//! in which they are kept.

mod kept;
mod report;
#[cfg(test)]
mod tests;
mod writing;

use std::rc::Rc;

pub use kept::Kept;
pub use report::KeptReport;

use super::shared::{Terms, Writer};
use crate::lessons::memory::remembered;
use crate::lessons::{Control, Request, Step};
use crate::methods::heger::letters::{
    General, Limit, MAX_DEGREE, MAX_FIELD_DEGREE, MAX_LETTER_DEGREE, MAX_LETTERS, MAX_TERMS,
};
use crate::notation::{Letter, Tex, math, prose};

/// Coefficients with letters grow quickly, so fewer are shown than of numbers.
const DEFAULT_TERMS: usize = 3;
/// What is tried when the terms asked for take too much work.
const FEWEST_TERMS: usize = 2;

#[derive(Default)]
pub struct Further {
    pub kept: Option<Kept>,
    /// Says why letters that were to be kept have taken their values.
    pub notice: Option<Tex>,
    controls: Vec<Control>,
}

impl Further {
    pub fn new(request: &Request, main: &Letter, writer: &Writer) -> Further {
        crate::subject::Subject::Series.require();
        let Request {
            equation, unknown, ..
        } = request;
        let others: Vec<&Letter> = equation
            .letters()
            .iter()
            .filter(|&letter| letter != unknown)
            .collect();
        if others.len() < 2 {
            return Further::default();
        }
        let keeps = request.keeps_letters();
        let can_lead =
            |letter: &&Letter| *letter == main || Terms::in_letter(request, letter).is_ok();
        let leaders: Vec<&Letter> = others.iter().copied().filter(can_lead).collect();
        let mut controls = Vec::new();
        if let (2.., Some(chosen)) = (
            leaders.len(),
            leaders.iter().position(|&letter| letter == main),
        ) {
            let options = leaders
                .iter()
                .map(|letter| (letter.name(), math!("{}", letter.tex())));
            controls.push(Control::choice("main", "Powers of", options, chosen));
        }
        let options = [("keep", "Kept"), ("values", "Numbers")];
        controls.push(Control::choice(
            "letters",
            "Other letters",
            options,
            usize::from(!keeps),
        ));
        let (kept, notice) = match keeps.then(|| keep(request, main, writer)) {
            None => (None, None),
            Some(Ok(kept)) => (Some(kept), None),
            Some(Err(limit)) => {
                let given = request
                    .values_in_words(Some(main))
                    .expect("there is a further letter");
                (
                    None,
                    Some(prose!(
                        "{} So the work is done with {given}.",
                        explanation(limit)
                    )),
                )
            }
        };
        Further {
            kept,
            notice,
            controls,
        }
    }

    /// Adds to the step `index` of a lesson whose first `lettered` steps keep the letters.
    pub fn complete(&self, mut step: Step, index: usize, lettered: usize) -> Step {
        if index == 0 {
            step.controls.extend(self.controls.iter().cloned());
            if let Some(notice) = &self.notice {
                step.caption = prose!("{notice} {}", step.caption);
            }
        }
        if let Some(kept) = self.kept.as_ref().filter(|_| index == lettered) {
            step.caption = prose!("From here on {}. {}", kept.values_in_words(), step.caption);
        }
        step
    }
}

fn keep(request: &Request, main: &Letter, writer: &Writer) -> Result<Kept, Limit> {
    let Request {
        equation,
        unknown,
        values,
        ..
    } = request;
    // A letter in an exponent or under a radical sign cannot be kept, but the others still can.
    let pair = [unknown.clone(), main.clone()];
    let can_be_kept = |letter: &&Letter| {
        !pair.contains(letter)
            && equation
                .in_letters(&[&pair[..], &[(*letter).clone()]].concat(), values)
                .is_ok()
    };
    let further: Vec<Letter> = equation
        .letters()
        .iter()
        .filter(can_be_kept)
        .cloned()
        .collect();
    match further.len() {
        0 if equation.bivariate(unknown, main, values).is_err() => return Err(Limit::Constants),
        0 => return Err(Limit::Form),
        1..=MAX_LETTERS => {}
        _ => return Err(Limit::Letters),
    }
    let f = equation.in_letters(&[&pair[..], &further[..]].concat(), values);
    let asked = request
        .count("terms", 1..=crate::methods::heger::MAX_TERMS)
        .unwrap_or(DEFAULT_TERMS);
    let f = f.map_err(|_| Limit::Work)?;
    let is_cleared = !f.divisors.is_empty();
    let key = (f, writer.centre.clone(), asked.min(MAX_TERMS));
    let general = remembered(key, &|(f, centre, terms)| {
        let attempt =
            |terms: usize| General::new(&f.numerator, &f.divisors, centre, terms).map(Rc::new);
        match attempt(*terms) {
            Err(Limit::Work) if *terms > FEWEST_TERMS => attempt(FEWEST_TERMS),
            outcome => outcome,
        }
    })?;
    Ok(Kept::new(
        request, main, &further, writer, general, asked, is_cleared,
    ))
}

fn explanation(limit: Limit) -> String {
    match limit {
        Limit::Form => "Letters are kept only where they, the unknown and the main letter have whole powers with fixed exponents.".to_owned(),
        Limit::Degree => format!("Letters are kept up to degree {MAX_DEGREE} in the unknown and {MAX_LETTER_DEGREE} in each letter."),
        Limit::Letters => format!("At most {MAX_LETTERS} further letters are kept."),
        Limit::Centre => "Letters are kept only about a rational centre or infinity.".to_owned(),
        Limit::Divisor => "Letters are not kept where the equation divides by a sum that holds the unknown.".to_owned(),
        Limit::Constants => "Letters are kept only where the other coefficients are rational.".to_owned(),
        Limit::FieldDegree => format!("With letters kept, one series would stand for more than {MAX_FIELD_DEGREE} choices of auxiliary roots, which is the limit."),
        Limit::Splitting => "With letters kept, these roots part only if an auxiliary equation is factored in terms of the root of another, which is not done.".to_owned(),
        Limit::Tangled => "Letters are not kept where the first terms need an equation of degree 3 or more that has more than four terms and more than two letters.".to_owned(),
        Limit::Work => "Keeping the letters of this equation would take too long.".to_owned(),
    }
}
