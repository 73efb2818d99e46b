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
mod writing;

use serde::Serialize;

use self::letters::Lettering;
use crate::algebra::{Irreducibility, Poly, Rat};
use crate::function::Expr;
use crate::function::irrational::IrrationalPoly;
use crate::lessons::{Control, Group, Lesson, Refusal, Request, Step, Theorem, View};
use crate::methods::formula::{self, ExactPoly, Root, Solved, Way, is_zero};
use crate::notation::{Tex, prose};
use crate::problem::{Kind, Problem};
use crate::roots::exact_forms;
use crate::subject::Subject;

pub const VIEW: View = View {
    name: "formula",
    title: "Formulas",
    summary: "The roots in radicals: completing the square, and the rules of Cardano, Viète and Ferrari",
    group: Group::See,
    takes: &[Kind::Polynomial, Kind::IrrationalPolynomial],
    example: "x^3 - 3x + 1",
    keys: &["route", "letters"],
    open: View::opener::<Formulas>,
};

const MAX_DEGREE: usize = 24;
const MAX_DIGITS: usize = 60;
/// The most characters in the plain text of a polynomial whose coefficients are not all rational.
const MAX_LENGTH: usize = 400;

/// The equation, with the values of its letters put in.
enum Given {
    Rational(Poly),
    Irrational(IrrationalPoly),
}

