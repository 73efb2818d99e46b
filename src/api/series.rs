//! The roots of an equation with a letter, as series in that letter.

use std::fmt;

use super::{Error, Question, check_options};
use crate::lessons::expand::RootSeries;
use crate::lessons::expand::shared::{DEFAULT_TERMS, chosen_centre};
use crate::methods::heger::{Centre, MAX_TERMS};

/// Every root as a series, by Heger's method. It prints as `subtangent series` does.
pub struct Series(RootSeries);

/// The first terms of one root.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SeriesRoot {
    /// The greatest comes first.
    pub terms: Vec<SeriesTerm>,
    /// How many times it is a root.
    pub multiplicity: usize,
    /// Whether the series ends, so that its terms add up to the root itself.
    pub terminates: bool,
}

/// A coefficient times a power of the letter, or of its distance from the centre.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SeriesTerm {
    /// A rational.
    pub exponent: String,
    /// Exact, in the syntax of PARI/GP.
    pub coefficient: String,
    /// The coefficient's real part, rounded.
    pub re: String,
    /// The coefficient's imaginary part, rounded.
    pub im: String,
}

impl Question {
    /// Expands every root. The key `at` sets the centre, which is otherwise infinity, and `terms`
    /// the number of terms. `main` chooses the letter of the series. With `letters` set to `keep`,
    /// the text and the JSON also keep the other letters in the coefficients.
    ///
    /// ```
    /// let series = subtangent::parse("x^2 = 1 + a")?.set("at", 0).set("terms", 3).series()?;
    /// let roots = series.roots();
    /// let rising = roots.iter().find(|root| root.terms[0].coefficient == "1").unwrap();
    /// let terms = rising.terms.iter().map(|term| [&term.coefficient, &term.exponent]);
    /// assert!(terms.eq([["1", "0"], ["1/2", "1"], ["-1/8", "2"]]));
    /// # Ok::<(), subtangent::Error>(())
    /// ```
    pub fn series(&self) -> Result<Series, Error> {
        let (_, request) = self.request("series")?;
        let centre = chosen_centre(&request);
        let terms = request.count("terms", 1..=MAX_TERMS);
        check_options(&request)?;
        let centre = centre.unwrap_or(Centre::Infinity);
        let series = RootSeries::new(&request, &centre, terms.unwrap_or(DEFAULT_TERMS));
        series.map(Series).map_err(Error::refused)
    }
}

impl Series {
    /// One entry for each distinct root.
    pub fn roots(&self) -> Vec<SeriesRoot> {
        let branches = self.0.report().branches.into_iter();
        let roots = branches.map(|branch| SeriesRoot {
            multiplicity: branch.multiplicity,
            terminates: branch.terminates,
            terms: (branch.terms.into_iter())
                .map(|term| SeriesTerm {
                    exponent: term.exponent.to_string(),
                    coefficient: term.coefficient.to_string(),
                    re: term.re,
                    im: term.im,
                })
                .collect(),
        });
        roots.collect()
    }

    /// All that is known of the series, as `subtangent series --json` prints it.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn to_json(&self) -> Result<String, Error> {
        let mut report = serde_json::to_value(self.0.report()).map_err(Error::in_json)?;
        report["heading"] = self.0.heading.to_text().into();
        if let Some(kept) = self.0.kept_report() {
            report["letters"] = serde_json::to_value(kept).map_err(Error::in_json)?;
        }
        Ok(format!("{report:#}"))
    }
}

impl fmt::Display for Series {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.to_text())
    }
}
