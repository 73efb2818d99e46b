//! `subtangent series`: every root as a series.

use super::arguments::{self, Arguments};
use super::{Failure, json};
use crate::algebra::{Bivariate, Rat, Term};
use crate::lessons::expand::shared::{self, DEFAULT_TERMS, Writer, centre};
use crate::lessons::{Refusal, Request};
use crate::methods::heger::{Centre, Equation, Expansion, MAX_TERMS, Report, Side};
use crate::notation::{Letter, Tex, math};

pub fn series(arguments: &Arguments) -> Result<String, Failure> {
    let request = arguments::request(&arguments.link("series", &arguments.words)?)?;
    let centre = request.option("at", centre::read);
    let terms = request.count("terms", 1..=MAX_TERMS);
    if let Some(key) = request.rejected().first() {
        return Err(arguments::bad_value(key));
    }
    let centre = centre.unwrap_or(Centre::Infinity);
    let terms = terms.unwrap_or(DEFAULT_TERMS);
    let (letter, equation) = with_letter(&request)?;
    let expansion = Equation::new(&equation)
        .and_then(|equation| Expansion::new(&equation, &centre, terms))
        .map_err(|error| Failure(shared::explanation(error)))?;
    if arguments.has("--json") {
        return json(&serde_json::to_value(Report::new(&expansion, terms))?);
    }
    let writer = Writer::new(&request, &letter, &centre);
    let lines = lines(&writer, &expansion, terms).into_iter();
    Ok(lines.map(|line| line.to_text() + "\n").collect())
}

/// An equation without a letter has constant roots.
fn with_letter(request: &Request) -> Result<(Letter, Bivariate), Refusal> {
    if let Some(found) = request.bivariate()? {
        return Ok(found);
    }
    let coefficients = request.univariate()?.poly.coefficients().into_iter();
    let terms = coefficients.zip(0..).map(|(coefficient, r)| Term {
        coefficient,
        alpha: Rat::zero(),
        r: Rat::int(r),
    });
    let mut letters = ["a", "b"].into_iter().filter_map(Letter::from_name);
    let letter = letters.find(|letter| *letter != request.unknown);
    Ok((
        letter.unwrap_or_else(|| request.unknown.clone()),
        Bivariate::new(terms),
    ))
}

fn lines(writer: &Writer, expansion: &Expansion, terms: usize) -> Vec<Tex> {
    let mut lines = vec![Tex::from(format!("The roots {}:", writer.place()))];
    lines.extend(writer.definitions(&[]));
    for (index, branch) in expansion.branches.iter().enumerate() {
        let rest = branch.exponent(terms).map_or_else(String::new, |next| {
            let power = Some(writer.power(&next)).filter(|power| !power.is_empty());
            format!(" + \\mathrm{{O}}({})", power.as_deref().unwrap_or("1"))
        });
        let sum = writer.terms(&branch.terms(terms));
        lines.extend([
            Tex::default(),
            math!("{} = {sum}{rest}", writer.root(index)),
        ]);
        let [right, left] = writer.sides();
        let mut facts = vec![
            match [Side::Right, Side::Left].map(|side| branch.is_real(side)) {
                [true, true] => "real on both sides".to_owned(),
                [true, false] => format!("real {right}"),
                [false, true] => format!("real {left}"),
                [false, false] => "imaginary".to_owned(),
            },
        ];
        if branch.multiplicity() > 1 {
            facts.push(format!("multiplicity {}", branch.multiplicity()));
        }
        if branch.terminates() {
            facts.push("the series ends".to_owned());
        }
        let notes = [facts.join("; ").into()].into_iter();
        let notes = notes.chain(writer.names(branch.named()));
        lines.extend(notes.map(|note: Tex| format!("     {note}").into()));
    }
    lines
}
