//! The roots by formula, for degrees 1 to 4 and for equations that come down to these.

mod cubic;
mod letters;
mod lowering;
mod quadratic;
mod quartic;
mod scene;
mod summary;
#[cfg(test)]
mod tests;

use serde::Serialize;

use crate::algebra::{Factor, Interval, Irreducibility, Poly, Rat};
use crate::function::Expr;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::formula::radicals::enclose_until;
use crate::methods::formula::{self, Root, Solved, Way};
use crate::notation::expression::closed_form;
use crate::notation::{Tex, math, prose, tex};
use crate::problem::Kind;
use crate::roots::exact_forms;
use crate::subject::Subject;

pub const VIEW: View = View {
    name: "formula",
    title: "Formulas",
    summary: "The roots in radicals: completing the square, and the rules of Cardano, Viète and Ferrari",
    group: Group::See,
    takes: &[Kind::Polynomial],
    example: "x^3 - 3x + 1",
    keys: &["route"],
    open: View::opener::<Formulas>,
};

const MAX_DEGREE: usize = 24;
const MAX_DIGITS: usize = 60;
/// A root with more parts than this is not written out.
const LONGEST_FORM: usize = 70;

/// A factor, and its solution if there is a formula for it.
struct Piece {
    factor: Factor,
    solved: Option<Solved>,
}

pub struct Formulas {
    pieces: Vec<Piece>,
    steps: Vec<Step>,
}

/// The letters of a lesson, none of which the equation uses. Each ends in a space.
#[derive(Clone)]
struct Names {
    /// The unknown of the equation at hand.
    x: String,
    /// The unknown of the reduced equation.
    t: String,
    /// The new unknowns of substitutions, one inside another.
    lower: Vec<String>,
    p: String,
    q: String,
    r: String,
    u: String,
    v: String,
    z: String,
    angle: String,
}

impl Names {
    fn of(request: &Request) -> Names {
        let spare = |wishes: &str| request.spare(&wishes.split(' ').collect::<Vec<_>>());
        Names {
            x: request.x(),
            t: spare("t s \\tau T"),
            lower: ["w W \\omega", "y Y \\eta", "h H \\xi", "k K \\kappa"]
                .map(spare)
                .into(),
            p: spare("p P \\alpha"),
            q: spare("q Q \\beta"),
            r: spare("r R \\gamma"),
            u: spare("u U \\mu"),
            v: spare("v V \\nu"),
            z: spare("z Z \\zeta"),
            angle: spare("\\theta \\varphi \\psi"),
        }
    }

    /// The unknown of the reduced equation, which is the given one if no shift is needed.
    fn reduced(&self, solved: &Solved) -> &str {
        if solved.shift.is_zero() {
            &self.x
        } else {
            &self.t
        }
    }

    /// The names for the equation that a substitution leads to.
    fn inner(&self) -> Names {
        let mut names = self.clone();
        names.x = names.lower.remove(0);
        names
    }
}

/// A number as a polynomial shows it: a decimal if it has tenths, and otherwise a fraction.
fn exact(x: &Rat) -> String {
    tex::sum([(x.clone(), String::new())])
}

fn written(x: &Expr) -> String {
    closed_form(x, "")
}

/// A root's form, with `letter` for the expression's unknown.
fn root_form(root: &Root, letter: &str) -> String {
    let re = closed_form(&root.re, letter);
    let Some(im) = &root.im else { return re };
    let size = closed_form(im, letter);
    let size = match im.terms() {
        [_] => size.trim_start_matches('-').to_owned(),
        _ => format!("\\left({size}\\right)"),
    };
    let imaginary = match &*size {
        "1" => "i".to_owned(),
        _ if im.as_number().is_some() => format!("{size}\\,i"),
        _ => format!("i\\,{size}"),
    };
    if root.re == Expr::int(0) {
        format!("{{\\pm}}{imaginary}")
    } else {
        format!("{re} \\pm {imaginary}")
    }
}

/// A line for each root that is short enough to be written out.
fn root_lines(roots: &[Root], x: &str, letter: &str) -> Vec<Tex> {
    let short = roots.iter().filter(|root| root.size() <= LONGEST_FORM);
    short
        .map(|root| math!("{x} = {}", root_form(root, letter)))
        .collect()
}

/// `\approx 1.23457` correctly rounded, or nothing for a number and where the digits are not found.
fn about(x: &Expr) -> String {
    let is_rounded = |x: &Interval| x.lo.significant(6) == x.hi.significant(6);
    let value = x
        .as_number()
        .is_none()
        .then(|| enclose_until(x, &is_rounded))
        .flatten();
    value.map_or(String::new(), |x| {
        format!(" \\approx {}", tex::significant(&x.lo.significant(6)))
    })
}

