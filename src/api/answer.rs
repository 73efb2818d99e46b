//! The roots of an equation as plain data.

use std::fmt;

use serde::Serialize;

use super::{Error, Point, Question, Region};
use crate::lessons::{Solution, VIEWS};

/// The roots of an equation. Its fields are those of `subtangent roots --json`, and it prints as
/// `subtangent roots` does.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Answer {
    /// The distinct real roots, ascending.
    pub real: Vec<RealRoot>,
    /// Counted with multiplicity. Only a polynomial with real coefficients has this count.
    pub imaginary_pairs: Option<usize>,
    /// The distinct roots of a polynomial that are not real, if they were asked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub complex: Option<Vec<ComplexRoot>>,
    /// The letter that was solved for, or the first of several.
    pub unknown: String,
    /// All the letters that were solved for.
    pub unknowns: Vec<String>,
    /// The other letters, with their values.
    #[serde(serialize_with = "as_map")]
    pub letters: Vec<(String, String)>,
    /// A sentence on the values at which the equation has no meaning.
    pub excluded: Option<String>,
    /// The equation as it was read.
    pub equation: String,
    /// Sentences on the choices that were made in reading it.
    pub notes: Vec<String>,
    /// Where every real root has been looked for.
    pub searched: Searched,
    /// The parts of that interval in which the roots could not be settled.
    pub undecided: Vec<Undecided>,
    /// If the roots repeat: those from 0 up to this period, which is left out, are listed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub period: Option<Number>,
    /// It is proved that there are infinitely many real solutions; or, for three or more equations
    /// that are not linear, infinitely many complex ones.
    pub infinite: bool,
    /// Whole intervals of solutions, ascending.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub intervals: Option<Vec<Range>>,
    /// Numbers that solve the equation only once its radicals or bars are removed.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub extraneous: Vec<Number>,
    /// Of a system: its isolated real solutions, ascending by the first unknown, then the second.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub solutions: Option<Vec<Point>>,
    /// Of linear equations: the unknowns that may take any value.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub free: Vec<String>,
    /// If some are free: every unknown in terms of them.
    #[serde(skip_serializing_if = "Vec::is_empty", serialize_with = "as_map")]
    pub general: Vec<(String, String)>,
    /// A factor that two equations share.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub common: Option<String>,
    /// Of linear inequalities.
    #[serde(flatten)]
    pub region: Option<Region>,
    #[serde(skip)]
    pub(crate) text: String,
}

/// A real root.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct RealRoot {
    /// Correctly rounded to the digits asked for.
    pub value: String,
    /// A rational. The closed interval from here to `upper` holds this root and no other.
    pub lower: String,
    /// A rational.
    pub upper: String,
    /// `None` where the function is not analytic, as √x is not at 0.
    pub multiplicity: Option<usize>,
    /// Such as `-3/2` or `(1+sqrt(5))/2`, where a short form is proved.
    pub exact: Option<String>,
}

/// A root that is not real.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ComplexRoot {
    /// The real part, correctly rounded.
    pub re: String,
    /// The imaginary part, correctly rounded.
    pub im: String,
    /// The root lies within this distance of the rounded point.
    pub radius: String,
    /// How many times it is a root.
    pub multiplicity: usize,
    /// Such as `-1+sqrt(-3)`, where a short form is proved.
    pub exact: Option<String>,
}

/// A closed interval, whose ends may be infinite.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Searched {
    /// A decimal or a fraction, or `None` for −∞.
    pub lower: Option<String>,
    /// A decimal or a fraction, or `None` for ∞.
    pub upper: Option<String>,
}

/// An interval that may hold roots beyond those listed.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Undecided {
    /// A decimal or a fraction, or `None` for −∞.
    pub lower: Option<String>,
    /// A decimal or a fraction, or `None` for ∞.
    pub upper: Option<String>,
    /// A proved bound on the roots in it, counted with multiplicity, if there is one.
    pub at_most: Option<usize>,
}

/// A real number.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Number {
    /// Correctly rounded to the digits asked for.
    pub value: String,
    /// Such as `2/3` or `pi/3`, where a short form is proved.
    pub exact: Option<String>,
}

/// An interval of the real line. A single point has equal ends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Range {
    /// Correctly rounded, or `None` for −∞.
    pub lower: Option<String>,
    /// Correctly rounded, or `None` for ∞.
    pub upper: Option<String>,
    /// The lower end belongs to it.
    pub lower_closed: bool,
    /// The upper end belongs to it.
    pub upper_closed: bool,
    /// The lower end, where a short form is proved.
    pub lower_exact: Option<String>,
    /// The upper end, where a short form is proved.
    pub upper_exact: Option<String>,
}

