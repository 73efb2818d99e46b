//! The real solutions of several equations.

use super::{Entry, PolynomialSolution, Results, numbers};
use crate::algebra::{Decimal, Poly};
use crate::chart;
use crate::function::Expr;
use crate::notation::{InputError, Tex, Univariate, math, prose, tex};
use crate::subject::Subject;
use crate::systems::{self, Coordinate, Family, Infinite, Limit, Solutions, System};

pub struct SystemSolution {
    pub found: Solutions,
    /// For each point and each unknown: the exact form, and the value correctly rounded.
    pub values: Vec<Vec<(Option<Expr>, Decimal)>>,
    has_denominators: bool,
}

impl From<Limit> for InputError {
    fn from(limit: Limit) -> InputError {
        InputError::said(match limit {
            Limit::Intersections(product) => format!(
                "The degrees of two equations may multiply to {}, and these multiply to {product}.",
                systems::MOST_INTERSECTIONS
            ),
            Limit::Unknowns(count) => format!(
                "Equations that are not linear are solved with up to {} unknowns, and these have {count}.",
                systems::MOST_UNKNOWNS
            ),
            Limit::Solutions => format!(
                "This system has more than {} complex solutions, which is the limit beyond two equations in two unknowns.",
                systems::MOST_SOLUTIONS
            ),
            Limit::Work => {
                "This system takes more work than is allowed. Try lower degrees or shorter numbers."
                    .into()
            }
        })
    }
}

impl SystemSolution {
    pub fn new(system: &System, digits: usize) -> Result<SystemSolution, InputError> {
        let found = system.solve()?;
        let mut solved = Vec::new();
        let mut value = |x: &Coordinate| (form(x, &mut solved), x.decimal(digits));
        let points = found.points.iter();
        let values = points.map(|point| point.coordinates.iter().map(&mut value).collect());
        Ok(SystemSolution {
            values: values.collect(),
            found,
            has_denominators: !system.denominators.is_empty(),
        })
    }

    pub fn results(&self, names: &[String]) -> Results {
        Subject::Systems.require();
        let points = self.found.points.iter().zip(&self.values).zip(1..);
        let name = |x: &String, k: usize| match self.values.len() {
            1 => x.clone(),
            _ => format!("{x}_{{{k}}}"),
        };
        let mut entries = Vec::from_iter(points.map(|((point, values), k)| Entry {
            name: Tex::math(numbers::tuple(names.iter().map(|x| name(x, k)))),
            value: Tex::math(point_value(values)),
            multiplicity: point.multiplicity.unwrap_or(1),
        }));
        let count = tex::capitalized(&tex::count(
            entries.len(),
            "real solution",
            "real solutions",
        ));
        let mut remarks = Vec::new();
        let summary = match &self.found.infinite {
            None => count.into(),
            Some(Infinite::Family(family)) => {
                entries = bound_unknowns(family, names);
                let free: Vec<String> = family
                    .free
                    .iter()
                    .map(|&k| format!("${}$", names[k]))
                    .collect();
                remarks.push(match &free[..] {
                    [only] => prose!("The unknown {only} is free: it may take any value."),
                    _ => prose!(
                        "The unknowns {} are free: they may take any values.",
                        tex::list(&free)
                    ),
                });
                "Infinitely many solutions".into()
            }
            Some(Infinite::Common(common)) => {
                let factor = numbers::polynomial(&common.terms(), names);
                if common.is_curve {
                    remarks.push(prose!("Both equations have the factor ${factor}$, so every point of the curve ${factor} = 0$ solves them."));
                    if common.hidden > 0 {
                        remarks.push(
                            "Where the remaining factors meet on that curve, they add no solution."
                                .into(),
                        );
                    }
                    match entries.len() {
                        0 => "A whole curve of solutions".into(),
                        more => prose!(
                            "A whole curve of solutions, and {}",
                            tex::count(more, "point off it", "points off it")
                        ),
                    }
                } else {
                    remarks.push(prose!("Both equations have the factor ${factor}$. It gives infinitely many complex solutions, but no real curve."));
                    count.into()
                }
            }
            Some(Infinite::Unexplored) => {
                remarks.push("With their denominators cleared, these equations have infinitely many complex solutions. Which of them are real is not worked out.".into());
                "No finite list of solutions".into()
            }
        };
        let is_open = self.found.is_infinite() && self.has_denominators;
        Results {
            summary,
            entries,
            remarks,
            excluded: (self.found.excluded || is_open)
                .then(|| "Points at which a denominator is zero are excluded.".into()),
            ..Results::default()
        }
    }
}

/// A short exact form. `solved` keeps the eliminants whose radicals have been looked for.
fn form(x: &Coordinate, solved: &mut Vec<(Poly, PolynomialSolution)>) -> Option<Expr> {
    const MOST_DEGREE: usize = 16;
    let (plain, poly) = (x.exact(), x.eliminant());
    if plain.is_some() || poly.degree() > MOST_DEGREE {
        return chart::expression(&plain?);
    }
    let place = solved
        .iter()
        .position(|(known, _)| known == poly)
        .unwrap_or_else(|| {
            let equation = Univariate {
                poly: poly.clone(),
                excluded: Poly::from_ints(&[1]),
            };
            let mut solution = PolynomialSolution::new(equation, 1);
            solution.factor();
            solved.push((poly.clone(), solution));
            solved.len() - 1
        });
    solved[place].1.radical_form(&x.root).cloned()
}

fn bound_unknowns(family: &Family, names: &[String]) -> Vec<Entry> {
    let bound = (0..names.len()).filter(|k| !family.free.contains(k));
    let entries = bound.map(|k| Entry {
        name: Tex::math(&names[k]),
        value: math!("= {}", numbers::polynomial(&family.values[k], names)),
        multiplicity: 1,
    });
    entries.collect()
}

/// Exact if every coordinate has a short form, and rounded unless that adds nothing.
fn point_value(values: &[(Option<Expr>, Decimal)]) -> String {
    let rational = |form: &Option<Expr>| form.as_ref().and_then(Expr::as_number).cloned();
    let plain = |(form, value): &(Option<Expr>, Decimal)| {
        rational(form)
            .filter(|x| x.is_integer() || *x == value.value())
            .map(|x| tex::number(&x))
    };
    let near = values
        .iter()
        .map(|each| plain(each).unwrap_or_else(|| tex::significant(&each.1)));
    let near = numbers::tuple(near);
    if values.iter().all(|each| plain(each).is_some()) {
        return format!("= {near}");
    }
    let forms = values
        .iter()
        .map(|(form, _)| numbers::short(form.as_ref()?));
    match forms.collect::<Option<Vec<String>>>() {
        Some(forms) => format!("= {} \\approx {near}", numbers::tuple(forms)),
        None => format!("\\approx {near}"),
    }
}