fn with_lines(step: Step, lines: impl IntoIterator<Item = Tex>) -> Step {
    lines.into_iter().fold(step, Step::formula)
}

fn steps_of(solved: &Solved, names: &Names) -> Vec<Step> {
    match &solved.way {
        Way::Linear => vec![quadratic::linear(solved, names)],
        Way::Square => quadratic::steps(solved, names),
        Way::Cardano { .. } | Way::Viete { .. } => cubic::steps(solved, names),
        Way::Ferrari {
            resolvent,
            z,
            named,
        } => quartic::steps(solved, resolvent, z, named, names),
        Way::Power { exponent, inner } => lowering::power(solved, *exponent, inner, names),
        Way::Reciprocal { inner } => lowering::reciprocal(solved, inner, names),
    }
}

fn check_size(f: &Poly) -> Result<(), Refusal> {
    if f.degree() > MAX_DEGREE {
        return Err(Refusal::new(prose!(
            "Formulas are sought up to degree {MAX_DEGREE}, and this equation has degree {}.",
            f.degree()
        )));
    }
    if f.primitive()
        .coefficients()
        .iter()
        .any(|c| !c.is_zero() && c.decimal_exponent() >= MAX_DIGITS as i64)
    {
        return Err(Refusal::new(prose!(
            "Formulas are written where the coefficients, made whole, have at most {MAX_DIGITS} digits."
        )));
    }
    Ok(())
}

impl Lesson for Formulas {
    fn new(request: &Request) -> Result<Formulas, Refusal> {
        Subject::Functions.require();
        let (f, names) = (request.polynomial()?, Names::of(request));
        check_size(&f)?;
        let mut factors = exact_forms(&f).factorization.factors;
        let splits = factors.len() > 1 || factors[0].multiplicity > 1;
        let has_choice = splits
            && (3..=4).contains(&f.degree())
            && factors.iter().all(|factor| factor.multiplicity == 1);
        let route = request.choice("route", &["factors", "whole"]).unwrap_or(0);
        let is_whole = !splits || f.degree() == 2 || (has_choice && route == 1);
        if splits && is_whole {
            factors = vec![Factor {
                poly: f.primitive(),
                multiplicity: 1,
                irreducibility: Irreducibility::Unproved,
            }];
        }
        let solve = |factor: Factor| Piece {
            solved: formula::solve(&factor.poly),
            factor,
        };
        let pieces: Vec<Piece> = factors.into_iter().map(solve).collect();
        let mut steps = Vec::from_iter(letters::step(request, &f, &names));
        steps.extend((!is_whole).then(|| summary::factors(&f, &pieces, &names)));
        for piece in pieces
            .iter()
            .filter(|piece| is_whole || piece.factor.poly.degree() > 1)
        {
            match &piece.solved {
                Some(solved) => steps.extend(steps_of(solved, &names)),
                None => steps.push(summary::beyond(&piece.factor, &names)),
            }
        }
        if pieces.iter().any(|piece| piece.solved.is_some()) {
            steps.push(summary::check(&f, &pieces, &names));
        }
        if has_choice {
            let options = [("factors", "Factor first"), ("whole", "Formula at once")];
            let control = Control::choice("route", "Route", options, route);
            steps
                .iter_mut()
                .for_each(|step| step.controls.push(control.clone()));
        }
        Ok(Formulas { pieces, steps })
    }

    fn steps(&self) -> usize {
        self.steps.len()
    }

    fn step(&self, index: usize) -> Step {
        self.steps[index].clone()
    }

    fn theorem(&self) -> Theorem {
        Theorem {
            statement: "Every equation of degree 1 to 4 can be solved by *radicals*: its roots come from its coefficients by the four operations and by taking square and cube roots. For degree 5 and above no such formula serves all equations.".into(),
            source: "Cardano, *Ars magna* (1545), with Ferrari's rule for degree 4; Viète, *De aequationum recognitione* (1615); Abel (1824)".into(),
        }
    }

    fn trace(&self) -> impl Serialize {
        #[derive(Serialize)]
        struct Form {
            re: String,
            /// For the pair re ± i im.
            im: Option<String>,
        }
        #[derive(Serialize)]
        struct Entry<'a> {
            factor: &'a Poly,
            multiplicity: usize,
            roots: Option<Vec<Form>>,
        }
        let form = |root: &Root| Form {
            re: root.re.to_string(),
            im: root.im.as_ref().map(Expr::to_string),
        };
        let entries = self.pieces.iter().map(|piece| Entry {
            factor: &piece.factor.poly,
            multiplicity: piece.factor.multiplicity,
            roots: piece
                .solved
                .as_ref()
                .map(|solved| solved.roots.iter().map(form).collect()),
        });
        std::collections::BTreeMap::from([("factors", entries.collect::<Vec<_>>())])
    }
}