/// A factor, and its solution if there is a formula for it.
struct Piece {
    factor: ExactPoly,
    multiplicity: usize,
    /// It is proved to have rational coefficients, and no factor that has such.
    is_irreducible: bool,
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
        if is_zero(&solved.shift) {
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

impl Piece {
    /// It is not solved yet.
    fn new(factor: ExactPoly, multiplicity: usize) -> Piece {
        Piece {
            factor,
            multiplicity,
            is_irreducible: false,
            solved: None,
        }
    }
}

impl Given {
    fn of(request: &Request) -> Result<Given, Refusal> {
        let given = match request.problem()? {
            Problem::Irrational(f) => Given::Irrational(f.clone()),
            _ => Given::Rational(request.polynomial()?),
        };
        let degree = given.whole().degree();
        let is_long = |f: &Poly| {
            let mut whole = f.primitive().coefficients().into_iter();
            whole.any(|c| !c.is_zero() && c.decimal_exponent() >= MAX_DIGITS as i64)
        };
        Err(Refusal::new(match &given {
            _ if degree > MAX_DEGREE => prose!(
                "Formulas are sought up to degree {MAX_DEGREE}, and this equation has degree {degree}."
            ),
            Given::Rational(f) if is_long(f) => prose!(
                "Formulas are written where the coefficients, made whole, have at most {MAX_DIGITS} digits."
            ),
            Given::Irrational(f) if f.to_expr().to_string().len() > MAX_LENGTH => prose!(
                "With irrational coefficients, formulas are written where the polynomial, multiplied out, takes at most {MAX_LENGTH} characters."
            ),
            _ => return Ok(given),
        }))
    }

    fn whole(&self) -> ExactPoly {
        match self {
            Given::Rational(f) => f.into(),
            Given::Irrational(f) => f.into(),
        }
    }

    /// In place of its factors.
    fn one_piece(&self) -> Piece {
        match self {
            Given::Rational(f) => Piece::new((&f.primitive()).into(), 1),
            Given::Irrational(f) => Piece::new(f.into(), 1),
        }
    }

    fn factors(&self) -> Vec<Piece> {
        match self {
            Given::Rational(f) => (exact_forms(f).factorization.factors.iter())
                .map(|factor| Piece {
                    is_irreducible: factor.irreducibility == Irreducibility::Proved,
                    ..Piece::new((&factor.poly).into(), factor.multiplicity)
                })
                .collect(),
            Given::Irrational(f) => match f.factors() {
                Some(factors) => (factors.iter())
                    .map(|(factor, multiplicity)| Piece::new(factor.into(), *multiplicity))
                    .collect(),
                None => vec![self.one_piece()],
            },
        }
    }
}

/// The steps that solve the equation with numbers, all but the check.
fn with_numbers(f: &ExactPoly, pieces: &[Piece], is_whole: bool, names: &Names) -> Vec<Step> {
    let mut steps = Vec::from_iter((!is_whole).then(|| summary::factors(f, pieces, names)));
    for piece in pieces
        .iter()
        .filter(|piece| is_whole || piece.factor.degree() > 1)
    {
        steps.extend(piece_steps(piece, names));
    }
    steps
}

fn piece_steps(piece: &Piece, names: &Names) -> Vec<Step> {
    match &piece.solved {
        Some(solved) => steps_of(solved, names),
        None => vec![summary::beyond(piece, names)],
    }
}

impl Formulas {
    /// Every step gets the `controls`, before its own.
    fn with(pieces: Vec<Piece>, mut steps: Vec<Step>, controls: &[Control]) -> Formulas {
        for step in &mut steps {
            step.controls.splice(..0, controls.iter().cloned());
        }
        Formulas { pieces, steps }
    }
}

impl Lesson for Formulas {
    fn new(request: &Request) -> Result<Formulas, Refusal> {
        Subject::Functions.require();
        let names = Names::of(request);
        let lettering = Lettering::of(request, &names);
        let wants_numbers = request.choice("letters", &["keep", "values"]) == Some(1);
        let kept = lettering.as_ref().filter(|_| !wants_numbers);
        let mut controls = Vec::from_iter(lettering.is_some().then(|| {
            let options = [("keep", "Kept"), ("values", "Numbers")];
            Control::choice("letters", "Letters", options, usize::from(kept.is_none()))
        }));
        let given = match (Given::of(request), &lettering) {
            // The values leave no unknown, as 1 for every letter does in ax + b = cx + d.
            (Err(_), Some(lettering)) if request.problem().is_err() => {
                let steps =
                    kept.map_or_else(|| vec![lettering.overview()], |kept| kept.steps(None));
                return Ok(Formulas::with(Vec::new(), steps, &controls));
            }
            (given, _) => given?,
        };
        let (f, mut pieces) = (given.whole(), given.factors());
        let splits = pieces.len() > 1 || pieces[0].multiplicity > 1;
        let has_choice = splits
            && kept.is_none()
            && (3..=4).contains(&f.degree())
            && pieces.iter().all(|piece| piece.multiplicity == 1);
        let route = request.choice("route", &["factors", "whole"]).unwrap_or(0);
        let is_whole = !splits || f.degree() == 2 || (has_choice && route == 1);
        if splits && is_whole {
            pieces = vec![given.one_piece()];
        }
        for piece in &mut pieces {
            piece.solved = formula::solve(&piece.factor);
        }
        let is_solved = pieces.iter().any(|piece| piece.solved.is_some());
        let check = is_solved.then(|| summary::check(&given, &pieces, &names));
        let steps = match (kept, &lettering) {
            (Some(kept), _) => kept.steps(check.flatten()),
            (None, lettering) => {
                let first = match lettering {
                    Some(lettering) => Some(lettering.overview()),
                    None => letters::not_kept(request, &f, &names),
                };
                let numbers = with_numbers(&f, &pieces, is_whole, &names);
                (first.into_iter().chain(numbers).chain(check.flatten())).collect()
            }
        };
        if has_choice {
            let options = [("factors", "Factor first"), ("whole", "Formula at once")];
            controls.push(Control::choice("route", "Route", options, route));
        }
        Ok(Formulas::with(pieces, steps, &controls))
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
        struct Entry {
            /// From the highest power down.
            factor: Vec<String>,
            multiplicity: usize,
            roots: Option<Vec<Form>>,
        }
        let form = |root: &Root| Form {
            re: root.re.to_string(),
            im: root.im.as_ref().map(Expr::to_string),
        };
        let coefficient = |c: &Expr| c.as_number().map_or(c.to_string(), Rat::to_string);
        let entries = self.pieces.iter().map(|piece| Entry {
            factor: piece
                .factor
                .coefficients()
                .iter()
                .rev()
                .map(coefficient)
                .collect(),
            multiplicity: piece.multiplicity,
            roots: piece
                .solved
                .as_ref()
                .map(|solved| solved.roots.iter().map(form).collect()),
        });
        std::collections::BTreeMap::from([("factors", entries.collect::<Vec<_>>())])
    }
}
