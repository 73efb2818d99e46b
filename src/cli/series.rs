//! `subtangent series`: every root as a series.

use super::arguments::{self, Arguments};
use super::{Failure, json};
use crate::lessons::expand::RootSeries;
use crate::lessons::expand::shared::{DEFAULT_TERMS, centre};
use crate::methods::heger::{Centre, MAX_TERMS};

pub fn series(arguments: &Arguments) -> Result<String, Failure> {
    let request = arguments::request(&arguments.link("series", &arguments.words)?)?;
    let centre = request.option("at", centre::read);
    let terms = request.count("terms", 1..=MAX_TERMS);
    if let Some(key) = request.rejected().first() {
        return Err(arguments::bad_value(key));
    }
    let centre = centre.unwrap_or(Centre::Infinity);
    let series = RootSeries::new(&request, &centre, terms.unwrap_or(DEFAULT_TERMS))?;
    if !arguments.has("--json") {
        return Ok(series.to_text());
    }
    let mut report = serde_json::to_value(series.report())?;
    report["heading"] = series.heading.to_text().into();
    json(&report)
}