impl Range {
    /// Each finite end comes with whether it belongs.
    pub(crate) fn new(lower: Option<(Number, bool)>, upper: Option<(Number, bool)>) -> Range {
        let parts = |end: Option<(Number, bool)>| {
            end.map_or((None, None, false), |(x, closed)| {
                (Some(x.value), x.exact, closed)
            })
        };
        let (lower, lower_exact, lower_closed) = parts(lower);
        let (upper, upper_exact, upper_closed) = parts(upper);
        Range {
            lower,
            upper,
            lower_closed,
            upper_closed,
            lower_exact,
            upper_exact,
        }
    }
}

pub(super) fn as_map<T: Serialize, S: serde::Serializer>(
    pairs: &[(String, T)],
    to: S,
) -> Result<S::Ok, S::Error> {
    to.collect_map(pairs.iter().map(|(key, value)| (key, value)))
}

impl fmt::Display for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

impl Question {
    /// Finds the real roots, certified and correctly rounded.
    ///
    /// ```
    /// let answer = subtangent::parse("(x - 1)^2 (x^2 - 2)")?.digits(6).solve()?;
    /// let roots: Vec<_> = answer.real.iter().map(|x| (&*x.value, x.multiplicity)).collect();
    /// assert_eq!(roots, [("-1.41421", Some(1)), ("1.00000", Some(2)), ("1.41421", Some(1))]);
    /// # Ok::<(), subtangent::Error>(())
    /// ```
    pub fn solve(&self) -> Result<Answer, Error> {
        self.answer(false, true)
    }

    /// As [`Question::solve`], and for a polynomial finds the roots that are not real too.
    ///
    /// ```
    /// let answer = subtangent::parse("x^3 = 2x + 5")?.digits(4).solve_complex()?;
    /// let root = &answer.complex.unwrap()[0];
    /// assert_eq!([&root.re, &root.im], ["-1.047", "1.136"]);
    /// # Ok::<(), subtangent::Error>(())
    /// ```
    pub fn solve_complex(&self) -> Result<Answer, Error> {
        self.answer(true, true)
    }

    /// What the answer prints as. Its fields are not written, whose intervals have four times the digits.
    pub(crate) fn solved_text(&self, with_complex: bool) -> Result<String, Error> {
        Ok(self.answer(with_complex, false)?.text)
    }

    fn answer(&self, with_complex: bool, with_fields: bool) -> Result<Answer, Error> {
        let (link, request) = self.request(VIEWS[0].name)?;
        let solution = Solution::new(&request);
        let mut solution = solution.map_err(|error| Error::in_text(&error, &link.settings.text))?;
        solution.find_exact_forms();
        if with_complex {
            solution.find_complex();
        }
        let results = solution.results(&request);
        let given = request.given(None).into_iter();
        let mut answer = Answer {
            unknowns: request
                .unknowns()
                .iter()
                .map(|x| x.name().to_owned())
                .collect(),
            unknown: request.unknowns()[0].name().to_owned(),
            letters: (given.map(|(letter, x)| (letter.name().to_owned(), x.to_plain()))).collect(),
            excluded: results.excluded.as_ref().map(|words| words.to_text()),
            equation: request.reading().to_text(),
            notes: request.notes().map(|note| note.to_text()).collect(),
            complex: with_complex.then(Vec::new),
            ..Answer::default()
        };
        if with_fields {
            super::roots::fill(&mut answer, &solution, request.digits);
        }
        answer.text = answer.preamble() + &results.to_text();
        Ok(answer)
    }
}

impl Answer {
    /// As `subtangent solve --json` prints it: with several unknowns, less the fields that speak of one.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn to_json(&self) -> Result<String, Error> {
        let mut all = serde_json::to_value(self).map_err(Error::in_json)?;
        if let Some(fields) = all
            .as_object_mut()
            .filter(|_| self.solutions.is_some() || self.region.is_some())
        {
            let of_one = [
                "real",
                "imaginary_pairs",
                "complex",
                "unknown",
                "searched",
                "undecided",
            ];
            fields.retain(|field, _| !of_one.contains(&field.as_str()));
        }
        Ok(format!("{all:#}"))
    }

    /// The lines that say what was solved.
    fn preamble(&self) -> String {
        let mut lines = vec![self.equation.clone()];
        lines.extend(self.notes.iter().cloned());
        let values = self.letters.iter();
        let values: Vec<String> = values.map(|(name, x)| format!("{name} = {x}")).collect();
        if !values.is_empty() {
            lines.push(format!("With {}:", values.join(", ")));
        }
        lines.join("\n") + "\n"
    }
}
